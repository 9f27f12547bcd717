// The free time of each device, and where a task fits into it. Every rule of placement is written here: all plans that
// are built task by task, those of the general search too, come from this.
#pragma once

#include "core/solve/schedule.h"

namespace timebox {

/// What may be chosen for a task.
struct Leeway {
    int device = nowhere; ///< It goes there if it can, or with `mayMove`, if no other device is better.
    bool mayMove = true;
    float thrift = 0; ///< What a tick of work costs in that choice, in ticks of a later end.
    Time from = 0;    ///< It starts no earlier, whatever its links allow.
};

class Timeline {
public:
    /// With the time of the schedule's tasks taken.
    Timeline(const Problem& problem, const Schedule& schedule);
    /// Frees all time.
    void clear();

    /// The first place for the task on this option from `ready` on; not planned if it has none within its window.
    Slot find(int task, Option option, Time ready) const
    {
        return find(option, ready, m_problem[task].latestStart, m_problem[task].deadline);
    }
    /// The same over all its options, from when the schedule has it ready: where it ends earliest, and on the first
    /// device on a tie. A pinned task may be placed before its predecessors are.
    Slot findEarliest(int task, const Schedule& schedule, const Leeway& leeway = {}) const
    {
        return choose(task, schedule, leeway, m_problem[task].latestStart, m_problem[task].deadline);
    }
    /// The same, even if it then misses its window or its pin.
    Slot findLate(int task, const Schedule& schedule, const Leeway& leeway) const
    {
        return choose(task, schedule, leeway, never - 1, never - 1);
    }
    /// The slot must be free.
    void take(Slot slot);
    /// Gives up the device's free time before this.
    void closeBefore(int device, Time time);

private:
    struct Gap {
        Time start = 0;
        Time end = 0;
    };
    struct Lane {
        std::vector<Gap> gaps; ///< Between its tasks, without those too short for any task.
        Time widest = -1;      ///< No gap is wider.
        Time free = 0;         ///< After its last task.
    };

    Slot find(Option option, Time ready, Time latestStart, Time latestEnd) const;
    Slot choose(int task, const Schedule& schedule, const Leeway& leeway, Time latestStart, Time latestEnd) const;
    void recount(Slot taken) const;

    const Problem& m_problem;
    std::vector<Lane> m_lanes;
    Time m_shortest = never;
};

} // namespace timebox
