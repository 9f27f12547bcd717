// Why a task is left out, and the price of forcing it in.
#pragma once

#include "core/solve/solve.h"

namespace timebox {

/// What `best` judges the plans of a project by.
enum class Measure {
    Value,       ///< On paper.
    OverSprints, ///< The mean, over the sprints' ends, of the value finished by then.
    Expected,    ///< The mean value over plays, and with several sprints, over their ends too.
    Finish       ///< Plan::lateness, and then Plan::finish().
};

struct Explanation {
    std::optional<LeftOut> leftOut; ///< None if the task is planned or done.
    /// The best plan found with the task required and not excluded. It can be worth more than a plan that is not
    /// optimal.
    std::optional<Plan> forced;
    std::vector<std::string> pushedOut; ///< In the plan, and not in `forced`.
    Measure measure = Measure::Value;
    /// What `forced` gains by that measure, or loses if this is negative. For Measure::Finish, compare the two plans.
    Value gain = 0;
    /// When the task could be done after all, if the plan stays as it is and the due date and its own `finish_by` are
    /// let go. None if nobody can do it or something that it waits for, and under the aim Finish.
    std::optional<Ticks> afterwards;
    /// Without `forced`: what stands in the way. Only a proven clash means "does not fit".
    std::optional<Clash> clash;
};

/// The plan must be valid for the project, and the task must exist. `options` limits the one search that this runs.
Explanation explain(const Project& project, const Plan& plan, const std::string& task, const SolveOptions& options = {},
                    std::stop_token stop = {});

} // namespace timebox
