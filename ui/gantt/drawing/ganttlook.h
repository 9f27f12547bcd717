// The colours and fonts in which a chart is painted, on a screen or on paper.
#pragma once

#include "ui/gantt/drawing/textpainter.h"
#include "ui/theme/colours.h"

namespace timebox {

struct GanttLook {
    GanttLook(const QPalette& palette, const QFont& font);
    /// Light, whatever the window shows, and with text that keeps its width at any resolution.
    static GanttLook forExport(int pixelSize);

    QPalette palette;
    theme::Colours colours;
    QColor strongGrid;
    QColor outsideTime; ///< Laid over what is before today or after the end of the plan.
    QColor afterDue;    ///< Laid over the time by which the plan passes the due date.
    QColor quietArrow;
    QColor waitedFor;
    QColor unlocked;
    QColor baseline;
    TextPainter text;
    TextPainter strong;
    TextPainter fine; ///< For what is written on arrows and milestones.
};

/// The program's font at a size in pixels, unhinted, so that it measures the same on every device.
QFont exportFont(int pixelSize, bool bold = false);

} // namespace timebox
