#include "core/solve/search/shopgraph.h"

#include "core/solve/place/dispatch.h"
#include "core/solve/selfcheck.h"

#include <ranges>

namespace timebox {

ShopGraph::ShopGraph(const Problem& problem, std::span<const Time> limits)
    : m_problem(problem), m_limits(limits), m_hasPins(problem.hasPins()), m_forward(none()), m_backward(none()),
      m_places(none()), m_starts(none()), m_ends(none() + 1), m_latestStarts(none() + 1, never),
      m_latestEnds(none(), never), m_lanes(problem.deviceCount() + 1), m_isCarried(none() + 1)
{
}

void ShopGraph::adopt(const Schedule& schedule)
{
    m_order = schedule.inLinkOrder(m_problem);
    for (auto& lane : m_lanes)
        lane.clear();
    m_sinks.clear();
    const auto simply = [&](std::span<const int> linked, bool arePlain) {
        return linked.empty() ? none() : linked.size() == 1 && arePlain ? linked[0] : -1;
    };
    for (int rank = 0; const int task : m_order) {
        const TaskFacts& facts = m_problem[task];
        const Option own = m_problem.optionOn(task, schedule[task].device);
        const auto successors = m_problem.successors(task);
        m_places[task] = {own.device, 0, rank++};
        m_forward[task] = {none(), simply(m_problem.predecessors(task), facts.plainIn), own.length, facts.release};
        m_backward[task] = {none(), simply(successors, facts.plainOut), own.length,
                            std::min(m_limits[task], m_problem.latestEnd(task, own))};
        if (!facts.milestone)
            m_lanes[own.device].push_back(task);
        const auto isStricter = [&](int next) { return schedule[next].planned() && m_limits[next] <= m_limits[task]; };
        if (facts.pinned || !facts.plainOut || std::ranges::none_of(successors, isStricter))
            m_sinks.push_back(task);
    }
    for (int device = 0; device < m_problem.deviceCount(); ++device)
        relink(device, 0);
    timeForward(0);
    timeBackward(size() - 1);
}

void ShopGraph::setFinish(Time finish)
{
    m_finish = finish;
    timeBackward(size() - 1);
}

Time ShopGraph::readyByAll(int task) const
{
    return readyTime(m_problem, task, option(task), [&](int before) { return slot(before); });
}

Time ShopGraph::dueByAll(int task) const
{
    return dueTime(m_problem, task, option(task),
                   [&](int next) { return Slot{m_places[next].device, m_latestStarts[next], m_latestEnds[next]}; });
}

void ShopGraph::timeForward(int fromRank)
{
    const auto timeAll = [&](const auto& endOf) {
        for (const int task : std::span(m_order).subspan(fromRank)) {
            const Time start = m_starts[task] = std::max(ready(task), m_ends[previous(task)]);
            m_ends[task] = std::min(never, endOf(task, start));
        }
    };
    if (m_problem.hasPauses())
        timeAll([&](int task, Time start) {
            return m_problem.endOf(m_places[task].device, start, m_forward[task].length);
        });
    else
        timeAll([&](int task, Time start) { return start + m_forward[task].length; });
}

void ShopGraph::timeBackward(int fromRank)
{
    const auto timeAll = [&](const auto& startOf) {
        for (const int task : std::views::reverse(std::span(m_order).first(fromRank + 1))) {
            const Time end = m_latestEnds[task] = std::min(dueBy(task), m_latestStarts[next(task)]);
            m_latestStarts[task] = std::max(-never, startOf(task, end));
        }
    };
    if (m_problem.hasPauses())
        timeAll(
            [&](int task, Time end) { return m_problem.startOf(m_places[task].device, end, m_backward[task].length); });
    else
        timeAll([&](int task, Time end) { return end - m_backward[task].length; });
    m_lateness = -never;
    for (const int task : m_sinks)
        m_lateness = std::max(m_lateness, latenessOf(task));
}

void ShopGraph::relink(int device, int from)
{
    const std::vector<int>& lane = m_lanes[device];
    for (int i = std::max(0, from - 1); i < std::ssize(lane); ++i) {
        m_places[lane[i]].position = i;
        m_forward[lane[i]].onDevice = i > 0 ? lane[i - 1] : none();
        m_backward[lane[i]].onDevice = i + 1 < std::ssize(lane) ? lane[i + 1] : none();
    }
}

void ShopGraph::relocate(int task, Option option, int position)
{
    const Place old = m_places[task];
    m_lanes[old.device].erase(m_lanes[old.device].begin() + old.position);
    m_lanes[option.device].insert(m_lanes[option.device].begin() + position, task);
    if (option.device == old.device)
        return relink(old.device, std::min(old.position, position));
    m_places[task].device = option.device;
    m_forward[task].length = m_backward[task].length = option.length;
    m_backward[task].limit = std::min(m_limits[task], m_problem.latestEnd(task, option));
    relink(old.device, old.position);
    relink(option.device, position);
}

/// Mends the order by carrying the task just past the one at this rank, together with all between them that must stay
/// on its far side. False if that one is among them.
bool ShopGraph::carryPast(int task, int rank)
{
    const int from = m_places[task].rank;
    const int step = rank > from ? 1 : -1;
    const std::vector<Arcs>& towardsIt = step > 0 ? m_forward : m_backward;
    const auto isCarried = [&](int other) { return m_isCarried[other] != 0; };
    m_carried.assign(1, task);
    m_isCarried[task] = true;
    for (int i = from; i != rank;) {
        const int other = m_order[i += step];
        const Arcs& arcs = towardsIt[other];
        if (isCarried(arcs.onDevice) || (arcs.linked >= 0 ? isCarried(arcs.linked)
                                                          : std::ranges::any_of(step > 0 ? m_problem.predecessors(other)
                                                                                         : m_problem.successors(other),
                                                                                isCarried))) {
            m_isCarried[other] = true;
            m_carried.push_back(other);
        }
    }
    const bool isCircle = isCarried(m_order[rank]);
    if (!isCircle) {
        int free = from;
        const auto put = [&](int other) { m_order[m_places[other].rank = std::exchange(free, free + step)] = other; };
        for (int i = from; i != rank;)
            if (const int other = m_order[i += step]; !isCarried(other))
                put(other);
        std::ranges::for_each(m_carried, put);
    }
    for (const int other : m_carried)
        m_isCarried[other] = false;
    return !isCircle;
}

bool ShopGraph::move(int task, Option option, int position)
{
    const Place old = m_places[task];
    const Option oldOption = this->option(task);
    relocate(task, option, position);
    int rank = old.rank;
    if (previous(task) != none() && m_places[previous(task)].rank > rank)
        rank = m_places[previous(task)].rank;
    else if (next(task) != none() && m_places[next(task)].rank < rank)
        rank = m_places[next(task)].rank;
    if (rank != old.rank && !carryPast(task, rank)) {
        relocate(task, oldOption, old.position);
        return false;
    }
    timeForward(std::min(rank, old.rank));
    timeBackward(std::max(rank, old.rank));
    return true;
}

Schedule ShopGraph::schedule() const
{
    Schedule result(m_problem);
    for (const int task : m_order)
        result.set(m_problem, task, slot(task));
    return result;
}

void ShopGraph::recount() const
{
    std::vector<int> devices(m_problem.taskCount(), nowhere);
    std::vector<std::vector<int>> lanes(m_lanes.size());
    Time lateness = -never;
    for (int rank = 0; const int task : m_order) {
        SelfCheck::expect(m_places[task].rank == rank++, "a task's rank in the graph");
        devices[task] = m_places[task].device;
        lateness = std::max(lateness, latenessOf(task));
        SelfCheck::expect(m_latestEnds[task] == std::min(dueBy(task), m_latestStarts[next(task)]), "a latest end");
        if (m_problem[task].milestone)
            continue;
        SelfCheck::expect(position(task) == std::ssize(lanes[devices[task]]), "a task's place in its lane");
        lanes[devices[task]].push_back(task);
    }
    SelfCheck::expect(lanes == m_lanes, "the lanes");
    SelfCheck::expect(timeAllInOrder(m_problem, devices, m_order).byTask == schedule().byTask, "the lanes' times");
    SelfCheck::expect(lateness == m_lateness, "the lateness of the lanes");
}

} // namespace timebox
