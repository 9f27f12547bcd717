// The numbers that steer the bounds. They decide how tight a bound is and how soon, never whether it is true.
#pragma once

#include <array>
#include <cstddef>

namespace timebox {

struct BoundTuning {
    // Device prices: a tighter bound against time for the search.
    static constexpr int priceRounds = 160;
    static constexpr int priceRoundsOnOneDevice = 50;
    static constexpr double priceShare = 0.85;      ///< The rest of their budget widens the margins.
    static constexpr double firstSmoothing = 0.1;   ///< Steady loads among alike devices against exact prices,
    static constexpr double smoothingDecay = 0.003; ///< and so it falls to this share of itself.
    static constexpr double sharingWidth = 4; ///< In smoothings: how much dearer a device may be and still get a share.
    // A stride is a change of a price's logarithm: arriving soon against overshooting.
    static constexpr double firstStride = 0.1;
    static constexpr double strideGrowth = 1.25;
    static constexpr double strideCut = 0.5;
    static constexpr double mostStride = 0.5;
    static constexpr double leastStride = 0.02; ///< In smoothings.
    static constexpr double leastPrice = 1e-9;  ///< Of the usual one. From 0, a price could not grow again.
    static constexpr double mostPrice = 1e4;    ///< Keeps the rounding errors of the bound far below a step of value.
    /// Finer margins for the search against a minimum cut for each.
    static constexpr std::array priceShifts{0.01, 0.04, 0.1, 0.25, -0.01, -0.04, -0.1, -0.25};

    // Task prices, by subgradient steps.
    static constexpr int rootRounds = 200; ///< A tight first bound against time to branch.
    static constexpr int nodeRounds = 12; ///< A node begins from its parent's prices: fewer nodes against quicker ones.
    static constexpr double rootShare = 0.6;
    static constexpr int leastPatience = 3;      ///< Rounds without a gain before the pace falls,
    static constexpr int roundsPerPatience = 16; ///< and one more for so many: far steps against fine ones.
    static constexpr double paceCut = 0.6;
    static constexpr double momentum = 0.7; ///< Less zigzag against slower turns.

    // Branching.
    static constexpr int targetsPerGap = 3;             ///< Many quick proofs against fewer long ones.
    static constexpr double doomedShareToReprice = 0.2; ///< Pricing a smaller domain again against branching at once.
    static constexpr double runnerUpWeight = 0.2;  ///< Tasks whose second outcome is open against those that all cost.
    static constexpr double leastGain = 0.1;       ///< A task's length against its regrets.
    static constexpr int mostUnorderedLoads = 300; ///< Beyond these, it is order that decides, which it cannot see.
    static constexpr int mostFruitlessTurns = 2;   ///< A proof that is nearly done against time for the search.
    static constexpr int orderingTries = 8;        ///< Fewer loads left undecided against more nodes.
    static constexpr int orderingTriesOnOneDevice = 4;
    static constexpr std::ptrdiff_t mostStretches = 200; ///< Of one device: more overloads seen against quadratic time.

    // Time prices. A finer grid rounds less off each task, and takes longer to price.
    static constexpr double mostCells = 512;
    static constexpr double optionCellsPerStep = 0.06; ///< Of the whole budget: cells in which any option may end.
    static constexpr double mostOptionCells = 3e6;
    static constexpr int roundCell = 25; ///< In ticks. It and its doubles divide the times that people choose.
    static constexpr double leastCellsPerTask = 3; ///< On a coarser grid, device prices say as much.
    static constexpr double loadPriceSpeed = 0.5;  ///< Making up for rounded lengths against prices that know time.
    static constexpr double linkPriceSpeed = 3; ///< Sharing out common groundwork soon against steady prices of cells.
    static constexpr int timeRootRounds = 600;  ///< As for task prices.
    static constexpr int timeNodeRounds = 60;
    static constexpr double leastDoubt = 0.001; ///< Splitting on what seems settled against giving up.
    static constexpr double deviceStake = 0.1; ///< Of a task's length: splitting on devices against on what is planned.
    static constexpr std::size_t mostOpenBytes = 50'000'000; ///< A longer proof against memory.
    static constexpr double sliceShare =
        0.25; ///< Of a turn. Seeing slow progress against time lost where there is none.
    static constexpr double gainToGoOn = 0.1; ///< Of the gap left, in a slice: a tighter bound against a better plan.
    static constexpr double gainToResume = 0.03; ///< The same, for one more slice in the next turn.

    // The bound on the finish: a tighter one against time for the search.
    static constexpr int balancingRounds = 300;
    static constexpr double balancingShare = 0.6;      ///< The rest of its budget goes to groups of devices.
    static constexpr double firstBalancingWidth = 0.5; ///< How much dearer a device may be and still get a share,
    static constexpr double balancingDecay = 0.02;     ///< which falls to this share of itself.
    static constexpr std::size_t mostDeviceGroups = 64;
    static constexpr std::size_t mostHeads = 40; ///< Earliest starts tried for each set of weights.

    // The volume algorithm: far steps against fine ones, and a steady direction against a fresh one.
    static constexpr double firstPace = 0.1;
    static constexpr double leastPace = 0.01;
    static constexpr double mostPace = 2;
    static constexpr double paceGrowth = 1.3;
    static constexpr int failuresPerCut = 10;
    static constexpr double leastWeight = 0.005;
    static constexpr double mostWeight = 0.1;

    // Exact results on small inputs whatever the budget, against a prompt stop.
    static constexpr int cutSizeAlwaysSolved = 1000;
    static constexpr std::size_t statesAlwaysSolved = 500;
    static constexpr int pushesPerRelabelling =
        2; ///< In sizes of the graph: true heights against the time to find them.
    static constexpr std::size_t mostFlips = 8'000'000; ///< An exact knapsack against memory.

    // What work counts as, in steps of a Budget.
    static constexpr double stepsPerPricedOption = 0.05;
    static constexpr double stepsPerPrice = 0.05;
    static constexpr double stepsPerWay = 0.2;
    static constexpr double stepsPerCell = 0.01;
    static constexpr double stepsPerArc = 0.05;
    static constexpr double stepsPerItem = 0.3;
    static constexpr double stepsPerState = 0.1;
    static constexpr double stepsPerNodeOption = 0.3;
    static constexpr double stepsPerOrderedTask = 10;
};

} // namespace timebox
