#include "ui/gantt/hit.h"

#include "ui/gantt/drawing/arrowroute.h"
#include "ui/gantt/drawing/axispainter.h"
#include "ui/gantt/drawing/badges.h"
#include "ui/gantt/drawing/milestones.h"

#include <algorithm>

namespace timebox {

namespace {

Hit::Part handleAt(const GanttScene& scene, const GanttBar& bar, QPointF position)
{
    const GanttFrame& frame = scene.frame;
    const QRectF rect = scene.placeOf(bar);
    const bool planned = bar.kind == GanttBar::Kind::Planned;
    if (planned && isPinned(scene.layout->project(), scene.layout->taskOf(bar)) &&
        frame.badgeRect(rect, 0).contains(position))
        return Hit::Part::Pin;
    for (const bool atStart : {false, true})
        if (bar.task == scene.hovered && hasKnob(bar, atStart) &&
            frame.knobRect(rect, atStart).adjusted(-1, -1, 1, 2).contains(position))
            return atStart ? Hit::Part::StartKnob : Hit::Part::EndKnob;
    const qreal edge = std::min(frame.lineHeight * 0.4, rect.width() / 3);
    if (planned && bar.milestone < 0 && edge >= 2 && rect.contains(position) && position.x() >= rect.right() - edge)
        return Hit::Part::End;
    return Hit::Part::Nothing;
}

const GanttBar* barUnder(const GanttScene& scene, const Hit& hit, QPointF position)
{
    const auto reach = static_cast<Ticks>(2 * scene.frame.lineHeight / scene.frame.scale) + 1;
    const GanttBar* best = nullptr;
    std::tuple<qreal, bool, bool> bestRank;
    for (const GanttBar* bar : scene.rows.barsIn(hit.row, {hit.time - reach, hit.time + reach})) {
        const QRectF rect = scene.placeOf(*bar);
        if (position.y() < rect.top() || position.y() > rect.bottom())
            continue;
        // A thin bar can be hit from close by, and of two that overlap, the one on top is meant.
        const qreal distance = std::max({rect.left() - position.x(), position.x() - rect.right(), 0.0});
        const std::tuple rank(distance, bar->kind == GanttBar::Kind::Past, !scene.layout->taskOf(*bar).pinnedAt);
        if (distance <= (rect.width() < 6 ? 3 : 0) && (!best || rank <= bestRank)) {
            best = bar;
            bestRank = rank;
        }
    }
    return best;
}

std::vector<int> heapUnder(const GanttScene& scene, int row, QPointF position)
{
    std::vector<int> tasks;
    if (scene.rows.byStory() || scene.layout->deviceOf(row))
        return tasks;
    for (const MilestoneHeap& heap : milestonesIn(scene, row))
        if (heap.bars.size() > 1 && heap.rect.contains(position))
            for (const GanttBar* bar : heap.bars)
                tasks.push_back(bar->task);
    return tasks;
}

/// Fills in the part of a hit in a row, if it is on anything that stands for tasks.
bool hitsTasks(const GanttScene& scene, Hit& hit, QPointF position, bool withHandles)
{
    using Part = Hit::Part;
    if (hit.heap = heapUnder(scene, hit.row, position); !hit.heap.empty()) {
        hit.part = Part::Heap;
    } else if (hit.bar = barUnder(scene, hit, position); hit.bar) {
        hit.part = withHandles ? handleAt(scene, *hit.bar, position) : Part::Nothing;
        if (hit.part == Part::Nothing)
            hit.part = hit.bar->kind == GanttBar::Kind::Past ? Part::Past : Part::Body;
    } else if (scene.rows.byStory()) {
        const Story& story = scene.layout->stories()[scene.rows.storyIn(hit.row)];
        const GanttBar* own = scene.layout->mainBarOf(story.ownTask());
        const GanttBar* whole = own && own->kind == GanttBar::Kind::Whole ? own : nullptr;
        if ((story.hasParts() || whole) && story.span &&
            scene.frame.rectOf(hit.row, *story.span).adjusted(-2, 0, 2, 0).contains(position))
            std::tie(hit.part, hit.bar) = std::tuple(Part::Summary, whole);
    }
    return hit.part != Part::Nothing;
}

std::optional<Link> linkUnder(const std::vector<ArrowRoute>& routes,
                              const std::function<bool(const ArrowRoute&)>& isHit)
{
    const auto found = std::find_if(routes.rbegin(), routes.rend(), isHit);
    return found == routes.rend() ? std::nullopt : std::optional(found->arrow.link);
}

/// Whatever a hit beside the bars and arrows is.
Hit::Part backgroundAt(const GanttScene& scene, const GanttLook& look, const Hit& hit, QPointF position)
{
    using Part = Hit::Part;
    const GanttFrame& frame = scene.frame;
    const Project& project = scene.layout->project();
    const auto isNear = [&](Ticks line) { return std::abs(frame.x(line) - position.x()) <= frame.lineHeight * 0.3; };
    if (dueFlagRect(scene, look).contains(position) || isNear(project.due))
        return Part::DueLine;
    if (project.today > 0 && (todayFlagRect(scene, look).contains(position) || isNear(project.today)))
        return Part::TodayLine;
    const qreal aboveBars = frame.plot().top() - position.y();
    if (aboveBars > 0 && aboveBars < frame.sprintHeight && hit.time >= 0 && hit.time < scene.layout->sprints().back())
        return Part::Sprint;
    const int lane = personAt(scene, hit);
    return lane >= 0 && scene.layout->lanes()[lane].clock.worked(hit.time, hit.time + 1) == 0 ? Part::TimeOff
                                                                                              : Part::Nothing;
}

} // namespace

Hit hitAt(const GanttScene& scene, const GanttLook& look, QPointF position, bool withHandles)
{
    using Part = Hit::Part;
    const GanttFrame& frame = scene.frame;
    const QRectF plot = frame.plot();
    if (!frame.bounds.contains(position) || scene.rows.count() == 0)
        return {};
    const int row = frame.rowAt(position.y());
    Hit hit{.row = position.y() >= plot.top() && row < scene.rows.count() ? row : -1,
            .time = static_cast<Ticks>(std::floor(frame.timeAt(position.x())))};
    if (position.x() < plot.left()) {
        const Story* story =
            hit.row >= 0 && scene.rows.byStory() ? &scene.layout->stories()[scene.rows.storyIn(row)] : nullptr;
        if (story && story->hasParts() && position.x() < frame.foldRect(row, story->depth).right())
            hit.part = Part::Fold;
        else if (hit.row >= 0)
            hit.part = Part::Name;
        return hit;
    }

    if (plot.contains(position)) {
        // The knobs reach over the bar's edge, into the next row at times.
        const GanttBar* hovered = scene.layout->mainBarOf(scene.hovered);
        if (hovered && withHandles && !scene.rows.isFoldedAway(hovered->task) && scene.rows.rowOf(*hovered) >= 0)
            if (const Part part = handleAt(scene, *hovered, position); part != Part::Nothing)
                return {part, hovered, scene.rows.rowOf(*hovered), hit.time};

        std::vector<ArrowRoute> routes = quietRoutes(scene, look);
        std::ranges::move(litRoutes(scene, look), std::back_inserter(routes));
        hit.link = linkUnder(routes, [&](const ArrowRoute& route) { return route.labelRect.contains(position); });
        if (!hit.link && hit.row >= 0 && hitsTasks(scene, hit, position, withHandles))
            return hit;
        if (!hit.link)
            hit.link = linkUnder(routes, [&](const ArrowRoute& route) { return route.passes(position); });
    }
    hit.part = hit.link ? Part::Arrow : backgroundAt(scene, look, hit, position);
    return hit;
}

bool hasKnob(const GanttBar& bar, bool atStart)
{
    if (bar.kind == GanttBar::Kind::Past)
        return false;
    return !atStart || (bar.kind == GanttBar::Kind::Planned && bar.milestone < 0);
}

int taskAt(const GanttScene& scene, const Hit& hit)
{
    if (hit.bar)
        return hit.bar->task;
    const bool onRow = hit.part == Hit::Part::Name || hit.part == Hit::Part::Fold || hit.part == Hit::Part::Summary;
    return onRow && scene.rows.byStory() ? scene.layout->stories()[scene.rows.storyIn(hit.row)].ownTask() : -1;
}

std::vector<std::string> tasksAt(const GanttScene& scene, const Hit& hit)
{
    const GanttLayout& layout = *scene.layout;
    if (hit.bar)
        return {layout.taskOf(*hit.bar).id};
    if (hit.part == Hit::Part::Name && !scene.rows.byStory())
        return layout.tasksWhere(
            [&](const GanttBar& bar) { return bar.lane == hit.row && layout.barOf(bar.task) == &bar; });
    if (hit.part == Hit::Part::Name || hit.part == Hit::Part::Summary)
        return tasksOfStory(layout, scene.rows.storyIn(hit.row));
    std::vector<std::string> tasks;
    tasks.reserve(hit.heap.size());
    for (const int task : hit.heap)
        tasks.push_back(layout.project().tasks[task].id);
    return tasks;
}

std::vector<std::string> tasksOfStory(const GanttLayout& layout, int story)
{
    std::vector<std::string> tasks;
    const std::span<const Story> all = layout.stories().from(story);
    for (std::size_t i = 0; i < all.size(); i += all[i].ownTask() < 0 ? 1 : all[i].size)
        if (all[i].ownTask() >= 0)
            tasks.push_back(layout.project().tasks[all[i].task].id);
    return tasks;
}

int personAt(const GanttScene& scene, const Hit& hit)
{
    int lane = hit.row;
    if (scene.rows.byStory())
        lane = hit.bar ? hit.bar->lane : -1;
    return scene.layout->deviceOf(lane) ? lane : -1;
}

} // namespace timebox
