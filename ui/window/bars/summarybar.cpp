#include "ui/window/bars/summarybar.h"

#include "core/formats/outlook.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/nextsprint.h"
#include "ui/document/edits.h"
#include "ui/theme/plaintext.h"
#include "ui/widgets/linelabel.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

#include <ranges>

namespace timebox {

SummaryBar::SummaryBar(Document& document, Planner& planner, QWidget* parent)
    : QWidget(parent), m_document(document), m_planner(planner), m_plan(document.project().plan),
      m_summary(new LineLabel("summary")), m_otherAim(new QToolButton), m_state(new LineLabel("planState")),
      m_progress(new QProgressBar)
{
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    m_summary->setFont(bold);
    m_otherAim->setObjectName("otherAim");

    m_otherAim->setFocusPolicy(Qt::TabFocus);
    m_otherAim->setCursor(Qt::PointingHandCursor);
    connect(m_otherAim, &QToolButton::clicked, this,
            [&document] { edits::setAim(document, document.project().aim == Aim::Finish ? Aim::Value : Aim::Finish); });
    m_progress->setObjectName("planProgress");
    m_progress->setAccessibleName(tr("Progress of the search"));
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(fontMetrics().height() * 6, 8);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(16, 0, 10, 0);
    layout->setSpacing(10);
    layout->addWidget(m_summary);
    layout->addWidget(m_otherAim);
    layout->addStretch();
    layout->addWidget(m_progress);
    layout->addWidget(m_state);

    const auto showBoth = [this] {
        showSummary();
        showState();
    };
    connect(&document, &Document::changed, this, &SummaryBar::followPlan);
    connect(&document, &Document::changed, this, showBoth);
    connect(&document, &Document::clashChanged, this, showBoth);
    connect(&document, &Document::replaced, this, [this] {
        m_change.reset();
        showState();
    });
    connect(&planner, &Planner::activityChanged, this, [this] {
        m_progress->setValue(0);
        showState();
    });
    connect(&planner, &Planner::progressed, this, [this](double share) { m_progress->setValue(qRound(share * 100)); });
    connect(&planner, &Planner::planned, this, [this](const PlanDifference& all, Ticks finishBefore) {
        const Project& project = m_document.project();
        m_finishBefore = finishBefore;
        const PlanDifference change = amongOpenTasks(all, project, m_document.index(), m_document.tree());
        const bool isNews = change.value != 0 || !change.in.empty() || !change.out.empty() || !change.moved.empty() ||
                            (project.aim == Aim::Finish && project.plan->finish() != finishBefore);
        if (isNews || m_planner.activity() == Planner::Activity::Planning)
            m_change = change;
    });
    showBoth();
}

void SummaryBar::showSummary()
{
    const Project& project = m_document.project();
    const bool isUnplanned = !project.plan || m_document.clash() || hasErrors(m_document.faults());
    const Plan none;
    const Summary summary =
        summarize(project, m_document.index(), m_document.tree(), isUnplanned ? none : *project.plan);
    const Plan* current = m_document.planIsCurrent() && !isUnplanned ? &*project.plan : nullptr;
    if (project.tasks.empty())
        m_summary->present(tr("No tasks yet"));
    else if (!isUnplanned || hasEnded(project))
        m_summary->present(summaryLine(project, summary, current));
    else if (summary.doneTasks > 0)
        m_summary->present(tr("Value %1 done · %Ln open task(s), not planned", nullptr, summary.openTasks)
                               .arg(valueText(summary.doneValue)));
    else
        m_summary->present(tr("%Ln task(s), not planned yet", nullptr, summary.openTasks));
    QString tip = m_summary->text();
    const bool finishesAll = project.aim == Aim::Finish;
    if (current && current->safeFinish)
        tip += u'\n' +
               tr("When estimates are off, everything is done by %1 in half of the cases, and by %2 in %3 of them.")
                   .arg(dayText(project, current->likelyFinish.value_or(0)), dayText(project, *current->safeFinish),
                        percentText(commitmentChance));
    else if (current && current->expected)
        tip +=
            u'\n' + tr("“Likely” is the average when estimates are off. Under What if, you can plan for that instead.");
    m_summary->setToolTip(theme::plainToolTip(tip));
    m_otherAim->setVisible(!project.tasks.empty());
    m_otherAim->setText(finishesAll ? tr("Plan what fits") : tr("Plan everything"));
    m_otherAim->setToolTip(aimLabel(finishesAll ? Aim::Value : Aim::Finish));
}

/// Some edits, such as forcing a task in, bring their own plan, and no re-plan follows to say what changed.
void SummaryBar::followPlan()
{
    m_change.reset();
    const std::optional<Plan>& plan = m_document.project().plan;
    if (plan == m_plan)
        return;
    const bool finishesAll = m_document.project().aim == Aim::Finish;
    if (plan && m_plan && (finishesAll ? plan->finish() != m_plan->finish() : plan->value != m_plan->value) &&
        m_document.planIsCurrent() && !m_document.isPlanning()) {
        m_change =
            amongOpenTasks(difference(*m_plan, *plan), m_document.project(), m_document.index(), m_document.tree());
        m_finishBefore = m_plan->finish();
    }
    m_plan = plan;
}

void SummaryBar::showState()
{
    const Planner::Activity activity = m_planner.activity();
    const QString key = QKeySequence(Qt::Key_F5).toString(QKeySequence::NativeText);
    m_progress->setVisible(activity == Planner::Activity::Planning);
    m_state->setToolTip({});
    const bool hasTasks = !m_document.project().tasks.empty();
    if (activity != Planner::Activity::Idle) {
        m_state->present(tr("Planning…"), Tone::Plain);
    } else if (hasTasks && (m_document.clash() || hasErrors(m_document.faults()))) {
        m_state->present(m_document.project().plan ? tr("Out of date") : QString(), Tone::Warning);
    } else if (hasTasks && !m_document.planIsCurrent()) {
        m_state->present((m_document.project().plan ? tr("Out of date: press %1") : tr("Press %1 to plan")).arg(key),
                         Tone::Warning);
    } else if (hasTasks && m_change && !hasEnded(m_document.project())) {
        const Project& project = m_document.project();
        const bool isBetter =
            project.aim == Aim::Finish ? project.plan->finish() < m_finishBefore : m_change->value > 0;
        m_state->present(describe(project, *m_change, m_finishBefore), isBetter ? Tone::Good : Tone::Plain);
        m_state->setToolTip(changeDetail());
    } else {
        m_state->present({});
    }
    const bool stale = m_document.project().plan && !m_document.planIsCurrent() && !m_document.isPlanning();
    m_summary->setForegroundRole(stale ? QPalette::PlaceholderText : QPalette::WindowText);
}

QString SummaryBar::changeDetail() const
{
    constexpr std::size_t mostNamed = 8;
    QStringList lines;
    const auto list = [&](const QString& heading, const std::vector<std::string>& ids) {
        if (!ids.empty())
            lines << QStringLiteral("<b>%1</b>").arg(heading);
        for (const std::string& id : ids | std::views::take(mostNamed)) {
            const int position = m_document.index().task(id);
            lines << (position < 0 ? toQString(id) : mention(m_document.project(), m_document.tree(), position))
                         .toHtmlEscaped();
        }
        if (ids.size() > mostNamed)
            lines << tr("and %Ln more", nullptr, static_cast<int>(ids.size() - mostNamed));
    };
    list(tr("Came in"), m_change->in);
    list(tr("Went out"), m_change->out);
    list(tr("Moved"), m_change->moved);
    return lines.isEmpty() ? QString() : QStringLiteral("<p style='white-space:pre'>%1</p>").arg(lines.join(u"<br>"));
}

} // namespace timebox
