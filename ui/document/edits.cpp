#include "ui/document/edits.h"

#include "core/formats/busytext.h"
#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "core/model/duration.h"
#include "core/model/progress.h"

#include <QCoreApplication>

#include <algorithm>
#include <unordered_set>

namespace timebox::edits {

namespace {

struct Edits {
    Q_DECLARE_TR_FUNCTIONS(Edits)
};

std::vector<int> positionsOf(const Document& document, const Ids& tasks)
{
    std::vector<int> positions;
    for (const std::string& id : tasks)
        if (const int position = document.index().task(id); position >= 0)
            positions.push_back(position);
    return positions;
}

bool isHeld(const Task& task)
{
    return task.pinnedAt || !task.pinnedTo.empty() || task.underWay;
}

void addOnce(std::vector<Busy>* times, const Busy& busy)
{
    if (times && std::ranges::count(*times, busy) == 0)
        times->push_back(busy);
}

/// Null for an unknown device.
std::vector<Busy>* busyTimesOf(Project& project, const std::string& device)
{
    if (device.empty())
        return project.calendar ? &project.calendar->busy : nullptr;
    const auto found = std::ranges::find(project.devices, device, &Device::id);
    return found == project.devices.end() ? nullptr : &found->busy;
}

int countOf(const Ids& ids)
{
    return static_cast<int>(ids.size());
}

} // namespace

bool passes(Document& document, const QString& refusal)
{
    if (!refusal.isEmpty())
        document.notify(refusal);
    return refusal.isEmpty();
}

void changeTasks(Document& document, const QString& text, const Ids& tasks, const std::function<void(Task&)>& change)
{
    document.edit(text, [&](Project& project) {
        for (const std::string& id : tasks)
            if (const int position = document.index().task(id); position >= 0)
                change(project.tasks[position]);
    });
}

void setRequired(Document& document, const Ids& tasks, bool required)
{
    const QString text = required ? Edits::tr("Require %n task(s)", nullptr, countOf(tasks))
                                  : Edits::tr("Make %n task(s) optional", nullptr, countOf(tasks));
    changeTasks(document, text, tasks, [&](Task& task) {
        task.required = required;
        if (required)
            task.excluded = false;
        else
            task.pinnedAt.reset();
    });
}

void setExcluded(Document& document, const Ids& tasks, bool excluded)
{
    const QString text = excluded ? Edits::tr("Exclude %n task(s)", nullptr, countOf(tasks))
                                  : Edits::tr("Allow %n task(s)", nullptr, countOf(tasks));
    changeTasks(document, text, tasks, [&](Task& task) {
        task.excluded = excluded;
        if (excluded) {
            task.required = false;
            task.pinnedAt.reset();
        }
    });
}

void pin(Document& document, const std::vector<Pin>& pins)
{
    document.edit(Edits::tr("Pin %n task(s)", nullptr, static_cast<int>(pins.size())), [&](Project& project) {
        for (const Pin& pin : pins) {
            const int position = document.index().task(pin.task);
            if (position < 0 || (!pin.device.empty() && document.index().device(pin.device) < 0))
                continue;
            Task& task = project.tasks[position];
            task.pinnedTo = pin.device;
            task.pinnedAt = pin.start;
            task.excluded = false;
        }
    });
}

std::vector<int> withParts(const Document& document, const Ids& tasks)
{
    const TaskTree& tree = document.tree();
    std::vector<bool> taken(document.project().tasks.size());
    std::vector<int> all;
    const auto take = [&](int task) {
        if (!taken[task])
            all.push_back(task);
        taken[task] = true;
    };
    for (const int task : positionsOf(document, tasks)) {
        if (taken[task])
            continue;
        take(task);
        std::ranges::for_each(tree.below(task), take);
    }
    return all;
}

std::vector<int> workOf(const Document& document, const Ids& tasks)
{
    std::vector<int> work = withParts(document, tasks);
    std::erase_if(
        work, [&](int task) { return document.project().tasks[task].isMilestone() || document.tree().isDone(task); });
    return work;
}

QString pinToRefusal(const Project& project, const std::vector<int>& work, const Device& device)
{
    if (work.empty())
        return Edits::tr("A milestone or a finished task takes nobody's time.");
    const QString name = toQString(device.label()).simplified();
    for (const int position : work) {
        const Task& task = project.tasks[position];
        const Obstacle inTheWay = obstacle(task, device);
        if (inTheWay == Obstacle::LacksSkill)
            return Edits::tr("%1 lacks the skill “%2”, which %3 needs.")
                .arg(name, toQString(task.skill), mention(task));
        // A task that has no hours for anybody yet may still get them.
        if (inTheWay == Obstacle::MarkedCannot || (inTheWay == Obstacle::NoEstimate && !task.durations.empty()))
            return Edits::tr("%1 cannot do %2, according to its durations.").arg(name, mention(task));
    }
    return {};
}

bool pinTo(Document& document, const Ids& tasks, const std::string& device)
{
    const Project& project = document.project();
    const int person = document.index().device(device);
    const std::vector<int> work = workOf(document, tasks);
    if (person < 0 || !passes(document, pinToRefusal(project, work, project.devices[person])))
        return false;
    std::vector<Pin> pins;
    pins.reserve(work.size());
    for (const int task : work)
        pins.push_back({.task = project.tasks[task].id, .device = device});
    pin(document, pins);
    return true;
}

bool canRelease(const Document& document, const Ids& tasks)
{
    return std::ranges::any_of(withParts(document, tasks),
                               [&](int task) { return isHeld(document.project().tasks[task]); });
}

void release(Document& document, const Ids& tasks)
{
    document.edit(Edits::tr("Release %n task(s)", nullptr, countOf(tasks)), [&](Project& project) {
        for (const int position : withParts(document, tasks)) {
            Task& task = project.tasks[position];
            task.pinnedTo.clear();
            task.pinnedAt.reset();
            if (std::exchange(task.underWay, false))
                task.startedBy.clear();
        }
    });
}

void relax(Document& document, const std::string& task)
{
    changeTasks(document, Edits::tr("Release %n task(s)", nullptr, 1), {task}, [](Task& changed) {
        changed.required = false;
        if (std::exchange(changed.pinnedAt, std::nullopt))
            changed.pinnedTo.clear();
    });
}

void setDone(Document& document, const Ids& tasks, bool done)
{
    const QString text = done ? Edits::tr("Mark %n task(s) as done", nullptr, countOf(tasks))
                              : Edits::tr("Reopen %n task(s)", nullptr, countOf(tasks));
    std::vector<TaskProgress> progress;
    for (const int position : positionsOf(document, tasks))
        if (const Task& task = document.project().tasks[position]; document.tree().isDone(position) != done)
            progress.push_back({.task = task.id, .share = done ? 1 : task.progress});
    document.edit(text, [&](Project& project) { timebox::recordProgress(project, progress); });
}

void setProgress(Document& document, const Ids& tasks, double share)
{
    const std::unordered_set<std::string_view> named(tasks.begin(), tasks.end());
    std::vector<TaskProgress> progress;
    for (const int position : withParts(document, tasks)) {
        const Task& task = document.project().tasks[position];
        // A share for a parent is one for each of its open parts.
        if (!document.tree().isDone(position) || named.contains(task.id))
            progress.push_back({.task = task.id, .share = share});
    }
    document.edit(Edits::tr("Set the progress of %n task(s)", nullptr, countOf(tasks)),
                  [&](Project& project) { timebox::recordProgress(project, progress); });
}

bool addBusy(Document& document, const std::string& device, const std::vector<Busy>& added)
{
    const std::optional<Calendar>& calendar = document.project().calendar;
    for (const Busy& busy : added)
        if (!passes(document, calendar ? busyRefusal(busy, *calendar) : Edits::tr("Busy times need a calendar.")))
            return false;
    document.edit(Edits::tr("Add a busy time"), [&](Project& project) {
        for (const Busy& busy : added)
            addOnce(busyTimesOf(project, device), busy);
    });
    return true;
}

void replaceBusy(Document& document, const std::string& device, const Busy& busy, const std::string& newDevice,
                 const Busy& newBusy)
{
    if (device == newDevice && busy == newBusy)
        return;
    document.edit(Edits::tr("Change a busy time"), [&](Project& project) {
        if (std::vector<Busy>* times = busyTimesOf(project, device))
            std::erase(*times, busy);
        addOnce(busyTimesOf(project, newDevice), newBusy);
    });
}

void removeBusy(Document& document, const std::string& device, const Busy& busy)
{
    document.edit(Edits::tr("Remove a busy time"), [&](Project& project) {
        if (std::vector<Busy>* times = busyTimesOf(project, device))
            std::erase(*times, busy);
    });
}

void setAim(Document& document, Aim aim)
{
    document.edit(Edits::tr("Change what to plan for"), [aim](Project& project) { project.aim = aim; });
}

void setDue(Document& document, Ticks due)
{
    document.edit(Edits::tr("Change the due date"),
                  [&](Project& project) { project.due = std::clamp<Ticks>(due, 0, limits::due); });
}

void setToday(Document& document, Ticks today)
{
    document.edit(Edits::tr("Set today"),
                  [&](Project& project) { project.today = std::clamp<Ticks>(today, 0, limits::due); });
}

} // namespace timebox::edits
