// A plan: which tasks are done, by whom and when, and why the others are not.
#pragma once

#include "core/model/units.h"

#include <optional>
#include <string>
#include <tuple>
#include <vector>

namespace timebox {

struct Assignment {
    std::string task;
    std::string device; ///< Empty for a milestone.
    Ticks start = 0;
    Ticks end = 0;
    std::optional<double> chance; ///< Of keeping its date, where that was estimated: see TaskChance.
    /// Of a milestone or a parent, where that was estimated: the ends that half and 85 % of the plays keep.
    std::optional<Ticks> likelyEnd;
    std::optional<Ticks> safeEnd;
    /// Under the aim Finish: how much later it can end without moving the plan's finish or a pinned task, while every
    /// device keeps its order.
    std::optional<Ticks> slack;
    /// Under the aim Finish: it is on a chain to the last task in which each had to wait for the one before it,
    /// through a link or on its device. Time off can give such a task some slack.
    bool critical = false;

    bool operator==(const Assignment&) const = default;
    /// By start, then end, then task id.
    auto operator<=>(const Assignment& other) const
    {
        return std::tie(start, end, task, device) <=> std::tie(other.start, other.end, other.task, other.device);
    }
};

/// A task is left out for the first of these that holds.
enum class Reason { Excluded, NoEstimate, NoDevice, TooLong, Blocked, Outvalued };

struct LeftOut {
    std::string task;
    Reason reason = Reason::Outvalued;
    /// Blocked: a predecessor that is left out; none for a story that lacks only parts without a value.
    /// Outvalued: for a task without a value, the story or order that it serves.
    std::string blocker;
    Ticks earliestEnd = 0; ///< TooLong: it cannot end before this.

    bool operator==(const LeftOut&) const = default;
};

/// All of a plan but its lists.
struct PlanFigures {
    std::string algorithm;
    Value value = 0;
    std::optional<Value> bound; ///< No plan is worth more.
    Value startValue = 0;
    double seconds = 0;
    std::optional<Value> expected; ///< The mean value over plays, where that was estimated.
    std::optional<Value> p85;      ///< The value that 85 % of those plays reach.
    std::string inputHash;         ///< Of the project that the bound and the forecast hold for: see solverinput.h.

    // These are for the aim Finish.
    std::optional<Ticks> finishBound;  ///< No plan of the same tasks ends earlier.
    Ticks lateness = 0;                ///< The sum of the times by which tasks miss their own `finishBy`.
    std::optional<Ticks> likelyFinish; ///< Half of the plays have ended by then, where that was estimated.
    std::optional<Ticks> safeFinish;   ///< 85 % of them have.

    /// The share of the bound that the plan may still fall short by.
    std::optional<double> gap() const;

    bool operator==(const PlanFigures&) const = default;
};

struct Plan : PlanFigures {
    std::vector<Assignment> assignments; ///< Sorted.
    std::vector<LeftOut> leftOut;        ///< In the order of the tasks.

    /// The last end among the assignments, or 0.
    Ticks finish() const;
    /// Whether it is proven that no plan is better.
    bool optimal() const { return bound == value && (!finishBound || (finishBound == finish() && lateness == 0)); }

    bool operator==(const Plan&) const = default;
};

/// What changes from one plan to another, as task ids.
struct PlanDifference {
    Value value = 0;
    std::vector<std::string> in;
    std::vector<std::string> out;
    std::vector<std::string> moved; ///< To another device.
};

PlanDifference difference(const Plan& from, const Plan& to);

} // namespace timebox
