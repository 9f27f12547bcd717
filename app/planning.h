// What the commands that plan have in common: their options, their time limit, and the plan that they start from.
#pragma once

#include "app/command.h"
#include "core/solve/solve.h"

#include <chrono>

namespace timebox {

QCommandLineOption aimOption();
/// Without `withAlgorithm`, for a command that runs every method.
OptionGroup planningOptions(bool withAlgorithm = true);
OptionGroup paperOptions();
SolveOptions solveOptions(const Call& call);

/// Spends --time-limit, which counts from the start of the program and must leave time to write the result.
/// Make it before the input is read.
class TimeBudget {
public:
    explicit TimeBudget(SolveOptions options);

    /// The options for a search that gets this share of the time that is left.
    SolveOptions share(double part = 1);

private:
    SolveOptions m_options;
    std::chrono::steady_clock::time_point m_made = std::chrono::steady_clock::now();
    double m_loading; ///< Seconds that the program took to get this far.
    std::optional<double> m_writing;
};

[[noreturn]] void refuseClash(const Project& project, const Clash& clash, const QString& path);

/// Throws on a clash. Ctrl-C keeps the best plan so far.
Plan makePlan(const Project& project, const SolveOptions& options, const QString& path,
              const SolveObserver& observer = {});

/// --replan
QCommandLineOption replanOption();
/// The stored plan if there is one, it is valid and no other aim is asked for, and otherwise a new one. Either has a
/// forecast if the options or the aim ask for that.
Plan currentPlan(const Call& call, const Project& project, const SolveOptions& options, const QString& path);

} // namespace timebox
