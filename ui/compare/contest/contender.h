// One side of a comparison: where its plan comes from, and all that is known of it.
#pragma once

#include "ui/compare/contest/tracelog.h"

#include <QString>

#include <array>

namespace timebox {

struct PlanSource {
    enum class Kind { Method, Start, Current, Snapshot };

    Kind kind = Kind::Current;
    std::string name; ///< A method's key or a snapshot's name.

    QString label() const;
    bool operator==(const PlanSource&) const = default;
};

/// The methods, the start solution, the current plan and the project's snapshots.
std::vector<PlanSource> planSources(const Project& project);

struct Contender {
    enum class State {
        Missing,
        Waiting, ///< For its turn, or for its first plan.
        Running,
        Stopped, ///< Its search was cut short.
        Ready,
        Outdated ///< The project has changed since.
    };

    QString label;
    State state = State::Missing;
    QString remark;                         ///< Why there is no plan.
    std::shared_ptr<const Project> project; ///< The one to draw the plan for.
    /// With the bound and the start value that hold for its project, where those are known.
    std::optional<Plan> plan;
    std::shared_ptr<const TraceLog> trace;
    std::shared_ptr<const Replay> replay;
    std::vector<Value> runValues;
    /// The open project aims to finish everything, and this plan has only what fits by the due date.
    bool isTimeBoxed = false;

    bool isUsable() const { return plan && !isTimeBoxed && (state == State::Ready || state == State::Stopped); }
};

/// The upper and the lower one.
using Contenders = std::array<Contender, 2>;

} // namespace timebox
