#include "core/model/summary.h"

#include "core/model/deviceclock.h"
#include "core/model/progress.h"

#include <algorithm>

namespace timebox {

Summary summarize(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan& plan)
{
    Summary summary;
    const auto delivered = deliveryTimes(project, tree);
    const auto isOpen = [&](int task) { return !delivered[task] && !tree.isDone(task); };
    const auto counted = [&](int task) { return tree.isParent(task) ? 0 : 1; };
    for (int task = 0; task < std::ssize(project.tasks); ++task) {
        if (delivered[task]) {
            summary.doneValue += project.tasks[task].value;
            summary.doneTasks += counted(task);
        } else if (isOpen(task)) {
            summary.openValue += project.tasks[task].value;
            summary.openTasks += counted(task);
        }
    }
    std::vector<DeviceClock> clocks;
    for (const Device& device : project.devices) {
        const DeviceClock& clock = clocks.emplace_back(project, device);
        summary.devices.push_back({.capacity = std::max<Ticks>(0, clock.worked(project.today, project.due))});
    }
    for (const Assignment& row : plan.assignments) {
        const int task = index.task(row.task);
        if (task < 0 || !isOpen(task))
            continue;
        summary.value += project.earnedBy(project.tasks[task], row.end);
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

PlanDifference amongOpenTasks(PlanDifference change, const Project& project, const ProjectIndex& index,
                              const TaskTree& tree)
{
    for (const std::string& id : change.out)
        if (const int task = index.task(id); task >= 0 && tree.isDone(task))
            change.value += project.tasks[task].value;
    const auto isNoNews = [&](const std::string& id) {
        const int task = index.task(id);
        return task >= 0 && (tree.isDone(task) || tree.isParent(task));
    };
    std::erase_if(change.in, isNoNews);
    std::erase_if(change.out, isNoNews);
    return change;
}

} // namespace timebox
