// How the plan answers to another due date or another team: in the most value on paper, or under the aim Finish in
// time. The plan given must be valid for the project. All searches of a call share `options.timeLimit`, and what it
// leaves no time for is skipped. Without a limit nothing is: they share about two seconds, or more in a large project.
// `options.iterations` holds for each search. After a stop, the result holds what was finished.
#pragma once

#include "core/model/answers.h"
#include "core/solve/solve.h"

namespace timebox {

/// By rising due date, from about half the time left to one and a half times it, in whole days with a calendar. It
/// includes the project's own date, never falls, and leaves out dates too early for the required tasks.
/// Under the aim Finish it needs no search, and covers the dates on which the plan may end.
WhatIf<DuePoint> dueCurve(const Project& project, const Plan& plan, const SolveOptions& options = {},
                          std::stop_token stop = {}, const std::function<void(double)>& progress = {});

/// In the order of the devices. The busiest are the last to be skipped.
WhatIf<DeviceWorth> deviceWorth(const Project& project, const Plan& plan, const SolveOptions& options = {},
                                std::stop_token stop = {}, const std::function<void(double)>& progress = {});

} // namespace timebox
