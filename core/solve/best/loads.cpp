#include "core/solve/best/loads.h"

#include "core/solve/best/delivery.h"
#include "core/solve/best/rounds.h"
#include "core/solve/best/tuning.h"
#include "core/solve/bound/onedevice.h"
#include "core/solve/place/dispatch.h"
#include "core/solve/place/exhaustive.h"
#include "core/solve/place/fill.h"

namespace timebox {

namespace {

/// The earlier plan in its own order, without what no longer fits, and filled up. Where that would lose a needed task,
/// those are placed first and the earlier plan goes around them.
Schedule repaired(const Run& run, const Anchor& anchor, const Schedule& earlier)
{
    const Problem& problem = run.problem;
    std::vector<int> devices(problem.taskCount());
    for (int task = 0; task < problem.taskCount(); ++task)
        devices[task] = anchor.deviceOf(task);
    std::vector<int> order = earlier.inLinkOrder(problem);
    std::erase_if(order, [&](int task) { return devices[task] == nowhere; });
    if (auto schedule = timeInOrder(problem, devices, order)) {
        fill(problem, *schedule, FillRule::Greedy);
        if (schedule->hasAllNeeded(problem))
            return std::move(*schedule);
    }
    Schedule schedule = run.required;
    fillInOrder(problem, schedule, devices, order);
    fill(problem, schedule, FillRule::Greedy);
    return schedule;
}

void exhaust(const Problem& problem, Incumbent& incumbent, const Budget& budget)
{
    const auto [better, complete] = searchExhaustively(problem, Objective(problem), problem.order(),
                                                       Score::ofWorth(static_cast<double>(incumbent.value())), budget);
    incumbent.offer(better);
    if (complete)
        incumbent.tightenBound(better ? better->value : incumbent.value());
}

void improve(Run& run, const Engines& engines, const Objective& objective, Incumbent& incumbent, Budget budget)
{
    const Problem& problem = run.problem;
    const bool isTiny = engines.exhaustive;
    if (isTiny && !incumbent.isOptimal())
        exhaust(problem, incumbent,
                budget.part(BestTuning::firstExhaustiveShare).atMost(BestTuning::firstExhaustiveSteps));
    if (const auto packed = incumbent.isOptimal() || !engines.knapsack
                                ? std::nullopt
                                : packOneDevice(problem, budget.part(BestTuning::knapsackShare))) {
        incumbent.offer(packed->schedule);
        incumbent.tightenBound(packed->bound);
    }
    if (incumbent.isFinal())
        return;
    const DevicePrices prices = priceDevices(problem, wholeScope(problem), budget.part(BestTuning::pricingShare));
    incumbent.tightenBound(roundedDown(problem, prices.bound));
    if (incumbent.isFinal() || budget.over())
        return;
    const double share = isTiny ? BestTuning::tinySearchShare : 1;
    playRounds(run, engines, objective, prices, incumbent, budget.part(share));
    budget.spendShare(share);
    if (isTiny && !incumbent.isOptimal())
        exhaust(problem, incumbent, budget.part(1));
}

} // namespace

Schedule planByLoads(Run& run, const Engines& engines, Budget budget)
{
    const Problem& problem = run.problem;
    const Objective objective = run.objective.onPaper();
    Schedule greedy = run.required;
    fill(problem, greedy, FillRule::Greedy);
    Incumbent incumbent(run, objective, std::move(greedy), problem.valueOfEverything());
    const auto warm = run.earlier ? std::optional(repaired(run, objective.anchor(), *run.earlier)) : std::nullopt;
    incumbent.offer(warm);
    // No list of tasks gives a plan in which a task precedes its predecessor on a device.
    if (!problem.linksKeepOrder() && run.isEarlierValid())
        incumbent.offer(run.earlier);
    incumbent.offer(run.start);
    run.showPlan(incumbent.schedule());
    run.showTrace({.current = incumbent.value(), .best = incumbent.value()});

    budget = budget.part(1);
    improve(run, engines, objective, incumbent, budget.part(engines.valueShare));
    budget.spendShare(engines.valueShare);
    return deliver(run, engines, incumbent, warm ? &*warm : nullptr, budget);
}

} // namespace timebox
