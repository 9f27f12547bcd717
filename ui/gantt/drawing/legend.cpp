#include "ui/gantt/drawing/legend.h"

#include "core/formats/timetext.h"
#include "core/model/commitment.h"
#include "ui/gantt/drawing/barpainter.h"
#include "ui/gantt/drawing/shapes.h"

#include <QCoreApplication>
#include <QPainter>

#include <set>

namespace timebox {

namespace {

using Symbol = LegendEntry::Symbol;

struct Legend {
    Q_DECLARE_TR_FUNCTIONS(Legend)
};

qreal symbolRoom(const LegendEntry& entry, const GanttLook& look)
{
    if (entry.symbol == Symbol::None)
        return 0;
    return look.text.height() * (entry.symbol == Symbol::Stretch || entry.symbol == Symbol::Baseline ? 1.6 : 1);
}

void addMeanings(std::vector<LegendEntry>& entries, const GanttScene& scene, const GanttLook& look)
{
    const GanttLayout& layout = *scene.layout;
    std::set<Badge> badges;
    std::set<Emphasis> lit;
    bool stretch = false;
    for (const GanttLane& lane : layout.lanes()) {
        for (const GanttBar& bar : lane.bars) {
            for (const Badge badge : badgesOf(scene, bar))
                badges.insert(badge);
            lit.insert(scene.emphasisOf(bar.task));
            stretch |= bar.isStretch;
        }
    }
    if (!scene.marks.takenOut.empty())
        badges.insert(Badge::TakenOut);

    if (stretch)
        entries.push_back({.label = Legend::tr("Stretch"),
                           .symbol = Symbol::Stretch,
                           .fill = look.colours.mutedText,
                           .line = look.colours.mutedText,
                           .details = Legend::tr("Its chance to keep its date is under %1. The rest is the commitment.")
                                          .arg(percentText(commitmentChance))});
    if (layout.finish() > layout.project().due)
        entries.push_back({Legend::tr("After the due date"), Symbol::Outline, look.afterDue, look.afterDue});
    const auto hasMoved = [&](const Story& story) { return layout.hasMoved(story); };
    if (scene.rows.byStory() && std::ranges::any_of(layout.stories().all(), hasMoved))
        entries.push_back({Legend::tr("As committed"), Symbol::Baseline});
    for (const auto& [emphasis, label] : {std::pair(Emphasis::Part, Legend::tr("Its parts")),
                                          std::pair(Emphasis::WaitedFor, Legend::tr("It waits for")),
                                          std::pair(Emphasis::Unlocked, Legend::tr("It unlocks"))})
        if (lit.contains(emphasis))
            entries.push_back({label, Symbol::Outline, look.colours.ground, emphasisPen(emphasis, look).color()});
    for (const Badge badge : badges)
        entries.push_back({.label = badgeLabel(badge, layout.project()), .symbol = Symbol::Badge, .badge = badge});
}

} // namespace

bool LegendEntry::explains(const GanttScene& scene, const GanttBar& bar) const
{
    switch (symbol) {
    case Symbol::Colour:
        return (bar.milestone < 0 || scene.colouring.marksCritical(bar)) &&
               scene.colouring.positionOf(bar.task) == colour;
    case Symbol::Stretch: return bar.isStretch;
    case Symbol::Badge: return badgesOf(scene, bar).contains(badge);
    default: return false;
    }
}

std::vector<LegendEntry> legendOf(const GanttScene& scene, const GanttLook& look, bool titled)
{
    std::vector<LegendEntry> entries;
    const std::vector<BarColour>& colours = scene.colouring.colours();
    for (int i = 0; i < std::ssize(colours); ++i)
        if (colours[i].used && !colours[i].label.isEmpty())
            entries.push_back({.label = colours[i].label,
                               .symbol = Symbol::Colour,
                               .fill = colours[i].fill,
                               .line = colours[i].line,
                               .colour = i});
    if (const int unnamed = scene.colouring.unnamed(); unnamed > 0)
        entries.push_back({Legend::tr("%n other(s) repeat these colours", nullptr, unnamed)});
    if (titled && !entries.empty())
        entries.insert(entries.begin(), {Colouring::label(scene.colouring.by())});
    addMeanings(entries, scene, look);
    return entries;
}

qreal arrangeLegend(std::vector<LegendEntry>& entries, qreal width, const GanttLook& look, qreal longestLabel)
{
    const qreal line = look.text.height();
    QPointF next;
    for (LegendEntry& entry : entries) {
        qreal text = (entry.symbol == Symbol::None ? look.strong : look.text).width(entry.label);
        if (entry.symbol == Symbol::Colour)
            text = std::min(text, longestLabel * line);
        text += symbolRoom(entry, look);
        if (next.x() > 0 && next.x() + text > width)
            next = {0, next.y() + heightOfTwoRows(look) - line};
        entry.rect = {next, QSizeF(std::ceil(text) + 1, line)};
        next.rx() = entry.rect.right() + std::round(line * 0.7);
    }
    return entries.empty() ? 0 : next.y() + line;
}

qreal heightOfTwoRows(const GanttLook& look)
{
    return look.text.height() + look.text.pitch() + 1;
}

qreal fitLegend(std::vector<LegendEntry>& entries, qreal width, const GanttLook& look)
{
    // Any shorter, names that begin alike could not be told apart.
    constexpr int shortest = 7;
    qreal height = 0;
    const auto fits = [&](qreal longest) {
        height = arrangeLegend(entries, width, look, longest);
        return height <= heightOfTwoRows(look);
    };
    for (int longest = 2 * shortest; longest >= shortest; --longest)
        if (fits(longest))
            return height;
    // Colours give way first while several are left: a bar's tooltip names its skill and its feature.
    const auto isColour = [](const LegendEntry& entry) {
        return entry.symbol == Symbol::Colour || entry.symbol == Symbol::None;
    };
    QStringList hidden;
    entries.emplace_back();
    do {
        auto last = entries.end() - 2;
        if (std::count_if(entries.begin(), entries.end() - 1, isColour) > 4)
            last = std::find_if(entries.rbegin() + 1, entries.rend(), isColour).base() - 1;
        hidden.prepend(last->label);
        entries.erase(last);
        entries.back() = {.label = Legend::tr("%n more", nullptr, static_cast<int>(hidden.size())),
                          .details = hidden.join(u'\n')};
    } while (!fits(shortest) && entries.size() > 1);
    return height;
}

void paintLegend(QPainter& painter, const std::vector<LegendEntry>& entries, const GanttLook& look)
{
    const qreal line = look.text.height();
    for (const LegendEntry& entry : entries) {
        const qreal side = std::round(line * (entry.symbol == Symbol::Badge ? 0.85 : 0.66));
        const QRectF symbol(entry.rect.left(), entry.rect.center().y() - side / 2, side, side);
        const QRectF wide = crisp(painter, symbol.adjusted(0, -1, side, 1));
        switch (entry.symbol) {
        case Symbol::None: look.strong.draw(painter, entry.rect, entry.label, look.colours.text); continue;
        case Symbol::Badge: paintBadge(painter, entry.badge, symbol, look); break;
        case Symbol::Stretch: paintBarShape(painter, wide, entry.fill, entry.line, true, look); break;
        case Symbol::Baseline: paintBaseline(painter, wide.adjusted(0, 0, 0, -3), look); break;
        case Symbol::Colour:
        case Symbol::Outline:
            paintRounded(painter, crisp(painter, symbol).translated(0.5, 0.5), 2.5,
                         QPen(entry.line, entry.symbol == Symbol::Outline ? 2 : 1), entry.fill);
        }
        const QRectF room = entry.rect.adjusted(symbolRoom(entry, look), 0, 0, 0);
        look.text.draw(painter, room, look.text.elidedInMiddle(entry.label, room.width()), look.colours.text);
    }
}

} // namespace timebox
