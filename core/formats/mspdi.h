// What the reader and the writer of Microsoft Project XML (MSPDI) agree on: the format's numbers, and our own fields.
#pragma once

#include "core/model/link.h"

#include <array>

namespace timebox::mspdi {

/// By their numbers in the format.
inline constexpr std::array linkTypes{LinkType::FinishFinish, LinkType::FinishStart, LinkType::StartFinish,
                                      LinkType::StartStart};
/// A lag counts tenths of a minute.
inline constexpr double lagsPerHour = 600;

enum class Constraint {
    AsSoonAsPossible,
    AsLateAsPossible,
    MustStartOn,
    MustFinishOn,
    StartNoEarlierThan,
    StartNoLaterThan,
    FinishNoEarlierThan,
    FinishNoLaterThan
};

/// The format counts weekdays from 1 for Sunday, and we from 0 for Monday.
constexpr int weekdayOfDayType(int dayType)
{
    return (dayType + 5) % 7;
}

/// A custom field that holds what the format has no element for. It is ours where both its id and its alias fit.
struct Field {
    int id;
    const char* name;
    const char* alias;
};

inline constexpr Field taskId{188743731, "Text1", "Task id"};
inline constexpr Field skill{188743734, "Text2", "Skill"};
inline constexpr Field feature{188743737, "Text3", "Feature"};
inline constexpr Field value{188743767, "Number1", "Value"};
/// As text, since in a number 0 would be the same as none.
inline constexpr Field lateCost{188743743, "Text5", "Late cost"};
inline constexpr Field required{188743752, "Flag1", "Required"};
inline constexpr Field underWay{188743753, "Flag2", "Under way"};
inline constexpr Field notBefore{188743945, "Date1", "Not before"};
/// The plan's choices. While the task's person and constraint are still these, they are no pins.
inline constexpr Field plannedFor{188743740, "Text4", "Planned for"};
inline constexpr Field plannedStart{188743946, "Date2", "Planned start"};
inline constexpr Field personId{205520904, "Text1", "Person id"};
/// "backend; design=1.5", with any of ;=% in a name percent-encoded.
inline constexpr Field skills{205520905, "Text2", "Skills"};

inline constexpr std::array fields{taskId,   skill,     feature,    value,        lateCost, required,
                                   underWay, notBefore, plannedFor, plannedStart, personId, skills};

} // namespace timebox::mspdi
