#include "core/solve/run.h"

#include "core/model/plancheck.h"
#include "core/model/solverinput.h"
#include "core/solve/place/fill.h"
#include "core/solve/place/idlework.h"
#include "core/solve/tuning.h"

namespace timebox {

namespace {

Schedule startSolution(const Problem& problem, Schedule schedule, const SolveOptions& options)
{
    const bool greedy = options.paper.start == PaperParameters::Start::Greedy;
    fill(problem, schedule, greedy ? FillRule::Greedy : FillRule::FirstFit);
    return schedule;
}

} // namespace

Run::Run(const Project& project, const Problem& problem, const SolveOptions& options, const Budget& budget,
         std::stop_token stop, const SolveObserver& observer, Schedule required)
    : project(project), problem(problem), options(options), budget(budget), stop(std::move(stop)),
      required(std::move(required)), start(startSolution(problem, this->required, options)),
      earlier(options.warmStart && project.plan ? std::optional(toSchedule(project, problem, *project.plan))
                                                : std::nullopt),
      objective(project, problem, earlier ? &*earlier : nullptr, options.stable), result(start), m_observer(observer),
      m_inputHash(inputHash(project))
{
}

Run::Run(const Run& whole, const Problem& view)
    : Run(whole.project, view, whole.options, whole.budget, whole.stop, {.progress = whole.m_observer.progress},
          whole.required.seenBy(view))
{
    m_shownProgress = whole.m_shownProgress;
}

void Run::showPlan(const Schedule& schedule)
{
    if (!m_observer.betterPlan)
        return;
    const std::scoped_lock lock(m_mutex);
    const double now = budget.seconds();
    if (now < m_nextPlanAt)
        return;
    const Score score = problem.finishesAll() ? objective.meritOf(schedule.byTask)
                                              : Score::ofWorth(static_cast<double>(schedule.value));
    if (!score.beats(m_shown))
        return;
    m_shown = score;
    m_observer.betterPlan(planOf(schedule));
    // Showing a huge plan takes a while, and must remain a small share of the run.
    m_nextPlanAt =
        now + std::max(RunTuning::secondsBetweenPlans, RunTuning::searchPerShowing * (budget.seconds() - now));
}

void Run::showProgress(double share)
{
    if (!m_observer.progress)
        return;
    const std::scoped_lock lock(m_mutex);
    share = std::min(share, 1.0);
    if (share < std::min(1.0, m_shownProgress + RunTuning::progressStep) || m_shownProgress == 1)
        return;
    m_shownProgress = share;
    m_observer.progress(share);
}

void Run::showTrace(TracePoint point)
{
    if (!m_observer.trace)
        return;
    const std::scoped_lock lock(m_mutex);
    point.seconds = budget.seconds();
    point.bound = m_bound;
    m_observer.trace(point);
}

void Run::showBound(Value value)
{
    const std::scoped_lock lock(m_mutex);
    m_bound = std::min(value, m_bound.value_or(value));
}

void Run::showFinishBound(Time finish)
{
    const std::scoped_lock lock(m_mutex);
    m_finishBound = finish;
}

bool Run::isEarlierValid() const
{
    if (!earlier || !earlier->hasAllNeeded(problem))
        return false;
    // A view may have narrower windows than the project.
    const auto isInTime = [&](int task) {
        return !(*earlier)[task].planned() || problem.keepsWindow(task, (*earlier)[task]);
    };
    return std::ranges::all_of(problem.order(), isInTime) && checkPlan(project, *project.plan).empty();
}

Plan Run::planOf(const Schedule& schedule) const
{
    return planAsItIs(withoutIdleWork(problem, schedule));
}

Plan Run::planAsItIs(const Schedule& schedule) const
{
    Plan plan = toPlan(project, problem, schedule);
    plan.algorithm = options.method;
    plan.startValue = start.value;
    plan.bound = m_bound;
    plan.finishBound = m_finishBound;
    plan.inputHash = m_inputHash;
    plan.seconds = budget.seconds();
    return plan;
}

} // namespace timebox
