// Where a sprint ends, and what carries over into the next one.
#pragma once

#include "core/model/project.h"

namespace timebox {

/// As sprintEnds(), but under the aim Finish a row of sprints goes on past the due date, until it holds this time.
std::vector<Ticks> sprintEndsUpTo(const ProjectSettings& project, Ticks time);
/// Whether no sprint ever ends: the aim is Finish, and the plan is not a row of sprints.
bool runsUntilDone(const ProjectSettings& project);
/// The end of the sprint that runs today, or that ended as today began. It is never before today under the aim Finish.
Ticks currentSprintEnd(const ProjectSettings& project);
/// How far today can move: to the due date, or under the aim Finish beyond it.
Ticks lastToday(const ProjectSettings& project);
/// Whether progress is recorded up to then.
bool hasEnded(const ProjectSettings& project);

/// A project of the same name, length and team that starts after the current sprint, with the tasks that are not done.
/// Times within the old sprint lapse, later ones move with the start, and a pinned start that has lapsed becomes
/// "required". A `finishBy` that may be missed stays missed, and under the aim Finish a due date ahead keeps its day.
/// The hours that finished tasks took are added to the ratios.
Project nextSprint(const Project& project);

} // namespace timebox
