#include "core/formats/export/icalendar.h"

#include "core/formats/export/planrows.h"
#include "core/formats/outlook.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/deviceclock.h"

#include <QCoreApplication>
#include <QUuid>

#include <libical/ical.h>

#include <memory>

namespace timebox {

namespace {

class CalendarWriter {
    Q_DECLARE_TR_FUNCTIONS(CalendarWriter)

public:
    CalendarWriter(const Project& project, const std::string& device) : m_project(project), m_device(device) {}

    Bytes write(const Plan& plan)
    {
        if (!m_project.calendar)
            return {.error = Diagnostic::error(tr("The project has no calendar, so its plan has no dates."),
                                               tr("Give it a start date (on the command line, --start DATE)."))};
        const int only = ProjectIndex(m_project).device(m_device);
        if (!m_device.empty() && only < 0)
            return {.error = Diagnostic::error(tr("Nobody in the team has the id “%1”.").arg(toQString(m_device)))};

        addHeader(only < 0 ? m_project.name : m_project.name + " – " + m_project.devices[only].label());
        const auto lists = rowsByDevice(m_project, plan);
        for (int device = 0; device < std::ssize(m_project.devices) && m_events <= mostEvents; ++device)
            if (only < 0 || device == only)
                countWork(m_project.devices[device], lists[device]);
        if (m_events > mostEvents)
            return {.error = Diagnostic::error(
                        tr("The calendar would have more events than the limit of %1.").arg(numberText(mostEvents)),
                        tr("Export it for one person at a time."))};
        for (int device = 0; device < std::ssize(m_project.devices); ++device)
            if (only < 0 || device == only)
                addWork(m_project.devices[device], lists[device]);
        if (only < 0)
            for (const PlannedRow& row : lists.back())
                addMilestone(row);
        std::optional<Diagnostic> remark;
        if (m_events == 0) {
            addFreeTime();
            remark = Diagnostic::warning(only < 0 ? tr("Nothing is planned, so the calendar has no events.")
                                                  : tr("%1 has no work in this plan, so the calendar has no events.")
                                                        .arg(toQString(m_project.devices[only].label())));
        }

        const std::unique_ptr<char, decltype(&icalmemory_free_buffer)> text(
            icalcomponent_as_ical_string_r(m_calendar.get()), &icalmemory_free_buffer);
        return {.data = text.get(), .remark = remark};
    }

private:
    static constexpr int mostEvents = 200'000;
    static constexpr int mostLinks = 8;
    static constexpr qint64 startOf2020 = 1'577'836'800;

    static QByteArray utf8(const QString& text) { return printable(text.toStdString()).toUtf8(); }

    /// Floating, so that it reads the same in every time zone.
    static icaltimetype wallClock(const QDateTime& clock)
    {
        return icaltime_from_timet_with_zone(toNearestMinute(clock).toSecsSinceEpoch(), false, nullptr);
    }

    void addHeader(const std::string& name)
    {
        icalcomponent_add_property(m_calendar.get(), icalproperty_new_version("2.0"));
        icalcomponent_add_property(m_calendar.get(), icalproperty_new_prodid("-//Timebox//Timebox//EN"));
        if (!name.empty()) {
            icalproperty* title = icalproperty_new(ICAL_X_PROPERTY);
            icalproperty_set_x_name(title, "X-WR-CALNAME");
            icalproperty_set_value(title, icalvalue_new_x(printable(name).simplified().toUtf8().constData()));
            icalcomponent_add_property(m_calendar.get(), title);
        }
    }

    icalcomponent* addComponent(icalcomponent_kind kind, const std::string& key)
    {
        static const QUuid timeboxEvents("6f1d3c52-8a47-4b0e-9c35-2d7e51b9a604");
        const QUuid id = QUuid::createUuidV5(timeboxEvents, QByteArray::fromStdString(m_project.name + '\0' + key));
        icalcomponent* component = icalcomponent_new(kind);
        icalcomponent_add_component(m_calendar.get(), component);
        icalcomponent_set_uid(component, id.toByteArray(QUuid::WithoutBraces).constData());
        icalcomponent_set_dtstamp(component, m_now);
        return component;
    }

    /// RFC 5545 allows no calendar without a component. This one lists no busy time.
    void addFreeTime() { addComponent(ICAL_VFREEBUSY_COMPONENT, m_device); }

    /// The id does not depend on who or when, so that importing a newer plan moves an event and does not double it.
    icalcomponent* addEvent(const Task& task, std::size_t part, const QString& summary)
    {
        icalcomponent* event = addComponent(ICAL_VEVENT_COMPONENT, task.id + '\0' + std::to_string(part));
        icalcomponent_set_sequence(event, m_sequence);
        icalcomponent_set_summary(event, utf8(summary).constData());
        return event;
    }

    std::vector<Span> dailyStretches(const DeviceClock& clock, Span span) const
    {
        const Ticks day = m_project.calendar->dayLength;
        std::vector<Span> result;
        for (const Span& stretch : clock.stretches(span))
            for (Ticks start = stretch.start; start < stretch.end && result.size() <= mostEvents;
                 start = result.back().end)
                result.push_back({start, std::min(stretch.end, (start / day + 1) * day)});
        return result;
    }

    /// Under the aim Finish, work goes on past the due date.
    DeviceClock clockFor(const Device& device, const std::vector<PlannedRow>& rows) const
    {
        return {m_project, device, rows.empty() ? 0 : rows.back().span.end};
    }

    void countWork(const Device& device, const std::vector<PlannedRow>& rows)
    {
        const DeviceClock clock = clockFor(device, rows);
        for (const PlannedRow& row : rows)
            m_events += dailyStretches(clock, row.span).size();
    }

    void addWork(const Device& device, const std::vector<PlannedRow>& rows)
    {
        const DeviceClock clock = clockFor(device, rows);
        const QString person = toQString(device.label());
        for (const PlannedRow& row : rows) {
            const std::vector<Span> stretches = dailyStretches(clock, row.span);
            const QString name = toQString(row.title);
            for (std::size_t part = 0; part < stretches.size(); ++part) {
                icalcomponent* event =
                    addEvent(*row.task, part, m_device.empty() ? tr("%1 (%2)").arg(name, person) : name);
                const QDateTime start = startClock(*m_project.calendar, stretches[part].start);
                icalcomponent_set_dtstart(event, wallClock(start));
                icalcomponent_set_dtend(
                    event, wallClock(std::max(endClock(*m_project.calendar, stretches[part].end), start.addSecs(60))));
                const QString description =
                    tr("%1\n%2, part %3 of %4, %5 in all. Value %6.")
                        .arg(mention(*row.task), person, QString::number(part + 1), QString::number(stretches.size()),
                             hoursText(m_project, row.worked), valueText(row.value));
                icalcomponent_set_description(event, utf8(description + notesOn(row)).constData());
            }
        }
    }

    /// A line for each.
    QString notesOn(const PlannedRow& row) const
    {
        QString notes;
        if (row.sprint > 0)
            notes += '\n' + tr("Sprint %1").arg(row.sprint);
        for (const QString& line : outlookLines(m_project, *row.task, *row.assignment, row.chanceDates))
            notes += '\n' + line;
        if (!row.task->after.empty())
            notes += '\n' + tr("After %1").arg(linksText(m_project, *row.task, mostLinks));
        return notes;
    }

    void addMilestone(const PlannedRow& row)
    {
        ++m_events;
        const auto wholeDay = [](QDate date) {
            return icaltime_from_timet_with_zone(midnightOf(date).toSecsSinceEpoch(), true, nullptr);
        };
        const Date day = WorkingDays(*m_project.calendar).endDate(row.span.end);
        icalcomponent* event =
            addEvent(*row.task, 0, (row.isParent ? tr("Finished: %1") : tr("Milestone: %1")).arg(toQString(row.title)));
        icalcomponent_set_dtstart(event, wholeDay(toQDate(day)));
        icalcomponent_set_dtend(event, wholeDay(toQDate(day).addDays(1)));
        icalcomponent_set_description(event, utf8(mention(*row.task) + notesOn(row)).constData());
        icalcomponent_add_property(event, icalproperty_new_transp(ICAL_TRANSP_TRANSPARENT));
    }

    const Project& m_project;
    const std::string& m_device;
    std::unique_ptr<icalcomponent, decltype(&icalcomponent_free)> m_calendar{icalcomponent_new_vcalendar(),
                                                                             &icalcomponent_free};
    icaltimetype m_now = icaltime_current_time_with_zone(icaltimezone_get_utc_timezone());
    /// A calendar takes an event's revision with the highest number, so each export's is above those before it.
    int m_sequence = static_cast<int>(std::max<qint64>(0, QDateTime::currentSecsSinceEpoch() - startOf2020));
    std::size_t m_events = 0;
};

} // namespace

Bytes planCalendar(const Project& project, const Plan& plan, const std::string& device)
{
    return CalendarWriter(project, device).write(plan);
}

} // namespace timebox
