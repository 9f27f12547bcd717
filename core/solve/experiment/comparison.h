// The paper's experiment on one project: every method from the same start solution.
#pragma once

#include "core/solve/solve.h"

#include <array>

namespace timebox {

struct Comparison {
    std::string name;
    int devices = 0;
    int tasks = 0;
    Ticks due = 0;
    Value start = 0;
    Value dls = 0;
    Value sa = 0; ///< The best of options.paper.runs.
    Value best = 0;
    Value bound = 0;
    std::array<double, 3> seconds{}; ///< Of DLS, SA and `best`.
    bool isCutShort = false;         ///< The time limit ended DLS or SA.
    std::optional<Clash> clash;      ///< With a clash or faults, there are no values.
    std::vector<Fault> faults;

    /// To the start solution; none if that is worth nothing.
    std::optional<double> ratio(Value value) const;
};

/// Under the aim Finish every method plans everything, and DLS and SA would have nothing to swap. This is the project
/// that asks instead what fits by the due date. Any other project stays as it is.
Project asTimeBox(Project project);

/// The methods plan asTimeBox(), and share a time limit.
/// `best` goes on from the better of DLS and SA. Unless `options` has a time limit, it runs a fixed number of moves,
/// so that a row repeats exactly for a seed and a thread count. `options.iterations` limits DLS and SA only.
Comparison compareMethods(const Project& project, const SolveOptions& options = {}, std::stop_token stop = {});

} // namespace timebox
