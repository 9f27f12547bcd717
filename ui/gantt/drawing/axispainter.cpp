#include "ui/gantt/drawing/axispainter.h"

#include "core/formats/outlook.h"
#include "core/formats/timetext.h"
#include "ui/gantt/drawing/shapes.h"

#include <QCoreApplication>
#include <QPainter>

namespace timebox {

namespace {

class AxisPainter {
    Q_DECLARE_TR_FUNCTIONS(AxisPainter)

public:
    AxisPainter(QPainter& painter, const GanttScene& scene, const GanttLook& look)
        : m_painter(painter), m_scene(scene), m_frame(scene.frame), m_look(look), m_plot(m_frame.plot()),
          m_due(dueFlagRect(scene, look)), m_today(todayFlagRect(scene, look))
    {
    }

    static QString dueLabel(const Project& project) { return tr("Due %1").arg(dueText(project, project.due)); }
    static QString todayLabel() { return tr("Today"); }

    void paintCoarse(const std::vector<AxisCell>& cells)
    {
        const qreal top = m_frame.bounds.top();
        for (const AxisCell& cell : cells) {
            paintTimeLine(m_painter, m_frame, cell.span.start, top + 3, top + m_frame.dateHeight(), m_look.strongGrid);
            QRectF room = cellOf(cell.span, top, m_frame.dateHeight()).adjusted(6, 0, -2, 0);
            for (const QRectF& flag : {m_today, m_due}) {
                if (!flag.intersects(room))
                    continue;
                if (flag.left() - room.left() >=
                    std::min(m_look.strong.width(cell.labels.front()) + 4, room.right() - flag.right()))
                    room.setRight(flag.left() - 4);
                else
                    room.setLeft(flag.right() + 6);
            }
            writeFirstThatFits(cell.labels, room, cell.extraDay ? m_look.colours.accent : m_look.colours.text);
        }
    }

    void paintFine(const TimeAxis& axis)
    {
        const int form = labelForm(axis.fine);
        const qreal height = m_frame.dateHeight();
        const qreal top = m_frame.bounds.top() + height;
        for (const AxisCell& cell : axis.fine) {
            const QRectF room(m_frame.x(cell.span.start), top, m_frame.widthOf(cell.span), height);
            if (cell.extraDay)
                fillCrisp(m_painter, room.adjusted(0, 2, 0, 0), m_look.colours.accentTint);
            paintTimeLine(m_painter, m_frame, cell.span.start, top + 3, room.bottom(),
                          cell.afterBreak ? m_look.strongGrid : m_look.colours.grid);
            const TextPainter& font = cell.extraDay ? m_look.strong : m_look.text;
            const QString& label = cell.labels[form];
            const qreal width = font.width(label);
            const qreal x = axis.labelsPoints ? room.left() + 4 : room.center().x() - width / 2;
            if (x >= std::max(room.left(), m_plot.left()) && x + width <= std::min(room.right(), m_plot.right()))
                font.draw(m_painter, QRectF(x, top, width, height), label,
                          cell.extraDay ? m_look.colours.accent : m_look.colours.mutedText);
        }
    }

    void paintSprints()
    {
        for (const auto& [sprint, span] : sprintsInView(m_scene)) {
            const QRectF band = cellOf(span, m_plot.top() - m_frame.sprintHeight, m_frame.sprintHeight - 1);
            fillCrisp(m_painter, band,
                      theme::mix(m_look.colours.ground, m_look.colours.accentTint, sprint % 2 == 0 ? 1 : 0.45));
            writeFirstThatFits({sprintName(sprint), numberText(sprint + 1)}, band.adjusted(6, 0, -2, 0),
                               m_look.colours.accent);
        }
    }

    void paintFlags()
    {
        const Project& project = m_scene.layout->project();
        if (!m_today.isNull()) {
            paintTimeLine(m_painter, m_frame, project.today, m_today.center().y(), m_plot.top(),
                          {m_look.colours.accent, 2});
            paintPill(m_painter, m_today, todayLabel(), m_look.colours.accent, m_look);
        }
        paintTimeLine(m_painter, m_frame, project.due, m_due.center().y(), m_plot.top(), {m_look.colours.error, 2});
        if (m_due.intersects(m_frame.bounds))
            paintPill(m_painter, m_due, dueLabel(project), m_look.colours.error, m_look);
        if (const std::optional<Ticks> finish = m_scene.layout->finish())
            paintFinish(*finish);
    }

private:
    /// In the second row, where it cannot run into the other flags.
    void paintFinish(Ticks finish)
    {
        const QString label = tr("Done %1").arg(dayText(m_scene.layout->project(), finish));
        const qreal x = m_frame.x(finish);
        QRectF flag({}, pillSize(label, m_look));
        flag.moveTopRight({x + 1, m_due.top() + m_frame.dateHeight()});
        if (flag.left() < m_plot.left() && x >= m_plot.left())
            flag.moveLeft(x - 1);
        paintTimeLine(m_painter, m_frame, finish, flag.center().y(), m_plot.top(), {m_look.colours.text, 2});
        if (flag.intersects(m_frame.bounds))
            paintPill(m_painter, flag, label, m_look.colours.text, m_look);
    }

    /// As far as it is in view.
    QRectF cellOf(Span span, qreal top, qreal height) const
    {
        return {QPointF(std::max(m_frame.x(span.start), m_plot.left()), top),
                QPointF(std::min(m_frame.x(span.end), m_plot.right()), top + height)};
    }

    void writeFirstThatFits(const QStringList& labels, const QRectF& room, const QColor& colour)
    {
        const auto label = std::ranges::find_if(
            labels, [&](const QString& text) { return m_look.strong.width(text) <= room.width(); });
        if (label != labels.end())
            m_look.strong.draw(m_painter, room, *label, colour);
    }

    /// Labels of one row share the longest form that fits a whole cell, so that the row reads evenly.
    int labelForm(const std::vector<AxisCell>& cells) const
    {
        qreal room = 0;
        for (const AxisCell& cell : cells)
            room = std::max(room, m_frame.widthOf(cell.span));
        int form = 0;
        for (const AxisCell& cell : cells)
            while (form + 1 < cell.labels.size() && m_look.text.width(cell.labels[form]) + 6 > room)
                ++form;
        return form;
    }

    QPainter& m_painter;
    const GanttScene& m_scene;
    const GanttFrame& m_frame;
    const GanttLook& m_look;
    QRectF m_plot;
    QRectF m_due;
    QRectF m_today;
};

} // namespace

void paintAxis(QPainter& painter, const GanttScene& scene, const TimeAxis& axis, const GanttLook& look)
{
    AxisPainter parts(painter, scene, look);
    parts.paintCoarse(axis.coarse);
    parts.paintFine(axis);
    parts.paintSprints();
    parts.paintFlags();
}

void paintTimeLine(QPainter& painter, const GanttFrame& frame, Ticks time, qreal top, qreal bottom, const QPen& pen)
{
    const qreal x = frame.x(time);
    if (x >= frame.plot().left() - pen.widthF() && x <= frame.plot().right() + pen.widthF())
        fillCrisp(painter, {x - 1, top, pen.widthF(), bottom - top}, pen.color());
}

std::map<int, Span> sprintsInView(const GanttScene& scene)
{
    const std::vector<Ticks>& ends = scene.layout->sprints();
    const Span view = scene.frame.timesInView();
    std::map<int, Span> sprints;
    if (ends.size() < 2 || scene.frame.widthOf({0, ends.back()}) < 4 * static_cast<qreal>(ends.size()))
        return sprints;
    for (int sprint = sprintOf(ends, view.start); sprint <= sprintOf(ends, view.end); ++sprint)
        sprints[sprint] = {sprint == 0 ? 0 : ends[sprint - 1], ends[sprint]};
    return sprints;
}

QString sprintName(int sprint)
{
    return AxisPainter::tr("Sprint %1").arg(numberText(sprint + 1));
}

QRectF dueFlagRect(const GanttScene& scene, const GanttLook& look)
{
    const GanttFrame& frame = scene.frame;
    const qreal x = frame.x(scene.layout->project().due);
    QRectF flag({}, pillSize(AxisPainter::dueLabel(scene.layout->project()), look));
    flag.moveTopRight({x + 1, frame.bounds.top() + (frame.dateHeight() - flag.height()) / 2});
    if (flag.left() < frame.plot().left() && x >= frame.plot().left())
        flag.moveLeft(x - 1);
    return flag;
}

QRectF todayFlagRect(const GanttScene& scene, const GanttLook& look)
{
    const Ticks today = scene.layout->project().today;
    if (today <= 0)
        return {};
    const QRectF due = dueFlagRect(scene, look);
    QRectF flag(QPointF(scene.frame.x(today) - 1, due.top()), pillSize(AxisPainter::todayLabel(), look));
    if (flag.intersects(due))
        flag.moveRight(std::min(scene.frame.x(today) + 1, due.left() - 2));
    return flag;
}

} // namespace timebox
