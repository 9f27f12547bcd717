// The best plan and the lowest bound so far. Each thread works on a copy, and the copies are merged between rounds.
#pragma once

#include "core/solve/objective.h"
#include "core/solve/run.h"

namespace timebox {

class Incumbent {
public:
    Incumbent(Run& run, const Objective& objective, Schedule first, Value bound)
        : m_run(&run), m_objective(&objective), m_schedule(std::move(first)),
          m_score(objective.scoreOf(m_schedule).worth()), m_bound(bound)
    {
        run.showBound(bound);
    }

    const Schedule& schedule() const { return m_schedule; }
    Value value() const { return m_schedule.value; }
    double score() const { return m_score; }
    Value bound() const { return m_bound; }
    /// No plan is worth more. One may yet disturb less.
    bool isOptimal() const { return value() >= m_bound; }
    bool isFinal() const { return m_score >= static_cast<double>(m_bound); }

    /// Takes a valid plan if it scores more.
    void offer(const std::optional<Schedule>& schedule)
    {
        if (!schedule)
            return;
        const double score = m_objective->scoreOf(*schedule).worth();
        if (score <= m_score)
            return;
        m_schedule = *schedule;
        m_score = score;
        m_run->showPlan(m_schedule);
    }
    void tightenBound(Value bound)
    {
        m_bound = std::min(m_bound, bound);
        m_run->showBound(m_bound);
    }
    void merge(const Incumbent& other)
    {
        offer(other.m_schedule);
        tightenBound(other.m_bound);
    }

private:
    Run* m_run;
    const Objective* m_objective;
    Schedule m_schedule;
    double m_score;
    Value m_bound;
};

} // namespace timebox
