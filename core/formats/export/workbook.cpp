#include "core/formats/export/workbook.h"

#include "core/formats/export/planrows.h"
#include "core/formats/outlook.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/summary.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <clocale>
#include <variant>

namespace timebox {

namespace {

struct ShareCell {
    double share = 0;
};

using WorkbookCell = std::variant<std::string, double, ShareCell, QDateTime>;
using WorkbookRow = std::vector<WorkbookCell>;

struct WorkbookSheet {
    QString name;
    QStringList headers;
    std::vector<WorkbookRow> rows;
};

class PlanSheets {
    Q_DECLARE_TR_FUNCTIONS(PlanSheets)

public:
    PlanSheets(const Project& project, const Plan& plan) : m_project(project), m_plan(plan) {}

    WorkbookSheet planned() const
    {
        WorkbookSheet sheet{tr("Plan"),
                            {tr("Id"), tr("Task"), deviceHeader(), tr("Start"), tr("End"), tr("Hours"), tr("Value"),
                             tr("Skill"), tr("Feature"), tr("After"), tr("Sprint"), tr("Chance"), tr("Promise"),
                             tr("Chance by"), tr("Likely end"), tr("Safe end"), tr("Hours late"), tr("Value lost")}};
        const bool hasSlack = m_project.aim == Aim::Finish;
        if (hasSlack)
            sheet.headers << tr("Slack") << tr("Critical");
        for (const PlannedRow& row : plannedRows(m_project, m_plan)) {
            const Task& task = *row.task;
            const Assignment& planned = *row.assignment;
            const Ticks lateness = task.latenessAt(planned.end);
            sheet.rows.push_back(
                {task.id, row.title, row.device < 0 ? "" : m_project.devices[row.device].label(),
                 moment(row.start, row.span.start), moment(row.end, row.span.end), toHours(row.worked),
                 toPoints(row.value), task.skill, row.feature, linksText(m_project, task).toStdString(),
                 row.sprint > 0 ? WorkbookCell(static_cast<double>(row.sprint)) : WorkbookCell(),
                 planned.chance ? WorkbookCell(ShareCell{*planned.chance}) : WorkbookCell(),
                 promiseText(m_project, planned).toStdString(),
                 planned.chance ? endCell(row.chanceDates.own) : WorkbookCell(), endCell(planned.likelyEnd),
                 endCell(planned.safeEnd), lateness > 0 ? WorkbookCell(toHours(lateness)) : WorkbookCell(),
                 lateness > 0 ? WorkbookCell(toPoints(task.value - row.value)) : WorkbookCell()});
            if (hasSlack)
                sheet.rows.back().insert(sheet.rows.back().end(),
                                         {planned.slack ? WorkbookCell(toHours(*planned.slack)) : WorkbookCell(),
                                          planned.critical ? tr("yes").toStdString() : std::string()});
        }
        return sheet;
    }

    WorkbookSheet team() const
    {
        WorkbookSheet sheet{m_project.calendar ? tr("People") : tr("Devices"),
                            {deviceHeader(), tr("Tasks"), tr("Value"), tr("Hours planned"), tr("Hours available"),
                             tr("Load"), tr("Availability")}};
        const Summary summary = summarize(m_project, m_plan);
        const auto lists = rowsByDevice(m_project, m_plan);
        for (std::size_t i = 0; i < m_project.devices.size(); ++i) {
            const Load& load = summary.devices[i];
            sheet.rows.push_back({m_project.devices[i].label(), static_cast<double>(lists[i].size()),
                                  toPoints(earnedBy(lists[i])), toHours(load.busy), toHours(load.capacity),
                                  ShareCell{load.share()}, ShareCell{m_project.devices[i].availability}});
        }
        return sheet;
    }

    WorkbookSheet leftOut() const
    {
        WorkbookSheet sheet{tr("Left out"),
                            {tr("Id"), tr("Task"), tr("Value"), tr("Estimate"), tr("Reason"), tr("Why")}};
        for (const LeftOutRow& row : leftOutRows(m_project, m_plan))
            sheet.rows.push_back({row.task->id, row.title, toPoints(row.task->value),
                                  row.estimate ? WorkbookCell(*row.estimate) : WorkbookCell(), row.reason.toStdString(),
                                  row.detail.toStdString()});
        return sheet;
    }

    WorkbookSheet summary() const
    {
        const Summary figures = summarize(m_project, m_plan);
        const QString quality = m_plan.finishBound ? finishBoundText(m_project, m_plan) : qualityText(m_plan);
        return {
            tr("Summary"),
            {tr("Project"), tr("Due"), tr("Value"), tr("Value of all open tasks"), tr("Tasks planned"),
             tr("Open tasks"), tr("Load"), tr("Quality"), tr("Likely value"), tr("Value done"), tr("Finish"),
             tr("Likely end"), tr("Safe end")},
            {{m_project.name, endCell(m_project.due), toPoints(figures.value), toPoints(figures.openValue),
              static_cast<double>(figures.plannedTasks), static_cast<double>(figures.openTasks),
              ShareCell{figures.team.share()}, quality.toStdString(),
              m_plan.expected ? WorkbookCell(toPoints(*m_plan.expected)) : WorkbookCell(), toPoints(figures.doneValue),
              endCell(figures.finish), endCell(m_plan.likelyFinish), endCell(m_plan.safeFinish)}}};
    }

    static Diagnostic failure(const QString& cause)
    {
        return Diagnostic::error(tr("The workbook cannot be made: %1").arg(cause),
                                 tr("Check that the folder for temporary files has room."));
    }

private:
    QString deviceHeader() const { return m_project.calendar ? tr("Person") : tr("Device"); }

    static WorkbookCell moment(const QDateTime& clock, Ticks time)
    {
        return clock.isValid() ? WorkbookCell(toNearestMinute(clock)) : WorkbookCell(toHours(time));
    }

    WorkbookCell endCell(std::optional<Ticks> end) const
    {
        return end ? moment(m_project.calendar ? endClock(*m_project.calendar, *end) : QDateTime(), *end)
                   : WorkbookCell();
    }

    const Project& m_project;
    const Plan& m_plan;
};

class SheetWriter {
public:
    explicit SheetWriter(lxw_workbook* workbook)
        : m_workbook(workbook), m_header(workbook_add_format(workbook)), m_text(workbook_add_format(workbook)),
          m_share(workbook_add_format(workbook)), m_moment(workbook_add_format(workbook))
    {
        format_set_bold(m_header);
        format_set_bottom(m_header, LXW_BORDER_THIN);
        format_set_bg_color(m_header, 0xE8EDF2);
        format_set_num_format(m_text, "@"); // Stays text also after the user has edited the cell.
        format_set_num_format(m_share, "0%");
        format_set_num_format(m_moment, "ddd yyyy-mm-dd hh:mm");
    }

    void add(const WorkbookSheet& content)
    {
        m_sheet = workbook_add_worksheet(m_workbook, content.name.toUtf8().constData());
        if (!m_sheet)
            m_sheet = workbook_add_worksheet(m_workbook, nullptr);
        const auto columns = static_cast<lxw_col_t>(content.headers.size());
        for (m_column = 0; m_column < columns; ++m_column) {
            constexpr qsizetype filterButton = 3;
            constexpr qsizetype widest = 70;
            const QString& header = content.headers[m_column];
            worksheet_write_string(m_sheet, 0, m_column, header.toUtf8().constData(), m_header);
            m_width = header.size() + filterButton;
            for (m_row = 1; m_row <= content.rows.size(); ++m_row)
                std::visit([this](const auto& cell) { write(cell); }, content.rows[m_row - 1][m_column]);
            worksheet_set_column(m_sheet, m_column, m_column, static_cast<double>(std::min(m_width, widest) + 2),
                                 nullptr);
        }
        worksheet_freeze_panes(m_sheet, 1, 0);
        if (content.rows.size() > 1)
            worksheet_autofilter(m_sheet, 0, 0, static_cast<lxw_row_t>(content.rows.size()), columns - 1);
        worksheet_set_landscape(m_sheet);
        worksheet_fit_to_pages(m_sheet, 1, 0);
        worksheet_repeat_rows(m_sheet, 0, 0);
    }

private:
    void write(const std::string& cell)
    {
        // Excel reads _x0041_ as an escape, unless its underscore is escaped in turn.
        static const QRegularExpression escape("_(?=x[0-9A-Fa-f]{4}_)");
        constexpr qsizetype longestCell = 32'000;
        const QString text = printable(cell).replace(escape, "_x005F_").left(longestCell);
        if (!text.isEmpty())
            worksheet_write_string(m_sheet, m_row, m_column, text.toUtf8().constData(), m_text);
        m_width = std::max(m_width, text.size());
    }

    void write(double cell) { worksheet_write_number(m_sheet, m_row, m_column, cell, nullptr); }
    void write(ShareCell cell) { worksheet_write_number(m_sheet, m_row, m_column, cell.share, m_share); }

    void write(const QDateTime& cell)
    {
        const QDate date = cell.date();
        const QTime time = cell.time();
        lxw_datetime moment{date.year(), date.month(),  date.day(),
                            time.hour(), time.minute(), static_cast<double>(time.second())};
        worksheet_write_datetime(m_sheet, m_row, m_column, &moment, m_moment);
        m_width = std::max<qsizetype>(m_width, std::ssize("Wed 2027-01-06 09:00"));
    }

    lxw_workbook* m_workbook;
    lxw_format* m_header;
    lxw_format* m_text;
    lxw_format* m_share;
    lxw_format* m_moment;
    lxw_worksheet* m_sheet = nullptr;
    lxw_row_t m_row = 0;
    lxw_col_t m_column = 0;
    qsizetype m_width = 0;
};

} // namespace

Bytes planWorkbook(const Project& project, const Plan& plan)
{
    // The library prints numbers with printf, and Qt has set the C library to the user's locale, decimal comma and all.
    std::setlocale(LC_NUMERIC, "C");
    // This version of the library writes only to a file.
    const QTemporaryDir folder;
    const QString path = folder.filePath("plan.xlsx");
    lxw_workbook* workbook = folder.isValid() ? workbook_new(QFile::encodeName(path).constData()) : nullptr;
    if (!workbook)
        return {.error = PlanSheets::failure(folder.errorString())};

    const PlanSheets sheets(project, plan);
    SheetWriter writer(workbook);
    for (const auto sheet : {&PlanSheets::planned, &PlanSheets::team, &PlanSheets::leftOut, &PlanSheets::summary})
        writer.add((sheets.*sheet)());
    if (const lxw_error error = workbook_close(workbook); error != LXW_NO_ERROR)
        return {.error = PlanSheets::failure(QString::fromLatin1(lxw_strerror(error)))};
    return readFile(path);
}

} // namespace timebox
