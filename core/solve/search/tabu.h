// Tabu search on the critical path, for a fixed set of tasks. It moves a task within its block on one device (the
// neighbourhood N7 of Zhang and others, 2007), or to its best place on another (Mastrolilli and Gambardella, 2000).
#pragma once

#include "core/solve/budget.h"
#include "core/solve/random.h"
#include "core/solve/search/choices.h"

namespace timebox {

struct Tightened {
    Schedule schedule;
    Time lateness = 0; ///< Of the latest task. The schedule is valid if this is not positive.
};

/// Reorders and reassigns the start's tasks until none is late or the budget is over.
Tightened tighten(const Problem& problem, const Choices& choices, const Schedule& start, Random& random, Budget budget);

/// Makes the start's tasks end as early as it can, each by its entry of `limits`, until it reaches the bound or has
/// made `patience` moves in vain. None if it never met the limits.
std::optional<Schedule> shorten(const Problem& problem, const Choices& choices, const Schedule& start,
                                std::span<const Time> limits, Time bound, int patience, Random& random, Budget& budget);

/// What one move counts as in a Budget.
double stepsPerTabuMove(std::size_t taskCount);

} // namespace timebox
