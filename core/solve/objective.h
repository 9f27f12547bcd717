// What makes one plan better than another. Every search, the incumbent and Why not judge by this alone.
#pragma once

#include "core/solve/schedule.h"

#include <array>

namespace timebox {

class Plays;

/// Scores are sums of many rounded gains. Those closer than this are the same.
inline constexpr double scoreRounding = 1e-6;

/// Plans are compared by the first of these in which they differ.
enum class Tier {
    Overrun,  ///< By how much needed tasks miss their windows and pins. A valid plan has none.
    Lateness, ///< Under the aim Finish: by how much tasks miss their own `finish_by`.
    Worth,    ///< The value, or under the aim Finish the last end, and what disturbing an earlier plan costs.
    Earliness ///< How soon the value comes.
};

/// In each tier more is better, so times count as negative.
class Score {
public:
    static Score ofWorth(double worth)
    {
        Score score;
        score[Tier::Worth] = worth;
        return score;
    }
    static Score lowest()
    {
        Score score;
        score[Tier::Overrun] = std::numeric_limits<double>::lowest();
        return score;
    }

    double& operator[](Tier tier) { return m_tiers[static_cast<std::size_t>(tier)]; }
    double operator[](Tier tier) const { return m_tiers[static_cast<std::size_t>(tier)]; }
    double worth() const { return (*this)[Tier::Worth]; }

    /// The first tier in which the two differ, or else `last`.
    Tier decidingTier(const Score& other, Tier last = Tier::Earliness) const
    {
        std::size_t tier = 0;
        while (tier < static_cast<std::size_t>(last) && std::abs(m_tiers[tier] - other.m_tiers[tier]) <= scoreRounding)
            ++tier;
        return static_cast<Tier>(tier);
    }
    /// By the tiers up to `last`.
    bool beats(const Score& other, Tier last = Tier::Earliness) const
    {
        const Tier tier = decidingTier(other, last);
        return (*this)[tier] > other[tier] + scoreRounding;
    }

private:
    std::array<double, 4> m_tiers{};
};

/// The plan that a warm start would rather not disturb.
class Anchor {
public:
    /// Holds nothing.
    Anchor() = default;
    /// Holds the open tasks that can still be done where the earlier plan had them.
    Anchor(const Problem& problem, const Schedule& earlier);

    bool empty() const { return m_devices.empty(); }
    int deviceOf(int task) const { return empty() ? nowhere : m_devices[task]; }

    /// 1 for a task that goes to another device, and less for one that leaves the plan.
    static double disturbance(int anchor, int device)
    {
        return anchor == nowhere || device == anchor ? 0 : device == nowhere ? leaving : 1;
    }

private:
    static constexpr double leaving = 0.25; ///< Keeping work in against keeping it put.

    std::vector<int> m_devices;
};

/// A task earns its value, less the cost of being late, at the end of its sprint and of each later one. That is counted
/// as a share of all sprints, so a plan of one sprint earns just its value.
class Objective {
public:
    /// One sprint, and no earlier plan.
    explicit Objective(const Problem& problem);
    /// `earlier` is the plan of a warm start, or null. A stable re-plan gives up a little to leave it as it is, and any
    /// other only breaks ties by it.
    Objective(const Project& project, const Problem& problem, const Schedule* earlier, bool stable);
    /// The same without sprints, and without a cost for a new order.
    Objective onPaper() const;

    /// Without those that are over.
    int sprintCount() const { return static_cast<int>(m_ends.size()); }
    Time endOfSprint(int sprint) const { return m_ends[sprint]; }
    /// sprintCount() for a time after the last.
    int sprintOf(Time end) const { return static_cast<int>(std::ranges::lower_bound(m_ends, end) - m_ends.begin()); }

    double earned(int task, Time end) const
    {
        const auto value = static_cast<double>(m_problem->earned(task, end));
        return sprintCount() == 1 && end <= m_ends[0] ? value : value * (sprintCount() - sprintOf(end)) / sprintCount();
    }
    /// The mean of earned() over the plays, which must have timed the task.
    double earnedIn(const Plays& plays, int task) const;
    /// The task's value times the share of the plan's time that is left when it ends. Work under way counts for more.
    double earliness(int task, Slot slot) const;
    double earliness(const Schedule& schedule) const;

    const Anchor& anchor() const { return m_anchor; }
    /// What a unit of disturbance costs.
    double penalty() const { return m_penalty; }
    /// Whether a task also costs for following another task on its device than it did.
    bool keepsOrder() const { return !m_previous.empty(); }
    /// `device` may be nowhere, and `previous` is the task before it there, or -1.
    double disturbance(int task, int device, int previous) const
    {
        if (m_anchor.empty())
            return 0;
        const int home = m_anchor.deviceOf(task);
        const bool reordered = keepsOrder() && device == home && device != nowhere && previous != m_previous[task];
        return m_penalty * (reordered ? reorderingShare : Anchor::disturbance(home, device));
    }
    /// The same, wherever on the device it goes.
    double disturbance(int task, int device) const
    {
        return m_penalty * Anchor::disturbance(m_anchor.deviceOf(task), device);
    }
    double disturbance(const Schedule& schedule) const;

    /// Of tasks in these slots, whatever they disturb. It never rises when a task ends later or leaves a plan for
    /// value.
    Score meritOf(std::span<const Slot> slots) const;
    /// The merit less the disturbance, down to the tier `last`.
    Score scoreOf(const Schedule& schedule, Tier last = Tier::Worth) const;
    /// The same with the mean over these plays as its worth, in which a little of the earliness counts too.
    Score scoreOf(const Schedule& schedule, Plays& plays) const;
    /// What earliness counts beside the value in plays. More: earlier plans, which may deliver less.
    static constexpr double earlinessInPlays = 0.003;

private:
    /// Of the cost of going to another device. Moving one bar along its lane gives three tasks a new neighbour.
    static constexpr double reorderingShare = 0.3;

    const Problem* m_problem;
    std::vector<Time> m_ends;
    Anchor m_anchor;
    double m_penalty = 0;
    std::vector<int> m_previous;
    double m_meanLength = 0;
    double m_urgency = 0; ///< What work under way counts for in the earliness.
};

} // namespace timebox
