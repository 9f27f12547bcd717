// When each task starts and ends in each of some plays. Tasks are timed one by one, and that is then kept or undone.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/lanes/kernel.h"
#include "core/solve/plays/factors.h"
#include "core/solve/schedule.h"

#include <memory>

namespace timebox {

/// A valid plan's tasks, each after those that it waits for wherever that can be.
struct PlayOrder {
    struct Entry {
        int task = 0;
        Option option;
        int previous = -1; ///< On its device.
    };

    PlayOrder(const Problem& problem, const Schedule& schedule);

    std::vector<Entry> entries;
    /// Leads and links between starts can form a circle with the devices' orders. One pass then does not settle it.
    bool hasCircle = false;
};

/// How many plays a search with this budget should see, and how many others should choose among its plans.
int playsToSearch(const Problem& problem, const Budget& budget);
int playsToJudge(const Problem& problem);

class Plays {
public:
    /// Holds the first `count` plays of the factors, a multiple of lanes::granularity.
    Plays(const Problem& problem, const Factors& factors, int count);

    int count() const { return m_count; }
    /// Forgets all times, and goes on to the plays from this one.
    void restartAt(int firstPlay);

    /// Times a task after `previous` on its device, which is -1 for the first. Predecessors that have not been timed
    /// hold nothing back. Call it once at most for a task between two calls of keep(), undo() or restartAt().
    void time(int task, Option option, int previous);
    void time(const PlayOrder& order);
    void keep() { m_timed.clear(); }
    void undo();

    std::span<const Time> ends(int task) const { return {m_rows[task].ends, static_cast<std::size_t>(m_count)}; }
    lanes::Range range(int task) const { return m_rows[task].range; }
    /// The share of the plays in which the task ends by then. With a `ramp` above 1, a play counts less and less over
    /// that many ticks around the deadline, which takes much of the noise out of a comparison of two plans.
    double shareBy(int task, Time deadline, Time ramp = 1) const;

private:
    struct Row {
        Time* ends = nullptr; ///< The starts follow them, for a task with a link from its start.
        lanes::Range range{-never, -never};
    };

    /// Returns a range that holds the task's start in every play, and as `most`, also each time that its end waits for.
    lanes::Range collectWaits(int task, Option option, int previous);
    void choosePauses(lanes::Step& step, int task, int device, lanes::Range ready) const;
    Time* newRow(int task);

    const Problem& m_problem;
    const Factors& m_factors;
    int m_count;
    int m_firstPlay = 0;
    std::vector<std::vector<lanes::Pause>> m_pauses;
    std::vector<Row> m_rows;
    std::vector<Row> m_spares; ///< What undo() goes back to.
    std::vector<int> m_timed;
    std::vector<std::unique_ptr<Time[]>> m_memory;
    std::vector<lanes::Wait> m_toStart;
    std::vector<lanes::Wait> m_toFinish;
};

} // namespace timebox
