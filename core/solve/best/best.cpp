#include "core/solve/best/best.h"

#include "core/solve/best/lists.h"
#include "core/solve/best/loads.h"
#include "core/solve/best/tuning.h"

namespace timebox {

void runBest(Run& run)
{
    // The polish and the output take a little longer than all that came before the search.
    const double used = run.budget.used();
    const Budget budget = run.budget.part(
        run.budget.timed() ? 1 - used - std::min(BestTuning::reservePerUsed * used, BestTuning::mostReserve) : 1);
    switch (const Engines engines = chooseEngines(run); engines.lead) {
    case Engines::Main::Loads: run.result = planByLoads(run, engines, budget); break;
    case Engines::Main::Lists: run.result = planByLists(run, engines, budget); break;
    case Engines::Main::Evolution: run.result = planToFinish(run, engines, budget); break;
    }
    run.showTrace({.current = run.result.value, .best = run.result.value});
}

} // namespace timebox
