// The small round symbols on bars. They are drawn, not taken from a font, so that they are sharp in every export.
#pragma once

#include "ui/gantt/drawing/ganttlook.h"
#include "ui/gantt/drawing/ganttscene.h"

#include <QVarLengthArray>

namespace timebox {

enum class Badge {
    Pinned,   ///< To a start.
    PinnedTo, ///< To a device, at any time.
    Required,
    UnderWay,
    Started,
    Done,
    Slipped,
    Late,
    OnlyHere,
    OtherDevice,
    ShiftedEarlier,
    ShiftedLater,
    PutIn,
    Conflict,
    TakenOut
};

Badge badgeOf(BarMark mark);
/// Whether the task is held to a device, or to a start that has not lapsed.
bool isPinned(const Project& project, const Task& task);
/// From the bar's end; a pin comes first.
QVarLengthArray<Badge, 4> badgesOf(const Project& project, const Task& task, const BarMarks& marks);
/// Those of its task, and what only the chart knows: that it is done, has slipped, or is late.
QVarLengthArray<Badge, 4> badgesOf(const GanttScene& scene, const GanttBar& bar);

QString badgeLabel(Badge badge, const Project& project);
QColor badgeColour(Badge badge, const GanttLook& look);
void paintBadge(QPainter& painter, Badge badge, const QRectF& rect, const GanttLook& look);

} // namespace timebox
