// Ruin and recreate, for plans in which the order in time decides. A move lifts a few neighbouring tasks, or the whole
// stories and orders that they belong to, and inserts these and others again by value per hour. The plan stays valid
// throughout, and annealing decides whether to keep it.
#pragma once

#include "core/solve/network/cooling.h"
#include "core/solve/objective.h"
#include "core/solve/search/choices.h"

namespace timebox {

/// The best plan by Objective::scoreOf() that it meets, from a valid one on. With several sprints, work under way is
/// not moved or delayed.
Schedule rebuild(const Problem& problem, const Choices& choices, const Objective& objective, const Schedule& start,
                 const Cooling& cooling, Random& random, const Budget& budget);

/// For the search for value, in the `round`th of so many, from 0.
Cooling coolingOfRound(const Problem& problem, int round, int rounds, const Budget& budget);

/// Adds whole stories, epics and orders to a valid plan by value per hour, each in the first sprint that has room.
Schedule filledByGroups(const Problem& problem, const Choices& choices, const Objective& objective,
                        const Schedule& start, Random& random, const Budget& budget);

} // namespace timebox
