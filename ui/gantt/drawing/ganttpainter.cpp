#include "ui/gantt/drawing/ganttpainter.h"

#include "core/formats/text.h"
#include "ui/gantt/drawing/arrowpainter.h"
#include "ui/gantt/drawing/axispainter.h"
#include "ui/gantt/drawing/barpainter.h"
#include "ui/gantt/drawing/milestones.h"
#include "ui/gantt/drawing/namepainter.h"
#include "ui/gantt/drawing/shapes.h"
#include "ui/gantt/drawing/storypainter.h"
#include "ui/gantt/layout/timeoff.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace timebox {

namespace {

class ScenePainter {
    Q_DECLARE_TR_FUNCTIONS(GanttPainter)

public:
    ScenePainter(QPainter& painter, const GanttScene& scene, const GanttLook& look)
        : m_painter(painter), m_scene(scene), m_layout(*scene.layout), m_frame(scene.frame), m_look(look),
          m_plot(m_frame.plot()), m_axis(timeAxis(m_layout, m_frame))
    {
        std::tie(m_firstRow, m_lastRow) = m_frame.rowsInView(scene.rows.count());
        m_plot.setBottom(std::clamp(m_frame.rowTop(scene.rows.count()), m_plot.top(), m_plot.bottom()));
    }

    void paint()
    {
        const QRectF& bounds = m_frame.bounds;
        m_painter.fillRect(bounds, m_look.colours.ground);
        clipped(m_frame.plot(), [this] { paintPlot(); });
        clipped({bounds.left(), m_plot.top(), m_frame.nameWidth, m_plot.height()}, [this] {
            for (int row = m_firstRow; row < m_lastRow; ++row) {
                paintRowGround(row, m_frame.bounds.left(), m_frame.nameWidth);
                paintName(m_painter, m_scene, row, m_look);
            }
        });
        paintNameHeadings(m_painter, m_scene, m_look);
        clipped({m_plot.left(), bounds.top(), m_plot.width(), m_frame.axisHeight},
                [this] { paintAxis(m_painter, m_scene, m_axis, m_look); });
        fillCrisp(m_painter, {bounds.left(), m_plot.top() - 1, bounds.width(), 1}, m_look.strongGrid);
        fillCrisp(m_painter, {m_plot.left() - 1, bounds.top(), 1, m_plot.bottom() - bounds.top()}, m_look.colours.grid);
    }

private:
    void clipped(const QRectF& rect, const std::function<void()>& paint)
    {
        m_painter.save();
        m_painter.setClipRect(rect, Qt::IntersectClip);
        paint();
        m_painter.restore();
    }

    /// The part of the plot between two times.
    QRectF between(qreal left, qreal right) const
    {
        return {QPointF(std::max(left, m_plot.left()), m_plot.top()),
                QPointF(std::min(right, m_plot.right()), m_plot.bottom())};
    }

    void paintLine(Ticks time, const QPen& pen)
    {
        paintTimeLine(m_painter, m_frame, time, m_plot.top(), m_plot.bottom(), pen);
    }

    void paintPlot()
    {
        const Project& project = m_layout.project();
        fillCrisp(m_painter, between(m_plot.left(), m_frame.x(project.today)), m_look.outsideTime);
        const Ticks end = std::max(project.due, m_layout.finish().value_or(0));
        fillCrisp(m_painter, between(m_frame.x(project.due), m_frame.x(end)), m_look.afterDue);
        fillCrisp(m_painter, between(m_frame.x(end), m_plot.right()), m_look.outsideTime);
        for (int lane = m_firstRow; lane < m_lastRow && !m_scene.rows.byStory(); ++lane)
            paintTimeOff(lane);
        for (const AxisCell& cell : m_axis.fine)
            paintLine(cell.span.start, cell.afterBreak ? m_look.strongGrid : m_look.colours.grid);
        if (m_axis.labelsPoints)
            for (const AxisCell& cell : m_axis.coarse)
                paintLine(cell.span.start, m_look.strongGrid);
        for (int row = m_firstRow; row < m_lastRow; ++row)
            paintRowGround(row, m_plot.left(), m_plot.width());

        // Full lanes would hide these lines. Rows by story leave them in view, and their labels are better on top.
        if (m_scene.rows.byStory())
            paintBorders();
        paintQuietArrows(m_painter, m_scene, m_look);
        for (int row = m_firstRow; row < m_lastRow && m_scene.rows.byStory(); ++row)
            paintStory(m_painter, m_scene, row, m_look);
        BarPainter bars(m_painter, m_scene, m_look);
        bars.paintBodies();
        paintBaselineOfHovered();
        if (!m_scene.rows.byStory())
            paintBorders();
        for (int row = m_firstRow; row < m_lastRow; ++row)
            if (m_scene.rows.byStory() || !m_layout.deviceOf(row))
                paintMilestones(m_painter, m_scene, row, m_look);
        paintLitArrows(m_painter, m_scene, m_look);
        bars.paintBadges();
    }

    void paintBorders()
    {
        const Project& project = m_layout.project();
        for (const auto& [sprint, span] : sprintsInView(m_scene))
            if (sprint > 0)
                paintLine(span.start, {translucent(m_look.colours.accent, 0.55F), 1});
        if (project.today > 0)
            paintLine(project.today, {translucent(m_look.colours.accent, m_scene.rows.byStory() ? 0.55F : 1), 2});
        if (const std::optional<Ticks> finish = m_layout.finish())
            paintLine(*finish, {m_look.colours.text, 2});
        paintLine(project.due, {m_look.colours.error, 2});
    }

    void paintRowGround(int row, qreal left, qreal width)
    {
        const QRectF rect(left, m_frame.rowTop(row), width, m_frame.rowHeight);
        QColor edge = theme::mix(m_look.colours.ground, m_look.colours.grid, 0.6);
        if (m_scene.rows.byStory()) {
            const int task = m_layout.stories()[m_scene.rows.storyIn(row)].ownTask();
            if (m_scene.emphasisOf(task) == Emphasis::Selected)
                fillCrisp(m_painter, rect, translucent(m_look.colours.accent, 0.13F));
            else if (task >= 0 && task == m_scene.hovered)
                fillCrisp(m_painter, rect, translucent(m_look.colours.text, 0.05F));
            // A firmer line sets each whole at the top apart from the next.
            if (row + 1 < m_scene.rows.count() && m_layout.stories()[m_scene.rows.storyIn(row + 1)].depth == 0 &&
                m_layout.stories()[m_scene.rows.storyIn(row)].depth > 0)
                edge = m_look.strongGrid;
        }
        fillCrisp(m_painter, {left, rect.bottom() - 1, width, 1}, edge);
    }

    /// In a person's lane, the baselines of all bars would run into each other.
    void paintBaselineOfHovered()
    {
        const GanttBar* bar = m_layout.mainBarOf(m_scene.hovered);
        if (!bar || bar->lane < 0 || m_scene.rows.byStory())
            return;
        if (const auto span = m_layout.baselineSpanOf(bar->task); span && span != bar->span)
            paintBaseline(m_painter,
                          m_frame.nearView(m_frame.rectOf(bar->lane, *span)).adjusted(0, 0, 0, m_frame.gutter() - 1),
                          m_look);
    }

    void paintTimeOff(int lane)
    {
        const GanttLane& own = m_layout.lanes()[lane];
        for (const Span pause : pausesIn(m_layout, lane, m_frame.timesInView())) {
            if (m_frame.widthOf(pause) < 1)
                continue;
            QRectF rect = between(m_frame.x(pause.start), m_frame.x(pause.end));
            rect = {rect.left(), m_frame.rowTop(lane), rect.width(), m_frame.rowHeight - 1};
            // Time off after the due date lets that time's colour through.
            fillCrisp(m_painter, rect,
                      m_layout.finish() ? translucent(m_look.colours.text, 0.09F) : m_look.colours.dayOff);
            if (rect.width() < m_frame.lineHeight)
                continue;
            paintHatch(m_painter, crisp(m_painter, rect), theme::mix(m_look.colours.dayOff, m_look.strongGrid, 0.45));
            // A task that pauses here draws its thread through the middle of a day, and itself over mere hours.
            const bool crossed = !own.barsIn({pause.start + 1, pause.end - 1}).empty();
            if (crossed)
                rect.setHeight(lastsADay(m_layout, pause) ? rect.height() / 2 : 0);
            if (rect.height() >= m_look.text.height())
                m_look.text.draw(m_painter, rect.adjusted(3, 0, -3, 0), timeOffLabel(lane, pause),
                                 m_look.colours.mutedText, Qt::AlignHCenter);
        }
    }

    QString timeOffLabel(int lane, Span pause) const
    {
        const std::vector<BusyEntry> busy = busyAt(m_layout, lane, (pause.start + pause.end) / 2);
        const auto fillsIt = [&](const Busy& time) {
            const Span hours = withinDay(time, *m_layout.project().calendar);
            return !lastsADay(m_layout, pause) || lastsADay(m_layout, hours);
        };
        if (busy.empty() || !fillsIt(busy.front().busy))
            return tr("off");
        return busy.front().busy.name.empty() ? tr("busy") : toQString(busy.front().busy.name).simplified();
    }

    QPainter& m_painter;
    const GanttScene& m_scene;
    const GanttLayout& m_layout;
    const GanttFrame& m_frame;
    const GanttLook& m_look;
    QRectF m_plot; ///< Down to the last row.
    TimeAxis m_axis;
    int m_firstRow = 0;
    int m_lastRow = 0;
};

} // namespace

void paintGantt(QPainter& painter, const GanttScene& scene, const GanttLook& look)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.setClipRect(scene.frame.bounds, Qt::IntersectClip);
    ScenePainter(painter, scene, look).paint();
    painter.restore();
}

GanttFrame frameFor(const GanttRows& rows, const GanttLook& look, const QRectF& bounds, qreal lowestLane,
                    qreal highestLane)
{
    const qreal line = look.text.height();
    GanttFrame frame{.bounds = bounds, .lineHeight = line};
    frame.sprintHeight = rows.layout().sprints().size() > 1 ? line + 2 : 0;
    frame.axisHeight = 2 * std::round(line * 1.3) + frame.sprintHeight;
    if (rows.byStory()) {
        frame.rowHeight = std::ceil(1.42 * line);
        frame.gutterShare = 0.16;
    } else {
        const qreal share = (bounds.height() - frame.axisHeight) / std::max(rows.count(), 1);
        frame.rowHeight = std::floor(std::clamp(share, std::ceil(lowestLane * line), std::ceil(highestLane * line)));
    }
    frame.nameWidth = std::ceil(std::min(widthForNames(rows, frame, look), bounds.width() / 3));
    return frame;
}

} // namespace timebox
