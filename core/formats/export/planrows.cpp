#include "core/formats/export/planrows.h"

#include "core/formats/linktext.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/deviceclock.h"
#include "core/model/nextsprint.h"
#include "core/model/priorities.h"
#include "core/model/progress.h"

#include <QCoreApplication>

#include <algorithm>
#include <limits>
#include <ranges>

namespace timebox {

namespace {

struct PlanRows {
    Q_DECLARE_TR_FUNCTIONS(PlanRows)
};

TaskRow taskRow(const Project& project, const TaskTree& tree, int task)
{
    return {&project.tasks[task], tree.story(task) < 0 ? nullptr : &project.tasks[tree.story(task)], tree.title(task),
            tree.feature(task), tree.isParent(task)};
}

void shareParentsValues(const Project& project, const TaskTree& tree, std::vector<PlannedRow>& rows)
{
    std::vector<PlannedRow*> byTask(project.tasks.size());
    for (PlannedRow& row : rows)
        byTask[row.task - project.tasks.data()] = &row;
    std::vector<double> work(byTask.size());
    for (const int task : tree.outline() | std::views::reverse) {
        work[task] += byTask[task] ? toHours(byTask[task]->worked) : 0;
        if (tree.parent(task) >= 0)
            work[tree.parent(task)] += work[task];
    }
    std::vector<double> perHour(byTask.size());
    for (const int task : tree.outline()) {
        perHour[task] = tree.parent(task) < 0 ? 0 : perHour[tree.parent(task)];
        if (byTask[task] && !tree.isParent(task))
            byTask[task]->earned += toValue(perHour[task] * work[task]);
        else if (byTask[task] && work[task] > 0)
            perHour[task] += toPoints(byTask[task]->value) / work[task];
    }
}

/// A plan holds a parent as the moment at which it is whole.
void spanParts(const Project& project, const TaskTree& tree, std::vector<PlannedRow>& rows)
{
    const auto positionOf = [&](const PlannedRow& row) { return row.task - project.tasks.data(); };
    std::vector<Ticks> first(project.tasks.size(), std::numeric_limits<Ticks>::max());
    for (const PlannedRow& row : rows)
        first[positionOf(row)] = row.span.start;
    for (const int task : tree.outline() | std::views::reverse) {
        if (const std::optional<WorkRecord>& worked = project.tasks[task].worked)
            first[task] = std::min(first[task], worked->span.start);
        if (const int parent = tree.parent(task); parent >= 0)
            first[parent] = std::min(first[parent], first[task]);
    }
    for (PlannedRow& row : rows) {
        if (!row.isParent || first[positionOf(row)] == row.span.start)
            continue;
        row.span.start = first[positionOf(row)];
        if (project.calendar)
            row.start = startClock(*project.calendar, row.span.start);
    }
}

} // namespace

std::vector<PlannedRow> plannedRows(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    const Ticks finish = plan.finish();
    const std::vector<Ticks> ends = sprintEndsUpTo(project, finish);
    const std::vector<Ticks> promisedEnds = sprintEnds(project);
    const RowOf rowOf = [byTask = assignmentsByTask(project, index, &plan)](int task) { return byTask[task]; };
    std::vector<DeviceClock> clocks;
    clocks.reserve(project.devices.size());
    for (const Device& device : project.devices)
        clocks.emplace_back(project, device, finish);

    std::vector<PlannedRow> rows;
    for (const Assignment& assignment : plan.assignments) {
        const int task = index.task(assignment.task);
        const int device = index.device(assignment.device);
        if (task < 0 || (device < 0 && !assignment.device.empty()))
            continue;
        PlannedRow row{taskRow(project, tree, task), &assignment, device, {assignment.start, assignment.end}};
        row.earned = row.value = project.earnedBy(*row.task, assignment.end);
        row.chanceDates = chanceDates(project, tree, promisedEnds, task, rowOf);
        if (device >= 0) {
            row.worked = clocks[device].worked(assignment.start, assignment.end);
            row.span = row.worked > 0 ? clocks[device].trimmed(row.span) : row.span;
        }
        if (project.calendar) {
            row.sprint = project.calendar->sprintWeeks > 0 ? sprintOf(ends, assignment.end) + 1 : 0;
            row.end = endClock(*project.calendar, row.span.end);
            row.start = assignment.start == assignment.end ? row.end : startClock(*project.calendar, row.span.start);
        }
        rows.push_back(std::move(row));
    }
    shareParentsValues(project, tree, rows);
    spanParts(project, tree, rows);
    return rows;
}

std::vector<std::vector<PlannedRow>> rowsByDevice(const Project& project, const Plan& plan)
{
    std::vector<std::vector<PlannedRow>> lists(project.devices.size() + 1);
    for (PlannedRow& row : plannedRows(project, plan))
        (row.device < 0 ? lists.back() : lists[row.device]).push_back(std::move(row));
    return lists;
}

QString milestonesHeading(const std::vector<PlannedRow>& rows)
{
    if (std::ranges::none_of(rows, &PlannedRow::isParent))
        return PlanRows::tr("Milestones");
    return std::ranges::all_of(rows, &PlannedRow::isParent) ? PlanRows::tr("Stories finished")
                                                            : PlanRows::tr("Stories and milestones");
}

Value earnedBy(const std::vector<PlannedRow>& rows)
{
    Value value = 0;
    for (const PlannedRow& row : rows)
        value += row.earned;
    return value;
}

QString startText(const Project& project, const PlannedRow& row)
{
    return row.span.start == row.span.end ? endText(project, row.span.end) : startText(project, row.span.start);
}

QString promiseText(const Project& project, const Assignment& row)
{
    return isCommitment(project, row) ? PlanRows::tr("Commitment")
           : isStretch(project, row)  ? PlanRows::tr("Stretch")
                                      : QString();
}

QString linksText(const Project& project, const Task& task, int limit)
{
    std::vector<std::string> links;
    links.reserve(task.after.size());
    for (const std::string& id : task.after)
        links.push_back(linkText(toQString(id), task.termsAfter(id), workWeekOf(project.calendar)).toStdString());
    return idList(links, limit);
}

std::vector<LeftOutRow> leftOutRows(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    const Reasons reasons(project, index, tree, plan);
    const LeftOutCauses causes(index, tree, plan);
    const std::vector<double> hours = openHours(project, tree);
    const auto isAssumed = [&](int task) { return project.tasks[task].estimateAssumed && !tree.isDone(task); };
    std::vector<LeftOutRow> rows;
    for (const int task : tree.outline()) {
        if (const LeftOut* entry = causes.of(task))
            rows.push_back(
                {taskRow(project, tree, task), reasons.reason(*entry), reasonLabel(project, reasons.reason(*entry)),
                 reasons.sentence(*entry), tree.isParent(task) ? hours[task] : project.tasks[task].estimate,
                 isAssumed(task) || std::ranges::any_of(tree.below(task), isAssumed), reasons.followsStory(*entry)});
    }
    std::ranges::stable_sort(rows, std::greater(), [](const LeftOutRow& row) {
        return (row.story && row.task->value == 0 ? row.story : row.task)->value;
    });
    return rows;
}

QString printable(std::string_view text)
{
    return toQString(text).removeIf([](QChar c) {
        return c != u'\t' && c != u'\n' && (c.category() == QChar::Other_Control || c.unicode() >= 0xfffe);
    });
}

} // namespace timebox
