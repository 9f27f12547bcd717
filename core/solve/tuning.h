// The numbers that steer a run as a whole. Each folder has its own, likewise. None can make a plan or a bound false.
#pragma once

namespace timebox {

struct RunTuning {
    static constexpr double bestSeconds = 1;            ///< With no limit given: value against the wait.
    static constexpr double otherSeconds = 10;          ///< The other methods nearly always end before.
    static constexpr double secondsBetweenPlans = 0.15; ///< A lively chart against a flickering one.
    static constexpr double searchPerShowing = 20;      ///< Showing a huge plan must remain a small share of the run.
    static constexpr double progressStep = 0.02;        ///< A smooth progress bar against calls across threads.
    /// How far pauses are worked out: in lengths of the plan, and then so much more. Plays that overrun by more meet
    /// none.
    static constexpr int horizonPerPlan = 2;
    static constexpr int leastHorizon = 20'000;
    static constexpr int ancestorVisits = 500'000; ///< Sharper heads against the time to the first plan.
    static constexpr int stepsToBeneficiary = 100; ///< Naming the far end of a long chain against quadratic time.
};

} // namespace timebox
