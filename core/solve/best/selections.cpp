#include "core/solve/best/selections.h"

#include "core/solve/bound/finishbound.h"
#include "core/solve/search/starts.h"
#include "core/solve/search/tabu.h"

#include <map>
#include <ranges>

namespace timebox {

namespace {

struct SelectionTuning {
    static constexpr std::size_t mostGoals = 32;
    static constexpr std::size_t mostSelections = 20'000; ///< With more, it would not get far down the list.
    static constexpr double stepsToRuleOut = 1500;        ///< A sharper test against more selections tested.
    static constexpr double stepsPerTest = 300;
    static constexpr std::size_t mostToFit = 12;      ///< A better plan among more of them against longer tries.
    static constexpr double firstStepsToFit = 10'000; ///< Each pass doubles this.
    static constexpr int fittingPasses = 3;
    static constexpr double stepsPerWeighedTask = 0.02;
};

std::vector<int> goalsOf(const Problem& problem)
{
    std::vector<int> goals = problem.order();
    std::erase_if(goals, [&](int task) { return problem[task].needed || problem[task].value == 0; });
    return goals;
}

class SelectionSearch {
public:
    SelectionSearch(const Problem& problem, const DevicePrices& prices, Value known, Value bound, Budget& budget)
        : m_problem(problem), m_prices(prices), m_known(known), m_bound(bound), m_budget(budget),
          m_goals(goalsOf(problem)), m_servedGoals(problem.taskCount())
    {
        for (std::size_t i = 0; i < m_goals.size(); ++i)
            m_servedGoals[m_goals[i]] = Goals{1} << i;
        for (const int task : std::views::reverse(problem.order()))
            for (const int before : problem.predecessors(task))
                m_servedGoals[before] |= m_servedGoals[task];
        m_cuts.push_back(cutAt(prices.perTick));
    }

    Branched run(Random& random)
    {
        Value sure = 0;
        for (const int task : m_problem.order())
            sure += m_problem[task].needed ? m_problem[task].value : 0;
        if (!list(0, {sure, 0}))
            return {m_bound};
        std::ranges::sort(m_selections, std::greater());
        std::vector<Selection> left;
        for (const Selection& selection : m_selections)
            if (left.size() < SelectionTuning::mostToFit && (m_budget.over() || !isRuledOut(selection.goals)))
                left.push_back(selection);

        std::optional<Schedule> better;
        for (int pass = 0; pass < SelectionTuning::fittingPasses; ++pass) {
            for (const Selection& selection : left) {
                if (selection.value <= m_known || m_budget.over())
                    break;
                if (auto schedule = fit(selection.goals, random, SelectionTuning::firstStepsToFit * (1 << pass))) {
                    better = std::move(schedule);
                    m_known = selection.value;
                }
            }
        }
        return {left.empty() ? m_known : left[0].value, std::move(better)};
    }

private:
    /// A bit for each goal.
    using Goals = std::uint32_t;

    struct Selection {
        Value value = 0;
        Goals goals = 0;

        auto operator<=>(const Selection&) const = default;
    };

    /// At some prices of the devices' time: what is left for the goals, and the work that each set of them shares.
    struct Cut {
        double supply = 0;
        std::map<Goals, double> costs;

        double leftBy(Goals goals) const
        {
            double left = supply;
            for (const auto& [sharers, cost] : costs)
                left -= (sharers & goals) != 0 ? cost : 0;
            return left;
        }
    };

    Cut cutAt(std::span<const double> prices) const
    {
        Cut cut;
        for (int device = 0; device < m_problem.deviceCount(); ++device)
            cut.supply += prices[device] * m_problem.capacity(device);
        cut.supply += toleranceAt(cut.supply);
        for (const int task : m_problem.order()) {
            double cost = m_problem[task].milestone ? 0 : infinity;
            for (const Option option : m_problem[task].milestone ? std::span<const Option>() : m_problem.options(task))
                cost = std::min(cost, prices[option.device] * option.length);
            m_problem[task].needed ? cut.supply -= cost : cut.costs[m_servedGoals[task]] += cost;
        }
        return cut;
    }

    /// Decides on the goals from `next` on. False if there are too many selections.
    bool list(std::size_t next, Selection chosen)
    {
        const Cut& cut = m_cuts[0];
        const double left = cut.leftBy(chosen.goals);
        double most = static_cast<double>(chosen.value) + left;
        Value all = chosen.value;
        for (std::size_t i = next; i < m_goals.size(); ++i) {
            const Value value = m_problem[m_goals[i]].value;
            most += std::max(0.0, static_cast<double>(value) - cut.costs.at(Goals{1} << i));
            all += value;
        }
        m_budget.spend(SelectionTuning::stepsPerWeighedTask * static_cast<double>(cut.costs.size() + m_goals.size()));
        if (left < 0 || chosen.value > m_bound || std::min(all, roundedDown(m_problem, most)) <= m_known)
            return true;
        if (next < m_goals.size())
            return list(next + 1, {chosen.value + m_problem[m_goals[next]].value, chosen.goals | Goals{1} << next}) &&
                   list(next + 1, chosen) && (next % 8 != 0 || !m_budget.over());
        m_selections.push_back(chosen);
        return m_selections.size() < SelectionTuning::mostSelections;
    }

    std::vector<int> tasksOf(Goals goals) const
    {
        std::vector<int> tasks = m_problem.order();
        std::erase_if(tasks, [&](int task) { return !m_problem[task].needed && (m_servedGoals[task] & goals) == 0; });
        return tasks;
    }

    /// The prices that rule out one selection often rule out many.
    bool isRuledOut(Goals goals)
    {
        if (std::ranges::any_of(m_cuts, [&](const Cut& cut) { return cut.leftBy(goals) < 0; }))
            return true;
        const FinishBound bound = boundFinish(m_problem, tasksOf(goals), m_problem.due() + 1,
                                              Budget::ofSteps(SelectionTuning::stepsToRuleOut, {}));
        m_budget.spend(SelectionTuning::stepsPerTest);
        if (Cut cut = cutAt(bound.weights); cut.leftBy(goals) < 0) {
            m_cuts.push_back(std::move(cut));
            return true;
        }
        return bound.finish > m_problem.due();
    }

    std::optional<Schedule> fit(Goals goals, Random& random, double steps)
    {
        const Choices choices(m_problem, exactly(m_problem, tasksOf(goals)), m_prices, {}, random);
        Tightened tightened =
            tighten(m_problem, choices, pricedStart(m_problem, choices), random, m_budget.part(1).atMost(steps));
        m_budget.spend(steps);
        return tightened.lateness <= 0 ? std::optional(std::move(tightened.schedule)) : std::nullopt;
    }

    const Problem& m_problem;
    const DevicePrices& m_prices;
    Value m_known;
    Value m_bound;
    Budget& m_budget;
    std::vector<int> m_goals;
    std::vector<Goals> m_servedGoals; ///< By task: the goals that wait for it, or itself.
    std::vector<Cut> m_cuts;
    std::vector<Selection> m_selections;
};

} // namespace

bool hasFewGoals(const Problem& problem)
{
    std::vector<bool> followsGoal(problem.taskCount());
    const auto isGoal = [&](int task) { return !problem[task].needed && problem[task].value > 0; };
    for (const int task : problem.order()) {
        followsGoal[task] = std::ranges::any_of(problem.predecessors(task),
                                                [&](int before) { return isGoal(before) || followsGoal[before]; });
        if (followsGoal[task] && isGoal(task))
            return false;
    }
    return goalsOf(problem).size() <= SelectionTuning::mostGoals;
}

Branched searchSelections(const Problem& problem, const DevicePrices& prices, Value known, Value bound, Random& random,
                          Budget& budget)
{
    return SelectionSearch(problem, prices, known, bound, budget).run(random);
}

} // namespace timebox
