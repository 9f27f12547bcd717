#include "core/model/review.h"

#include "core/model/deviceclock.h"
#include "core/model/duration.h"
#include "core/model/nextsprint.h"
#include "core/model/progress.h"

#include <set>

namespace timebox {

namespace {

class Reviewer {
public:
    Reviewer(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan* plan)
        : m_project(project), m_index(index), m_tree(tree),
          m_baseline(baselineOf(project) ? baselineOf(project) : plan),
          m_promised(assignmentsByTask(project, index, m_baseline)), m_planned(assignmentsByTask(project, index, plan)),
          m_delivered(deliveryTimes(project, tree)),
          m_end(runsUntilDone(project) ? limits::due : currentSprintEnd(project))
    {
        for (const Assignment*& row : m_promised)
            row = row && row->end <= m_end ? row : nullptr;
    }

    Review review() const
    {
        Review result{.end = m_end, .people = people()};
        std::vector<bool> isItem(m_project.tasks.size());
        for (int task = 0; task < std::ssize(isItem); ++task) {
            if (m_project.tasks[task].value > 0)
                isItem[task] = true;
            else if (!m_tree.isParent(task))
                isItem[m_tree.story(task) < 0 ? task : m_tree.story(task)] = true;
        }
        for (const int task : m_tree.outline())
            if (auto found = isItem[task] ? item(task) : std::nullopt)
                result.items.push_back(std::move(*found));
        if (m_baseline)
            for (const Assignment& row : m_baseline->assignments)
                if (row.end <= m_end && m_index.task(row.task) < 0)
                    result.removed.push_back(row.task);
        return result;
    }

private:
    bool isDone(int task) const { return m_delivered[task] || m_tree.isDone(task); }

    int workerOf(int task) const
    {
        if (const auto& work = m_project.tasks[task].worked)
            return m_index.device(work->device);
        const Assignment* row = m_planned[task] ? m_planned[task] : m_promised[task];
        return row ? m_index.device(row->device) : -1;
    }

    double hoursOf(int position) const
    {
        const Task& task = m_project.tasks[position];
        const int device = workerOf(position);
        return (device < 0 ? task.estimate : effort(task, m_project.devices[device])).value_or(0);
    }

    std::optional<ReviewItem> item(int task) const
    {
        using enum ReviewItem::Outcome;
        ReviewItem result{.task = task, .promise = m_promised[task], .end = m_delivered[task]};
        if (!isDone(task) && m_planned[task])
            result.end = m_planned[task]->end;
        std::set<int> devices;
        double hours = 0;
        double hoursDone = 0;
        bool begun = false;
        for (const int part : m_tree.isParent(task) ? m_tree.below(task) : std::span<const int>(&task, 1)) {
            const Task& own = m_project.tasks[part];
            devices.insert(workerOf(part));
            hours += hoursOf(part);
            hoursDone += hoursOf(part) * (isDone(part) ? 1 : own.progress);
            begun = begun || (own.worked && own.worked->span.end > 0);
        }
        devices.erase(-1);
        result.devices.assign(devices.begin(), devices.end());
        result.share = isDone(task) ? 1 : hours > 0 ? hoursDone / hours : 0;
        if (result.promise)
            result.outcome = isDone(task) ? Delivered : Open;
        else if (m_delivered[task])
            result.outcome = Added;
        else if (!isDone(task) && (begun || (result.end && *result.end <= m_end)))
            result.outcome = TakenOn;
        else
            return std::nullopt;
        return result;
    }

    std::vector<PersonReview> people() const
    {
        std::vector<PersonReview> result(m_project.devices.size());
        std::vector<DeviceClock> clocks;
        clocks.reserve(result.size());
        for (const Ticks finish = m_baseline ? m_baseline->finish() : 0; const Device& device : m_project.devices)
            clocks.emplace_back(m_project, device, finish);
        for (int task = 0; task < std::ssize(m_project.tasks); ++task) {
            const Assignment* row = m_promised[task];
            if (const int device = row ? m_index.device(row->device) : -1; device >= 0) {
                ++result[device].promisedTasks;
                result[device].promisedHours +=
                    toHours(clocks[device].worked(row->start, row->end)) * m_project.devices[device].availability;
                result[device].keptTasks += isDone(task) ? 1 : 0;
            }
            const auto& work = m_project.tasks[task].worked;
            if (!m_delivered[task] || !work || workerOf(task) < 0)
                continue;
            PersonReview& person = result[workerOf(task)];
            ++person.doneTasks;
            person.doneHours += hoursOf(task);
            person.spentHours += work->hours.value_or(0);
            person.estimatedHours += work->hours ? hoursOf(task) : 0;
        }
        return result;
    }

    const Project& m_project;
    const ProjectIndex& m_index;
    const TaskTree& m_tree;
    const Plan* m_baseline;
    std::vector<const Assignment*> m_promised;
    std::vector<const Assignment*> m_planned;
    std::vector<std::optional<Ticks>> m_delivered;
    Ticks m_end;
};

/// Sums up what is earned, from `first` until `end`. `timeOf` says when a task earns, if it does.
template <typename TimeOf>
std::vector<BurnUpPoint> risingCurve(const Project& project, BurnUpPoint first, Ticks end, TimeOf timeOf)
{
    std::map<Ticks, Value> gains;
    for (int task = 0; task < std::ssize(project.tasks); ++task)
        if (const std::optional<Ticks> time = timeOf(task); time && project.tasks[task].value > 0)
            gains[std::clamp(*time, first.time, end)] += project.earnedBy(project.tasks[task], *time);
    std::vector<BurnUpPoint> curve{first};
    for (const auto& [time, gain] : gains)
        curve.push_back({time, curve.back().value + gain});
    if (curve.size() == 1 || curve.back().time < end)
        curve.push_back({end, curve.back().value});
    return curve;
}

} // namespace

Review reviewSprint(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan* plan)
{
    return Reviewer(project, index, tree, plan).review();
}

BurnUp burnUp(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan* plan)
{
    const auto delivered = deliveryTimes(project, tree);
    const Plan* baseline = baselineOf(project);
    Ticks last = std::max<Ticks>(0, project.due);
    if (project.aim == Aim::Finish)
        last = std::max({last, project.today, plan ? plan->finish() : 0, baseline ? baseline->finish() : 0});
    const Ticks today = std::clamp<Ticks>(project.today, 0, last);
    const auto endOf = [](const Assignment* row) { return row ? std::optional(row->end) : std::nullopt; };
    BurnUp curves{.delivered = risingCurve(project, {}, today, [&](int task) { return delivered[task]; })};
    const BurnUpPoint now = curves.delivered.back();
    if (now == BurnUpPoint())
        curves.delivered.clear();
    if (baseline) {
        const auto rows = assignmentsByTask(project, index, baseline);
        curves.promised = risingCurve(project, {}, last, [&](int task) { return endOf(rows[task]); });
    }
    if (plan && today < last) {
        const auto rows = assignmentsByTask(project, index, plan);
        curves.planned =
            risingCurve(project, now, last, [&](int task) { return endOf(delivered[task] ? nullptr : rows[task]); });
    }
    return curves;
}

} // namespace timebox
