// Paints the bars that are in view, with their labels, outlines and badges.
#pragma once

#include "ui/gantt/drawing/barlabel.h"
#include "ui/gantt/drawing/ganttlook.h"
#include "ui/gantt/drawing/ganttscene.h"

namespace timebox {

class BarPainter {
public:
    BarPainter(QPainter& painter, const GanttScene& scene, const GanttLook& look);

    void paintBodies();
    /// Apart from the bodies, so that arrows can lie between.
    void paintBadges();

private:
    struct Placed {
        const GanttBar* bar = nullptr;
        QRectF rect;
    };

    void collect();
    void paintBar(const Placed& placed);
    void paintPart(const GanttBar& bar, const QRectF& part, const QColor& fill, const QColor& line);
    void paintBusyHours(const GanttBar& bar, const QRectF& rect, const QColor& line);
    /// Underlines what comes after the date that the task is to finish by.
    void paintLateness(const Placed& placed);
    /// With `mayOverflow`, a label that does not fit the part may stand beside the bar.
    void paintLabel(const Placed& placed, const QRectF& part, bool mayOverflow);
    void paintWho(const Placed& placed, const QRectF& inside, bool mayOverflow);
    /// From the end of the bar to whatever comes next in its lane.
    QRectF roomBeside(const Placed& placed) const;
    void paintLines(const BarLabel& label, const QRectF& room, const GanttBar& bar, bool onFill);
    void paintOutline(const Placed& placed);
    void paintTakenOut();

    QPainter& m_painter;
    const GanttScene& m_scene;
    const GanttLayout& m_layout;
    const GanttFrame& m_frame;
    const GanttLook& m_look;
    std::vector<Placed> m_placed;
    std::vector<QRectF> m_written; ///< The lines of text, while there are marks that must keep clear of them.
    bool m_crowded = false;        ///< So many bars that round corners would cost the frame rate.
};

/// The outline of what is selected, or lit up by the selection; none for Emphasis::None.
QPen emphasisPen(Emphasis emphasis, const GanttLook& look);

} // namespace timebox
