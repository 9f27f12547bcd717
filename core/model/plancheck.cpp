#include "core/model/plancheck.h"

#include "core/model/deviceclock.h"
#include "core/model/duration.h"
#include "core/model/links.h"

#include <algorithm>

namespace timebox {

namespace {

class PlanChecker {
public:
    explicit PlanChecker(const Project& project)
        : m_project(project), m_index(project), m_tree(project, m_index), m_planned(project.tasks.size()),
          m_lanes(project.devices.size())
    {
    }

    std::vector<Violation> run(const Plan& plan)
    {
        for (const Ticks finish = plan.finish(); const Device& device : m_project.devices)
            m_clocks.emplace_back(m_project, device, finish);
        Value value = 0;
        for (const Assignment& row : plan.assignments) {
            const int task = m_index.task(row.task);
            report(task < 0, Kind::UnknownTask, row.task);
            report(task >= 0 && m_planned[task], Kind::PlannedTwice, row.task);
            if (task < 0 || m_planned[task])
                continue;
            m_planned[task] = &row;
            value += m_project.earnedBy(m_project.tasks[task], row.end);
            checkTime(task, row);
            checkDevice(m_project.tasks[task], row);
        }
        checkOverlaps();
        const Links links(m_project, m_index, m_tree);
        checkLinks(links);
        if (m_project.aim == Aim::Finish)
            checkNothingIsLeft(links);
        report(value != plan.value, Kind::WrongValue, {});
        report((plan.bound && *plan.bound < plan.value) || plan.finishBound > plan.finish(), Kind::WrongBound, {});
        return m_violations;
    }

private:
    using Kind = Violation::Kind;

    void report(bool holds, Kind kind, const std::string& task, const std::string& other = {})
    {
        if (holds)
            m_violations.push_back({kind, task, other});
    }

    void checkTime(int position, const Assignment& row)
    {
        const Task& task = m_project.tasks[position];
        report(m_tree.isDone(position) || m_tree.isExcluded(position), Kind::DoneOrExcluded, task.id);
        report(row.start < m_tree.release(position), Kind::TooEarly, task.id);
        report(row.end > m_project.deadlineOf(task), Kind::TooLate, task.id);
        report(m_project.livePinOf(task).value_or(row.start) != row.start, Kind::OffItsPin, task.id);
    }

    void checkDevice(const Task& task, const Assignment& row)
    {
        if (task.isMilestone()) {
            report(!row.device.empty(), Kind::WrongDevice, task.id, row.device);
            report(row.start != row.end, Kind::WrongLength, task.id, row.device);
            return;
        }
        const int device = m_index.device(row.device);
        const auto length = device < 0 ? std::nullopt : duration(task, m_project.devices[device]);
        report(!length, Kind::WrongDevice, task.id, row.device);
        if (!length)
            return;
        report(row.end < row.start || m_clocks[device].worked(row.start, row.end) != *length, Kind::WrongLength,
               task.id, row.device);
        m_lanes[device].push_back(&row);
    }

    void checkOverlaps()
    {
        for (auto& lane : m_lanes) {
            std::ranges::stable_sort(lane, {}, [](const Assignment* row) { return std::pair(row->start, row->end); });
            for (std::size_t i = 1; i < lane.size(); ++i)
                report(lane[i - 1]->end > lane[i]->start, Kind::Overlap, lane[i - 1]->task, lane[i]->task);
        }
    }

    Span workedSpan(const Assignment& row) const
    {
        const int device = m_index.device(row.device);
        return device < 0 ? Span{row.start, row.end} : m_clocks[device].trimmed({row.start, row.end});
    }

    /// A task that is planned to begin in a pause is held to that beginning, and likewise a predecessor to its end.
    bool holds(const Link& link) const
    {
        const Assignment* before = m_planned[link.before];
        const Assignment& task = *m_planned[link.task];
        return before && link.terms.slack({link.terms.fromStart() ? workedSpan(*before).start : 0, before->end},
                                          {task.start, link.terms.toFinish() ? workedSpan(task).end : 0}) >= 0;
    }

    /// A task that waits for one that is left out is not named: that one is, or else neither can be done.
    void checkNothingIsLeft(const Links& links)
    {
        const auto isThere = [&](int task) { return m_planned[task] || m_tree.isDone(task); };
        for (int i = 0; i < std::ssize(m_planned); ++i) {
            const Task& task = m_project.tasks[i];
            if (isThere(i) || m_tree.isExcluded(i) || task.mustBePlanned() ||
                !std::ranges::all_of(links.predecessors[i], isThere))
                continue;
            const auto canDoIt = [&](const Device& device) { return duration(task, device).has_value(); };
            report(task.isMilestone() || std::ranges::any_of(m_project.devices, canDoIt), Kind::NotFinished, task.id);
        }
    }

    void checkLinks(const Links& links)
    {
        for (int i = 0; i < std::ssize(m_planned); ++i) {
            const Task& task = m_project.tasks[i];
            report(!m_planned[i] && m_tree.mustBePlanned(i), Kind::RequiredLeftOut, task.id);
            if (!m_planned[i])
                continue;
            for (const std::string& id : task.after)
                report(m_index.task(id) < 0, Kind::BrokenLink, task.id, id);
            for (const Link& link : links.into(i))
                report(!m_tree.isDone(link.before) && !holds(link), Kind::BrokenLink, task.id,
                       m_project.tasks[link.before].id);
        }
    }

    const Project& m_project;
    ProjectIndex m_index;
    TaskTree m_tree;
    std::vector<DeviceClock> m_clocks;
    std::vector<const Assignment*> m_planned;
    std::vector<std::vector<const Assignment*>> m_lanes;
    std::vector<Violation> m_violations;
};

} // namespace

std::vector<Violation> checkPlan(const Project& project, const Plan& plan)
{
    return PlanChecker(project).run(plan);
}

} // namespace timebox
