// Whether a plan that was made earlier still is the project's plan.
#pragma once

#include "core/model/plancheck.h"

namespace timebox {

struct PlanStanding {
    std::vector<Violation> violations;
    bool coversAllTasks = false; ///< Each open task is planned, or listed as left out.
    bool isProven = false;       ///< It says that it was made for this very input.
    bool isForOtherInput = false;

    /// It can be shown as it is, though a better one may exist.
    bool fits() const { return violations.empty() && coversAllTasks; }
    /// A plan that does not say what it was made for gets the benefit of the doubt.
    bool isCurrent() const { return fits() && !isForOtherInput; }
};

/// Unless the plan is proven, this takes from it what only holds for its own input: see keepOnlyProven().
PlanStanding reviewStoredPlan(Plan& plan, const Project& project);

} // namespace timebox
