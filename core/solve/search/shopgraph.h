// The disjunctive graph of a job shop: the links and each device's order of tasks, with every task's earliest end and
// latest start. Tasks may be late. A move times again only what lies behind and before it in a topological order.
#pragma once

#include "core/solve/schedule.h"

namespace timebox {

class ShopGraph {
public:
    /// `limits` has, by task, the time by which it should end.
    ShopGraph(const Problem& problem, std::span<const Time> limits);

    /// Takes the schedule's tasks, devices and orders.
    void adopt(const Schedule& schedule);
    /// No task should end after this, besides its own limit.
    void setFinish(Time finish);
    /// Puts the task at this position of the device's order without it. False, with nothing changed, if the tasks would
    /// then wait for each other in a circle.
    bool move(int task, Option option, int position);

    /// Stands for "no task" among the neighbours. It ends before all others, and starts after them.
    int none() const { return m_problem.taskCount(); }
    int size() const { return static_cast<int>(m_order.size()); }
    Option option(int task) const { return {m_places[task].device, m_forward[task].length}; }
    int position(int task) const { return m_places[task].position; }
    int previous(int task) const { return m_forward[task].onDevice; }
    int next(int task) const { return m_backward[task].onDevice; }
    const std::vector<int>& lane(int device) const { return m_lanes[device]; }

    Time start(int task) const { return m_starts[task]; }
    Time end(int task) const { return m_ends[task]; }
    Time latestStart(int task) const { return m_latestStarts[task]; }
    Slot slot(int task) const { return {m_places[task].device, m_starts[task], m_ends[task]}; }
    /// By its window and its predecessors.
    Time ready(int task) const
    {
        const Arcs& arcs = m_forward[task];
        return arcs.linked >= 0 ? std::max(arcs.limit, m_ends[arcs.linked]) : readyByAll(task);
    }
    /// Its latest end by its limit, the finish and its successors.
    Time dueBy(int task) const
    {
        const Arcs& arcs = m_backward[task];
        return std::min({arcs.limit, m_finish, arcs.linked >= 0 ? m_latestStarts[arcs.linked] : dueByAll(task)});
    }

    /// By how much the task misses its limit, its pin or the finish.
    Time latenessOf(int task) const
    {
        const Time late = m_ends[task] - std::min(m_backward[task].limit, m_finish);
        return m_hasPins && m_problem[task].pinned ? std::max(late, m_starts[task] - m_problem[task].latestStart)
                                                   : late;
    }
    /// The greatest of those.
    Time lateness() const { return m_lateness; }
    /// The tasks that may be the latest.
    const std::vector<int>& sinks() const { return m_sinks; }

    Schedule schedule() const;
    /// See SelfCheck.
    void recount() const;

private:
    /// What a task's time depends on, in one direction.
    struct Arcs {
        int onDevice = 0;
        int linked = 0; ///< Its only neighbour by a plain link, or none(), or -1 if it is not that simple.
        Time length = 0;
        Time limit = 0; ///< Its release, or its latest end.
    };
    struct Place {
        int device = nowhere;
        int position = 0;
        int rank = 0; ///< In m_order.
    };

    Time readyByAll(int task) const;
    Time dueByAll(int task) const;
    void relocate(int task, Option option, int position);
    void relink(int device, int from);
    bool carryPast(int task, int rank);
    void timeForward(int fromRank);
    void timeBackward(int fromRank);

    const Problem& m_problem;
    std::span<const Time> m_limits;
    bool m_hasPins;
    std::vector<Arcs> m_forward;
    std::vector<Arcs> m_backward;
    std::vector<Place> m_places;
    std::vector<Time> m_starts;
    std::vector<Time> m_ends;
    std::vector<Time> m_latestStarts;
    std::vector<Time> m_latestEnds;
    std::vector<std::vector<int>> m_lanes;
    std::vector<int> m_order; ///< Each task after its predecessors and the task before it on its device.
    std::vector<int> m_sinks;
    std::vector<char> m_isCarried;
    std::vector<int> m_carried;
    Time m_finish = never;
    Time m_lateness = 0;
};

} // namespace timebox
