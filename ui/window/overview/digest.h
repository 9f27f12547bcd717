// What the overview says of a plan.
#pragma once

#include "core/model/tasktree.h"

namespace timebox {

enum class GroupKey { Feature, Skill };

struct GroupTotal {
    std::string name;
    double planned = 0; ///< Or done within the plan's time.
    double total = 0;
};

struct GroupTotals {
    GroupKey key = GroupKey::Feature;
    bool inHours = false;           ///< Instead of value, where the groups' tasks have none of their own.
    std::vector<GroupTotal> groups; ///< The largest first.
};

/// Empty for a task that is in no group.
const std::string& groupOf(const Project& project, const TaskTree& tree, GroupKey key, int task);

/// By feature, or by skill where there are no features. The project must have a plan.
GroupTotals totalsByGroup(const Project& project, const ProjectIndex& index, const TaskTree& tree);

/// The most valuable first, without those that the user excluded, and without parts that earn only through their story.
/// The project must have a plan.
std::vector<int> mostValuableLeftOut(const Project& project, const ProjectIndex& index, const TaskTree& tree,
                                     std::size_t count);

/// The rows of the project's plan that miss their own `finishBy`, the latest first.
std::vector<const Assignment*> lateRows(const Project& project, const ProjectIndex& index, const TaskTree& tree);
/// The work on the critical chain of the project's plan, by start.
std::vector<const Assignment*> criticalRows(const Project& project, const ProjectIndex& index, const TaskTree& tree);

} // namespace timebox
