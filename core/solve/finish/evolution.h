// The search for an early end: a population of task lists. Each child is improved by double justification, or by tabu
// search where that knows the project's rules, and replaces its mother unless it is worse.
#pragma once

#include "core/solve/general/listsearch.h"
#include "core/solve/search/choices.h"

namespace timebox {

struct Evolution {
    const Problem& problem;
    const Objective& objective;
    const Problem* mirror = nullptr;  ///< Problem::mirrored(), to justify with.
    const Choices* choices = nullptr; ///< Or else these, for the tabu search.
    Score enough;
    std::function<void(const TaskList&)> onProgress; ///< Gets the best list so far.

    /// The best plan that it meets, from a valid one on.
    Schedule run(const Schedule& start, Random& random, Budget budget) const;
};

} // namespace timebox
