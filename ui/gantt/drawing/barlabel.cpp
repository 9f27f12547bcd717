#include "ui/gantt/drawing/barlabel.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"

#include <QCoreApplication>

namespace timebox {

namespace {

/// Hours have a unit to explain them. Where times are plain numbers, the axis shows them and the value says more.
QString figureOf(const GanttLayout& layout, const GanttBar& bar)
{
    if (!layout.calendar() && (layout.taskOf(bar).value == 0 || layout.project().aim == Aim::Finish))
        return {};
    if (!layout.calendar())
        return QCoreApplication::translate("BarLabel", "worth %1").arg(valueText(layout.valueOf(bar)));
    return hoursText(layout.project(), layout.lanes()[bar.lane].clock.worked(bar.span.start, bar.span.end));
}

/// "API-123" as "API-" over "123", or where its prefix is too wide, as a tracker's number alone. Empty if it has no
/// such joint, or if that is still too wide.
QStringList inHalves(const QString& id, const TextPainter& text, qreal room, qreal firstLineCut)
{
    const auto joint = std::find_if(id.crbegin(), id.crend(), [](QChar letter) { return !letter.isDigit(); });
    const QString number = id.last(joint - id.crbegin());
    const QString prefix = id.chopped(number.size());
    if (prefix.size() < 2 || prefix.back().isLetter() || text.width(number) > room)
        return {};
    if (text.width(prefix) <= room - firstLineCut)
        return {prefix, number};
    const bool numberTells =
        number.size() > 1 && std::ranges::none_of(prefix, [](QChar sign) { return sign.isDigit(); });
    return numberTells ? QStringList{number} : QStringList();
}

constexpr QStringView storyJoint = u" › ";

QString storyOf(const GanttLayout& layout, int task)
{
    const int story = layout.tree().story(task);
    return story < 0 ? QString() : toQString(layout.project().tasks[story].label()).simplified();
}

/// The label of a task by itself.
BarLabel ownLabel(const GanttLayout& layout, const GanttBar& bar, const TextPainter& text, qreal room, int lines,
                  qreal firstLineCut)
{
    const Task& task = layout.taskOf(bar);
    const QString id = toQString(task.id).simplified();
    QStringList shown;
    if (!task.name.empty()) {
        const QString name = toQString(task.name).simplified();
        // A few letters of the name tell less than the id does.
        if (room >= 2.4 * text.height() || text.width(name) <= room)
            shown = text.wrapped(name, room, lines, firstLineCut);
        if (shown.size() == 1 && shown.front() != name && shown.front().size() < 7 &&
            text.width(id) <= room - firstLineCut)
            shown.clear();
    }
    const bool named = !shown.isEmpty();
    if (!named && (text.width(id) <= room - firstLineCut || room >= 3 * text.height()))
        shown = text.wrapped(id, room, lines, firstLineCut);
    else if (!named && lines > 1)
        shown = inHalves(id, text, room, firstLineCut);

    BarLabel label{shown, 0, shown.size()};
    label.isCut = shown.isEmpty() || shown.back().endsWith(u'…') || named == task.name.empty();
    if (shown.isEmpty() || shown.size() >= lines)
        return label;
    const QString figure = figureOf(layout, bar);
    const QString both = figure.isEmpty() ? id : id + QStringLiteral(" · ") + figure;
    for (const QString& detail : named ? QStringList{both, id} : QStringList{figure}) {
        if (!detail.isEmpty() && text.width(detail) <= room) {
            label.lines << detail;
            break;
        }
    }
    return label;
}

} // namespace

BarLabel labelOf(const GanttLayout& layout, const GanttBar& bar, const TextPainter& text, qreal room, int lines,
                 qreal firstLineCut)
{
    const QString story = storyOf(layout, bar.task);
    if (story.isEmpty())
        return ownLabel(layout, bar, text, room, lines, firstLineCut);
    if (lines == 1) {
        const QString title = titleIn(layout, bar.task, text, room - firstLineCut);
        if (title.contains(storyJoint))
            return {{title}, 0, 1, title.contains(u'…')};
    } else if (const QString above = text.elided(story, room - firstLineCut); above == story || above.size() > 4) {
        BarLabel label = ownLabel(layout, bar, text, room, lines - 1, 0);
        if (!label.lines.isEmpty()) {
            label.lines.prepend(above);
            label.firstName = 1;
            label.isCut |= above != story;
            return label;
        }
    }
    BarLabel label = ownLabel(layout, bar, text, room, lines, firstLineCut);
    label.isCut = true;
    return label;
}

QString titleIn(const GanttLayout& layout, int task, const TextPainter& text, qreal room)
{
    const QString story = storyOf(layout, task);
    const QString part = toQString(layout.project().tasks[task].label()).simplified();
    if (story.isEmpty())
        return text.elided(part, room);
    if (QString title = toQString(layout.tree().title(task)).simplified(); text.width(title) <= room)
        return title;
    // Each has half of the room, and whatever the other does not need.
    const qreal both = room - text.width(storyJoint.toString());
    const QString shortStory = text.elided(story, std::max(both / 2, both - text.width(part)));
    const QString shortPart = text.elided(part, both - text.width(shortStory));
    const auto tells = [](const QString& shown, const QString& whole) { return shown == whole || shown.size() > 4; };
    if (tells(shortStory, story) && tells(shortPart, part))
        return shortStory + storyJoint.toString() + shortPart;
    return text.elided(part, room);
}

QString whoText(const GanttLayout& layout, const GanttBar& bar, bool withHours)
{
    const Device* device = layout.deviceOf(bar.lane);
    if (!device)
        return {};
    const QString name = toQString(device->label()).simplified();
    return withHours && layout.calendar() ? name + QStringLiteral(" · ") + figureOf(layout, bar) : name;
}

} // namespace timebox
