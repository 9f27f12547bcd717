#include "core/model/tasktree.h"

#include <utility>

namespace timebox {

TaskTree::TaskTree(const Project& project, const ProjectIndex& index)
    : m_project(&project), m_nodes(project.tasks.size())
{
    for (std::size_t task = 0; task < m_nodes.size(); ++task) {
        const std::string& parent = project.tasks[task].parent;
        m_nodes[task].parent = parent.empty() ? -1 : index.task(parent);
        m_isFlat = m_isFlat && m_nodes[task].parent < 0;
    }
    if (!m_isFlat)
        cutCycles();
    layOut();
    for (const int task : m_outline)
        inherit(task);
}

void TaskTree::cutCycles()
{
    std::vector<int> walkedFrom(m_nodes.size(), -1);
    for (int first = 0; first < std::ssize(m_nodes); ++first) {
        int task = first;
        for (; task >= 0 && walkedFrom[task] < 0; task = parent(task))
            walkedFrom[task] = first;
        if (task < 0 || walkedFrom[task] != first)
            continue;
        std::vector<int>& cycle = m_cycles.emplace_back();
        while (parent(task) >= 0) {
            cycle.push_back(task);
            task = std::exchange(m_nodes[task].parent, -1);
        }
    }
}

void TaskTree::layOut()
{
    const int count = static_cast<int>(m_nodes.size());
    // The top level counts as the children of one more task.
    std::vector<int> firstChild(count + 1, -1);
    std::vector<int> nextSibling(count, -1);
    for (int task = count - 1; task >= 0; --task)
        nextSibling[task] = std::exchange(firstChild[parent(task) < 0 ? count : parent(task)], task);
    m_outline.reserve(count);
    for (int task = firstChild[count]; task >= 0;) {
        m_nodes[task].place = static_cast<int>(m_outline.size());
        m_outline.push_back(task);
        int next = firstChild[task];
        for (; next < 0 && task >= 0; task = parent(task)) {
            m_nodes[task].size = static_cast<int>(m_outline.size()) - m_nodes[task].place;
            next = nextSibling[task];
        }
        task = next;
    }
}

void TaskTree::inherit(int task)
{
    const Task& own = m_project->tasks[task];
    Node& node = m_nodes[task];
    node.release = std::max(own.notBefore, m_project->today);
    node.finishBy = own.finishBy;
    node.done = own.done;
    node.excluded = own.excluded;
    node.featureHolder = task;
    if (node.parent < 0)
        return;
    const Node& above = m_nodes[node.parent];
    node.depth = above.depth + 1;
    node.release = std::max(node.release, above.release);
    if (above.finishBy)
        node.finishBy = std::min(*above.finishBy, own.finishBy.value_or(*above.finishBy));
    node.done = node.done || above.done;
    node.excluded = node.excluded || above.excluded;
    if (own.feature.empty())
        node.featureHolder = above.featureHolder;
    const auto earns = [this](int other) { return other >= 0 && m_project->tasks[other].value > 0; };
    if (!earns(node.parent) && earns(above.story))
        node.story = above.story;
    else if (earns(node.parent) || !earns(task) || above.parent >= 0)
        node.story = node.parent;
}

std::vector<int> TaskTree::children(int task) const
{
    std::vector<int> result;
    const std::span<const int> all = below(task);
    for (std::size_t i = 0; i < all.size(); i += m_nodes[all[i]].size)
        result.push_back(all[i]);
    return result;
}

std::span<const int> TaskTree::below(int task) const
{
    return std::span(m_outline).subspan(m_nodes[task].place + 1, m_nodes[task].size - 1);
}

bool TaskTree::isBelow(int task, int above) const
{
    const int distance = m_nodes[task].place - m_nodes[above].place;
    return distance > 0 && distance < m_nodes[above].size;
}

std::string TaskTree::title(int task) const
{
    std::string text = m_project->tasks[task].label();
    if (story(task) < 0)
        return text;
    if (story(task) != parent(task))
        text = m_project->tasks[parent(task)].label() + " › " + text;
    return m_project->tasks[story(task)].label() + " › " + text;
}

const std::string& TaskTree::feature(int task) const
{
    const int holder = m_nodes[task].featureHolder;
    const Task& named = m_project->tasks[holder];
    return named.feature.empty() && isParent(holder) ? named.label() : named.feature;
}

} // namespace timebox
