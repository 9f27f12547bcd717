// What of a plan a team can promise.
#pragma once

#include "core/model/tasktree.h"

namespace timebox {

/// A task with at least this chance to end in time is a commitment, and any other is stretch.
inline constexpr double commitmentChance = 0.85;

constexpr bool isCommitment(double chance)
{
    return chance >= commitmentChance;
}

/// Without a forecast, a task is neither a commitment nor stretch. Nor is it under the aim Finish, where all are done.
inline bool isCommitment(const ProjectSettings& project, const Assignment& row)
{
    return project.aim != Aim::Finish && row.chance && isCommitment(*row.chance);
}

inline bool isStretch(const ProjectSettings& project, const Assignment& row)
{
    return project.aim != Aim::Finish && row.chance && !isCommitment(*row.chance);
}

/// The task whose chance is also this one's: the story of a part that has no value of its own, or else the task itself.
int chanceHolder(const Project& project, const TaskTree& tree, int task);

/// The date that the chance of a task is for, if it is planned to end at `end`: the earliest `finishBy` at or above it,
/// or the end of its sprint if that comes first. Under the aim Finish, the due date counts only where there is no
/// `finishBy`.
Ticks dateToKeep(const Project& project, const TaskTree& tree, const std::vector<Ticks>& sprintEnds, int task,
                 Ticks end);

/// A task's row in a plan, or null.
using RowOf = std::function<const Assignment*(int task)>;

/// What a chance is the chance of.
struct ChanceDates {
    Ticks own = 0;
    std::optional<Ticks> story; ///< For a part whose chanceHolder() is planned too.
};

/// The task must be planned.
ChanceDates chanceDates(const Project& project, const TaskTree& tree, const std::vector<Ticks>& sprintEnds, int task,
                        const RowOf& rowOf);

} // namespace timebox
