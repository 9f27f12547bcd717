// What a plan's finish hangs on: each task's slack, and the critical chain through links and devices.
#pragma once

#include "core/solve/schedule.h"

namespace timebox {

/// Fills in the lateness, the slack and the critical chain of a plan, whose valid schedule this is.
void addSlack(const Project& project, const Problem& problem, const Schedule& schedule, Plan& plan);

} // namespace timebox
