// Tries every plan of a handful of tasks, cutting off those that cannot win.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/objective.h"

namespace timebox {

/// With more tasks than this, it seldom gets to the end.
inline constexpr int exhaustiveTaskLimit = 14;

struct ExhaustiveResult {
    std::optional<Schedule> better;
    bool complete = false; ///< Then no plan of these tasks beats `better`, or without that, the merit given.
};

/// Looks for the plan of these tasks with the most Objective::meritOf() that has all the needed ones among them and
/// beats `toBeat`. The tasks are open, and each comes after its predecessors.
ExhaustiveResult searchExhaustively(const Problem& problem, const Objective& objective, std::span<const int> tasks,
                                    Score toBeat, Budget budget);

} // namespace timebox
