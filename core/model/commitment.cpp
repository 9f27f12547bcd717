#include "core/model/commitment.h"

#include "core/model/calendar.h"

namespace timebox {

int chanceHolder(const Project& project, const TaskTree& tree, int task)
{
    return project.tasks[task].value == 0 && tree.story(task) >= 0 ? tree.story(task) : task;
}

Ticks dateToKeep(const Project& project, const TaskTree& tree, const std::vector<Ticks>& sprintEnds, int task,
                 Ticks end)
{
    const Ticks common = sprintEnds[sprintOf(sprintEnds, end)];
    const Ticks own = tree.finishBy(task).value_or(common);
    return project.aim == Aim::Finish ? own : std::min(own, common);
}

ChanceDates chanceDates(const Project& project, const TaskTree& tree, const std::vector<Ticks>& sprintEnds, int task,
                        const RowOf& rowOf)
{
    ChanceDates dates{dateToKeep(project, tree, sprintEnds, task, rowOf(task)->end)};
    if (const int holder = chanceHolder(project, tree, task); holder != task && rowOf(holder))
        dates.story = dateToKeep(project, tree, sprintEnds, holder, rowOf(holder)->end);
    return dates;
}

} // namespace timebox
