#include "ui/gantt/drawing/milestones.h"

#include "core/formats/timetext.h"
#include "ui/gantt/drawing/badges.h"
#include "ui/gantt/drawing/barlabel.h"
#include "ui/gantt/drawing/barpainter.h"
#include "ui/gantt/drawing/shapes.h"

#include <QPainter>

#include <ranges>

namespace timebox {

namespace {

/// In widths of a diamond: room for two digits.
constexpr qreal heapWidth = 2;

bool isHeapFaded(const GanttScene& scene, const MilestoneHeap& heap)
{
    return std::ranges::all_of(heap.bars, [&](const GanttBar* bar) { return scene.isFaded(bar->task); });
}

void paintHeap(QPainter& painter, const GanttScene& scene, const MilestoneHeap& heap, const GanttLook& look)
{
    const bool past = std::ranges::all_of(heap.bars, [](auto* bar) { return bar->kind == GanttBar::Kind::Past; });
    const bool stretch = std::ranges::all_of(heap.bars, &GanttBar::isStretch);
    QColor colour = look.colours.text;
    for (const GanttBar* bar : heap.bars)
        colour = scene.colouring.marksCritical(*bar) ? scene.colouring.of(bar->task).line : colour;
    if (isHeapFaded(scene, heap) || past)
        colour = look.strongGrid;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(stretch ? QPen(colour, 1.3) : QPen(look.colours.ground, 1));
    painter.setBrush(stretch ? look.colours.ground : colour);
    painter.drawPolygon(diamondIn(stretch ? heap.rect.adjusted(1, 1, -1, -1) : heap.rect));

    painter.setBrush(Qt::NoBrush);
    for (const GanttBar* bar : heap.bars) {
        const QPen pen = bar->task == scene.hovered && scene.emphasisOf(bar->task) == Emphasis::None
                             ? QPen(look.colours.text, 1.2)
                             : emphasisPen(scene.emphasisOf(bar->task), look);
        if (pen.style() == Qt::NoPen)
            continue;
        painter.setPen(pen);
        painter.drawPolygon(diamondIn(heap.rect.adjusted(-3.5, -3.5, 3.5, 3.5)));
        if (scene.emphasisOf(bar->task) == Emphasis::Selected)
            break;
    }
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (heap.bars.size() > 1)
        return look.fine.draw(painter, heap.rect, numberText(static_cast<double>(heap.bars.size())),
                              stretch ? colour : theme::textOn(colour), Qt::AlignHCenter);
    const auto badges = badgesOf(scene, *heap.bars.front());
    for (int i = 0; i < badges.size(); ++i)
        paintBadge(painter, badges[i], scene.frame.badgeRect(heap.rect, i), look);
}

/// With the badges, which lie to the left of a diamond.
qreal leftEdgeOf(const GanttScene& scene, const MilestoneHeap& heap)
{
    const auto badges = heap.bars.size() > 1 ? 0 : static_cast<int>(badgesOf(scene, *heap.bars.front()).size());
    return (badges > 0 ? scene.frame.badgeRect(heap.rect, badges - 1) : heap.rect).left();
}

} // namespace

std::vector<MilestoneHeap> milestonesIn(const GanttScene& scene, int row)
{
    // From the last one back, so that heaps do not change while the view scrolls, and each ends where all in it have.
    const Span view = scene.frame.timesInView(scene.frame.plot().width());
    const std::vector<const GanttBar*> bars = scene.rows.barsIn(row, {view.start, scene.layout->horizon()});
    const int tiers = scene.frame.milestoneTiers();
    std::vector<MilestoneHeap> heaps;
    for (int tier = tiers - 1; tier >= 0; --tier) {
        for (const GanttBar* bar : bars | std::views::reverse) {
            if (bar->milestone < 0 || bar->milestone % tiers != tier)
                continue;
            const QRectF rect = scene.rectOf(*bar);
            if (heaps.empty() || heaps.back().tier != tier || !heaps.back().rect.intersects(rect)) {
                heaps.push_back({{bar}, rect, tier});
            } else {
                heaps.back().bars.push_back(bar);
                heaps.back().rect.setLeft(heaps.back().rect.right() - rect.width() * heapWidth);
            }
        }
    }
    std::erase_if(heaps, [&](const MilestoneHeap& heap) { return heap.bars.back()->span.start > view.end; });
    std::ranges::reverse(heaps);
    for (MilestoneHeap& heap : heaps)
        std::ranges::reverse(heap.bars);
    return heaps;
}

void paintMilestones(QPainter& painter, const GanttScene& scene, int row, const GanttLook& look)
{
    const GanttFrame& frame = scene.frame;
    const std::vector<MilestoneHeap> heaps = milestonesIn(scene, row);
    const qreal due = frame.x(scene.layout->project().due);
    qreal free = 0;
    for (std::size_t i = 0; i < heaps.size(); ++i) {
        const MilestoneHeap& heap = heaps[i];
        paintHeap(painter, scene, heap, look);
        if (scene.rows.byStory())
            continue;
        // A label takes the room up to the next diamond of its tier, or turns left where there is more.
        if (i == 0 || heaps[i - 1].tier != heap.tier)
            free = frame.plot().left();
        qreal end = heap.rect.left() <= due ? std::min(due, frame.bounds.right()) : frame.bounds.right();
        if (i + 1 < heaps.size() && heaps[i + 1].tier == heap.tier)
            end = std::min(end, leftEdgeOf(scene, heaps[i + 1]));
        const QRectF after(QPointF(heap.rect.right() + 3, heap.rect.top()), QPointF(end - 3, heap.rect.bottom()));
        const QRectF before(QPointF(free, heap.rect.top()), QPointF(leftEdgeOf(scene, heap) - 3, heap.rect.bottom()));
        free = after.left();
        if (heap.bars.size() > 1)
            continue;
        const auto labelIn = [&](const QRectF& room) {
            return titleIn(*scene.layout, heap.bars.front()->task, look.text, room.width());
        };
        const bool turns = labelIn(before).size() > labelIn(after).size();
        const QString label = labelIn(turns ? before : after);
        look.text.draw(painter, turns ? before : after, label,
                       isHeapFaded(scene, heap) ? look.colours.mutedText : look.colours.text,
                       turns ? Qt::AlignRight : Qt::AlignLeft);
        free += turns ? 0 : look.text.width(label) + frame.lineHeight / 2;
    }
}

} // namespace timebox
