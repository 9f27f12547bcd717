#include "core/solve/best/engines.h"

#include "core/solve/best/selections.h"
#include "core/solve/place/exhaustive.h"
#include "core/solve/plays/factors.h"

namespace timebox {

namespace {

struct EngineTuning {
    /// Above these sizes, branch and bound is not worth a thread.
    static constexpr std::size_t mostTasksToBranch = 400;
    static constexpr std::size_t mostOptionsToBranch = 8000;
    /// Above this size, engines that time the plan after each move make too few moves to gain anything.
    static constexpr int mostTasksToTime = 3000;
    /// Above this size, one long run finds more than three that share their best plan.
    static constexpr std::size_t mostTasksForSeveralRounds = 2000;
    /// With more options than this, lists share out the work sooner than the tabu search does, and get this share
    /// first.
    static constexpr std::size_t mostOptionsForTabuAlone = 2500;
    static constexpr double justifyingBeforeTabu = 0.6;
    /// Ruin and recreate needs so large a share of tasks that have no value, but lead to one that has.
    static constexpr double leastGroundwork = 0.2;

    /// Shares of the budget for the value on paper: with nothing else to do, with several sprints, and with plays.
    /// More: a better start and a lower bound, but less of the search that counts.
    static constexpr double valueAlone = 0.94;
    static constexpr double valueAloneWhenLarge = 0.98;
    static constexpr double valueBeforeSprints = 0.12;
    static constexpr double valueBeforePlays = 0.2;
    static constexpr double earliness = 0.08;
    /// From so many tasks on, stories pack close to their bound soon, and putting them in order takes long.
    static constexpr int manyTasksInStories = 500;
    static constexpr double valueOfManyStories = 0.8;
};

/// What the choice goes by.
struct Shape {
    explicit Shape(const Problem& problem) : tasks(problem.order().size())
    {
        double work = 1;
        double room = 0;
        double groundwork = 0;
        for (const int task : problem.order()) {
            options += problem.options(task).size();
            work += problem.options(task)[0].length;
            groundwork +=
                problem[task].value == 0 && !problem[task].milestone && !problem.successors(task).empty() ? 1 : 0;
        }
        for (int device = 0; device < problem.deviceCount(); ++device)
            room += problem.capacity(device);
        planned = std::min(1.0, room / work) * static_cast<double>(tasks);
        earnsInGroups = groundwork > EngineTuning::leastGroundwork * static_cast<double>(tasks);
    }

    std::size_t tasks;
    std::size_t options = 0;
    double planned = 0; ///< About how many tasks fit.
    bool earnsInGroups = false;
};

} // namespace

Engines chooseEngines(const Run& run)
{
    using Tuning = EngineTuning;
    const Problem& problem = run.problem;
    const Shape shape(problem);
    Engines engines{.exhaustive = shape.tasks <= exhaustiveTaskLimit,
                    .plays = run.project.aim == Aim::Expected && !areCertain(run.project, run.options.spread)};
    if (problem.finishesAll()) {
        engines.lead = Engines::Main::Evolution;
        engines.tabu = shape.planned <= Tuning::mostTasksToTime;
        engines.justifyingShare = !engines.tabu                                     ? 1
                                  : shape.options > Tuning::mostOptionsForTabuAlone ? Tuning::justifyingBeforeTabu
                                                                                    : 0;
        return engines;
    }
    if (!problem.hasBasicRules())
        return engines;

    engines.lead = Engines::Main::Loads;
    // On one device without windows or lags, any load can be put in order.
    const bool orderMayMatter = problem.deviceCount() > 1 || problem.hasWindows() || !problem.hasPlainLinks();
    const bool isStable = run.objective.keepsOrder();
    engines.knapsack = problem.deviceCount() == 1;
    engines.eager = orderMayMatter && shape.planned <= Tuning::mostTasksToTime;
    engines.tabu = engines.eager && !isStable;
    engines.rebuild = engines.eager && shape.earnsInGroups;
    engines.taskPrices = shape.tasks <= Tuning::mostTasksToBranch && shape.options <= Tuning::mostOptionsToBranch;
    engines.timePrices = orderMayMatter && shape.options <= Tuning::mostOptionsToBranch &&
                         (problem.linkCount() > 0 || problem.hasWindows());
    engines.selections = engines.rebuild && !problem.hasWindows() && hasFewGoals(problem);
    engines.severalRounds = shape.tasks <= Tuning::mostTasksForSeveralRounds || problem.deviceCount() == 1;

    // With windows, the search for value needs all its time.
    const bool hasManyStories = problem.taskCount() >= Tuning::manyTasksInStories && problem.deviceCount() > 1 &&
                                !problem.hasWindows() && shape.earnsInGroups;
    const bool isLarge = problem.taskCount() > Tuning::mostTasksToTime;
    engines.earlinessShare = isStable || isLarge ? 0
                             : hasManyStories    ? 1 - Tuning::valueOfManyStories
                                                 : Tuning::earliness;
    engines.valueShare = engines.plays                     ? Tuning::valueBeforePlays
                         : run.objective.sprintCount() > 1 ? Tuning::valueBeforeSprints
                         : isStable                        ? 1
                         : isLarge                         ? Tuning::valueAloneWhenLarge
                         : hasManyStories                  ? Tuning::valueOfManyStories
                                                           : Tuning::valueAlone;
    return engines;
}

} // namespace timebox
