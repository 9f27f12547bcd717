// Planning a project: the methods, their options, and what a run reports.
#pragma once

#include "core/model/clash.h"
#include "core/model/project.h"
#include "core/model/validation.h"
#include "core/solve/replay.h"

#include <functional>
#include <span>
#include <stop_token>

namespace timebox {

/// For DLS and SA. The defaults are the paper's.
struct PaperParameters {
    enum class Start { FirstFit, Greedy };

    Start start = Start::FirstFit;
    double initialTemperature = 1;
    double cooling = 0.9; ///< α, above 0 and below 1.
    double finalTemperature = 0.00001;
    double equilibrium = 0.01; ///< ε
    int runs = 50;             ///< SA returns the best of this many seeds.

    bool operator==(const PaperParameters&) const = default;
};

struct SolveOptions {
    std::string method = "best";
    /// Seconds of wall time. With neither this nor `iterations`, `best` takes a second, and the others run to their
    /// end or for ten seconds.
    std::optional<double> timeLimit;
    /// Replaces the time limit, and makes the plan repeat for a seed and a thread count.
    /// For `best`, moves per thread; for DLS and each run of SA, neighbours.
    std::optional<std::int64_t> iterations;
    std::uint64_t seed = 1;
    int threads = 0; ///< 0 for all cores.
    PaperParameters paper;
    /// `best` repairs the project's stored plan, which may be out of date, and goes on from it.
    bool warmStart = false;
    /// With a warm start: move a task to another device only for a real gain in value.
    bool stable = true;
    std::optional<double> spread; ///< Instead of the project's.
    /// Adds the forecast of addForecast() whatever the aim. With Aim::Expected it is always added.
    bool forecast = false;
    /// DLS and SA fill Outcome::replay.
    bool recordReplay = false;
};

/// A sample of a running search.
struct TracePoint {
    int run = 0; ///< Which of SA's runs.
    std::int64_t iteration = 0;
    double seconds = 0;
    Value current = 0;
    Value best = 0;
    std::optional<double> temperature;
    std::optional<Value> bound;
};

/// Each may be empty. They are called on the solver's threads, one call at a time, and should return quickly.
struct SolveObserver {
    std::function<void(const Plan&)> betterPlan; ///< The first plan, then better ones, a few a second at most.
    std::function<void(double)> progress;        ///< From 0 to 1.
    std::function<void(const TracePoint&)> trace;
};

/// Has a plan, or a clash, or faults.
struct Outcome {
    std::optional<Plan> plan;
    std::optional<Clash> clash;
    std::vector<Fault> faults;    ///< The errors, or the limit, that kept the project from being planned.
    std::vector<Value> runValues; ///< SA: what each run reached.
    std::optional<Replay> replay; ///< Of the run that gave the plan.
};

class Run;

struct Method {
    const char* key;         ///< As on the command line and in Plan::algorithm.
    const char* label;       ///< Translate in the context "Method".
    const char* description; ///< Translate in the context "Method".
    void (*improve)(Run&);   ///< Goes on from the start solution.
};

/// `best` first, then `dls`, `sa`, `greedy`, and `first-fit`, the start solution.
std::span<const Method> methods();
const Method* findMethod(std::string_view key);

/// Blocks until done. A stop keeps the best plan so far. Throws std::invalid_argument for an unknown method.
Outcome solve(const Project& project, const SolveOptions& options = {}, std::stop_token stop = {},
              const SolveObserver& observer = {});

/// The tasks that a plan leaves out, each with its reason. Empty if the project has errors.
std::vector<LeftOut> leftOutOf(const Project& project, const Plan& plan);

/// Works out Plan::lateness, the slack and the critical chain of a valid plan, if the aim is Finish. The plans of
/// solve() have them.
void addSlack(const Project& project, Plan& plan);

} // namespace timebox
