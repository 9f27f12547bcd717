#include "core/solve/search/choices.h"

namespace timebox {

namespace {

void measureWorth(const Problem& problem, Choices& choices)
{
    double value = 0;
    double valued = 0;
    double work = 1;
    bool hasFree = false;
    for (const int task : problem.order())
        hasFree |= choices.scope[task] == Inclusion::Free && problem[task].value > 0;
    for (const int task : problem.order()) {
        // A required task's value decides nothing, however large it is.
        if (choices.scope[task] != (hasFree ? Inclusion::Free : Inclusion::In))
            continue;
        const double own = static_cast<double>(hasFree ? problem[task].value : valuePerPoint);
        value += own;
        valued += own > 0 ? 1 : 0;
        work += problem.options(task)[0].length;
    }
    choices.taskWorth = std::max(1.0, value / std::max(1.0, valued));
    choices.tickWorth = std::max(1.0, value) / work;
    // Time is worth something even on a device that has some to spare: a quick task lets its successors start.
    for (int device = 0; device < problem.deviceCount(); ++device)
        choices.prices[device] = hasFree
                                     ? std::max(choices.prices[device], SearchTuning::leastPrice * choices.tickWorth)
                                     : choices.tickWorth;
}

/// Options of nearly the same cost count as alike, and each task takes its own sample of them. Otherwise all tasks
/// of a kind would crowd on to the same few of many equal devices.
void takeCheapest(const Problem& problem, const Choices& choices, int task, std::span<const Option> ranked,
                  std::size_t most, Random& random, std::vector<Option>& row)
{
    const auto costOf = [&](Option option) { return choices.costOf(option); };
    for (std::size_t first = 0, last = 0; first < ranked.size() && row.size() < most; first = last) {
        last = std::ranges::upper_bound(ranked, costOf(ranked[first]) * SearchTuning::alikeCost, {}, costOf) -
               ranked.begin();
        const std::size_t alike = last - first;
        const std::size_t stride = std::max<std::size_t>(1, alike / most);
        const std::size_t offset = random.below(alike);
        for (std::size_t i = 0; i < alike && row.size() < most; i += stride)
            if (const Option option = ranked[first + (offset + i) % alike]; problem.fits(task, option))
                row.push_back(option);
    }
    if (row.empty())
        row.push_back(*std::ranges::find_if(ranked, [&](Option option) { return problem.fits(task, option); }));
    std::ranges::stable_sort(row, {}, costOf);
}

} // namespace

Choices::Choices(const Problem& problem, Scope scope, const DevicePrices& prices, const Anchor& anchor, Random random)
    : scope(std::move(scope)), prices(prices.perTick), margins(prices.margins)
{
    measureWorth(problem, *this);
    Rows<Option> ranked;
    std::vector<Option> row;
    for (int kind = 0; kind < problem.kindCount(); ++kind) {
        row.assign(problem.optionsOfKind(kind).begin(), problem.optionsOfKind(kind).end());
        std::ranges::sort(row, {}, [&](Option option) { return std::pair(costOf(option), option.device); });
        ranked.append(row);
    }
    for (int task = 0; task < problem.taskCount(); ++task) {
        row.clear();
        if (this->scope[task] != Inclusion::Out) {
            const std::size_t most = this->scope[task] == Inclusion::In ? SearchTuning::optionsOfNeededTask
                                                                        : SearchTuning::optionsOfFreeTask;
            takeCheapest(problem, *this, task, ranked[problem[task].kind], most, random, row);
            const int home = anchor.deviceOf(task);
            if (home != nowhere && std::ranges::find(row, home, &Option::device) == row.end())
                row.push_back({home, problem.length(task, home)});
        }
        options.append(row);
    }
}

Choices::Choices(const Problem& problem, std::span<const double> scarcity, const Anchor& anchor, Random random)
    : Choices(problem, wholeScope(problem),
              {.perTick = std::vector<double>(problem.deviceCount() + 1),
               .margins = std::vector<double>(problem.taskCount())},
              anchor, random)
{
    for (int device = 0; device < problem.deviceCount(); ++device)
        prices[device] *= std::lerp(1.0, scarcity[device], SearchTuning::trustInScarcity);
}

std::vector<Placing> Choices::draws(const Problem& problem, double reach, Random& random) const
{
    std::vector<Placing> result;
    const double most =
        std::clamp(SearchTuning::drawsInAll / problem.taskCount(), SearchTuning::fewestDraws, SearchTuning::mostDraws);
    const auto add = [&](Placing placing, double loss, double least) {
        const double distance = loss / (reach * taskWorth);
        const double times = std::max(least, most / (1 + distance * distance)) + random.unit();
        result.insert(result.end(), static_cast<std::size_t>(times), placing);
    };
    for (const int task : problem.order()) {
        const auto row = options[task];
        // A worthless task comes and goes with those that wait for it.
        const bool isChosen = scope[task] == Inclusion::Free && problem[task].value > 0;
        if (row.empty() || (row.size() == 1 && !isChosen))
            continue;
        const double margin = scope[task] == Inclusion::Free ? margins[task] : infinity;
        // A task that is sure of its best place needs only a few draws of it, to bring it back.
        const double next =
            std::min(row.size() > 1 ? costOf(row[1]) - costOf(row[0]) : infinity, std::max(0.0, margin));
        add({task, row[0]}, std::max(-margin, SearchTuning::sureness * next), SearchTuning::drawsOfSurePlace);
        for (const Option option : row.subspan(1))
            add({task, option}, costOf(option) - costOf(row[0]) + std::max(0.0, -margin), 0);
        if (isChosen)
            add({task, outside}, std::abs(margin), 0);
    }
    return result;
}

} // namespace timebox
