// The state of the general search: the tasks in the order in which they are placed, each at its earliest fit. In the
// terms of project scheduling, an activity list with the serial schedule generation scheme.
#pragma once

#include "core/solve/objective.h"
#include "core/solve/place/timeline.h"
#include "core/solve/random.h"

namespace timebox {

struct TaskList {
    explicit TaskList(const Problem& problem) : leeways(problem.taskCount()), schedule(problem) {}

    std::vector<int> tasks;      ///< Each after its predecessors.
    std::vector<Leeway> leeways; ///< By task.
    // What Placer::place() has made of these.
    Schedule schedule;
    Score score = Score::lowest();
};

/// These tasks, each after its predecessors as given, by the latest start that their windows and successors leave them.
/// `wishes` may have, by task, an earlier start to aim for.
std::vector<int> byUrgency(const Problem& problem, std::span<const int> tasks, std::span<const Time> wishes = {});

/// The schedule's tasks by start and on their devices, and behind them the rest of `tasks`, which come each after its
/// predecessors. The schedule may be out of date.
TaskList listOf(const Problem& problem, std::span<const int> tasks, const Schedule& schedule);

/// Sorts by a key for each task, as far as the links allow. Ties keep their order.
class ListSorter {
public:
    explicit ListSorter(const Problem& problem) : keys(problem.taskCount()), m_problem(problem) {}
    void sort(std::vector<int>& tasks);

    std::vector<Time> keys; ///< By task, and not negative. sort() raises them to those of the predecessors.

private:
    const Problem& m_problem;
    std::vector<std::uint64_t> m_sorted;
};

/// Makes a list's schedule. Pins are placed first. A task that finds no place within its window is left out with all
/// that waits for it, unless it is needed: then it runs over.
class Placer {
public:
    explicit Placer(const Problem& problem) : m_problem(problem), m_timeline(problem, Schedule(problem)) {}

    /// Returns the overrun. Each placed task is then held to its device, so that placing it again changes nothing.
    Ticks place(TaskList& list);
    /// By how much the task runs over in what place() has made.
    Time overrunOf(int task, const Schedule& schedule) const;

private:
    bool placeOne(int task, TaskList& list);

    const Problem& m_problem;
    Timeline m_timeline;
};

/// The small changes of a list. They keep each task behind its predecessors.
class ListMover {
public:
    ListMover(const Problem& problem, Random& random)
        : m_problem(problem), m_random(random), m_drags(problem.taskCount())
    {
    }

    /// Moves a task to another position, and drags along what would otherwise end up on its wrong side.
    void shift(std::vector<int>& tasks, int from, int to);
    /// One random change. A task that the anchor has elsewhere is more likely to go back there.
    void move(TaskList& list, const Anchor& anchor);

private:
    int drawPosition(int count, int near);
    void loosen(Leeway& leeway);

    const Problem& m_problem;
    Random& m_random;
    std::vector<char> m_drags;
    std::vector<int> m_dragged;
};

} // namespace timebox
