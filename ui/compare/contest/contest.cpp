#include "ui/compare/contest/contest.h"

#include "core/formats/wording.h"
#include "core/model/plancheck.h"
#include "core/solve/experiment/comparison.h"

namespace timebox {

namespace {

/// DLS and SA know no bound, so a short run of `best` supplies it.
std::optional<Value> searchBound(const Project& project, const std::stop_token& stop)
{
    const std::optional<Plan> plan = solve(project, {.timeLimit = 0.5}, stop).plan;
    return plan ? plan->bound : std::nullopt;
}

} // namespace

Contest::Contest(Document& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&document, &Document::replaced, this, &Contest::clear);
    connect(&m_job, &Job::runningChanged, this, &Contest::changed);
    connect(&m_job, &Job::progressed, this, &Contest::progressed);
    connect(&m_job, &Job::failed, this, [this](const QString& cause) {
        m_document.notify(tr("The comparison failed: %1").arg(cause));
        clear();
    });
}

void Contest::setOptions(const SolveOptions& options)
{
    m_options = options;
    clear();
}

void Contest::abandon()
{
    dropUnfinished();
    m_job.cancel();
}

void Contest::clear()
{
    m_entries.clear();
    m_project.reset();
    m_bound.reset();
    m_startValue = 0;
    m_job.cancel();
    emit changed();
}

std::optional<std::string> Contest::methodOf(const PlanSource& source) const
{
    if (source.kind == PlanSource::Kind::Start)
        return m_options.paper.start == PaperParameters::Start::Greedy ? "greedy" : "first-fit";
    return source.kind == PlanSource::Kind::Method ? std::optional(source.name) : std::nullopt;
}

void Contest::run(const std::vector<PlanSource>& sources)
{
    if (isOutdated())
        clear();
    std::vector<std::string> wanted;
    for (const PlanSource& source : sources)
        if (const auto method = methodOf(source))
            wanted.push_back(*method);
    if (std::ranges::all_of(wanted, [this](const std::string& method) { return m_entries.contains(method); }))
        return;
    dropUnfinished();
    m_isTimeBoxed = m_document.project().aim == Aim::Finish;
    m_project =
        m_isTimeBoxed ? std::make_shared<const Project>(asTimeBox(m_document.project())) : m_document.snapshot();
    m_inputRevision = m_document.inputRevision();
    if (m_document.planIsCurrent() && !m_isTimeBoxed)
        tighten(m_project->plan->bound);
    Queue queue;
    for (const std::string& method : wanted)
        if (const auto [entry, isNew] = m_entries.try_emplace(method); isNew)
            queue.emplace_back(method, entry->second.trace);
    launch(std::move(queue));
    emit changed();
}

void Contest::launch(Queue queue)
{
    using State = Contender::State;
    auto work = [this, queue = std::move(queue), project = m_project, options = m_options,
                 hasBound = m_bound.has_value()](const Job::Context& context) mutable -> std::optional<Value> {
        const std::stop_token stop = context.stopToken();
        for (std::size_t turn = 0; turn < queue.size() && !stop.stop_requested(); ++turn) {
            const std::string& method = queue[turn].first;
            SolveOptions settings = options;
            settings.method = method;
            settings.recordReplay = true;
            if (method == "best") // The limit counts the paper's neighbours, and its moves are far smaller.
                settings.iterations.reset();
            const auto deliver = [&](Outcome outcome, State state) {
                context.post([this, method, state, shared = std::make_shared<Outcome>(std::move(outcome))] {
                    take(method, std::move(*shared), state);
                });
            };
            const SolveObserver observer{
                .betterPlan = [&](const Plan& plan) { deliver({.plan = plan}, State::Running); },
                .progress = [&](double share) { context.reportProgress((turn + share) / queue.size()); },
                .trace = [&](const TracePoint& point) { queue[turn].second->add(point); }};
            Outcome outcome = solve(*project, settings, stop, observer);
            hasBound = hasBound || (outcome.plan && outcome.plan->bound);
            deliver(std::move(outcome), stop.stop_requested() ? State::Stopped : State::Ready);
        }
        return hasBound || stop.stop_requested() ? std::nullopt : searchBound(*project, stop);
    };
    m_job.start(std::move(work), [this](std::optional<Value> bound) {
        tighten(bound);
        dropUnfinished();
    });
}

void Contest::take(const std::string& method, Outcome outcome, Contender::State state)
{
    Entry& entry = m_entries.at(method);
    if (outcome.plan) {
        tighten(outcome.plan->bound);
        m_startValue = outcome.plan->startValue;
    }
    if (outcome.replay)
        entry.replay = std::make_shared<const Replay>(*std::exchange(outcome.replay, std::nullopt));
    entry.outcome = std::move(outcome);
    entry.state = state;
    emit changed();
}

void Contest::dropUnfinished()
{
    std::erase_if(m_entries, [](const auto& entry) { return entry.second.state < Contender::State::Stopped; });
}

void Contest::tighten(std::optional<Value> bound)
{
    if (bound)
        m_bound = std::min(*bound, m_bound.value_or(*bound));
}

Contender Contest::contender(const PlanSource& source) const
{
    Contender result{.project = m_document.snapshot()};
    const Project& project = m_document.project();
    if (const auto method = methodOf(source)) {
        const auto found = m_entries.find(*method);
        if (found == m_entries.end())
            return {.label = source.label(), .project = result.project};
        const Entry& entry = found->second;
        result = {.state = isOutdated() ? Contender::State::Outdated : entry.state,
                  .project = isOutdated() || m_isTimeBoxed ? m_project : result.project,
                  .plan = entry.outcome.plan,
                  .trace = entry.trace,
                  .replay = entry.replay,
                  .runValues = entry.outcome.runValues,
                  .isTimeBoxed = m_isTimeBoxed};
        if (result.plan)
            result.plan->bound = m_bound;
        else if (entry.outcome.clash)
            result.remark = describe(*m_project, *entry.outcome.clash).message();
        else if (!entry.outcome.faults.empty())
            result.remark = describe(*m_project, entry.outcome.faults.front()).message();
    } else if (source.kind == PlanSource::Kind::Snapshot) {
        if (const auto found = std::ranges::find(project.snapshots, source.name, &Snapshot::name);
            found != project.snapshots.end())
            result = stored(found->plan);
    } else if (project.plan) {
        result = stored(*project.plan);
    } else {
        result.remark = tr("The project has no plan yet. Press F5 to make one.");
    }
    result.label = source.label();
    return result;
}

/// A stored plan may be older than the project, so it is weighed with today's values, against today's bound.
Contender Contest::stored(const Plan& plan) const
{
    const Project& project = m_document.project();
    Plan weighed = plan;
    weighed.value = weighed.startValue = 0;
    weighed.bound.reset();
    weighed.finishBound.reset();
    weighed.lateness = 0;
    for (const Assignment& row : plan.assignments) {
        if (const int task = m_document.index().task(row.task); task >= 0) {
            weighed.value += project.earnedBy(project.tasks[task], row.end);
            weighed.lateness += project.aim == Aim::Finish ? project.tasks[task].latenessAt(row.end) : 0;
        }
    }
    const bool isValid = !hasErrors(m_document.faults()) && checkPlan(project, weighed).empty();
    if (isValid && m_document.planIsCurrent()) {
        weighed.startValue = project.plan->startValue;
        weighed.bound = project.plan->bound;
    }
    const bool isComparable = isValid && !isOutdated() && !m_isTimeBoxed;
    if (isComparable && m_startValue > 0)
        weighed.startValue = m_startValue;
    if (isComparable && m_bound)
        weighed.bound = std::min(*m_bound, weighed.bound.value_or(*m_bound));
    return {.state = isValid ? Contender::State::Ready : Contender::State::Outdated,
            .project = m_document.snapshot(),
            .plan = std::move(weighed)};
}

} // namespace timebox
