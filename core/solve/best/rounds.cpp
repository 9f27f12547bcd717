#include "core/solve/best/rounds.h"

#include "core/solve/best/selections.h"
#include "core/solve/best/tuning.h"
#include "core/solve/best/worker.h"
#include "core/solve/bound/branching.h"
#include "core/solve/bound/timebranching.h"
#include "core/solve/parallel.h"
#include "core/solve/search/starts.h"

namespace timebox {

namespace {

class Rounds {
public:
    Rounds(const SearchContext& context, const DevicePrices& prices, Incumbent& incumbent, Budget budget)
        : m_context(context), m_problem(context.run.problem), m_engines(context.engines), m_prices(prices),
          m_incumbent(incumbent), m_budget(std::move(budget)), m_threads(threadCount(context.run.options.threads))
    {
        // One thread plays two parts in turn, so that it too tries both timings and works on the bound.
        for (int number = 0; number < std::max(2, m_threads); ++number)
            m_workers.emplace_back(context, incumbent, number);
        if (m_engines.taskPrices)
            m_brancher.emplace(m_problem, prices, Random(context.run.options.seed));
    }

    void play()
    {
        const bool stabilises = !m_context.objective.anchor().empty();
        const double searching = stabilises ? 1 - BestTuning::stabilisingShare : 1;
        round(BestTuning::firstRoundShare * searching, [&](Worker& worker, int number, const Budget& budget) {
            worker.search(number % 2 == 1 && m_engines.eager ? Timing::Eager : Timing::Lazy, budget);
        });
        prepareTimeBound();
        const int count = m_engines.severalRounds ? BestTuning::laterRounds : 1;
        for (int i = 0; i < count && !m_incumbent.isOptimal() && !m_budget.over(); ++i) {
            prepareToFitAll();
            m_rebuilds = !m_all && m_engines.rebuild &&
                         static_cast<double>(m_incumbent.value()) < (1 - BestTuning::gapForRebuilding) * m_prices.bound;
            round(BestTuning::laterRoundsShare / count * searching,
                  [&](Worker& worker, int number, const Budget& budget) { work(worker, number, i, count, budget); });
        }
        if (stabilises)
            round(1 - searching, [&](Worker& worker, int number, const Budget& budget) {
                worker.stabilise(timingFor(number),
                                 std::max(m_context.stability, BestTuning::leastStability) * (1 + number % 2), budget);
            });
    }

private:
    template <typename Job>
    void round(double share, const Job& job)
    {
        if (m_incumbent.isFinal() || m_budget.over())
            return;
        // Against the clock, the first to finish ends the round. Counting steps, that would not repeat.
        std::stop_source finished;
        const std::stop_callback relay(m_context.run.stop, [&] { finished.request_stop(); });
        const int count = static_cast<int>(m_workers.size());
        inParallel(count, m_threads, [&](int number) {
            Worker& worker = m_workers[number];
            worker.incumbent = m_incumbent;
            job(worker, number, m_budget.part(share * m_threads / count).stoppedBy(finished.get_token()));
            if (m_budget.timed() && worker.incumbent.isFinal())
                finished.request_stop();
        });
        m_budget.spendShare(share);
        m_ordered = m_unordered = 0;
        for (const Worker& worker : m_workers) {
            m_incumbent.merge(worker.incumbent);
            m_ordered += worker.ordered;
            m_unordered += worker.unordered;
        }
    }

    void work(Worker& worker, int number, int round, int rounds, Budget budget)
    {
        if (number == 1 && round == 0 && m_engines.selections) {
            Random random(m_context.run.options.seed);
            const Branched result = searchSelections(m_problem, m_prices, worker.incumbent.value(),
                                                     worker.incumbent.bound(), random, budget);
            worker.incumbent.offer(result.better);
            worker.incumbent.tightenBound(result.bound);
        }
        if (number == 1 && m_timeBrancher && m_timeBrancher->isPromising() && !worker.incumbent.isOptimal())
            worker.incumbent.tightenBound(m_timeBrancher->resume(worker.incumbent.value(), budget));
        if (number == 1 && m_brancher && m_brancher->isPromising() && !worker.incumbent.isOptimal()) {
            const Branched result = m_brancher->resume(worker.incumbent.value(), worker.incumbent.bound(), budget);
            worker.incumbent.offer(result.better);
            worker.incumbent.tightenBound(result.bound);
        }
        if (m_all && !worker.incumbent.isOptimal()) {
            const double share = number % 2 == 0 ? 1 : BestTuning::fitAllShareOfOddThreads;
            worker.fitAll(*m_all, budget.part(share));
            budget.spendShare(share);
        }
        // The odd threads first pack a good start for it, unless windows keep that from being of use.
        if (m_rebuilds && (number % 2 == 0 || round > 0 || m_problem.hasWindows()))
            worker.rebuild(round, rounds, budget.part(1));
        else
            worker.search(timingFor(number), budget.part(1));
    }

    void prepareTimeBound()
    {
        const auto gap = static_cast<double>(m_incumbent.bound() - m_incumbent.value());
        if (!m_engines.timePrices || gap <= BestTuning::gapForTimeBound * m_prices.bound)
            return;
        if (auto grid = TimeGrid::of(m_problem, m_context.run.budget.expectedSteps()))
            m_timeBrancher.emplace(m_problem, std::move(*grid), m_prices);
    }

    /// By how often a load that would have been a new best could not be put in order.
    Timing timingFor(int number) const
    {
        const double failures = m_unordered / (1.0 + m_ordered + m_unordered);
        return m_engines.eager &&
                       failures > (number % 2 == 0 ? BestTuning::failuresForEager : BestTuning::failuresForAllEager)
                   ? Timing::Eager
                   : Timing::Lazy;
    }

    /// Where the devices have the time for everything, the question is only that of a job shop.
    void prepareToFitAll()
    {
        Value everything = 0;
        for (const int task : m_problem.order())
            everything += m_problem[task].value;
        const bool isNear =
            static_cast<double>(m_incumbent.value()) > BestTuning::nearlyEverything * static_cast<double>(everything);
        if (m_incumbent.bound() < everything || !isNear || !m_engines.tabu)
            m_all.reset();
        else if (!m_all)
            m_all.emplace(m_problem, exactly(m_problem, m_problem.order()), m_prices, Anchor(),
                          Random(m_context.run.options.seed));
    }

    const SearchContext& m_context;
    const Problem& m_problem;
    const Engines& m_engines;
    const DevicePrices& m_prices;
    Incumbent& m_incumbent;
    Budget m_budget;
    int m_threads;
    std::vector<Worker> m_workers;
    std::optional<Brancher> m_brancher;
    std::optional<TimeBrancher> m_timeBrancher;
    std::optional<Choices> m_all;
    bool m_rebuilds = false;
    int m_ordered = 0;
    int m_unordered = 0;
};

} // namespace

void playRounds(Run& run, const Engines& engines, const Objective& objective, const DevicePrices& prices,
                Incumbent& incumbent, const Budget& budget)
{
    const Choices choices(run.problem, wholeScope(run.problem), prices, objective.anchor(), Random(run.options.seed));
    const Schedule initial =
        run.earlier ? carriedOver(run.problem, choices, *run.earlier) : pricedStart(run.problem, choices);
    const SearchContext context{run,     engines, objective,
                                choices, initial, run.options.stable ? objective.penalty() / choices.taskWorth : 0};
    Rounds(context, prices, incumbent, budget.part(1)).play();
}

} // namespace timebox
