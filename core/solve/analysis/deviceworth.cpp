#include "core/model/calendar.h"
#include "core/model/calendarchange.h"
#include "core/model/deviceclock.h"
#include "core/model/duration.h"
#include "core/model/restructure.h"
#include "core/model/tasktree.h"
#include "core/solve/analysis/variants.h"
#include "core/solve/analysis/whatif.h"

#include <numeric>
#include <unordered_set>

namespace timebox {

namespace {

using Search = Variants::Search;

/// A project with one more day that nobody works yet.
struct LongerProject {
    Project project;
    Date date;
};

/// The day by which half of the value is due that the plan loses to tasks' own deadlines. None if it loses none so.
std::optional<Ticks> pressingDeadline(const Project& project)
{
    const ProjectIndex index(project);
    std::map<Ticks, Value> lost;
    Value all = 0;
    const auto count = [&](const Task& task, Value loss) {
        if (loss > 0 && task.finishBy && *task.finishBy < project.due) {
            lost[*task.finishBy] += loss;
            all += loss;
        }
    };
    for (const LeftOut& entry : project.plan->leftOut)
        if (const int task = index.task(entry.task); task >= 0 && entry.reason >= Reason::TooLong)
            count(project.tasks[task], project.tasks[task].value);
    for (const Assignment& row : project.plan->assignments) {
        const Task& task = project.tasks[index.task(row.task)];
        count(task, task.value - project.earnedBy(task, row.end));
    }
    Value sum = 0;
    for (const auto& [deadline, loss] : lost) {
        sum += loss;
        if (sum * 2 >= all)
            return deadline;
    }
    return std::nullopt;
}

/// The last weekend day or holiday from today up to this time.
std::optional<Date> freeDayBefore(const Project& project, Ticks time)
{
    const WorkingDays days(*project.calendar);
    const Date first = project.today > 0 ? days.startDate(project.today) : project.calendar->start;
    for (Date date = days.endDate(time); date >= first; date -= std::chrono::days(1))
        if (!days.isWorking(date))
            return date;
    return std::nullopt;
}

/// The day follows the due date, unless work is lost to earlier deadlines: then it is a free day before those.
LongerProject withADayMore(Project project)
{
    const std::optional<Ticks> deadline = pressingDeadline(project);
    if (!project.calendar) {
        project.calendar = Calendar{.start = Date(std::chrono::year(2001) / 1 / 1), .workingDays = everyDay};
        if (deadline) // A holiday takes no plan time, so this only makes room for the day.
            project.calendar->holidays = {WorkingDays(*project.calendar).endDate(*deadline)};
        for (Device& device : project.devices)
            device = {.id = device.id, .skills = device.skills, .availability = device.availability};
    }
    std::optional<Date> date = deadline ? freeDayBefore(project, *deadline) : std::nullopt;
    if (date) {
        Calendar calendar = *project.calendar;
        std::erase(calendar.holidays, *date);
        calendar.extraDays.push_back(*date);
        changeCalendar(project, calendar);
    } else {
        const Ticks day = project.calendar->dayLength;
        const Ticks end = (project.due + day - 1) / day * day;
        date = WorkingDays(*project.calendar).startDate(end);
        project.due = std::min(end + day, limits::due);
    }
    for (Device& device : project.devices)
        device.daysOff.push_back(*date);
    return {std::move(project), *date};
}

/// Its first day off that is not over, before the due date.
std::optional<Date> firstDayOff(const Project& project, const Device& device)
{
    if (!project.calendar || (device.daysOff.empty() && device.weekdaysOff.none()))
        return std::nullopt;
    const WorkingDays days(*project.calendar);
    const std::set<Date> single(device.daysOff.begin(), device.daysOff.end());
    for (Date date = days.startDate(project.today); days.startOf(date) < project.due; date += std::chrono::days(1))
        if (days.isWorking(date) && (single.contains(date) || device.weekdaysOff[weekdayOf(date)]))
            return date;
    return std::nullopt;
}

Project workingOn(Project project, int device, Date date)
{
    Device& own = project.devices[device];
    if (own.weekdaysOff[weekdayOf(date)]) {
        own.weekdaysOff.reset(weekdayOf(date));
        const Date last = WorkingDays(*project.calendar).endDate(project.due);
        for (Date later = date; later <= last; later += std::chrono::weeks(1))
            own.daysOff.push_back(later);
    }
    std::erase(own.daysOff, date);
    return project;
}

/// The newcomer is the last device. It shares the work that is pinned to the other, unless that has begun.
Project withAnother(Project project, int device)
{
    const Device model = project.devices[device];
    std::string id = model.id + '+';
    while (std::ranges::count(project.devices, id, &Device::id) > 0)
        id += '+';
    addDeviceLike(project, device, id);
    for (Task& task : project.tasks) {
        const auto hours = effort(task, model);
        if (task.pinnedTo != model.id || !task.startedBy.empty() || task.done || !hours)
            continue;
        task.pinnedTo.clear();
        task.estimate.reset();
        task.durations = {{model.id, hours}, {id, hours}};
    }
    return project;
}

/// The skill that more than half of these hours ask for, if someone lacks it.
std::string scarceSkillOf(const Project& project, const std::vector<const Assignment*>& work)
{
    const ProjectIndex index(project);
    std::map<std::string, double> hours;
    double all = 0;
    for (const Assignment* row : work) {
        const Task& task = project.tasks[index.task(row->task)];
        const double own = task.estimate.value_or(toHours(row->end - row->start));
        hours[task.skill] += own;
        all += own;
    }
    const auto most = std::ranges::find_if(hours, [&](const auto& entry) { return 2 * entry.second > all; });
    const auto lacksIt = [&](const Device& device) {
        return !device.skills.empty() && !device.skills.contains(most->first);
    };
    return most != hours.end() && std::ranges::any_of(project.devices, lacksIt) ? most->first : std::string();
}

std::unordered_set<std::string_view> tasksIn(const Plan& plan)
{
    std::unordered_set<std::string_view> ids;
    for (const Assignment& row : plan.assignments)
        ids.insert(row.task);
    return ids;
}

FinishChange finishChange(const Plan& from, const Plan& to)
{
    return {to.lateness - from.lateness, to.finish() - from.finish()};
}

/// What the variants are measured against.
class TeamStudy {
public:
    explicit TeamStudy(const Project& project) : m_project(project), m_now(*project.plan) {}

    /// The plan may be a poor one, and what a better search adds must not be put down to a change.
    void improveOnThePlan(const Search& search)
    {
        if (!m_now.optimal())
            m_now = search(m_project).value_or(m_now);
    }

    /// A longer project gains something even if nobody works the extra day: the others may finish the day in which the
    /// due date falls, and a parent or milestone may be waiting only for time to pass.
    void tryTheDayUnworked(const Search& search)
    {
        m_longer = withADayMore(m_project);
        m_unworked = search(m_longer.project);
    }

    void tryADayMore(int device, const Search& search, DeviceWorth& worth) const
    {
        const std::optional<Date> dayOff = firstDayOff(m_project, m_project.devices[device]);
        const Date date = dayOff.value_or(m_longer.date);
        if (m_project.calendar)
            worth.extraDate = date;
        const Plan& before = dayOff || !m_unworked || m_unworked->value < m_now.value ? m_now : *m_unworked;
        const auto after = search(workingOn(dayOff ? m_project : m_longer.project, device, date));
        if (!after || after->value <= before.value)
            return;
        worth.extraDay = after->value - before.value;
        const auto planned = tasksIn(before);
        std::vector<const Assignment*> gained;
        for (const Assignment& row : after->assignments)
            if (row.device == worth.device && !planned.contains(row.task))
                gained.push_back(&row);
        worth.scarceSkill = scarceSkillOf(m_project, gained);
    }

    void tryAnother(int device, const Search& search, DeviceWorth& worth) const
    {
        const Project larger = withAnother(m_project, device);
        const auto after = search(larger);
        if (!after || finishChange(m_now, *after) >= FinishChange())
            return;
        std::vector<const Assignment*> taken;
        for (const Assignment& row : after->assignments)
            if (row.device == larger.devices.back().id)
                taken.push_back(&row);
        if (taken.empty()) // The search was only luckier.
            return;
        worth.withAnother = finishChange(m_now, *after);
        worth.scarceSkill = scarceSkillOf(m_project, taken);
    }

    void tryWithout(const Search& search, DeviceWorth& worth) const
    {
        Project smaller = m_project;
        const std::vector<FreedTask> freed = removeDevices(smaller, {worth.device});
        for (const FreedTask& entry : freed) // Whoever takes it over has other appointments.
            if (Task& task = smaller.tasks[entry.task]; std::exchange(task.pinnedAt, std::nullopt))
                task.required = true;
        auto after = search(smaller);
        worth.indispensable = !after;
        if (!after) {
            for (Task& task : smaller.tasks) {
                task.required = false;
                task.pinnedAt.reset();
            }
            after = search(smaller);
        }
        if (!after)
            return;
        worth.without = std::min<Value>(0, after->value - m_now.value);
        const auto planned = tasksIn(*after);
        worth.handedOver = static_cast<int>(std::ranges::count_if(
            freed, [&](const FreedTask& entry) { return planned.contains(smaller.tasks[entry.task].id); }));
        if (m_project.aim != Aim::Finish)
            return;
        worth.indispensable = worth.indispensable || after->assignments.size() < m_now.assignments.size();
        if (!worth.indispensable)
            worth.finishWithout = std::max(FinishChange(), finishChange(m_now, *after));
    }

private:
    const Project& m_project;
    Plan m_now;
    LongerProject m_longer;
    std::optional<Plan> m_unworked;
};

/// Of the time up to the due date, or under the aim Finish up to the plan's end.
std::vector<DeviceWorth> loadsOf(const Project& project, const Plan& plan)
{
    const Ticks end = project.aim == Aim::Finish ? plan.finish() : project.due;
    const ProjectIndex index(project);
    std::vector<Ticks> busy(project.devices.size());
    for (const Assignment& row : plan.assignments)
        if (const int device = index.device(row.device); device >= 0)
            busy[device] += durationIfMoved(project.tasks[index.task(row.task)], project.devices[device]).value_or(0);
    std::vector<DeviceWorth> team;
    for (const Device& device : project.devices) {
        const Ticks time = std::max<Ticks>(1, DeviceClock(project, device, end).worked(project.today, end));
        team.push_back({device.id, static_cast<double>(busy[team.size()]) / static_cast<double>(time)});
    }
    return team;
}

} // namespace

WhatIf<DeviceWorth> deviceWorth(const Project& project, const Plan& plan, const SolveOptions& options,
                                std::stop_token stop, const std::function<void(double)>& progress)
{
    const int count = static_cast<int>(project.devices.size());
    const bool finishes = project.aim == Aim::Finish;
    const int references = finishes ? 1 : 2;
    Variants variants(project, plan, options, 2 * count + references, std::move(stop));
    TeamStudy study(variants.project());
    const auto measure = [&](int index, const Search& search) {
        index == 0 ? study.improveOnThePlan(search) : study.tryTheDayUnworked(search);
    };
    if (std::ranges::count(variants.run(references, 1, measure), false) > 0)
        return {.skipped = count};

    std::vector<DeviceWorth> team = loadsOf(project, plan);
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int device) { return team[device].load; });
    const auto weigh = [&](int index, const Search& search) {
        DeviceWorth& worth = team[order[index]];
        finishes ? study.tryAnother(order[index], search, worth) : study.tryADayMore(order[index], search, worth);
        study.tryWithout(search, worth);
    };
    const std::vector<bool> finished = variants.run(count, 2, weigh, progress);

    std::vector<bool> isWeighed(count);
    for (int index = 0; index < count; ++index)
        isWeighed[order[index]] = finished[index];
    WhatIf<DeviceWorth> result;
    for (int device = 0; device < count; ++device) {
        if (isWeighed[device])
            result.rows.push_back(std::move(team[device]));
        else
            ++result.skipped;
    }
    return result;
}

} // namespace timebox
