// The start, the due date and the team, which come from the options where a backlog has none.
#pragma once

#include "core/formats/import/table.h"

namespace timebox::importing {

/// An estimate that nobody gave may well be off by a factor of two or more.
inline constexpr double assumedSpread = 0.75;

void assumeEstimate(Task& task, double hours);

/// Of a list with commas or semicolons, without repeats.
QStringList splitNames(const QString& text);

/// The file's own calendar or the usual one, starting as the options say, or today unless the file starts later.
Calendar backlogCalendar(const std::optional<Calendar>& own, const ImportOptions& options);

/// Gives a project the start and the hours a day of the options. Returns a warning for each date that it cannot keep.
QStringList adjustCalendar(Project& project, const ImportOptions& options);

/// Applies to a project file the options for the calendar, the due date, sprints, the team, assignees and missing
/// estimates, as far as they are given. A stored plan that this puts out of date is dropped.
void adjustProject(Project& project, ImportContext& context);

/// Gives a backlog's project its due date, its team and its record of ratios: from the options, from the file, or
/// else as assumed.
void completeBacklog(Project& project, const Source& source, ImportContext& context);

} // namespace timebox::importing
