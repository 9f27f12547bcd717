#include "core/solve/general/tasklist.h"

#include "core/solve/general/tuning.h"

#include <cmath>
#include <ranges>

namespace timebox {

std::vector<int> byUrgency(const Problem& problem, std::span<const int> tasks, std::span<const Time> wishes)
{
    // A task that only one device can do competes with all others like it, and must not find its device full of work
    // that could have gone elsewhere.
    std::vector<Time> confinedEnds(problem.deviceCount() + 1, problem.due());
    for (const int task : tasks)
        if (const auto options = problem.options(task);
            options.size() == 1 && problem.deviceCount() > 1 && wishes.empty())
            confinedEnds[options[0].device] =
                std::max(problem.today(), confinedEnds[options[0].device] - options[0].length);
    std::vector<Slot> latest(problem.taskCount(), absent);
    std::vector<Time> starts(problem.taskCount(), never);
    for (const int task : std::views::reverse(tasks)) {
        const TaskFacts& facts = problem[task];
        const Option quickest = problem.options(task)[0];
        const Time end = std::min({facts.deadline, facts.target,
                                   problem.options(task).size() == 1 ? confinedEnds[quickest.device] : never,
                                   dueTime(problem, task, quickest, [&](int next) { return latest[next]; })});
        starts[task] = std::max(
            -never, std::min({end - quickest.length, facts.latestStart, wishes.empty() ? never : wishes[task]}));
        latest[task] = {problem.milestoneDevice(), starts[task], end};
        for (const int next : problem.successors(task))
            starts[task] = std::min(starts[task], starts[next]);
    }
    std::vector<int> order(tasks.begin(), tasks.end());
    std::ranges::stable_sort(order, {}, [&](int task) { return starts[task]; });
    return order;
}

TaskList listOf(const Problem& problem, std::span<const int> tasks, const Schedule& schedule)
{
    TaskList list(problem);
    list.tasks.assign(tasks.begin(), tasks.end());
    ListSorter sorter(problem);
    for (const int task : tasks) {
        const Slot slot = schedule[task];
        sorter.keys[task] = slot.planned() ? 2 * slot.start + int{slot.end > slot.start} : 2 * never;
        if (slot.planned() && problem.length(task, slot.device) < never)
            list.leeways[task] = {.device = slot.device, .mayMove = false};
    }
    // A new task goes in time for those that wait for it, rather than holding them back to the end.
    for (const int task : std::views::reverse(tasks))
        for (const int before : problem.predecessors(task))
            if (!schedule[before].planned())
                sorter.keys[before] = std::min(sorter.keys[before], sorter.keys[task]);
    sorter.sort(list.tasks);
    return list;
}

void ListSorter::sort(std::vector<int>& tasks)
{
    constexpr int bits = 16;
    static_assert(limits::tasks < 1 << bits);
    m_sorted.clear();
    for (const int task : tasks) {
        for (const int before : m_problem.predecessors(task))
            keys[task] = std::max(keys[task], keys[before]);
        m_sorted.push_back((static_cast<std::uint64_t>(keys[task]) << bits | m_sorted.size()) << bits | task);
    }
    std::ranges::sort(m_sorted);
    std::ranges::transform(m_sorted, tasks.begin(),
                           [](std::uint64_t entry) { return static_cast<int>(entry % (1U << bits)); });
}

/// False if the task is needed and runs over.
bool Placer::placeOne(int task, TaskList& list)
{
    Leeway& leeway = list.leeways[task];
    Slot slot = m_timeline.findEarliest(task, list.schedule, leeway);
    const bool runsOver = !slot.planned() && m_problem[task].needed;
    if (runsOver) {
        leeway.mayMove = true;
        slot = m_timeline.findLate(task, list.schedule, leeway);
    }
    if (slot.planned()) {
        m_timeline.take(slot);
        list.schedule.set(m_problem, task, slot);
        leeway.device = slot.device;
        leeway.mayMove = false;
    }
    return !runsOver;
}

Time Placer::overrunOf(int task, const Schedule& schedule) const
{
    const TaskFacts& facts = m_problem[task];
    const Slot slot = schedule[task];
    if (!slot.planned())
        return facts.needed ? m_problem.due() + 1 : 0;
    const Time start =
        facts.pinned ? std::max(slot.start, schedule.readyAt(m_problem, task, m_problem.optionOn(task, slot.device)))
                     : slot.start;
    return std::max({0, start - facts.latestStart, slot.end - facts.deadline});
}

Ticks Placer::place(TaskList& list)
{
    m_timeline.clear();
    list.schedule.clear();
    if (m_problem.hasPins())
        for (const int task : list.tasks)
            if (m_problem[task].pinned)
                placeOne(task, list);
    Ticks overrun = 0;
    for (const int task : list.tasks)
        if (m_problem[task].pinned || !placeOne(task, list))
            overrun += overrunOf(task, list.schedule);
    return overrun;
}

void ListMover::shift(std::vector<int>& tasks, int from, int to)
{
    const int step = to < from ? -1 : 1;
    const auto drag = [&](int task) {
        m_dragged.push_back(task);
        for (const int other : step < 0 ? m_problem.predecessors(task) : m_problem.successors(task))
            m_drags[other] = true;
    };
    m_dragged.clear();
    drag(tasks[from]);
    int free = from;
    for (int position = from; position != to;) {
        const int task = tasks[position += step];
        if (m_drags[task])
            drag(task);
        else
            tasks[std::exchange(free, free + step)] = task;
    }
    for (const int task : m_dragged) {
        tasks[std::exchange(free, free + step)] = task;
        for (const int other : step < 0 ? m_problem.predecessors(task) : m_problem.successors(task))
            m_drags[other] = false;
    }
}

int ListMover::drawPosition(int count, int near)
{
    const auto reach = static_cast<int>(std::pow(count, m_random.unit()) * GeneralTuning::farthestShift);
    const int position = m_random.between(std::max(0, near - reach), std::min(count - 2, near + reach - 1));
    return position + int{position >= near};
}

void ListMover::loosen(Leeway& leeway)
{
    leeway.mayMove = true;
    leeway.thrift = static_cast<float>(m_random.chance(0.5) ? 0 : GeneralTuning::mostThrift * m_random.unit());
}

void ListMover::move(TaskList& list, const Anchor& anchor)
{
    const int count = static_cast<int>(list.tasks.size());
    const int from = m_random.below(count);
    const int task = list.tasks[from];
    const auto options = m_problem.options(task);
    Leeway& leeway = list.leeways[task];
    if (options.size() > 1 && m_random.chance(GeneralTuning::reassigning)) {
        const int home = anchor.deviceOf(task);
        const int drawn = options[std::min(m_random.below(options.size()), m_random.below(options.size()))].device;
        leeway = {.device = home != nowhere && home != leeway.device ? home : drawn, .mayMove = false};
    } else if (m_random.chance(GeneralTuning::loosening)) {
        loosen(leeway);
    }
    if (count < 2 || (options.size() > 1 && m_random.chance(GeneralTuning::staying)))
        return;
    const int to = drawPosition(count, from);
    const int other = list.tasks[to];
    shift(list.tasks, from, to);
    if (m_random.chance(GeneralTuning::swapping)) {
        shift(list.tasks, static_cast<int>(std::ranges::find(list.tasks, other) - list.tasks.begin()), from);
        Leeway& second = list.leeways[other];
        const auto canTake = [&](int one, int device) {
            return device != nowhere && m_problem.length(one, device) < never;
        };
        if (canTake(task, second.device) && canTake(other, leeway.device) && m_random.chance(GeneralTuning::trading))
            std::swap(leeway.device, second.device);
        else if (leeway.mayMove)
            loosen(second);
    }
    // Those that come next may choose anew, to make up for the change.
    if (m_problem.deviceCount() > 1 && m_random.chance(GeneralTuning::rippling)) {
        const int first = std::min(from, to);
        const int last =
            std::min(count, first + m_random.between(1, GeneralTuning::ripplePerDevice * m_problem.deviceCount()));
        for (const int next : std::span(list.tasks).subspan(first, last - first))
            loosen(list.leeways[next]);
    }
}

} // namespace timebox
