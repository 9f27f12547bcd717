#include "ui/document/planner.h"

#include "core/formats/wording.h"

#include <QScopedValueRollback>
#include <QUndoStack>

namespace timebox {

namespace {

/// A tenth of a second feels instant. A large project needs longer to be repaired at all.
double replanSeconds(const Project& project)
{
    return std::clamp(static_cast<double>(project.tasks.size()) / 10'000, 0.1, 2.0);
}

bool isBest(const std::string& method)
{
    return method == methods().front().key;
}

} // namespace

Planner::Planner(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_finishesAll(document.project().aim == Aim::Finish)
{
    // Undo and redo announce their change before the stack has moved, and several may come in a row.
    m_replanSoon.setSingleShot(true);
    connect(&m_replanSoon, &QTimer::timeout, this, [this] {
        if (m_document.undoStack().index() > 0)
            replanIfWanted();
    });
    connect(&document, &Document::changed, this, &Planner::followDocument);
    connect(&document, &Document::edited, this, &Planner::replanIfWanted);
    connect(&document, &Document::replaced, this, [this] { m_seed = 0; });
    connect(&m_job, &Job::progressed, this, &Planner::progressed);
    connect(&m_job, &Job::runningChanged, this, [this](bool running) {
        if (!running)
            setActivity(Activity::Idle);
    });
    connect(&m_job, &Job::failed, this,
            [this](const QString& cause) { m_document.notify(tr("Planning failed: %1").arg(cause)); });
}

void Planner::setSettings(const Settings& settings)
{
    const bool switchedOn = settings.replanOnEdit && !m_settings.replanOnEdit;
    m_settings = settings;
    if (!findMethod(m_settings.method))
        m_settings.method = methods().front().key;
    if (switchedOn && m_document.project().plan)
        replanIfWanted();
}

void Planner::plan()
{
    start(Activity::Planning, Step::Own, true);
}

void Planner::planAfresh()
{
    start(Activity::Planning, Step::Own, false);
}

void Planner::planOnOpening()
{
    start(Activity::Planning, Step::Latest, true);
}

void Planner::stop()
{
    m_job.stop();
}

SolveOptions Planner::optionsFor(Activity activity, bool warm)
{
    const Project& project = m_document.project();
    SolveOptions options{.method = m_settings.method, .stable = m_settings.stable};
    options.forecast = true;
    // Whoever asks for a plan of everything wants the earliest that can be found, whatever has to move.
    if (activity == Activity::Planning && project.aim == Aim::Finish)
        options.stable = false;
    if (activity == Activity::Replanning)
        options.timeLimit = replanSeconds(project);
    else if (isBest(options.method))
        options.timeLimit = std::max(m_settings.seconds, replanSeconds(project));
    if (isBest(options.method)) {
        // Asking again should search elsewhere, and should not hold on to the weaker plan of another method.
        options.seed = ++m_seed;
        options.warmStart =
            warm && project.plan && (activity == Activity::Replanning || isBest(project.plan->algorithm));
    }
    return options;
}

void Planner::start(Activity activity, Step step, bool warm)
{
    m_replanSoon.stop();
    if (hasErrors(m_document.faults())) {
        m_job.cancel();
        return;
    }
    m_step = step;
    m_input = m_document.inputRevision();
    m_shown = m_document.snapshot();
    const auto work = [this, project = m_shown, options = optionsFor(activity, warm),
                       live = activity == Activity::Planning](const Job::Context& context) {
        SolveObserver observer;
        if (live) {
            observer.betterPlan = [&](const Plan& plan) {
                context.post([this, better = plan]() mutable { show(std::move(better)); });
            };
            observer.progress = [&](double share) { context.reportProgress(share); };
        }
        return solve(*project, options, context.stopToken(), observer);
    };
    m_job.start(work, [this, before = m_shown](Outcome outcome) { finish(std::move(outcome), *before); });
    setActivity(activity);
}

void Planner::show(Plan plan)
{
    const QScopedValueRollback showing(m_showing, true);
    if (std::exchange(m_step, Step::Latest) == Step::Own)
        m_document.adoptPlan(tr("Plan", "undo step"), std::move(plan));
    else
        m_document.amendPlan(std::move(plan));
    m_shown = m_document.snapshot();
}

void Planner::finish(Outcome outcome, const Project& before)
{
    if (outcome.plan)
        show(std::move(*outcome.plan));
    m_document.setClash(std::move(outcome.clash));
    if (outcome.plan && before.plan)
        emit planned(difference(*before.plan, *m_document.project().plan), before.plan->finish());
    if (!outcome.faults.empty())
        m_document.notify(describe(before, outcome.faults.front()).message());
}

void Planner::followDocument()
{
    if (m_showing)
        return;
    const bool finishesAll = m_document.project().aim == Aim::Finish;
    m_hasNewQuestion = std::exchange(m_finishesAll, finishesAll) != finishesAll;
    if (m_job.isRunning() && (m_document.inputRevision() != m_input || m_document.project().plan != m_shown->plan))
        m_job.cancel();
    m_replanSoon.start(0);
}

void Planner::replanIfWanted()
{
    if (m_document.planIsCurrent() || m_document.clash() || m_job.isRunning())
        return;
    // The plan that answered the other question is nothing to go on from.
    if (std::exchange(m_hasNewQuestion, false))
        start(Activity::Planning, Step::Latest, false);
    else if (m_settings.replanOnEdit)
        start(Activity::Replanning, Step::Latest, true);
}

void Planner::setActivity(Activity activity)
{
    if (activity == Activity::Idle)
        m_shown.reset();
    if (std::exchange(m_activity, activity) == activity)
        return;
    m_document.setPlanning(activity != Activity::Idle);
    emit activityChanged();
}

} // namespace timebox
