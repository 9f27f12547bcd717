// Changes to the team and to the tree of tasks that the window, the import and the analyses all make.
#pragma once

#include "core/model/project.h"

#include <set>

namespace timebox {

/// Open work that was pinned to a device, or begun on it, and is now free to go to anyone.
struct FreedTask {
    int task = 0;
    std::string device;

    bool operator==(const FreedTask&) const = default;
};

/// Takes the devices out of the team and out of every task. Tasks keep their dates, progress and work records.
std::vector<FreedTask> removeDevices(Project& project, const std::set<std::string>& ids);

/// Adds a device under this id with the skills, the time off and the hours on each task of the one at this position.
Device& addDeviceLike(Project& project, int device, const std::string& id);

/// Moves the effort, the skill, the person, the pin and the progress to the part, and leaves the whole a milestone.
/// The whole keeps what it is delivered for: its value, links and limits, and the cost of being late.
void handOverWork(Task& whole, Task& part);

} // namespace timebox
