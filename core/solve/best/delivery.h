// After the annealing of loads: from the most valuable plan to the one that delivers earliest, by sprint, or in plays.
#pragma once

#include "core/solve/best/engines.h"
#include "core/solve/best/incumbent.h"

namespace timebox {

/// `repaired` is the earlier plan of a warm start, made valid, or null. The result is worth less than the incumbent
/// only with several sprints or the aim Expected, and then only where that gains by their measure.
Schedule deliver(Run& run, const Engines& engines, const Incumbent& incumbent, const Schedule* repaired, Budget budget);

} // namespace timebox
