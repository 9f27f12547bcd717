#include "core/solve/place/timeline.h"

#include "core/solve/selfcheck.h"

namespace timebox {

Timeline::Timeline(const Problem& problem, const Schedule& schedule)
    : m_problem(problem), m_lanes(problem.deviceCount() + 1)
{
    for (const int task : problem.order())
        if (!problem[task].milestone)
            m_shortest = std::min(m_shortest, problem.options(task)[0].length);
    clear();
    for (const int task : schedule.inTimeOrder(problem))
        take(schedule[task]);
}

void Timeline::clear()
{
    for (Lane& lane : m_lanes) {
        lane.gaps.clear();
        lane.widest = -1;
        lane.free = m_problem.today();
    }
}

Slot Timeline::find(Option option, Time ready, Time latestStart, Time latestEnd) const
{
    const Lane& lane = m_lanes[option.device];
    const Time lastStart = std::min(latestStart, latestEnd - option.length);
    if (option.length <= lane.widest && ready + option.length <= lane.free) {
        for (auto gap = std::ranges::lower_bound(lane.gaps, ready + option.length, {}, &Gap::end);
             gap != lane.gaps.end(); ++gap) {
            const Time start = std::max(ready, gap->start);
            if (start > lastStart)
                return {};
            if (start + option.length > gap->end)
                continue;
            if (const Time end = m_problem.endOf(option.device, start, option.length); end <= gap->end)
                return end <= latestEnd ? Slot{option.device, start, end} : Slot{};
        }
    }
    const Time start = std::max(ready, lane.free);
    if (start > lastStart)
        return {};
    const Time end = m_problem.endOf(option.device, start, option.length);
    return end <= latestEnd ? Slot{option.device, start, end} : Slot{};
}

Slot Timeline::choose(int task, const Schedule& schedule, const Leeway& leeway, Time latestStart, Time latestEnd) const
{
    const TaskFacts& facts = m_problem[task];
    const auto options = m_problem.options(task);
    const bool isLinked = !facts.pinned || schedule.hasPredecessorsOf(m_problem, task);
    const auto readyOn = [&](Option option) {
        return std::max(leeway.from, isLinked ? schedule.readyAt(m_problem, task, option) : facts.release);
    };
    const Time soonest = readyOn(options[0]);
    if (options.size() == 1)
        return find(options[0], soonest, latestStart, latestEnd);

    Slot best;
    double least = std::numeric_limits<double>::infinity();
    const auto consider = [&](Option option) {
        const double surcharge = double{leeway.thrift} * option.length;
        const auto until = static_cast<Time>(std::min<double>(latestEnd, least - surcharge));
        const Slot slot = find(option, facts.finishLinked ? readyOn(option) : soonest, latestStart, until);
        const double cost = slot.end + surcharge;
        if (slot.planned() && (cost < least || (best.device != leeway.device && slot.device < best.device))) {
            best = slot;
            least = cost;
        }
    };
    if (leeway.device != nowhere)
        consider(m_problem.optionOn(task, leeway.device));
    if (best.planned() && !leeway.mayMove)
        return best;
    for (const Option option : options) {
        if (!facts.finishLinked &&
            (soonest + option.length > latestEnd || soonest + (1.0 + leeway.thrift) * option.length > least))
            break;
        if (option.device != leeway.device)
            consider(option);
    }
    return best;
}

void Timeline::take(Slot slot)
{
    if (slot.device == m_problem.milestoneDevice())
        return;
    if (SelfCheck::isOn())
        recount(slot);
    Lane& lane = m_lanes[slot.device];
    // A task of no length fits between two others, though not inside one.
    const auto isUseful = [&](Gap part) { return part.end - part.start >= m_shortest; };
    if (slot.start >= lane.free) {
        if (const Gap before{lane.free, slot.start}; isUseful(before)) {
            lane.gaps.push_back(before);
            lane.widest = std::max(lane.widest, before.end - before.start);
        }
        lane.free = slot.end;
        return;
    }
    const auto gap = std::ranges::lower_bound(lane.gaps, slot.end, {}, &Gap::end);
    const bool wasWidest = gap->end - gap->start >= lane.widest;
    const Gap before{gap->start, slot.start};
    gap->start = slot.end;
    const auto next = isUseful(*gap) ? gap : lane.gaps.erase(gap);
    if (isUseful(before))
        lane.gaps.insert(next, before);
    if (!wasWidest)
        return;
    lane.widest = -1;
    for (const Gap part : lane.gaps)
        lane.widest = std::max(lane.widest, part.end - part.start);
}

void Timeline::recount(Slot taken) const
{
    const Lane& lane = m_lanes[taken.device];
    bool isFree = taken.start >= lane.free;
    for (Time last = 0; const Gap gap : lane.gaps) {
        SelfCheck::expect(last <= gap.start && gap.end <= lane.free && gap.end - gap.start <= lane.widest,
                          "a device's gaps");
        isFree |= gap.start <= taken.start && taken.end <= gap.end;
        last = gap.end;
    }
    SelfCheck::expect(isFree, "a slot that is not free");
}

void Timeline::closeBefore(int device, Time time)
{
    if (device == m_problem.milestoneDevice())
        return;
    Lane& lane = m_lanes[device];
    lane.gaps.erase(lane.gaps.begin(), std::ranges::lower_bound(lane.gaps, time, {}, &Gap::end));
    Time& first = lane.gaps.empty() ? lane.free : lane.gaps[0].start;
    first = std::max(first, time);
}

} // namespace timebox
