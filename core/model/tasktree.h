// Which tasks are parts of which, and what holds for a task through those above it.
#pragma once

#include "core/model/project.h"

#include <span>

namespace timebox {

/// By the tasks' positions. A task whose parent is unknown, or that is on a cycle of parents, stands at the top.
/// It refers into the project.
class TaskTree {
public:
    TaskTree(const Project& project, const ProjectIndex& index);

    /// -1 at the top.
    int parent(int task) const { return m_nodes[task].parent; }
    /// 0 at the top.
    int depth(int task) const { return m_nodes[task].depth; }
    bool isParent(int task) const { return m_nodes[task].size > 1; }
    /// Whether no task has a parent.
    bool isFlat() const { return m_isFlat; }
    /// In the order of the list.
    std::vector<int> children(int task) const;
    /// Every task, each followed by those below it.
    const std::vector<int>& outline() const { return m_outline; }
    /// All tasks below this one, as a stretch of the outline.
    std::span<const int> below(int task) const;
    bool isBelow(int task, int above) const;
    /// In each, every task is a part of the next, and the last of the first.
    const std::vector<std::vector<int>>& cycles() const { return m_cycles; }

    bool isDone(int task) const { return m_nodes[task].done; }
    bool isExcluded(int task) const { return m_nodes[task].excluded; }
    bool mustBePlanned(int task) const { return !isDone(task) && m_project->tasks[task].mustBePlanned(); }
    /// The earliest start that the project allows it: today, or a `not_before` at or above it.
    Ticks release(int task) const { return m_nodes[task].release; }

    /// The earliest `finish_by` at or above it.
    std::optional<Ticks> finishBy(int task) const { return m_nodes[task].finishBy; }
    /// The whole by which a part is known: the nearest task above it that has a value, or else its parent. -1 at the
    /// top, and for a task with a value of its own whose parent only groups.
    int story(int task) const { return m_nodes[task].story; }
    /// How lists and bars name a task: "Pay by card › Build UI".
    std::string title(int task) const;
    /// The nearest `feature` at or above the task, or else the name at the top of its tree. Empty for a lone task.
    const std::string& feature(int task) const;

private:
    struct Node {
        int parent = -1;
        int depth = 0;
        int place = 0; ///< In the outline.
        int size = 1;  ///< Itself and all below it.
        int story = -1;
        int featureHolder = -1;
        Ticks release = 0;
        std::optional<Ticks> finishBy;
        bool done = false;
        bool excluded = false;
    };

    void cutCycles();
    void layOut();
    void inherit(int task);

    const Project* m_project;
    std::vector<Node> m_nodes;
    std::vector<int> m_outline;
    std::vector<std::vector<int>> m_cycles;
    bool m_isFlat = true;
};

} // namespace timebox
