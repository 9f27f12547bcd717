#include "core/solve/search/annealer.h"

#include "core/solve/place/dispatch.h"
#include "core/solve/place/fill.h"
#include "core/solve/search/moves.h"
#include "core/solve/search/sequence.h"
#include "core/solve/selfcheck.h"

#include <unordered_set>

namespace timebox {

namespace {

using Thresholds = std::array<float, SearchTuning::thresholds>;

/// Draws of -ln(u). Times the temperature, one is the limit that a move's cost must stay under.
Thresholds thresholdTable()
{
    Thresholds table{};
    for (std::size_t i = 0; i < table.size(); ++i)
        table[i] = static_cast<float>(-std::log((static_cast<double>(i) + 0.5) / table.size()));
    return table;
}

class Annealer {
public:
    Annealer(const Problem& problem, const Choices& choices, const Objective& objective, const Schedule& start,
             const Annealing& settings, Random& random, Budget budget)
        : m_problem(problem), m_choices(choices), m_objective(objective), m_settings(settings), m_random(random.next()),
          m_budget(std::move(budget)), m_draws(choices.draws(problem, settings.reach, m_random)),
          m_allocation(problem, objective.anchor(), settings.stability * choices.taskWorth, start),
          m_mover(problem, choices, m_allocation, m_random), m_pressures(problem.deviceCount() + 1, 1),
          m_toBeat(settings.toBeat)
    {
        setRates();
        if (settings.timing == Timing::Eager)
            m_sequence.emplace(problem, m_allocation, m_random, start.inLinkOrder(problem));
    }

    Annealed run()
    {
        noteState();
        const double batch = std::clamp(
            m_budget.expectedSteps() / SearchTuning::batchesPerRun,
            SearchTuning::leastBatch + SearchTuning::batchPerDevice * m_problem.deviceCount(), SearchTuning::mostBatch);
        double nextSample = 0;
        for (double progress = m_budget.used(); progress < 1 && m_toBeat < m_settings.enough;
             progress = m_budget.used()) {
            m_temperature = m_choices.taskWorth * m_settings.hot * std::pow(m_settings.cold / m_settings.hot, progress);
            for (const double until = m_budget.steps() + batch; m_budget.steps() < until;)
                m_sequence ? stepEagerly() : stepLazily();
            if (SelfCheck::isOn())
                recount();
            adaptPressures(progress);
            if (m_budget.steps() >= m_nextOrdering && !m_budget.stopped())
                orderCandidate();
            if (m_settings.onSample && progress >= nextSample) {
                nextSample = progress + SearchTuning::sampleEvery;
                m_settings.onSample(m_budget.steps(), m_allocation.value(), m_temperature);
            }
        }
        if (m_budget.stopped() && m_problem.taskCount() > SearchTuning::mostTasksToOrderAfterAStop)
            return std::move(m_result);
        orderCandidate();
        // A state that ends a little over the limits still holds a good plan.
        if (score() > m_toBeat && m_toBeat < m_settings.enough && !m_budget.stopped()) {
            takeCandidate();
            orderCandidate();
        }
        return std::move(m_result);
    }

private:
    void recount() const
    {
        m_allocation.recount();
        if (m_sequence)
            m_sequence->recount();
    }

    double drawThreshold() { return m_temperature * m_thresholds[m_random.below(m_thresholds.size())]; }
    double score() const
    {
        return static_cast<double>(m_allocation.value()) - m_objective.penalty() * m_allocation.disturbance();
    }

    /// A placing that changes something, or none.
    const Placing* drawPlacing()
    {
        m_budget.spend(SearchTuning::stepsPerDraw);
        if (m_draws.empty())
            return nullptr;
        const Placing& placing = m_draws[m_random.below(m_draws.size())];
        const int device = m_allocation.device(placing.task);
        const bool isUseless = device == nowhere && m_problem[placing.task].value == 0;
        return device == placing.place.device || isUseless ? nullptr : &placing;
    }

    void stepLazily()
    {
        const Placing* placing = drawPlacing();
        if (!placing)
            return;
        m_budget.spend(1);
        const bool cheap = m_mover.make(*placing, drawThreshold());
        m_budget.spend(SearchTuning::stepsPerChange * static_cast<double>(m_allocation.changes().size()));
        if (!cheap || !chainsFit())
            return m_allocation.undo();
        m_allocation.keep();
        noteState();
    }

    /// A task on a late chain, to another device or to another place on its own.
    Placing criticalPlacing()
    {
        const int task = m_sequence->critical()[m_random.below(m_sequence->critical().size())];
        const auto options = m_choices.options[task];
        const bool stays = m_random.chance(SearchTuning::stayingChance);
        return {task, stays ? Option{m_allocation.device(task), m_allocation.length(task)}
                            : options[m_random.below(options.size())]};
    }

    void stepEagerly()
    {
        Sequence& sequence = *m_sequence;
        const Placing* drawn = drawPlacing();
        const bool mends =
            sequence.delay() > 0 && !sequence.critical().empty() && m_random.chance(SearchTuning::mendingChance);
        if (!drawn && !mends)
            return;
        const Placing placing = mends ? criticalPlacing() : *drawn;
        m_budget.spend(1);
        // Only a move of a critical task can win back some of the delay.
        const double threshold = drawThreshold();
        const bool mayHelp = m_allocation.planned(placing.task) && sequence.isCritical(placing.task);
        const double hope = mayHelp ? SearchTuning::delayWonBack * sequence.delay() : 0;
        if (!m_mover.make(placing, threshold + hope))
            return m_allocation.undo();
        m_budget.spend(SearchTuning::stepsPerTiming +
                       SearchTuning::stepsPerLaneTask * sequence.size() / (m_problem.deviceCount() + 1));
        const double weight = m_problem.hasWindows() ? SearchTuning::guessWeightWithWindows : SearchTuning::guessWeight;
        if (m_allocation.cost() + weight * sequence.placeChanges() >= threshold + hope)
            return m_allocation.undo();
        m_budget.spend(SearchTuning::stepsPerTimedTask * sequence.size());
        if (m_allocation.cost() + sequence.timeChanges() - sequence.delay() >= threshold)
            return m_allocation.undo();
        m_budget.spend(SearchTuning::stepsPerKeptTask * sequence.size());
        sequence.keepChanges();
        m_allocation.keep();
        noteState();
    }

    /// The task's earliest slot by the chains that lead to it, as far as a short walk sees, and without pauses.
    Slot earliestByChains(int task, int& allowance) const
    {
        const Option own{m_problem.milestoneDevice(), m_allocation.length(task)};
        const Time ready = readyTime(m_problem, task, own, [&](int before) {
            return --allowance > 0 ? earliestByChains(before, allowance) : Slot{own.device, -never, -never};
        });
        const Time start = std::clamp(ready, m_problem[task].head, never);
        return {own.device, start, start + own.length};
    }

    /// Its latest slot by the chains that lead on from it.
    Slot latestByChains(int task, int& allowance) const
    {
        const Option own{m_problem.milestoneDevice(), m_allocation.length(task)};
        const Time due = dueTime(m_problem, task, own, [&](int next) {
            return m_allocation.planned(next) && --allowance > 0 ? latestByChains(next, allowance) : absent;
        });
        const Time end = std::clamp(due, -never, m_problem[task].deadline);
        return {own.device, end - own.length, end};
    }

    /// On one device, a chain of plain links is never longer than the load.
    bool chainsFit() const
    {
        const auto fits = [&](const Placing& old) {
            if (m_allocation.length(old.task) <= old.place.length)
                return true;
            int allowance = SearchTuning::chainVisits;
            const Time end = earliestByChains(old.task, allowance).end;
            return end <= latestByChains(old.task, allowance).end;
        };
        return (m_problem.deviceCount() == 1 && m_problem.hasPlainLinks()) ||
               std::ranges::all_of(m_allocation.changes(), fits);
    }

    /// A device that is often over its limit charges more for that. The share of the time that it may be over falls
    /// towards the end, so that states in which none is come up even among many devices.
    void adaptPressures(double progress)
    {
        const double first = m_sequence ? SearchTuning::lateShareAtFirst : SearchTuning::overShareAtFirst;
        const double last = std::min(SearchTuning::mostOverShareAtLast, 1.0 / m_problem.deviceCount());
        const double share = first * std::pow(last / first, progress);
        const double rate = m_sequence ? SearchTuning::eagerPressureRate : SearchTuning::pressureRate;
        for (int device = 0; device <= m_problem.deviceCount(); ++device) {
            const bool over = m_sequence ? m_sequence->isLate(device) : m_allocation.room(device) < 0;
            m_pressures[device] = std::clamp(m_pressures[device] * (1 + rate * (over ? 1 - share : -share)),
                                             SearchTuning::leastPressure, SearchTuning::mostPressure);
        }
        setRates();
        if (m_sequence)
            m_sequence->reprice();
    }

    void setRates()
    {
        for (int device = 0; device < m_problem.deviceCount(); ++device) {
            const double price = m_choices.prices[device];
            m_allocation.setRates(device, {m_settings.idleCredit * price, price * m_pressures[device]});
        }
        m_allocation.setRates(m_problem.milestoneDevice(), {0, m_choices.tickWorth * m_pressures.back()});
    }

    void noteState()
    {
        if (score() <= m_toBeat || (m_sequence ? m_sequence->isLate() : m_allocation.isOverFull()))
            return;
        if (m_sequence)
            offer(m_sequence->schedule());
        else if ((m_candidate.empty() || score() > m_candidateScore) &&
                 !m_unordered.contains(m_allocation.fingerprint()))
            takeCandidate();
    }

    void takeCandidate()
    {
        m_candidate.resize(m_problem.taskCount());
        for (int task = 0; task < m_problem.taskCount(); ++task)
            m_candidate[task] = m_allocation.device(task);
        m_candidateScore = score();
        m_candidateValue = m_allocation.value();
        m_candidateFingerprint = m_allocation.fingerprint();
        m_candidateFits = !m_allocation.isOverFull();
        m_budget.spend(SearchTuning::stepsPerCopiedTask * m_problem.taskCount());
    }

    void orderCandidate()
    {
        if (m_candidate.empty())
            return;
        const int tries = m_candidateFits && m_problem.taskCount() < SearchTuning::mostTasksForRetries
                              ? SearchTuning::orderingTries
                              : 1;
        const std::vector<int> order =
            m_sequence ? m_sequence->order() : dispatch(m_problem, m_candidate, tries, m_random);
        auto schedule = timeInOrder(m_problem, m_candidate, order);
        const bool whole = schedule && schedule->value == m_candidateValue;
        if (m_candidateFits)
            ++(whole ? m_result.ordered : m_result.unordered);
        if (!whole)
            m_unordered.insert(m_candidateFingerprint);
        if (!schedule && m_settings.required) {
            schedule = *m_settings.required;
            fillInOrder(m_problem, *schedule, m_candidate, order);
        }
        if (schedule && !whole)
            fill(m_problem, *schedule, FillRule::Greedy);
        if (schedule)
            offer(std::move(*schedule));
        m_candidate.clear();
        const double effort = (whole ? SearchTuning::stepsPerOrderedTask : SearchTuning::stepsPerUnorderedTask) *
                              static_cast<double>(order.size());
        m_budget.spend(effort);
        m_nextOrdering = m_budget.steps() + SearchTuning::searchPerOrdering * effort;
    }

    void offer(Schedule schedule)
    {
        const double score = m_objective.scoreOf(schedule).worth();
        if (score <= m_toBeat)
            return;
        m_toBeat = score;
        if (m_settings.onBetter)
            m_settings.onBetter(schedule);
        m_result.better = std::move(schedule);
    }

    const Problem& m_problem;
    const Choices& m_choices;
    const Objective& m_objective;
    const Annealing& m_settings;
    Random m_random;
    Budget m_budget;
    Thresholds m_thresholds = thresholdTable();
    std::vector<Placing> m_draws;
    Allocation m_allocation;
    Mover m_mover;
    std::optional<Sequence> m_sequence;
    std::vector<double> m_pressures;
    double m_temperature = 0;
    double m_toBeat;
    Annealed m_result;

    std::vector<int> m_candidate; ///< The devices of the best state that waits to be put in order.
    double m_candidateScore = 0;
    Value m_candidateValue = 0;
    std::uint64_t m_candidateFingerprint = 0;
    bool m_candidateFits = false;
    double m_nextOrdering = 0;
    std::unordered_set<std::uint64_t> m_unordered;
};

} // namespace

Annealed anneal(const Problem& problem, const Choices& choices, const Objective& objective, const Schedule& start,
                const Annealing& settings, Random& random, Budget budget)
{
    return Annealer(problem, choices, objective, start, settings, random, std::move(budget)).run();
}

} // namespace timebox
