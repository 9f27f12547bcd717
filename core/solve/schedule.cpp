#include "core/solve/schedule.h"

#include "core/solve/slack.h"
#include "core/solve/tuning.h"

#include <set>
#include <utility>

namespace timebox {

Schedule Schedule::seenBy(const Problem& view) const
{
    Schedule other(view);
    for (const int task : view.order())
        other.set(view, task, byTask[task]);
    return other;
}

std::vector<int> Schedule::inTimeOrder(const Problem& problem) const
{
    std::vector<int> tasks = problem.order();
    std::erase_if(tasks, [&](int task) { return !byTask[task].planned(); });
    std::ranges::stable_sort(tasks, {}, [&](int task) { return std::pair(byTask[task].start, byTask[task].end); });
    return tasks;
}

std::vector<int> Schedule::inLinkOrder(const Problem& problem) const
{
    std::vector<int> byTime = inTimeOrder(problem);
    if (problem.linksKeepOrder())
        return byTime;
    std::vector<int> rank(problem.taskCount(), -1);
    std::vector<int> missing(problem.taskCount());
    std::vector<std::set<int>> lanes(problem.deviceCount() + 1);
    for (int place = 0; const int task : byTime) {
        if (!problem[task].milestone)
            lanes[byTask[task].device].insert(place);
        rank[task] = place++;
        for (const int next : problem.successors(task))
            ++missing[next];
    }
    // Of the tasks that have their predecessors, those that are next on their device come first.
    std::set<std::pair<bool, int>> ready;
    const auto enter = [&](int task) {
        if (rank[task] < 0 || missing[task] > 0)
            return;
        const bool jumpsQueue = !problem[task].milestone && *lanes[byTask[task].device].begin() != rank[task];
        ready.erase({true, rank[task]});
        ready.emplace(jumpsQueue, rank[task]);
    };
    std::ranges::for_each(byTime, enter);
    std::vector<int> order;
    while (!ready.empty()) {
        const int task = order.emplace_back(byTime[ready.begin()->second]);
        ready.erase(ready.begin());
        std::set<int>& lane = lanes[byTask[task].device];
        lane.erase(rank[task]);
        if (!lane.empty())
            enter(byTime[*lane.begin()]);
        for (const int next : problem.successors(task)) {
            --missing[next];
            enter(next);
        }
    }
    return order;
}

std::vector<int> Schedule::previousOnDevices(const Problem& problem) const
{
    std::vector<int> previous(problem.taskCount(), -1);
    std::vector<int> last(problem.deviceCount() + 1, -1);
    for (const int task : inTimeOrder(problem))
        if (!problem[task].milestone)
            previous[task] = std::exchange(last[byTask[task].device], task);
    return previous;
}

Assignment toAssignment(const Project& project, const Problem& problem, int task, Slot slot)
{
    const DeviceClock& clock = problem.clock(slot.device);
    const bool stays = problem[task].pinned || slot.start == slot.end;
    return {.task = project.tasks[task].id,
            .device = problem[task].milestone ? std::string() : project.devices[slot.device].id,
            .start = stays ? slot.start : clock.lastAt(clock.reading(slot.start)),
            .end = slot.end};
}

Plan toPlan(const Project& project, const Problem& problem, const Schedule& schedule)
{
    Plan plan{{.value = schedule.value}};
    for (const int task : schedule.inTimeOrder(problem))
        plan.assignments.push_back(toAssignment(project, problem, task, schedule[task]));
    std::ranges::sort(plan.assignments);
    plan.leftOut = leftOutOf(project, problem, schedule);
    if (problem.finishesAll())
        addSlack(project, problem, schedule, plan);
    return plan;
}

std::vector<LeftOut> leftOutOf(const Project& project, const Problem& problem, const Schedule& schedule)
{
    std::vector<LeftOut> leftOut;
    for (int task = 0; task < problem.taskCount(); ++task)
        if (!schedule[task].planned() && !problem[task].done)
            leftOut.push_back(reasonFor(project, problem, schedule, task));
    return leftOut;
}

Ticks horizonAround(const Project& project, Ticks finish)
{
    const Ticks end = std::max(finish, project.today);
    return project.today + RunTuning::horizonPerPlan * (end - project.today) + RunTuning::leastHorizon;
}

Schedule toSchedule(const Project& project, const Problem& problem, const Plan& plan)
{
    const ProjectIndex index(project);
    const auto narrow = [](Ticks time) { return static_cast<Time>(std::clamp<Ticks>(time, 0, never)); };
    Schedule schedule(problem);
    for (const Assignment& row : plan.assignments) {
        const int task = index.task(row.task);
        if (task < 0)
            continue;
        const int device = problem[task].milestone ? problem.milestoneDevice() : index.device(row.device);
        schedule.set(problem, task, {device < 0 ? nowhere : device, narrow(row.start), narrow(row.end)});
    }
    return schedule;
}

int beneficiaryOf(const Problem& problem, int task)
{
    for (int step = 0; step < RunTuning::stepsToBeneficiary && problem[task].value == 0; ++step) {
        const auto links = problem.linksOutOf(task);
        if (links.empty())
            break;
        const auto toParent = std::ranges::find(links, Link::Origin::Part, &Link::origin);
        task = toParent == links.end() ? links.front().task : toParent->task;
    }
    return task;
}

LeftOut reasonFor(const Project& project, const Problem& problem, const Schedule& schedule, int task)
{
    const Task& source = project.tasks[task];
    const TaskFacts& facts = problem[task];
    if (facts.excluded)
        return {source.id, Reason::Excluded};
    if (!source.estimate && source.durations.empty())
        return {source.id, Reason::NoEstimate};
    if (problem.options(task).empty())
        return {source.id, Reason::NoDevice};
    if (facts.earliestEnd > facts.deadline || facts.head > facts.latestStart)
        return {.task = source.id, .reason = Reason::TooLong, .earliestEnd = facts.earliestEnd};
    if (schedule.hasPredecessorsOf(problem, task)) {
        const int served = beneficiaryOf(problem, task);
        return {source.id, Reason::Outvalued, served == task ? std::string() : project.tasks[served].id};
    }
    // Name what the user can act on: a task that cannot be planned, or else one that has reasons of its own. A part
    // without a value would only point back at its story.
    const auto telling = [&](const Link& link) {
        const bool isMerePart = link.origin == Link::Origin::Part && problem[link.before].value == 0;
        return std::tuple(!schedule[link.before].planned(), !problem[link.before].open, !isMerePart);
    };
    const Link blocking = std::ranges::max(problem.linksInto(task), {}, telling);
    const bool isNamed = telling(blocking) > std::tuple(true, false, false);
    return {source.id, Reason::Blocked, isNamed ? project.tasks[blocking.before].id : std::string()};
}

} // namespace timebox
