// One call of solve(): what a method works from, and where it reports.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/objective.h"
#include "core/solve/solve.h"

#include <mutex>

namespace timebox {

class Run {
public:
    Run(const Project& project, const Problem& problem, const SolveOptions& options, const Budget& budget,
        std::stop_token stop, const SolveObserver& observer, Schedule required);
    /// A part of another run, on a view of its problem. It shows only its progress.
    Run(const Run& whole, const Problem& view);

    // These may be called from any thread. They only inform the observer, and drop what comes too often.
    void showPlan(const Schedule& schedule);
    void showProgress(double share);
    void showTrace(TracePoint point);
    void showBound(Value value);
    void showFinishBound(Time finish);
    /// The lowest that was shown.
    std::optional<Value> bound() const { return m_bound; }

    /// Whether there is an earlier plan that can be kept as it is.
    bool isEarlierValid() const;

    /// As the user gets it: without work that leads nowhere.
    Plan planOf(const Schedule& schedule) const;
    Plan planAsItIs(const Schedule& schedule) const;

    const Project& project;
    const Problem& problem;
    const SolveOptions& options;
    const Budget& budget; ///< Running since solve() was called.
    const std::stop_token stop;
    const Schedule required; ///< The needed tasks.
    const Schedule start;
    const std::optional<Schedule> earlier; ///< The stored plan of a warm start, which may be out of date.
    const Objective objective;

    // The method fills these.
    Schedule result;
    std::vector<Value> runValues;
    std::optional<Replay> replay;

private:
    SolveObserver m_observer;
    std::string m_inputHash;
    std::mutex m_mutex;
    std::optional<Value> m_bound;
    std::optional<Ticks> m_finishBound;
    Score m_shown = Score::lowest();
    double m_nextPlanAt = 0;
    double m_shownProgress = 0;
};

} // namespace timebox
