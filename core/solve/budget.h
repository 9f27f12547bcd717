// How long a piece of work may go on: by the clock, or by counting steps where the result must repeat.
#pragma once

#include <algorithm>
#include <chrono>
#include <cstdint>
#include <limits>
#include <stop_token>

namespace timebox {

inline constexpr double infinity = std::numeric_limits<double>::infinity();

/// A step is about the work of judging one move of the search. Each thread counts in a copy of its own.
class Budget {
public:
    using Clock = std::chrono::steady_clock;

    static Budget ofSeconds(double seconds, std::stop_token stop) { return {true, seconds, std::move(stop)}; }
    static Budget ofSteps(double steps, std::stop_token stop) { return {false, steps, std::move(stop)}; }

    /// So large a share of the whole, from now, and no more than is left. A negative share is none.
    Budget part(double share) const { return {m_timed, m_size * std::max(0.0, std::min(1 - used(), share)), m_stop}; }
    /// The same, ending also after this many steps.
    Budget atMost(double steps) const
    {
        Budget result = *this;
        result.m_stepLimit = m_steps + steps;
        return result;
    }
    Budget stoppedBy(std::stop_token stop) const
    {
        Budget result = *this;
        result.m_stop = std::move(stop);
        return result;
    }

    void spend(double steps) { m_steps += steps; }
    /// Counts a share of the whole as gone. The clock does that by itself.
    void spendShare(double share) { m_steps += m_timed ? 0 : share * m_size; }

    /// From 0; 1 or more when it is over.
    double used() const
    {
        if (m_size <= 0 || m_stop.stop_requested())
            return 1;
        return std::max((m_timed ? seconds() : m_steps) / m_size, m_steps / m_stepLimit);
    }
    bool over() const { return used() >= 1; }
    bool stopped() const { return m_stop.stop_requested(); }
    bool timed() const { return m_timed; }
    double steps() const { return m_steps; }
    double seconds() const { return std::chrono::duration<double>(Clock::now() - m_began).count(); }
    /// About how many steps the whole allows.
    double expectedSteps() const { return std::min(m_stepLimit, m_timed ? m_size * stepsPerSecond : m_size); }

    static constexpr double stepsPerSecond = 5e6;

private:
    Budget(bool timed, double size, std::stop_token stop) : m_timed(timed), m_size(size), m_stop(std::move(stop)) {}

    bool m_timed;
    double m_size;
    std::stop_token m_stop;
    double m_steps = 0;
    double m_stepLimit = infinity;
    Clock::time_point m_began = Clock::now();
};

} // namespace timebox
