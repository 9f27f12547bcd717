#include "core/solve/place/exhaustive.h"

#include "core/solve/place/tuning.h"

namespace timebox {

namespace {

/// Takes the tasks in the order of their links, and leaves each out or tries it at every place on every device.
/// Links and lanes may form cycles, so no order times a plan in one pass: tasks are put off until all rules hold. Times
/// only ever rise, and so a task that misses its window ends the branch.
class Insertions {
public:
    Insertions(const Problem& problem, const Objective& objective, std::span<const int> tasks, Score toBeat,
               Budget budget)
        : m_problem(problem), m_objective(objective), m_tasks(tasks), m_toBeat(toBeat), m_budget(std::move(budget)),
          m_schedule(problem), m_lanes(problem.deviceCount() + 1), m_earliest(problem.taskCount())
    {
    }

    ExhaustiveResult run()
    {
        decide(0);
        return {std::move(m_better), !m_cutShort};
    }

private:
    /// The most merit that the plan can come to have with the tasks from `first` on.
    Score promise(std::size_t first)
    {
        Ticks room = 0;
        Ticks work = 0;
        for (int device = 0; device < m_problem.deviceCount(); ++device)
            room += m_problem.capacity(device);
        for (const int task : m_tasks.first(first)) {
            m_earliest[task] = m_schedule.slotOrAbsent(task);
            work += m_schedule[task].planned() ? m_problem.length(task, m_schedule[task].device) : 0;
        }
        room -= work;
        for (const int task : m_tasks.subspan(first)) {
            Slot earliest = absent;
            for (const Option option : m_problem.options(task)) {
                const Time ready = readyTime(m_problem, task, option, [&](int before) { return m_earliest[before]; });
                if (const Slot slot = m_problem.slotFrom(option, ready);
                    m_problem.keepsWindow(task, slot) && option.length <= room)
                    earliest = {m_problem.milestoneDevice(), std::min(earliest.start, slot.start),
                                std::min(earliest.end, slot.end)};
            }
            m_earliest[task] = earliest;
            m_budget.spend(PlaceTuning::stepsPerSlot * static_cast<double>(m_problem.options(task).size()));
            if (!m_problem[task].needed)
                continue;
            if (!earliest.planned())
                return Score::lowest();
            work += m_problem.options(task)[0].length;
        }
        const Ticks evenEnd = m_problem.today() + work / std::max(1, m_problem.deviceCount());
        if (work > 0 && evenEnd > m_problem.due())
            return Score::lowest();
        Score most = m_objective.meritOf(m_earliest);
        if (m_problem.finishesAll() && work > 0)
            most[Tier::Worth] = std::min(most.worth(), static_cast<double>(-evenEnd));
        return most;
    }

    /// False if one of the first `count` tasks misses its window, or they go round in a circle until nothing can be
    /// won.
    bool putOffUntilValid(std::size_t count)
    {
        std::size_t passes = 0;
        for (bool moved = true; moved;) {
            moved = false;
            for (const auto& lane : m_lanes) {
                Time free = 0;
                for (const int task : lane) {
                    const Option option = m_problem.optionOn(task, m_schedule[task].device);
                    const Time start = std::max(free, m_schedule.readyAt(m_problem, task, option));
                    if (start > m_schedule[task].start) {
                        m_schedule.set(m_problem, task, m_problem.slotFrom(option, start));
                        moved = true;
                    }
                    if (!m_problem.keepsWindow(task, m_schedule[task]))
                        return false;
                    free = m_problem[task].milestone ? 0 : m_schedule[task].end;
                    m_budget.spend(PlaceTuning::stepsPerSlot);
                }
            }
            m_cutShort = m_cutShort || (++m_passes % PlaceTuning::nodesPerLook == 0 && m_budget.over());
            if (m_cutShort || (++passes > count && !promise(count).beats(m_toBeat)))
                return false;
        }
        return true;
    }

    void decide(std::size_t next)
    {
        const Score most = m_cutShort ? Score::lowest() : promise(next);
        if (!most.beats(m_toBeat))
            return;
        if (next == m_tasks.size()) {
            m_better = m_schedule;
            m_toBeat = most;
            return;
        }
        const int task = m_tasks[next];
        std::vector<Slot> before;
        for (const int other : m_tasks.first(next + 1))
            before.push_back(m_schedule[other]);
        for (const Option option : m_problem.options(task)) {
            const Slot slot = m_problem.slotFrom(option, m_schedule.readyAt(m_problem, task, option));
            auto& lane = m_lanes[option.device];
            const std::ptrdiff_t firstPlace = m_problem[task].milestone ? std::ssize(lane) : 0;
            for (auto place = std::ssize(lane); place >= firstPlace && m_problem.keepsWindow(task, slot); --place) {
                lane.insert(lane.begin() + place, task);
                m_schedule.set(m_problem, task, slot);
                if (putOffUntilValid(next + 1))
                    decide(next + 1);
                lane.erase(lane.begin() + place);
                for (std::size_t i = 0; i <= next; ++i)
                    m_schedule.set(m_problem, m_tasks[i], before[i]);
                if (m_cutShort || !most.beats(m_toBeat))
                    return;
            }
        }
        if (!m_problem[task].needed)
            decide(next + 1);
    }

    const Problem& m_problem;
    const Objective& m_objective;
    std::span<const int> m_tasks;
    Score m_toBeat;
    Budget m_budget;
    Schedule m_schedule;
    std::vector<std::vector<int>> m_lanes;
    std::vector<Slot> m_earliest;
    std::optional<Schedule> m_better;
    std::int64_t m_passes = 0;
    bool m_cutShort = false;
};

} // namespace

ExhaustiveResult searchExhaustively(const Problem& problem, const Objective& objective, std::span<const int> tasks,
                                    Score toBeat, Budget budget)
{
    return Insertions(problem, objective, tasks, toBeat, std::move(budget)).run();
}

} // namespace timebox
