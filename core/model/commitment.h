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

/// In a plan without a forecast, a task is neither a commitment nor stretch.
inline bool isCommitment(const Assignment& row)
{
    return row.chance && isCommitment(*row.chance);
}

inline bool isStretch(const Assignment& row)
{
    return row.chance && !isCommitment(*row.chance);
}

/// The task whose chance is also this one's: the story of a part that has no value of its own, or else the task itself.
int chanceHolder(const Project& project, const TaskTree& tree, int task);

/// The date that the chance of a task is for, if it is planned to end at `end`: the earliest `finishBy` at or above it,
/// or the end of its sprint if that comes first. Under the aim Finish, the due date counts only where there is no
/// `finishBy`.
Ticks dateToKeep(const Project& project, const TaskTree& tree, const std::vector<Ticks>& sprintEnds, int task,
                 Ticks end);

} // namespace timebox
