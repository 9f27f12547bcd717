#include "core/formats/export/markdown.h"

#include "core/formats/export/planrows.h"
#include "core/formats/outlook.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/summary.h"

#include <QCoreApplication>

namespace timebox {

namespace {

class MarkdownSummary {
    Q_DECLARE_TR_FUNCTIONS(MarkdownSummary)

public:
    MarkdownSummary(const Project& project, const Plan& plan) : m_project(project)
    {
        m_text = "# " + (project.name.empty() ? tr("Plan") : escaped(project.name)) + "\n\n";
        m_text += tr("Due %1").arg(dueText(project, project.due)) + " · " + summaryLine(project, plan) + '\n';

        const Summary summary = summarize(project, plan);
        const auto lists = rowsByDevice(project, plan);
        for (std::size_t i = 0; i < project.devices.size(); ++i)
            addList(
                tr("%1 (%2 busy)").arg(escaped(project.devices[i].label()), percentText(summary.devices[i].share())),
                lists[i]);
        if (!lists.back().empty())
            addList(milestonesHeading(lists.back()), lists.back());
        addLeftOut(leftOutRows(project, plan));
    }

    const QString& text() const { return m_text; }

private:
    static QString escaped(std::string_view text)
    {
        QString result;
        for (const QChar c : printable(text).simplified()) {
            if (QStringView(u"\\`*_[]<>|#&~$").contains(c))
                result += u'\\';
            result += c;
        }
        return result;
    }

    void addRow(const QStringList& cells) { m_text += "| " + cells.join(" | ") + " |\n"; }

    void addList(const QString& heading, const std::vector<PlannedRow>& rows)
    {
        m_text += "\n## " + heading + "\n\n";
        if (rows.empty()) {
            m_text += tr("Nothing is planned.") + '\n';
            return;
        }
        const bool hasSprints = rows.front().sprint > 0;
        const bool hasSlack = m_project.aim == Aim::Finish;
        const bool hasForecast = rows.front().assignment->chance.has_value();
        const auto lateness = [this](const PlannedRow& row) {
            return lateCostText(m_project, *row.task, row.assignment->end);
        };
        const bool hasLate = std::ranges::any_of(rows, [&](const PlannedRow& row) { return !lateness(row).isEmpty(); });
        const auto add = [&](QStringList cells, const QString& sprint, const QString& outlook, const QString& late) {
            if (hasSprints)
                cells << sprint;
            if (hasSlack || hasForecast)
                cells << outlook;
            if (hasLate)
                cells << late;
            addRow(cells);
        };
        add({tr("Id"), tr("Task"), tr("Start"), tr("End"), tr("Duration"), tr("Value")}, tr("Sprint"),
            hasSlack ? tr("Slack") : tr("Promise"), tr("Late"));
        add({"---", "---", "---", "---", "--:", "--:"}, "--:", "---", "---");
        for (const PlannedRow& row : rows)
            add({escaped(row.task->id), escaped(row.title), startText(m_project, row), endText(m_project, row.span.end),
                 row.isParent ? QString() : hoursText(m_project, row.worked), valueText(row.value)},
                numberText(row.sprint),
                hasSlack ? slackText(m_project, *row.assignment) : promiseText(m_project, *row.assignment),
                lateness(row));
    }

    void addLeftOut(const std::vector<LeftOutRow>& rows)
    {
        if (rows.empty())
            return;
        m_text += "\n## " + tr("Left out") + "\n\n";
        addRow({tr("Id"), tr("Task"), tr("Value"), tr("Why")});
        addRow({"---", "---", "--:", "---"});
        for (const LeftOutRow& row : rows)
            addRow({escaped(row.task->id), escaped(row.title), valueText(row.task->value),
                    escaped(row.detail.toStdString())});
    }

    const Project& m_project;
    QString m_text;
};

} // namespace

QString markdownSummary(const Project& project, const Plan& plan)
{
    return MarkdownSummary(project, plan).text();
}

} // namespace timebox
