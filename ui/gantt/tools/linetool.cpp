#include "ui/gantt/tools/linetool.h"

#include "core/formats/timetext.h"
#include "core/model/nextsprint.h"
#include "ui/gantt/drawing/timeaxis.h"
#include "ui/gantt/tools/placement.h"

namespace timebox {

LineTool::LineTool(GanttCanvas& canvas, Document& document, Line line, QPointF position)
    : EditTool(canvas, document), m_line(line), m_before(line == Line::Due ? project().due : project().today),
      m_time(m_before), m_grip(static_cast<double>(m_before) - frame().timeAt(position.x()))
{
}

Ticks LineTool::step(const GanttScene& scene, Qt::KeyboardModifiers modifiers)
{
    const auto& calendar = scene.layout->calendar();
    if (!calendar || timeAxis(*scene.layout, scene.frame).labelsPoints || modifiers & Qt::ControlModifier)
        return snapStep(scene, calendar ? Qt::NoModifier : modifiers);
    return std::max(calendar->dayLength(), snapStep(scene));
}

void LineTool::move(QPointF position, Qt::KeyboardModifiers modifiers)
{
    const Ticks grid = step(scene(), modifiers);
    const double wanted = frame().timeAt(position.x()) + m_grip;
    const Ticks snapped = roundToStep(layout(), wanted, grid);
    const auto distance = [wanted](Ticks time) { return std::abs(static_cast<double>(time) - wanted); };
    m_time = distance(m_before) <= distance(snapped) ? m_before : snapped;
    if (m_line == Line::Due) {
        const Ticks earliest = std::min(m_before, (project().today / grid + 1) * grid);
        m_time = std::min(std::max(m_time, earliest), limits::due);
        canvas().extendTo(m_time + grid);
    } else {
        m_time = std::max<Ticks>(std::min(m_time, lastToday(project())), 0);
    }
    const QString heading = m_line == Line::Due ? tr("Due %1").arg(dueText(project(), m_time))
                                                : tr("Plan from %1 on").arg(startText(project(), m_time));
    show({.callout = {heading, changeText()}, .guide = m_time, .cursor = Qt::SizeHorCursor, .scrolls = Qt::Horizontal});
}

QString LineTool::changeText() const
{
    const Ticks distance = std::abs(m_time - m_before);
    if (distance == 0)
        return tr("No change");
    if (const auto& calendar = layout().calendar(); calendar && distance % calendar->dayLength() == 0) {
        const auto days = static_cast<int>(distance / calendar->dayLength());
        return m_time > m_before ? tr("%n working day(s) later", nullptr, days)
                                 : tr("%n working day(s) earlier", nullptr, days);
    }
    return (m_time > m_before ? tr("%1 later") : tr("%1 earlier")).arg(hoursText(project(), distance));
}

void LineTool::finish()
{
    if (m_line == Line::Due)
        edits::setDue(document(), m_time);
    else
        edits::setToday(document(), m_time);
}

} // namespace timebox
