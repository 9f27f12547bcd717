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

void carryOver(Task& task, Ticks elapsed)
{
    const auto moved = [elapsed](Ticks time) { return std::optional(time - elapsed); };
    task.required = task.required || (task.pinnedAt && *task.pinnedAt < elapsed);
    task.pinnedAt = task.pinnedAt >= elapsed ? moved(*task.pinnedAt) : std::nullopt;
    task.notBefore = std::max<Ticks>(0, task.notBefore - elapsed);
    task.finishBy = task.finishBy > elapsed ? moved(*task.finishBy) : std::nullopt;
    if (!task.finishBy)
        task.lateCost.reset();
    if (task.worked && task.worked->hours)
        task.worked->span = {};
    else
        task.worked.reset();
}

} // namespace

Ticks currentSprintEnd(const ProjectSettings& project)
{
    const std::vector<Ticks> ends = sprintEnds(project);
    return ends[sprintOf(ends, project.today)];
}

bool hasEnded(const ProjectSettings& project)
{
    return project.today > 0 && project.today >= project.due;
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

    const ProjectIndex index(project);
    const std::vector<bool> finished = finishedTasks(TaskTree(project, index));
    for (int position = 0; position < std::ssize(project.tasks); ++position) {
        const Task& task = project.tasks[position];
        if (!finished[position]) {
            Task& carried = next.tasks.emplace_back(task);
            carried.unlinkIf([&](const std::string& id) { return index.task(id) >= 0 && finished[index.task(id)]; });
            carryOver(carried, elapsed);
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
