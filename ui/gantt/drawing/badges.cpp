#include "ui/gantt/drawing/badges.h"

#include <QCoreApplication>
#include <QPainter>
#include <QPainterPath>

#include <numbers>

namespace timebox {

namespace {

QPolygonF starShape()
{
    QPolygonF star;
    for (int i = 0; i < 10; ++i) {
        const double radius = i % 2 == 0 ? 6 : 2.6;
        star << QPointF(std::sin(i * std::numbers::pi / 5), -std::cos(i * std::numbers::pi / 5)) * radius;
    }
    return star;
}

/// In a circle of radius 8 around the origin, with pen and brush set.
void paintSymbol(QPainter& painter, Badge badge)
{
    const auto stroke = [&](std::initializer_list<QPointF> points) {
        painter.drawPolyline(points.begin(), static_cast<int>(points.size()));
    };
    const auto fill = [&](const QPolygonF& shape) {
        painter.setPen(Qt::NoPen);
        painter.drawPolygon(shape);
    };
    switch (badge) {
    case Badge::Pinned:
        painter.rotate(35);
        stroke({{0, 1}, {0, 5.4}});
        return fill(QList<QPointF>{{-3, -5.5},
                                   {3, -5.5},
                                   {3, -4.2},
                                   {2, -3.8},
                                   {2, -1},
                                   {4, 0.6},
                                   {4, 1.8},
                                   {-4, 1.8},
                                   {-4, 0.6},
                                   {-2, -1},
                                   {-2, -3.8},
                                   {-3, -4.2}});
    case Badge::PinnedTo:
        painter.setPen(Qt::NoPen);
        painter.drawEllipse(QPointF(0, -2.6), 2.6, 2.6);
        return painter.drawChord(QRectF(-4.6, 0.8, 9.2, 8), 0, 180 * 16);
    case Badge::Required: return fill(starShape());
    case Badge::UnderWay: return fill(QList<QPointF>{{-2.6, -4.2}, {4.6, 0}, {-2.6, 4.2}});
    case Badge::Started: return painter.drawPie(QRectF(-4.4, -4.4, 8.8, 8.8), 90 * 16, -230 * 16);
    case Badge::Done: return stroke({{-3.8, 0.3}, {-1.2, 3}, {3.9, -2.8}});
    case Badge::Slipped:
        stroke({{-3.8, -3.4}, {-0.4, 0}, {-3.8, 3.4}});
        return stroke({{0.8, -3.4}, {4.2, 0}, {0.8, 3.4}});
    case Badge::Late: return stroke({{0, -4.6}, {0, 0}, {3.4, 2.2}});
    case Badge::OnlyHere:
    case Badge::PutIn: stroke({{-4, 0}, {4, 0}}); return stroke({{0, -4}, {0, 4}});
    case Badge::OtherDevice:
        stroke({{0, -4.5}, {0, 4.5}});
        stroke({{-2.6, -2.2}, {0, -5}, {2.6, -2.2}});
        return stroke({{-2.6, 2.2}, {0, 5}, {2.6, 2.2}});
    case Badge::ShiftedEarlier: painter.rotate(180); [[fallthrough]];
    case Badge::ShiftedLater: stroke({{-4.2, 0}, {4, 0}}); return stroke({{1, -3.2}, {4.4, 0}, {1, 3.2}});
    case Badge::Conflict: stroke({{0, -4.4}, {0, 0.8}}); return stroke({{0, 4}, {0, 4.2}});
    case Badge::TakenOut: stroke({{-3, -3}, {3, 3}}); return stroke({{3, -3}, {-3, 3}});
    }
}

} // namespace

Badge badgeOf(BarMark mark)
{
    switch (mark) {
    case BarMark::OnlyHere: return Badge::OnlyHere;
    case BarMark::OtherDevice: return Badge::OtherDevice;
    case BarMark::ShiftedEarlier: return Badge::ShiftedEarlier;
    case BarMark::ShiftedLater: return Badge::ShiftedLater;
    case BarMark::PutIn: return Badge::PutIn;
    case BarMark::Conflict: break;
    }
    return Badge::Conflict;
}

bool isPinned(const Project& project, const Task& task)
{
    return !task.pinnedTo.empty() || project.livePinOf(task);
}

QVarLengthArray<Badge, 4> badgesOf(const Project& project, const Task& task, const BarMarks& marks)
{
    QVarLengthArray<Badge, 4> badges;
    if (isPinned(project, task))
        badges << (project.livePinOf(task) ? Badge::Pinned : Badge::PinnedTo);
    if (task.mustBePlanned() && !project.livePinOf(task))
        badges << Badge::Required;
    if (task.progress > 0 || task.underWay)
        badges << (task.progress > 0 ? Badge::Started : Badge::UnderWay);
    if (const auto mark = marks.byTask.find(task.id); mark != marks.byTask.end())
        badges << badgeOf(mark->second);
    return badges;
}

QVarLengthArray<Badge, 4> badgesOf(const GanttScene& scene, const GanttBar& bar)
{
    const GanttLayout& layout = *scene.layout;
    QVarLengthArray<Badge, 4> badges;
    if (bar.kind != GanttBar::Kind::Past)
        badges = badgesOf(layout.project(), layout.taskOf(bar), scene.marks);
    else if (layout.tree().isDone(bar.task))
        badges << Badge::Done;
    if (layout.slipOf(bar) > 0)
        badges << Badge::Slipped;
    if (bar.isLate)
        badges << Badge::Late;
    return badges;
}

QString badgeLabel(Badge badge, const Project& project)
{
    switch (badge) {
    case Badge::Pinned: return QCoreApplication::translate("Badge", "Pinned in time");
    case Badge::PinnedTo:
        return project.calendar ? QCoreApplication::translate("Badge", "Pinned to this person")
                                : QCoreApplication::translate("Badge", "Pinned to this device");
    case Badge::UnderWay: return QCoreApplication::translate("Badge", "Under way");
    case Badge::Done: return QCoreApplication::translate("Badge", "Done");
    case Badge::Slipped: return QCoreApplication::translate("Badge", "Slipped");
    case Badge::Late: return QCoreApplication::translate("Badge", "Late");
    case Badge::Required: return QCoreApplication::translate("Badge", "Required");
    case Badge::Started: return QCoreApplication::translate("Badge", "Partly done");
    case Badge::OnlyHere: return QCoreApplication::translate("Badge", "Only in this plan");
    case Badge::OtherDevice:
        return project.calendar ? QCoreApplication::translate("Badge", "With another person")
                                : QCoreApplication::translate("Badge", "On another device");
    case Badge::ShiftedEarlier: return QCoreApplication::translate("Badge", "Shifted earlier");
    case Badge::ShiftedLater: return QCoreApplication::translate("Badge", "Shifted later");
    case Badge::PutIn: return QCoreApplication::translate("Badge", "Put in");
    case Badge::Conflict: return QCoreApplication::translate("Badge", "Does not fit here");
    case Badge::TakenOut: break;
    }
    return QCoreApplication::translate("Badge", "Taken out");
}

QColor badgeColour(Badge badge, const GanttLook& look)
{
    switch (badge) {
    case Badge::Pinned: return look.colours.text;
    case Badge::PinnedTo:
    case Badge::Required: return look.colours.mutedText;
    case Badge::UnderWay:
    case Badge::Started: return look.colours.accent;
    case Badge::Done:
    case Badge::OnlyHere:
    case Badge::PutIn: return look.colours.good;
    case Badge::Slipped:
    case Badge::OtherDevice:
    case Badge::ShiftedEarlier:
    case Badge::ShiftedLater: return look.colours.warning;
    case Badge::Late:
    case Badge::Conflict:
    case Badge::TakenOut: break;
    }
    return look.colours.error;
}

void paintBadge(QPainter& painter, Badge badge, const QRectF& rect, const GanttLook& look)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(rect.center());
    painter.scale(rect.width() / 17, rect.width() / 17);
    painter.setPen(QPen(look.colours.ground, 1.2));
    painter.setBrush(badgeColour(badge, look));
    painter.drawEllipse(QPointF(), 8.5, 8.5);
    painter.setPen(QPen(look.colours.ground, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(look.colours.ground);
    paintSymbol(painter, badge);
    painter.restore();
}

} // namespace timebox
