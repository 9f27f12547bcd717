#include "core/model/progress.h"

#include <ranges>

namespace timebox {

std::vector<const Assignment*> assignmentsByTask(const Project& project, const ProjectIndex& index)
{
    return assignmentsByTask(project, index, project.plan ? &*project.plan : nullptr);
}

std::vector<const Assignment*> assignmentsByTask(const Project& project, const ProjectIndex& index, const Plan* plan)
{
    std::vector<const Assignment*> rows(project.tasks.size());
    if (plan)
        for (const Assignment& row : plan->assignments)
            if (const int task = index.task(row.task); task >= 0)
                rows[task] = &row;
    return rows;
}

std::vector<bool> finishedTasks(const TaskTree& tree)
{
    std::vector<bool> finished(tree.outline().size());
    std::vector<bool> hasOpenPart(tree.outline().size());
    for (const int task : tree.outline() | std::views::reverse) {
        finished[task] = tree.isDone(task) || (tree.isParent(task) && !hasOpenPart[task]);
        if (!finished[task] && tree.parent(task) >= 0)
            hasOpenPart[tree.parent(task)] = true;
    }
    return finished;
}

std::vector<std::optional<Ticks>> deliveryTimes(const Project& project, const TaskTree& tree)
{
    const std::vector<bool> finished = finishedTasks(tree);
    std::vector<std::optional<Ticks>> times(project.tasks.size());
    for (const int task : tree.outline() | std::views::reverse) {
        if (!finished[task])
            times[task].reset();
        else if (const auto& work = project.tasks[task].worked)
            times[task] = std::max(times[task], std::optional(work->span.end));
        if (const int parent = tree.parent(task); parent >= 0)
            times[parent] = std::max(times[parent], times[task]);
    }
    return times;
}

const Plan* baselineOf(const Project& project)
{
    const auto found = std::ranges::find_if(project.snapshots, &Snapshot::isBaseline);
    return found == project.snapshots.end() ? nullptr : &found->plan;
}

void commitToPlan(Project& project)
{
    if (!project.plan)
        return;
    Snapshot baseline{"Baseline", *project.plan, true};
    std::vector<bool> planned(project.tasks.size());
    const ProjectIndex index(project);
    for (const Assignment& row : baseline.plan.assignments)
        if (const int task = index.task(row.task); task >= 0)
            planned[task] = true;
    // Whatever the plan left out and was done all the same was not promised.
    for (const LeftOut& entry : baseline.plan.leftOut)
        if (const int task = index.task(entry.task); task >= 0)
            planned[task] = true;
    const auto delivered = deliveryTimes(project, TaskTree(project, index));
    for (int position = 0; position < std::ssize(project.tasks); ++position) {
        const Task& task = project.tasks[position];
        if (!delivered[position] || planned[position])
            continue;
        const WorkRecord work = task.worked.value_or(WorkRecord{.span = {*delivered[position], *delivered[position]}});
        baseline.plan.assignments.push_back({task.id, work.device, work.span.start, work.span.end});
        baseline.plan.value += project.earnedBy(task, work.span.end);
        baseline.plan.bound = baseline.plan.expected = baseline.plan.p85 = std::nullopt;
        baseline.plan.finishBound.reset();
    }
    std::sort(baseline.plan.assignments.begin(), baseline.plan.assignments.end());
    std::erase_if(project.snapshots, [](const Snapshot& snapshot) { return snapshot.isBaseline; });
    for (int number = 2; std::ranges::count(project.snapshots, baseline.name, &Snapshot::name) > 0; ++number)
        baseline.name = "Baseline " + std::to_string(number);
    project.snapshots.push_back(std::move(baseline));
}

} // namespace timebox
