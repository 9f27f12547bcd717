#include "core/formats/export/mspdiwriter.h"

#include "core/formats/export/planrows.h"
#include "core/formats/text.h"
#include "core/model/calendar.h"
#include "core/model/deviceclock.h"

#include <set>

namespace timebox {

namespace {

std::string mspdiMoment(const QDateTime& clock)
{
    return clock.toString("yyyy-MM-ddTHH:mm:ss").toStdString();
}

/// The stretches of each day in which the team, or one person, works. They count from the day's begin.
class WorkingHours {
public:
    explicit WorkingHours(const Calendar& calendar, const Device& person = {})
        : m_calendar(&calendar), m_weekdaysOff(person.weekdaysOff),
          m_daysOff(calendar.holidays.begin(), calendar.holidays.end()),
          m_extraDays(calendar.extraDays.begin(), calendar.extraDays.end())
    {
        m_daysOff.insert(person.daysOff.begin(), person.daysOff.end());
        for (const std::vector<Busy>* list : {&calendar.busy, &person.busy}) {
            for (const Busy& busy : *list) {
                if (busy.date && fallsOn(busy, *busy.date))
                    m_dated[*busy.date].push_back(withinDay(busy, calendar));
                for (std::size_t day = 0; day < m_weekly.size() && !busy.date; ++day)
                    if (busy.weekdays[day])
                        m_weekly[day].push_back(withinDay(busy, calendar));
            }
        }
    }

    std::vector<Span> on(int weekday) const
    {
        return m_calendar->workingDays[weekday] && !m_weekdaysOff[weekday] ? around(m_weekly[weekday])
                                                                           : std::vector<Span>();
    }

    std::vector<Span> on(Date date) const
    {
        const int weekday = weekdayOf(date);
        if (m_weekdaysOff[weekday] || m_daysOff.contains(date) ||
            !(m_calendar->workingDays[weekday] || m_extraDays.contains(date)))
            return {};
        std::vector<Span> pauses = m_weekly[weekday];
        if (const auto dated = m_dated.find(date); dated != m_dated.end())
            pauses.insert(pauses.end(), dated->second.begin(), dated->second.end());
        return around(pauses);
    }

    /// The dates that may differ from their weekday.
    std::set<Date> specialDays() const
    {
        std::set<Date> dates = m_daysOff;
        dates.insert(m_extraDays.begin(), m_extraDays.end());
        for (const auto& [date, pauses] : m_dated)
            dates.insert(date);
        return dates;
    }

private:
    std::vector<Span> around(std::vector<Span> pauses) const
    {
        std::erase_if(pauses, [](Span pause) { return pause.start == pause.end; });
        std::ranges::sort(pauses, {}, &Span::start);
        pauses.push_back({m_calendar->dayLength, m_calendar->dayLength});
        std::vector<Span> stretches;
        Ticks from = 0;
        for (const Span pause : pauses) {
            if (pause.start > from)
                stretches.push_back({from, pause.start});
            from = std::max(from, pause.end);
        }
        return stretches;
    }

    const Calendar* m_calendar;
    Weekdays m_weekdaysOff;
    std::set<Date> m_daysOff;
    std::set<Date> m_extraDays;
    std::array<std::vector<Span>, 7> m_weekly;
    std::map<Date, std::vector<Span>> m_dated;
};

/// A calendar lists only the days in which it differs from its base.
class MspdiDays {
public:
    MspdiDays(MspdiWriter& xml, const Calendar& calendar) : m_xml(xml), m_calendar(calendar) {}

    void write(const WorkingHours& own, const WorkingHours* base)
    {
        std::vector<int> dayTypes;
        for (int dayType = 1; dayType <= 7; ++dayType)
            if (const int weekday = mspdi::weekdayOfDayType(dayType); !base || own.on(weekday) != base->on(weekday))
                dayTypes.push_back(dayType);
        std::set<Date> dates = own.specialDays();
        std::erase_if(dates, [&](Date date) {
            const bool isInherited = base && base->on(date) != base->on(weekdayOf(date));
            return own.on(date) == (isInherited ? base->on(date) : own.on(weekdayOf(date)));
        });
        if (dayTypes.empty() && dates.empty())
            return;
        // An exception goes in twice, since older readers know only the first form and newer ones prefer the second.
        m_xml.element("WeekDays", [&] {
            for (const int dayType : dayTypes)
                writeWeekDay(dayType, own.on(mspdi::weekdayOfDayType(dayType)), {});
            for (const Date date : dates)
                writeWeekDay(0, own.on(date), date);
        });
        if (!dates.empty())
            m_xml.element("Exceptions", [&] {
                for (const Date date : dates)
                    writeException(date, own.on(date));
            });
    }

private:
    void writeWeekDay(int dayType, const std::vector<Span>& stretches, std::optional<Date> date)
    {
        m_xml.element("WeekDay", [&] {
            m_xml.number("DayType", dayType);
            m_xml.number("DayWorking", stretches.empty() ? 0 : 1);
            if (date)
                writePeriod(*date);
            writeTimes(stretches);
        });
    }

    void writeException(Date date, const std::vector<Span>& stretches)
    {
        m_xml.element("Exception", [&] {
            m_xml.number("EnteredByOccurrences", 0);
            writePeriod(date);
            m_xml.number("Occurrences", 1);
            m_xml.number("Type", 1);
            m_xml.number("DayWorking", stretches.empty() ? 0 : 1);
            writeTimes(stretches);
        });
    }

    void writePeriod(Date date)
    {
        m_xml.element("TimePeriod", [&] {
            m_xml.text("FromDate", isoDate(date) + "T00:00:00");
            m_xml.text("ToDate", isoDate(date) + "T23:59:00");
        });
    }

    void writeTimes(const std::vector<Span>& stretches)
    {
        if (!stretches.empty())
            m_xml.element("WorkingTimes", [&] {
                for (const Span stretch : stretches)
                    m_xml.element("WorkingTime", [&] {
                        m_xml.timeOfDay("FromTime", m_calendar, stretch.start);
                        m_xml.timeOfDay("ToTime", m_calendar, stretch.end);
                    });
            });
    }

    MspdiWriter& m_xml;
    const Calendar& m_calendar;
};

} // namespace

MspdiWriter::MspdiWriter() : m_xml(&m_bytes)
{
    m_xml.setAutoFormatting(true);
    m_xml.setAutoFormattingIndent(1);
    m_xml.writeStartDocument("1.0", true);
    m_xml.writeStartElement("Project");
    m_xml.writeDefaultNamespace("http://schemas.microsoft.com/project");
}

QByteArray MspdiWriter::finish()
{
    m_xml.writeEndDocument();
    return m_bytes;
}

void MspdiWriter::text(const char* name, std::string_view value)
{
    m_xml.writeTextElement(name, printable(value));
}

void MspdiWriter::number(const char* name, double value)
{
    text(name, plainNumber(value));
}

void MspdiWriter::moment(const char* name, const QDateTime& clock)
{
    text(name, mspdiMoment(clock));
}

void MspdiWriter::hours(const char* name, double value)
{
    // Down, so that work which just fits before its deadline still does when it is read back.
    const qint64 seconds = std::llround(std::floor(value * 3600 + 1e-3));
    m_xml.writeTextElement(name, QString("PT%1H%2M%3S").arg(seconds / 3600).arg(seconds / 60 % 60).arg(seconds % 60));
}

void MspdiWriter::timeOfDay(const char* name, const Calendar& calendar, Ticks intoTheDay)
{
    const auto seconds = static_cast<int>((dayBegin(calendar) + intoTheDay) * 3600 / ticksPerHour);
    m_xml.writeTextElement(name, QTime(0, 0).addSecs(seconds).toString(Qt::ISODate));
}

void MspdiWriter::field(mspdi::Field field, std::string_view value)
{
    if (!value.empty())
        element("ExtendedAttribute", [&] {
            number("FieldID", field.id);
            text("Value", value);
        });
}

void MspdiWriter::field(mspdi::Field field, const QDateTime& clock)
{
    this->field(field, mspdiMoment(clock));
}

void MspdiWriter::calendars(const Project& project)
{
    const WorkingHours team(*project.calendar);
    const auto write = [&](int id, std::string_view name, const WorkingHours& own, const WorkingHours* base) {
        element("Calendar", [&] {
            number("UID", id);
            text("Name", name);
            number("IsBaseCalendar", base ? 0 : 1);
            number("BaseCalendarUID", base ? teamCalendar : -1);
            MspdiDays(*this, *project.calendar).write(own, base);
        });
    };
    element("Calendars", [&] {
        write(teamCalendar, "Standard", team, nullptr);
        for (int device = 0; device < std::ssize(project.devices); ++device)
            write(calendarOf(device), project.devices[device].label(),
                  WorkingHours(*project.calendar, project.devices[device]), &team);
    });
}

} // namespace timebox
