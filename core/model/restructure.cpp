#include "core/model/restructure.h"

#include <utility>

namespace timebox {

std::vector<FreedTask> removeDevices(Project& project, const std::set<std::string>& ids)
{
    const auto forget = [&](std::string& device) {
        if (ids.contains(device))
            device.clear();
    };
    std::erase_if(project.devices, [&](const Device& device) { return ids.contains(device.id); });
    std::vector<FreedTask> freed;
    for (int position = 0; position < std::ssize(project.tasks); ++position) {
        Task& task = project.tasks[position];
        if (!task.done && ids.contains(task.onlyDevice()))
            freed.push_back({position, task.onlyDevice()});
        // Work whose only hours were theirs must not turn into a milestone, which earns its value for nothing.
        if (std::erase_if(task.durations, [&](const auto& entry) { return ids.contains(entry.first); }) > 0 &&
            task.isMilestone())
            task.estimate.reset();
        forget(task.pinnedTo);
        forget(task.startedBy);
        if (task.worked)
            forget(task.worked->device);
    }
    if (project.imported)
        for (auto& [person, device] : project.imported->people)
            forget(device);
    return freed;
}

Device& addDeviceLike(Project& project, int device, const std::string& id)
{
    Device copy = project.devices[device];
    for (Task& task : project.tasks)
        if (const auto own = task.durations.find(copy.id); own != task.durations.end())
            task.durations[id] = own->second;
    copy.id = id;
    copy.account.clear();
    return project.devices.emplace_back(std::move(copy));
}

void handOverWork(Task& whole, Task& part)
{
    const Task milestone{.estimate = 0};
    const auto hand = [&](auto... field) { ((part.*field = std::exchange(whole.*field, milestone.*field)), ...); };
    hand(&Task::estimate, &Task::estimateAssumed, &Task::spread, &Task::skill, &Task::durations, &Task::pinnedTo,
         &Task::pinnedAt, &Task::progress, &Task::startedBy, &Task::underWay, &Task::worked);
}

} // namespace timebox
