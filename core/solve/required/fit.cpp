#include "core/solve/required/fit.h"

#include "core/model/plancheck.h"
#include "core/solve/bound/domain.h"
#include "core/solve/general/tasklist.h"
#include "core/solve/place/exhaustive.h"
#include "core/solve/required/tuning.h"
#include "core/solve/search/annealer.h"
#include "core/solve/search/starts.h"
#include "core/solve/search/tabu.h"

#include <ranges>

namespace timebox {

namespace {

/// The most urgent task first, each where it ends earliest. Each further try goes by the starts of the last, which
/// closes gaps, but the tasks that ran over come sooner and choose their devices anew, and so does all that they wait
/// for.
class UrgencyTrials {
public:
    UrgencyTrials(const Problem& problem, std::span<const int> tasks)
        : m_problem(problem), m_tasks(tasks), m_placer(problem), m_last(problem), m_best(problem)
    {
    }

    /// Whether the tasks fit.
    bool tryOnce()
    {
        m_last.tasks = byUrgency(m_problem, m_tasks, m_last.tasks.empty() ? std::vector<Time>() : promoteMisfits());
        m_last.score = Score();
        m_last.score[Tier::Overrun] = static_cast<double>(-m_placer.place(m_last));
        if (m_last.score.beats(m_best.score))
            m_best = m_last;
        return m_best.score[Tier::Overrun] == 0;
    }

    bool tryWithin(Budget budget)
    {
        for (int tries = 0; tries < RequiredTuning::urgencyTries && !budget.over();
             ++tries, budget.spend(RequiredTuning::stepsPerTestedTask * m_tasks.size()))
            if (tryOnce())
                return true;
        return false;
    }

    const TaskList& best() const { return m_best; }

    /// Those that run over in the best try, the worst first.
    std::vector<int> misfits() const
    {
        std::vector<int> tasks(m_tasks.begin(), m_tasks.end());
        const auto overrun = [&](int task) { return m_placer.overrunOf(task, m_best.schedule); };
        std::erase_if(tasks, [&](int task) { return overrun(task) == 0; });
        std::ranges::stable_sort(tasks, std::greater(), overrun);
        return tasks;
    }

private:
    /// Returns the start that each task should aim for.
    std::vector<Time> promoteMisfits()
    {
        std::vector<Time> wishes(m_problem.taskCount());
        std::vector<bool> isPromoted(m_problem.taskCount());
        for (const int task : std::views::reverse(m_tasks)) {
            const Time overrun = m_placer.overrunOf(task, m_last.schedule);
            wishes[task] = m_last.schedule[task].start - overrun;
            if (overrun == 0 && !isPromoted[task])
                continue;
            const TaskFacts& facts = m_problem[task];
            const double reach = RequiredTuning::promotionInLengths * m_problem.options(task)[0].length +
                                 RequiredTuning::promotionInSlack * (facts.latestStart - facts.head);
            wishes[task] -= static_cast<Time>(std::min<double>(m_problem.due(), reach * m_random.unit()));
            m_last.leeways[task] = {.thrift = static_cast<float>(RequiredTuning::thrift * m_random.unit())};
            for (const int before : m_problem.predecessors(task))
                isPromoted[before] = isPromoted[before] || m_last.schedule[before].end >= wishes[task];
        }
        return wishes;
    }

    const Problem& m_problem;
    std::span<const int> m_tasks;
    Placer m_placer;
    Random m_random{0};
    TaskList m_last;
    TaskList m_best;
};

/// Annealing is better at packing full devices, and tabu search at tight chains, so they take turns.
std::optional<Schedule> searchForFit(const Problem& problem, const Choices& choices, Budget budget)
{
    Random random(0);
    Schedule state = pricedStart(problem, choices);
    for (const auto [share, timing] : RequiredTuning::attempts) {
        if (budget.over())
            break;
        Tightened tightened = tighten(problem, choices, state, random, budget.part(share));
        if (tightened.lateness <= 0)
            return std::move(tightened.schedule);
        state = std::move(tightened.schedule);
        const Annealing settings{.timing = timing, .reach = RequiredTuning::reach, .enough = 0};
        Annealed annealed = anneal(problem, choices, Objective(problem), state, settings, random, budget.part(share));
        if (annealed.better)
            return std::move(annealed.better);
        budget.spendShare(2 * share);
    }
    return std::nullopt;
}

} // namespace

std::vector<int> withAncestors(const Problem& problem, std::span<const int> tasks)
{
    std::vector<bool> wanted(problem.taskCount());
    for (const int task : tasks)
        wanted[task] = true;
    std::vector<int> result;
    for (const int task : std::views::reverse(problem.order())) {
        if (!wanted[task])
            continue;
        result.push_back(task);
        for (const int before : problem.predecessors(task))
            wanted[before] = true;
    }
    std::ranges::reverse(result);
    return result;
}

Fit fitTogether(const Problem& problem, std::span<const int> tasks, const Budget& budget)
{
    UrgencyTrials trials(problem, tasks);
    if (trials.tryOnce())
        return {.schedule = trials.best().schedule};

    // No rule beyond the basic ones makes it easier to fit.
    const Scope scope = exactly(problem, tasks);
    if (!Domain(problem, scope, {}).propagate(problem))
        return {.impossible = true};
    const DevicePrices prices = priceDevices(problem, scope, budget.part(RequiredTuning::pricingShare));
    if (exceedsCapacity(problem, scope, prices))
        return {.impossible = true};
    if (trials.tryWithin(budget.part(RequiredTuning::urgencyShare)))
        return {.schedule = trials.best().schedule};
    const Objective objective(problem);
    if (std::ssize(tasks) <= exhaustiveTaskLimit) {
        auto [schedule, complete] = searchExhaustively(problem, objective, tasks, Score::lowest(),
                                                       budget.part(RequiredTuning::exhaustiveShare));
        if (schedule || complete)
            return {.schedule = schedule, .impossible = !schedule};
    }
    const Problem basic = problem.relaxed();
    if (auto schedule = searchForFit(basic, Choices(basic, scope, prices, {}, Random(0)), budget.part(1)))
        return {.schedule = schedule->seenBy(problem)};
    return {.misfits = trials.misfits()};
}

std::optional<Schedule> fromStoredPlan(const Project& project, const Problem& problem)
{
    if (!project.plan || !checkPlan(project, *project.plan).empty())
        return std::nullopt;
    Schedule schedule = toSchedule(project, problem, *project.plan);
    for (int task = 0; task < problem.taskCount(); ++task)
        if (!problem[task].needed)
            schedule.set(problem, task, {});
    return schedule.hasAllNeeded(problem) ? std::optional(std::move(schedule)) : std::nullopt;
}

} // namespace timebox
