// A plan as the solvers hold it, and the ways between that and a Plan.
#pragma once

#include "core/solve/timing.h"

namespace timebox {

struct Schedule {
    explicit Schedule(const Problem& problem) : byTask(problem.taskCount()) {}

    const Slot& operator[](int task) const { return byTask[task]; }
    void set(const Problem& problem, int task, Slot slot)
    {
        if (byTask[task].planned())
            value -= problem.earned(task, byTask[task].end);
        if (slot.planned())
            value += problem.earned(task, slot.end);
        byTask[task] = slot;
    }
    Slot slotOrAbsent(int task) const { return byTask[task].planned() ? byTask[task] : absent; }
    /// When the task may start on this option, as far as its window and predecessors go; `never` if one of those is
    /// left out.
    Time readyAt(const Problem& problem, int task, Option own) const
    {
        return readyTime(problem, task, own, [&](int before) { return slotOrAbsent(before); });
    }
    /// When the task must end on this option, as far as its deadline and its planned successors go.
    Time dueAt(const Problem& problem, int task, Option own) const
    {
        return std::min(problem[task].deadline,
                        dueTime(problem, task, own, [&](int next) { return slotOrAbsent(next); }));
    }
    /// The same slots, with the value that they have in another view of the problem.
    Schedule seenBy(const Problem& view) const;
    /// Takes every task out.
    void clear()
    {
        std::ranges::fill(byTask, Slot());
        value = 0;
    }

    bool hasPredecessorsOf(const Problem& problem, int task) const
    {
        return std::ranges::all_of(problem.predecessors(task), [&](int before) { return byTask[before].planned(); });
    }
    bool hasAllNeeded(const Problem& problem) const
    {
        return std::ranges::all_of(problem.order(),
                                   [&](int task) { return !problem[task].needed || byTask[task].planned(); });
    }
    /// The last end, or 0.
    Time finish() const { return byTask.empty() ? 0 : std::ranges::max(byTask, {}, &Slot::end).end; }

    /// The planned tasks by start, and so each after the task before it on its device.
    std::vector<int> inTimeOrder(const Problem& problem) const;
    /// The planned tasks, each after its predecessors, and after the task before it on its device wherever both can
    /// hold. It is the order in time if Problem::linksKeepOrder().
    std::vector<int> inLinkOrder(const Problem& problem) const;
    /// By task: the one before it on its device, or -1.
    std::vector<int> previousOnDevices(const Problem& problem) const;

    std::vector<Slot> byTask;
    Value value = 0;
};

/// A bar that would begin on a day off begins after it, unless it is pinned.
Assignment toAssignment(const Project& project, const Problem& problem, int task, Slot slot);
/// With its value, assignments and tasks left out, and under the aim Finish, its lateness and slack.
Plan toPlan(const Project& project, const Problem& problem, const Schedule& schedule);
std::vector<LeftOut> leftOutOf(const Project& project, const Problem& problem, const Schedule& schedule);
/// A horizon for a Problem in which a plan with this finish can be changed and played.
Ticks horizonAround(const Project& project, Ticks finish);
/// The plan may be out of date, and the result is then not valid. Unknown tasks and devices are passed over.
Schedule toSchedule(const Project& project, const Problem& problem, const Plan& plan);

/// The task for whose sake one without a value is done: the first with a value on the way up its parents and along
/// its links, or else the last on that way. The task itself if it has a value, or if nothing waits for it.
int beneficiaryOf(const Problem& problem, int task);

/// Why a task that is neither planned nor done is left out.
LeftOut reasonFor(const Project& project, const Problem& problem, const Schedule& schedule, int task);

} // namespace timebox
