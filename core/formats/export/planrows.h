// A plan joined with its project, as every export lists it. The rows refer into both.
#pragma once

#include "core/model/commitment.h"

#include <QDateTime>

namespace timebox {

/// A task with what the tree says of it.
struct TaskRow {
    const Task* task = nullptr;
    const Task* story = nullptr;
    std::string title; ///< "Pay by card › Build UI"
    std::string feature;
    bool isParent = false;

    /// The title, or nothing where that would only repeat the id.
    std::string name() const { return title == task->id ? std::string() : title; }
};

struct PlannedRow : TaskRow {
    const Assignment* assignment = nullptr;
    int device = -1; ///< Its position in the project; -1 for a milestone.
    Span span;       ///< From the first to the last moment of work; a parent's is that of its parts, recorded work too.
    Ticks worked = 0; ///< The span less time off.
    int sprint = 0;   ///< From 1, or 0 in a project without sprints.
    Value value = 0;  ///< Its own, less what being late costs.
    Value earned = 0; ///< That, and its share by hours of the value of the parents which the plan finishes.
    ChanceDates chanceDates;
    /// On the wall clock, and invalid without a calendar. What takes no time falls at the end of a day, not the start.
    QDateTime start;
    QDateTime end;

    /// The last day with work, even if that ends at midnight.
    QDate lastDay() const { return std::max(start.date(), end.addSecs(-1).date()); }
};

/// By start, and a parent by its end. What a plan that is out of date says of tasks and devices that are gone is passed
/// over.
std::vector<PlannedRow> plannedRows(const Project& project, const Plan& plan);
/// One list for each device in the project's order, and a last one of the milestones and parents.
std::vector<std::vector<PlannedRow>> rowsByDevice(const Project& project, const Plan& plan);
/// What to call that last list.
QString milestonesHeading(const std::vector<PlannedRow>& rows);
Value earnedBy(const std::vector<PlannedRow>& rows);
/// As startText(), but agrees with the end for what takes no time.
QString startText(const Project& project, const PlannedRow& row);
/// "Commitment" or "Stretch"; empty for a task that is neither.
QString promiseText(const Project& project, const Assignment& row);
/// What the task waits for, as it is typed: "API-1+2d, API-2SS".
QString linksText(const Project& project, const Task& task, int limit = limits::tasks);

struct LeftOutRow : TaskRow {
    Reason cause = Reason::Outvalued; ///< As Reasons::reason() has it.
    QString reason;
    QString detail;
    std::optional<double> estimate; ///< A parent's is that of its open parts.
    bool estimateAssumed = false;
    bool followsStory = false;
};

/// The most valuable first, each story followed by its parts.
std::vector<LeftOutRow> leftOutRows(const Project& project, const Plan& plan);

/// Without the control characters that XML and iCalendar forbid. Tabs and line breaks stay.
QString printable(std::string_view text);

} // namespace timebox
