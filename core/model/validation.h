// What is wrong with a project, as data. core/formats/wording.h puts it in words.
#pragma once

#include "core/model/tasktree.h"

namespace timebox {

enum class Field {
    Id,
    Value,
    Estimate,
    Skill,
    Durations,
    After,
    Parent,
    Spread,
    Required,
    PinnedTo,
    PinnedAt,
    NotBefore,
    FinishBy,
    LateCost,
    Progress,
    StartedBy,
    Skills,
    Availability,
    DaysOff,
    Busy,
    Due,
    Finish, ///< The end of a plan of everything.
    Today,
    DayLength,
    WorkingDays,
    SprintWeeks,
    Ratios,
    Tasks,
    Devices
};

struct Fault {
    enum class Kind {
        EmptyId,
        RepeatedId,
        UnknownTask,   ///< `names` has the id.
        UnknownDevice, ///< `names` has the id.
        Cycle,         ///< `names` has its members, each waiting for the next, or for Field::Parent a part of it.
        ParentHasWork,
        LinkFromParentStart, ///< `names` has the parent.
        Negative,            ///< `names` has the device, for a duration.
        OutOfRange,          ///< `names` has the skill, for a factor, or the predecessor, for a lag.
        OverLimit,
        // The kinds below are warnings: the project can still be planned.
        RequiredAndExcluded,
        NobodyHasSkill, ///< `names` has the skill.
        DaysOffWithoutCalendar
    };

    Kind kind = Kind::EmptyId;
    Field field = Field::Id;
    int task = -1;   ///< The position of the task at fault, or -1.
    int device = -1; ///< The position of the device at fault, or -1.
    std::vector<std::string> names;

    bool isError() const { return kind < Kind::RequiredAndExcluded; }
    bool operator==(const Fault&) const = default;
};

std::vector<Fault> validate(const Project& project);
/// The same faults with less work, for a project that differs from `before`, whose faults are `known`, only in the
/// tasks at the positions `changed`, which keep their ids. The index and the tree are those of `project`.
std::vector<Fault> validateChange(const Project& project, const ProjectIndex& index, const TaskTree& tree,
                                  const Project& before, const std::vector<Fault>& known, std::span<const int> changed);
bool hasErrors(const std::vector<Fault>& faults);

} // namespace timebox
