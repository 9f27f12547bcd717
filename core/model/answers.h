// What Why not and What if find, as data. core/solve/analysis works it out, and core/formats words it.
#pragma once

#include "core/model/clash.h"
#include "core/model/project.h"

namespace timebox {

/// What `best` judges the plans of a project by.
enum class Measure {
    Value,       ///< On paper.
    OverSprints, ///< The mean, over the sprints' ends, of the value finished by then.
    Expected,    ///< The mean value over plays, and with several sprints, over their ends too.
    Finish       ///< Plan::lateness, and then Plan::finish().
};

struct Explanation {
    std::optional<LeftOut> leftOut; ///< None if the task is planned or done.
    /// The best plan found with the task required and not excluded. It can be worth more than a plan that is not
    /// optimal.
    std::optional<Plan> forced;
    std::vector<std::string> pushedOut; ///< In the plan, and not in `forced`.
    Measure measure = Measure::Value;
    /// What `forced` gains by that measure, or loses if this is negative. For Measure::Finish, compare the two plans.
    Value gain = 0;
    /// When the task could be done after all, if the plan stays as it is and the due date and its own `finish_by` are
    /// let go. None if nobody can do it or something that it waits for, and under the aim Finish.
    std::optional<Ticks> afterwards;
    /// Without `forced`: what stands in the way. Only a proven clash means "does not fit".
    std::optional<Clash> clash;
};

struct DuePoint {
    Ticks due = 0;
    Value value = 0;   ///< The most that fits by then. Under the aim Finish, what the plan has finished by then.
    double chance = 0; ///< Under the aim Finish: that everything is done by then.
};

/// Of one plan against another, under the aim Finish.
struct FinishChange {
    Ticks lateness = 0;
    Ticks finish = 0;

    /// Less is better, in the order of the aim.
    auto operator<=>(const FinishChange&) const = default;
};

struct DeviceWorth {
    std::string device;
    double load = 0; ///< The share of its time that the plan fills.
    /// What one more day of its time would add. Never negative, and 0 under the aim Finish.
    Value extraDay = 0;
    std::optional<Date> extraDate; ///< That day, in a project with a calendar.
    /// The change without it, never positive. Its pinned tasks go to whoever can do them.
    Value without = 0;
    /// Without it the required tasks do not all fit, and `without` treats them as ordinary tasks. Under the aim Finish,
    /// some work cannot be done at all.
    bool indispensable = false;
    int handedOver = 0; ///< The tasks that are tied to it, and that others do when it is gone.
    /// The skill that most of the gain hangs on, if there is one that not everyone has.
    std::string scarceSkill;

    // These are for the aim Finish.
    FinishChange withAnother;   ///< With one more like it, who may also do the tasks that are pinned to it.
    FinishChange finishWithout; ///< Nothing if it is indispensable.

    /// Whether more of this one helps more than more of the other. Of equals, the busier comes first.
    bool helpsMoreThan(const DeviceWorth& other) const
    {
        return std::tie(other.extraDay, withAnother, other.load, without) <
               std::tie(extraDay, other.withAnother, load, other.without);
    }
};

template <typename Row>
struct WhatIf {
    std::vector<Row> rows;
    int skipped = 0; ///< Rows for which the time ran out.
};

} // namespace timebox
