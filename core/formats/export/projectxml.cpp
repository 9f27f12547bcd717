#include "core/formats/export/projectxml.h"

#include "core/formats/export/mspdiwriter.h"
#include "core/formats/export/planrows.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/duration.h"
#include "core/model/tasktree.h"

#include <ranges>

namespace timebox {

namespace {

/// A planned task, or one above planned tasks.
struct OutlineRow : PlannedRow {
    int level = 1;
    std::string outlineNumber;
    double work = 0; ///< Hours of effort that are left, those below it included.
    bool isPlanned = false;
    bool isSummary = false;
};

/// Each row is followed by those below it. Rows of one parent are in the order of their starts.
std::vector<OutlineRow> outlineRows(const Project& project, const Plan& plan)
{
    const TaskTree tree(project, ProjectIndex(project));
    const int top = static_cast<int>(project.tasks.size());
    const auto above = [&](int task) { return tree.parent(task) < 0 ? top : tree.parent(task); };
    std::vector<OutlineRow> rows(top + 1);
    std::vector<std::vector<int>> children(top + 1);
    for (const PlannedRow& planned : plannedRows(project, plan)) {
        const auto task = static_cast<int>(planned.task - project.tasks.data());
        for (int at = task; at != top && !rows[at].task; at = above(at)) {
            rows[at].task = &project.tasks[at];
            children[above(at)].push_back(at);
        }
        rows[task] = {planned};
        rows[task].isPlanned = true;
        // A summary spans the rows below it, and work on record is not among them.
        if (planned.isParent)
            std::tie(rows[task].span.start, rows[task].start) = std::tie(planned.span.end, planned.end);
        if (planned.device >= 0)
            rows[task].work =
                effort(*planned.task, project.devices[planned.device]).value_or(0) * (1 - planned.task->progress);
    }
    for (const int task : tree.outline() | std::views::reverse) {
        const OutlineRow& part = rows[task];
        OutlineRow& whole = rows[above(task)];
        if (!part.task)
            continue;
        whole.start = whole.start.isValid() ? std::min(whole.start, part.start) : part.start;
        whole.end = whole.end.isValid() ? std::max(whole.end, part.end) : part.end;
        const bool isFirst = !whole.isSummary && !whole.isPlanned;
        whole.span = isFirst
                         ? part.span
                         : Span{std::min(whole.span.start, part.span.start), std::max(whole.span.end, part.span.end)};
        whole.worked = whole.span.end - whole.span.start;
        whole.work += part.work;
        whole.isSummary = true;
    }

    std::vector<OutlineRow> outline;
    rows[top].level = 0;
    for (std::vector<int> pending{top}; !pending.empty();) {
        const int task = pending.back();
        pending.pop_back();
        for (std::size_t place = children[task].size(); place > 0; --place) {
            OutlineRow& child = rows[pending.emplace_back(children[task][place - 1])];
            child.level = rows[task].level + 1;
            constexpr std::size_t longestNumber = 250;
            child.outlineNumber =
                (task == top ? "" : rows[task].outlineNumber.substr(0, longestNumber) + '.') + std::to_string(place);
        }
        if (task != top)
            outline.push_back(std::move(rows[task]));
    }
    return outline;
}

std::string mspdiSkills(const Device& device)
{
    QStringList entries;
    for (const auto& [skill, factor] : device.skills)
        entries += toQString(skill).replace(u'%', "%25").replace(u';', "%3B").replace(u'=', "%3D") +
                   (factor == 1 ? QString() : u'=' + toQString(plainNumber(factor)));
    return entries.join("; ").toStdString();
}

class ProjectXmlWriter : private MspdiWriter {
public:
    ProjectXmlWriter(const Project& project, const Plan& plan)
        : m_project(project), m_calendar(*project.calendar), m_rows(outlineRows(project, plan))
    {
        for (int i = 0; i < std::ssize(m_rows); ++i)
            m_taskNumbers.emplace(m_rows[i].task->id, i + 1);
    }

    QByteArray write()
    {
        writeSettings();
        calendars(m_project);
        each("Tasks", std::ssize(m_rows), &ProjectXmlWriter::writeTask);
        each("Resources", std::ssize(m_project.devices), &ProjectXmlWriter::writeResource);
        each("Assignments", std::ssize(m_rows), &ProjectXmlWriter::writeAssignment);
        return finish();
    }

private:
    static constexpr int shownInHours = 5;
    static constexpr int shownInDays = 7;

    void each(const char* name, std::ptrdiff_t count, void (ProjectXmlWriter::*item)(int))
    {
        element(name, [&] {
            for (int i = 0; i < count; ++i)
                (this->*item)(i);
        });
    }

    void writeSettings()
    {
        const double minutesPerDay = std::round(toHours(m_calendar.dayLength) * 60);
        const QString currency = QLocale().currencySymbol(QLocale::CurrencyIsoCode);
        number("SaveVersion", 14);
        text("Name", m_project.name);
        text("Title", m_project.name);
        number("ScheduleFromStart", 1);
        moment("StartDate", startClock(m_calendar, 0));
        Ticks end = m_project.due;
        for (const OutlineRow& row : m_rows)
            end = std::max(end, row.span.end);
        moment("FinishDate", endClock(m_calendar, end));
        text("CurrencyCode", currency.isEmpty() ? "USD" : currency.toStdString()); // The schema requires one.
        number("CalendarUID", teamCalendar);
        timeOfDay("DefaultStartTime", m_calendar, 0);
        timeOfDay("DefaultFinishTime", m_calendar, m_calendar.dayLength);
        number("MinutesPerDay", minutesPerDay);
        number("MinutesPerWeek", minutesPerDay * static_cast<double>(m_calendar.workingDays.count()));
        number("DaysPerMonth", 20);
        element("ExtendedAttributes", [this] {
            for (const mspdi::Field& declared : mspdi::fields)
                element("ExtendedAttribute", [&] {
                    number("FieldID", declared.id);
                    text("FieldName", declared.name);
                    text("Alias", declared.alias);
                });
        });
    }

    void writeTask(int index)
    {
        const OutlineRow& row = m_rows[index];
        element("Task", [&] {
            number("UID", index + 1);
            number("ID", index + 1);
            text("Name", row.task->label());
            number("Active", 1);
            number("Manual", 0);
            number("Type", row.isSummary ? 1 : 0);
            number("IsNull", 0);
            text("OutlineNumber", row.outlineNumber);
            number("OutlineLevel", row.level);
            number("Priority", 500);
            moment("Start", row.start);
            moment("Finish", row.end);
            hours("Duration", toHours(row.worked));
            number("DurationFormat", shownInHours);
            hours("Work", row.work);
            number("Milestone", row.device < 0 && !row.isSummary ? 1 : 0);
            number("Summary", row.isSummary ? 1 : 0);
            number("PercentComplete", 0);
            hours("RemainingDuration", toHours(row.worked));
            hours("RemainingWork", row.work);
            writeLimits(row);
            writeLinks(*row.task);
            writeFields(row);
        });
    }

    /// A task that is free to move is held at its planned start, since the reader schedules anew.
    bool isHeld(const OutlineRow& row) const { return !row.isSummary && !m_project.livePinOf(*row.task); }

    void writeLimits(const OutlineRow& row)
    {
        using enum mspdi::Constraint;
        const Task& task = *row.task;
        const bool isFree = row.isSummary && task.notBefore == 0;
        const mspdi::Constraint type = isFree                         ? AsSoonAsPossible
                                       : row.isSummary || isHeld(row) ? StartNoEarlierThan
                                                                      : MustStartOn;
        number("ConstraintType", static_cast<int>(type));
        number("CalendarUID", -1);
        if (!isFree)
            moment("ConstraintDate", row.isSummary ? startClock(m_calendar, task.notBefore) : row.start);
        if (task.finishBy)
            moment("Deadline", endClock(m_calendar, *task.finishBy));
    }

    void writeLinks(const Task& task)
    {
        std::map<int, LinkTerms> predecessors;
        for (const std::string& id : task.after)
            if (const auto found = m_taskNumbers.find(id); found != m_taskNumbers.end())
                predecessors.emplace(found->second, task.termsAfter(id));
        for (const auto& link : predecessors)
            element("PredecessorLink", [&] {
                const LinkTerms terms = link.second;
                number("PredecessorUID", link.first);
                number("Type",
                       static_cast<double>(std::ranges::find(mspdi::linkTypes, terms.type) - mspdi::linkTypes.begin()));
                number("CrossProject", 0);
                text("LinkLag", std::to_string(std::llround(toHours(terms.lag) * mspdi::lagsPerHour)));
                number("LagFormat", terms.lag % m_calendar.dayLength == 0 ? shownInDays : shownInHours);
            });
    }

    void writeFields(const OutlineRow& row)
    {
        const Task& task = *row.task;
        field(mspdi::taskId, task.id);
        field(mspdi::value, plainNumber(toPoints(row.isPlanned ? task.value : Value())));
        if (task.lateCost)
            field(mspdi::lateCost, plainNumber(toPoints(*task.lateCost)));
        // Hours of their own can let someone do a task without its skill, and do not come back.
        const Task byEstimate{.estimate = 1, .skill = task.skill};
        if (row.device < 0 || effort(byEstimate, m_project.devices[row.device]))
            field(mspdi::skill, task.skill);
        field(mspdi::feature, task.feature);
        field(mspdi::required,
              row.isPlanned && (task.required || (task.pinnedAt && (row.isSummary || !m_project.livePinOf(task))))
                  ? "1"
                  : "");
        field(mspdi::underWay, task.underWay ? "1" : "");
        if (task.notBefore > 0 && !row.isSummary)
            field(mspdi::notBefore, startClock(m_calendar, task.notBefore));
        if (isHeld(row))
            field(mspdi::plannedStart, row.start);
        // Hours that are stated for each person are known here for this one alone.
        if (row.device >= 0 && task.onlyDevice().empty() && task.durations.empty())
            field(mspdi::plannedFor, m_project.devices[row.device].id);
    }

    void writeResource(int index)
    {
        const Device& device = m_project.devices[index];
        element("Resource", [&] {
            number("UID", index + 1);
            number("ID", index + 1);
            text("Name", device.label());
            number("Type", 1);
            number("IsNull", 0);
            if (!device.account.empty())
                text(device.account.find('@') == std::string::npos ? "NTAccount" : "EmailAddress", device.account);
            number("MaxUnits", device.availability);
            number("CalendarUID", calendarOf(index));
            field(mspdi::personId, device.id);
            field(mspdi::skills, mspdiSkills(device));
        });
    }

    void writeAssignment(int index)
    {
        const OutlineRow& row = m_rows[index];
        if (row.device >= 0)
            element("Assignment", [&] {
                number("UID", index + 1);
                number("TaskUID", index + 1);
                number("ResourceUID", row.device + 1);
                moment("Finish", row.end);
                hours("RemainingWork", row.work);
                moment("Start", row.start);
                number("Units", m_project.devices[row.device].availability);
                hours("Work", row.work);
            });
    }

    const Project& m_project;
    const Calendar& m_calendar;
    std::vector<OutlineRow> m_rows;
    std::unordered_map<std::string_view, int> m_taskNumbers;
};

} // namespace

QByteArray planProjectXml(const Project& project, const Plan& plan, Date assumedStart)
{
    if (project.calendar)
        return ProjectXmlWriter(project, plan).write();
    Project dated = project;
    dated.calendar = Calendar{.start = assumedStart};
    for (Device& device : dated.devices) { // They did not count when the plan was made.
        device.daysOff.clear();
        device.weekdaysOff.reset();
        device.busy.clear();
    }
    return ProjectXmlWriter(dated, plan).write();
}

} // namespace timebox
