#include "ui/inspector/whynotcard.h"

#include "core/formats/answertext.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/solve/analysis/explain.h"
#include "ui/inspector/tasklinks.h"
#include "ui/theme/colours.h"
#include "ui/theme/icons.h"
#include "ui/theme/plaintext.h"

#include <QPainter>
#include <QPushButton>
#include <QVBoxLayout>

#include <unordered_set>

namespace timebox {

namespace {

/// What the plan says of the story through which alone the task earns, if only time keeps the task out; or null.
const LeftOut* storyLeftOut(const Document& document, const LeftOut& part)
{
    const Project& project = document.project();
    const int task = document.index().task(part.task);
    const int story = document.tree().story(task);
    if (part.reason < Reason::Blocked || story < 0 || project.tasks[task].value > 0 || project.tasks[story].value == 0)
        return nullptr;
    const auto found = std::ranges::find(project.plan->leftOut, project.tasks[story].id, &LeftOut::task);
    return found == project.plan->leftOut.end() ? nullptr : &*found;
}

/// Takes out the parts that earn nothing and come or go with a task above them, and the epics that only group.
void keepWholes(const Document& document, const std::string& forced, std::vector<std::string>& tasks)
{
    const TaskTree& tree = document.tree();
    std::unordered_set<int> listed{document.index().task(forced)};
    for (const std::string& id : tasks)
        listed.insert(document.index().task(id));
    std::erase_if(tasks, [&](const std::string& id) {
        const int task = document.index().task(id);
        const int story = tree.story(task);
        return id == forced || (document.project().tasks[task].value == 0 &&
                                (tree.isParent(task) || (story >= 0 && listed.contains(story))));
    });
}

} // namespace

WhyNotCard::WhyNotCard(Document& document, QWidget* parent)
    : QWidget(parent), m_document(document), m_reason(makeParagraph("reason")), m_price(makeParagraph("price")),
      m_pushedOut(new TaskLinks(document, "pushedOut")), m_broughtIn(new TaskLinks(document, "broughtIn")),
      m_force(new QPushButton(theme::icon(QStringLiteral("task-require")), tr("Force it in")))
{
    setObjectName(QStringLiteral("whyNot"));
    setAccessibleName(tr("Why not?"));
    auto* heading = new QLabel(tr("Why not?"));
    QFont bold = heading->font();
    bold.setBold(true);
    heading->setFont(bold);
    m_force->setObjectName(QStringLiteral("forceIn"));
    m_force->setToolTip(tr("Require the task, and take the plan that was found for it"));
    auto* layout = new QVBoxLayout(this);
    for (QWidget* part : std::initializer_list<QWidget*>{heading, m_reason, m_price, m_pushedOut, m_broughtIn})
        layout->addWidget(part);
    layout->addWidget(m_force, 0, Qt::AlignLeft);

    // Someone who runs down a list with the arrow keys should not start a search on every row.
    m_pause.setSingleShot(true);
    m_pause.setInterval(150);
    connect(&m_pause, &QTimer::timeout, this, &WhyNotCard::search);
    m_force->setFocusPolicy(Qt::TabFocus); // It hides once clicked, and would hand the focus to the task's name.
    connect(m_force, &QPushButton::clicked, this, &WhyNotCard::forceIn);
    connect(&m_job, &Job::failed, m_price, [this] { m_price->setText(tr("The price could not be worked out.")); });
    connect(&document, &Document::planningChanged, this, &WhyNotCard::schedule);
    hide();
}

void WhyNotCard::showFor(const LeftOut* leftOut)
{
    // A part that earns nothing is left out for its story's sake, so it is the story that has a price.
    const LeftOut* story = leftOut ? storyLeftOut(m_document, *leftOut) : nullptr;
    const std::string task = story ? story->task : leftOut ? leftOut->task : std::string();
    if (task != m_task || m_revision != m_document.revision()) {
        m_task = task;
        m_revision = m_document.revision();
        m_explanation.reset();
        m_job.cancel();
    }
    const Project& project = m_document.project();
    const auto why = [&](const LeftOut& entry) {
        return Reasons(project, m_document.index(), m_document.tree(), *project.plan).sentence(entry);
    };
    if (story)
        m_reason->setText(tr("It is a part of %1, which is left out. %2")
                              .arg(mention(project.tasks[m_document.index().task(task)]), why(*story)));
    else if (leftOut)
        m_reason->setText(why(*leftOut));
    m_force->setText(story ? tr("Force the whole in") : tr("Force it in"));
    setVisible(leftOut);
    schedule();
}

void WhyNotCard::schedule()
{
    const bool isReady =
        isVisible() && m_revision == m_document.revision() && m_document.planIsCurrent() && !m_document.isPlanning();
    if (!isReady) {
        m_pause.stop();
        m_job.cancel();
    } else if (!m_explanation && !m_job.isRunning()) {
        m_pause.start();
    }
    if (isVisible() && m_revision == m_document.revision())
        showPrice();
}

void WhyNotCard::search()
{
    m_job.start(
        [project = m_document.snapshot(), task = m_task](const Job::Context& context) {
            return explain(*project, *project->plan, task, {}, context.stopToken());
        },
        [this](Explanation explanation) {
            m_explanation = std::move(explanation);
            showPrice();
        });
}

void WhyNotCard::showPrice()
{
    const Project& project = m_document.project();
    if (m_explanation)
        m_price->setText(priceText(project, *project.plan, m_task, *m_explanation));
    else if (m_document.planIsCurrent() || m_document.isPlanning())
        m_price->setText(tr("Working out the price of forcing it in…"));
    else
        m_price->setText(tr("The plan is out of date. Plan again to see the price of forcing it in."));

    const bool found = m_explanation && m_explanation->forced;
    PlanDifference change = found ? difference(*project.plan, *m_explanation->forced) : PlanDifference();
    if (found) {
        keepWholes(m_document, m_task, change.in);
        keepWholes(m_document, m_task, change.out);
    }
    const auto worth = [&](int task) { return tr("value %1").arg(valueText(project.tasks[task].value)); };
    m_pushedOut->showTasks(tr("It would push out"), change.out, worth);
    m_broughtIn->showTasks(tr("These would come in too"), change.in, worth);
    m_force->setVisible(found);
}

void WhyNotCard::forceIn()
{
    const int position = m_document.index().task(m_task);
    m_document.edit(tr("Force %1 in").arg(theme::plainMenuText(toQString(m_task))), [&](Project& project) {
        project.tasks[position].required = true;
        project.tasks[position].excluded = false;
        project.plan = m_explanation->forced;
    });
}

void WhyNotCard::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::colours(palette()).warningTint);
    painter.drawRoundedRect(rect(), 6, 6);
}

void WhyNotCard::showEvent(QShowEvent* /*event*/)
{
    schedule();
}

void WhyNotCard::hideEvent(QHideEvent* /*event*/)
{
    m_pause.stop();
    m_job.cancel();
}

} // namespace timebox
