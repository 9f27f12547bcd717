#include "ui/window/overview/wholebacklog.h"

#include "core/formats/outlook.h"
#include "core/solve/solve.h"
#include "ui/document/document.h"

namespace timebox {

namespace {

constexpr int pauseMilliseconds = 400;
constexpr double wholeBacklogSeconds = 0.5;

std::optional<Summary> planEverything(Project project, const std::stop_token& stop)
{
    const std::optional<Plan> present = std::exchange(project.plan, std::nullopt);
    project.aim = Aim::Finish;
    const std::optional<Plan> plan = solve(project, {.timeLimit = wholeBacklogSeconds, .threads = 1}, stop).plan;
    if (!plan)
        return std::nullopt;
    const bool holdsAll = present && present->assignments.size() == plan->assignments.size();
    return summarize(project, holdsAll && present->finish() < plan->finish() ? *present : *plan);
}

} // namespace

WholeBacklog::WholeBacklog(Document& document, QWidget* parent) : QLabel(parent), m_document(document)
{
    setObjectName("wholeBacklog");
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    m_pause.setSingleShot(true);
    m_pause.setInterval(pauseMilliseconds);
    connect(&m_pause, &QTimer::timeout, this, &WholeBacklog::search);
    connect(&document, &Document::replaced, this, &QWidget::hide);
    hide();
}

void WholeBacklog::follow()
{
    if (m_input == m_document.inputRevision())
        return;
    m_job.cancel();
    // The old answer stays in grey, so that what is below it holds still.
    setEnabled(false);
    if (m_document.project().aim == Aim::Finish || hasErrors(m_document.faults())) {
        m_pause.stop();
        return hide();
    }
    m_pause.start();
}

void WholeBacklog::search()
{
    if (m_document.isPlanning())
        return m_pause.start();
    m_input = m_document.inputRevision();
    m_job.start(
        [project = m_document.snapshot(), isCurrent = m_document.planIsCurrent()](const Job::Context& job) {
            Project copy = *project;
            if (!isCurrent)
                copy.plan.reset();
            return planEverything(std::move(copy), job.stopToken());
        },
        [this, project = m_document.snapshot()](std::optional<Summary> whole) {
            if (!whole || whole->plannedTasks == 0)
                return hide();
            setText((whole->missingTasks > 0
                         ? tr("All but %Ln task(s) of the backlog could be done %1.", nullptr, whole->missingTasks)
                         : tr("The whole backlog could be done %1."))
                        .arg(finishText(*project, whole->finish)));
            setEnabled(true);
            show();
        });
}

} // namespace timebox
