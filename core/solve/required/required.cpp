#include "core/solve/required/required.h"

#include "core/solve/required/fit.h"
#include "core/solve/required/tuning.h"

namespace timebox {

namespace {

/// For a required task that nothing could make room for.
Clash clashOfOne(const Project& project, const Problem& problem, int task)
{
    int root = task;
    for (bool deeper = true; deeper;) {
        const auto before = problem.predecessors(root);
        const auto closed = std::ranges::find_if(before, [&](int other) { return !problem[other].open; });
        deeper = closed != before.end();
        root = deeper ? *closed : root;
    }
    Clash clash{.tasks = {project.tasks[task].id}, .proven = true};
    clash.cause = reasonFor(project, problem, Schedule(problem), root);
    if (root != task && problem[root].pinned)
        clash.tasks.push_back(project.tasks[root].id);
    if (clash.cause->reason != Reason::TooLong)
        return clash;
    // Name what holds it up, and the nearest pin on that chain, whose release may be the cure too.
    for (int late = root; problem[late].head > problem[late].release && !problem.predecessors(late).empty();) {
        const Option quickest = problem.options(late)[0];
        late = std::ranges::max(problem.linksInto(late), {}, [&](const Link& link) {
                   return earliestStart(problem, link, problem.earliestSlot(link.before), quickest);
               }).before;
        if (clash.cause->blocker.empty())
            clash.cause->blocker = project.tasks[late].id;
        if (problem[late].pinned)
            clash.tasks.push_back(project.tasks[late].id);
    }
    return clash;
}

/// Drops tasks from a set that does not fit for as long as the rest still does not: halves first, then ever smaller
/// parts. A proven clash stays proven.
std::vector<int> narrowDown(const Problem& problem, std::vector<int> tasks, bool& proven, Budget budget)
{
    for (std::size_t size = tasks.size(); size > 1;) {
        size = (size + 1) / 2;
        for (std::size_t first = 0; first < tasks.size() && size < tasks.size() && !budget.over();) {
            std::vector<int> rest = tasks;
            rest.erase(rest.begin() + first, rest.begin() + std::min(first + size, rest.size()));
            const Budget trial = budget.part(RequiredTuning::narrowingTrialShare);
            const Fit fit = fitTogether(problem, withAncestors(problem, rest), trial);
            budget.spend(fit.schedule || fit.impossible ? problem.taskCount() : trial.expectedSteps());
            proven |= fit.impossible;
            if (fit.impossible)
                tasks = std::move(rest);
            else
                first += size;
        }
    }
    return tasks;
}

} // namespace

std::variant<Schedule, Clash> placeRequired(const Project& project, const Problem& problem, const Budget& budget,
                                            const std::stop_token& stop)
{
    std::vector<int> required;
    for (int task = 0; task < problem.taskCount(); ++task) {
        if (problem[task].done || !project.tasks[task].mustBePlanned())
            continue;
        if (!problem[task].open)
            return clashOfOne(project, problem, task);
        if (problem[task].pinned || !problem.finishesAll())
            required.push_back(task);
    }
    constexpr double leastSteps = RequiredTuning::leastSteps;
    const Budget allowed = budget.expectedSteps() > leastSteps ? budget.part(1)
                           : budget.timed() ? Budget::ofSeconds(leastSteps / Budget::stepsPerSecond, stop)
                                            : Budget::ofSteps(leastSteps, stop);
    Fit fit = fitTogether(problem, withAncestors(problem, required), allowed.part(RequiredTuning::fitShare));
    if (!fit.schedule && !fit.impossible)
        fit.schedule = fromStoredPlan(project, problem);
    if (fit.schedule)
        return std::move(*fit.schedule);

    Clash clash{.proven = fit.impossible};
    const Budget narrowing = budget.timed()
                                 ? Budget::ofSeconds(RequiredTuning::narrowingSteps / Budget::stepsPerSecond, stop)
                                 : Budget::ofSteps(RequiredTuning::narrowingSteps, stop);
    const std::vector<int> few = narrowDown(problem, required, clash.proven, narrowing);
    std::vector<int> named = withAncestors(problem, few);
    std::erase_if(named, [&](int task) { return !problem[task].pinned && !std::ranges::binary_search(few, task); });
    if (!clash.proven && named.size() > RequiredTuning::mostNamed && !fit.misfits.empty())
        named.assign(fit.misfits.begin(),
                     fit.misfits.begin() + std::min(fit.misfits.size(), RequiredTuning::mostNamed));
    std::ranges::sort(named);
    for (const int task : named)
        clash.tasks.push_back(project.tasks[task].id);
    return clash;
}

} // namespace timebox
