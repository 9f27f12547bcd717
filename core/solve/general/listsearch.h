// The general search: simulated annealing of a task list. It knows every rule, since a Timeline places its tasks, and
// every aim, since an Objective judges the result.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/general/tasklist.h"

#include <functional>

namespace timebox {

class Factors;

struct ListSearch {
    const Problem& problem;
    const Objective& objective;
    /// The tier that it anneals. It takes no loss in those before, and does not look at those after.
    Tier tier = Tier::Worth;
    Score enough = Score::ofWorth(infinity);         ///< It ends once no tier up to its own is below this.
    const Factors* factors = nullptr;                ///< With these, plans are judged in plays.
    std::function<void(const TaskList&)> onProgress; ///< Gets the best list so far.

    /// The best list that it meets, placed and scored. That has an overrun only if all have.
    TaskList anneal(TaskList start, Random& random, Budget budget) const;
};

/// The steps that placing and scoring so many tasks count as.
double stepsToPlace(std::size_t taskCount);

} // namespace timebox
