#include "ui/gantt/drawing/storypainter.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "ui/gantt/drawing/badges.h"
#include "ui/gantt/drawing/barpainter.h"
#include "ui/gantt/drawing/shapes.h"

#include <QCoreApplication>
#include <QPainter>

namespace timebox {

namespace {

class StoryPainter {
    Q_DECLARE_TR_FUNCTIONS(StoryPainter)

public:
    StoryPainter(QPainter& painter, const GanttScene& scene, int row, const GanttLook& look)
        : m_painter(painter), m_scene(scene), m_layout(*scene.layout), m_frame(scene.frame), m_look(look), m_row(row),
          m_position(scene.rows.storyIn(row)), m_story(m_layout.stories()[m_position]),
          m_earner(m_layout.mainBarOf(m_story.task))
    {
    }

    void paint()
    {
        if (m_layout.hasMoved(m_story)) {
            const QRectF rect = m_frame.nearView(m_frame.rectOf(m_row, *m_story.baseline));
            if (!rect.isEmpty())
                paintBaseline(m_painter, rect.adjusted(0, 0, 0, m_frame.gutter() - 1), m_look);
        }
        if (!m_story.span)
            return paintNote();
        if (!m_story.hasParts() && !m_layout.tree().isParent(m_story.task))
            return;
        const QRectF whole = m_frame.rectOf(m_row, *m_story.span);
        const QRectF rect = m_frame.nearView(whole);
        if (rect.isEmpty())
            return;
        if (m_scene.rows.isFolded(m_row))
            paintFolded(crisp(m_painter, rect));
        else
            paintBracket(crisp(m_painter, rect));
        if (const QPen pen = emphasisPen(m_scene.emphasisOf(m_story.ownTask()), m_look);
            pen.style() != Qt::NoPen && m_scene.rows.isFolded(m_row))
            paintRounded(m_painter, rect, barRadius, pen, Qt::NoBrush);
        paintBeside(whole);
    }

private:
    bool isStretch() const { return m_earner && m_earner->isStretch; }

    bool isFaded() const
    {
        return std::ranges::all_of(m_layout.stories().from(m_position),
                                   [this](const Story& part) { return part.task < 0 || m_scene.isFaded(part.task); });
    }

    /// A pale band from its start to its end, with the colours of its parts where work goes on.
    void paintFolded(const QRectF& rect)
    {
        const QColor& ground = m_look.colours.ground;
        const QColor line = theme::mix(ground, m_look.colours.mutedText, isFaded() ? 0.25 : 0.75);
        paintRounded(m_painter, rect, barRadius, Qt::NoPen, theme::mix(ground, m_look.colours.text, 0.05));
        if (isStretch())
            paintBarShape(m_painter, rect, line, line, true, m_look);

        const qreal inset = isStretch() ? std::round(rect.height() * 0.25) : 1;
        const QRectF inner = rect.adjusted(1, inset, -1, -inset);
        qreal free = inner.left();
        for (const GanttBar* bar : m_scene.rows.workIn(m_row)) {
            const qreal left = std::max(free, std::round(m_frame.x(bar->span.start)));
            const qreal right = std::min(inner.right(), std::round(m_frame.x(bar->span.end)));
            if (right <= left)
                continue;
            const BarColour& colour = m_scene.colouring.of(bar->task);
            const bool pale = bar->kind == GanttBar::Kind::Past || m_scene.isFaded(bar->task);
            fillCrisp(m_painter, {left, inner.top(), right - left, inner.height()},
                      pale ? colour.fadedFill : colour.fill);
            free = right;
        }
        if (!isStretch())
            paintRounded(m_painter, rect.adjusted(0.5, 0.5, -0.5, -0.5), barRadius - 1, line, Qt::NoBrush);
    }

    /// The summary bar of other planners: a rule with a tip at each end.
    void paintBracket(const QRectF& rect)
    {
        const bool done = m_story.planned == 0 && m_story.leftOut == 0;
        const QColor own = m_earner && m_scene.colouring.marksCritical(*m_earner)
                               ? m_scene.colouring.of(m_earner->task).line
                               : theme::mix(m_look.colours.text, m_look.colours.ground, 0.25);
        const QColor colour = isFaded() || done ? m_look.strongGrid : own;
        const qreal top = rect.top() + std::round(rect.height() * 0.3);
        const qreal under = top + std::round(rect.height() * 0.28);
        const qreal tip = std::min(std::round(rect.height() * 0.35), rect.width() / 2);
        const QPolygonF shape(QList<QPointF>{{rect.left(), top},
                                             {rect.right(), top},
                                             {rect.right(), under + tip},
                                             {rect.right() - tip, under},
                                             {rect.left() + tip, under},
                                             {rect.left(), under + tip}});
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.setPen(isStretch() ? QPen(colour, 1, Qt::DashLine) : QPen(Qt::NoPen));
        m_painter.setBrush(isStretch() ? m_look.colours.ground : colour);
        m_painter.drawPolygon(isStretch() ? shape.translated(0.5, 0.5) : shape);
        m_painter.setRenderHint(QPainter::Antialiasing, false);
    }

    /// Badges after its end, and then its words, or those before its start where there is more room.
    void paintBeside(const QRectF& whole)
    {
        const qreal line = m_frame.lineHeight;
        const QRectF plot = m_frame.plot();
        const bool hasDiamond = m_earner && m_earner->milestone >= 0 && m_story.ownTask() >= 0;
        QRectF after(QPointF(whole.right() + (hasDiamond ? 0.7 : 0.3) * line, whole.top()),
                     QPointF(plot.right() - 2, whole.bottom()));
        const auto addBadge = [&](Badge badge) {
            const qreal side = std::round(line * 0.9);
            paintBadge(m_painter, badge, {after.left(), after.center().y() - side / 2, side, side}, m_look);
            after.setLeft(after.left() + side + 3);
        };
        if (m_story.planned == 0 && m_story.leftOut == 0 && !hasDiamond)
            addBadge(Badge::Done);
        if (m_layout.slip(m_story.baseline, m_story.span) > 0 && !hasDiamond)
            addBadge(Badge::Slipped);
        if (m_earner && m_earner->isLate && !hasDiamond)
            addBadge(Badge::Late);

        if (const Ticks due = m_layout.project().due; m_story.span->end <= due)
            after.setRight(std::min(after.right(), m_frame.x(due) - 4));
        const QRectF before(QPointF(plot.left() + 2, whole.top()), QPointF(whole.left() - 5, whole.bottom()));
        for (const QString& text : wordings()) {
            const qreal width = m_look.text.width(text);
            if (width <= after.width())
                return m_look.text.draw(m_painter, after, text, m_look.colours.mutedText);
            if (width <= before.width())
                return m_look.text.draw(m_painter, before, text, m_look.colours.mutedText, Qt::AlignRight);
        }
    }

    /// What is left out of it, and for a folded one who does it: from the longest to the shortest.
    QStringList wordings() const
    {
        const QString leftOut = m_story.leftOut > 0 ? tr("%n task(s) left out", nullptr, m_story.leftOut) : QString();
        QStringList texts;
        if (m_scene.rows.isFolded(m_row) && !m_scene.rows.workIn(m_row).empty()) {
            const std::vector<std::string> people = peopleOf(m_layout, m_position);
            for (const int named : {4, 2, 1})
                texts << (leftOut.isEmpty() ? leftOut : leftOut + QStringLiteral(" · ")) +
                             idList(people, named).simplified();
        }
        return texts << leftOut;
    }

    void paintNote()
    {
        if (!m_layout.hasPlan())
            return;
        QString note = m_story.hasParts() ? tr("%n task(s) left out", nullptr, m_story.leftOut) : tr("left out");
        if (m_story.task >= 0 && m_layout.tree().isExcluded(m_story.task))
            note = tr("excluded");
        const QRectF plot = m_frame.plot();
        const qreal left = std::max(plot.left(), m_frame.x(m_layout.project().today)) + m_frame.lineHeight * 0.4;
        m_look.text.draw(m_painter, {left, m_frame.rowTop(m_row), plot.right() - left, m_frame.rowHeight}, note,
                         m_look.colours.mutedText);
    }

    QPainter& m_painter;
    const GanttScene& m_scene;
    const GanttLayout& m_layout;
    const GanttFrame& m_frame;
    const GanttLook& m_look;
    int m_row;
    int m_position;
    const Story& m_story;
    const GanttBar* m_earner; ///< The bar of the task whose value the whole earns, or null.
};

} // namespace

void paintStory(QPainter& painter, const GanttScene& scene, int row, const GanttLook& look)
{
    StoryPainter(painter, scene, row, look).paint();
}

std::vector<std::string> peopleOf(const GanttLayout& layout, int story)
{
    std::vector<std::pair<Ticks, int>> times(layout.lanes().size());
    for (const GanttBar* bar : layout.workOn(story))
        times[bar->lane] = {times[bar->lane].first + bar->span.end - bar->span.start, bar->lane};
    std::erase_if(times, [](const auto& time) { return time.first == 0; });
    std::ranges::stable_sort(times, std::greater{}, &std::pair<Ticks, int>::first);
    std::vector<std::string> people;
    people.reserve(times.size());
    for (const auto& [time, lane] : times)
        people.push_back(layout.deviceOf(lane)->label());
    return people;
}

} // namespace timebox
