// The wording of when a plan and its tasks end: how surely, how late, and with how much slack. All of it is plain text.
#pragma once

#include "core/model/commitment.h"
#include "core/model/summary.h"

#include <QStringList>

namespace timebox {

/// The day on which work ends: "Thu 25 Feb", with the year if that is far off. A plain number without a calendar.
QString dayText(const ProjectSettings& project, Ticks end);
/// From one end to another: "4 days" by the calendar, or "3 h" within a day.
QString distanceText(const Project& project, Ticks one, Ticks other);
/// "4 days after the due date"
QString dueDistanceText(const Project& project, Ticks end);
/// "Thu 25 Feb, 4 days after the due date"
QString finishText(const Project& project, Ticks end);
/// "no plan ends before 24 Feb"; empty without a bound on the finish.
QString finishBoundText(const Project& project, const Plan& plan);
/// The headline under the aim Finish: see summaryLine().
QString finishLine(const Project& project, const Summary& summary, const Plan* current);

/// "34 % likely to end by Fri 15 Jan"
QString chanceText(const Project& project, double chance, const ChanceDates& dates);
/// "2 working days late"; empty for a task that keeps its own `finishBy`.
QString latenessText(const Project& project, const Task& task, Ticks end);
/// The same with what it costs.
QString lateCostText(const Project& project, const Task& task, Ticks end);
/// For a column: "critical", "3 h" or "2.5 d"; empty for a row without slack.
QString slackText(const Project& project, const Assignment& row);
/// The same as a sentence.
QString slackSentence(const Project& project, const Assignment& row);
/// "Likely 24 Feb, safe 3 Mar"; empty for a row without those dates.
QString likelyDatesText(const Project& project, const Assignment& row);
/// A line for each of these that the row tells.
QStringList outlookLines(const Project& project, const Task& task, const Assignment& row, const ChanceDates& dates);
/// The same of a planned task in its tree.
QStringList outlookLines(const Project& project, const TaskTree& tree, int task, const RowOf& rowOf);

} // namespace timebox
