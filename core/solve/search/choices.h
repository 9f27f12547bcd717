// What the search may try, and how often: the prices say which places are nearly as good as a task's best.
#pragma once

#include "core/solve/bound/deviceprices.h"
#include "core/solve/objective.h"
#include "core/solve/random.h"
#include "core/solve/search/tuning.h"

namespace timebox {

/// The place of a task that is left out.
inline constexpr Option outside{nowhere, 0};

struct Placing {
    int task = 0;
    Option place = outside;
};

struct Choices {
    Choices(const Problem& problem, Scope scope, const DevicePrices& prices, const Anchor& anchor, Random random);
    /// For all open tasks, which are needed. `scarcity` is by device, and 1 on average.
    Choices(const Problem& problem, std::span<const double> scarcity, const Anchor& anchor, Random random);

    /// Placings to pick from at random. The less one loses at the prices, the more often it is among them: half as
    /// often as the best when it loses `reach` times taskWorth.
    std::vector<Placing> draws(const Problem& problem, double reach, Random& random) const;

    Scope scope;
    Rows<Option> options;        ///< By task: its few cheapest, the cheapest first, and that of its anchor.
    std::vector<double> prices;  ///< By device, per tick.
    std::vector<double> margins; ///< As in DevicePrices.
    double taskWorth = 1;        ///< The mean value of a task that has one, and so the unit of temperature.
    double tickWorth = 1;        ///< What a tick of work earns on average.

    double costOf(Option option) const { return prices[option.device] * option.length; }
};

} // namespace timebox
