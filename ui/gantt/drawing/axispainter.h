// Paints the time axis: its dates, the names of the sprints, and the flags of today, the due date and the finish.
#pragma once

#include "ui/gantt/drawing/ganttlook.h"
#include "ui/gantt/drawing/ganttscene.h"
#include "ui/gantt/drawing/timeaxis.h"

namespace timebox {

void paintAxis(QPainter& painter, const GanttScene& scene, const TimeAxis& axis, const GanttLook& look);
/// An upright line at a time, if that is in view.
void paintTimeLine(QPainter& painter, const GanttFrame& frame, Ticks time, qreal top, qreal bottom, const QPen& pen);
/// The sprints in view, by their number from 0. None where the plan is not a row of sprints, or they are too narrow.
std::map<int, Span> sprintsInView(const GanttScene& scene);
QString sprintName(int sprint);

/// The label of the due line, at the top of the axis.
QRectF dueFlagRect(const GanttScene& scene, const GanttLook& look);
/// Null while today is the start of the plan.
QRectF todayFlagRect(const GanttScene& scene, const GanttLook& look);

} // namespace timebox
