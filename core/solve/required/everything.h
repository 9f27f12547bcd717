// Under the aim Finish every task that can be done is needed. This finds a first plan of them all, and a horizon for
// it.
#pragma once

#include "core/model/clash.h"
#include "core/model/validation.h"
#include "core/solve/budget.h"
#include "core/solve/schedule.h"

#include <variant>

namespace timebox {

/// A problem with a plan of its needed tasks.
struct Groundwork {
    Problem problem;
    Schedule needed;
};

/// The fault is that of a plan which would pass the limit.
std::variant<Groundwork, Clash, Fault> placeEverything(const Project& project, const Budget& budget,
                                                       const std::stop_token& stop);

} // namespace timebox
