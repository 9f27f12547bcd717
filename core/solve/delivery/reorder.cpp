#include "core/solve/delivery/reorder.h"

#include "core/solve/plays/playedvalue.h"
#include "core/solve/selfcheck.h"

namespace timebox {

namespace {

struct ReorderTuning {
    /// Moves between two looks at the clock, times the planned tasks.
    static constexpr double batch = 4000;
    /// Steps of the budget for a move, for timing a task on paper, for playing one, and for each hundred plays of it.
    static constexpr double stepsPerMove = 2;
    static constexpr double stepsPerTiming = 0.2;
    static constexpr double stepsPerPlayed = 0.3;
    static constexpr double stepsPerHundredPlays = 0.2;
};

double meanValue(const Problem& problem)
{
    double sum = 0;
    int count = 0;
    for (const int task : problem.order()) {
        // A required task's value decides nothing, however large it is.
        sum += problem[task].needed ? 0 : static_cast<double>(problem[task].value);
        count += problem[task].value > 0 && !problem[task].needed ? 1 : 0;
    }
    return count > 0 ? sum / count : static_cast<double>(valuePerPoint);
}

class Reorderer {
public:
    /// Without factors, it looks at earliness alone.
    Reorderer(const Problem& problem, const Objective& objective, const Factors* factors, const Schedule& start,
              Shifter::Freedom freedom, Random& random)
        : m_problem(problem), m_objective(objective), m_factors(factors), m_random(random), m_network(problem, start),
          m_shifter(problem, m_network, limits(), freedom, random)
    {
        if (factors)
            m_played.emplace(problem, objective, *factors, m_network);
    }

    Schedule run(const Cooling& cooling, Budget budget)
    {
        Schedule best = m_network.schedule();
        double overBest = 0;
        const double unit = meanValue(m_problem);
        const int batch = 1 + ReorderTuning::batch / (m_problem.taskCount() + 1);
        const double stepsPerPlayed =
            m_factors ? ReorderTuning::stepsPerPlayed + ReorderTuning::stepsPerHundredPlays * m_factors->plays() / 100
                      : 0;
        for (double progress = budget.used();
             progress < 1 && !(m_played && m_played->value() >= cooling.enough && overBest >= 0);
             progress = budget.used()) {
            const double temperature = unit * cooling.at(progress);
            for (int i = 0; i < batch; ++i)
                overBest += move(temperature);
            if (overBest > scoreRounding) {
                best = m_network.schedule();
                overBest = 0;
            }
            budget.spend(ReorderTuning::stepsPerMove * batch + ReorderTuning::stepsPerTiming * m_network.takeWork() +
                         (m_played ? stepsPerPlayed * m_played->takeWork() : 0));
            if (cooling.onProgress)
                cooling.onProgress();
        }
        if (SelfCheck::isOn())
            recount();
        return best;
    }

private:
    /// Tasks of no length, or in a circle, may be played in another order than the network has them.
    void recount() const
    {
        SelfCheck::expect(m_network.isConsistent(), "the network of a reordering");
        const Network anew(m_problem, m_network.schedule());
        const auto isAlike = [&](int task) { return anew[task].previous == m_network[task].previous; };
        if (m_played && m_problem.linksKeepOrder() && std::ranges::all_of(m_problem.order(), isAlike))
            SelfCheck::expect(
                areAlike(m_played->value(), PlayedValue(m_problem, m_objective, *m_factors, anew).value()),
                "the value in plays");
    }

    std::vector<Time> limits() const
    {
        std::vector<Time> result(m_problem.taskCount(), never);
        for (const int task : m_problem.order()) {
            const Slot slot = m_network.earliest(task);
            if (slot.planned() && m_problem[task].underWay)
                result[task] = slot.end;
            else if (slot.planned() && m_problem[task].value > 0 && !m_factors)
                result[task] = m_objective.endOfSprint(m_objective.sprintOf(slot.end));
        }
        return result;
    }

    double gainOnPaper() const
    {
        const double weight = m_played ? Objective::earlinessInPlays : 1;
        double gain = 0;
        m_network.forEachChange([&](int task, const Network::Node& before) {
            const Network::Node& now = m_network[task];
            gain += weight * (m_objective.earliness(task, now.early) - m_objective.earliness(task, before.early)) -
                    m_objective.disturbance(task, now.early.device, now.previous) +
                    m_objective.disturbance(task, before.early.device, before.previous);
        });
        return gain;
    }

    /// Returns the gain, which is 0 for a move that is undone.
    double move(double temperature)
    {
        std::optional<double> gain;
        if (m_shifter.move())
            gain = m_played ? m_played->tryChange() : 0;
        if (gain)
            *gain += gainOnPaper();
        const bool isKept =
            gain && (*gain > scoreRounding || (temperature > 0 && *gain > temperature * std::log(m_random.unit())));
        isKept ? m_network.keep() : m_network.undo();
        if (m_played)
            isKept ? m_played->keep() : m_played->undo();
        return isKept ? *gain : 0;
    }

    const Problem& m_problem;
    const Objective& m_objective;
    const Factors* m_factors;
    Random& m_random;
    Network m_network;
    Shifter m_shifter;
    std::optional<PlayedValue> m_played;
};

} // namespace

Schedule reorderForEarliness(const Problem& problem, const Objective& objective, const Schedule& start,
                             Shifter::Freedom freedom, const Cooling& cooling, Random& random, Budget budget)
{
    return Reorderer(problem, objective, nullptr, start, freedom, random).run(cooling, std::move(budget));
}

Schedule reorderForPlays(const Problem& problem, const Objective& objective, const Factors& factors,
                         const Schedule& start, const Cooling& cooling, Random& random, Budget budget)
{
    return Reorderer(problem, objective, &factors, start, Shifter::Freedom::Selection, random)
        .run(cooling, std::move(budget));
}

} // namespace timebox
