// Seeded projects that use every key of the project file.
#pragma once

#include "core/model/project.h"

namespace timebox::testing {

/// Days are a few hours long, so that days off and holidays matter. About half the work fits.
Project randomProject(std::uint64_t seed, int taskCount, int deviceCount);

/// The same with the keys of version 2 on top: parents, links of all types with lags and leads, busy hours, extra days
/// and work under way.
Project randomProjectOfVersion2(std::uint64_t seed, int taskCount, int deviceCount);

/// With the keys of version 2 for two seeds in three.
Project mixedProject(std::uint64_t seed, int taskCount, int deviceCount);

/// A mixed one of two to six tasks and one to three devices.
Project tinyProject(std::uint64_t seed);

/// Gives about half the tasks an early `finish_by`, most of them with a `late_cost`.
Project withLateCosts(Project project, std::uint64_t seed);

} // namespace timebox::testing
