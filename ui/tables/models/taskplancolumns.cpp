// The part of TaskModel that shows who does each task and when: from the plan, or from the record of work that is done.
#include "core/formats/outlook.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/commitment.h"
#include "core/model/nextsprint.h"
#include "ui/tables/cells/plaincells.h"
#include "ui/tables/cells/timecells.h"
#include "ui/tables/models/taskmodel.h"

namespace timebox {

std::vector<SheetColumn> TaskModel::planColumns() const
{
    using Kind = SheetColumn::Kind;
    const int width = project().calendar ? 11 : 6;
    const bool mayBeLate = std::ranges::any_of(project().tasks, [this](const Task& task) {
        return task.finishBy && (task.lateCost || project().aim == Aim::Finish);
    });
    const bool hasSprints = project().calendar && project().calendar->sprintWeeks > 0;
    return {
        {.title = tr("Assigned to"),
         .help = tr("The plan decides this, unless you enter someone: that pins the task to them."),
         .read = [this](int row) { return assignedCell(row); },
         .editedThrough = PinnedToColumn},
        {.title = tr("Start"),
         .help = tr("The plan decides this. To decide it yourself, use “Pinned at”."),
         .kind = Kind::Time,
         .width = width,
         .read = [this](int row) { return timeCell(row, false); }},
        {.title = tr("End"),
         .help = tr("The plan decides this. To set a limit, use “Finish by”."),
         .kind = Kind::Time,
         .width = mayBeLate ? width + 4 : width, // For the sign.
         .read = [this](int row) { return timeCell(row, true); }},
        {.title = tr("Sprint"),
         .help = tr("The sprint in which the task ends. The plan decides this."),
         .kind = Kind::Number,
         .width = 4,
         .read =
             [this, ends = sprintEndsUpTo(project(), project().plan ? project().plan->finish() : 0)](int row) {
                 const std::optional<Span> span = leftOut(row) ? std::nullopt : spanOf(row);
                 return span ? fromPlan(row, cells::number(sprintOf(ends, span->end) + 1)) : SheetCell();
             },
         .isHidden = !hasSprints},
        {.title = tr("Promise"),
         .help = tr("A task with a chance of %1 or more to keep its date is a commitment, and any other is stretch.")
                     .arg(percentText(commitmentChance)),
         .kind = Kind::Remark,
         .width = 11,
         .read = [this](int row) { return promiseCell(row); },
         .isHidden = !project().plan || !project().plan->expected || project().aim == Aim::Finish},
        {.title = tr("Slack"),
         .help = tr("How much later the task can end without moving the finish. Critical tasks wait for each other, "
                    "through links or people, up to the last one."),
         .kind = Kind::Remark,
         .width = 7,
         .read = [this](int row) { return slackCell(row); },
         .isHidden = project().aim != Aim::Finish}};
}

SheetCell TaskModel::fromPlan(int row, SheetCell cell) const
{
    if (tree().isDone(row)) {
        cell.look = SheetCell::Look::Derived;
    } else if (!document().planIsCurrent()) {
        cell.look = SheetCell::Look::Derived;
        cell.note = tr("The plan is out of date.");
    }
    return cell;
}

std::optional<Span> TaskModel::spanOf(int row) const
{
    if (tree().isParent(row))
        return sum(row).span;
    if (tree().isDone(row))
        return task(row).worked ? std::optional(task(row).worked->span) : std::nullopt;
    const Assignment* planned = assignment(row);
    return planned ? std::optional(Span{planned->start, planned->end}) : std::nullopt;
}

QString TaskModel::workersOf(int row) const
{
    if (!tree().isParent(row)) {
        if (tree().isDone(row))
            return task(row).worked ? deviceCell(task(row).worked->device).text : QString();
        return assignment(row) ? deviceCell(assignment(row)->device).text : QString();
    }
    QStringList names;
    for (const std::string_view device : sum(row).devices)
        names << (std::cmp_less(names.size(), TaskSum::mostDevices) ? deviceCell(std::string(device)).text : "…");
    return names.join(QStringLiteral(", "));
}

SheetCell TaskModel::assignedCell(int row) const
{
    const Task& shown = task(row);
    const QString workers = workersOf(row);
    SheetCell cell = fromPlan(row, {.text = workers, .input = workers});
    if (tree().isDone(row)) {
        cell.text = workers.isEmpty() ? tr("done") : workers;
        cell.icon = "task-done";
        return cell;
    }
    // An epic that only groups is no worse off for a story that is left out.
    if (const LeftOut* left = leftOut(row); left && (workers.isEmpty() || shown.value > 0))
        cell = cells::placeholder(workers.isEmpty() ? tr("left out") : tr("in part"), reasons().sentence(*left));
    if (shown.underWay) {
        cell.icon = "plan-run";
        cell.note =
            (cell.note + u' ' + tr("It is under way: new work does not displace it until you release it.")).trimmed();
    } else if (!shown.pinnedTo.empty() && !tree().isParent(row)) {
        cell.icon = "plan-person";
        cell.note = (cell.note + u' ' + tr("It is pinned to %1.").arg(deviceCell(shown.pinnedTo).text)).trimmed();
    }
    return cell;
}

SheetCell TaskModel::timeCell(int row, bool isEnd) const
{
    const std::optional<Span> span = spanOf(row);
    // A whole of which a part is left out never ends.
    if (!span || (isEnd && leftOut(row) && !tree().isDone(row)))
        return {};
    // A milestone is one moment, and it falls at the end of the work before it.
    const bool closes = span->start == span->end ? span->end > 0 : isEnd;
    SheetCell cell =
        cells::time(project(), isEnd ? span->end : span->start, closes ? cells::Edge::End : cells::Edge::Start);
    if (isEnd && !tree().isDone(row) && task(row).latenessAt(span->end) > 0) {
        cell.icon = "dialog-warning";
        cell.note = lateCostText(project(), task(row), span->end);
    }
    return fromPlan(row, cell);
}

SheetCell TaskModel::promiseCell(int row) const
{
    const Assignment* planned = assignment(row);
    if (!planned || !planned->chance || tree().isDone(row))
        return {};
    const ChanceDates dates =
        chanceDates(project(), tree(), sprintEnds(project()), row, [this](int task) { return assignment(task); });
    const QString word = isCommitment(*planned->chance) ? tr("commitment") : tr("stretch");
    return fromPlan(row, {.text = word,
                          .input = word,
                          .number = -*planned->chance,
                          .note = chanceText(project(), *planned->chance, dates)});
}

SheetCell TaskModel::slackCell(int row) const
{
    const Assignment* planned = assignment(row);
    if (!planned || !planned->slack || tree().isDone(row))
        return {};
    const QString text = slackText(project(), *planned);
    return fromPlan(row, {.text = text,
                          .input = text,
                          .number = planned->critical ? -1 : toHours(*planned->slack),
                          .note = slackSentence(project(), *planned)});
}

} // namespace timebox
