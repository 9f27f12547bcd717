#include "core/model/calendarchange.h"

#include "core/model/calendar.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace timebox {

namespace {

class CalendarChange {
public:
    CalendarChange(const Calendar& from, const Calendar& to)
        : m_from(from), m_to(to), m_start(to.start), m_clockShift(dayBegin(from) - dayBegin(to))
    {
    }

    std::vector<MovedDate> apply(Project& project)
    {
        moveDue(project.due);
        if (project.today > 0)
            project.today = move(Kind::Today, {}, project.today, Edge::FirstDay).value_or(0);
        for (Task& task : project.tasks) {
            moveLimits(task);
            if (task.worked && task.worked->span != Span())
                if (const Span was = task.worked->span; !moveSpan(task.worked->span.start, task.worked->span.end))
                    m_moved.push_back({Kind::WorkRecord, task.id, was.end, task.worked->span.end});
        }
        if (project.plan)
            movePlan(*project.plan);
        for (Snapshot& snapshot : project.snapshots)
            if (!movePlan(snapshot.plan))
                m_moved.push_back({Kind::Snapshot, snapshot.name});
        return std::move(m_moved);
    }

private:
    using Kind = MovedDate::Kind;

    /// One time is both the end of a working day and the start of the next, so its date depends on what it is for.
    enum class Edge {
        Start,
        End,
        Pin,      ///< A start that stays on its date if only its time of day is gone.
        FirstDay, ///< A start that follows the beginning of its day.
        LastDay   ///< An end that follows the end of its day.
    };

    struct Converted {
        Ticks time = 0;
        bool isKept = true;
        bool isPast = false;
    };

    Converted convert(Ticks time, Edge edge) const
    {
        if (time < 0) // Validation names it.
            return {time};
        const bool isEnd = edge == Edge::End || edge == Edge::LastDay;
        const Date date = isEnd ? m_from.endDate(time) : m_from.startDate(time);
        if (date < m_start || !m_to.isWorking(date))
            return {m_to.startOf(date), false, date < m_start};
        const Ticks length = m_to.dayLength();
        const Ticks before = time - m_from.startOf(date);
        const Ticks wanted = before == 0 && (isEnd || edge == Edge::FirstDay)        ? 0
                             : before == m_from.dayLength() && edge == Edge::LastDay ? length
                                                                                     : before + m_clockShift;
        if (edge == Edge::Pin && wanted >= length)
            return {m_to.startOf(date) + std::max<Ticks>(0, length - ticksPerHour), false};
        const bool exists = isEnd ? before == 0 || (wanted > 0 && wanted <= length) : wanted >= 0 && wanted < length;
        return {m_to.startOf(date) + std::clamp<Ticks>(wanted, 0, length), exists};
    }

    std::optional<Ticks> move(Kind kind, const std::string& owner, Ticks time, Edge edge)
    {
        const Converted converted = convert(time, edge);
        const auto result = converted.isPast ? std::nullopt : std::optional(converted.time);
        if (!converted.isKept)
            m_moved.push_back({kind, owner, time, result});
        return result;
    }

    void moveDue(Ticks& due)
    {
        const Converted converted = convert(due, Edge::LastDay);
        const Ticks wanted = converted.isPast ? due * m_to.dayLength() / m_from.dayLength() : converted.time;
        const Ticks was = std::exchange(due, std::min(wanted, limits::due));
        if (!converted.isKept || due != wanted)
            m_moved.push_back({Kind::Due, {}, was, due});
    }

    void moveLimits(Task& task)
    {
        if (task.notBefore > 0)
            task.notBefore = move(Kind::NotBefore, task.id, task.notBefore, Edge::FirstDay).value_or(0);
        if (task.pinnedAt) {
            task.pinnedAt = move(Kind::PinnedAt, task.id, *task.pinnedAt, Edge::Pin);
            task.required = task.required || !task.pinnedAt;
        }
        if (task.finishBy) {
            task.finishBy = move(Kind::FinishBy, task.id, *task.finishBy, Edge::LastDay);
            if (!task.finishBy)
                task.lateCost.reset();
        }
    }

    /// Returns whether both ends were kept.
    bool moveSpan(Ticks& start, Ticks& end) const
    {
        const Converted last = convert(end, Edge::End);
        const Converted first = start == end ? last : convert(start, Edge::Start);
        start = std::min(first.time, last.time);
        end = last.time;
        return first.isKept && last.isKept;
    }

    /// Returns whether all its work kept its dates.
    bool movePlan(Plan& plan) const
    {
        const auto moveEnds = [this](auto&... ends) {
            ((ends = ends ? std::optional(convert(*ends, Edge::End).time) : std::nullopt), ...);
        };
        bool isKept = true;
        for (Assignment& row : plan.assignments) {
            const Ticks latestEnd = row.end + row.slack.value_or(0);
            isKept = moveSpan(row.start, row.end) && isKept;
            moveEnds(row.likelyEnd, row.safeEnd);
            if (row.slack)
                row.slack = convert(latestEnd, Edge::End).time - row.end;
        }
        std::ranges::sort(plan.assignments, std::less());
        for (LeftOut& entry : plan.leftOut)
            if (entry.earliestEnd > 0)
                entry.earliestEnd = convert(entry.earliestEnd, Edge::End).time;
        moveEnds(plan.finishBound, plan.likelyFinish, plan.safeFinish);
        return isKept;
    }

    WorkingDays m_from;
    WorkingDays m_to;
    Date m_start;
    Ticks m_clockShift; ///< How much further into the new day a time of day lies.
    std::vector<MovedDate> m_moved;
};

bool datesAlike(const Calendar& a, const Calendar& b)
{
    return dayBegin(a) == dayBegin(b) && std::tie(a.start, a.dayLength, a.workingDays, a.holidays, a.extraDays) ==
                                             std::tie(b.start, b.dayLength, b.workingDays, b.holidays, b.extraDays);
}

} // namespace

std::vector<MovedDate> changeCalendar(Project& project, std::optional<Calendar> calendar)
{
    const std::optional<Calendar> before = std::exchange(project.calendar, std::move(calendar));
    if (!before || !project.calendar || datesAlike(*before, *project.calendar))
        return {};
    return CalendarChange(*before, *project.calendar).apply(project);
}

} // namespace timebox
