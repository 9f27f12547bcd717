// Finds a whole story, epic or order its places in a network, so that nothing that is planned becomes late.
#pragma once

#include "core/solve/network/group.h"
#include "core/solve/network/network.h"
#include "core/solve/objective.h"
#include "core/solve/search/choices.h"

namespace timebox {

class Inserter {
public:
    Inserter(const Problem& problem, const Choices& choices, const Objective& objective, Network& network,
             Random& random);

    /// Takes a planned task off its device, until insert() places it or the network drops it.
    void lift(int task);
    bool isLifted(int task) const { return m_lifted[task] && m_network.planned(task); }
    /// Call for each task that was lifted, at the end of the change.
    void forget(int task) { m_lifted[task] = false; }

    /// Places a task that is out or lifted, with all such ancestors, in the first sprint that has room. The network
    /// must be settled, and is so again. If they do not fit, or are out and not worth `priceShare` of the price of
    /// their time, nothing changes.
    bool insert(int goal, double priceShare);
    /// How many places were looked at since the last call.
    int takeWork() { return std::exchange(m_work, 0); }

private:
    struct Place {
        Option option = outside;
        int position = 0;
        Slot slot = absent;
        Time dueBy = 0;
    };
    /// In ticks of a later end: what a unit of price costs, and what pushing the next task by a tick does.
    struct Weights {
        double price = 0;
        double push = 0;
    };

    Time findEarliest();
    Slot lastSlot(Option option, Time ready, Time due);
    bool findLatest(Time goalLimit);
    Time dueBy(int task, Option option) const;
    Place firstPlace(int task, Option option, Time ready, Time from);
    Place bestPlace(int task, Time from, const Weights& weights);
    bool placeAll(int sprint);

    const Problem& m_problem;
    const Choices& m_choices;
    const Objective& m_objective;
    Network& m_network;
    Random& m_random;
    Group m_group;
    std::vector<char> m_lifted;
    std::vector<Slot> m_earliest; ///< Of the group's members.
    std::vector<Slot> m_latest;
    Time m_goalLimit = never;
    int m_work = 0;
};

} // namespace timebox
