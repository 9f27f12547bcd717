#include "ui/whatif/whatiftab.h"

#include "core/formats/answertext.h"
#include "core/formats/timetext.h"
#include "core/model/commitment.h"
#include "ui/document/edits.h"
#include "ui/whatif/aimchooser.h"
#include "ui/whatif/duechart.h"
#include "ui/whatif/riskcard.h"
#include "ui/whatif/teamchart.h"

#include <QGridLayout>
#include <QLabel>
#include <QScrollArea>

#include <algorithm>

namespace timebox {

WhatIfTab::WhatIfTab(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_notice(new QLabel(this)),
      m_datesCard(new QuestionCard("dates", tr("What if the due date moves?"), this)),
      m_dueChart(new DueChart(m_datesCard)),
      m_teamCard(new QuestionCard("team", tr("What if the team changes?"), this)),
      m_teamChart(new TeamChart(m_teamCard)), m_riskCard(new RiskCard(document, this))
{
    setObjectName("whatIfTab");
    setAccessibleName(tr("What if"));
    m_notice->setObjectName("whatIfNotice");
    m_notice->setWordWrap(true);
    m_notice->setAlignment(Qt::AlignCenter);
    m_datesCard->body().addWidget(m_dueChart, 1);
    auto* scroller = new QScrollArea(m_teamCard);
    scroller->setAccessibleName(m_teamChart->accessibleName());
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    scroller->setWidgetResizable(true);
    scroller->setWidget(m_teamChart);
    scroller->viewport()->setAutoFillBackground(false);
    m_teamChart->setAutoFillBackground(false);
    m_teamCard->body().addWidget(scroller, 1);
    setTabOrder(m_dueChart, scroller);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 8, 8, 8);
    grid->setSpacing(8);
    grid->addWidget(m_notice, 0, 0, 1, 3);
    grid->setRowStretch(1, 1);
    int column = 0;
    for (QuestionCard* card : std::initializer_list<QuestionCard*>{m_datesCard, m_teamCard, m_riskCard}) {
        card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        grid->setColumnStretch(column, card == m_riskCard ? 8 : 5);
        grid->addWidget(card, 1, column++);
    }

    for (const auto& [job, card] : {std::pair(&m_datesJob, m_datesCard), std::pair(&m_teamJob, m_teamCard)}) {
        connect(job, &Job::progressed, card, &QuestionCard::setProgress);
        connect(job, &Job::failed, card, &QuestionCard::setAnswer);
        connect(job, &Job::runningChanged, card,
                [card = card](bool running) { card->setProgress(running ? std::optional(0.0) : std::nullopt); });
    }
    connect(&m_riskCard->aims(), &AimChooser::analysed, this, &WhatIfTab::analyseDates);
    connect(m_dueChart, &DueChart::dateChosen, this, [this](Ticks due) { edits::setDue(m_document, due); });
    connect(&document, &Document::changed, this, &WhatIfTab::follow);
    connect(&document, &Document::planningChanged, this, &WhatIfTab::follow);
    connect(&document, &Document::clashChanged, this, &WhatIfTab::follow);
    connect(&document, &Document::replaced, this, &WhatIfTab::clear);
}

void WhatIfTab::setSolveOptions(SolveOptions options)
{
    m_options = std::move(options);
}

bool WhatIfTab::isBusy() const
{
    return m_datesJob.isRunning() || m_teamJob.isRunning() || m_riskCard->isBusy() || m_riskCard->aims().isBusy();
}

void WhatIfTab::showEvent(QShowEvent*)
{
    follow();
}

void WhatIfTab::hideEvent(QHideEvent*)
{
    if (isBusy())
        suspend();
}

void WhatIfTab::follow()
{
    if (!isVisible())
        return;
    const Project& project = m_document.project();
    const QString notice = obstacle();
    m_notice->setText(notice);
    m_notice->setVisible(!notice.isEmpty());
    m_teamCard->setTitle(project.calendar ? tr("What if the team changes?") : tr("What if the devices change?"));
    if (!notice.isEmpty() || m_document.isPlanning()) {
        suspend();
        m_datesCard->setAnswer(notice.isEmpty() ? tr("Waiting for the new plan…") : QString());
        return;
    }
    if (m_analysed && m_analysedInput == m_document.inputRevision() && m_analysed->plan == project.plan &&
        m_analysed->devices == project.devices) {
        m_riskCard->analyse(m_document.snapshot()); // A task may have a new name.
        return;
    }
    suspend();
    m_analysed = m_document.snapshot();
    m_analysedInput = m_document.inputRevision();
    m_riskCard->analyse(m_analysed);
    m_datesCard->setAnswer(tr("Planning for other dates…"));
    m_riskCard->aims().analyse(m_analysed, m_options);
}

QString WhatIfTab::obstacle() const
{
    if (m_document.isPlanning() || m_document.planIsCurrent())
        return {};
    if (hasErrors(m_document.faults()))
        return tr("Mend the project’s problems, and plan, to see what a change would bring.");
    if (m_document.clash())
        return tr("The required and pinned tasks clash. Release one to see what a change would bring.");
    return m_document.project().plan ? tr("The plan is out of date. Press Plan (F5) to bring these answers up to date.")
                                     : tr("Press Plan (F5) first, to see what a change would bring.");
}

void WhatIfTab::suspend()
{
    m_datesJob.cancel();
    m_teamJob.cancel();
    m_riskCard->suspend();
    m_analysed.reset();
    m_dueChart->setStale(true);
    m_teamChart->setStale(true);
    m_datesCard->setAnswer({});
    m_teamCard->setAnswer({});
}

void WhatIfTab::clear()
{
    suspend();
    m_dueChart->setCurve({}, {});
    m_teamChart->setTeam({}, {});
    m_riskCard->clear();
    follow();
}

void WhatIfTab::analyseDates()
{
    m_datesJob.start(
        [project = m_analysed, options = m_options](const Job::Context& job) {
            return dueCurve(*project, *project->plan, options, job.stopToken(),
                            [&](double share) { job.reportProgress(share); })
                .rows;
        },
        [this](std::vector<DuePoint> curve) {
            m_dueChart->setCurve(m_analysed, std::move(curve));
            m_dueChart->setStale(false);
            m_datesCard->setAnswer(m_analysed->aim == Aim::Finish ? chanceAnswer() : datesAnswer());
            analyseTeam(); // One after the other, since each uses every core.
        });
}

void WhatIfTab::analyseTeam()
{
    m_teamCard->setAnswer(m_analysed->aim == Aim::Finish ? tr("Planning with one more like each, and without each…")
                                                         : tr("Planning with a day more of each, and without each…"));
    m_teamJob.start(
        [project = m_analysed, options = m_options](const Job::Context& job) {
            return deviceWorth(*project, *project->plan, options, job.stopToken(),
                               [&](double share) { job.reportProgress(share); })
                .rows;
        },
        [this](const std::vector<DeviceWorth>& team) {
            m_teamChart->setTeam(*m_analysed, team);
            m_teamChart->setStale(false);
            QString answer = teamAnswer(*m_analysed, team);
            if (m_analysed->aim != Aim::Finish && std::ranges::any_of(team, &DeviceWorth::indispensable))
                answer += ' ' + tr("Required tasks need those marked “!”.");
            m_teamCard->setAnswer(answer);
        });
}

QString WhatIfTab::datesAnswer() const
{
    const std::vector<DuePoint>& curve = m_dueChart->curve();
    const auto present = std::ranges::find(curve, m_analysed->due, &DuePoint::due);
    const auto better =
        std::find_if(present, curve.end(), [&](const DuePoint& point) { return point.value > present->value; });
    if (better != curve.end())
        return tr("Moving it to %1 would add %2. Click a date to adopt it.")
            .arg(dueText(*m_analysed, better->due), valueText(better->value - present->value));
    const auto enough =
        std::find_if(curve.begin(), present, [&](const DuePoint& point) { return point.value == curve.back().value; });
    if (enough != present)
        return tr("%1 would be enough for the same value. Click a date to adopt it.")
            .arg(dueText(*m_analysed, enough->due));
    return tr("None of these later dates would add any value.");
}

QString WhatIfTab::chanceAnswer() const
{
    const std::vector<DuePoint>& curve = m_dueChart->curve();
    const auto present = std::ranges::find(curve, m_analysed->due, &DuePoint::due);
    const auto safe = std::ranges::find_if(curve, [](const DuePoint& point) { return isCommitment(point.chance); });
    QStringList sentences;
    if (present != curve.end())
        sentences << tr("The chance that all is done by the due date is %1.").arg(percentText(present->chance));
    if (safe != curve.end() && safe != present)
        sentences
            << tr("%1 is the first date with 85 %. Click a date to adopt it.").arg(dueText(*m_analysed, safe->due));
    return sentences.join(u' ');
}

} // namespace timebox
