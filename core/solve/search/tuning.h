// The numbers that steer the searches. Temperatures and losses are shares of Choices::taskWorth.
#pragma once

#include <cstddef>

namespace timebox {

struct SearchTuning {
    // What may be tried. More options find rarer moves, and spend more draws on poor ones.
    static constexpr std::size_t optionsOfFreeTask = 5;
    static constexpr std::size_t optionsOfNeededTask = 12; ///< It may have to take whatever is left.
    static constexpr double alikeCost = 1.02; ///< Higher spreads tasks over more devices, some of them dearer.
    static constexpr double leastPrice = 0.1; ///< Of a tick's mean worth. Higher favours quick devices over idle ones.
    static constexpr double trustInScarcity = 0.5;  ///< Sparing the devices that are in demand against quick ones.
    static constexpr double drawsInAll = 40'000;    ///< Finer weights against a table that leaves the cache.
    static constexpr double fewestDraws = 2;        ///< Of a placing that loses nothing, in a huge project,
    static constexpr double mostDraws = 8;          ///< and in a small one.
    static constexpr double drawsOfSurePlace = 0.3; ///< Bringing a strayed task back against draws that change nothing.
    static constexpr double sureness = 0.5; ///< How far a task's lead at its best place thins out the draws of it.

    // The first state: the cheapest devices against even loads.
    static constexpr double fullnessSurcharge = 0.1;
    static constexpr double overflowSurcharge = 0.3;

    // Annealing.
    static constexpr double hot = 0.1;              ///< Leaving a poor region against losing a good one.
    static constexpr double cold = 0.01;            ///< Settling against freezing early.
    static constexpr double reach = 0.15;           ///< Bold moves against accepted ones.
    static constexpr double idleCredit = 0.8;       ///< Opening a gap for a later move against full devices.
    static constexpr std::size_t thresholds = 1024; ///< The tail of the distribution against the cache.
    static constexpr int ejections = 2;             ///< Deeper moves against fewer of them.
    static constexpr std::size_t mostChanges = 96;  ///< A task with more missing ancestors comes in by parts only.
    static constexpr int chainVisits = 32;          ///< Fewer loads that cannot be ordered against slower moves.
    static constexpr double mendingChance = 0.07;   ///< Moves on late chains against moves for value.
    static constexpr double stayingChance = 0.5; ///< Of those, a new place on the same device against another device.
    static constexpr double delayWonBack = 0.5; ///< Timing more moves of late tasks against missing the one that helps.
    /// On the guessed lateness of a move, which refuses it before it is timed: more moves against a good one missed.
    static constexpr double guessWeight = 1.5;
    static constexpr double guessWeightWithWindows = 2.5; ///< Its own lane then tells most of the story.
    static constexpr double placingNoise = 0.3;           ///< Of a task's length: varied orders against the best guess.
    static constexpr double rankStep = 0.01; ///< Small enough for a chain of new tasks to fit between two ranks.

    // A batch of moves runs at one temperature and one set of rates: quick adapting against its overhead.
    static constexpr double batchesPerRun = 2000;
    static constexpr double leastBatch = 50;
    static constexpr double batchPerDevice = 2;
    static constexpr double mostBatch = 4000;
    static constexpr double sampleEvery = 0.05; ///< Of a run: detail in the trace against calls across threads.

    // The share of the time that a device may be over its limit: free movement against valid states.
    static constexpr double overShareAtFirst = 0.4;
    static constexpr double mostOverShareAtLast = 0.3;
    static constexpr double pressureRate = 0.02;      ///< Quick adapting against swinging.
    static constexpr double lateShareAtFirst = 0.25;  ///< These two take their place with eager timing, whose
    static constexpr double eagerPressureRate = 0.05; ///< runs have fewer batches, and whose lateness lasts longer.
    static constexpr double leastPressure = 0.05;
    static constexpr double mostPressure = 1e4;

    // Putting a lazy state in order: fewer good loads lost against time for moves.
    static constexpr int orderingTries = 4;
    static constexpr int mostTasksForRetries = 20'000;
    static constexpr double searchPerOrdering = 4;
    static constexpr int mostTasksToOrderAfterAStop = 3000; ///< A last better plan against a prompt stop.

    // What work counts as, in steps of a Budget. They keep a number of iterations close to a fixed time.
    static constexpr double stepsPerDraw = 0.1;
    static constexpr double stepsPerChange = 0.05;
    static constexpr double stepsPerTiming = 2;
    static constexpr double stepsPerLaneTask = 0.05;
    static constexpr double stepsPerTimedTask = 0.06;
    static constexpr double stepsPerKeptTask = 0.15;
    static constexpr double stepsPerCopiedTask = 0.01;
    static constexpr double stepsPerOrderedTask = 2;
    static constexpr double stepsPerUnorderedTask = 8;
};

} // namespace timebox
