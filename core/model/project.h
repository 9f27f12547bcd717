// A project as the user wrote it. It may hold faults, such as a cycle: validation.h finds them.
// Text is UTF-8. Each `unknownKeys` is a JSON object of the keys that a file had and we do not know, or empty.
#pragma once

#include "core/model/link.h"
#include "core/model/plan.h"
#include "core/model/units.h"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

namespace timebox {

/// A part of some days without work, such as a meeting.
struct Busy {
    std::string name;
    int from = 0; ///< Minutes after midnight.
    int to = 0;
    std::optional<Date> date;     ///< Only on this day.
    Weekdays weekdays = everyDay; ///< Only on these days.
    std::string unknownKeys;

    bool operator==(const Busy&) const = default;
};

struct Calendar {
    Date start{};
    Ticks dayLength = 8 * ticksPerHour;
    Weekdays workingDays{0b0011111};
    std::vector<Date> holidays;
    std::vector<Date> extraDays; ///< Worked, though their weekday is not. A holiday wins.
    std::vector<Busy> busy;      ///< For the whole team.
    int sprintWeeks = 0;         ///< The plan is a row of sprints of so many weeks; with 0, it is one.
    std::string unknownKeys;

    bool operator==(const Calendar&) const = default;
};

/// A person or a machine that does one task at a time.
struct Device {
    std::string id;
    std::string name;                     ///< Empty stands for the id.
    std::map<std::string, double> skills; ///< Factor on the estimate. With none, it can do everything.
    double availability = 1;
    std::vector<Date> daysOff;
    Weekdays weekdaysOff; ///< Off on these days of every week.
    std::vector<Busy> busy;
    std::string account; ///< How the tracker knows the person: an id, an address or a login.
    std::string unknownKeys;

    const std::string& label() const { return name.empty() ? id : name; }
    bool operator==(const Device&) const = default;
};

/// The item of a tracker or a file that a task was imported from.
struct TrackerItem {
    std::string key;       ///< Its id there.
    std::string type;      ///< As the tracker calls it: "Story", "Bug".
    std::string address;   ///< Its web page.
    std::string sprint;    ///< The name of its sprint there.
    bool madePart = false; ///< The import made this task as a part of the item `key`, and the tracker does not know it.
    std::string said;      ///< What the last import said of the task, as a JSON object, for the next update to compare.

    bool operator==(const TrackerItem&) const = default;
};

/// Work that took place within this plan's time.
struct WorkRecord {
    std::string device; ///< Empty for a milestone.
    Span span;
    std::optional<double> hours; ///< The effort that it took, where that was recorded.

    bool operator==(const WorkRecord&) const = default;
};

/// A task with children is a milestone after them. TaskTree says what holds for a task through those above it.
struct Task {
    std::string id;
    std::string name; ///< Empty stands for the id.
    Value value = valuePerPoint;
    std::optional<double> estimate; ///< Hours of effort.
    std::string skill;
    std::string feature;                                    ///< Only groups and colours.
    std::string parent;                                     ///< The id of the task that this is a part of.
    std::map<std::string, std::optional<double>> durations; ///< Hours of effort by device id; none means "cannot".
    std::vector<std::string> after;
    std::map<std::string, LinkTerms> links; ///< For those of `after` that are not plain.
    bool required = false;
    bool excluded = false;
    bool done = false;
    std::string pinnedTo;
    std::optional<Ticks> pinnedAt; ///< Once it is before the project's today, it only makes the task required.
    Ticks notBefore = 0;
    std::optional<Ticks> finishBy;
    std::optional<Value> lateCost; ///< `finishBy` may be missed, and each working day begun after it costs this.
    double progress = 0;           ///< The share of the effort already spent, from 0 to below 1.
    std::string startedBy;         ///< Work in progress stays on this device, unless pinned to another.
    bool underWay = false;         ///< Work in progress that new work does not displace. It is planned if it can be.
    std::optional<double> spread;  ///< How far off its estimate may be, instead of the project's.
    std::optional<WorkRecord> worked;
    std::optional<TrackerItem> tracker; ///< None for a task that was entered here.
    bool valueAssumed = false;          ///< An import made the value up.
    bool estimateAssumed = false;       ///< An import made the estimate up.
    std::string unknownKeys;

    const std::string& label() const { return name.empty() ? id : name; }
    bool isMilestone() const { return estimate == 0.0 && durations.empty(); }
    bool mustBePlanned() const { return !done && (required || pinnedAt); }
    /// By how much this end misses its `finishBy`.
    Ticks latenessAt(Ticks end) const { return finishBy ? std::max<Ticks>(0, end - *finishBy) : 0; }
    /// The id of the only device that may do it, or empty.
    const std::string& onlyDevice() const { return pinnedTo.empty() ? startedBy : pinnedTo; }

    LinkTerms termsAfter(const std::string& predecessor) const;
    /// Adds the link, or changes its terms.
    void link(const std::string& predecessor, LinkTerms terms = {});
    /// Takes away the links to the predecessors that the test picks.
    void unlinkIf(const std::function<bool(const std::string&)>& picks);
    /// Lets `rename` change each id of another task that this one holds.
    void renameReferences(const std::function<void(std::string&)>& rename);

    bool operator==(const Task&) const = default;
};

/// A plan kept under a name, to compare with.
struct Snapshot {
    std::string name;
    Plan plan;
    bool isBaseline = false; ///< The plan that the team committed to.

    bool operator==(const Snapshot&) const = default;
};

/// What the next update from the same backlog must know of the imports before it.
struct ImportRecord {
    std::string tracker;                        ///< The name of the preset that read it.
    std::map<std::string, std::string> options; ///< By their names on the command line.
    std::map<std::string, std::string> people;  ///< Device ids by the backlog's people; empty for "not in the team".
    std::vector<std::string> finished;          ///< The keys of items that are done and have left the project.

    bool operator==(const ImportRecord&) const = default;
};

/// What `best` looks for: the most value by the due date, on paper or as the mean over plays, or the earliest end of
/// everything.
enum class Aim { Value, Expected, Finish };

/// What is left of a value when each `day` begun of the lateness takes `cost` off it.
constexpr Value lessLateCost(Value value, Value cost, Ticks lateness, Ticks day)
{
    return lateness <= 0 ? value : std::max<Value>(0, value - cost * ((lateness + day - 1) / day));
}

inline constexpr double defaultSpread = 0.25;

/// All of a project but its lists and its plan.
struct ProjectSettings {
    std::string name;
    Ticks due = 0;
    Ticks today = 0; ///< Nothing is planned before this.
    std::optional<Calendar> calendar;
    Aim aim = Aim::Value;
    std::optional<double> spread; ///< How far off estimates are. None is defaultSpread.
    std::vector<double> ratios;   ///< Recorded ratios of actual to estimated hours.
    std::optional<ImportRecord> imported;
    std::string unknownKeys;

    /// The time by which the task must end, if it is planned. Under the aim Finish, that is only the program's limit.
    Ticks deadlineOf(const Task& task) const
    {
        return aim == Aim::Finish ? limits::due : task.lateCost ? due : std::min(due, task.finishBy.value_or(due));
    }
    /// The stretch of lateness that a `lateCost` is charged for: a working day, or without a calendar, one unit.
    Ticks lateDay() const { return calendar && calendar->dayLength > 0 ? calendar->dayLength : ticksPerHour; }
    /// What the task earns if it is planned to end at this time.
    Value earnedBy(const Task& task, Ticks end) const
    {
        return lessLateCost(task.value, task.lateCost.value_or(Value()), task.latenessAt(end), lateDay());
    }
    /// The time at which the task must start. A pin in the past only makes it required.
    std::optional<Ticks> livePinOf(const Task& task) const
    {
        return task.pinnedAt >= today ? task.pinnedAt : std::nullopt;
    }
    bool operator==(const ProjectSettings&) const = default;
};

struct Project : ProjectSettings {
    std::vector<Device> devices;
    std::vector<Task> tasks;
    std::optional<Plan> plan;
    std::vector<Snapshot> snapshots;

    bool operator==(const Project&) const = default;
};

/// Finds tasks and devices by id. It refers into the project, whose ids must not change while it is in use.
class ProjectIndex {
public:
    explicit ProjectIndex(const Project& project);

    /// The position of the first task with this id, or -1.
    int task(std::string_view id) const;
    /// The position of the first device with this id, or -1.
    int device(std::string_view id) const;

private:
    std::unordered_map<std::string_view, int> m_tasks;
    std::unordered_map<std::string_view, int> m_devices;
};

} // namespace timebox
