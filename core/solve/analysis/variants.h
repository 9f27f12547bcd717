// Searches of changed projects that start from one plan and share the time.
#pragma once

#include "core/solve/solve.h"

#include <chrono>

namespace timebox {

class Variants {
public:
    /// Plans a changed project. None if its required tasks do not fit.
    using Search = std::function<std::optional<Plan>(const Project&)>;
    using Job = std::function<void(int index, const Search&)>;

    /// `searches` is how many are to come, in all calls of run().
    Variants(const Project& project, const Plan& plan, const SolveOptions& options, int searches, std::stop_token stop);

    /// With the plan, and aiming at the most on paper unless the aim is Finish.
    const Project& project() const { return m_project; }
    /// Whether the plan was made for something else than the searches aim at.
    bool isAimedElsewhere() const { return m_aimedElsewhere; }

    /// Runs jobs 0 to count - 1 in order, on all threads, while there is time for them. Returns which were finished.
    std::vector<bool> run(int count, int searchesEach, const Job& job,
                          const std::function<void(double)>& progress = {});

private:
    /// The options for each search of the next job, or none if there is no time for it.
    std::optional<SolveOptions> grant(int searches);

    std::chrono::steady_clock::time_point m_begun = std::chrono::steady_clock::now();
    Project m_project;
    SolveOptions m_options;
    std::optional<double> m_limit;
    int m_searchesLeft;
    int m_threads;
    double m_shortest;    ///< Seconds that a search needs to read the project and to improve on a repair.
    double m_overrun = 0; ///< The most seconds that a search has taken beyond its grant, its preparation included.
    std::stop_token m_stop;
    bool m_aimedElsewhere = false;
};

} // namespace timebox
