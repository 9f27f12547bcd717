// The writing half of projectfile.h. A key is left out where it has its default.
#include "core/formats/files.h"
#include "core/formats/json/fields.h"
#include "core/formats/json/planjson.h"
#include "core/formats/projectfile.h"
#include "core/formats/text.h"

namespace timebox {

namespace {

template <typename Item, typename Convert>
std::vector<Json> eachAsJson(const std::vector<Item>& items, Convert convert)
{
    std::vector<Json> result;
    result.reserve(items.size());
    for (const Item& item : items)
        result.push_back(convert(item));
    return result;
}

template <typename Map>
Json mapJson(const Map& map)
{
    JsonObject object;
    for (const auto& [key, value] : map)
        object.add(key, value);
    return object;
}

Json weekdaysJson(Weekdays days)
{
    std::vector<Json> names;
    for (std::size_t day = 0; day < days.size(); ++day)
        if (days[day])
            names.emplace_back(weekdayKeys.at(day));
    return Json::array(names);
}

std::string clockText(int minutes)
{
    return QString::asprintf("%02d:%02d", minutes / 60, minutes % 60).toStdString();
}

Json busyJson(const Busy& busy)
{
    return JsonObject()
        .addIf(!busy.name.empty(), "name", busy.name)
        .addIf(busy.date.has_value(), "date", isoDate(busy.date.value_or(Date())))
        .addIf(busy.weekdays != everyDay, "weekdays", weekdaysJson(busy.weekdays))
        .add("from", clockText(busy.from))
        .add("to", clockText(busy.to))
        .addMembers(busy.unknownKeys);
}

Json calendarJson(const Calendar& calendar)
{
    return JsonObject()
        .add("start", isoDate(calendar.start))
        .add("hours_per_day", toHours(calendar.dayLength))
        .addIf(calendar.workingDays != Calendar().workingDays, "working_days", weekdaysJson(calendar.workingDays))
        .addIf(!calendar.holidays.empty(), "holidays", Json::array(eachAsJson(calendar.holidays, isoDate)))
        .addIf(!calendar.extraDays.empty(), "extra_days", Json::array(eachAsJson(calendar.extraDays, isoDate)))
        .addIf(!calendar.busy.empty(), "busy", Json::array(eachAsJson(calendar.busy, busyJson)))
        .addIf(calendar.sprintWeeks != 0, "sprint_weeks", calendar.sprintWeeks)
        .addMembers(calendar.unknownKeys);
}

Json deviceJson(const Device& device)
{
    return JsonObject()
        .add("id", device.id)
        .addIf(!device.name.empty(), "name", device.name)
        .addIf(!device.skills.empty(), "skills", mapJson(device.skills))
        .addIf(device.availability != 1, "availability", device.availability)
        .addIf(!device.daysOff.empty(), "days_off", Json::array(eachAsJson(device.daysOff, isoDate)))
        .addIf(device.weekdaysOff.any(), "weekdays_off", weekdaysJson(device.weekdaysOff))
        .addIf(!device.busy.empty(), "busy", Json::array(eachAsJson(device.busy, busyJson)))
        .addIf(!device.account.empty(), "tracker_account", device.account)
        .addMembers(device.unknownKeys);
}

Json linksJson(const Task& task)
{
    JsonObject object;
    for (const auto& [id, terms] : task.links)
        object.add(id, JsonObject()
                           .addIf(terms.type != LinkType::FinishStart, "type",
                                  linkTypeKeys.at(static_cast<std::size_t>(terms.type)))
                           .addIf(terms.lag != 0, "lag", toHours(terms.lag)));
    return object;
}

Json workRecordJson(const WorkRecord& record)
{
    return JsonObject()
        .addIf(!record.device.empty(), "device", record.device)
        .add("start", toHours(record.span.start))
        .add("end", toHours(record.span.end))
        .addIf(record.hours.has_value(), "hours", record.hours);
}

Json trackerItemJson(const TrackerItem& item)
{
    return JsonObject()
        .add("key", item.key)
        .addIf(!item.type.empty(), "type", item.type)
        .addIf(!item.address.empty(), "address", item.address)
        .addIf(!item.sprint.empty(), "sprint", item.sprint)
        .addIf(item.madePart, "made_part", true)
        .addIf(!item.said.empty(), "said", JsonObject().addMembers(item.said));
}

Json importRecordJson(const ImportRecord& record)
{
    return JsonObject()
        .add("tracker", record.tracker)
        .addIf(!record.options.empty(), "options", mapJson(record.options))
        .addIf(!record.people.empty(), "people", mapJson(record.people))
        .addIf(!record.finished.empty(), "finished", Json::strings(record.finished));
}

Json taskJson(const Task& task)
{
    return JsonObject()
        .add("id", task.id)
        .addIf(!task.name.empty(), "name", task.name)
        .add("value", toPoints(task.value))
        .addIf(task.estimate.has_value(), "estimate", task.estimate)
        .addIf(!task.skill.empty(), "skill", task.skill)
        .addIf(!task.feature.empty(), "feature", task.feature)
        .addIf(!task.parent.empty(), "parent", task.parent)
        .addIf(!task.durations.empty(), "durations", mapJson(task.durations))
        .addIf(!task.after.empty(), "after", Json::strings(task.after))
        .addIf(!task.links.empty(), "links", linksJson(task))
        .addIf(task.required, "required", true)
        .addIf(task.excluded, "excluded", true)
        .addIf(task.done, "done", true)
        .addIf(!task.pinnedTo.empty(), "pinned_to", task.pinnedTo)
        .addIf(task.pinnedAt.has_value(), "pinned_at", toHours(task.pinnedAt.value_or(0)))
        .addIf(task.notBefore != 0, "not_before", toHours(task.notBefore))
        .addIf(task.finishBy.has_value(), "finish_by", toHours(task.finishBy.value_or(0)))
        .addIf(task.lateCost.has_value(), "late_cost", toPoints(task.lateCost.value_or(Value())))
        .addIf(task.progress != 0, "progress", task.progress)
        .addIf(!task.startedBy.empty(), "started_by", task.startedBy)
        .addIf(task.underWay, "under_way", true)
        .addIf(task.spread.has_value(), "spread", task.spread)
        .addIf(task.worked.has_value(), "work_record", task.worked ? workRecordJson(*task.worked) : Json())
        .addIf(task.valueAssumed, "value_assumed", true)
        .addIf(task.estimateAssumed, "estimate_assumed", true)
        .addIf(task.tracker.has_value(), "tracker_item", task.tracker ? trackerItemJson(*task.tracker) : Json())
        .addMembers(task.unknownKeys);
}

Json snapshotJson(const Snapshot& snapshot)
{
    return JsonObject()
        .add("name", snapshot.name)
        .addIf(snapshot.isBaseline, "baseline", true)
        .add("plan", storedPlanJson(snapshot.plan));
}

/// The oldest version whose programs plan the project rightly.
int versionFor(const Project& project)
{
    if (project.aim == Aim::Finish ||
        std::ranges::any_of(project.tasks, [](const Task& task) { return task.lateCost.has_value(); }))
        return 3;
    const auto& calendar = project.calendar;
    const bool needsSecond =
        project.aim != Aim::Value || project.spread || !project.ratios.empty() ||
        (calendar && (!calendar->extraDays.empty() || !calendar->busy.empty() || calendar->sprintWeeks != 0)) ||
        std::ranges::any_of(project.devices, [](const Device& device) { return !device.busy.empty(); }) ||
        std::ranges::any_of(
            project.tasks, [](const Task& task) { return !task.parent.empty() || !task.links.empty() || task.spread; });
    return needsSecond ? 2 : 1;
}

} // namespace

QByteArray writeProject(const Project& project)
{
    JsonObject file;
    file.add("format", "timebox")
        .add("version", versionFor(project))
        .addIf(!project.name.empty(), "name", project.name)
        .add("due", toHours(project.due))
        .addIf(project.today != 0, "today", toHours(project.today))
        .addIf(project.aim != Aim::Value, "aim", aimKeys.at(static_cast<std::size_t>(project.aim)))
        .addIf(project.spread.has_value(), "spread", project.spread);
    if (project.calendar)
        file.newLine().add("calendar", calendarJson(*project.calendar));
    if (!project.ratios.empty())
        file.newLine().add("ratios", Json::array({project.ratios.begin(), project.ratios.end()}));
    if (project.imported)
        file.newLine().add("imported_from", importRecordJson(*project.imported));
    file.newLine().addMembers(project.unknownKeys);
    file.newLine().add("devices", Json::lines(eachAsJson(project.devices, deviceJson)));
    file.newLine().add("tasks", Json::lines(eachAsJson(project.tasks, taskJson)));
    if (project.plan)
        file.newLine().add("plan", storedPlanJson(*project.plan));
    if (!project.snapshots.empty())
        file.newLine().add("snapshots", Json::lines(eachAsJson(project.snapshots, snapshotJson)));
    return Json(file).document();
}

std::optional<Diagnostic> saveProject(const Project& project, const QString& path)
{
    return writeAtomically(path, writeProject(project));
}

} // namespace timebox
