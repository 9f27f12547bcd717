// The state of the search without times: which device has which task, and what that costs. A move is a run of
// changes that is then kept or undone.
#pragma once

#include "core/solve/objective.h"
#include "core/solve/search/choices.h"

#include <array>

namespace timebox {

/// What a tick of a device's time costs: each that is used, and on top of that, each beyond its capacity.
struct Rates {
    double used = 0;
    double excess = 0;
};

class Allocation {
public:
    /// `stability` is the cost of a unit of disturbance.
    Allocation(const Problem& problem, const Anchor& anchor, double stability, const Schedule& start);

    int device(int task) const { return m_tasks[task].place.device; }
    Time length(int task) const { return m_tasks[task].place.length; }
    Option place(int task) const { return m_tasks[task].place; }
    bool planned(int task) const { return device(task) != nowhere; }
    /// Negative if the device is over-full.
    Ticks room(int device) const { return m_devices[device].room; }
    const Rates& rates(int device) const { return m_devices[device].rates; }
    void setRates(int device, Rates rates) { m_devices[device].rates = rates; }

    // These five are as they were before the move.
    std::span<const int> tasksOn(int device) const { return m_members[device]; }
    Value value() const { return m_value; }
    double disturbance() const { return m_disturbance; }
    bool isOverFull() const { return m_overFull > 0; }
    std::uint64_t fingerprint() const { return m_fingerprint; }

    /// What the move has cost so far. The search minimises that.
    double cost() const { return m_cost; }
    /// What a task earns on the device where it disturbs nothing.
    double worth(int task) const { return m_tasks[task].worth; }
    /// What it would cost to add a task that is on no device, apart from its worth. Never negative.
    double costOfAdding(int task, Option option) const
    {
        const DeviceState& state = m_devices[option.device];
        const Ticks excess = positive(option.length - positive(state.room));
        return state.rates.used * option.length + state.rates.excess * static_cast<double>(excess) +
               strayCost(task, option.device);
    }
    /// The tasks changed, with their places before the move.
    std::span<const Placing> changes() const { return {m_changes.data(), m_changeCount}; }
    bool isChanged(int task) const { return m_tasks[task].changed; }
    bool canChangeMore() const { return m_changeCount < m_changes.size(); }

    /// canChangeMore() must hold, unless the task is changed already.
    void change(int task, Option place)
    {
        TaskState& state = m_tasks[task];
        if (!state.changed)
            m_changes[m_changeCount++] = {task, state.place};
        state.changed = true;
        m_cost += book(task, state.place, -1) + book(task, place, 1);
        state.place = place;
    }
    void undo()
    {
        for (const auto& [task, place] : changes()) {
            TaskState& state = m_tasks[task];
            if (state.place.device != nowhere)
                m_devices[state.place.device].room += state.place.length;
            if (place.device != nowhere)
                m_devices[place.device].room -= place.length;
            state.place = place;
            state.changed = false;
        }
        m_changeCount = 0;
        m_cost = 0;
    }
    void keep();
    /// Between moves: see SelfCheck.
    void recount() const;

private:
    struct TaskState {
        Option place = outside;
        double worth = 0;
        int anchor = nowhere;
        bool changed = false;
    };
    struct DeviceState {
        Ticks room = 0;
        Rates rates;
        bool overFull = false;
    };

    /// Or else 0, without a branch.
    static Ticks positive(Ticks number) { return number & ~(number >> 63); }
    double strayCost(int task, int device) const
    {
        return m_stability > 0 ? m_stability * Anchor::disturbance(m_tasks[task].anchor, device) : 0;
    }
    /// Books the task on to (1) or off (-1) a place, and returns the cost of that.
    double book(int task, Option place, int sign)
    {
        if (place.device == nowhere)
            return 0;
        DeviceState& state = m_devices[place.device];
        const Ticks excessBefore = positive(-state.room);
        state.room -= sign * place.length;
        const double own = state.rates.used * place.length - worth(task) + strayCost(task, place.device);
        return sign * own + state.rates.excess * static_cast<double>(positive(-state.room) - excessBefore);
    }
    void record(int task, int device, int sign);

    const Problem& m_problem;
    double m_stability;
    std::vector<TaskState> m_tasks;
    std::vector<DeviceState> m_devices;
    std::vector<std::vector<int>> m_members;
    std::vector<int> m_positions;
    std::array<Placing, SearchTuning::mostChanges> m_changes;
    std::size_t m_changeCount = 0;
    double m_cost = 0;
    Value m_value = 0;
    double m_disturbance = 0;
    int m_overFull = 0;
    std::uint64_t m_fingerprint = 0;
};

} // namespace timebox
