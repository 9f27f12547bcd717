#include "core/solve/best/worker.h"

#include "core/solve/best/tuning.h"
#include "core/solve/network/rebuild.h"
#include "core/solve/place/dispatch.h"
#include "core/solve/place/fill.h"
#include "core/solve/place/idlework.h"
#include "core/solve/search/starts.h"
#include "core/solve/search/tabu.h"

namespace timebox {

Worker::Worker(const SearchContext& context, const Incumbent& incumbent, int number)
    : incumbent(incumbent), m_context(context), m_problem(context.run.problem), m_number(number),
      m_random(context.run.options.seed, number + 1)
{
}

void Worker::search(Timing timing, Budget budget)
{
    // On a small problem several short runs find more than one long one.
    const auto decisions =
        std::ranges::count_if(m_problem.order(), [&](int task) { return m_problem[task].value > 0; });
    const auto planned = std::ranges::count_if(incumbent.schedule().byTask, &Slot::planned);
    const double stepsPerDecision = timing == Timing::Eager
                                        ? BestTuning::eagerStepsPerDecisionAndTask *
                                              std::max(BestTuning::leastTasksTimed, static_cast<double>(planned))
                                        : BestTuning::lazyStepsPerDecision;
    const double idealSteps = stepsPerDecision * static_cast<double>(decisions + BestTuning::extraDecisions);
    const double idealRuns = budget.expectedSteps() / idealSteps;
    const int count = static_cast<int>(std::clamp(idealRuns + BestTuning::runsRoundedUpBy, 1.0, BestTuning::mostRuns));
    for (int i = 0; i < count && !incumbent.isFinal() && !budget.over(); ++i, ++m_runs) {
        const bool resumes = m_runs > 0 && (m_runs + m_number) % 2 == 0;
        const double share = std::max(0.0, 1 - budget.used()) / (count - i);
        annealFrom(resumes ? carriedOver(m_problem, m_context.choices, incumbent.schedule()) : m_context.initial,
                   settingsFor(timing, resumes, idealRuns), budget.part(share));
        budget.spendShare(share);
    }
    m_hasSearched = true;
}

Annealing Worker::settingsFor(Timing timing, bool resumes, double idealRuns)
{
    // Where a searched plan stays far from the bound, tasks come and go in large lumps, or the prices overrate time
    // that chains and windows keep from being used. The search must then be hotter, and trust the prices less.
    const auto gap = static_cast<double>(incumbent.bound() - incumbent.value());
    const double share = gap / static_cast<double>(incumbent.bound() + 1);
    const bool isEager = timing == Timing::Eager;
    const bool isHurried = idealRuns < (isEager ? BestTuning::hurriedEagerRuns : BestTuning::hurriedLazyRuns);
    const bool isSmall = idealRuns >= BestTuning::ampleRuns;
    const bool mayLoosen =
        m_hasSearched && (isEager ? isSmall && m_random.chance(BestTuning::looseningChance) : !isHurried);
    const double looseness =
        mayLoosen ? std::clamp((share - BestTuning::gapThatLoosens) / BestTuning::gapRangeOfLoosening, 0.0, 1.0) : 0;
    const double drawn = BestTuning::leastLoosening + (1 - BestTuning::leastLoosening) * m_random.unit();
    const double heat = (isEager ? BestTuning::eagerHeat : 1) * std::pow(BestTuning::loosestHeat, looseness * drawn);
    Annealing settings{.timing = timing, .stability = m_context.stability};
    settings.hot *= heat;
    settings.cold *= heat;
    if (isEager) {
        settings.reach *= heat * (m_problem.hasWindows() ? BestTuning::eagerReachWithWindows : BestTuning::eagerReach);
        settings.idleCredit =
            (idealRuns >= BestTuning::runsToDoubtPrices ? BestTuning::doubtfulIdleCredit : SearchTuning::idleCredit) -
            BestTuning::idleCreditLostWhenLoose * looseness;
    }
    if (isHurried || (resumes && !m_random.chance(looseness / 2))) {
        // No move that loses more than the gap at the prices can be part of a better plan.
        const double scale =
            std::clamp(gap / m_context.choices.taskWorth, BestTuning::leastNarrowing, BestTuning::mostNarrowing);
        settings.hot *= scale;
        settings.cold *= BestTuning::narrowColdAndReach * scale;
        settings.reach *= BestTuning::narrowColdAndReach * scale;
    }
    return settings;
}

void Worker::stabilise(Timing timing, double stability, const Budget& budget)
{
    annealFrom(carriedOver(m_problem, m_context.choices, incumbent.schedule()),
               {.timing = timing,
                .hot = BestTuning::stabilisingHot,
                .cold = BestTuning::stabilisingCold,
                .stability = stability},
               budget);
}

void Worker::rebuild(int round, int rounds, const Budget& budget)
{
    Cooling cooling = coolingOfRound(m_problem, round, rounds, budget);
    cooling.enough = static_cast<double>(incumbent.bound());
    cooling.onProgress = [&] { m_context.run.showProgress(m_context.run.budget.used()); };
    incumbent.offer(timebox::rebuild(m_problem, m_context.choices, m_context.objective,
                                     withoutIdleWork(m_problem, incumbent.schedule()), cooling, m_random, budget));
    m_context.run.showPlan(incumbent.schedule());
    m_steps += budget.expectedSteps();
}

void Worker::fitAll(const Choices& all, const Budget& budget)
{
    if (!m_tightest)
        m_tightest = carriedOver(m_problem, all, Schedule(m_problem));
    m_tightest = tighten(m_problem, all, *m_tightest, m_random, budget).schedule;
    std::vector<int> devices;
    for (const Slot& slot : m_tightest->byTask)
        devices.push_back(slot.device);
    auto inTime = timeInOrder(m_problem, devices, m_tightest->inLinkOrder(m_problem));
    if (inTime)
        fill(m_problem, *inTime, FillRule::Greedy);
    incumbent.offer(inTime);
    m_context.run.showPlan(incumbent.schedule());
}

void Worker::annealFrom(const Schedule& start, Annealing settings, const Budget& budget)
{
    Run& run = m_context.run;
    Value best = incumbent.value();
    settings.required = &run.required;
    settings.toBeat = incumbent.score();
    settings.enough = static_cast<double>(incumbent.bound());
    settings.onBetter = [&](const Schedule& schedule) {
        best = schedule.value;
        run.showPlan(schedule);
    };
    settings.onSample = [&](double steps, Value current, double temperature) {
        run.showProgress(run.budget.timed() ? run.budget.used() : (m_steps + steps) / run.budget.expectedSteps());
        if (m_number == 0)
            run.showTrace({.iteration = static_cast<std::int64_t>(m_steps + steps),
                           .current = std::min(current, incumbent.bound()),
                           .best = best,
                           .temperature = temperature / static_cast<double>(valuePerPoint)});
    };
    const Annealed result =
        anneal(m_problem, m_context.choices, m_context.objective, start, settings, m_random, budget);
    m_steps += budget.expectedSteps();
    ordered += result.ordered;
    unordered += result.unordered;
    incumbent.offer(result.better);
}

} // namespace timebox
