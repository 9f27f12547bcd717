#include "core/solve/bound/finishbound.h"

#include "core/solve/bound/tuning.h"

#include <cmath>
#include <map>
#include <numeric>
#include <ranges>

namespace timebox {

namespace {

/// By task: the least time from its end to the end of the plan. Links from a start say nothing of that.
std::vector<Time> tailsOf(const Problem& problem, std::span<const int> tasks)
{
    std::vector<Time> tails(problem.taskCount(), -1);
    for (const int task : std::views::reverse(tasks)) {
        tails[task] = problem.due() - problem[task].deadline;
        for (const Link& link : problem.linksOutOf(task)) {
            if (link.terms.fromStart() || tails[link.task] < 0)
                continue;
            const Ticks work = link.terms.toFinish() ? 0 : problem.options(link.task)[0].length;
            tails[task] = static_cast<Time>(std::max<Ticks>(tails[task], link.terms.lag + work + tails[link.task]));
        }
    }
    return tails;
}

/// When every task starts as early as it can, all times are multiples of this.
Ticks timeStepOf(const Problem& problem)
{
    if (problem.hasPauses() && !problem.linksKeepOrder())
        return 1;
    Ticks step = problem.today();
    for (const int task : problem.order()) {
        step = std::gcd(step, std::gcd(problem[task].release, problem.due() - problem[task].deadline));
        for (const Link& link : problem.linksInto(task))
            step = std::gcd(step, link.terms.lag);
    }
    for (int kind = 0; kind < problem.kindCount() && step != 1; ++kind)
        for (const Option option : problem.optionsOfKind(kind))
            step = std::gcd(step, option.length);
    for (int device = 0; device < problem.deviceCount() && step != 1; ++device)
        for (const Span pause : problem.clock(device).pauses())
            step = std::gcd(step, std::gcd(pause.start, pause.end));
    return std::max<Ticks>(step, 1);
}

class WorkBound {
public:
    WorkBound(const Problem& problem, std::span<const int> tasks, Time known, Budget& budget)
        : m_problem(problem), m_known(known), m_budget(budget), m_tails(tailsOf(problem, tasks)),
          m_byTail(tasks.begin(), tasks.end()), m_counts(problem.kindCount()), m_asked(problem.kindCount())
    {
        std::ranges::stable_sort(m_byTail, std::greater(), [&](int task) { return m_tails[task]; });
        for (const int task : tasks) {
            m_counts[problem[task].kind] += problem[task].milestone ? 0 : 1;
            m_bound = std::max<Ticks>(m_bound, Ticks{problem[task].earliestEnd} + m_tails[task]);
        }
        for (int device = 0; device < problem.deviceCount(); ++device)
            m_supplies.push_back(static_cast<double>(problem.clock(device).worked(problem.today(), known)) + 1);
    }

    FinishBound run()
    {
        const std::vector<double> balanced = balancingWeights();
        tryWeights(balanced);
        for (const std::vector<int>& devices : groupsOfDevices()) {
            if (m_bound >= m_known || m_budget.over())
                break;
            std::vector<double> weights(balanced.size());
            for (const int device : devices)
                weights[device] = 1;
            tryWeights(weights);
        }
        const Ticks step = timeStepOf(m_problem);
        return {static_cast<Time>(std::min<Ticks>((m_bound + step - 1) / step * step, m_known)), balanced};
    }

private:
    /// Fills m_asked, and returns what all tasks ask for as a share of what the known plan's time supplies.
    double price(const std::vector<double>& weights)
    {
        double asked = 0;
        for (int kind = 0; kind < m_problem.kindCount(); ++kind) {
            double least = m_counts[kind] > 0 ? infinity : 0;
            const auto options = m_problem.optionsOfKind(kind);
            for (auto option = options.begin(); option != options.end() && least > 0;
                 ++option, m_budget.spend(BoundTuning::stepsPerPricedOption))
                least = std::min(least, weights[option->device] * option->length);
            m_asked[kind] = least;
            asked += m_counts[kind] * least;
        }
        return asked / std::inner_product(m_supplies.begin(), m_supplies.end(), weights.begin(), 1e-9);
    }

    /// Raises the weights of the devices that are asked for most, which tends to those of the linear program. Each task
    /// is shared among the devices that are nearly its cheapest, or like devices would pass all work back and forth.
    std::vector<double> balancingWeights()
    {
        std::vector<double> weights(m_problem.deviceCount(), 1);
        std::vector<double> best = weights;
        std::vector<double> loads;
        double most = 0;
        for (int round = 0;
             round < BoundTuning::balancingRounds && most <= 1 && m_budget.used() < BoundTuning::balancingShare;
             ++round) {
            const double share = price(weights);
            if (share > most)
                std::tie(most, best) = std::pair(share, weights);
            const double progress =
                std::max(1.0 * round / BoundTuning::balancingRounds, m_budget.used() / BoundTuning::balancingShare);
            const double width = BoundTuning::firstBalancingWidth * std::pow(BoundTuning::balancingDecay, progress);
            loads.assign(weights.size(), 0);
            for (int kind = 0; kind < m_problem.kindCount(); ++kind)
                if (m_asked[kind] > 0)
                    shareOut(kind, weights, width, loads);
            for (std::size_t device = 0; device < weights.size(); ++device)
                weights[device] *=
                    1 + width / 2 * std::clamp(loads[device] / m_supplies[device] / (share + 1e-9) - 1, -1.0, 1.0);
        }
        const double mean = std::accumulate(best.begin(), best.end(), 0.0) / static_cast<double>(best.size());
        for (double& weight : best)
            weight /= mean;
        return best;
    }

    void shareOut(int kind, const std::vector<double>& weights, double width, std::vector<double>& loads) const
    {
        const auto shareOf = [&](Option option) {
            return std::max(0.0, 1 + width - weights[option.device] * option.length / m_asked[kind]);
        };
        double total = 0;
        for (const Option option : m_problem.optionsOfKind(kind))
            total += shareOf(option);
        for (const Option option : m_problem.optionsOfKind(kind))
            loads[option.device] += m_counts[kind] * shareOf(option) / total * option.length;
    }

    /// The sets of devices to which some tasks are confined, those with the most such work for each device first.
    std::vector<std::vector<int>> groupsOfDevices() const
    {
        std::map<std::vector<int>, double> loads;
        for (int kind = 0; kind < m_problem.kindCount() && !m_budget.over(); ++kind) {
            if (m_counts[kind] == 0)
                continue;
            const auto options = m_problem.optionsOfKind(kind);
            std::vector<int> devices(options.size());
            std::ranges::transform(options, devices.begin(), &Option::device);
            std::ranges::sort(devices);
            loads[devices] += 1.0 * m_counts[kind] * options[0].length / static_cast<double>(options.size());
        }
        std::vector<std::vector<int>> groups;
        groups.reserve(loads.size());
        for (const auto& entry : loads)
            groups.push_back(entry.first);
        std::ranges::stable_sort(groups, std::greater(),
                                 [&](const std::vector<int>& devices) { return loads.at(devices); });
        groups.resize(std::min(groups.size(), BoundTuning::mostDeviceGroups));
        return groups;
    }

    void tryWeights(const std::vector<double>& weights)
    {
        price(weights);
        std::vector<int> tasks = m_byTail;
        std::erase_if(tasks, [&](int task) { return m_asked[m_problem[task].kind] <= 0; });
        std::vector<Time> heads(tasks.size());
        std::ranges::transform(tasks, heads.begin(), [&](int task) { return m_problem[task].head; });
        std::ranges::sort(heads);
        heads.erase(std::unique(heads.begin(), heads.end()), heads.end());
        const double rate = std::inner_product(m_supplies.begin(), m_supplies.end(), weights.begin(), 0.0) /
                            (m_known - m_problem.today() + 1);
        const std::size_t stride = 1 + heads.size() / BoundTuning::mostHeads;
        for (std::size_t i = 0; i < heads.size(); i += stride) {
            // The tail that promises most, were the time off spread evenly.
            double asked = 0;
            std::tuple<double, double, Time> best;
            for (const int task : tasks) {
                if (m_problem[task].head < heads[i])
                    continue;
                asked += m_asked[m_problem[task].kind];
                best = std::max(best, {asked / rate + m_tails[task], asked, m_tails[task]});
            }
            raiseFor(weights, heads[i], std::get<1>(best), std::get<2>(best));
            m_budget.spend(BoundTuning::stepsPerPricedOption * static_cast<double>(tasks.size() + weights.size()));
        }
    }

    /// To the first finish at which the devices supply so much between the head and the tail.
    void raiseFor(const std::vector<double>& weights, Time head, double asked, Time tail)
    {
        constexpr double roundingAllowance = 1e-9;
        const auto fallsShort = [&](Ticks finish) {
            double supplied = 0;
            for (int device = 0; device < m_problem.deviceCount(); ++device)
                if (weights[device] > 0)
                    supplied +=
                        weights[device] * static_cast<double>(m_problem.clock(device).worked(head, finish - tail));
            return supplied < asked * (1 - roundingAllowance);
        };
        for (Ticks enough = fallsShort(m_bound) ? m_known : m_bound; m_bound < enough;) {
            const Ticks middle = (m_bound + enough) / 2;
            fallsShort(middle) ? m_bound = middle + 1 : enough = middle;
        }
    }

    const Problem& m_problem;
    Time m_known;
    Budget& m_budget;
    std::vector<Time> m_tails;
    std::vector<int> m_byTail;      ///< The open tasks, the longest tail first.
    std::vector<int> m_counts;      ///< By kind: its open tasks that take a device.
    std::vector<double> m_asked;    ///< By kind, at the last weights.
    std::vector<double> m_supplies; ///< By device: its time in the known plan.
    Ticks m_bound = 0;
};

} // namespace

FinishBound boundFinish(const Problem& problem, std::span<const int> tasks, Time known, Budget budget)
{
    return WorkBound(problem, tasks, known, budget).run();
}

} // namespace timebox
