// The one test of whether a plan is valid for a project.
#pragma once

#include "core/model/project.h"

namespace timebox {

struct Violation {
    enum class Kind {
        UnknownTask,
        PlannedTwice,
        DoneOrExcluded,
        TooEarly,
        TooLate,
        OffItsPin,
        WrongDevice, ///< `other` is the device.
        WrongLength, ///< `other` is the device.
        Overlap,     ///< `other` is the task that it runs into.
        BrokenLink,  ///< `other` is the predecessor that is left out or comes too late.
        RequiredLeftOut,
        NotFinished, ///< Under the aim Finish, it is left out though it can be done.
        WrongValue,  ///< Of the whole plan.
        WrongBound   ///< Of the whole plan.
    };

    Kind kind = Kind::UnknownTask;
    std::string task;
    std::string other;

    bool operator==(const Violation&) const = default;
};

std::vector<Violation> checkPlan(const Project& project, const Plan& plan);

} // namespace timebox
