// The numbers that steer `best`. Shares are of its budget; temperatures are shares of Choices::taskWorth.
#pragma once

#include <cstddef>

namespace timebox {

struct BestTuning {
    // Before the rounds: settling the matter at once against time for the search.
    static constexpr double mostReserve = 0.2; ///< For the polish and the output.
    static constexpr double reservePerUsed = 1.3;
    static constexpr double firstExhaustiveShare = 0.3;
    static constexpr double firstExhaustiveSteps = 30'000;
    static constexpr double knapsackShare = 0.5;
    static constexpr double pricingShare = 0.15;
    static constexpr double tinySearchShare = 0.4; ///< A good plan to cut off with against time to try every plan.

    // The general search, and the aim Finish.
    static constexpr double viewShare = 0.3;    ///< For each simpler view: a better start against time to improve it.
    static constexpr double playsOfLists = 0.1; ///< It plays every task after each move, and so can afford fewer plays.
    static constexpr double finishBoundShare = 0.05;
    static constexpr double latenessShare = 0.5; ///< Keeping the tasks' own dates against an early end.
    static constexpr double polishShare = 0.05;  ///< Early value and few moved tasks against the aim itself.

    // A re-plan: value against tasks that change hands.
    static constexpr double stabilisingShare = 0.15;
    static constexpr double leastStability = 0.02;
    static constexpr double stabilisingHot = 0.04;
    static constexpr double stabilisingCold = 0.005;

    // Rounds: sharing the best plan often against long runs.
    static constexpr double firstRoundShare = 0.1; ///< It measures which timing suits.
    static constexpr double laterRoundsShare = 0.9;
    static constexpr int laterRounds = 3;
    static constexpr double gapForRebuilding = 0.017; ///< Below it, annealing of the loads packs better.
    static constexpr double gapForTimeBound = 0.01; ///< Below it, the bound is good enough to spend the time on plans.
    static constexpr double failuresForEager = 0.2; ///< The share of loads without an order at which half the threads,
    static constexpr double failuresForAllEager = 0.7; ///< and then all, time every move.
    static constexpr double nearlyEverything = 0.8; ///< The share of all value from which fitting every task is tried.
    static constexpr double fitAllShareOfOddThreads = 0.5; ///< A plan with everything against a good one without.

    // The ideal length of a run of annealing, for each task with a value: many short runs against one long one.
    static constexpr double lazyStepsPerDecision = 4000;
    static constexpr double eagerStepsPerDecisionAndTask = 60;
    static constexpr double leastTasksTimed = 40;
    static constexpr int extraDecisions = 5;
    static constexpr double runsRoundedUpBy = 0.3;
    static constexpr double mostRuns = 1e6;

    // By how many ideal runs the budget holds: exploring against finishing.
    static constexpr double hurriedEagerRuns = 0.05;
    static constexpr double hurriedLazyRuns = 0.2;
    static constexpr double ampleRuns = 2.5;
    // A gap to the bound loosens the search: large lumps come and go against fine packing.
    static constexpr double looseningChance = 0.6;
    static constexpr double gapThatLoosens = 0.01;
    static constexpr double gapRangeOfLoosening = 0.015;
    static constexpr double loosestHeat = 3;
    static constexpr double leastLoosening = 0.5; ///< Each run draws from this share up to the whole.
    static constexpr double eagerHeat = 1.5;
    // Trust in the prices against the time that chains and windows leave unused.
    static constexpr double eagerReach = 2;
    static constexpr double eagerReachWithWindows = 3.5;
    static constexpr double runsToDoubtPrices = 0.5;
    static constexpr double doubtfulIdleCredit = 0.6;
    static constexpr double idleCreditLostWhenLoose = 0.45;
    // A narrow run keeps near the best plan: polishing it against leaving it.
    static constexpr double leastNarrowing = 0.25;
    static constexpr double mostNarrowing = 0.5;
    static constexpr double narrowColdAndReach = 1.5;
};

} // namespace timebox
