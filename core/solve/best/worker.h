// One thread's share of a round of `best`.
#pragma once

#include "core/solve/best/engines.h"
#include "core/solve/best/incumbent.h"
#include "core/solve/search/annealer.h"

namespace timebox {

/// What all workers read.
struct SearchContext {
    Run& run;
    const Engines& engines;
    const Objective& objective;
    const Choices& choices;
    const Schedule& initial; ///< Where a fresh search begins. It may be late.
    double stability = 0;    ///< As in Annealing.
};

class Worker {
public:
    Worker(const SearchContext& context, const Incumbent& incumbent, int number);

    /// Anneals once or several times over, now afresh and now from the best plan, now widely and now narrowly.
    void search(Timing timing, Budget budget);
    /// Looks for a plan as valuable as the best that disturbs the earlier one less.
    void stabilise(Timing timing, double stability, const Budget& budget);
    /// Ruins and recreates the best plan, as the `round`th of so many, from 0.
    void rebuild(int round, int rounds, const Budget& budget);
    /// Tries to fit every open task.
    void fitAll(const Choices& all, const Budget& budget);

    Incumbent incumbent;
    int ordered = 0; ///< As in Annealed, summed.
    int unordered = 0;

private:
    /// `idealRuns` is how many runs of the ideal length the budget holds.
    Annealing settingsFor(Timing timing, bool resumes, double idealRuns);
    void annealFrom(const Schedule& start, Annealing settings, const Budget& budget);

    const SearchContext& m_context;
    const Problem& m_problem;
    int m_number;
    Random m_random;
    int m_runs = 0;
    bool m_hasSearched = false;
    double m_steps = 0;
    std::optional<Schedule> m_tightest; ///< All open tasks, as little late as fitAll() has had them.
};

} // namespace timebox
