#include "ui/gantt/layout/ganttlayout.h"

#include "core/model/commitment.h"
#include "core/model/duration.h"
#include "core/model/nextsprint.h"
#include "core/model/progress.h"

#include <algorithm>
#include <ranges>

namespace timebox {

namespace {

/// A file may hold any number; the axis must stay drawable.
Ticks withinReach(Ticks time)
{
    return std::clamp<Ticks>(time, 0, 2 * limits::due);
}

Span withinReach(Span span)
{
    return {withinReach(span.start), withinReach(std::max(span.start, span.end))};
}

} // namespace

std::span<const GanttBar> GanttLane::barsIn(Span span) const
{
    const auto first = std::ranges::lower_bound(bars, span.start, {}, &GanttBar::reach);
    const auto last =
        std::ranges::upper_bound(first, bars.end(), span.end, {}, [](const GanttBar& bar) { return bar.span.start; });
    return {first, last};
}

GanttLayout::GanttLayout(std::shared_ptr<const Project> project, const Plan* plan, Freshness freshness)
    : m_project(std::move(project)), m_index(*m_project), m_tree(*m_project, m_index),
      m_links(*m_project, m_index, m_tree), m_hasPlan(plan != nullptr), m_ofTask(m_project->tasks.size())
{
    if (m_project->calendar)
        m_calendar.emplace(*m_project->calendar);
    addLanes(withinReach(std::max({m_project->due, m_project->today, plan ? plan->finish() : 0})));
    const std::vector<const Assignment*> rows = rowsByTask(plan);
    const std::vector<const Assignment*> committed = rowsByTask(baselineOf(*m_project));
    for (int task = 0; task < std::ssize(rows); ++task) {
        if (rows[task])
            m_ofTask[task].row = *rows[task];
        if (m_tree.isParent(task))
            continue;
        if (committed[task])
            m_ofTask[task].baseline = withinReach({committed[task]->start, committed[task]->end});
        if (const auto& worked = m_project->tasks[task].worked;
            worked && worked->device.empty() == m_project->tasks[task].isMilestone())
            addBar(GanttBar{task, laneOf(worked->device), worked->span, GanttBar::Kind::Past});
        if (plan && freshness == Freshness::OutOfDate)
            addBar(barAfterEdits(task, rows[task]));
        else if (const Assignment* row = rows[task])
            addBar(GanttBar{task, laneOf(row->device), {row->start, row->end}});
    }
    indexBars();
    measureTime();
    addWholes(rows, freshness);
    m_stories = StoryTree(*this);
}

std::vector<Link> GanttLayout::statedLinksOf(int task) const
{
    std::vector<Link> found;
    const auto add = [&](int waiting) {
        std::ranges::copy_if(m_links.into(waiting), std::back_inserter(found), [task](const Link& link) {
            return link.origin == Link::Origin::Stated && (link.task == task || link.before == task);
        });
    };
    add(task);
    for (const int next : m_links.successors[task])
        if (next != task)
            add(next);
    return found;
}

int GanttLayout::laneOf(std::string_view device) const
{
    if (device.empty())
        return m_firstDeviceLane - 1;
    const int position = m_index.device(device);
    return position < 0 ? -1 : m_firstDeviceLane + position;
}

const Device* GanttLayout::deviceOf(int lane) const
{
    return lane < m_firstDeviceLane ? nullptr : &m_project->devices[m_lanes[lane].device];
}

const GanttBar* GanttLayout::mainBarOf(int task) const
{
    if (task < 0)
        return nullptr;
    const TaskBars& bars = m_ofTask[task];
    if (bars.whole)
        return bars.whole;
    return bars.planned ? bars.planned : bars.past;
}

std::vector<const GanttBar*> GanttLayout::workOn(int story) const
{
    std::vector<const GanttBar*> bars;
    for (const Story& part : m_stories.from(story))
        for (const GanttBar* bar : {pastOf(part.ownTask()), barOf(part.ownTask())})
            if (bar && bar->milestone < 0)
                bars.push_back(bar);
    return bars;
}

std::vector<std::string> GanttLayout::tasksWhere(const std::function<bool(const GanttBar&)>& picks) const
{
    std::vector<std::string> tasks;
    std::vector<bool> taken(m_ofTask.size());
    for (const GanttLane& lane : m_lanes) {
        for (const GanttBar& bar : lane.bars) {
            if (taken[bar.task] || !picks(bar))
                continue;
            taken[bar.task] = true;
            tasks.push_back(taskOf(bar).id);
        }
    }
    return tasks;
}

Plan GanttLayout::shownPlan() const
{
    Plan plan;
    for (const TaskBars& bars : m_ofTask) {
        const GanttBar* bar = bars.whole ? bars.whole : bars.planned;
        if (!bar)
            continue;
        const Device* device = deviceOf(bar->lane);
        plan.assignments.push_back(
            {taskOf(*bar).id, device ? device->id : "", bars.whole ? bar->span.end : bar->span.start, bar->span.end});
        plan.value += valueOf(*bar);
    }
    std::ranges::sort(plan.assignments, std::less{});
    return plan;
}

Ticks GanttLayout::slip(std::optional<Span> baseline, std::optional<Span> now) const
{
    if (!baseline || !now)
        return 0;
    return dayOf(now->end - 1) > dayOf(baseline->end - 1) ? now->end - baseline->end : 0;
}

bool GanttLayout::hasMoved(const Story& story) const
{
    return story.baseline && (!story.span || dayOf(story.span->start) != dayOf(story.baseline->start) ||
                              dayOf(story.span->end - 1) != dayOf(story.baseline->end - 1));
}

Ticks GanttLayout::slipOf(const GanttBar& bar) const
{
    const bool isLastOfItsTask = bar.kind == GanttBar::Kind::Planned || m_tree.isDone(bar.task);
    return isLastOfItsTask ? slip(baselineSpanOf(bar.task), bar.span) : 0;
}

std::vector<const Assignment*> GanttLayout::rowsByTask(const Plan* plan) const
{
    std::vector<const Assignment*> rows(m_project->tasks.size());
    if (plan)
        for (const Assignment& row : plan->assignments)
            if (const int task = m_index.task(row.task); task >= 0 && !rows[task])
                rows[task] = &row;
    return rows;
}

void GanttLayout::addLanes(Ticks reach)
{
    // The lane depends on the project alone, so that lanes hold still from one plan to the next.
    const auto isDiamond = [this](int position) {
        const Task& task = m_project->tasks[position];
        return task.isMilestone() && !m_tree.isParent(position) && (!m_tree.isDone(position) || task.worked);
    };
    if (std::ranges::any_of(m_tree.outline(), isDiamond)) {
        m_lanes.emplace_back();
        m_firstDeviceLane = 1;
    }
    for (int device = 0; device < std::ssize(m_project->devices); ++device) {
        GanttLane& lane = m_lanes.emplace_back();
        lane.device = device;
        // Further than the chart goes: the due line and bars can be dragged there.
        lane.clock = DeviceClock(*m_project, m_project->devices[device], 2 * reach);
    }
}

GanttBar GanttLayout::withMarks(GanttBar bar) const
{
    if (bar.kind == GanttBar::Kind::Past)
        return bar;
    const Assignment* row = rowOf(bar.task);
    bar.isStretch = row && isStretch(*m_project, *row);
    bar.isCritical = row && row->critical;
    bar.isLate = m_tree.finishBy(bar.task).value_or(bar.span.end) < bar.span.end;
    return bar;
}

void GanttLayout::addBar(std::optional<GanttBar> bar)
{
    if (!bar || bar->lane < 0)
        return;
    bar->span = withinReach(bar->span);
    m_lanes[bar->lane].bars.push_back(withMarks(*bar));
}

std::optional<GanttBar> GanttLayout::barAfterEdits(int task, const Assignment* row) const
{
    const Task& edited = m_project->tasks[task];
    const std::optional<Ticks> pin = m_project->livePinOf(edited);
    if (m_tree.isDone(task) || m_tree.isExcluded(task) || (!row && !pin))
        return std::nullopt;
    const Ticks start = withinReach(pin ? *pin : row->start);
    GanttBar bar{.task = task, .lane = laneOf({}), .span = {start, start}};
    if (edited.isMilestone())
        return bar;

    bar.lane = laneOf(edited.onlyDevice().empty() && row ? row->device : edited.onlyDevice());
    if (bar.lane < m_firstDeviceLane)
        return std::nullopt;
    if (const auto length = durationIfMoved(edited, *deviceOf(bar.lane)))
        bar.span.end = m_lanes[bar.lane].clock.endOf(start, *length);
    else if (row)
        bar.span.end += row->end - row->start;
    else
        return std::nullopt;
    return bar;
}

void GanttLayout::indexBars()
{
    for (GanttLane& lane : m_lanes) {
        std::ranges::stable_sort(lane.bars, {}, [](const GanttBar& bar) { return bar.span.start; });
        Ticks reach = 0;
        int milestones = 0;
        for (GanttBar& bar : lane.bars) {
            reach = std::max(reach, bar.span.end);
            bar.reach = reach;
            bar.milestone = lane.device < 0 ? milestones++ : -1;
            TaskBars& bars = m_ofTask[bar.task];
            if (bar.kind == GanttBar::Kind::Past) {
                bars.past = &bar;
            } else {
                bars.planned = bars.first = bars.last = &bar;
                lane.load.busy += lane.clock.worked(bar.span.start, bar.span.end);
                if (m_project->aim == Aim::Finish)
                    m_finish = std::max(m_finish.value_or(0), bar.span.end);
            }
        }
        m_horizon = std::max(m_horizon, reach);
        m_barCount += static_cast<int>(lane.bars.size());
    }
}

void GanttLayout::measureTime()
{
    const Ticks due = withinReach(m_project->due);
    if (!m_finish || due <= 2 * *m_finish)
        m_horizon = std::max(m_horizon, due);
    if (m_project->aim == Aim::Finish)
        m_horizon = std::max(m_horizon, withinReach(m_project->today));
    m_sprints = sprintEndsUpTo(*m_project, m_horizon);
    for (GanttLane& lane : m_lanes)
        lane.load.capacity = std::max<Ticks>(0, lane.clock.worked(m_project->today, m_finish.value_or(due)));
}

void GanttLayout::addWholes(const std::vector<const Assignment*>& rows, Freshness freshness)
{
    const std::vector<int>& outline = m_tree.outline();
    for (const int task : outline | std::views::reverse) {
        const TaskBars& own = m_ofTask[task];
        if (const Assignment* row = rows[task];
            row && m_tree.isParent(task) && !m_tree.isDone(task) && !m_tree.isExcluded(task)) {
            const Ticks planned = withinReach(row->end);
            Span span = own.first ? Span{own.first->span.start, own.last->span.end} : Span{planned, planned};
            if (freshness == Freshness::AsPlanned)
                span.end = std::max(span.end, planned);
            m_wholes.push_back(withMarks({task, -1, span, GanttBar::Kind::Whole}));
        }
        if (m_tree.parent(task) < 0 || !own.first)
            continue;
        TaskBars& above = m_ofTask[m_tree.parent(task)];
        if (!above.first || own.first->span.start < above.first->span.start)
            above.first = own.first;
        if (!above.last || own.last->span.end > above.last->span.end)
            above.last = own.last;
    }
    for (const GanttBar& whole : m_wholes)
        m_ofTask[whole.task].whole = &whole;
}

} // namespace timebox
