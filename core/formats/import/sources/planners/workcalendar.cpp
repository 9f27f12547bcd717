#include "core/formats/import/sources/planners/workcalendar.h"

#include "core/formats/text.h"

#include <set>

namespace timebox::importing {

namespace {

constexpr int minutesPerDay = 24 * 60;

int lengthOf(const Shifts& shifts)
{
    int minutes = 0;
    for (const Shift shift : shifts)
        minutes += shift.to - shift.from;
    return minutes;
}

Shifts without(const Shifts& shifts, const Shifts& taken)
{
    Shifts rest;
    for (Shift shift : shifts) {
        for (const Shift cut : taken) {
            if (cut.from > shift.from && shift.from < shift.to)
                rest.push_back({shift.from, std::min(cut.from, shift.to)});
            shift.from = std::max(shift.from, cut.to);
        }
        if (shift.from < shift.to)
            rest.push_back(shift);
    }
    return rest;
}

} // namespace

Shifts tidyShifts(Shifts shifts)
{
    std::ranges::sort(shifts);
    Shifts tidy;
    for (Shift shift : shifts) {
        shift.to = shift.to <= shift.from ? minutesPerDay : std::min(shift.to, minutesPerDay);
        if (shift.from < 0 || shift.from >= shift.to)
            continue;
        if (!tidy.empty() && shift.from <= tidy.back().to)
            tidy.back().to = std::max(tidy.back().to, shift.to);
        else
            tidy.push_back(shift);
    }
    return tidy;
}

const Shifts& WorkCalendar::on(Date date) const
{
    const auto found = exceptions.find(date);
    return found == exceptions.end() ? week[weekdayOf(date)] : found->second;
}

WorkCalendar usualWeek(const Shifts& day)
{
    return {.week = {day, day, day, day, day}};
}

std::optional<Moment> plannerMoment(QStringView text)
{
    const QString digits = text.left(19).toString().remove(u'-').remove(u':').leftJustified(15, u'0');
    const auto part = [&](int from, int length) { return QStringView(digits).sliced(from, length).toInt(); };
    const QDate date(part(0, 4), part(4, 2), part(6, 2));
    if (!date.isValid() || date.year() < 1900)
        return std::nullopt;
    const int seconds = 3600 * part(9, 2) + 60 * part(11, 2) + part(13, 2);
    return text.contains(u'T') ? momentOfDay(toDate(date), std::clamp(seconds, 0, 60 * minutesPerDay))
                               : Moment{toDate(date)};
}

Horizon::Horizon(std::optional<Moment> fileStart, std::optional<Moment> fileEnd, ImportContext& context)
    : m_context(context)
{
    using std::chrono::days;
    constexpr days year(366);
    const Date today = toDate(QDate::currentDate());
    const Date start = fileStart ? fileStart->date : today;
    const Date end = fileEnd ? fileEnd->date : start;
    m_first = context.options().start.value_or(std::max(start, today));
    m_last = m_first + std::clamp(end - std::min(start, m_first) + year, 3 * year, 50 * year);
    m_last = std::min(m_last, toDate(QDate(9999, 12, 31)));
    m_isAfterTheFile = fileEnd && end < m_first;
}

std::vector<Date> Horizon::days(Date from, Date to)
{
    constexpr std::int64_t mostDays = 10'000'000;
    std::vector<Date> within;
    for (Date day = std::max(from, m_first); day <= std::min(to, m_last); day += std::chrono::days(1))
        within.push_back(day);
    m_daysListed += std::ssize(within);
    if (m_daysListed > mostDays)
        m_context.refuse(ImportText::tr("The calendars have more exceptions than the limit of ten million days."));
    m_context.advance(1);
    return within;
}

TeamCalendar::TeamCalendar(WorkCalendar team, Date start, std::optional<Shift> usualDay) : m_team(std::move(team))
{
    if (std::ranges::all_of(m_team.week, &Shifts::empty))
        m_team.week = usualWeek({{9 * 60, 17 * 60}}).week;
    m_day = *std::ranges::max_element(m_team.week, {}, lengthOf);
    if (usualDay &&
        std::ranges::all_of(m_team.week, [&](const Shifts& day) { return without(day, {*usualDay}).empty(); }))
        m_day = {*usualDay};
    m_length = lengthOf(m_day);
    m_calendar.start = start;
    m_calendar.dayLength = toTicks(m_length / 60.0);

    std::array<Shifts, 7> weekly;
    for (std::size_t day = 0; day < weekly.size(); ++day) {
        m_calendar.workingDays[day] = !m_team.week[day].empty();
        weekly[day] = m_team.week[day].empty() ? Shifts() : gapsOf(m_team.week[day]);
    }
    for (const auto& [date, shifts] : m_team.exceptions) {
        const int weekday = weekdayOf(date);
        if (shifts.empty() == m_calendar.workingDays[weekday])
            (shifts.empty() ? m_calendar.holidays : m_calendar.extraDays).push_back(date);
        if (shifts.empty())
            continue;
        const Shifts gaps = gapsOf(shifts);
        addBusy(m_calendar.busy, without(gaps, weekly[weekday]), date, everyDay);
        m_losesTime = m_losesTime || lengthOf(shifts) > m_length || !without(weekly[weekday], gaps).empty();
    }
    addWeekly(m_calendar.busy, weekly);
    m_days.emplace(m_calendar);
}

bool TeamCalendar::fit(const WorkCalendar& own, Device& person) const
{
    bool fits = true;
    std::array<Shifts, 7> weekly;
    for (std::size_t day = 0; day < weekly.size(); ++day) {
        person.weekdaysOff[day] = own.week[day].empty() && m_calendar.workingDays[day];
        if (!own.week[day].empty())
            weekly[day] = without(gapsOf(own.week[day]), gapsOf(m_team.week[day]));
        fits = fits && lengthOf(own.week[day]) <= lengthOf(m_team.week[day]);
    }
    std::set<Date> dates;
    for (const WorkCalendar* calendar : {&own, &m_team})
        for (const auto& [date, shifts] : calendar->exceptions)
            dates.insert(date);
    for (const Date date : dates) {
        const Shifts& shifts = own.on(date);
        const Shifts& team = m_team.on(date);
        const int weekday = weekdayOf(date);
        fits = fits && lengthOf(shifts) <= lengthOf(team) && (shifts.empty() || !person.weekdaysOff[weekday]);
        if (team.empty() || person.weekdaysOff[weekday])
            continue;
        if (shifts.empty())
            person.daysOff.push_back(date);
        else
            addBusy(person.busy, without(without(gapsOf(shifts), gapsOf(team)), weekly[weekday]), date, everyDay);
    }
    addWeekly(person.busy, weekly);
    return fits;
}

Moment TeamCalendar::moment(Moment inFile, bool isEnd) const
{
    if (!inFile.minutes)
        return inFile;
    const int minutesIn = minutesInto(*inFile.minutes);
    Moment result = momentAt(inFile.date, minutesIn, isEnd);
    if (result.minutes && minutesInto(*inFile.minutes + (inFile.seconds < 0 ? -1 : 1)) != minutesIn)
        result.seconds = inFile.seconds;
    return result;
}

Moment TeamCalendar::moved(Moment inFile, double hours, bool isEnd) const
{
    if (inFile.date < m_calendar.start)
        return moment(inFile, isEnd);
    const Ticks from = planTimeOf(moment(inFile, false), m_calendar, *m_days, false);
    const Ticks time = std::clamp(from + toTicks(hours), Ticks{0}, limits::due);
    const auto minutes = static_cast<int>(std::lround(toHours(time % m_calendar.dayLength) * 60));
    return momentAt(m_days->startDate(time), minutes, isEnd);
}

int TeamCalendar::minutesInto(int minuteOfDay) const
{
    return lengthOf(without(m_day, {{minuteOfDay, minutesPerDay}}));
}

Moment TeamCalendar::momentAt(Date date, int minutesIn, bool isEnd) const
{
    if (minutesIn == 0)
        return {isEnd ? date - std::chrono::days(1) : date};
    if (minutesIn == m_length && isEnd)
        return {date};
    return {date, static_cast<int>(std::lround(toHours(dayBegin(m_calendar)) * 60)) + minutesIn};
}

/// The parts of the working day, in minutes from its begin, that these shifts leave out. Shifts at other hours than the
/// team's keep only their length.
Shifts TeamCalendar::gapsOf(const Shifts& day) const
{
    if (!without(day, m_day).empty())
        return without({{0, m_length}}, {{0, lengthOf(day)}});
    Shifts gaps = without(m_day, day);
    for (Shift& gap : gaps)
        gap = {minutesInto(gap.from), minutesInto(gap.to)};
    return tidyShifts(gaps);
}

void TeamCalendar::addBusy(std::vector<Busy>& list, const Shifts& gaps, std::optional<Date> date,
                           Weekdays weekdays) const
{
    const auto begin = static_cast<int>(std::lround(toHours(dayBegin(m_calendar)) * 60));
    for (const Shift gap : gaps)
        list.push_back({.name = ImportText::tr("No work").toStdString(),
                        .from = begin + gap.from,
                        .to = std::min(begin + gap.to, minutesPerDay),
                        .date = date,
                        .weekdays = weekdays});
}

void TeamCalendar::addWeekly(std::vector<Busy>& list, const std::array<Shifts, 7>& gaps) const
{
    std::map<Shift, Weekdays> weekdaysOf;
    for (std::size_t day = 0; day < gaps.size(); ++day)
        for (const Shift gap : gaps[day])
            weekdaysOf[gap].set(day);
    for (const auto& [gap, weekdays] : weekdaysOf)
        addBusy(list, {gap}, {},
                weekdays == m_calendar.workingDays && m_calendar.extraDays.empty() ? everyDay : weekdays);
}

} // namespace timebox::importing
