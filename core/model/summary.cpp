#include "core/model/summary.h"

#include "core/model/deviceclock.h"
#include "core/model/progress.h"

#include <algorithm>

namespace timebox {

Ticks endOfPlan(const ProjectSettings& project, const Plan& plan)
{
    return project.aim == Aim::Finish && !plan.assignments.empty() ? plan.finish() : project.due;
}

Summary summarize(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan& plan)
{
    Summary summary;
    const auto delivered = deliveryTimes(project, tree);
    const auto isOpen = [&](int task) { return !delivered[task] && !tree.isDone(task); };
    const auto counted = [&](int task) { return tree.isParent(task) ? 0 : 1; };
    for (int task = 0; task < std::ssize(project.tasks); ++task) {
        if (delivered[task]) {
            summary.doneValue += project.earnedBy(project.tasks[task], *delivered[task]);
            summary.doneTasks += counted(task);
        } else if (isOpen(task)) {
            summary.openValue += project.tasks[task].value;
            summary.openTasks += counted(task);
            summary.missingTasks += tree.isExcluded(task) ? 0 : counted(task);
        }
    }
    const Ticks end = endOfPlan(project, plan);
    std::vector<DeviceClock> clocks;
    for (const Device& device : project.devices) {
        const DeviceClock& clock = clocks.emplace_back(project, device, end);
        summary.devices.push_back({.capacity = std::max<Ticks>(0, clock.worked(project.today, end))});
    }
    for (const Assignment& row : plan.assignments) {
        const int task = index.task(row.task);
        if (task < 0 || !isOpen(task))
            continue;
        const Value earned = project.earnedBy(project.tasks[task], row.end);
        summary.value += earned;
        summary.lateCost += project.tasks[task].value - earned;
        summary.lateTasks += project.tasks[task].latenessAt(row.end) > 0 ? 1 : 0;
        summary.finish = std::max(summary.finish, row.end);
        summary.missingTasks -= tree.isExcluded(task) ? 0 : counted(task);
        summary.plannedTasks += counted(task);
        if (const int device = index.device(row.device); device >= 0)
            summary.devices[device].busy +=
                clocks[device].worked(std::max(row.start, project.today), std::max(row.end, project.today));
    }
    for (const Load& load : summary.devices) {
        summary.team.busy += load.busy;
        summary.team.capacity += load.capacity;
    }
    return summary;
}

Summary summarize(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    return summarize(project, index, TaskTree(project, index), plan);
}

bool hasWork(const Plan& plan)
{
    return std::ranges::any_of(plan.assignments, [](const Assignment& row) { return !row.device.empty(); });
}

std::vector<const Assignment*> landmarksOf(const ProjectIndex& index, const TaskTree& tree, const Plan& plan)
{
    std::vector<const Assignment*> rows;
    for (const Assignment& row : plan.assignments)
        if (const int task = row.device.empty() ? index.task(row.task) : -1;
            task >= 0 && !tree.isDone(task) && (!tree.isParent(task) || tree.parent(task) < 0))
            rows.push_back(&row);
    return rows;
}

PlanDifference amongOpenTasks(PlanDifference change, const Project& project, const ProjectIndex& index,
                              const TaskTree& tree)
{
    for (const std::string& id : change.out)
        if (const int task = index.task(id); task >= 0 && tree.isDone(task)) {
            const Task& done = project.tasks[task];
            change.value += project.earnedBy(done, done.worked ? done.worked->span.end : project.today);
        }
    const auto isNoNews = [&](const std::string& id) {
        const int task = index.task(id);
        return task >= 0 && (tree.isDone(task) || tree.isParent(task));
    };
    std::erase_if(change.in, isNoNews);
    std::erase_if(change.out, isNoNews);
    return change;
}

} // namespace timebox
