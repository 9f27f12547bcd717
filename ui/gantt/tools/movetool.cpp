#include "ui/gantt/tools/movetool.h"

#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "ui/gantt/tools/placement.h"

namespace timebox {

MoveTool::MoveTool(GanttCanvas& canvas, Document& document, const GanttBar& bar, QPointF position)
    : EditTool(canvas, document), m_bar(bar), m_tasks{bar.task}, m_refusals(laneRefusals(layout(), bar.task)),
      m_grip(frame().timeAt(position.x()) - static_cast<double>(bar.span.start))
{
    for (const std::string& id : canvas.selection())
        if (const GanttBar* other = layout().barOf(id); other && other != &bar)
            m_tasks.push_back(other->task);
}

void MoveTool::move(QPointF position, Qt::KeyboardModifiers modifiers)
{
    DragPreview preview{.lifted = m_tasks, .cursor = Qt::ClosedHandCursor};
    const int lane =
        m_bar.milestone < 0 ? std::max(laneNear(position.y(), m_bar.lane), layout().laneOf({}) + 1) : m_bar.lane;
    // Overshooting the edge while scrolling must not throw the task out.
    const qreal slack = frame().lineHeight;
    if (!frame().bounds.adjusted(-slack, -slack, slack, slack).contains(position)) {
        aimOutside(preview);
    } else {
        preview.laneRefusals = m_refusals;
        preview.scrolls.setFlag(Qt::Vertical, !scene().rows.byStory());
        if (position.x() < frame().plot().left() - slack && m_bar.milestone < 0 && !scene().rows.byStory())
            aimAtName(preview, lane);
        else
            aimAtTime(preview, lane, position.x(), modifiers);
    }
    show(std::move(preview));
}

void MoveTool::aimOutside(DragPreview& preview)
{
    m_outcome = Outcome::Exclude;
    preview.verdict = DragPreview::Verdict::Doubtful;
    preview.callout << (m_tasks.size() == 1
                            ? tr("Exclude %1 from the plan").arg(mention(project(), layout().tree(), m_bar.task))
                            : tr("Exclude %n task(s) from the plan", nullptr, static_cast<int>(m_tasks.size())));
    preview.hint = tr("Esc cancels.");
}

void MoveTool::aimAtName(DragPreview& preview, int lane)
{
    preview.targetLane = lane;
    for (const int task : m_tasks)
        if (const QString refusal = laneRefusal(layout(), task, lane);
            !refusal.isEmpty() && !project().tasks[task].isMilestone())
            return refuse(preview, refusal);
    m_outcome = Outcome::PinToDevice;
    preview.callout << tr("Pin to %1, at any time").arg(toQString(layout().deviceOf(lane)->label()));
}

void MoveTool::aimAtTime(DragPreview& preview, int lane, qreal x, Qt::KeyboardModifiers modifiers)
{
    preview.scrolls |= Qt::Horizontal;
    if (!m_refusals[lane].isEmpty())
        return refuse(preview, m_refusals[lane]);
    // On a quicker device the bar is shorter, and must still lie under the pointer.
    const Span there = placeAt(layout(), m_bar.task, lane, m_bar.span.start);
    const double grip = lane == m_bar.lane ? m_grip : std::min(m_grip, static_cast<double>(there.end - there.start));
    const Snap snap = snapInto(scene(), m_bar.task, lane, frame().timeAt(x) - grip, modifiers);
    GroupMove group = moveGroup(layout(), m_tasks, lane - m_bar.lane, snap.span.start - m_bar.span.start);
    if (!group.refusal.isEmpty())
        return refuse(preview, group.refusal);

    preview.ghosts = std::move(group.ghosts);
    const Span span = preview.ghosts.front().span;
    if (layout().finish())
        canvas().extendTo(std::min(span.end + snapStep(scene()), 2 * layout().horizon()));
    preview.guide = span == snap.span ? snap.guide : span.start;
    preview.hint = scene().rows.byStory() ? tr("Drop outside the chart to exclude.")
                                          : tr("Drop on a name for any time, or outside the chart to exclude.");
    m_outcome = lane == m_bar.lane && span.start == m_bar.span.start ? Outcome::Nothing : Outcome::Pin;
    if (m_outcome == Outcome::Pin)
        describePins(layout(), preview);
    else
        preview.callout << tr("No change");
}

void MoveTool::refuse(DragPreview& preview, const QString& refusal)
{
    m_outcome = Outcome::Nothing;
    preview.verdict = DragPreview::Verdict::Refused;
    preview.cursor = Qt::ForbiddenCursor;
    preview.callout << refusal;
}

edits::Ids MoveTool::ids() const
{
    edits::Ids ids;
    for (const int task : m_tasks)
        ids.push_back(project().tasks[task].id);
    return ids;
}

void MoveTool::finish()
{
    switch (m_outcome) {
    case Outcome::Nothing:
        if (preview().verdict == DragPreview::Verdict::Refused)
            document().notify(preview().callout.front());
        return;
    case Outcome::Pin: return edits::pin(document(), pinsOf(layout(), preview().ghosts));
    case Outcome::Exclude: return edits::setExcluded(document(), ids(), true);
    case Outcome::PinToDevice: break;
    }
    edits::pinTo(document(), ids(), layout().deviceOf(preview().targetLane)->id);
}

} // namespace timebox
