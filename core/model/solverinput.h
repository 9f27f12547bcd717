// What of a project a solver reads. It tells an edit that needs a new plan from one that does not, and a stored bound
// that still holds from one that may not.
#pragma once

#include "core/model/project.h"

namespace timebox {

bool plansAlike(const ProjectSettings& a, const ProjectSettings& b);
bool plansAlike(const Device& a, const Device& b);
bool plansAlike(const Task& a, const Task& b);

/// Sixteen hexadecimal digits, the same on every platform.
std::string inputHash(const Project& project);

/// Whether the plan was made for this very input. If not, takes from it the bounds, the forecast and the slack.
bool keepOnlyProven(Plan& plan, const Project& project);

} // namespace timebox
