#include "ui/window/overview/overview.h"

#include "core/formats/outlook.h"
#include "core/formats/reasons.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/model/priorities.h"
#include "core/model/progress.h"
#include "ui/theme/plaintext.h"
#include "ui/widgets/follower.h"
#include "ui/window/overview/meterrow.h"
#include "ui/window/overview/wholebacklog.h"

#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

#include <ranges>

namespace timebox {

namespace {

constexpr int mostGroups = 8;
constexpr int mostLeftOut = 5;
constexpr int mostLate = 5;
constexpr int mostLandmarks = 10;
constexpr int mostCritical = 15;

QLabel* addHeading(QBoxLayout& layout)
{
    auto* heading = new QLabel;
    QFont bold;
    bold.setWeight(QFont::DemiBold);
    heading->setFont(bold);
    heading->setWordWrap(true);
    heading->setContentsMargins(6, 12, 6, 3);
    layout.addWidget(heading);
    return heading;
}

QLabel* addAdvice(QBoxLayout& layout, const char* name)
{
    auto* advice = new QLabel;
    advice->setObjectName(name);
    advice->setTextFormat(Qt::PlainText);
    advice->setWordWrap(true);
    advice->setContentsMargins(6, 10, 6, 6);
    layout.addWidget(advice);
    return advice;
}

} // namespace

Overview::Overview(Document& document, QWidget* parent)
    : QScrollArea(parent), m_document(document), m_wholeBacklog(new WholeBacklog(document)), m_tips(new QLabel)
{
    setObjectName("overview");
    setAccessibleName(tr("Overview"));
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);

    auto* page = new QWidget;
    auto* layout = new QVBoxLayout(page);
    layout->setContentsMargins(3, 0, 6, 6);
    layout->setSpacing(0);
    m_wholeBacklog->setContentsMargins(6, 10, 6, 0);
    layout->addWidget(m_wholeBacklog);
    m_dropped = addAdvice(*layout, "droppedWork");
    m_outranked = addAdvice(*layout, "outranked");
    auto* weigh = new QPushButton(tr("Value by priority × size"));
    weigh->setObjectName("weighBySize");
    weigh->setToolTip(theme::plainToolTip(
        tr("Multiplies each value that came from a priority by the task’s hours. Values that you set stay.")));
    connect(weigh, &QPushButton::clicked, this,
            [this, weigh] { m_document.edit(weigh->text(), &weighPrioritiesBySize); });
    layout->addWidget(m_weighBySize = weigh, 0, Qt::AlignHCenter);
    addSection(m_late, *layout, "lateRow", mostLate);
    addSection(m_landmarks, *layout, "landmarkRow", mostLandmarks);
    addSection(m_critical, *layout, "criticalRow", mostCritical);
    addSection(m_groups, *layout, "groupRow", mostGroups, &Overview::tasksInGroup);
    addSection(m_leftOut, *layout, "leftOutRow", mostLeftOut);

    addHeading(*layout)->setText(tr("What next"));
    m_tips->setTextFormat(Qt::RichText);
    m_tips->setWordWrap(true);
    m_tips->setForegroundRole(QPalette::PlaceholderText);
    m_tips->setContentsMargins(6, 2, 6, 0);
    layout->addWidget(m_tips);
    layout->addStretch();
    setWidget(page);

    auto* follower = new Follower(*this, [this] {
        m_wholeBacklog->follow();
        showDates();
        showGroups();
        showLeftOut();
        showAdvice();
        showTips();
    });
    follower->follow(document, &Document::changed);
}

void Overview::addSection(Section& section, QBoxLayout& layout, const char* rowName, int rowCount,
                          std::vector<std::string> (Overview::*tasksOf)(const std::string&) const)
{
    section.heading = addHeading(layout);
    for (int i = 0; i < rowCount; ++i) {
        auto* row = new MeterRow;
        row->setObjectName(rowName);
        connect(row, &MeterRow::clicked, this, [this, &section, tasksOf, i] {
            m_document.select(tasksOf ? (this->*tasksOf)(section.keys[i]) : std::vector{section.keys[i]});
        });
        layout.addWidget(row);
        section.rows.push_back(row);
    }
}

void Overview::Section::showRowsInUse() const
{
    heading->setVisible(!keys.empty());
    for (std::size_t i = 0; i < rows.size(); ++i)
        rows[i]->setVisible(i < keys.size());
}

void Overview::showRows(Section& section, const QString& heading, const std::vector<const Assignment*>& rows,
                        const std::function<QString(const Task&, const Assignment&)>& figure)
{
    section.keys.clear();
    for (const Assignment* row : rows | std::views::take(section.rows.size())) {
        const int position = m_document.index().task(row->task);
        const Task& task = m_document.project().tasks[position];
        const QString title = toQString(m_document.tree().title(position));
        MeterRow& shown = *section.rows[section.keys.size()];
        // A part without a value is known by its story.
        shown.present(task.value == 0 ? title : toQString(task.label()), figure(task, *row), {});
        shown.setToolTip(theme::plainToolTip(title));
        section.keys.push_back(row->task);
    }
    section.heading->setText(rows.size() > section.rows.size()
                                 ? tr("%1 (%2 of %3)").arg(heading).arg(section.rows.size()).arg(rows.size())
                                 : heading);
    section.showRowsInUse();
}

void Overview::showDates()
{
    using Rows = std::vector<const Assignment*>;
    const Project& project = m_document.project();
    const ProjectIndex& index = m_document.index();
    const TaskTree& tree = m_document.tree();
    const bool finishesAll = project.plan && project.aim == Aim::Finish;
    showRows(m_late, tr("Late"), project.plan ? lateRows(project, index, tree) : Rows(),
             [&](const Task& task, const Assignment& row) {
                 const Value change = project.earnedBy(task, row.end) - task.value;
                 return latenessText(project, task, row.end) +
                        (change < 0 ? " · " + valueChangeText(change) : QString());
             });
    showRows(m_landmarks, tr("Epics and milestones"), finishesAll ? landmarksOf(index, tree, *project.plan) : Rows(),
             [&](const Task&, const Assignment& row) {
                 return row.likelyEnd ? likelyDatesText(project, row) : dayText(project, row.end);
             });
    showRows(m_critical, tr("Critical chain"), finishesAll ? criticalRows(project, index, tree) : Rows(),
             [&](const Task&, const Assignment& row) {
                 const int device = index.device(row.device);
                 const QString who = toQString(device < 0 ? row.device : project.devices[device].label()).simplified();
                 return fontMetrics().elidedText(who, Qt::ElideRight, 4 * fontMetrics().height()) + " · " +
                        dayText(project, row.end);
             });
}

void Overview::showGroups()
{
    const Project& project = m_document.project();
    const GroupTotals totals = project.plan && project.aim != Aim::Finish
                                   ? totalsByGroup(project, m_document.index(), m_document.tree())
                                   : GroupTotals();
    m_groupKey = totals.key;
    if (totals.key == GroupKey::Feature)
        m_groups.heading->setText(totals.inHours ? tr("Hours planned, by feature") : tr("Value planned, by feature"));
    else
        m_groups.heading->setText(totals.inHours ? tr("Hours planned, by skill") : tr("Value planned, by skill"));
    m_groups.keys.clear();
    for (const GroupTotal& group : totals.groups | std::views::take(mostGroups)) {
        m_groups.rows[m_groups.keys.size()]->present(
            toQString(group.name), tr("%1 of %2").arg(numberText(group.planned), numberText(group.total)),
            group.planned / group.total);
        m_groups.keys.push_back(group.name);
    }
    m_groups.showRowsInUse();
}

void Overview::showLeftOut()
{
    m_leftOut.heading->setText(m_document.project().aim == Aim::Finish ? tr("Cannot be planned")
                                                                       : tr("Most valuable left out"));
    m_leftOut.keys.clear();
    if (m_document.project().plan) {
        const TaskTree& tree = m_document.tree();
        for (const int position : mostValuableLeftOut(m_document.project(), m_document.index(), tree, mostLeftOut)) {
            const Task& task = m_document.project().tasks[position];
            m_leftOut.rows[m_leftOut.keys.size()]->present(toQString(tree.title(position)), valueText(task.value), {});
            m_leftOut.keys.push_back(task.id);
        }
    }
    m_leftOut.showRowsInUse();
}

void Overview::showAdvice()
{
    const Project& project = m_document.project();
    for (const auto& [label, notice] :
         {std::pair(m_dropped, &droppedWorkNotice), std::pair(m_outranked, &outrankedNotice)}) {
        label->setText(project.plan ? notice(project, m_document.index(), m_document.tree(), *project.plan)
                                    : QString());
        label->setVisible(!label->text().isEmpty());
    }
    m_weighBySize->setVisible(!m_outranked->text().isEmpty());
}

void Overview::showTips()
{
    QStringList tips;
    const bool finishesAll = m_document.project().aim == Aim::Finish;
    if (m_document.project().tasks.empty()) {
        tips << tr("Add tasks in the table, or paste rows from a spreadsheet.")
             << (finishesAll
                     ? tr("Give each an estimate, and say what it waits for. Timebox plans the earliest finish.")
                     : tr("Give each an estimate and a value. Timebox plans the most value that fits."));
    } else {
        tips << tr("Click a task to edit it, to see its links, or to learn why it is left out.")
             << tr("Drag a bar to pin it to a person and a time. The rest is planned around it.")
             << (finishesAll ? tr("To finish earlier, shorten a critical task, or let more people do it.")
                             : tr("Drag the red due line to see what another day or two would bring."));
        if (!baselineOf(m_document.project()))
            tips << tr("When the team agrees, choose Plan, Commit to this plan. The review then compares with it.");
    }
    const QString paragraph = QStringLiteral("<p style='margin: 0 0 6px'>%1</p>");
    QString text;
    for (const QString& tip : std::as_const(tips))
        text += paragraph.arg(tip.toHtmlEscaped());
    m_tips->setText(text);
}

std::vector<std::string> Overview::tasksInGroup(const std::string& group) const
{
    std::vector<std::string> ids;
    const Project& project = m_document.project();
    for (int task = 0; task < std::ssize(project.tasks); ++task)
        if (!m_document.tree().isDone(task) && groupOf(project, m_document.tree(), m_groupKey, task) == group)
            ids.push_back(project.tasks[task].id);
    return ids;
}

} // namespace timebox
