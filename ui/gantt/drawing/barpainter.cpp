#include "ui/gantt/drawing/barpainter.h"

#include "ui/gantt/drawing/badges.h"
#include "ui/gantt/drawing/shapes.h"
#include "ui/gantt/layout/timeoff.h"

#include <QPaintEngine>
#include <QPainter>

namespace timebox {

namespace {

constexpr std::size_t crowd = 160;
/// In lines of text: how far the label beside a bar may reach.
constexpr qreal longestBeside = 20;

bool isPale(const GanttBar& bar)
{
    return bar.kind == GanttBar::Kind::Past || bar.isStretch;
}

/// Without antialiasing, for a crowded chart.
void paintSquareOutline(QPainter& painter, const QRectF& rect, qreal thickness, const QColor& colour)
{
    const qreal width = std::min(thickness, std::ceil(rect.width() / 5));
    painter.fillRect(QRectF(rect.left(), rect.top(), rect.width(), thickness), colour);
    painter.fillRect(QRectF(rect.left(), rect.bottom() - thickness, rect.width(), thickness), colour);
    painter.fillRect(QRectF(rect.left(), rect.top(), width, rect.height()), colour);
    painter.fillRect(QRectF(rect.right() - width, rect.top(), width, rect.height()), colour);
}

} // namespace

QPen emphasisPen(Emphasis emphasis, const GanttLook& look)
{
    switch (emphasis) {
    case Emphasis::Selected: return {look.colours.text, 2.5};
    case Emphasis::Part: return {look.colours.accent, 2};
    case Emphasis::WaitedFor: return {look.waitedFor, 2};
    case Emphasis::Unlocked: return {look.unlocked, 2};
    case Emphasis::None: break;
    }
    return {Qt::NoPen};
}

BarPainter::BarPainter(QPainter& painter, const GanttScene& scene, const GanttLook& look)
    : m_painter(painter), m_scene(scene), m_layout(*scene.layout), m_frame(scene.frame), m_look(look)
{
    collect();
    m_crowded = m_placed.size() > crowd && painter.paintEngine()->type() == QPaintEngine::Raster;
}

void BarPainter::collect()
{
    // A gliding bar may be anywhere between its two places.
    const bool glides = !m_scene.origins.empty();
    const auto [first, last] = glides ? std::pair(0, m_scene.rows.count()) : m_frame.rowsInView(m_scene.rows.count());
    const Span times = glides ? Span{0, m_layout.horizon()} : m_frame.timesInView();
    for (int row = first; row < last; ++row)
        for (const GanttBar* bar : m_scene.rows.barsIn(row, times))
            if (const QRectF rect = m_scene.rectOf(*bar);
                bar->milestone < 0 && (!glides || rect.intersects(m_frame.plot())))
                m_placed.push_back({bar, rect});
    // Where bars overlap, the past lies beneath, and the one that the user put there on top.
    const auto pinned = std::ranges::stable_partition(m_placed, [&](const Placed& placed) {
        return placed.bar->kind == GanttBar::Kind::Past || !m_layout.taskOf(*placed.bar).pinnedAt;
    });
    std::stable_partition(m_placed.begin(), pinned.begin(),
                          [](const Placed& placed) { return placed.bar->kind == GanttBar::Kind::Past; });
}

void BarPainter::paintBodies()
{
    for (const Placed& placed : m_placed)
        paintBar(placed);
    for (const Placed& placed : m_placed) {
        paintLateness(placed);
        paintOutline(placed);
    }
}

void BarPainter::paintBar(const Placed& placed)
{
    const GanttBar& bar = *placed.bar;
    const BarColour& colour = m_scene.colouring.of(bar.task);
    QColor fill = colour.fill;
    QColor line = colour.line;
    if (m_scene.isFaded(bar.task)) {
        fill = colour.fadedFill;
        line = theme::mix(fill, line, 0.2);
    } else if (bar.kind == GanttBar::Kind::Past) {
        fill = colour.fadedFill;
    }

    const QRectF whole = m_frame.nearView(placed.rect);
    const bool atRest = m_scene.origins.empty() || placed.rect == m_scene.placeOf(bar);
    if (!atRest || pausesIn(m_layout, bar.lane, bar.span).empty() ||
        m_frame.widthOf({0, m_layout.calendar()->dayLength()}) < 3) {
        paintPart(bar, whole, fill, line);
        return paintLabel(placed, whole, true);
    }
    const std::vector<Span> parts = betweenDaysOff(m_layout, bar.lane, bar.span);
    if (parts.size() > 1)
        fillCrisp(m_painter, {whole.left(), whole.center().y() - 1, whole.width(), 2}, line);
    const auto rectOfPart = [&](Span part) { return m_frame.nearView(m_frame.rectOf(m_scene.rows.rowOf(bar), part)); };
    for (const Span part : parts)
        paintPart(bar, rectOfPart(part), fill, line);
    paintBusyHours(bar, whole, line);
    for (const Span part : parts)
        paintLabel(placed, rectOfPart(part), part == parts.back() && (parts.size() == 1 || m_scene.rows.byStory()));
}

void BarPainter::paintPart(const GanttBar& bar, const QRectF& part, const QColor& fill, const QColor& line)
{
    if (part.isEmpty())
        return;
    QRectF rect = crisp(m_painter, part);
    if (rect.width() < 4)
        return m_painter.fillRect(bar.isStretch ? rect.adjusted(0, rect.height() / 4, 0, -rect.height() / 4) : rect,
                                  fill);
    rect.adjust(0, 0, -1, 0);
    if (!m_crowded) {
        paintBarShape(m_painter, rect, fill, line, bar.isStretch, m_look);
    } else if (bar.isStretch) {
        m_painter.fillRect(rect, m_look.colours.ground);
        paintHatch(m_painter, rect.adjusted(0, 0, -1, -1), fill);
        paintSquareOutline(m_painter, rect, 1, fill);
    } else {
        m_painter.fillRect(rect.adjusted(1, 0, -1, 0), fill);
        m_painter.fillRect(rect.adjusted(0, 1, 0, -1), fill);
    }
}

void BarPainter::paintBusyHours(const GanttBar& bar, const QRectF& rect, const QColor& line)
{
    const Span view = m_frame.timesInView();
    const Span shown{std::max(bar.span.start, view.start), std::min(bar.span.end, view.end)};
    if (shown.start >= shown.end)
        return;
    for (const Span pause : pausesIn(m_layout, bar.lane, shown)) {
        const qreal width = m_frame.widthOf(pause);
        const bool isWide = width >= m_frame.lineHeight * 0.6;
        if (width < 1 || lastsADay(m_layout, pause) || (!isWide && m_scene.rows.byStory()))
            continue;
        // A veil across the bar would look like a gap while it is narrow, so a short meeting is only a notch.
        const QRectF hours = QRectF(m_frame.x(pause.start), rect.top(), width, rect.height()) & rect;
        if (isWide)
            fillCrisp(m_painter, hours.adjusted(0, 1, 0, -1), translucent(m_look.colours.ground, 0.4F));
        fillCrisp(m_painter, {hours.left(), hours.bottom() - 3, hours.width(), 3}, line);
    }
}

void BarPainter::paintLateness(const Placed& placed)
{
    const GanttBar& bar = *placed.bar;
    if (!bar.isLate || !m_scene.origins.empty())
        return;
    QRectF line = m_frame.nearView(placed.rect);
    line.setLeft(std::clamp(m_frame.x(*m_layout.tree().finishBy(bar.task)), line.left(),
                            std::max(line.left(), line.right() - 2)));
    line.setTop(line.bottom() - 3);
    fillCrisp(m_painter, line.adjusted(0, 0, -1, 1), m_look.colours.error);
}

void BarPainter::paintLabel(const Placed& placed, const QRectF& part, bool mayOverflow)
{
    const TextPainter& text = m_look.text;
    const qreal margin = 1 + (part.width() < 4 * text.height() ? 2 : std::round(text.height() * 0.3));
    QRectF inside = part;
    inside.setLeft(std::max(part.left(), m_frame.plot().left()) + margin);
    inside.setRight(std::min(part.right(), m_frame.plot().right()) - margin);
    const int lines = std::min(static_cast<int>((part.height() - 1) / text.pitch()), 4);
    if (part.isEmpty() || lines < 1)
        return;
    if (m_scene.rows.byStory())
        return paintWho(placed, inside, mayOverflow);

    const GanttBar& bar = *placed.bar;
    BarLabel label;
    if (inside.width() >= text.height() * 0.7) {
        label = labelOf(m_layout, bar, text, inside.width(), lines, 0);
        // Badges sit on the top edge, and take room from a first line that reaches up to them.
        if (const auto badges = badgesOf(m_scene, bar).size(); badges > 0) {
            const QRectF badge = m_frame.badgeRect(placed.rect, static_cast<int>(badges) - 1);
            const qreal height = text.height() + static_cast<qreal>(label.lines.size() - 1) * text.pitch();
            if (badge.left() < inside.right() && part.center().y() - height / 2 + text.height() * 0.3 < badge.bottom())
                label = labelOf(m_layout, bar, text, inside.width(), lines, inside.right() - badge.left());
        }
    }
    if (label.isCut && mayOverflow && m_scene.origins.empty()) {
        const QRectF beside = roomBeside(placed);
        if (beside.width() >= std::max(1.5 * inside.width(), text.height()))
            if (const BarLabel outside = labelOf(m_layout, bar, text, beside.width(),
                                                 m_layout.taskOf(bar).name.empty() ? 1 : std::min(lines, 2), 0);
                !outside.lines.isEmpty())
                return paintLines(outside, beside, bar, false);
    }
    paintLines(label, inside, bar, true);
}

void BarPainter::paintWho(const Placed& placed, const QRectF& inside, bool mayOverflow)
{
    const GanttBar& bar = *placed.bar;
    const GanttBar* rest = m_layout.barOf(bar.task);
    if (!mayOverflow || (rest && rest != &bar && rest->lane == bar.lane))
        return;
    const auto write = [&](const QString& text, const QRectF& room, bool onFill) {
        paintLines({{text}, 0, onFill ? 1 : 0}, room, bar, onFill);
    };
    const auto badges = static_cast<int>(badgesOf(m_scene, bar).size());
    const qreal firstBadge = badges > 0 ? m_frame.badgeRect(placed.rect, badges - 1).left() : inside.right();
    for (const bool withHours : {true, false})
        if (const QString who = whoText(m_layout, bar, withHours);
            inside.left() + m_look.text.width(who) <= std::min(inside.right(), firstBadge))
            return write(who, inside, true);
    if (rest && rest != &bar)
        return;

    const QString who = whoText(m_layout, bar, true);
    QRectF beside = placed.rect;
    beside.moveLeft(std::max(placed.rect.right(), badges > 0 ? m_frame.badgeRect(placed.rect, 0).right() : 0) + 4);
    const qreal end = std::min(m_frame.plot().right(), m_frame.x(m_layout.horizon()));
    if (beside.left() + m_look.text.width(who) > end)
        beside.moveLeft(std::min(placed.rect.left(), firstBadge) - 4 - m_look.text.width(who));
    write(who, beside, false);
}

QRectF BarPainter::roomBeside(const Placed& placed) const
{
    const GanttBar& bar = *placed.bar;
    const std::vector<GanttBar>& bars = m_layout.lanes()[bar.lane].bars;
    Ticks end = std::min(m_frame.timesInView().end,
                         bar.span.end + static_cast<Ticks>(longestBeside * m_frame.lineHeight / m_frame.scale));
    if (&bar != &bars.back())
        end = std::min(end, (&bar + 1)->span.start);
    if (bar.span.end <= m_layout.project().due)
        end = std::min(end, m_layout.project().due);
    if (bar.reach > bar.span.end || end <= bar.span.end)
        return {};
    // A pause that is wide enough has words of its own.
    for (const Span pause : pausesIn(m_layout, bar.lane, {bar.span.end, end}))
        if (m_frame.widthOf(pause) >= m_frame.lineHeight)
            end = std::min(end, pause.start);
    QRectF room = placed.rect;
    room.setLeft(std::max(placed.rect.right(), m_frame.plot().left()) + 4);
    room.setRight(m_frame.x(end) - m_frame.lineHeight / 2);
    return room;
}

void BarPainter::paintLines(const BarLabel& label, const QRectF& room, const GanttBar& bar, bool onFill)
{
    const TextPainter& text = m_look.text;
    const BarColour& colour = m_scene.colouring.of(bar.task);
    QColor ink = m_look.colours.text;
    QColor soft = m_look.colours.mutedText;
    if (m_scene.isFaded(bar.task) || bar.kind == GanttBar::Kind::Past)
        ink = soft;
    else if (onFill && !isPale(bar))
        std::tie(ink, soft) = std::tie(colour.ink, colour.softInk);
    const qreal top =
        room.center().y() - (text.height() + static_cast<qreal>(label.lines.size() - 1) * text.pitch()) / 2;
    for (int i = 0; i < label.lines.size(); ++i) {
        const QPointF at(room.left(), top + i * text.pitch());
        text.draw(m_painter, at, label.lines[i], label.isName(i) ? ink : soft);
        if (!m_scene.marks.takenOut.empty())
            m_written.push_back(QRectF(at, QSizeF(text.width(label.lines[i]), text.height())).adjusted(0, 2, 0, -2));
    }
}

void BarPainter::paintOutline(const Placed& placed)
{
    const GanttBar& bar = *placed.bar;
    QPen pen = emphasisPen(m_scene.emphasisOf(bar.task), m_look);
    if (pen.style() == Qt::NoPen) {
        const auto mark = m_scene.marks.byTask.find(m_layout.taskOf(bar).id);
        if (mark != m_scene.marks.byTask.end() && bar.kind == GanttBar::Kind::Planned) {
            const bool solid = mark->second == BarMark::OnlyHere || mark->second == BarMark::PutIn;
            pen = QPen(badgeColour(badgeOf(mark->second), m_look), 2, solid ? Qt::SolidLine : Qt::DotLine);
        } else if (bar.task == m_scene.hovered) {
            pen = QPen(m_look.colours.text, 1.2);
        } else {
            return;
        }
    }
    const QRectF rect = crisp(m_painter, m_frame.nearView(placed.rect));
    if (m_crowded)
        paintSquareOutline(m_painter, rect.adjusted(0, 0, rect.width() < 4 ? 0 : -1, 0), 2, pen.color());
    else
        paintRounded(m_painter, rect.adjusted(std::min(1.0, rect.width() / 4), 0, -std::min(2.0, rect.width() / 2), 0),
                     barRadius, pen, Qt::NoBrush);
}

void BarPainter::paintBadges()
{
    // Where bars are narrower than badges, or very many, badges would hide the chart.
    const qreal narrowest = m_scene.rows.byStory() ? 0 : m_frame.lineHeight * (m_crowded ? 1.5 : 0.4);
    for (const Placed& placed : m_placed) {
        if (placed.rect.width() < narrowest && placed.bar->task != m_scene.hovered)
            continue;
        const auto badges = badgesOf(m_scene, *placed.bar);
        for (int i = 0; i < badges.size(); ++i) {
            const QRectF rect = m_frame.badgeRect(placed.rect, i);
            if (i == 0 || badges[i] > Badge::Slipped || m_scene.rows.byStory() || rect.left() >= placed.rect.left())
                paintBadge(m_painter, badges[i], rect, m_look);
        }
    }
    paintTakenOut();
}

void BarPainter::paintTakenOut()
{
    for (const Assignment& row : m_scene.marks.takenOut) {
        const int lane = m_layout.laneOf(row.device);
        if (lane < 0 || m_scene.rows.byStory())
            continue;
        const qreal beyond = m_frame.gutter() - 1;
        const QRectF rect =
            m_frame.nearView(m_frame.rectOf(lane, {row.start, row.end})).adjusted(0, -beyond, 0, beyond);
        if (!rect.intersects(m_frame.plot()))
            continue;
        paintRounded(m_painter, rect, barRadius, QPen(m_look.colours.error, 2, Qt::DashLine), Qt::NoBrush);
        // The cross goes where it covers no label of the bars that have taken the place, or not at all.
        QRectF badge = m_frame.badgeRect(rect, 0);
        badge.moveBottom(rect.bottom() + 1);
        for (const qreal left : {rect.right() - badge.width(), rect.center().x(), rect.left()}) {
            badge.moveLeft(left);
            if (std::ranges::none_of(m_written, [&](const QRectF& line) { return line.intersects(badge); })) {
                paintBadge(m_painter, Badge::TakenOut, badge, m_look);
                break;
            }
        }
    }
}

} // namespace timebox
