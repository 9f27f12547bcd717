// Annealing by small moves, for what only the times can tell: how early value comes, or how much of it in plays.
#pragma once

#include "core/solve/network/cooling.h"
#include "core/solve/network/shifter.h"
#include "core/solve/objective.h"
#include "core/solve/plays/factors.h"

namespace timebox {

/// The same tasks with the greatest earliness that it finds. None ends in a later sprint, nor work under way later.
Schedule reorderForEarliness(const Problem& problem, const Objective& objective, const Schedule& start,
                             Shifter::Freedom freedom, const Cooling& cooling, Random& random, Budget budget);

/// The valid plan that earns most in these plays, less its disturbance. Earliness breaks ties.
Schedule reorderForPlays(const Problem& problem, const Objective& objective, const Factors& factors,
                         const Schedule& start, const Cooling& cooling, Random& random, Budget budget);

} // namespace timebox
