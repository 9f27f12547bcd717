// Whether some needed tasks fit together: a plan of them, or a proof that there is none, or neither.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/schedule.h"

namespace timebox {

struct Fit {
    std::optional<Schedule> schedule;
    bool impossible = false;
    std::vector<int>
        misfits; ///< With neither: the tasks that missed their windows in the nearest try, the worst first.
};

/// The tasks and all that they wait for, each after its predecessors. They must be open.
std::vector<int> withAncestors(const Problem& problem, std::span<const int> tasks);

/// The tasks are needed, and as withAncestors() returns them. Quick tests come first, whatever the budget.
Fit fitTogether(const Problem& problem, std::span<const int> tasks, const Budget& budget);

/// The needed tasks as the project's stored plan has them, if it is still valid and has them all.
std::optional<Schedule> fromStoredPlan(const Project& project, const Problem& problem);

} // namespace timebox
