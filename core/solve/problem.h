// A valid project as the solvers see it: immutable, in flat arrays, with tasks and devices by position.
#pragma once

#include "core/model/deviceclock.h"
#include "core/model/links.h"
#include "core/solve/rows.h"

#include <algorithm>

namespace timebox {

/// Ticks, narrowed: nothing in a plan lies past the limit on the due date.
using Time = std::int32_t;
/// Later than any plan, and small enough to add a few of.
inline constexpr Time never = 200'000'000;

/// The device of a task that is left out.
inline constexpr int nowhere = -1;

/// A way to do a task: a mode, in the terms of project scheduling.
struct Option {
    int device = 0;
    Time length = 0;
};

/// Where and when a task is done. It may start in a pause of its device, and then works from the end of that.
struct Slot {
    int device = nowhere;
    Time start = 0;
    Time end = 0;

    bool planned() const { return device != nowhere; }
    bool operator==(const Slot&) const = default;
};

struct TaskFacts {
    Value value = 0;
    Time release = 0;     ///< Its own earliest start; for a pinned task, the pin.
    Time latestStart = 0; ///< The pin, or else the deadline.
    Time deadline = 0;
    Time target = never; ///< Its `finish_by`, where that may be missed.
    Value lateCost = 0;
    Time head = 0;        ///< It cannot start before this, given all that it waits for.
    Time earliestEnd = 0; ///< Nor end before this.
    int kind = 0;         ///< Tasks of one kind have the same options.
    bool milestone = false;
    bool pinned = false;
    bool done = false;
    bool excluded = false;
    bool open = false;   ///< Nothing rules it out: some plan may have it.
    bool needed = false; ///< Required, pinned or kept as work under way, or such a task waits for it.
    bool underWay = false;
    bool hasOwnLimit = false;  ///< It can be late though no device works past the due date.
    bool plainIn = true;       ///< All links into it are finish to start, without a lag.
    bool plainOut = true;      ///< So are all links out of it.
    bool finishLinked = false; ///< A link leads to its finish.
    bool startLinked = false;  ///< A link leads from its start.
};

/// Milestones go on a device of their own, numbered after the real ones, which takes any number at once.
class Problem {
public:
    /// The project must have no errors. The devices' pauses are known up to the horizon, or up to the due date if that
    /// is later. Under the aim Finish, the horizon takes the place of the due date.
    explicit Problem(const Project& project, Ticks horizon = 0);
    /// Makes these open tasks and all that they wait for the needed ones. Only for use before a method begins.
    void setNeeded(std::span<const int> tasks);

    /// Whether it has only the rules that the engines on loads and networks know.
    bool hasBasicRules() const { return !m_targets; }
    /// Being late costs only what it must.
    Problem withoutTargets() const;
    /// With basic rules only, and so that every plan has one there that is worth no less.
    Problem relaxed() const;
    /// The same, but a task that is not needed is never late if it can be in time.
    Problem restricted() const;
    /// With time running backwards from the due date, and without windows. A pinned task may start at any time.
    Problem mirrored() const;
    /// Whether a later horizon would let more be done.
    bool isCutShort() const { return m_cutShort; }

    int taskCount() const { return static_cast<int>(m_tasks.size()); }
    int deviceCount() const { return static_cast<int>(m_clocks.size()) - 1; }
    int milestoneDevice() const { return deviceCount(); }
    int kindCount() const { return m_options.size(); }
    int linkCount() const { return m_predecessors.itemCount(); }
    /// Whether the aim is Finish.
    bool finishesAll() const { return m_finishesAll; }
    Time today() const { return m_today; }
    Time due() const { return m_due; }

    const TaskFacts& operator[](int task) const { return m_tasks[task]; }
    Time lateness(int task, Time end) const { return std::max(0, end - m_tasks[task].target); }
    Value earned(int task, Time end) const
    {
        const TaskFacts& facts = m_tasks[task];
        return lessLateCost(facts.value, facts.lateCost, end - facts.target, m_lateDay);
    }

    /// Shortest first, then by device.
    std::span<const Option> options(int task) const { return m_options[m_tasks[task].kind]; }
    std::span<const Option> optionsOfKind(int kind) const { return m_options[kind]; }
    /// `never` if the device cannot do it.
    Time length(int task, int device) const;
    Option optionOn(int task, int device) const { return {device, length(task, device)}; }
    /// Whether the task can keep its window on this option when nothing else is in the way.
    bool fits(int task, Option option) const
    {
        return endOf(option.device, m_tasks[task].head, option.length) <= m_tasks[task].deadline;
    }

    /// By its own window or pin, on this option.
    Time latestEnd(int task, Option option) const
    {
        const TaskFacts& facts = m_tasks[task];
        return facts.pinned ? std::min(facts.deadline, endOf(option.device, facts.release, option.length))
                            : facts.deadline;
    }

    /// Each once, without tasks that are done. A task is never planned without its predecessors, whatever the links.
    std::span<const int> predecessors(int task) const { return m_predecessors[task]; }
    std::span<const int> successors(int task) const { return m_successors[task]; }
    /// Two tasks may be joined by several. timing.h has their arithmetic.
    std::span<const Link> linksInto(int task) const { return m_linksInto[task]; }
    std::span<const Link> linksOutOf(int task) const { return m_linksOutOf[task]; }
    /// Whether every link is finish to start, without a lag.
    bool hasPlainLinks() const { return m_plainLinks; }
    /// Whether every task starts after its predecessors have ended. If not, it may even precede them on a device.
    bool linksKeepOrder() const { return m_linksKeepOrder; }
    /// Pairs of linked tasks are numbered in the order of predecessors(0), predecessors(1) and so on.
    int firstLink(int task) const { return m_predecessors.offset(task); }
    /// The open tasks, each after its predecessors.
    const std::vector<int>& order() const { return m_order; }

    const DeviceClock& clock(int device) const { return m_clocks[device]; }
    Time endOf(int device, Time start, Time length) const
    {
        return mayPause(device, start, start + length) ? static_cast<Time>(m_clocks[device].endOf(start, length))
                                                       : start + length;
    }
    Time startOf(int device, Time end, Time length) const
    {
        return mayPause(device, end - length, end) ? static_cast<Time>(m_clocks[device].startOf(end, length))
                                                   : end - length;
    }
    /// The task's head and earliest end, as a slot for readyTime().
    Slot earliestSlot(int task) const { return {milestoneDevice(), m_tasks[task].head, m_tasks[task].earliestEnd}; }
    /// The slot of work that begins at `start`.
    Slot slotFrom(Option option, Time start) const
    {
        return {option.device, start, std::min(never, endOf(option.device, start, option.length))};
    }
    bool keepsWindow(int task, Slot slot) const
    {
        return slot.start <= m_tasks[task].latestStart && slot.end <= m_tasks[task].deadline;
    }
    /// No plan gives the device more work than this.
    Time capacity(int device) const { return m_capacities[device]; }
    /// No plan is worth more.
    Value valueOfEverything() const;
    /// Every plan's value is a multiple of this.
    Value valueStep() const { return m_valueStep; }
    /// Whether some open task has a pin or a window of its own.
    bool hasWindows() const { return m_windows; }
    /// Whether some open task has a `finish_by` that it may miss.
    bool hasTargets() const { return m_targets; }
    bool hasPins() const { return m_pins; }
    bool hasPauses() const { return m_pauses; }

private:
    /// Spares the search of the device's pauses for work that lies before or after them all.
    bool mayPause(int device, Time start, Time end) const
    {
        return m_pauses && start < m_pausedSpans[device].end && end > m_pausedSpans[device].start;
    }
    void readTasks(const Project& project, const ProjectIndex& index, const TaskTree& tree);
    void readLinks(Links& links);
    void setLinks(const std::vector<Link>& links);
    void findHeads(const std::vector<int>& order);
    void summarizeClocks();
    void summarizeTasks();
    void findCapacities();
    void spreadNeed(const std::vector<int>& order);

    bool m_finishesAll = false;
    Time m_today = 0;
    Time m_due = 0;
    Time m_lateDay = 1;
    std::vector<TaskFacts> m_tasks;
    Rows<Option> m_options;
    Rows<Option> m_optionsByDevice;
    Rows<int> m_predecessors;
    Rows<int> m_successors;
    Rows<Link> m_linksInto;
    Rows<Link> m_linksOutOf;
    std::vector<int> m_order;
    std::vector<DeviceClock> m_clocks;
    std::vector<Span> m_pausedSpans; ///< By device: from the start of its first pause to the end of its last.
    std::vector<Time> m_capacities;
    Value m_valueStep = 0;
    bool m_pauses = false;
    bool m_windows = false;
    bool m_targets = false;
    bool m_pins = false;
    bool m_cutShort = false;
    bool m_plainLinks = true;
    bool m_linksKeepOrder = true;
};

} // namespace timebox
