#include "core/solve/solve.h"

#include "core/model/plancheck.h"
#include "core/model/translatable.h"
#include "core/solve/analysis/risk.h"
#include "core/solve/best/best.h"
#include "core/solve/paper/methods.h"
#include "core/solve/place/fill.h"
#include "core/solve/required/everything.h"
#include "core/solve/required/required.h"
#include "core/solve/required/underway.h"
#include "core/solve/run.h"
#include "core/solve/selfcheck.h"
#include "core/solve/slack.h"
#include "core/solve/tuning.h"

#include <array>
#include <stdexcept>

namespace timebox {

namespace {

constexpr std::array allMethods{
    Method{"best", TIMEBOX_TRANSLATE_NOOP("Method", "Best"),
           TIMEBOX_TRANSLATE_NOOP("Method", "Searches on all cores and says how close to the best possible it is"),
           runBest},
    Method{"dls", TIMEBOX_TRANSLATE_NOOP("Method", "DLS"),
           TIMEBOX_TRANSLATE_NOOP("Method", "The paper's local search: swaps tasks while the value rises"), runDls},
    Method{"sa", TIMEBOX_TRANSLATE_NOOP("Method", "SA"),
           TIMEBOX_TRANSLATE_NOOP("Method", "The paper's simulated annealing: also takes some swaps that lose value"),
           runSa},
    Method{"greedy", TIMEBOX_TRANSLATE_NOOP("Method", "Greedy"),
           TIMEBOX_TRANSLATE_NOOP("Method", "Takes tasks by value per hour, as one would by hand"),
           [](Run& run) {
               run.result = run.required;
               fill(run.problem, run.result, FillRule::Greedy);
           }},
    Method{"first-fit", TIMEBOX_TRANSLATE_NOOP("Method", "First fit"),
           TIMEBOX_TRANSLATE_NOOP("Method", "Takes tasks in the order of the list, whatever they are worth"),
           [](Run& run) {
               run.result = run.required;
               fill(run.problem, run.result, FillRule::FirstFit);
           }},
};

Budget budgetFor(const SolveOptions& options, const std::stop_token& stop)
{
    if (options.iterations)
        return Budget::ofSteps(static_cast<double>(std::max<std::int64_t>(1, *options.iterations)), stop);
    return Budget::ofSeconds(
        options.timeLimit.value_or(options.method == "best" ? RunTuning::bestSeconds : RunTuning::otherSeconds), stop);
}

std::variant<Groundwork, Clash, Fault> placeNeeded(const Project& project, const Budget& budget,
                                                   const std::stop_token& stop)
{
    Problem problem(project);
    auto required = placeRequired(project, problem, budget, stop);
    if (auto* clash = std::get_if<Clash>(&required))
        return std::move(*clash);
    Schedule needed = claimWorkUnderWay(project, problem, std::get<Schedule>(std::move(required)), stop);
    return Groundwork{std::move(problem), std::move(needed)};
}

} // namespace

std::span<const Method> methods()
{
    return allMethods;
}

const Method* findMethod(std::string_view key)
{
    const auto found = std::ranges::find(allMethods, key, &Method::key);
    return found == allMethods.end() ? nullptr : &*found;
}

Outcome solve(const Project& project, const SolveOptions& options, std::stop_token stop, const SolveObserver& observer)
{
    const Method* method = findMethod(options.method);
    if (!method)
        throw std::invalid_argument("unknown method: " + options.method);
    const Budget budget = budgetFor(options, stop);
    std::vector<Fault> faults = validate(project);
    std::erase_if(faults, [](const Fault& fault) { return !fault.isError(); });
    if (!faults.empty())
        return {.faults = std::move(faults)};

    auto laid =
        project.aim == Aim::Finish ? placeEverything(project, budget, stop) : placeNeeded(project, budget, stop);
    if (auto* clash = std::get_if<Clash>(&laid))
        return {.clash = std::move(*clash)};
    if (const auto* fault = std::get_if<Fault>(&laid))
        return {.faults = {*fault}};
    auto& [problem, needed] = std::get<Groundwork>(laid);
    Run run(project, problem, options, budget, stop, observer, std::move(needed));
    method->improve(run);
    run.showProgress(1);
    run.showPlan(run.result);
    Outcome outcome{.plan = run.planOf(run.result), .runValues = run.runValues, .replay = std::move(run.replay)};
    if (options.forecast || project.aim == Aim::Expected)
        addForecast(project, *outcome.plan, simulate(project, *outcome.plan, options.spread, 1, stop));
    if (SelfCheck::isOn())
        SelfCheck::expect(checkPlan(project, *outcome.plan).empty(), "the plan");
    return outcome;
}

std::vector<LeftOut> leftOutOf(const Project& project, const Plan& plan)
{
    if (hasErrors(validate(project)))
        return {};
    const Problem problem(project, project.aim == Aim::Finish ? horizonAround(project, plan.finish()) : 0);
    const Schedule schedule = toSchedule(project, problem, plan);
    return leftOutOf(project, problem, schedule);
}

void addSlack(const Project& project, Plan& plan)
{
    if (project.aim != Aim::Finish)
        return;
    const Problem problem(project, horizonAround(project, plan.finish()));
    addSlack(project, problem, toSchedule(project, problem, plan), plan);
}

} // namespace timebox
