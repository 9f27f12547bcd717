#include "core/solve/analysis/risk.h"

#include "core/model/calendar.h"
#include "core/model/commitment.h"
#include "core/solve/plays/plays.h"

#include <numeric>

namespace timebox {

namespace {

struct RiskTuning {
    /// Plays times tasks and links, and the fewest and most plays. More: steadier figures, later.
    static constexpr int effort = 8'000'000;
    static constexpr int fewestPlays = 256;
    static constexpr int mostPlays = 4096;
    /// Plays side by side. More: fewer calls of the kernel, more memory.
    static constexpr int batch = 128;
};

/// The end that so large a share of the plays keeps.
Ticks keptBy(std::vector<Time>& ends, int percent)
{
    const auto place = ends.begin() + (std::ssize(ends) * percent + 99) / 100 - 1;
    std::ranges::nth_element(ends, place);
    return *place;
}

/// What the plays so far have come to.
class Tally {
public:
    Tally(const Project& project, const Problem& problem, const Schedule& schedule)
        : m_project(project), m_problem(problem), m_index(project), m_tree(project, m_index),
          m_tasks(problem.taskCount())
    {
        const std::vector<Ticks> ends = sprintEnds(project);
        for (const int task : problem.order())
            m_tasks[task].date = dateToKeep(project, m_tree, ends, task, schedule[task].end);
    }

    void add(const Plays& plays, const PlayOrder& order)
    {
        const std::size_t first = m_values.size();
        m_values.resize(first + plays.count());
        m_finishes.resize(first + plays.count());
        Value certain = 0;
        for (const PlayOrder::Entry& entry : order.entries) {
            const TaskFacts& facts = m_problem[entry.task];
            const auto ends = plays.ends(entry.task);
            OfTask& own = m_tasks[entry.task];
            own.inTime += std::ranges::count_if(ends, [&](Time end) { return end <= own.date; });
            if (facts.milestone)
                own.ends.insert(own.ends.end(), ends.begin(), ends.end());
            for (std::size_t play = first; const Time end : ends) {
                m_finishes[play] = std::max(m_finishes[play], end);
                ++play;
            }
            const Time limit = m_problem.finishesAll() ? never : facts.deadline;
            if (plays.range(entry.task).most <= std::min(limit, facts.target))
                certain += facts.value;
            else
                for (std::size_t play = first; const Time end : ends)
                    m_values[play++] += m_problem.earned(entry.task, end) * int{end <= limit};
        }
        for (Value& value : std::span(m_values).subspan(first))
            value += certain;
    }

    Risk riskOf(const Plan& plan)
    {
        Risk risk{.values = m_values, .likelyFinish = keptBy(m_finishes, 50), .safeFinish = keptBy(m_finishes, 85)};
        std::ranges::sort(risk.values);
        risk.finishes.assign(m_finishes.begin(), m_finishes.end());
        std::ranges::sort(risk.finishes);
        const std::size_t count = risk.values.size();
        const auto above = [&](double sum, Value value) { return sum + static_cast<double>(value - risk.values[0]); };
        const double sum = std::accumulate(risk.values.begin(), risk.values.end(), 0.0, above);
        risk.expected = risk.values[0] + Value::ofHundredths(std::llround(sum / static_cast<double>(count)));
        risk.p50 = risk.values[count / 2];
        risk.p85 = risk.values[count * 15 / 100];
        for (const Assignment& row : plan.assignments)
            risk.chances.push_back(chanceOf(row.task));
        return risk;
    }

private:
    struct OfTask {
        Ticks date = 0;
        std::int64_t inTime = 0;
        std::vector<Time> ends; ///< Only of a milestone.
    };

    TaskChance chanceOf(const std::string& id)
    {
        const int task = m_index.task(id);
        if (task < 0)
            return {id};
        OfTask& own = m_tasks[task];
        const OfTask& holder = m_tasks[chanceHolder(m_project, m_tree, task)];
        // A story that is left out has no plays, though a part of it may be required.
        const std::int64_t inTime = holder.ends.empty() ? own.inTime : std::min(own.inTime, holder.inTime);
        // In thousandths, which is finer than the plays can tell and keeps a saved plan readable.
        const double chance =
            std::round(1000.0 * static_cast<double>(inTime) / static_cast<double>(m_values.size())) / 1000;
        return own.ends.empty() ? TaskChance{id, chance}
                                : TaskChance{id, chance, keptBy(own.ends, 50), keptBy(own.ends, 85)};
    }

    const Project& m_project;
    const Problem& m_problem;
    ProjectIndex m_index;
    TaskTree m_tree;
    std::vector<OfTask> m_tasks;
    std::vector<Value> m_values;
    std::vector<Time> m_finishes;
};

} // namespace

Risk simulate(const Project& project, const Plan& plan, std::optional<double> spread, std::uint64_t seed,
              std::stop_token stop)
{
    const Problem problem(project, horizonAround(project, plan.finish()));
    const Schedule schedule = toSchedule(project, problem, plan);
    const PlayOrder order(problem, schedule);
    const int size = static_cast<int>(order.entries.size()) + problem.linkCount() + 1;
    const int batches =
        std::clamp(RiskTuning::effort / size, RiskTuning::fewestPlays, RiskTuning::mostPlays) / RiskTuning::batch;
    const Factors factors(project, spread, batches * RiskTuning::batch, Random(seed));
    Plays plays(problem, factors, RiskTuning::batch);
    Tally tally(project, problem, schedule);
    for (int first = 0; first < factors.plays() && (first == 0 || !stop.stop_requested()); first += plays.count()) {
        plays.restartAt(first);
        plays.time(order);
        tally.add(plays, order);
    }
    return tally.riskOf(plan);
}

void addForecast(const Project& project, Plan& plan, const Risk& risk)
{
    plan.expected = risk.expected;
    plan.p85 = risk.p85;
    if (project.aim == Aim::Finish) {
        plan.likelyFinish = risk.likelyFinish;
        plan.safeFinish = risk.safeFinish;
    }
    for (std::size_t i = 0; i < risk.chances.size(); ++i) {
        Assignment& row = plan.assignments[i];
        row.chance = risk.chances[i].chance;
        row.likelyEnd = risk.chances[i].likelyEnd;
        row.safeEnd = risk.chances[i].safeEnd;
    }
}

void addForecast(const Project& project, Plan& plan, std::optional<double> spread)
{
    addForecast(project, plan, simulate(project, plan, spread));
}

} // namespace timebox
