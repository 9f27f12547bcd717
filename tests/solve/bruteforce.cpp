#include "tests/solve/bruteforce.h"

#include "core/model/deviceclock.h"
#include "core/model/duration.h"

namespace timebox::testing {

namespace {

/// A bit for each task.
using TaskSet = unsigned;

/// A task with all that holds for it through its parents.
struct Job {
    Ticks release = 0;
    Ticks leastEnd = 0;
    bool done = false;
    bool excluded = false;
    std::vector<std::pair<int, LinkTerms>> links;
};

class BruteForce {
public:
    explicit BruteForce(const Project& project)
        : m_project(project), m_horizon(project.aim == Aim::Finish ? farEnough : project.due), m_index(project),
          m_count(static_cast<int>(project.tasks.size())), m_jobs(m_count), m_lanes(project.devices.size() + 1),
          m_places(m_count)
    {
        for (const Device& device : project.devices)
            m_clocks.emplace_back(project, device, m_horizon);
        m_clocks.emplace_back();
        for (int task = 0; task < m_count; ++task)
            read(task);
        for (Job& job : m_jobs)
            std::erase_if(job.links, [&](const auto& link) { return job.done || m_jobs[link.first].done; });
    }

    std::optional<Value> best(const std::vector<Ticks>& sprintEnds)
    {
        std::vector<TaskSet> possible;
        for (TaskSet set = 0; set < 1U << m_count; ++set)
            if (isAllowed(set) && arrange(set, 0))
                possible.push_back(set);
        for (const int claim : claims()) {
            const auto lacksIt = [&](TaskSet set) { return !has(set, claim); };
            if (!std::ranges::all_of(possible, lacksIt))
                std::erase_if(possible, lacksIt);
        }
        std::optional<Value> most;
        if (!sprintEnds.empty() ||
            std::ranges::any_of(m_project.tasks, [](const Task& task) { return task.lateCost.has_value(); })) {
            m_accepts = [&] {
                most = std::max(sumOver(sprintEnds.empty() ? std::vector{m_project.due} : sprintEnds),
                                most.value_or(Value()));
                return false;
            };
            for (const TaskSet set : possible)
                arrange(set, 0);
            return most;
        }
        for (const TaskSet set : possible) {
            Value value = 0;
            for (int task = 0; task < m_count; ++task)
                value += has(set, task) ? m_project.tasks[task].value : 0;
            most = std::max(value, most.value_or(Value()));
        }
        return most;
    }

    std::optional<BestFinish> bestFinish()
    {
        TaskSet all = 0;
        for (int round = 0; round < m_count; ++round)
            for (int task = 0; task < m_count; ++task)
                all |= canJoin(all, task) ? 1U << task : 0;
        std::optional<BestFinish> best;
        m_accepts = [&] {
            BestFinish own{.finish = finish(), .leastFinish = std::min(finish(), best ? best->leastFinish : m_horizon)};
            for (int task = 0; task < m_count; ++task)
                own.lateness += m_places[task].device >= 0 ? lateness(task) : 0;
            if (!best || std::tie(own.lateness, own.finish) < std::tie(best->lateness, best->finish))
                best = own;
            best->leastFinish = own.leastFinish;
            return false;
        };
        if (isAllowed(all))
            arrange(all, 0);
        return best;
    }

    std::optional<Ticks> finishIfDelayed(const Plan& plan, const std::string& delayed, Ticks end)
    {
        for (const Assignment& row : plan.assignments) {
            const int task = m_index.task(row.task);
            const int device = m_index.device(row.device);
            m_places[task] = device < 0 ? Place{static_cast<int>(m_lanes.size()) - 1}
                                        : Place{device, *duration(m_project.tasks[task], m_project.devices[device])};
            m_lanes[m_places[task].device].push_back(task);
        }
        m_jobs[m_index.task(delayed)].leastEnd = end;
        return canBeTimed() ? std::optional(finish()) : std::nullopt;
    }

private:
    struct Place {
        int device = -1;
        Ticks length = 0;
        Ticks start = 0;
    };

    static bool has(TaskSet set, int task) { return (set >> task & 1) != 0; }

    void read(int task)
    {
        Job& job = m_jobs[task];
        job.release = m_project.today;
        for (int holder = task; holder >= 0; holder = m_index.task(m_project.tasks[holder].parent)) {
            const Task& source = m_project.tasks[holder];
            job.release = std::max(job.release, source.notBefore);
            job.done |= source.done;
            job.excluded |= source.excluded;
            for (const std::string& id : source.after)
                if (holder == task || !source.termsAfter(id).toFinish())
                    job.links.emplace_back(m_index.task(id), source.termsAfter(id));
        }
        if (const int parent = m_index.task(m_project.tasks[task].parent); parent >= 0)
            m_jobs[parent].links.emplace_back(task, LinkTerms());
    }

    /// The task's own value, or that of its parent, or else of the first task that waits for it.
    Value worthOf(int task) const
    {
        const Task& source = m_project.tasks[task];
        if (source.value > 0)
            return source.value;
        if (!source.parent.empty())
            return worthOf(m_index.task(source.parent));
        for (int next = 0; next < m_count; ++next)
            if (std::ranges::any_of(m_jobs[next].links, [&](const auto& link) { return link.first == task; }))
                return worthOf(next);
        return 0;
    }

    std::vector<int> claims() const
    {
        std::vector<int> tasks;
        for (int task = 0; task < m_count; ++task)
            if (m_project.tasks[task].underWay && !m_project.tasks[task].isMilestone() && !m_jobs[task].done)
                tasks.push_back(task);
        std::ranges::stable_sort(tasks, std::greater(),
                                 [&](int task) { return std::pair(worthOf(task), m_project.tasks[task].progress); });
        return tasks;
    }

    bool canJoin(TaskSet set, int task) const
    {
        const Task& source = m_project.tasks[task];
        const auto canDoIt = [&](const Device& device) { return duration(source, device).has_value(); };
        return !m_jobs[task].done && !m_jobs[task].excluded &&
               (source.isMilestone() || std::ranges::any_of(m_project.devices, canDoIt)) &&
               std::ranges::all_of(m_jobs[task].links, [&](const auto& link) { return has(set, link.first); });
    }

    bool isAllowed(TaskSet set) const
    {
        for (int task = 0; task < m_count; ++task) {
            const Job& job = m_jobs[task];
            const bool isClosed =
                std::ranges::all_of(job.links, [&](const auto& link) { return has(set, link.first); });
            if (has(set, task) ? job.done || job.excluded || !isClosed
                               : !job.done && m_project.tasks[task].mustBePlanned())
                return false;
        }
        return true;
    }

    /// Whether the tasks of the set from `task` on can be put anywhere among those before.
    bool arrange(TaskSet set, int task)
    {
        if (task == m_count)
            return m_accepts();
        if (!has(set, task))
            return arrange(set, task + 1);
        const Task& source = m_project.tasks[task];
        bool found = false;
        for (int device = 0; device < std::ssize(m_lanes) && !found; ++device) {
            const bool isReal = device < std::ssize(m_project.devices);
            const auto length = isReal ? duration(source, m_project.devices[device]) : 0;
            if (!length || isReal == source.isMilestone())
                continue;
            std::vector<int>& lane = m_lanes[device];
            for (std::ptrdiff_t place = 0; place <= (isReal ? std::ssize(lane) : 0) && !found; ++place) {
                m_places[task] = {device, *length};
                lane.insert(lane.begin() + place, task);
                found = canBeTimed() && arrange(set, task + 1);
                lane.erase(lane.begin() + place);
            }
        }
        m_places[task] = {};
        return found;
    }

    Ticks endOf(const Place& place) const { return m_clocks[place.device].endOf(place.start, place.length); }
    Ticks firstWorkOf(const Place& place) const
    {
        return place.length == 0 ? place.start : m_clocks[place.device].endOf(place.start, 1) - 1;
    }

    Ticks finish() const
    {
        Ticks last = 0;
        for (const Place& place : m_places)
            last = std::max(last, place.device >= 0 ? endOf(place) : 0);
        return last;
    }

    Ticks lateness(int task) const
    {
        return std::max<Ticks>(0, endOf(m_places[task]) - m_project.tasks[task].finishBy.value_or(m_horizon));
    }

    Value earned(int task) const
    {
        Value value = m_project.tasks[task].value;
        for (Ticks late = lateness(task); late > 0; late -= m_project.calendar ? m_project.calendar->dayLength : 100)
            value -= m_project.tasks[task].lateCost.value_or(Value());
        return std::max(value, Value());
    }

    Value sumOver(const std::vector<Ticks>& sprintEnds) const
    {
        Value sum = 0;
        for (const Ticks end : sprintEnds)
            for (int task = 0; task < m_count; ++task)
                if (m_places[task].device >= 0 && endOf(m_places[task]) <= end)
                    sum += earned(task);
        return sum;
    }

    bool linksHold(int task) const
    {
        return endOf(m_places[task]) >= m_jobs[task].leastEnd &&
               std::ranges::all_of(m_jobs[task].links, [&](const auto& link) {
                   const Place& before = m_places[link.first];
                   const LinkTerms& terms = link.second;
                   return before.device < 0 || (terms.fromStart() ? firstWorkOf(before) : endOf(before)) + terms.lag <=
                                                   (terms.toFinish() ? endOf(m_places[task]) : m_places[task].start);
               });
    }

    /// Puts the task off to the first time at which its links hold, found by bisection. False if that is too late.
    bool putOff(int task, Ticks free)
    {
        const Task& source = m_project.tasks[task];
        const auto pin = source.pinnedAt >= m_project.today ? source.pinnedAt : std::nullopt;
        Ticks& start = m_places[task].start;
        start = std::max({start, free, m_jobs[task].release, pin.value_or(0)});
        if (!linksHold(task)) {
            Ticks early = start;
            Ticks late = m_horizon + 1;
            while (late - early > 1) {
                start = (early + late) / 2;
                (linksHold(task) ? late : early) = start;
            }
            start = std::max(late, early);
        }
        const bool mayBeLate = m_project.aim == Aim::Finish || source.lateCost;
        return start == pin.value_or(start) && endOf(m_places[task]) <= m_horizon && (mayBeLate || lateness(task) == 0);
    }

    bool canBeTimed()
    {
        for (Place& place : m_places)
            place.start = 0;
        for (bool moved = true; moved;) {
            moved = false;
            for (const std::vector<int>& lane : m_lanes) {
                for (Ticks free = 0; const int task : lane) {
                    const Ticks before = m_places[task].start;
                    if (!putOff(task, free))
                        return false;
                    moved |= m_places[task].start != before;
                    free = &lane == &m_lanes.back() ? 0 : endOf(m_places[task]);
                }
            }
        }
        return true;
    }

    static constexpr Ticks farEnough = 200 * ticksPerHour;

    const Project& m_project;
    Ticks m_horizon;
    ProjectIndex m_index;
    int m_count;
    std::vector<Job> m_jobs;
    std::vector<DeviceClock> m_clocks;
    std::vector<std::vector<int>> m_lanes; ///< The last is that of the milestones.
    std::vector<Place> m_places;
    std::function<bool()> m_accepts = [] { return true; }; ///< A whole plan, and so ends arrange().
};

} // namespace

std::optional<Value> bruteForce(const Project& project, const std::vector<Ticks>& sprintEnds)
{
    return BruteForce(project).best(sprintEnds);
}

std::optional<BestFinish> bruteForceFinish(const Project& project)
{
    return BruteForce(project).bestFinish();
}

std::optional<Ticks> finishIfDelayed(const Project& project, const Plan& plan, const std::string& task, Ticks end)
{
    return BruteForce(project).finishIfDelayed(plan, task, end);
}

} // namespace timebox::testing
