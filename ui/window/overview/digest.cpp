#include "ui/window/overview/digest.h"

#include "core/model/progress.h"

#include <algorithm>
#include <ranges>

namespace timebox {

const std::string& groupOf(const Project& project, const TaskTree& tree, GroupKey key, int task)
{
    return key == GroupKey::Feature ? tree.feature(task) : project.tasks[task].skill;
}

GroupTotals totalsByGroup(const Project& project, const ProjectIndex& index, const TaskTree& tree)
{
    const bool hasFeatures = std::ranges::any_of(tree.outline(), [&](int task) { return !tree.feature(task).empty(); });
    GroupTotals totals{hasFeatures ? GroupKey::Feature : GroupKey::Skill};
    const auto planned = assignmentsByTask(project, index);
    const auto delivered = deliveryTimes(project, tree);
    const auto isCounted = [&](int task) {
        return (delivered[task] || !tree.isDone(task)) && !groupOf(project, tree, totals.key, task).empty();
    };
    totals.inHours = std::ranges::none_of(tree.outline(),
                                          [&](int task) { return isCounted(task) && project.tasks[task].value > 0; });
    std::unordered_map<std::string_view, std::size_t> positions;
    for (const int task : tree.outline()) {
        const double amount =
            totals.inHours ? project.tasks[task].estimate.value_or(0) : toPoints(project.tasks[task].value);
        if (amount <= 0 || !isCounted(task))
            continue;
        const std::string& name = groupOf(project, tree, totals.key, task);
        const auto [position, isNew] = positions.try_emplace(name, totals.groups.size());
        GroupTotal& group = isNew ? totals.groups.emplace_back(GroupTotal{name}) : totals.groups[position->second];
        group.total += amount;
        if (const std::optional<Ticks> end = delivered[task] || !planned[task] ? delivered[task] : planned[task]->end)
            group.planned += totals.inHours ? amount : toPoints(project.earnedBy(project.tasks[task], *end));
    }
    std::ranges::stable_sort(totals.groups, std::greater(), &GroupTotal::total);
    return totals;
}

std::vector<int> mostValuableLeftOut(const Project& project, const ProjectIndex& index, const TaskTree& tree,
                                     std::size_t count)
{
    std::vector<int> tasks;
    for (const LeftOut& row : project.plan->leftOut)
        if (const int task = index.task(row.task);
            task >= 0 && row.reason != Reason::Excluded && !tree.isDone(task) &&
            (project.tasks[task].value > 0 || (tree.parent(task) < 0 && !tree.isParent(task))))
            tasks.push_back(task);
    std::vector<int> first(std::min(count, tasks.size()));
    const auto rank = [&](int task) { return std::pair(-project.tasks[task].value, task); };
    std::ranges::partial_sort_copy(tasks, first, {}, rank, rank);
    return first;
}

std::vector<const Assignment*> lateRows(const Project& project, const ProjectIndex& index, const TaskTree& tree)
{
    std::multimap<Ticks, const Assignment*, std::greater<>> late;
    for (const Assignment& row : project.plan->assignments)
        if (const int task = index.task(row.task);
            task >= 0 && !tree.isDone(task) && project.tasks[task].latenessAt(row.end) > 0)
            late.emplace(project.tasks[task].latenessAt(row.end), &row);
    const auto rows = late | std::views::values;
    return {rows.begin(), rows.end()};
}

std::vector<const Assignment*> criticalRows(const Project& project, const ProjectIndex& index, const TaskTree& tree)
{
    std::vector<const Assignment*> rows;
    for (const Assignment& row : project.plan->assignments)
        if (const int task = row.critical && !row.device.empty() ? index.task(row.task) : -1;
            task >= 0 && !tree.isDone(task))
            rows.push_back(&row);
    return rows;
}

} // namespace timebox
