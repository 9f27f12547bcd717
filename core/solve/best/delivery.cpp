#include "core/solve/best/delivery.h"

#include "core/solve/delivery/reorder.h"
#include "core/solve/delivery/sequencing.h"
#include "core/solve/network/rebuild.h"
#include "core/solve/parallel.h"
#include "core/solve/place/exhaustive.h"
#include "core/solve/place/fill.h"
#include "core/solve/plays/plays.h"

#include <ranges>

namespace timebox {

namespace {

struct DeliveryTuning {
    /// Of the time that is left, the shares for sprints before plays, and for earliness after sprints.
    static constexpr double sprintsBeforePlays = 0.4;
    static constexpr double earliness = 0.08;
    /// Of the time for sprints, the shares for trying every plan of a tiny project, and for the devices' prices.
    static constexpr double exhausting = 0.5;
    static constexpr double pricing = 0.05;
    /// Steps for earliness, and for the other searches, times the square of the tasks: small projects end sooner.
    static constexpr double earlinessSteps = 40;
    static constexpr double searchSteps = 4000;
    /// With more tasks than this, a plan is left as it is after a stop, so that stopping stays quick.
    static constexpr double mostTasksAfterAStop = 5000;
    /// Temperatures. Hotter: further from the start, but longer to settle.
    static constexpr double hotEarly = 0.004;
    static constexpr double coldEarly = 0.0005;
    static constexpr double hotSprints = 0.04;
    static constexpr double coldSprints = 0.005;
    static constexpr double hotPlays = 0.05;
    static constexpr double coldPlays = 0.002;
};

/// Takes out worthless tasks that nothing planned waits for. They are put back last, into what time is left.
Schedule withoutWorthless(const Problem& problem, Schedule schedule, const Schedule* stable)
{
    const auto isPlanned = [&](int task) { return schedule[task].planned(); };
    for (const int task : std::views::reverse(problem.order()))
        if (problem[task].value == 0 && !problem[task].needed && !(stable && (*stable)[task].planned()) &&
            std::ranges::none_of(problem.successors(task), isPlanned))
            schedule.set(problem, task, {});
    return schedule;
}

/// Adds what fits behind each device's last task, where it holds nothing up in any play.
void fillBehind(const Problem& problem, Schedule& schedule)
{
    std::vector<Time> lastEnds(problem.deviceCount() + 1);
    for (const int task : problem.order())
        if (const Slot slot = schedule[task]; slot.planned() && !problem[task].milestone)
            lastEnds[slot.device] = std::max(lastEnds[slot.device], slot.end);
    Schedule filled = schedule;
    fill(problem, filled, FillRule::Greedy);
    for (const int task : problem.order())
        if (const Slot slot = filled[task];
            slot.planned() && slot.start >= lastEnds[slot.device] && schedule.hasPredecessorsOf(problem, task))
            schedule.set(problem, task, slot);
}

class Delivery {
public:
    Delivery(Run& run, const Engines& engines, Value bound, const Schedule* repaired, Budget budget)
        : m_run(run), m_problem(run.problem), m_engines(engines), m_objective(run.objective),
          m_bound(static_cast<double>(bound)), m_warm(repaired),
          m_stable(m_objective.keepsOrder() ? &*run.earlier : nullptr), m_budget(std::move(budget)),
          m_threads(threadCount(run.options.threads))
    {
    }

    Schedule run(const Schedule& valuable)
    {
        m_plan = sequenced(m_problem, withoutWorthless(m_problem, valuable, m_stable), m_stable, !m_warm, m_budget);
        const bool hasSprints = m_objective.sprintCount() > 1;
        const bool hasPlays = m_engines.plays;
        if (hasSprints)
            planSprints(take(hasPlays ? DeliveryTuning::sprintsBeforePlays : 1 - DeliveryTuning::earliness));
        if (hasPlays) {
            planForPlays(take(1));
            fillBehind(m_problem, m_plan);
        } else {
            finishEarly(take(1));
            fill(m_problem, m_plan, FillRule::Greedy);
        }
        return std::move(m_plan);
    }

private:
    Budget take(double share)
    {
        const double ofWhole = share * std::max(0.0, 1 - m_budget.used());
        Budget part = m_budget.part(ofWhole);
        m_budget.spendShare(ofWhole);
        return part;
    }
    double tasksSquared() const { return std::pow(static_cast<double>(m_problem.order().size()), 2); }

    /// Takes a plan that scores more. The one held must score `score`.
    template <typename Judge>
    void offer(Schedule plan, double& score, const Judge& scoreOf)
    {
        if (const double own = scoreOf(plan); own > score + scoreRounding) {
            m_plan = std::move(plan);
            score = own;
        }
    }

    /// A warm start's own plan was made for this aim, and is often better by it than the most valuable one.
    template <typename Judge>
    double startFromBetter(const Judge& scoreOf)
    {
        double score = scoreOf(m_plan);
        if (m_warm)
            offer(withoutWorthless(m_problem, *m_warm, m_stable), score, scoreOf);
        return score;
    }

    /// Each thread searches from the plan with a seed of its own. For a stable plan every other one takes no loss,
    /// since a short run that wanders off seldom finds its way back to so few changes. Returns the new score.
    template <typename Search, typename Judge>
    double searchOnAllThreads(Cooling cooling, double steps, const Budget& budget, double score, const Search& search,
                              const Judge& scoreOf)
    {
        if (budget.over())
            return score;
        cooling.onProgress = [&] { m_run.showProgress(m_run.budget.used()); };
        const int count = m_stable ? std::max(2, m_threads) : m_threads;
        const double share = (1 - budget.used()) * m_threads / count;
        std::vector<std::optional<Schedule>> found(count);
        inParallel(count, m_threads, [&](int number) {
            Cooling own = cooling;
            own.hot = m_stable && number % 2 == 0 ? 0 : own.hot;
            Random random(m_run.options.seed, m_streams + number);
            found[number] = search(own, random, budget.part(share).atMost(steps));
        });
        m_streams += count;
        for (auto& plan : found)
            offer(std::move(*plan), score, scoreOf);
        return score;
    }

    /// Whether no plan earns more over the sprints.
    bool exhaustSprints(double& score, const Budget& budget)
    {
        if (!m_engines.exhaustive)
            return false;
        const auto [better, complete] =
            searchExhaustively(m_problem, m_objective, m_problem.order(), m_objective.meritOf(m_plan.byTask), budget);
        if (better)
            offer(withoutWorthless(m_problem, *better, m_stable), score,
                  [&](const Schedule& plan) { return m_objective.scoreOf(plan).worth(); });
        return complete && !m_warm;
    }

    void planSprints(const Budget& budget)
    {
        const auto scoreOf = [&](const Schedule& plan) { return m_objective.scoreOf(plan).worth(); };
        double score = startFromBetter(scoreOf);
        const bool hasWorkUnderWay =
            std::ranges::any_of(m_problem.order(), [&](int task) { return m_problem[task].underWay; });
        if (score >= m_bound || (!hasWorkUnderWay && exhaustSprints(score, budget.part(DeliveryTuning::exhausting))))
            return;
        const Scope scope = wholeScope(m_problem);
        const Choices choices(m_problem, scope, priceDevices(m_problem, scope, budget.part(DeliveryTuning::pricing)),
                              m_objective.anchor(), Random(m_run.options.seed));
        // The most valuable plan is packed so tightly that whole epics can hardly be moved to an earlier sprint.
        const auto afresh = [&](const Cooling&, Random& random, const Budget& own) {
            return filledByGroups(m_problem, choices, m_objective, m_run.required, random, own);
        };
        score = searchOnAllThreads({}, infinity, budget, score, afresh, scoreOf);
        const auto search = [&](const Cooling& cooling, Random& random, const Budget& own) {
            return rebuild(m_problem, choices, m_objective, m_plan, cooling, random, own);
        };
        searchOnAllThreads({DeliveryTuning::hotSprints, DeliveryTuning::coldSprints, m_bound},
                           DeliveryTuning::searchSteps * tasksSquared(), budget, score, search, scoreOf);
    }

    void planForPlays(const Budget& budget)
    {
        const Factors seen(m_run.project, m_run.options.spread, playsToSearch(m_problem, budget),
                           Random(m_run.options.seed, m_streams++));
        const Factors unseen(m_run.project, m_run.options.spread, playsToJudge(m_problem),
                             Random(m_run.options.seed, m_streams++));
        Plays judging(m_problem, unseen, unseen.plays());
        const auto scoreOf = [&](const Schedule& plan) { return m_objective.scoreOf(plan, judging).worth(); };
        const double before = budget.used();
        const double score = startFromBetter(scoreOf);
        // Judging the threads' plans takes as long again for each.
        const double judged = (budget.used() - before) * m_threads;
        const auto search = [&](const Cooling& cooling, Random& random, const Budget& own) {
            return reorderForPlays(m_problem, m_objective, seen, m_plan, cooling, random, own);
        };
        searchOnAllThreads({DeliveryTuning::hotPlays, DeliveryTuning::coldPlays, m_bound - scoreRounding},
                           DeliveryTuning::searchSteps * tasksSquared(), budget.part(1 - budget.used() - judged), score,
                           search, scoreOf);
    }

    /// A warm start moves a task to another device only for value, and a stable one keeps its order too.
    void finishEarly(const Budget& budget)
    {
        if (m_engines.earlinessShare == 0)
            return;
        const auto scoreOf = [&](const Schedule& plan) { return m_objective.earliness(plan); };
        const auto search = [&](const Cooling& cooling, Random& random, const Budget& own) {
            const auto freedom = m_warm ? Shifter::Freedom::Order : Shifter::Freedom::Devices;
            return reorderForEarliness(m_problem, m_objective, m_plan, freedom, cooling, random, own);
        };
        const double most = m_engines.earlinessShare * m_run.budget.expectedSteps() / budget.expectedSteps();
        searchOnAllThreads({DeliveryTuning::hotEarly, DeliveryTuning::coldEarly},
                           DeliveryTuning::earlinessSteps * tasksSquared(), budget.part(most), scoreOf(m_plan), search,
                           scoreOf);
    }

    /// The search for value has the first streams of the seed.
    static constexpr double firstStream = 1000;

    Run& m_run;
    const Problem& m_problem;
    const Engines& m_engines;
    const Objective& m_objective;
    double m_bound;
    const Schedule* m_warm; ///< The repaired plan of a warm start.
    const Schedule* m_stable;
    Budget m_budget;
    int m_threads;
    int m_streams = firstStream;
    Schedule m_plan{m_problem};
};

} // namespace

Schedule deliver(Run& run, const Engines& engines, const Incumbent& incumbent, const Schedule* repaired, Budget budget)
{
    if (!run.stop.stop_requested() || run.problem.taskCount() < DeliveryTuning::mostTasksAfterAStop)
        return Delivery(run, engines, incumbent.bound(), repaired, std::move(budget)).run(incumbent.schedule());
    Schedule plan = incumbent.schedule();
    fill(run.problem, plan, FillRule::Greedy);
    return plan;
}

} // namespace timebox
