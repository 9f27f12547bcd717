#include "core/model/nextsprint.h"

#include "core/model/calendar.h"
#include "core/model/duration.h"
#include "core/model/progress.h"

namespace timebox {

namespace {

/// Returns the plan time that the new start had in the old calendar.
Ticks moveCalendar(Project& project, Ticks sprintEnd)
{
    Calendar& calendar = *project.calendar;
    const WorkingDays days(calendar);
    const Date firstFree = days.dateOfDay((sprintEnd + days.dayLength() - 1) / days.dayLength());
    // Sprints of whole weeks keep their rhythm, even where the next begins with a holiday.
    const auto weeks = std::chrono::floor<std::chrono::weeks>(firstFree - calendar.start);
    const bool keepsRhythm = weeks.count() > 0 && days.startOf(calendar.start + weeks) == days.startOf(firstFree);
    const Date start = keepsRhythm ? calendar.start + weeks : firstFree;
    // The same number of calendar days, so that a holiday in one sprint does not shift all later ones.
    const auto shift = start - (keepsRhythm ? calendar.start : days.dateOfDay(0));
    const Date end = days.endDate(project.due) + shift;
    const Ticks unusedOfLastDay = days.endOf(days.endDate(project.due)) - project.due;
    const auto isPast = [&](Date date) { return date < start; };
    const auto isOver = [&](const Busy& busy) { return busy.date && isPast(*busy.date); };
    calendar.start = start;
    std::erase_if(calendar.holidays, isPast);
    std::erase_if(calendar.extraDays, isPast);
    std::erase_if(calendar.busy, isOver);
    for (Device& device : project.devices) {
        std::erase_if(device.daysOff, isPast);
        std::erase_if(device.busy, isOver);
    }
    if (shift.count() > 0 && shift.count() % 7 == 0)
        project.due = std::max<Ticks>(0, WorkingDays(calendar).endOf(end) - unusedOfLastDay);
    return days.startOf(start);
}

/// A made-up estimate says nothing of how well the team estimates.
std::optional<double> recordedRatio(const Project& project, const ProjectIndex& index, const Task& task)
{
    if (!task.worked || task.worked->hours.value_or(0) <= 0 || task.estimateAssumed)
        return std::nullopt;
    const int device = index.device(task.worked->device);
    const double estimated = (device < 0 ? task.estimate : effort(task, project.devices[device])).value_or(0);
    if (estimated <= 0)
        return std::nullopt;
    return std::max(0.001, std::round(*task.worked->hours / estimated * 1000) / 1000);
}

void carryOver(const ProjectSettings& project, Task& task, Ticks elapsed)
{
    const auto moved = [elapsed](Ticks time) { return std::optional(time - elapsed); };
    task.required = task.required || (task.pinnedAt && *task.pinnedAt < elapsed);
    task.pinnedAt = task.pinnedAt >= elapsed ? moved(*task.pinnedAt) : std::nullopt;
    task.notBefore = std::max<Ticks>(0, task.notBefore - elapsed);
    task.value = project.earnedBy(task, elapsed);
    if (task.finishBy && (*task.finishBy > elapsed || task.lateCost || project.aim == Aim::Finish))
        task.finishBy = std::max<Ticks>(0, *task.finishBy - elapsed);
    else
        task.finishBy.reset();
    if (task.worked && task.worked->hours)
        task.worked->span = {};
    else
        task.worked.reset();
}

} // namespace

std::vector<Ticks> sprintEndsUpTo(const ProjectSettings& project, Ticks time)
{
    if (project.aim != Aim::Finish || runsUntilDone(project) || time <= project.due)
        return sprintEnds(project);
    const Calendar& calendar = *project.calendar;
    const WorkingDays days(calendar);
    const std::chrono::weeks length(calendar.sprintWeeks);
    const auto count = (days.endDate(time) - calendar.start) / length + 1;
    return sprintEnds({.due = days.startOf(calendar.start + count * length), .calendar = calendar});
}

bool runsUntilDone(const ProjectSettings& project)
{
    return project.aim == Aim::Finish && (!project.calendar || project.calendar->sprintWeeks <= 0);
}

Ticks currentSprintEnd(const ProjectSettings& project)
{
    if (runsUntilDone(project))
        return std::max(project.due, project.today);
    const std::vector<Ticks> ends = sprintEndsUpTo(project, project.today);
    return ends[sprintOf(ends, project.today)];
}

Ticks lastToday(const ProjectSettings& project)
{
    return project.aim == Aim::Finish ? limits::due : project.due;
}

bool hasEnded(const ProjectSettings& project)
{
    return project.today > 0 && project.today >= lastToday(project);
}

Project nextSprint(const Project& project)
{
    Project next{project, project.devices};
    next.today = 0;
    // An update that read only the old sprint's items would bring nothing.
    if (next.imported)
        next.imported->options.erase("sprint");
    const Ticks end = currentSprintEnd(project);
    const Ticks elapsed = next.calendar ? moveCalendar(next, end) : end;
    if (project.aim == Aim::Finish && project.due > elapsed)
        next.due = project.due - elapsed;

    const ProjectIndex index(project);
    const std::vector<bool> finished = finishedTasks(TaskTree(project, index));
    for (int position = 0; position < std::ssize(project.tasks); ++position) {
        const Task& task = project.tasks[position];
        if (!finished[position]) {
            Task& carried = next.tasks.emplace_back(task);
            carried.unlinkIf([&](const std::string& id) { return index.task(id) >= 0 && finished[index.task(id)]; });
            carryOver(project, carried, elapsed);
            continue;
        }
        if (const auto ratio = recordedRatio(project, index, task))
            next.ratios.push_back(*ratio);
        if (task.tracker) {
            if (!next.imported)
                next.imported.emplace();
            next.imported->finished.push_back(task.tracker->madePart ? task.id : task.tracker->key);
        }
    }
    return next;
}

} // namespace timebox
