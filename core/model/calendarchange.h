// Giving a project another calendar. Its times are working hours from the start, so they are worked out anew.
#pragma once

#include "core/model/project.h"

namespace timebox {

/// A date or a time of day for which the new calendar has no room.
struct MovedDate {
    enum class Kind { Due, Today, NotBefore, PinnedAt, FinishBy, WorkRecord, Snapshot };

    Kind kind = Kind::Due;
    std::string owner;       ///< The id of the task, or the name of the snapshot.
    Ticks was = 0;           ///< In the old calendar.
    std::optional<Ticks> is; ///< In the new one. None if it lay before the new start, and has lapsed.

    bool operator==(const MovedDate&) const = default;
};

/// Every date stays that date, and every time of day that time: the due date, today, the tasks' limits, pins and work
/// records, the plan and the snapshots. A limit at the edge of a day means the date, and stays at that edge.
///
/// Returns what could not be kept, of all but the plan, which is out of date anyway. A start in time that is no longer
/// worked moves on to the next working time, and an end moves back. What lies before the new start lapses, as it does
/// for the next sprint, but for the due date, which then keeps its distance from the start. Where either calendar is
/// none, times keep their numbers.
std::vector<MovedDate> changeCalendar(Project& project, std::optional<Calendar> calendar);

} // namespace timebox
