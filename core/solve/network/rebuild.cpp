#include "core/solve/network/rebuild.h"

#include "core/solve/network/inserter.h"
#include "core/solve/selfcheck.h"

namespace timebox {

namespace {

struct RebuildTuning {
    /// At most so many runs of at most so many neighbours are lifted. More: wider moves, fewer of them.
    static constexpr int strings = 3;
    static constexpr int stringLength = 2;
    /// How often a lifted task takes its whole group along. More: other groups come in, fewer small adjustments.
    static constexpr double wholeGroups = 0.9;
    /// How often the ruin is made where one chosen goal would need room. More: more daring moves, more that fail.
    static constexpr double aimed = 0.1;
    /// These two where windows leave each goal few places.
    static constexpr double wholeGroupsInWindows = 0.7;
    static constexpr double aimedInWindows = 0.3;
    /// Goals drawn, and of those that are out, the most that are tried. More: fuller plans, fewer moves.
    static constexpr int goalsDrawn = 60;
    static constexpr int goalsTried = 10;
    /// `strings` and `goalsTried` with several sprints, where each insertion costs more.
    static constexpr int stringsInSprints = 2;
    static constexpr int goalsTriedInSprints = 5;
    /// By what share a goal's value per hour may be overrated. More: more variety, worse orders.
    static constexpr double noise = 1.2;
    /// The same, when a plan is filled from nothing.
    static constexpr double fillingNoise = 0.05;
    /// What a tick of slack is worth, for all tasks of a device together, at the mean price. More: looser plans.
    static constexpr double slackWorth = 0.02;
    /// With several sprints, how many more times the final value counts in steering. More: a fuller plan, later.
    static constexpr double finalWeight = 0.4;
    /// The share of the budget that is left for adding what still fits at any price.
    static constexpr double fillingShare = 0.01;
    /// The share of its price that free time earns, at first and at last. More: lean plans, which may stay unfilled.
    static constexpr double firstCredit = 0.8;
    static constexpr double lastCredit = 0.5;
    /// Temperatures in the search for value, and the steps for each task that one cooling needs. Hotter: wider, but
    /// longer to settle.
    static constexpr double hot = 0.08;
    static constexpr double cold = 0.015;
    static constexpr double stepsToCool = 2500;
    /// With time to cool, it explores more: this share of the credit, and this noise.
    static constexpr double creditWhenAmple = 0.6;
    static constexpr double noiseWhenAmple = 2.5;
    /// Steps of the budget for timing a task, and for looking at a place.
    static constexpr double stepsPerTiming = 0.16;
    static constexpr double stepsPerPlace = 0.08;
};

bool hasTimeToCool(const Problem& problem, const Budget& budget)
{
    return budget.expectedSteps() > RebuildTuning::stepsToCool * static_cast<double>(problem.order().size());
}

class Rebuilder {
public:
    Rebuilder(const Problem& problem, const Choices& choices, const Objective& objective, const Schedule& start,
              Random& random)
        : m_problem(problem), m_choices(choices), m_objective(objective), m_random(random), m_network(problem, start),
          m_inserter(problem, choices, objective, m_network, random), m_group(problem), m_density(problem.taskCount()),
          m_opens(problem.taskCount())
    {
        rateGoals();
        for (const int task : problem.order()) {
            if (m_network.planned(task) && staysPut(task))
                m_network.setLimit(task, m_network.earliest(task).end);
            promise(task);
        }
        m_network.settleLatest();
        m_network.keep();
    }

    Schedule fillUp(const Budget& budget)
    {
        std::vector<std::pair<double, int>> ranked;
        ranked.reserve(m_goals.size());
        for (const int goal : m_goals)
            ranked.emplace_back(m_density[goal] * (1 + RebuildTuning::fillingNoise * m_random.unit()), goal);
        std::ranges::sort(ranked, std::greater());
        for (const auto& [rank, goal] : ranked) {
            if (!m_network.planned(goal) && !budget.over() && m_inserter.insert(goal, 0))
                m_network.keep();
        }
        return m_network.schedule();
    }

    Schedule run(const Cooling& cooling, Budget budget)
    {
        Schedule best = m_network.schedule();
        double score = m_objective.scoreOf(best).worth();
        double bestScore = score;
        const bool isAmple = !hasSprints() && hasTimeToCool(m_problem, budget);
        const double trust = cooling.hot == 0 ? 0 : isAmple ? RebuildTuning::creditWhenAmple : 1;
        m_noise = isAmple ? RebuildTuning::noiseWhenAmple : RebuildTuning::noise;
        for (double progress = budget.used(); progress < 1 && bestScore < cooling.enough && !m_goals.empty();
             progress = budget.used()) {
            const double temperature = m_choices.taskWorth * cooling.at(progress);
            m_credit = trust * std::lerp(RebuildTuning::firstCredit, RebuildTuning::lastCredit, progress);
            const auto gain = move(temperature * std::log(m_random.unit()));
            score += gain.value_or(0);
            if (score > bestScore + scoreRounding) {
                best = m_network.schedule();
                bestScore = score;
            }
            budget.spend(3 + RebuildTuning::stepsPerTiming * m_network.takeWork() +
                         RebuildTuning::stepsPerPlace * m_inserter.takeWork());
            if (cooling.onProgress)
                cooling.onProgress();
        }
        if (SelfCheck::isOn()) {
            SelfCheck::expect(m_network.isConsistent(), "the network of a rebuild");
            SelfCheck::expect(m_objective.keepsOrder() ||
                                  areAlike(score, m_objective.scoreOf(m_network.schedule()).worth()),
                              "the score of a rebuild");
        }
        return best;
    }

private:
    bool hasSprints() const { return m_objective.sprintCount() > 1; }
    bool staysPut(int task) const { return m_problem[task].underWay && hasSprints(); }

    /// A goal bears the price of the worthless work before it, in equal shares with others that wait for that.
    void rateGoals()
    {
        std::vector<double> price(m_problem.taskCount());
        for (const int task : m_problem.order()) {
            price[task] = m_choices.costOf(m_choices.options[task][0]);
            m_opens[task] = m_problem[task].head;
            for (const int before : m_problem.predecessors(task)) {
                if (m_problem[before].value > 0)
                    continue;
                price[task] += price[before] / static_cast<double>(m_problem.successors(before).size());
                m_opens[task] = std::min(m_opens[task], m_opens[before]);
            }
            m_density[task] = static_cast<double>(m_problem[task].value) / (price[task] + scoreRounding);
            if (m_problem[task].value > 0)
                m_goals.push_back(task);
        }
    }

    /// Holds a task to the sprint in which it now ends.
    void promise(int task)
    {
        if (!hasSprints() || m_problem[task].value == 0 || !m_network.planned(task))
            return;
        if (const Time end = m_objective.endOfSprint(m_objective.sprintOf(m_network.earliest(task).end));
            end < m_network[task].limit)
            m_network.setLimit(task, end);
    }

    /// Returns the gain in score, if the move is kept.
    std::optional<double> move(double threshold)
    {
        m_lifted.clear();
        m_queue.clear();
        ruin();
        const bool isWhole = settle() && recreate();
        for (const int task : m_lifted)
            m_inserter.forget(task);
        double gain = 0;
        double spent = 0;
        Value added = 0;
        double slack = 0;
        const auto slackOf = [](const Network::Node& node) { return node.latestStart - node.early.start; };
        const auto count = [&](int task, const Network::Node& node, int sign) {
            gain -= sign * m_objective.disturbance(task, node.early.device, node.previous);
            if (!node.early.planned())
                return;
            gain += m_problem[task].value > 0 ? sign * m_objective.earned(task, node.early.end) : 0;
            added += sign * m_problem[task].value;
            spent += sign * m_choices.costOf({node.early.device, node.length});
        };
        const bool countsTimes = hasSprints() || m_objective.keepsOrder();
        if (isWhole)
            m_network.forEachChange([&](int task, const Network::Node& before) {
                slack += slackOf(m_network[task]) - slackOf(before);
                if (m_network.option(task).device == before.early.device && !countsTimes)
                    return;
                count(task, m_network[task], 1);
                count(task, before, -1);
            });
        const int sprints = m_objective.sprintCount();
        const double ahead = sprints > 1 ? RebuildTuning::finalWeight * static_cast<double>(added)
                                         : RebuildTuning::slackWorth * m_choices.tickWorth * slack;
        const double steering = (ahead - m_credit * spent) / sprints;
        if (!isWhole || (m_credit > 0 ? gain + steering < threshold : gain <= scoreRounding)) {
            m_network.undo();
            return std::nullopt;
        }
        if (hasSprints()) {
            m_network.forEachChange([&](int task, const Network::Node&) { promise(task); });
            m_network.settleLatest();
        }
        m_network.keep();
        return gain;
    }

    bool settle()
    {
        m_network.settleLatest();
        return m_network.settleEarliest() == Network::inTime;
    }

    template <typename Items>
    auto oneOf(const Items& items)
    {
        return items[m_random.below(items.size())];
    }

    void ruin()
    {
        const bool whole =
            m_random.chance(m_problem.hasWindows() ? RebuildTuning::wholeGroupsInWindows : RebuildTuning::wholeGroups);
        m_ruined = {never, 0};
        m_aim = m_random.chance(m_problem.hasWindows() ? RebuildTuning::aimedInWindows : RebuildTuning::aimed)
                    ? oneOf(m_goals)
                    : -1;
        for (int tries = 3; m_aim >= 0 && !hasSprints() && m_network.planned(m_aim) && tries > 0; --tries)
            m_aim = oneOf(m_goals);
        Time time = m_random.between(m_problem.today(), m_problem.due());
        m_related.clear();
        if (m_aim >= 0) {
            const Time until = m_network.planned(m_aim) ? m_network.earliest(m_aim).end : m_problem[m_aim].deadline;
            time = m_random.between(std::min(m_problem[m_aim].head, until), until);
            m_group.collect(m_aim, [&](int task) { return !m_network.planned(task) || m_problem[task].value == 0; });
            m_related = m_group.members();
            for (const int task : m_related)
                lift(task);
        }
        for (int strings = m_random.between(1, hasSprints() ? RebuildTuning::stringsInSprints : RebuildTuning::strings);
             strings > 0; --strings) {
            const int related = oneOf(!m_related.empty()  ? m_related
                                      : !m_lifted.empty() ? m_lifted
                                                          : m_problem.order());
            liftString(oneOf(m_choices.options[related]).device,
                       m_aim < 0 ? time : time + m_problem[related].head - m_problem[m_aim].head, whole);
        }
    }

    void liftString(int device, Time time, bool whole)
    {
        const std::vector<int>& lane = m_network.lane(device);
        for (int length = m_random.between(1, RebuildTuning::stringLength); length > 0 && !lane.empty(); --length) {
            const int position = m_network.positionAt(device, time) + m_random.between(-1, 1);
            int task = lane[std::clamp<int>(position, 0, std::ssize(lane) - 1)];
            if (!whole) {
                lift(task);
                continue;
            }
            for (int next = task; next >= 0 && m_problem[task = next].value == 0;)
                next = plannedSuccessor(task);
            m_group.collect(task, [&](int before) { return m_problem[before].value == 0; });
            for (const int member : m_group.members())
                lift(member);
        }
    }

    /// Any of them, or -1.
    int plannedSuccessor(int task)
    {
        int found = -1;
        for (int seen = 0; const int next : m_problem.successors(task))
            if (m_network.planned(next) && m_random.below(++seen) == 0)
                found = next;
        return found;
    }

    void lift(int task)
    {
        if (!m_network.planned(task) || m_inserter.isLifted(task) || staysPut(task))
            return;
        const Network::Node& node = m_network[task];
        m_ruined = {std::min<Ticks>(m_ruined.start, node.early.start), std::max<Ticks>(m_ruined.end, node.latestEnd)};
        m_inserter.lift(task);
        m_lifted.push_back(task);
    }

    double rankOf(int goal) { return m_density[goal] * (1 + m_noise * m_random.unit()); }

    void queueGoals()
    {
        const int draws = std::min<int>(RebuildTuning::goalsDrawn, std::ssize(m_goals));
        for (int i = 0; i < draws; ++i) {
            std::swap(m_goals[i], m_goals[i + m_random.below(m_goals.size() - i)]);
            const int goal = m_goals[i];
            if (!m_network.planned(goal) && goal != m_aim && m_opens[goal] <= m_ruined.end &&
                m_problem[goal].deadline >= m_ruined.start)
                m_queue.emplace_back(rankOf(goal), goal);
        }
        std::ranges::sort(m_queue, std::greater());
        m_queue.resize(std::min<std::size_t>(m_queue.size(), hasSprints() ? RebuildTuning::goalsTriedInSprints
                                                                          : RebuildTuning::goalsTried));
        const double first = std::numeric_limits<double>::max();
        if (m_aim >= 0)
            m_queue.emplace_back(first, m_aim);
        // Work that others rely on goes before the other goals, in any order.
        const auto isHeld = [&](int next) { return m_network.planned(next) && !m_inserter.isLifted(next); };
        for (const int task : m_lifted) {
            if (m_problem[task].needed || std::ranges::any_of(m_problem.successors(task), isHeld))
                m_queue.emplace_back(first * m_random.unit(), task);
            else if (m_problem[task].value > 0)
                m_queue.emplace_back(rankOf(task), task);
        }
        std::ranges::sort(m_queue, std::greater());
        for (const int task : m_lifted)
            m_queue.emplace_back(0, task);
    }

    bool recreate()
    {
        queueGoals();
        for (const auto& [rank, goal] : m_queue) {
            const bool wasIn = m_inserter.isLifted(goal);
            if (!wasIn && (m_network.planned(goal) || rank == 0))
                continue;
            if (m_inserter.insert(goal, m_credit) || !wasIn)
                continue;
            if (!m_network.drop(goal) || !settle())
                return false;
        }
        return true;
    }

    const Problem& m_problem;
    const Choices& m_choices;
    const Objective& m_objective;
    Random& m_random;
    Network m_network;
    Inserter m_inserter;
    Group m_group;
    std::vector<int> m_goals;      ///< The open tasks that have a value.
    std::vector<double> m_density; ///< Value for the price of its time.
    std::vector<Time> m_opens;     ///< When work on it can begin.
    double m_credit = 0;
    double m_noise = 0;

    int m_aim = -1; ///< The goal that this move inserts first.
    Span m_ruined;
    std::vector<int> m_related;
    std::vector<int> m_lifted;
    std::vector<std::pair<double, int>> m_queue;
};

} // namespace

Schedule rebuild(const Problem& problem, const Choices& choices, const Objective& objective, const Schedule& start,
                 const Cooling& cooling, Random& random, const Budget& budget)
{
    Schedule best = Rebuilder(problem, choices, objective, start, random)
                        .run(cooling, budget.part(1 - RebuildTuning::fillingShare));
    Schedule fuller = filledByGroups(problem, choices, objective, best, random, budget);
    return objective.scoreOf(fuller).worth() > objective.scoreOf(best).worth() ? std::move(fuller) : std::move(best);
}

/// A large project needs all rounds to cool once. A small one gains more from cooling in each.
Cooling coolingOfRound(const Problem& problem, int round, int rounds, const Budget& budget)
{
    Cooling whole{RebuildTuning::hot, RebuildTuning::cold};
    if (hasTimeToCool(problem, budget))
        return whole;
    return {whole.at(1.0 * round / rounds), whole.at((round + 1.0) / rounds)};
}

Schedule filledByGroups(const Problem& problem, const Choices& choices, const Objective& objective,
                        const Schedule& start, Random& random, const Budget& budget)
{
    return Rebuilder(problem, choices, objective, start, random).fillUp(budget);
}

} // namespace timebox
