#include "ui/whatif/aimchooser.h"

#include "core/formats/timetext.h"
#include "core/solve/analysis/risk.h"
#include "ui/document/document.h"
#include "ui/theme/plaintext.h"

#include <QGridLayout>
#include <QLabel>
#include <QRadioButton>

namespace timebox {

namespace {

Aim otherAim(Aim aim)
{
    return aim == Aim::Value ? Aim::Expected : Aim::Value;
}

} // namespace

AimChooser::AimChooser(Document& document, QWidget* parent) : QWidget(parent), m_document(document)
{
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    const auto add = [&](Aim aim, const QString& name, const QString& text, const QString& help) {
        const auto& [button, figures] = m_choices.at(static_cast<int>(aim)) = {new QRadioButton(text), new QLabel};
        button->setObjectName(name);
        button->setToolTip(theme::plainToolTip(help));
        figures->setObjectName(name + QStringLiteral("Figures"));
        figures->setForegroundRole(QPalette::PlaceholderText);
        grid->addWidget(button, static_cast<int>(aim), 0);
        grid->addWidget(figures, static_cast<int>(aim), 1, Qt::AlignRight);
        connect(button, &QRadioButton::clicked, this, [this, aim] { choose(aim); });
    };
    add(Aim::Value, "aimValue", tr("Most on paper"), tr("Plan the most value that fits if every estimate holds."));
    add(Aim::Expected, "aimExpected", tr("Most likely to be delivered"),
        tr("Plan the most value on average when estimates are off. Valuable work comes early, or gets some slack."));
    const auto follow = [this] {
        const Aim aim = m_document.project().aim;
        setVisible(aim != Aim::Finish);
        if (aim != Aim::Finish)
            m_choices.at(static_cast<int>(aim)).button->setChecked(true);
    };
    connect(&document, &Document::changed, this, follow);
    connect(&m_job, &Job::failed, this, &AimChooser::analysed);
    follow();
}

void AimChooser::analyse(const std::shared_ptr<const Project>& project, const SolveOptions& options)
{
    if (project->aim == Aim::Finish) {
        emit analysed();
        return;
    }
    m_job.start(
        [project, options](const Job::Context& job) {
            Plan present = *project->plan;
            if (!present.expected)
                addForecast(*project, present);
            Project other = *project;
            other.aim = otherAim(project->aim);
            SolveOptions search = options;
            search.forecast = search.warmStart = true;
            search.stable = false;
            return std::pair(std::move(present), solve(other, search, job.stopToken()).plan);
        },
        [this, aim = project->aim](std::pair<Plan, std::optional<Plan>> plans) {
            m_other = std::move(plans.second);
            present(aim, plans.first);
            present(otherAim(aim), m_other);
            emit analysed();
        });
}

void AimChooser::suspend()
{
    m_job.cancel();
    m_other.reset();
    for (const Choice& choice : m_choices)
        choice.figures->clear();
}

void AimChooser::choose(Aim aim)
{
    if (aim == m_document.project().aim)
        return;
    m_document.edit(tr("Change what to plan for"), [aim, plan = m_other](Project& project) {
        project.aim = aim;
        if (plan)
            project.plan = plan;
    });
}

void AimChooser::present(Aim aim, const std::optional<Plan>& plan)
{
    if (plan && plan->expected)
        m_choices.at(static_cast<int>(aim))
            .figures->setText(tr("%1 planned, likely %2").arg(valueText(plan->value), roughValueText(*plan->expected)));
}

} // namespace timebox
