// Which engines `best` gives a project. All such choices are made here, from the project's rules, size and aim. While
// they run, the engines only share out the time among themselves by what they measure.
#pragma once

#include "core/solve/run.h"

namespace timebox {

struct Engines {
    enum class Main {
        Loads,    ///< Annealing of the devices' loads, for value under the basic rules.
        Lists,    ///< The general search, for value under any rules. It starts from the plans of simpler views.
        Evolution ///< For the aim Finish.
    };

    Main lead = Main::Lists;
    bool exhaustive = false; ///< Trying every plan.
    bool plays = false;      ///< Plans are judged in plays.
    bool tabu = false;       ///< Tabu search on the critical path, wherever all tasks are to be planned.

    /// With Main::Evolution: the share of the budget for double justification, before the tabu search.
    double justifyingShare = 1;

    // With Main::Loads.
    bool knapsack = false;
    bool eager = false;      ///< Timing every move, where the order in time turns out to matter.
    bool rebuild = false;    ///< Ruin and recreate, while the plan stays far from its bound.
    bool taskPrices = false; ///< The two bounds that branch.
    bool timePrices = false;
    bool selections = false; ///< Going through the selections of a few epics.
    bool severalRounds = false;
    double valueShare = 1; ///< Of the budget, for the value on paper. The rest goes to sprints, plays and earliness.
    double earlinessShare = 0; ///< The most that earliness gets.
};

Engines chooseEngines(const Run& run);

} // namespace timebox
