#include "core/formats/outlook.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/calendar.h"

#include <QCoreApplication>
#include <QLocale>

namespace timebox {

namespace {

struct Outlook {
    Q_DECLARE_TR_FUNCTIONS(Outlook)
};

/// Beyond this, a day and a month could be taken for those of the start's year.
bool needsYear(const Calendar& calendar, Date date)
{
    return date - calendar.start > std::chrono::days(330);
}

/// For a line that has several dates.
QString shortDayText(const Project& project, Ticks end)
{
    if (project.calendar)
        if (const Date date = WorkingDays(*project.calendar).endDate(end); !needsYear(*project.calendar, date))
            return QLocale().toString(toQDate(date), Outlook::tr("d MMM", "a date format of QLocale"));
    return dayText(project, end);
}

int daysApart(const Project& project, Ticks one, Ticks other)
{
    if (!project.calendar)
        return 0;
    const WorkingDays days(*project.calendar);
    return static_cast<int>(std::abs((days.endDate(one) - days.endDate(other)).count()));
}

/// Rounded down, since it is a promise.
QString slackLengthText(const Project& project, Ticks slack)
{
    const Ticks day = project.lateDay();
    if (!project.calendar || slack < day)
        return hoursText(project, slack);
    const Ticks tenths = slack * 10 / day;
    return Outlook::tr("%1 d", "working days").arg(numberText(static_cast<double>(tenths) / 10));
}

} // namespace

QString dayText(const ProjectSettings& project, Ticks end)
{
    if (!project.calendar)
        return numberText(toHours(end));
    const Date date = WorkingDays(*project.calendar).endDate(end);
    return needsYear(*project.calendar, date) ? dateWithYearText(date) : dateText(date);
}

QString distanceText(const Project& project, Ticks one, Ticks other)
{
    const int days = daysApart(project, one, other);
    return days > 0 ? Outlook::tr("%Ln day(s)", nullptr, days) : hoursText(project, std::abs(one - other));
}

QString dueDistanceText(const Project& project, Ticks end)
{
    if (end == project.due || (end < project.due && project.calendar && daysApart(project, end, project.due) == 0))
        return Outlook::tr("on the due date");
    return (end < project.due ? Outlook::tr("%1 before the due date") : Outlook::tr("%1 after the due date"))
        .arg(distanceText(project, end, project.due));
}

QString finishText(const Project& project, Ticks end)
{
    return (project.calendar ? QStringLiteral("%1, %2") : Outlook::tr("at %1, %2", "a time, and how far from due"))
        .arg(dayText(project, end), dueDistanceText(project, end));
}

QString finishBoundText(const Project& project, const Plan& plan)
{
    if (!plan.finishBound)
        return {};
    if (*plan.finishBound >= plan.finish())
        return Outlook::tr("no plan ends earlier");
    if (project.calendar && daysApart(project, *plan.finishBound, plan.finish()) == 0)
        return Outlook::tr("no plan ends on an earlier day");
    return Outlook::tr("no plan ends before %1").arg(shortDayText(project, *plan.finishBound));
}

QString finishLine(const Project& project, const Summary& summary, const Plan* current)
{
    if (summary.plannedTasks == 0)
        return summary.missingTasks > 0 ? Outlook::tr("%Ln task(s) cannot be planned", nullptr, summary.missingTasks)
                                        : Outlook::tr("Nothing is left to do");
    QStringList parts{(summary.missingTasks > 0
                           ? Outlook::tr("All but %Ln task(s) done %1", nullptr, summary.missingTasks)
                           : Outlook::tr("All done %1"))
                          .arg(finishText(project, summary.finish))};
    if (summary.lateTasks > 0)
        parts << Outlook::tr("%Ln task(s) late", nullptr, summary.lateTasks);
    if (current && current->safeFinish)
        parts << Outlook::tr("%1 by %2", "a chance and its date")
                     .arg(percentText(commitmentChance), shortDayText(project, *current->safeFinish));
    if (current && current->finishBound)
        parts << finishBoundText(project, *current);
    return parts.join(" · ");
}

QString chanceText(const Project& project, double chance, const ChanceDates& dates)
{
    const QString own = dueText(project, dates.own);
    if (!dates.story)
        return Outlook::tr("%1 likely to end by %2").arg(percentText(chance), own);
    if (dates.story == dates.own)
        return Outlook::tr("%1 likely that its story ends by %2").arg(percentText(chance), own);
    return Outlook::tr("%1 likely to end by %2, and its story by %3")
        .arg(percentText(chance), own, dueText(project, *dates.story));
}

QString latenessText(const Project& project, const Task& task, Ticks end)
{
    const Ticks lateness = task.latenessAt(end);
    const Ticks day = project.lateDay();
    if (lateness == 0)
        return {};
    return !project.calendar || lateness < day
               ? Outlook::tr("%1 late").arg(hoursText(project, lateness))
               : Outlook::tr("%Ln working day(s) late", nullptr, static_cast<int>((lateness + day - 1) / day));
}

QString lateCostText(const Project& project, const Task& task, Ticks end)
{
    const QString late = latenessText(project, task, end);
    const Value cost = task.value - project.earnedBy(task, end);
    return cost > 0 ? Outlook::tr("%1, which costs %2").arg(late, valueText(cost)) : late;
}

QString slackText(const Project& project, const Assignment& row)
{
    if (!row.slack)
        return {};
    return row.critical ? Outlook::tr("critical") : slackLengthText(project, *row.slack);
}

QString slackSentence(const Project& project, const Assignment& row)
{
    if (!row.slack)
        return {};
    if (*row.slack == 0)
        return row.critical ? Outlook::tr("Critical: any delay moves the finish")
                            : Outlook::tr("No slack: any delay moves the finish or a pinned task");
    return (row.critical ? Outlook::tr("Critical: only time off gives it %1 of slack")
                         : Outlook::tr("Slack: it can end %1 later without moving the finish"))
        .arg(slackLengthText(project, *row.slack));
}

QString likelyDatesText(const Project& project, const Assignment& row)
{
    if (!row.likelyEnd || !row.safeEnd)
        return {};
    return Outlook::tr("Likely %1, safe %2")
        .arg(shortDayText(project, *row.likelyEnd), shortDayText(project, *row.safeEnd));
}

QStringList outlookLines(const Project& project, const Task& task, const Assignment& row, const ChanceDates& dates)
{
    QStringList lines{lateCostText(project, task, row.end), slackSentence(project, row), likelyDatesText(project, row)};
    if (row.chance) {
        const QString chance = chanceText(project, *row.chance, dates);
        lines << (isCommitment(project, row) ? Outlook::tr("Commitment: %1").arg(chance)
                  : isStretch(project, row)  ? Outlook::tr("Stretch: %1").arg(chance)
                                             : chance);
    }
    lines.removeAll(QString());
    return lines;
}

QStringList outlookLines(const Project& project, const TaskTree& tree, int task, const RowOf& rowOf)
{
    const Assignment& row = *rowOf(task);
    QStringList lines =
        outlookLines(project, project.tasks[task], row, chanceDates(project, tree, sprintEnds(project), task, rowOf));
    if (const auto limit = tree.finishBy(task); limit && *limit < row.end && limit != project.tasks[task].finishBy)
        lines.prepend(Outlook::tr("Late: it is a part of work that is to finish by %1").arg(dueText(project, *limit)));
    return lines;
}

} // namespace timebox
