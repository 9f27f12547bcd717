#include "ui/report/report.h"

#include "core/formats/export/planrows.h"
#include "core/formats/outlook.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/commitment.h"
#include "core/model/nextsprint.h"
#include "ui/gantt/drawing/badges.h"
#include "ui/report/burnupchart.h"
#include "ui/report/chartpages.h"
#include "ui/report/reporttable.h"

#include <QCoreApplication>

#include <algorithm>

namespace timebox {

namespace {

class ReportWriter {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    ReportWriter(ReportPages& pages, const Project& project, const Plan& plan)
        : m_pages(pages), m_project(project), m_plan(plan), m_index(project), m_tree(project, m_index),
          m_summary(summarize(project, m_index, m_tree, plan)), m_rows(rowsByDevice(project, plan)),
          m_leftOut(leftOutRows(project, plan)),
          m_named(std::ranges::any_of(project.tasks, [](const Task& task) { return !task.name.empty(); }))
    {
    }

    void addSummary()
    {
        m_pages.addTitle(reportTitle(m_project), periodText());
        if (m_project.aim == Aim::Finish) {
            m_pages.addHeading(summaryLine(m_project, m_summary, &m_plan));
            m_pages.addSpace(6);
        }
        addKeyFigures(m_pages, keyFigures());
        if (const auto violations = checkPlan(m_project, m_plan); !violations.empty())
            m_pages.addParagraph(tr("This plan is out of date: the project has changed since it was made. %1")
                                     .arg(describe(m_project, violations.front())));
        if (!hasWork(m_plan))
            m_pages.addParagraph(tr("No task is planned."));
        QStringList notes{droppedWorkNotice(m_project, m_index, m_tree, m_plan), assumptionsText()};
        notes.removeAll(QString());
        if (!notes.isEmpty())
            m_pages.addParagraph(notes.join(u' '));
    }

    void addLandmarks()
    {
        ReportTable table{taskColumns(2), {{}}};
        table.columns.insert(table.columns.end(), {{tr("Start")},
                                                   {tr("Planned end")},
                                                   {tr("Likely end")},
                                                   {tr("Safe end")},
                                                   {tr("Finish by")},
                                                   {tr("Slack")},
                                                   {tr("Notes"), Qt::AlignLeft, 1}});
        const auto day = [this](std::optional<Ticks> end) { return end ? dayText(m_project, *end) : QString(); };
        // Both lists are in the order of the plan.
        auto row = m_rows.back().begin();
        for (const Assignment* planned : landmarksOf(m_index, m_tree, m_plan)) {
            row = std::ranges::find(row, m_rows.back().end(), planned, &PlannedRow::assignment);
            table.groups[0].rows.push_back(
                taskCells(*row) << (row->isParent ? day(row->span.start + (m_project.calendar ? 1 : 0)) : QString())
                                << day(planned->end) << day(planned->likelyEnd) << day(planned->safeEnd)
                                << day(row->task->finishBy) << slackText(m_project, *planned)
                                << lateCostText(m_project, *row->task, planned->end));
        }
        if (table.groups[0].rows.empty())
            return;
        m_pages.addHeading(tr("Epics and milestones"));
        addTable(m_pages, std::move(table));
        m_pages.addSpace(10);
    }

    /// Only where it tells more than the chart does.
    void addValueOverTime()
    {
        if (sprintEndsUpTo(m_project, m_summary.finish).size() > 1 || m_summary.doneTasks > 0)
            addBurnUp(m_pages, m_project, burnUp(m_project, m_index, m_tree, &m_plan));
    }

    void addTeam()
    {
        ReportTable table{{{m_project.calendar ? tr("Person") : tr("Device"), Qt::AlignLeft, 1},
                           {tr("Skills"), Qt::AlignLeft, 2},
                           {tr("Tasks"), Qt::AlignRight},
                           {tr("Value"), Qt::AlignRight},
                           {tr("Work"), Qt::AlignRight},
                           {tr("Busy"), Qt::AlignRight}},
                          {{}}};
        for (std::size_t i = 0; i < m_project.devices.size(); ++i) {
            std::vector<std::string> skills;
            skills.reserve(m_project.devices[i].skills.size());
            for (const auto& [skill, factor] : m_project.devices[i].skills)
                skills.push_back(skill);
            table.groups[0].rows.push_back({toQString(m_project.devices[i].label()),
                                            skills.empty() ? tr("any") : idList(skills),
                                            numberText(static_cast<double>(m_rows[i].size())), earnedText(m_rows[i]),
                                            loadText(m_summary.devices[i]), percentText(m_summary.devices[i].share())});
        }
        m_pages.addHeading(m_project.calendar ? tr("The team") : tr("The devices"), 160);
        addTable(m_pages, std::move(table));
    }

    void addLists()
    {
        if (m_summary.plannedTasks == 0)
            return;
        ReportTable table{taskColumns(3)};
        table.columns.insert(table.columns.end(), {{tr("Start")},
                                                   {tr("End")},
                                                   {tr("Sprint"), Qt::AlignRight},
                                                   {tr("Takes"), Qt::AlignRight},
                                                   {tr("Slack"), Qt::AlignRight},
                                                   {tr("Value"), Qt::AlignRight},
                                                   {tr("Notes"), Qt::AlignLeft, 2}});
        for (std::size_t i = 0; i < m_rows.size(); ++i) {
            const bool milestones = i == m_project.devices.size();
            if (milestones && m_rows[i].empty())
                continue;
            ReportTable::Group& group = table.groups.emplace_back();
            group.title = milestones ? milestonesHeading(m_rows[i]) : toQString(m_project.devices[i].label());
            if (!milestones)
                group.note =
                    tr("%n task(s), worth %1", nullptr, static_cast<int>(m_rows[i].size())).arg(earnedText(m_rows[i])) +
                    QStringLiteral(" · ") + tr("busy for %1").arg(loadText(m_summary.devices[i]));
            for (const PlannedRow& row : m_rows[i])
                group.rows.push_back(
                    taskCells(row) << startText(m_project, row) << endText(m_project, row.span.end)
                                   << (row.sprint > 0 ? numberText(row.sprint) : QString())
                                   << (milestones ? QString()
                                                  : marked(hoursText(m_project, row.worked), row.task->estimateAssumed))
                                   << slackText(m_project, *row.assignment) << valueCell(row, row.value)
                                   << notesOn(row));
        }
        m_pages.addHeading(m_project.calendar ? tr("Who does what") : tr("Each device's tasks"), 160);
        addTable(m_pages, std::move(table));
    }

    void addLeftOut()
    {
        if (m_leftOut.empty() && m_project.aim == Aim::Finish)
            return;
        m_pages.addHeading(tr("Left out, and why"), 120);
        if (m_leftOut.empty())
            return m_pages.addParagraph(tr("Nothing is left out."));
        ReportTable table{taskColumns(3)};
        table.columns.insert(
            table.columns.end(),
            {{tr("Value"), Qt::AlignRight}, {tr("Estimate"), Qt::AlignRight}, {tr("Why"), Qt::AlignLeft, 3}});
        for (const auto& [key, rows] : leftOutGroups())
            table.groups.push_back(leftOutGroup(rows, key.second));
        addTable(m_pages, std::move(table));
    }

private:
    static QString marked(const QString& figure, bool isAssumed) { return isAssumed ? figure + u'*' : figure; }
    static QString earnedText(const std::vector<PlannedRow>& rows)
    {
        const Value earned = earnedBy(rows);
        const bool isShared = std::ranges::any_of(rows, [](const PlannedRow& row) { return row.earned != row.value; });
        return isShared ? numberText(std::round(toPoints(earned) * 10) / 10) : valueText(earned);
    }

    static QString valueCell(const TaskRow& row, Value value)
    {
        return row.task->value == 0 && (row.story || row.isParent) ? QString()
                                                                   : marked(valueText(value), row.task->valueAssumed);
    }

    std::vector<KeyFigure> finishFigures() const
    {
        std::vector<KeyFigure> figures;
        for (const auto& [label, end] :
             {std::pair(tr("Planned end"), std::optional(m_summary.finish)),
              std::pair(tr("Likely end (%1)").arg(percentText(0.5)), m_plan.likelyFinish),
              std::pair(tr("Safe end (%1)").arg(percentText(commitmentChance)), m_plan.safeFinish)})
            if (end && m_summary.plannedTasks > 0)
                figures.push_back({label, dayText(m_project, *end), dueDistanceText(m_project, *end)});
        return figures;
    }

    std::vector<KeyFigure> valueFigures() const
    {
        const auto share = m_summary.openValue > 0 ? toPoints(m_summary.value) / toPoints(m_summary.openValue) : 0;
        std::vector<KeyFigure> figures;
        if (m_summary.doneTasks > 0)
            figures.push_back(
                {tr("Value done"), valueText(m_summary.doneValue), tr("%Ln task(s)", nullptr, m_summary.doneTasks)});
        figures.push_back({figures.empty() ? tr("Value planned") : tr("Value to go"), valueText(m_summary.value),
                           tr("%1 of the %2 on offer").arg(percentText(share), valueText(m_summary.openValue))});
        if (m_plan.expected && hasWork(m_plan))
            figures.push_back({tr("Likely of that"), roughValueText(*m_plan.expected), commitmentText()});
        return figures;
    }

    std::vector<KeyFigure> keyFigures() const
    {
        std::vector<KeyFigure> figures = m_project.aim == Aim::Finish ? finishFigures() : valueFigures();
        if (m_summary.lateTasks > 0)
            figures.push_back({tr("Tasks late"), numberText(m_summary.lateTasks),
                               m_summary.lateCost > 0 ? tr("At a cost of %1").arg(valueText(m_summary.lateCost))
                                                      : tr("By their own dates")});
        figures.push_back({tr("Tasks planned"),
                           tr("%1 of %2").arg(numberText(m_summary.plannedTasks), numberText(m_summary.openTasks)),
                           tr("%1 left out").arg(numberText(m_summary.openTasks - m_summary.plannedTasks))});
        figures.push_back({m_project.calendar ? tr("Team busy") : tr("Devices busy"),
                           percentText(m_summary.team.share()), loadText(m_summary.team)});
        if (m_plan.bound && hasWork(m_plan) && m_project.aim != Aim::Finish)
            figures.push_back(m_plan.optimal()
                                  ? KeyFigure{tr("Quality"), tr("Optimal"), tr("No plan is worth more")}
                                  : KeyFigure{tr("Best possible"), tr("at most %1").arg(valueText(*m_plan.bound)),
                                              qualityText(m_plan)});
        return figures;
    }

    QString commitmentText() const
    {
        Value committed = 0;
        for (const Assignment& row : m_plan.assignments)
            if (const int task = m_index.task(row.task); task >= 0 && isCommitment(m_project, row))
                committed += m_project.earnedBy(m_project.tasks[task], row.end);
        return tr("Commitment %1, stretch %2").arg(valueText(committed), valueText(m_plan.value - committed));
    }

    QString assumptionsText() const
    {
        int values = 0;
        int estimates = 0;
        for (int position = 0; position < std::ssize(m_project.tasks); ++position) {
            const Task& task = m_project.tasks[position];
            values += !m_tree.isDone(position) && task.valueAssumed && task.value > 0 ? 1 : 0;
            estimates += !m_tree.isDone(position) && task.estimateAssumed ? 1 : 0;
        }
        if (values + estimates == 0)
            return {};
        return tr("Figures marked * are not from the backlog, but assumed: %1 of the values and %2 of the estimates.")
            .arg(numberText(values), numberText(estimates));
    }

    /// By reason, and by the sentence where several rows share it, so that it is said once.
    std::map<std::pair<Reason, QString>, std::vector<const LeftOutRow*>> leftOutGroups() const
    {
        // A story stands for its parts, and they for a parent that only groups them.
        const auto isListed = [](const LeftOutRow& row) {
            return !row.followsStory && !(row.isParent && row.task->value == 0);
        };
        std::map<QString, int> sayings;
        std::map<Reason, int> reasons;
        for (const LeftOutRow& row : m_leftOut) {
            sayings[row.detail] += isListed(row) ? 1 : 0;
            reasons[row.cause] += isListed(row) ? 1 : 0;
        }
        std::map<std::pair<Reason, QString>, std::vector<const LeftOutRow*>> groups;
        for (const LeftOutRow& row : m_leftOut) {
            const bool isShared = sayings[row.detail] >= std::clamp(reasons[row.cause], 2, 3);
            if (isListed(row))
                groups[{row.cause, isShared ? row.detail : QString()}].push_back(&row);
        }
        return groups;
    }

    ReportTable::Group leftOutGroup(const std::vector<const LeftOutRow*>& rows, const QString& sharedSentence) const
    {
        ReportTable::Group group{rows.front()->reason, sharedSentence};
        for (const LeftOutRow* row : rows) {
            QString estimate;
            if (row->estimate)
                estimate = row->task->isMilestone() && !row->isParent
                               ? tr("milestone")
                               : marked(hoursText(m_project, toTicks(*row->estimate)), row->estimateAssumed);
            group.rows.push_back(taskCells(*row) << valueCell(*row, row->task->value) << estimate
                                                 << (row->detail == group.note ? QString() : row->detail));
        }
        return group;
    }

    QString periodText() const
    {
        if (m_project.aim == Aim::Finish && !m_project.calendar)
            return tr("Plan from %1 on, due at %2")
                .arg(startText(m_project, m_project.today), dueText(m_project, m_project.due));
        if (!m_project.calendar)
            return tr("Plan from %1 to the due date at %2")
                .arg(startText(m_project, m_project.today), dueText(m_project, m_project.due));
        const WorkingDays days(*m_project.calendar);
        if (m_project.aim == Aim::Finish)
            return tr("Plan from %1 on, due %2")
                .arg(dateWithYearText(days.startDate(m_project.today)), dateWithYearText(days.endDate(m_project.due)));
        return tr("Plan from %1 to %2")
            .arg(dateWithYearText(days.startDate(m_project.today < m_project.due ? m_project.today : 0)),
                 dateWithYearText(days.endDate(m_project.due)));
    }

    QString loadText(const Load& load) const
    {
        return tr("%1 of %2").arg(hoursText(m_project, load.busy), hoursText(m_project, load.capacity));
    }

    std::vector<ReportTable::Column> taskColumns(int nameStretch) const
    {
        if (!m_named)
            return {{tr("Task")}};
        return {{tr("Id")}, {tr("Task"), Qt::AlignLeft, nameStretch}};
    }

    QStringList taskCells(const TaskRow& row) const
    {
        return m_named ? QStringList{toQString(row.task->id), toQString(row.name())}
                       : QStringList{toQString(row.title)};
    }

    QString notesOn(const PlannedRow& row) const
    {
        const Task& task = *row.task;
        const Assignment& planned = *row.assignment;
        QStringList notes{lateCostText(m_project, task, planned.end)};
        if (isStretch(m_project, planned))
            notes << tr("Stretch: %1").arg(chanceText(m_project, *planned.chance, row.chanceDates));
        notes << likelyDatesText(m_project, planned);
        notes.removeAll(QString());
        for (const Badge badge : badgesOf(m_project, task, {}))
            notes << (badge == Badge::Started ? tr("%1 done").arg(percentText(task.progress))
                                              : badgeLabel(badge, m_project));
        if (!task.after.empty())
            notes << tr("After %1").arg(linksText(m_project, task, 5));
        return notes.join(QStringLiteral(" · "));
    }

    ReportPages& m_pages;
    const Project& m_project;
    const Plan& m_plan;
    ProjectIndex m_index;
    TaskTree m_tree;
    Summary m_summary;
    std::vector<std::vector<PlannedRow>> m_rows;
    std::vector<LeftOutRow> m_leftOut;
    bool m_named; ///< Whether any task has a name beside its id.
};

} // namespace

ReportPages reportPages(const std::shared_ptr<const Project>& project, const Plan& plan, const ReportOptions& options)
{
    ReportPages pages(options.page, reportTitle(*project));
    ReportWriter writer(pages, *project, plan);
    writer.addSummary();
    if (project->aim == Aim::Finish)
        writer.addLandmarks();
    const ChartOptions chart{.style = options.chart, .pagesAcross = options.pagesAcross};
    // Where the chart cannot give the whole overview on the first page, a table does.
    const ChartFit fit = chartFit(pages, project, plan, chart);
    const bool teamComesFirst =
        fit == ChartFit::OnItsOwnPage || (fit == ChartFit::Tiled && pages.roomLeft() < pages.height() / 2);
    if (teamComesFirst)
        writer.addTeam();
    addChart(pages, project, plan, chart);
    if (fit == ChartFit::Tiled && !teamComesFirst)
        writer.addTeam();
    writer.addValueOverTime();
    if (options.withLists)
        writer.addLists();
    if (options.withLeftOut)
        writer.addLeftOut();
    return pages;
}

Bytes reportPdf(const Project& project, const Plan& plan, const ReportOptions& options)
{
    return reportPages(std::make_shared<const Project>(project), plan, options).toPdf();
}

QString reportTitle(const Project& project)
{
    const QString name = printable(project.name).simplified();
    return name.isEmpty() ? QCoreApplication::translate("Report", "Plan") : name;
}

} // namespace timebox
