// What a network earns on average over a fixed set of plays, kept up change by change.
#pragma once

#include "core/solve/network/network.h"
#include "core/solve/objective.h"
#include "core/solve/plays/plays.h"

namespace timebox {

class PlayedValue {
public:
    PlayedValue(const Problem& problem, const Objective& objective, const Factors& factors, const Network& network);

    double value() const { return m_value; }
    /// Plays the tasks that the network's change reaches, and returns the gain. None if they wait in a circle.
    std::optional<double> tryChange();
    void keep();
    void undo();
    /// How many tasks were played since the last call.
    int takeWork() { return std::exchange(m_work, 0); }

private:
    template <typename Visit>
    void forEachFollower(int task, const Visit& visit) const;
    void findReached();

    const Problem& m_problem;
    const Objective& m_objective;
    const Network& m_network;
    Plays m_plays;
    std::vector<double> m_earned;
    double m_value = 0;
    std::vector<std::pair<int, double>> m_trial; ///< Tasks, and what they would earn.
    std::vector<int> m_reached;
    std::vector<int> m_waits; ///< By task: 0 if it is not reached, else 1 more than the reached ones that it waits for.
    std::vector<int> m_ready;
    int m_work = 0;
};

} // namespace timebox
