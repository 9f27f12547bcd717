// How a plan fares when the estimates are off.
#pragma once

#include "core/model/project.h"

#include <stop_token>

namespace timebox {

struct TaskChance {
    std::string task;
    double chance = 0;              ///< Of ending by its dateToKeep(), and no more than that of its chanceHolder().
    std::optional<Ticks> likelyEnd; ///< Only of a milestone or a parent: half of the plays have it done by then,
    std::optional<Ticks> safeEnd;   ///< and 85 % of them by then.
};

struct Risk {
    std::vector<TaskChance> chances; ///< In the order of the plan's assignments.
    std::vector<Value> values;       ///< What each play reached, rising.
    Value expected = 0;              ///< Their mean.
    Value p50 = 0;                   ///< Reached in at least half of the plays.
    Value p85 = 0;                   ///< Reached in at least 85 % of the plays.
    std::vector<Ticks> finishes;     ///< When each play had all tasks done, rising.
    Ticks likelyFinish = 0;          ///< Half of the plays have all tasks done by then,
    Ticks safeFinish = 0;            ///< and 85 % of them by then.
};

/// Plays a valid plan many times, in plays that no search sees. Each duration is multiplied by a factor (see Factors),
/// and devices keep their order and start a task as soon as they can. `spread` is instead of the project's.
Risk simulate(const Project& project, const Plan& plan, std::optional<double> spread = {}, std::uint64_t seed = 1,
              std::stop_token stop = {});

/// Fills in the plan's forecast, and that of each assignment, from the risk of this plan.
void addForecast(const Project& project, Plan& plan, const Risk& risk);
/// The same, playing it first. The plan must be valid.
void addForecast(const Project& project, Plan& plan, std::optional<double> spread = {});

} // namespace timebox
