// The numbers that steer the fitting of needed tasks. Shares are of the budget of one fitTogether().
#pragma once

#include "core/solve/search/annealer.h"

#include <array>

namespace timebox {

struct RequiredTuning {
    static constexpr double leastSteps = 4e6; ///< Fewer clashes that do not exist against keeping a short time limit.
    static constexpr double fitShare = 0.8;   ///< Of the run: fitting these against time for the other tasks.
    static constexpr double narrowingSteps = 2e6;       ///< A shorter list of clashing tasks against the wait for it.
    static constexpr double narrowingTrialShare = 0.05; ///< Deciding one hard subset against trying many.

    // Work under way has a budget of its own, so that what is kept does not depend on the time limit.
    static constexpr double claimSteps = 1.5e6; ///< Keeping work that only just fits against the wait for every plan.
    static constexpr double allClaimsShare = 0.4;
    static constexpr double oneClaimShare = 0.1;
    static constexpr double stepsPerTestedTask = 2; ///< What the quick tests count as.

    // Placing by urgency, over and over. It is all that a huge project has time for.
    static constexpr int urgencyTries = 60;
    static constexpr double urgencyShare = 0.6;
    static constexpr double promotionInLengths =
        20;                                         ///< How much sooner a task that ran over may come, at most: finding
    static constexpr double promotionInSlack = 0.3; ///< it room against making others run over.
    static constexpr float thrift = 2;              ///< As in Leeway: quick devices against early ends.
    static constexpr std::size_t mostNamed =
        12; ///< Of a clash without a proof: all that clash against a list to act on.

    // A proof that they do not fit against the search for a way.
    static constexpr double pricingShare = 0.1;
    static constexpr double exhaustiveShare = 0.3;

    /// Tabu search and annealing each get the share. Short attempts first, since most fits are easy.
    struct Attempt {
        double share = 0;
        Timing timing = Timing::Eager;
    };
    static constexpr std::array<Attempt, 4> attempts{
        {{0.01, Timing::Eager}, {0.04, Timing::Lazy}, {0.15, Timing::Eager}, {0.3, Timing::Eager}}};
    static constexpr double reach = 0.5; ///< Wider than for value: any device will do.
};

} // namespace timebox
