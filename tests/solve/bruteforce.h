// The best value of a tiny project, found without any code of the solvers, and with a reading of its own of parents
// and links.
#pragma once

#include "core/model/project.h"

namespace timebox::testing {

/// Tries every set of tasks on every device in every order. None if the required tasks never all fit. Only plans count
/// that keep the work under way, as far as it fits. With `sprintEnds`, it is the sum of the value finished by each of
/// them.
std::optional<Value> bruteForce(const Project& project, const std::vector<Ticks>& sprintEnds = {});

struct BestFinish {
    Ticks lateness = 0;    ///< The least.
    Ticks finish = 0;      ///< The earliest with that lateness.
    Ticks leastFinish = 0; ///< The earliest with any.
};

/// For the aim Finish. None if the pins clash, or a required task cannot be done.
std::optional<BestFinish> bruteForceFinish(const Project& project);

/// The plan's finish if the task may not end before `end`, and every device keeps its order. None if that breaks a pin.
std::optional<Ticks> finishIfDelayed(const Project& project, const Plan& plan, const std::string& task, Ticks end);

} // namespace timebox::testing
