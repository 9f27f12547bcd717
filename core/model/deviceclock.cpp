#include "core/model/deviceclock.h"

#include "core/model/calendar.h"

#include <algorithm>

namespace timebox {

Span withinDay(const Busy& busy, const Calendar& calendar)
{
    const auto offset = [&](int minutes) {
        return std::clamp(toTicks(minutes / 60.0) - dayBegin(calendar), Ticks{0},
                          std::max<Ticks>(calendar.dayLength, 0));
    };
    return {offset(busy.from), std::max(offset(busy.from), offset(busy.to))};
}

bool fallsOn(const Busy& busy, Date date)
{
    return busy.date.value_or(date) == date && busy.weekdays[weekdayOf(date)];
}

DeviceClock::DeviceClock(const Project& project, const Device& device, Ticks horizon)
{
    if (!project.calendar ||
        (device.daysOff.empty() && device.weekdaysOff.none() && device.busy.empty() && project.calendar->busy.empty()))
        return;
    const WorkingDays calendar(*project.calendar);
    const Ticks limit = std::min(std::max(project.due, horizon), 2 * limits::due);
    const Span wholeDay{0, calendar.dayLength()};
    std::vector<Span> pauses;
    const auto addOn = [&](Date date, Span part) {
        if (const Ticks start = calendar.startOf(date); calendar.isWorking(date) && start < limit)
            pauses.push_back({start + part.start, start + part.end});
    };
    std::vector<std::pair<Weekdays, Span>> weekly;
    if (device.weekdaysOff.any())
        weekly.emplace_back(device.weekdaysOff, wholeDay);
    for (const Date date : device.daysOff)
        addOn(date, wholeDay);
    for (const auto* list : {&project.calendar->busy, &device.busy}) {
        for (const Busy& busy : *list) {
            if (!busy.date)
                weekly.emplace_back(busy.weekdays, withinDay(busy, *project.calendar));
            else if (fallsOn(busy, *busy.date))
                addOn(*busy.date, withinDay(busy, *project.calendar));
        }
    }
    Ticks start = 0;
    for (Date date = project.calendar->start; !weekly.empty() && start < limit; date += std::chrono::days(1)) {
        if (!calendar.isWorking(date))
            continue;
        for (const auto& [weekdays, part] : weekly)
            if (weekdays[weekdayOf(date)])
                pauses.push_back({start + part.start, start + part.end});
        start += calendar.dayLength();
    }
    *this = DeviceClock(std::move(pauses));
}

DeviceClock::DeviceClock(std::vector<Span> pauses)
{
    if (!std::ranges::is_sorted(pauses, {}, &Span::start))
        std::ranges::sort(pauses, {}, &Span::start);
    for (const Span pause : pauses)
        addPause(pause);
}

void DeviceClock::addPause(Span pause)
{
    if (pause.start == pause.end)
        return;
    if (m_pauses.empty() || m_pauses.back().end < pause.start) {
        m_readings.push_back(m_pauses.empty() ? pause.start : m_readings.back() + pause.start - m_pauses.back().end);
        m_pauses.push_back(pause);
    }
    m_pauses.back().end = std::max(m_pauses.back().end, pause.end);
}

Ticks DeviceClock::readingWithPauses(Ticks time) const
{
    const auto begun = std::ranges::upper_bound(m_pauses, time, {}, &Span::start) - m_pauses.begin();
    return begun == 0 ? time : m_readings[begun - 1] + std::max<Ticks>(0, time - m_pauses[begun - 1].end);
}

Ticks DeviceClock::latestWithPauses(Ticks reading) const
{
    const auto passed = std::ranges::upper_bound(m_readings, reading) - m_readings.begin();
    return passed == 0 ? reading : m_pauses[passed - 1].end + reading - m_readings[passed - 1];
}

Span DeviceClock::trimmed(Span span) const
{
    return span.start < span.end ? Span{lastAt(reading(span.start)), firstAt(reading(span.end))} : span;
}

std::vector<Span> DeviceClock::stretches(Span span) const
{
    std::vector<Span> parts;
    auto pause = std::ranges::upper_bound(m_pauses, span.start, {}, &Span::end);
    for (; pause != m_pauses.end() && pause->start < span.end; ++pause) {
        if (span.start < pause->start)
            parts.push_back({span.start, pause->start});
        span.start = pause->end;
    }
    if (span.start < span.end)
        parts.push_back(span);
    return parts;
}

} // namespace timebox
