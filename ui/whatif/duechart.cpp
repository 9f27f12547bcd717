#include "ui/whatif/duechart.h"

#include "core/formats/timetext.h"

#include <QKeyEvent>
#include <QLineSeries>
#include <QValueAxis>

#include <algorithm>
#include <utility>

namespace timebox {

DueChart::DueChart(QWidget* parent)
    : OverlayChart(parent), m_line(new QLineSeries(chart())), m_dates(new QValueAxis(chart())),
      m_values(new QValueAxis(chart()))
{
    setObjectName("dueChart");
    setAccessibleName(tr("What another due date would change"));
    setFocusPolicy(Qt::StrongFocus);
    viewport()->setMouseTracking(true);
    chart()->addSeries(m_line);
    chart()->addAxis(m_dates, Qt::AlignBottom);
    chart()->addAxis(m_values, Qt::AlignLeft);
    m_line->attachAxis(m_dates);
    m_line->attachAxis(m_values);
    m_dates->hide();
    m_values->setLineVisible(false);
    m_values->setLabelsVisible(false);
}

void DueChart::setCurve(std::shared_ptr<const Project> project, std::vector<DuePoint> curve)
{
    m_project = std::move(project);
    m_curve = std::move(curve);
    m_pressed = -1;
    QList<QPointF> points;
    for (const DuePoint& point : m_curve)
        points << QPointF(toHours(point.due), heightOf(point));
    m_line->replace(points);
    m_values->setVisible(!points.isEmpty());
    if (!points.isEmpty()) {
        const double margin = std::max(0.01, (points.back().x() - points.front().x()) * 0.05);
        const double headroom = std::max(1.0, (points.back().y() - points.front().y()) * 0.05);
        m_dates->setRange(points.front().x() - margin, points.back().x() + margin);
        m_values->setRange(std::max(0.0, points.front().y() - headroom), points.back().y() + headroom);
        m_values->setTickCount(5);
        if (showsChances())
            m_values->setRange(0, 1);
        else
            m_values->applyNiceNumbers();
    }
    pointAt(-1);
    arrange();
}

double DueChart::heightOf(const DuePoint& point) const
{
    return showsChances() ? point.chance : toPoints(point.value);
}

QString DueChart::heightText(double height) const
{
    return showsChances() ? percentText(height) : numberText(height);
}

QPointF DueChart::positionOf(const DuePoint& point) const
{
    return chart()->mapToPosition({toHours(point.due), heightOf(point)}, m_line);
}

void DueChart::arrange()
{
    m_line->setPen(QPen(isStale() ? colours().grid : colours().accent, 2));
    m_values->setGridLinePen(QPen(colours().grid, 1));
    const int line = fontMetrics().height();
    const int labels = fontMetrics().horizontalAdvance(heightText(m_values->max())) + line;
    chart()->setPlotArea(QRectF(rect()).adjusted(labels, line * 1.6, -line / 2.0, -line * 1.6));
    viewport()->update();
}

void DueChart::paintOverlay(QPainter& painter, const QRectF&)
{
    if (m_curve.empty())
        return;
    paintAxisLabels(painter);
    const theme::Colours colour = colours();
    const QColor ink = m_line->pen().color();
    const QRectF plot = chart()->plotArea();
    const int present = presentPoint();
    if (present >= 0) {
        const double x = positionOf(m_curve[present]).x();
        painter.setPen(QPen(colour.mutedText, 1, Qt::DashLine));
        painter.drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        const QString label = tr("due now");
        const double half = fontMetrics().horizontalAdvance(label) / 2.0;
        painter.drawText(QRectF(std::max(plot.left() + half, std::min(x, width() - half)), plot.top() - 2, 0, 0),
                         Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip, label);
    }
    painter.setPen(QPen(ink, 2));
    for (int i = 0; i < std::ssize(m_curve); ++i) {
        const double radius = i == m_pointed ? 6.5 : i == present ? 5 : 3.5;
        painter.setBrush(i == present || i == m_pointed ? ink : colour.ground);
        painter.drawEllipse(positionOf(m_curve[i]), radius, radius);
    }
    if (m_pointed >= 0 && !isStale())
        paintReadout(painter, m_pointed);
}

void DueChart::paintAxisLabels(QPainter& painter)
{
    const QRectF plot = chart()->plotArea();
    const int line = fontMetrics().height();
    painter.setPen(colours().mutedText);
    for (int tick = 0; tick < m_values->tickCount(); ++tick) {
        const double share = static_cast<double>(tick) / (m_values->tickCount() - 1);
        painter.drawText(QRectF(plot.left() - line / 2.0, plot.bottom() - share * plot.height(), 0, 0),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         heightText(std::lerp(m_values->min(), m_values->max(), share)));
    }

    // Outwards from the present date, each label where there is room for it.
    std::vector<QRectF> taken;
    const int present = std::max(0, presentPoint());
    for (int step = 0; step < 2 * std::ssize(m_curve); ++step) {
        const int point = present + (step % 2 == 0 ? -step / 2 : (step + 1) / 2);
        if (point < 0 || point >= std::ssize(m_curve))
            continue;
        const QString text = dueText(*m_project, m_curve[point].due);
        const double x = positionOf(m_curve[point]).x();
        const double half = fontMetrics().horizontalAdvance(text) / 2.0 + line / 4.0;
        const QRectF box(x - half, plot.bottom() + line * 0.4, 2 * half, line);
        if (box.left() < 0 || box.right() > width() ||
            std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); }))
            continue;
        taken.push_back(box);
        painter.drawLine(QPointF(x, plot.bottom()), QPointF(x, plot.bottom() + line * 0.3));
        painter.drawText(box, Qt::AlignCenter, text);
    }
}

void DueChart::paintReadout(QPainter& painter, int point)
{
    const QString text =
        pointText(point) + '\n' + (point == presentPoint() ? tr("The due date now") : tr("Click to adopt this date"));
    const QPointF anchor = positionOf(m_curve[point]);
    constexpr int padding = 6;
    constexpr int distance = 12;
    QRectF box(QPointF(), fontMetrics().size(0, text) + QSize(2 * padding, 2 * padding));
    // The curve rises, so there is room above it on the left and below it on the right.
    if (anchor.y() - distance > box.height())
        box.moveBottomRight(anchor + QPointF(distance, -distance));
    else
        box.moveTopLeft(anchor + QPointF(-distance, distance));
    box.moveLeft(std::max(1.0, std::min(box.left(), width() - box.width() - 1)));
    painter.setPen(colours().accent);
    painter.setBrush(colours().accentTint);
    painter.drawRoundedRect(box, 4, 4);
    painter.setPen(colours().text);
    painter.drawText(box.adjusted(padding, 0, 0, 0), Qt::AlignVCenter, text);
}

QString DueChart::pointText(int point) const
{
    const int present = presentPoint();
    const QString date = dueText(*m_project, m_curve[point].due);
    if (showsChances())
        return tr("%1: a chance of %2").arg(date, percentText(m_curve[point].chance));
    const Value value = m_curve[point].value;
    if (present < 0 || present == point)
        return tr("%1: value %2").arg(date, valueText(value));
    return tr("%1: value %2 (%3)").arg(date, valueText(value), valueChangeText(value - m_curve[present].value));
}

int DueChart::pointNear(QPointF position) const
{
    if (m_curve.empty() || !QRectF(rect()).contains(position))
        return -1;
    const auto distance = [&](const DuePoint& point) { return std::abs(positionOf(point).x() - position.x()); };
    return static_cast<int>(std::ranges::min_element(m_curve, {}, distance) - m_curve.begin());
}

int DueChart::presentPoint() const
{
    const auto found = m_project ? std::ranges::find(m_curve, m_project->due, &DuePoint::due) : m_curve.end();
    return found == m_curve.end() ? -1 : static_cast<int>(found - m_curve.begin());
}

void DueChart::pointAt(int point)
{
    m_pointed = point;
    viewport()->setCursor(point < 0 || point == presentPoint() ? Qt::ArrowCursor : Qt::PointingHandCursor);
    setAccessibleDescription(point < 0 ? tr("The arrow keys choose a date, and Enter adopts it.") : pointText(point));
    viewport()->update();
}

void DueChart::choose(int point)
{
    if (point >= 0 && point != presentPoint() && !isStale())
        emit dateChosen(m_curve[point].due);
}

void DueChart::mouseMoveEvent(QMouseEvent* event)
{
    pointAt(pointNear(event->position()));
}

void DueChart::mousePressEvent(QMouseEvent* event)
{
    m_pressed = event->button() == Qt::LeftButton ? pointNear(event->position()) : -1;
}

void DueChart::mouseReleaseEvent(QMouseEvent* event)
{
    if (const int point = std::exchange(m_pressed, -1); point == pointNear(event->position()))
        choose(point);
}

void DueChart::mouseDoubleClickEvent(QMouseEvent*)
{
    // The first click has chosen already, and the curve may have moved under the pointer since.
}

void DueChart::keyPressEvent(QKeyEvent* event)
{
    const int last = static_cast<int>(m_curve.size()) - 1;
    const int from = m_pointed < 0 ? presentPoint() : m_pointed;
    switch (last < 0 ? Qt::Key_unknown : event->key()) {
    case Qt::Key_Left: pointAt(std::max(0, from - 1)); break;
    case Qt::Key_Right: pointAt(std::min(last, from + 1)); break;
    case Qt::Key_Home: pointAt(0); break;
    case Qt::Key_End: pointAt(last); break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space: choose(m_pointed); break;
    default: event->ignore();
    }
}

void DueChart::leaveEvent(QEvent* event)
{
    OverlayChart::leaveEvent(event);
    pointAt(-1);
}

void DueChart::focusInEvent(QFocusEvent* event)
{
    OverlayChart::focusInEvent(event);
    if (event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason)
        pointAt(presentPoint());
}

void DueChart::focusOutEvent(QFocusEvent* event)
{
    OverlayChart::focusOutEvent(event);
    pointAt(-1);
}

} // namespace timebox
