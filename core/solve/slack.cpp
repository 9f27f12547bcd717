#include "core/solve/slack.h"

#include <ranges>

namespace timebox {

namespace {

/// Each task as late as the finish, the pins, its successors and the next task on its device allow. Overlapping links
/// can form circles with the devices' orders, which one pass does not settle. Times only fall, and never below those
/// of the schedule, so the passes end.
std::vector<Slot> latestSlots(const Problem& problem, const Schedule& schedule, const std::vector<int>& order,
                              const std::vector<int>& previous, Time finish)
{
    std::vector<Slot> latest(problem.taskCount(), absent);
    std::vector<Time> limits(problem.taskCount(), finish);
    for (bool changed = true; std::exchange(changed, false);) {
        for (const int task : std::views::reverse(order)) {
            const Option option = problem.optionOn(task, schedule[task].device);
            const Time end =
                std::min(limits[task], dueTime(problem, task, option, [&](int next) { return latest[next]; }));
            Slot slot = schedule[task];
            if (!problem[task].pinned) {
                slot.start = problem.startOf(option.device, end, option.length);
                slot.end = problem.endOf(option.device, slot.start, option.length);
            }
            changed |= std::exchange(latest[task], slot) != slot && !problem.linksKeepOrder();
            if (previous[task] >= 0)
                limits[previous[task]] = slot.start;
        }
    }
    return latest;
}

struct Slack {
    Time time = 0;
    bool critical = false;
};

std::vector<Slack> slackOf(const Problem& problem, const Schedule& schedule)
{
    const std::vector<int> order = schedule.inLinkOrder(problem);
    const std::vector<int> previous = schedule.previousOnDevices(problem);
    const Time finish = schedule.finish();
    const std::vector<Slot> latest = latestSlots(problem, schedule, order, previous, finish);

    std::vector<Slack> slack(problem.taskCount());
    std::vector<int> chain;
    const auto mark = [&](int task) {
        if (!std::exchange(slack[task].critical, true))
            chain.push_back(task);
    };
    for (const int task : order) {
        slack[task].time = std::max(0, latest[task].end - schedule[task].end);
        if (schedule[task].end == finish)
            mark(task);
    }
    while (!chain.empty()) {
        const int task = chain.back();
        chain.pop_back();
        if (problem[task].pinned)
            continue;
        const Option option = problem.optionOn(task, schedule[task].device);
        const auto decides = [&](Time ready) { return problem.slotFrom(option, ready).end >= schedule[task].end; };
        for (const Link& link : problem.linksInto(task))
            if (decides(earliestStart(problem, link, schedule[link.before], option)))
                mark(link.before);
        if (previous[task] >= 0 && decides(schedule[previous[task]].end))
            mark(previous[task]);
    }
    return slack;
}

} // namespace

void addSlack(const Project& project, const Problem& problem, const Schedule& schedule, Plan& plan)
{
    const std::vector<Slack> slack = slackOf(problem, schedule);
    const ProjectIndex index(project);
    plan.lateness = 0;
    for (Assignment& row : plan.assignments) {
        const int task = index.task(row.task);
        row.slack = slack[task].time;
        row.critical = slack[task].critical;
        plan.lateness += project.tasks[task].latenessAt(row.end);
    }
}

} // namespace timebox
