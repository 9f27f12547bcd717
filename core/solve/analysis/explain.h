// Why a task is left out, and the price of forcing it in.
#pragma once

#include "core/model/answers.h"
#include "core/solve/solve.h"

namespace timebox {

/// The plan must be valid for the project, and the task must exist. `options` limits the one search that this runs.
Explanation explain(const Project& project, const Plan& plan, const std::string& task, const SolveOptions& options = {},
                    std::stop_token stop = {});

} // namespace timebox
