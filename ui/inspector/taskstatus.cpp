#include "ui/inspector/taskstatus.h"

#include "core/formats/outlook.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/duration.h"

#include <QCoreApplication>

#include <ranges>

namespace timebox {

namespace {

struct TaskStatus {
    Q_DECLARE_TR_FUNCTIONS(TaskStatus)
};

QString spanLine(const TaskModel& tasks, int row)
{
    const QString start = tasks.cell(row, TaskModel::StartColumn).text;
    const QString end = tasks.cell(row, TaskModel::EndColumn).text;
    return start == end ? end : TaskStatus::tr("%1 to %2", "start and end").arg(start, end);
}

QStringList doneLines(const TaskModel& tasks, int row)
{
    const QString workers = tasks.workersOf(row);
    QStringList lines{workers.isEmpty() ? TaskStatus::tr("Done") : TaskStatus::tr("Done by %1").arg(workers),
                      spanLine(tasks, row), tasks.cell(row, TaskModel::DoneColumn).note};
    if (const std::optional<WorkRecord>& worked = tasks.task(row).worked; worked && worked->hours)
        lines << TaskStatus::tr("It took %1.").arg(hoursText(tasks.project(), toTicks(*worked->hours)));
    return lines;
}

QStringList planLines(const TaskModel& tasks, int row)
{
    const Assignment* planned = tasks.assignment(row);
    const QString workers = tasks.workersOf(row);
    if (!planned && !tasks.leftOut(row))
        return {TaskStatus::tr("Not planned yet")};
    if (!planned)
        return {workers.isEmpty() ? TaskStatus::tr("Left out") : TaskStatus::tr("Only some of its parts are planned")};
    QStringList lines;
    if (workers.isEmpty())
        lines << TaskStatus::tr("A milestone, reached at %1").arg(tasks.cell(row, TaskModel::EndColumn).text);
    else
        lines << TaskStatus::tr("Planned for %1").arg(workers) << spanLine(tasks, row);
    if (!tasks.column(TaskModel::SprintColumn).isHidden)
        lines << TaskStatus::tr("Ends in sprint %1").arg(tasks.cell(row, TaskModel::SprintColumn).text);
    return lines + outlookLines(tasks.project(), tasks.tree(), row, [&](int task) { return tasks.assignment(task); });
}

QStringList openLines(const TaskModel& tasks, int row)
{
    const Task& task = tasks.task(row);
    const auto shown = [&](int column) { return tasks.cell(row, column).text; };
    QStringList lines = planLines(tasks, row);
    if (task.underWay)
        lines << TaskStatus::tr("Under way: new work does not displace it.");
    lines << tasks.cell(row, TaskModel::ExcludedColumn).note;
    if (const QString release = shown(TaskModel::NotBeforeColumn); !release.isEmpty())
        lines << TaskStatus::tr("Not before %1").arg(release);

    if (!task.feature.empty())
        lines << TaskStatus::tr("Feature: %1").arg(shown(TaskModel::FeatureColumn));
    if (task.valueAssumed || task.estimateAssumed)
        lines << TaskStatus::tr("The import assumed the figures in italics.");
    return lines;
}

} // namespace

QString shortStatus(const TaskModel& tasks, int row)
{
    if (tasks.tree().isDone(row))
        return TaskStatus::tr("done");
    if (tasks.assignment(row))
        return tasks.task(row).underWay ? TaskStatus::tr("under way") : TaskStatus::tr("planned");
    return tasks.leftOut(row) ? TaskStatus::tr("left out") : TaskStatus::tr("not planned");
}

QString fullStatus(const TaskModel& tasks, int row)
{
    QStringList lines = tasks.tree().isDone(row) ? doneLines(tasks, row) : openLines(tasks, row);
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QString durationsText(const TaskModel& tasks, int row)
{
    constexpr std::size_t mostShown = 6;
    const Project& project = tasks.project();
    std::multimap<Ticks, const Device*> byLength;
    for (const Device& device : project.devices)
        if (const auto length = durationIfMoved(tasks.task(row), device); length && !tasks.tree().isDone(row))
            byLength.emplace(*length, &device);
    QStringList parts;
    for (const auto& [length, device] : byLength | std::views::take(mostShown))
        parts << TaskStatus::tr("%1: %2", "a person and hours")
                     .arg(toQString(device->label()).simplified(), hoursText(project, length))
                     .replace(u' ', QChar::Nbsp);
    if (byLength.size() > mostShown)
        parts << QStringLiteral("…");
    return parts.isEmpty() ? QString()
                           : TaskStatus::tr("Time it would take\n%1").arg(parts.join(QStringLiteral(" · ")));
}

} // namespace timebox
