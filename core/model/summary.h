// The headline figures of a plan.
#pragma once

#include "core/model/tasktree.h"

namespace timebox {

struct Load {
    Ticks busy = 0;
    Ticks capacity = 0; ///< Working time from today to endOfPlan().

    double share() const { return capacity > 0 ? static_cast<double>(busy) / static_cast<double>(capacity) : 0; }
};

/// Parents add their value, but do not count as tasks.
struct Summary {
    Value value = 0;     ///< That the plan has yet to earn.
    Value openValue = 0; ///< Of all tasks that are not done.
    Value doneValue = 0; ///< Delivered within the plan's time.
    int plannedTasks = 0;
    int openTasks = 0;
    int doneTasks = 0;    ///< Within the plan's time.
    int missingTasks = 0; ///< Open and not excluded, but not planned.
    int lateTasks = 0;    ///< Planned to end after their own `finishBy`. Here parents count too.
    Value lateCost = 0;   ///< What that takes off their values.
    Ticks finish = 0;     ///< The last end of what is open and planned.
    Load team;
    std::vector<Load> devices; ///< In the project's order.
};

/// The end of the time that the plan is for: the due date, or under the aim Finish its last end, if it has one.
Ticks endOfPlan(const ProjectSettings& project, const Plan& plan);

/// The plan may be out of date: what it says of tasks that are done, and of what no longer exists, is passed over.
Summary summarize(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Plan& plan);
Summary summarize(const Project& project, const Plan& plan);

/// Whether anyone has anything to do in it.
bool hasWork(const Plan& plan);

/// The plan's rows of the milestones, and of the parents at the top of the tree, by end.
std::vector<const Assignment*> landmarksOf(const ProjectIndex& index, const TaskTree& tree, const Plan& plan);

/// A task that left the plan because it is done is no loss. Parents are not listed.
PlanDifference amongOpenTasks(PlanDifference change, const Project& project, const ProjectIndex& index,
                              const TaskTree& tree);

} // namespace timebox
