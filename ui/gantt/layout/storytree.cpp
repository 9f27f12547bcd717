#include "ui/gantt/layout/storytree.h"

#include "core/formats/text.h"
#include "ui/gantt/layout/ganttlayout.h"

#include <QCoreApplication>

#include <numeric>

namespace timebox {

namespace {

void widen(std::optional<Span>& span, std::optional<Span> other)
{
    if (other)
        span = span ? Span{std::min(span->start, other->start), std::max(span->end, other->end)} : other;
}

void addOwnFigures(Story& story, const GanttLayout& layout)
{
    const int task = story.ownTask();
    if (task < 0)
        return;
    const GanttBar* bar = layout.mainBarOf(task);
    for (const GanttBar* shown : {bar, layout.pastOf(task)})
        if (shown)
            widen(story.span, shown->span);
    widen(story.baseline, layout.baselineSpanOf(task));

    const Task& own = layout.project().tasks[task];
    const bool done = layout.tree().isDone(task);
    const bool planned = bar && bar->kind != GanttBar::Kind::Past;
    if (planned || (done && story.span))
        story.value += layout.project().earnedBy(own, story.span->end);
    else if (!done)
        story.leftOutValue += own.value;
    if (!story.hasParts() && !layout.tree().isParent(task))
        ++(done ? story.done : (planned ? story.planned : story.leftOut));
}

void addUp(Story& whole, const Story& part)
{
    widen(whole.span, part.span);
    widen(whole.baseline, part.baseline);
    whole.value += part.value;
    whole.leftOutValue += part.leftOutValue;
    whole.planned += part.planned;
    whole.done += part.done;
    whole.leftOut += part.leftOut;
}

bool hasRow(const Story& story)
{
    return story.span || story.leftOut > 0;
}

/// Parts before their wholes, without recursion: a tree may be as deep as the project is long.
void sumUp(std::vector<Story>& stories, const GanttLayout& layout)
{
    std::vector<int> waiting(stories.size());
    for (const Story& story : stories)
        if (story.parent >= 0)
            ++waiting[story.parent];
    std::vector<int> ready;
    for (int story = 0; story < std::ssize(stories); ++story)
        if (waiting[story] == 0)
            ready.push_back(story);
    for (std::size_t i = 0; i < ready.size(); ++i) {
        Story& story = stories[ready[i]];
        addOwnFigures(story, layout);
        if (story.parent < 0)
            continue;
        addUp(stories[story.parent], story);
        stories[story.parent].size += hasRow(story) ? story.size : 0;
        if (--waiting[story.parent] == 0)
            ready.push_back(story.parent);
    }
}

void gatherLeftOut(std::vector<Story>& stories)
{
    Story leftOut{{TaskGroup::Kind::LeftOut}};
    for (Story& story : stories) {
        if (story.parent >= 0 || story.span || !hasRow(story))
            continue;
        story.parent = static_cast<int>(stories.size());
        addUp(leftOut, story);
        leftOut.size += story.size;
    }
    leftOut.baseline.reset();
    stories.push_back(leftOut);
}

/// Groundwork comes first. Then wholes go by when they are delivered, and the tasks of one whole by when they begin.
/// Tasks that belong to no whole follow, and what is left out is last.
std::tuple<int, Ticks, Ticks> rankOf(const Story& story)
{
    if (!story.span)
        return {3, 0, 0};
    const Span span = *story.span;
    if (story.hasParts())
        return {story.kind == TaskGroup::Kind::Groundwork ? 0 : 1, span.end, span.start};
    return {story.parent < 0 ? 2 : 1, span.start, span.end};
}

} // namespace

StoryTree::StoryTree(const GanttLayout& layout) : m_ofTask(layout.project().tasks.size(), -1)
{
    std::vector<Story> stories;
    for (TaskGroup& group : groupTasks(layout.project(), layout.tree(), layout.links()))
        stories.push_back({std::move(group)});
    sumUp(stories, layout);
    if (layout.hasPlan())
        gatherLeftOut(stories);
    layOut(std::move(stories));
}

void StoryTree::layOut(std::vector<Story> groups)
{
    std::vector<int> order(groups.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](int group) { return !hasRow(groups[group]); });
    std::ranges::stable_sort(order, {}, [&](int group) { return rankOf(groups[group]); });

    // Each takes the next free stretch behind its parent, which is known once the parent has its place.
    std::vector<std::vector<int>> parts(groups.size() + 1);
    for (const int group : order)
        parts[groups[group].parent + 1].push_back(group);
    m_stories.resize(order.size());
    std::vector<std::pair<int, int>> placed{{-1, -1}};
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const auto [whole, place] = placed[i];
        int next = place + 1;
        for (const int part : parts[whole + 1]) {
            Story& story = m_stories[next] = std::move(groups[part]);
            story.parent = place;
            story.depth = place < 0 ? 0 : m_stories[place].depth + 1;
            if (story.ownTask() >= 0)
                m_ofTask[story.task] = next;
            placed.emplace_back(part, next);
            next += story.size;
        }
    }
}

QString storyName(const Project& project, const Story& story)
{
    switch (story.kind) {
    case TaskGroup::Kind::Task: return toQString(project.tasks[story.task].label()).simplified();
    case TaskGroup::Kind::Groundwork: return QCoreApplication::translate("StoryTree", "Shared groundwork");
    case TaskGroup::Kind::LeftOut: return QCoreApplication::translate("StoryTree", "Left out");
    case TaskGroup::Kind::Chain:
    case TaskGroup::Kind::Feature: break;
    }
    return toQString(story.name).simplified();
}

std::string storyKey(const Project& project, const Story& story)
{
    return std::to_string(static_cast<int>(story.kind)) + (story.task < 0 ? story.name : project.tasks[story.task].id);
}

} // namespace timebox
