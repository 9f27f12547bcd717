#include "core/solve/best/lists.h"

#include "core/solve/best/loads.h"
#include "core/solve/best/tuning.h"
#include "core/solve/bound/finishbound.h"
#include "core/solve/finish/evolution.h"
#include "core/solve/parallel.h"
#include "core/solve/place/exhaustive.h"
#include "core/solve/place/fill.h"
#include "core/solve/place/idlework.h"
#include "core/solve/plays/plays.h"
#include "core/solve/search/tabu.h"

namespace timebox {

namespace {

/// The best plan so far by the run's whole objective, and the ways to improve it.
class ListRounds {
public:
    ListRounds(Run& run, const Engines& engines, Budget budget)
        : m_run(run), m_problem(run.problem), m_budget(std::move(budget)), m_best(run.problem)
    {
        if (engines.plays) {
            m_seen.emplace(run.project, run.options.spread,
                           playsToSearch(m_problem, m_budget.part(BestTuning::playsOfLists)),
                           Random(run.options.seed, m_streams++));
            m_unseen.emplace(run.project, run.options.spread, playsToJudge(m_problem),
                             Random(run.options.seed, m_streams++));
            m_judging.emplace(m_problem, *m_unseen, m_unseen->plays());
        }
        run.showBound(m_problem.valueOfEverything());
        offer(run.start);
        if (run.isEarlierValid())
            offer(*run.earlier);
        if (run.earlier)
            offerLike(*run.earlier);
        run.showTrace({.current = m_best.value, .best = m_best.value});
    }

    const Schedule& best() const { return m_best; }
    const Score& score() const { return m_score; }
    bool isDone(Tier tier = Tier::Worth) const { return !enough.beats(m_score, tier) || m_budget.over(); }

    /// So large a share of the whole budget, or what is left of it.
    Budget take(double share)
    {
        Budget part = m_budget.part(share);
        m_budget.spendShare(share);
        return part;
    }
    double leftBeforePolish() const { return std::max(0.0, 1 - m_budget.used() - BestTuning::polishShare); }

    void offer(const Schedule& schedule)
    {
        const Score score = m_judging ? m_run.objective.scoreOf(schedule, *m_judging)
                                      : m_run.objective.scoreOf(schedule, Tier::Earliness);
        if (!score.beats(m_score))
            return;
        m_best = schedule;
        m_score = score;
        m_run.showPlan(m_best);
    }

    /// Offers what the list of a schedule makes, which need not be valid itself.
    void offerLike(const Schedule& schedule)
    {
        TaskList list = listOf(m_problem, m_problem.order(), schedule);
        if (Placer(m_problem).place(list) == 0)
            offer(list.schedule);
    }

    /// The most merit that any plan has by this objective, if trying every plan can tell within the budget.
    std::optional<Score> exhaust(const Problem& view, const Objective& objective, const Budget& budget)
    {
        const Score known = objective.meritOf(m_best.byTask);
        const auto [better, complete] = searchExhaustively(view, objective, view.order(), known, budget);
        if (better)
            offer(better->seenBy(m_problem));
        return complete ? std::optional(better ? objective.meritOf(better->byTask) : known) : std::nullopt;
    }

    /// Each thread searches from the best plan with a seed of its own. Against the clock, the first to reach `enough`
    /// ends the round. Counting steps, that would not repeat.
    template <typename Search>
    void onAllThreads(Tier tier, const Budget& budget, const Search& search)
    {
        if (!enough.beats(m_score, tier) || budget.over())
            return;
        std::stop_source finished;
        const std::stop_callback relay(m_run.stop, [&] { finished.request_stop(); });
        const int threads = threadCount(m_run.options.threads);
        std::vector<std::optional<Schedule>> found(threads);
        inParallel(threads, threads, [&](int number) {
            Random random(m_run.options.seed, m_streams + number);
            Score shown = m_score;
            const auto onProgress = [&](const TaskList& best) {
                m_run.showProgress(m_run.budget.used());
                if (best.score.beats(shown, Tier::Worth)) {
                    shown = best.score;
                    m_run.showPlan(best.schedule);
                }
                if (budget.timed() && !enough.beats(best.score, tier))
                    finished.request_stop();
            };
            found[number] = search(random, budget.part(1).stoppedBy(finished.get_token()), onProgress);
        });
        m_streams += threads;
        for (const auto& schedule : found)
            if (schedule)
                offer(*schedule);
    }

    void anneal(Tier tier, const Budget& budget)
    {
        onAllThreads(tier, budget, [&](Random& random, const Budget& own, const auto& onProgress) {
            const ListSearch search{m_problem, m_run.objective, tier, enough, m_seen ? &*m_seen : nullptr, onProgress};
            TaskList list = search.anneal(listOf(m_problem, m_problem.order(), m_best), random, own);
            return list.score[Tier::Overrun] == 0 ? std::optional(std::move(list.schedule)) : std::nullopt;
        });
    }

    /// It looks for the earliest end, whatever that disturbs.
    void evolve(const Problem* mirror, const Choices* choices, const Budget& budget)
    {
        const Objective undisturbed(m_problem);
        onAllThreads(Tier::Worth, budget, [&](Random& random, const Budget& own, const auto& onProgress) {
            return Evolution{m_problem, undisturbed, mirror, choices, enough, onProgress}.run(m_best, random, own);
        });
    }

    /// Brings value forward and tasks back to where they were, as far as that costs nothing else.
    void polish()
    {
        enough = Score::ofWorth(infinity);
        if (!m_judging && m_problem.order().size() > 1)
            anneal(Tier::Earliness, take(BestTuning::polishShare));
    }

    Score enough = Score::ofWorth(infinity); ///< No plan beats it.

private:
    /// The engines on loads have the first streams of the seed.
    static constexpr int firstStream = 2000;

    Run& m_run;
    const Problem& m_problem;
    Budget m_budget;
    int m_streams = firstStream;
    std::optional<Factors> m_seen;
    std::optional<Factors> m_unseen;
    std::optional<Plays> m_judging;
    Schedule m_best;
    Score m_score = Score::lowest();
};

/// Plans a view that has only the basic rules, and offers the like of its plan. Returns the view's bound.
Value planView(Run& run, const Problem& view, ListRounds& rounds)
{
    Run part(run, view);
    rounds.offerLike(planByLoads(part, chooseEngines(part), rounds.take(BestTuning::viewShare)));
    return *part.bound();
}

/// Tries every plan, and so tightens the bound and what is enough.
void exhaustValue(Run& run, const Engines& engines, ListRounds& rounds, const Budget& budget)
{
    if (const auto most = rounds.exhaust(run.problem, Objective(run.problem), budget.part(0.5))) {
        run.showBound(Value::ofHundredths(std::llround(most->worth())));
        rounds.enough = *most;
    }
    if (run.objective.sprintCount() > 1 && !engines.plays)
        rounds.enough = rounds.exhaust(run.problem, run.objective, budget.part(0.5)).value_or(rounds.enough);
}

/// The same for the aim Finish, whose bound must also hold for plans that are later past the tasks' own dates.
void exhaustFinish(Run& run, ListRounds& rounds, const Budget& budget)
{
    const Problem relaxed = run.problem.withoutTargets();
    if (const auto most = rounds.exhaust(relaxed, Objective(relaxed), budget.part(0.5))) {
        run.showFinishBound(static_cast<Time>(-most->worth()));
        rounds.enough[Tier::Worth] = most->worth();
    }
    if (run.problem.hasTargets())
        rounds.enough = rounds.exhaust(run.problem, run.objective, budget.part(0.5)).value_or(rounds.enough);
}

} // namespace

Schedule planByLists(Run& run, const Engines& engines, Budget budget)
{
    const Problem& problem = run.problem;
    ListRounds rounds(run, engines, std::move(budget));
    Schedule greedy = run.required;
    fill(problem, greedy, FillRule::Greedy);
    rounds.offer(greedy);
    TaskList urgent(problem);
    urgent.tasks = byUrgency(problem, problem.order());
    if (Placer(problem).place(urgent) == 0)
        rounds.offer(urgent.schedule);
    const auto lowerEnough = [&] {
        rounds.enough[Tier::Worth] = std::min(rounds.enough.worth(), static_cast<double>(*run.bound()));
    };
    lowerEnough();

    if (engines.exhaustive && !rounds.isDone())
        exhaustValue(run, engines, rounds, rounds.take(BestTuning::firstExhaustiveShare));
    // The views help to choose the tasks.
    const auto isFree = [&](int task) { return !problem[task].needed; };
    if (!rounds.isDone() && std::ranges::any_of(problem.order(), isFree) && !problem.hasBasicRules()) {
        run.showBound(planView(run, problem.relaxed(), rounds));
        lowerEnough();
        if (!rounds.isDone() && problem.hasTargets())
            planView(run, problem.restricted(), rounds);
    }
    rounds.anneal(Tier::Worth, rounds.take(rounds.leftBeforePolish()));
    rounds.polish();
    Schedule plan = withoutIdleWork(problem, rounds.best());
    if (!engines.plays)
        fill(problem, plan, FillRule::Greedy);
    return plan;
}

Schedule planToFinish(Run& run, const Engines& engines, Budget budget)
{
    const Problem& problem = run.problem;
    std::vector<Slot> earliest(problem.taskCount());
    for (const int task : problem.order())
        earliest[task] = problem.earliestSlot(task);
    const Score byChains = run.objective.meritOf(earliest);
    run.showFinishBound(static_cast<Time>(-byChains.worth()));

    ListRounds rounds(run, engines, std::move(budget));
    const FinishBound bound =
        boundFinish(problem, problem.order(), rounds.best().finish(), rounds.take(BestTuning::finishBoundShare));
    run.showFinishBound(bound.finish);
    rounds.enough = byChains;
    rounds.enough[Tier::Worth] = -bound.finish;
    if (engines.exhaustive && !rounds.isDone())
        exhaustFinish(run, rounds, rounds.take(BestTuning::firstExhaustiveShare));
    if (!rounds.isDone(Tier::Lateness))
        rounds.anneal(Tier::Lateness, rounds.take(BestTuning::latenessShare));
    if (engines.justifyingShare > 0 && !rounds.isDone()) {
        const Problem mirror = problem.mirrored();
        rounds.evolve(&mirror, nullptr, rounds.take(engines.justifyingShare * rounds.leftBeforePolish()));
    }
    if (engines.tabu && !rounds.isDone()) {
        const Choices choices(problem, bound.weights, run.objective.anchor(), Random(run.options.seed));
        rounds.evolve(nullptr, &choices, rounds.take(rounds.leftBeforePolish()));
    }
    rounds.polish();
    return rounds.best();
}

} // namespace timebox
