// A time before which no plan of some tasks can end.
//
// It is the latest of the longest chain and of bounds from the work. For those, each device's time gets a weight, and
// each task asks for its cheapest option. Tasks that cannot start before some time, and leave some time of work after
// them, must get all they ask for in between. Any weights and any such tasks give a true bound.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/problem.h"

namespace timebox {

struct FinishBound {
    Time finish = 0;
    std::vector<double>
        weights; ///< By device: how scarce its time is when the work is shared out evenly. Their mean is 1.
};

/// The tasks are open, and each comes after its predecessors. A deadline counts as ending so long before the due date.
/// The result is at most `known`: the finish of a plan, or a time past the due date to ask whether the tasks fit.
FinishBound boundFinish(const Problem& problem, std::span<const int> tasks, Time known, Budget budget);

} // namespace timebox
