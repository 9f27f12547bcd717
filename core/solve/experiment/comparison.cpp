#include "core/solve/experiment/comparison.h"

#include <chrono>
#include <utility>

namespace timebox {

std::optional<double> Comparison::ratio(Value value) const
{
    return start > 0 ? std::optional(static_cast<double>(value) / static_cast<double>(start)) : std::nullopt;
}

Project asTimeBox(Project project)
{
    if (project.aim != Aim::Finish)
        return project;
    project.aim = Aim::Value;
    project.plan.reset();
    // Nothing had to fit by the due date, so nothing may clash with it now.
    for (Task& task : project.tasks) {
        task.required = false;
        if (const auto pin = std::exchange(task.pinnedAt, std::nullopt))
            task.notBefore = std::max(task.notBefore, *pin);
    }
    return project;
}

Comparison compareMethods(const Project& project, const SolveOptions& options, std::stop_token stop)
{
    const auto begun = std::chrono::steady_clock::now();
    auto timeFor = [&, searchesLeft = 3]() mutable -> std::optional<double> {
        const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - begun;
        return options.timeLimit ? std::optional(std::max(0.0, *options.timeLimit - spent.count()) / searchesLeft--)
                                 : std::nullopt;
    };
    Comparison row{.name = project.name,
                   .devices = static_cast<int>(project.devices.size()),
                   .tasks = static_cast<int>(project.tasks.size()),
                   .due = project.due};
    Project seeded = asTimeBox(project);
    seeded.plan.reset();
    std::optional<Plan> better;
    SolveOptions settings = options;
    settings.recordReplay = false;
    for (const auto& [method, value, seconds] :
         {std::tuple("dls", &row.dls, &row.seconds[0]), std::tuple("sa", &row.sa, &row.seconds[1])}) {
        settings.method = method;
        settings.timeLimit = timeFor();
        Outcome outcome = solve(seeded, settings, stop);
        if (!outcome.plan) {
            row.clash = std::move(outcome.clash);
            row.faults = std::move(outcome.faults);
            return row;
        }
        row.start = outcome.plan->startValue;
        *value = outcome.plan->value;
        *seconds = outcome.plan->seconds;
        row.isCutShort = row.isCutShort || (settings.timeLimit && *seconds >= *settings.timeLimit);
        if (!better || *value > better->value)
            better = std::move(outcome.plan);
    }
    seeded.plan = std::move(better);
    settings.timeLimit = timeFor();
    constexpr std::int64_t moves = 1'200'000;
    settings.method = "best";
    settings.iterations = options.timeLimit ? std::nullopt : std::optional(moves);
    settings.warmStart = true;
    settings.stable = false;
    const Plan best = solve(seeded, settings, stop).plan.value();
    row.best = best.value;
    row.seconds[2] = best.seconds;
    row.bound = best.bound.value();
    return row;
}

} // namespace timebox
