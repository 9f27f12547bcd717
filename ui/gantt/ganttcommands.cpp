#include "ui/gantt/ganttcommands.h"

#include "core/formats/wording.h"
#include "core/model/nextsprint.h"
#include "ui/gantt/drawing/timeaxis.h"
#include "ui/gantt/forms/taskpicker.h"
#include "ui/gantt/tools/effort.h"
#include "ui/gantt/tools/linetool.h"
#include "ui/gantt/tools/placement.h"

#include <QInputDialog>

#include <algorithm>

namespace timebox {

std::vector<const Task*> GanttCommands::tasks() const
{
    std::vector<const Task*> result;
    for (const std::string& id : m_document.selection())
        if (const int task = m_document.index().task(id); task >= 0)
            result.push_back(&m_document.project().tasks[task]);
    return result;
}

std::vector<int> GanttCommands::tasksWithBars() const
{
    std::vector<int> result;
    for (const std::string& id : m_document.selection())
        if (const GanttBar* bar = layout().barOf(id))
            result.push_back(bar->task);
    return result;
}

bool GanttCommands::all(const std::function<bool(const Task&)>& property) const
{
    const std::vector<const Task*> selected = tasks();
    return !selected.empty() && std::ranges::all_of(selected, [&](const Task* task) { return property(*task); });
}

void GanttCommands::pinMoved(int lanes, Ticks time)
{
    const GroupMove move = moveGroup(layout(), tasksWithBars(), lanes, time);
    if (!move.refusal.isEmpty())
        return m_document.notify(move.refusal);
    const auto stays = [&](const DragPreview::Ghost& ghost) {
        return layout().barOf(ghost.task)->span.start == ghost.span.start;
    };
    if (move.ghosts.empty() || (time != 0 && std::ranges::all_of(move.ghosts, stays)))
        return;
    const std::vector<edits::Pin> pins = pinsOf(layout(), move.ghosts);
    edits::pin(m_document, pins);
    m_chart.reveal(pins.back().task);
}

void GanttCommands::pinInPlace()
{
    pinMoved(0, 0);
}

void GanttCommands::moveInTime(int direction)
{
    const std::vector<int> moved = tasksWithBars();
    if (moved.empty())
        return;
    // Counted on the lane's own clock, so that a step back crosses a day off.
    const GanttBar& bar = *layout().barOf(moved.back());
    const DeviceClock& clock = layout().lanes()[bar.lane].clock;
    const Ticks start = clock.lastAt(clock.reading(bar.span.start) + direction * snapStep(m_chart.scene()));
    pinMoved(0, toQuarter(layout(), start, direction < 0) - bar.span.start);
}

void GanttCommands::moveAcross(int direction)
{
    const std::vector<int> moved = tasksWithBars();
    if (std::ranges::all_of(moved, [this](int task) { return layout().project().tasks[task].isMilestone(); }))
        return;
    for (int lanes = direction; std::abs(lanes) < layout().laneCount(); lanes += direction)
        if (moveGroup(layout(), moved, lanes, 0).refusal.isEmpty())
            return pinMoved(lanes, 0);
    m_document.notify(direction < 0 ? tr("No lane above can take it.") : tr("No lane below can take it."));
}

void GanttCommands::changeEffort(int direction)
{
    const std::shared_ptr<const GanttLayout> shown = m_chart.scene().layout;
    const Ticks step = snapStep(m_chart.scene());
    edits::changeTasks(m_document, tr("Change the effort"), m_document.selection(), [&](Task& task) {
        const GanttBar* bar = shown->barOf(task.id);
        const Device* device = bar ? shown->deviceOf(bar->lane) : nullptr;
        const auto hours = device ? enteredEffort(task, *device) : std::nullopt;
        if (const Ticks wanted = hours ? toTicks(*hours) + direction * step : 0; wanted > 0)
            setEnteredEffort(task, *device, toHours(wanted));
    });
}

void GanttCommands::link()
{
    const std::vector<const Task*> selected = tasks();
    if (selected.size() > 1)
        edits::chain(m_document, m_document.selection());
    if (selected.size() != 1)
        return;
    const Project& project = m_document.project();
    const Task& task = *selected.front();
    const TaskTree& tree = m_document.tree();
    const int position = m_document.index().task(task.id);
    std::vector<int> candidates;
    for (int other = 0; other < std::ssize(project.tasks); ++other)
        if (other != position && !tree.isBelow(other, position) && !tree.isBelow(position, other) &&
            std::ranges::count(task.after, project.tasks[other].id) == 0)
            candidates.push_back(other);
    auto* picker =
        new TaskPicker(project, tree, candidates,
                       tr("Which task must be finished before %1?").arg(mention(project, tree, position)), &m_chart);
    QObject::connect(
        picker, &TaskPicker::picked, &m_document,
        [&document = m_document, id = task.id](const std::string& before) { edits::link(document, before, id); });
    picker->open();
}

void GanttCommands::pickLeftOut()
{
    const Project& project = layout().project();
    std::vector<int> candidates;
    for (int task = 0; task < std::ssize(project.tasks); ++task)
        if (const GanttBar* bar = layout().mainBarOf(task);
            (!bar || bar->kind == GanttBar::Kind::Past) && !layout().tree().isDone(task))
            candidates.push_back(task);
    if (candidates.empty())
        return m_document.notify(tr("No task is left out."));
    auto* picker =
        new TaskPicker(project, layout().tree(), candidates, tr("Which task must be in the plan?"), &m_chart);
    QObject::connect(picker, &TaskPicker::picked, &m_document, [&document = m_document](const std::string& task) {
        edits::setRequired(document, {task}, true);
        document.select({task});
    });
    picker->open();
}

void GanttCommands::askForProgress()
{
    if (tasks().empty())
        return;
    auto* dialog = new QInputDialog(&m_chart);
    dialog->setObjectName("progressDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Partly done"));
    dialog->setLabelText(tr("Per cent of the effort already spent:"));
    dialog->setIntRange(0, 100);
    dialog->setIntStep(5);
    dialog->setIntValue(qRound(tasks().back()->progress * 100));
    QObject::connect(dialog, &QInputDialog::intValueSelected, &m_document,
                     [&document = m_document, ids = m_document.selection()](int percent) {
                         edits::setProgress(document, ids, percent / 100.0);
                     });
    dialog->open();
}

void GanttCommands::moveDue(int direction)
{
    const Project& project = m_document.project();
    const Ticks due = project.due + direction * LineTool::step(m_chart.scene());
    if (due > project.today || direction > 0)
        edits::setDue(m_document, due);
}

void GanttCommands::setDueNear(Ticks time)
{
    const Ticks step = LineTool::step(m_chart.scene());
    edits::setDue(m_document, std::max(step, roundToStep(layout(), static_cast<double>(time), step)));
}

void GanttCommands::setTodayNear(Ticks time)
{
    // A click within a day means that day.
    const Ticks step = LineTool::step(m_chart.scene());
    const double middle = static_cast<double>(time) - static_cast<double>(step - 1) / 2;
    edits::setToday(m_document, std::min(roundToStep(layout(), middle, step), lastToday(m_document.project())));
}

} // namespace timebox
