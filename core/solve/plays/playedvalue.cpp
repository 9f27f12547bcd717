#include "core/solve/plays/playedvalue.h"

namespace timebox {

PlayedValue::PlayedValue(const Problem& problem, const Objective& objective, const Factors& factors,
                         const Network& network)
    : m_problem(problem), m_objective(objective), m_network(network), m_plays(problem, factors, factors.plays()),
      m_earned(problem.taskCount()), m_waits(problem.taskCount())
{
    const PlayOrder order(problem, network.schedule());
    m_plays.time(order);
    m_plays.keep();
    for (const PlayOrder::Entry& entry : order.entries)
        m_value += m_earned[entry.task] = m_objective.earnedIn(m_plays, entry.task);
}

template <typename Visit>
void PlayedValue::forEachFollower(int task, const Visit& visit) const
{
    if (const int next = m_network[task].next; next >= 0)
        visit(next);
    for (const int next : m_problem.successors(task))
        if (m_network.planned(next))
            visit(next);
}

/// A task's plays change only if it has a new device or follows a new task there, or if it waits for such a one.
void PlayedValue::findReached()
{
    m_reached.clear();
    m_network.forEachChange([&](int task, const Network::Node& before) {
        const Network::Node& now = m_network[task];
        if (now.early.device == before.early.device && now.previous == before.previous)
            return;
        if (now.early.planned()) {
            m_reached.push_back(task);
            m_waits[task] = 1;
        } else {
            m_trial.emplace_back(task, 0);
        }
    });
    const std::size_t changed = m_reached.size();
    for (std::size_t i = 0; i < m_reached.size(); ++i) { // NOLINT(modernize-loop-convert): the list grows
        forEachFollower(m_reached[i], [&](int next) {
            if (m_waits[next] == 0) {
                m_reached.push_back(next);
                m_waits[next] = 1;
            }
            ++m_waits[next];
        });
    }
    m_ready.clear();
    for (const int task : std::span(m_reached).first(changed))
        if (m_waits[task] == 1)
            m_ready.push_back(task);
}

std::optional<double> PlayedValue::tryChange()
{
    findReached();
    for (std::size_t i = 0; i < m_ready.size(); ++i) { // NOLINT(modernize-loop-convert): the list grows
        const int task = m_ready[i];
        m_plays.time(task, m_network.option(task), m_network[task].previous);
        if (m_problem[task].value > 0)
            m_trial.emplace_back(task, m_objective.earnedIn(m_plays, task));
        forEachFollower(task, [&](int next) {
            if (--m_waits[next] == 1)
                m_ready.push_back(next);
        });
    }
    for (const int task : m_reached)
        m_waits[task] = 0;
    m_work += static_cast<int>(m_reached.size());
    double gain = 0;
    for (const auto& [task, earned] : m_trial)
        gain += earned - m_earned[task];
    return m_ready.size() == m_reached.size() ? std::optional(gain) : std::nullopt;
}

void PlayedValue::keep()
{
    for (const auto& [task, earned] : m_trial)
        m_value += earned - std::exchange(m_earned[task], earned);
    m_trial.clear();
    m_plays.keep();
}

void PlayedValue::undo()
{
    m_trial.clear();
    m_plays.undo();
}

} // namespace timebox
