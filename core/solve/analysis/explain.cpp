#include "core/solve/analysis/explain.h"

#include "core/model/calendar.h"
#include "core/model/tasktree.h"
#include "core/solve/general/tasklist.h"
#include "core/solve/place/fill.h"
#include "core/solve/plays/plays.h"
#include "core/solve/required/fit.h"

#include <algorithm>

namespace timebox {

namespace {

/// An exclusion above the task is handed down to the others that it holds for, so that only this task is let in.
void force(Project& project, const std::string& id)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    const int wanted = index.task(id);
    for (int task = wanted; task >= 0 && tree.isExcluded(task); task = tree.parent(task)) {
        if (const int parent = tree.parent(task); parent >= 0 && tree.isExcluded(parent))
            for (const int sibling : tree.children(parent))
                project.tasks[sibling].excluded = true;
        project.tasks[task].excluded = false;
    }
    project.tasks[wanted].required = true;
}

/// What one plan gains over another by the objective that `best` has for the project.
void measureGain(const Project& project, const Plan& from, const Plan& to, const SolveOptions& options,
                 Explanation& result)
{
    // The plans are of projects that exclude different tasks.
    Project open = project;
    for (Task& task : open.tasks)
        task.excluded = false;
    const Problem problem(open);
    const Objective objective(open, problem, nullptr, false);
    const Schedule before = toSchedule(open, problem, from);
    const Schedule after = toSchedule(open, problem, to);
    double gain = objective.scoreOf(after).worth() - objective.scoreOf(before).worth();
    if (result.measure == Measure::Expected) {
        const Factors factors(open, options.spread, playsToJudge(problem), Random(options.seed));
        Plays plays(problem, factors, factors.plays());
        gain = objective.scoreOf(after, plays).worth() - objective.scoreOf(before, plays).worth();
    }
    result.gain = Value::ofHundredths(std::llround(gain));
}

Measure measureOf(const Project& project, const SolveOptions& options)
{
    if (project.aim == Aim::Finish)
        return Measure::Finish;
    if (project.aim == Aim::Expected && !areCertain(project, options.spread))
        return Measure::Expected;
    return sprintEnds(project).size() > 1 ? Measure::OverSprints : Measure::Value;
}

/// `forced` has the task required, and the plan as its own.
std::optional<Ticks> endAfterwards(Project forced, int task)
{
    forced.aim = Aim::Finish;
    for (Ticks horizon = horizonAround(forced, forced.due);; horizon *= 4) {
        const Problem problem(forced, horizon);
        if (problem[task].open) {
            Schedule schedule = toSchedule(forced, problem, *forced.plan);
            fillInOrder(problem, schedule, {}, byUrgency(problem, withAncestors(problem, {&task, 1})));
            if (schedule[task].planned())
                return schedule[task].end;
        }
        if (horizon >= limits::due || (!problem[task].open && !problem.isCutShort()))
            return std::nullopt;
    }
}

} // namespace

Explanation explain(const Project& project, const Plan& plan, const std::string& task, const SolveOptions& options,
                    std::stop_token stop)
{
    const std::vector<LeftOut> leftOut = leftOutOf(project, plan);
    const auto entry = std::ranges::find(leftOut, task, &LeftOut::task);
    if (entry == leftOut.end())
        return {};
    Project forced = project;
    forced.plan = plan;
    force(forced, task);

    // The price must be the true one, so nothing is given up to keep tasks with their people.
    SolveOptions settings = options;
    settings.method = "best";
    settings.warmStart = true;
    settings.stable = false;
    Outcome outcome = solve(forced, settings, std::move(stop));
    Explanation result{.leftOut = *entry, .forced = std::move(outcome.plan), .clash = std::move(outcome.clash)};
    result.measure = measureOf(project, options);
    if (result.forced)
        result.pushedOut = difference(plan, *result.forced).out;
    if (result.measure == Measure::Finish)
        return result;
    if (result.forced)
        measureGain(project, plan, *result.forced, options, result);
    const int position = ProjectIndex(project).task(task);
    result.afterwards = endAfterwards(std::move(forced), position);
    return result;
}

} // namespace timebox
