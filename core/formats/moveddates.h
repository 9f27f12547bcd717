// The wording of the dates that a change of calendar cannot keep.
#pragma once

#include "core/model/calendarchange.h"

#include <QStringList>

namespace timebox {

/// A sentence for each of the first few, and one that counts the rest. `changed` has the new calendar.
QStringList describeMovedDates(const std::vector<MovedDate>& moved, const Calendar& before, const Project& changed,
                               int limit = 20);

} // namespace timebox
