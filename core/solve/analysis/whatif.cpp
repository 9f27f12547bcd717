#include "core/solve/analysis/whatif.h"

#include "core/model/calendar.h"
#include "core/solve/parallel.h"

#include <mutex>
#include <set>

namespace timebox {

namespace {

Ticks dayOf(const Project& project)
{
    return project.calendar ? project.calendar->dayLength : 8 * ticksPerHour;
}

/// Searches of changed projects that start from one plan and share the time.
class Variants {
public:
    Variants(const Project& project, const Plan& plan, const SolveOptions& options, int searches, std::stop_token stop)
        : m_project(project), m_options(options), m_threads(threadCount(options.threads)), m_stop(std::move(stop))
    {
        m_project.plan = plan;
        m_project.snapshots.clear();
        // The answers are the most that can be had on paper, whatever the plan itself aims at.
        m_aimedElsewhere = project.aim != Aim::Value || sprintEnds(project).size() > 1;
        if (m_project.calendar)
            m_project.calendar->sprintWeeks = 0;
        m_project.aim = Aim::Value;
        m_options.forecast = false;
        m_options.method = "best";
        m_options.warmStart = true;
        m_options.stable = false;
        m_options.threads = 1;
        // A large project needs the longer of these to be read and repaired at all.
        if (!options.timeLimit && !options.iterations)
            m_options.timeLimit = std::max(std::clamp(2.0 * m_threads / std::max(1, searches), 0.05, 0.5),
                                           static_cast<double>(project.tasks.size()) / 50'000);
    }

    const Project& project() const { return m_project; }

    bool isAimedElsewhere() const { return m_aimedElsewhere; }

    /// None if its required tasks do not fit.
    std::optional<Value> valueOf(const Project& changed) const
    {
        const auto plan = solve(changed, m_options, m_stop).plan;
        return plan ? std::optional(plan->value) : std::nullopt;
    }

    /// The results of job(0) to job(count - 1), without those that have none or were stopped.
    template <typename Result>
    std::vector<Result> collect(int count, const std::function<void(double)>& progress,
                                const std::function<std::optional<Result>(int)>& job) const
    {
        std::vector<std::optional<Result>> slots(count);
        std::mutex mutex;
        int finished = 0;
        inParallel(count, m_threads, [&](int index) {
            auto result = m_stop.stop_requested() ? std::nullopt : job(index);
            if (m_stop.stop_requested())
                return;
            const std::scoped_lock lock(mutex);
            slots[index] = std::move(result);
            if (progress)
                progress(static_cast<double>(++finished) / count);
        });
        std::vector<Result> results;
        for (auto& slot : slots)
            if (slot)
                results.push_back(std::move(*slot));
        return results;
    }

private:
    Project m_project;
    SolveOptions m_options;
    int m_threads;
    std::stop_token m_stop;
    bool m_aimedElsewhere = false;
};

std::vector<Ticks> datesAround(const Project& project)
{
    constexpr int stepsEachWay = 5;
    const Ticks left = project.due - project.today;
    const Ticks unit = project.calendar ? dayOf(project) : left >= 10 * ticksPerHour ? ticksPerHour : 1;
    const Ticks step = std::max<Ticks>(1, (left / unit + stepsEachWay) / (2 * stepsEachWay)) * unit;
    std::set<Ticks> dates{project.due};
    for (int i = -stepsEachWay; i <= stepsEachWay; ++i) {
        const Ticks due = project.due / unit * unit + i * step;
        if (due > project.today && due <= limits::due)
            dates.insert(due);
    }
    return {dates.begin(), dates.end()};
}

/// The device works on its first day off that is not over. None if it has no such day.
std::optional<Project> withoutADayOff(Project project, int device)
{
    if (!project.calendar)
        return std::nullopt;
    const WorkingDays days(*project.calendar);
    Device& own = project.devices[device];
    const std::set<Date> single(own.daysOff.begin(), own.daysOff.end());
    std::vector<Date> daysOff;
    for (Date date = days.startDate(project.today); days.startOf(date) < project.due; date += std::chrono::days(1))
        if (days.isWorking(date) && (single.contains(date) || own.weekdaysOff[weekdayOf(date)]))
            daysOff.push_back(date);
    if (daysOff.empty())
        return std::nullopt;
    own.weekdaysOff.reset();
    own.daysOff.assign(daysOff.begin() + 1, daysOff.end());
    return project;
}

/// One more day after that of the due date, which everyone has off but this device, if there is one.
Project withADayMore(Project project, std::optional<int> worker)
{
    if (!project.calendar)
        project.calendar = Calendar{.start = Date(std::chrono::year(2001) / 1 / 1), .workingDays = everyDay};
    const Ticks day = dayOf(project);
    const Ticks end = (project.due + day - 1) / day * day;
    const Date date = WorkingDays(*project.calendar).startDate(end);
    project.due = std::min(end + day, limits::due);
    for (int number = 0; Device & device : project.devices) {
        if (number++ != worker) {
            device.daysOff.push_back(date);
        } else {
            std::erase(device.daysOff, date);
            device.weekdaysOff.reset(); // It has none of those before the due date, or that would be its extra day.
        }
    }
    return project;
}

Project withoutDevice(Project project, int device)
{
    const std::string id = project.devices[device].id;
    project.devices.erase(project.devices.begin() + device);
    for (Task& task : project.tasks) {
        const bool wasTheirs = task.onlyDevice() == id;
        if (task.durations.erase(id) > 0 && task.isMilestone())
            task.estimate.reset();
        for (std::string* holder : {&task.pinnedTo, &task.startedBy})
            if (*holder == id)
                holder->clear();
        if (task.worked && task.worked->device == id)
            task.worked.reset();
        if (wasTheirs && task.pinnedAt) {
            task.pinnedAt.reset();
            task.required = true;
        }
    }
    return project;
}

} // namespace

std::vector<DuePoint> dueCurve(const Project& project, const Plan& plan, const SolveOptions& options,
                               std::stop_token stop, const std::function<void(double)>& progress)
{
    const std::vector<Ticks> dates = datesAround(project);
    const int count = static_cast<int>(dates.size());
    const Variants variants(project, plan, options, count - 1, std::move(stop));
    auto curve = variants.collect<DuePoint>(count, progress, [&](int index) -> std::optional<DuePoint> {
        Project changed = variants.project();
        changed.due = dates[index];
        const bool isKnown = changed.due == project.due && !variants.isAimedElsewhere();
        const auto value = isKnown ? plan.value : variants.valueOf(changed);
        return value ? std::optional(DuePoint{changed.due, *value}) : std::nullopt;
    });
    // A plan for an earlier date is also one for a later date.
    for (std::size_t i = 1; i < curve.size(); ++i)
        curve[i].value = std::max(curve[i].value, curve[i - 1].value);
    return curve;
}

std::vector<DeviceWorth> deviceWorth(const Project& project, const Plan& plan, const SolveOptions& options,
                                     std::stop_token stop, const std::function<void(double)>& progress)
{
    const int count = static_cast<int>(project.devices.size());
    const Variants variants(project, plan, options, 2 * count, std::move(stop));
    // The plan may be a poor one, and what a better search adds must not be put down to the extra day.
    const Value now = plan.optimal() ? plan.value : variants.valueOf(variants.project()).value_or(plan.value);
    // A later due date gains something even if nobody works the extra day: the others may finish the day in which the
    // old one falls, and a parent or milestone may be waiting only for time to pass.
    const Value unworked = variants.valueOf(withADayMore(variants.project(), std::nullopt)).value_or(now);

    return variants.collect<DeviceWorth>(count, progress, [&](int device) {
        DeviceWorth worth{.device = project.devices[device].id};
        const auto fuller = withoutADayOff(variants.project(), device);
        const Value before = fuller ? now : unworked;
        const auto after = variants.valueOf(fuller ? *fuller : withADayMore(variants.project(), device));
        worth.extraDay = std::max<Value>(0, after.value_or(before) - before);

        Project smaller = withoutDevice(variants.project(), device);
        auto value = variants.valueOf(smaller);
        worth.indispensable = !value;
        if (!value) {
            for (Task& task : smaller.tasks) {
                task.required = false;
                task.pinnedAt.reset();
            }
            value = variants.valueOf(smaller);
        }
        worth.without = std::min<Value>(0, value.value_or(now) - now);
        return worth;
    });
}

} // namespace timebox
