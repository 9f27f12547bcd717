#include "core/model/storedplan.h"

#include "core/model/solverinput.h"
#include "core/model/tasktree.h"

#include <algorithm>

namespace timebox {

PlanStanding reviewStoredPlan(Plan& plan, const Project& project)
{
    const bool isProven = keepOnlyProven(plan, project);
    const TaskTree tree(project, ProjectIndex(project));
    const auto open = std::ranges::count_if(tree.outline(), [&](int task) { return !tree.isDone(task); });
    return {.violations = checkPlan(project, plan),
            .coversAllTasks = std::ssize(plan.assignments) + std::ssize(plan.leftOut) == open,
            .isProven = isProven,
            .isForOtherInput = !isProven && !plan.inputHash.empty()};
}

} // namespace timebox
