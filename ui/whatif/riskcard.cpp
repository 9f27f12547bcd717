#include "ui/whatif/riskcard.h"

#include "core/formats/answertext.h"
#include "core/formats/timetext.h"
#include "ui/document/document.h"
#include "ui/theme/plaintext.h"
#include "ui/whatif/aimchooser.h"
#include "ui/whatif/chancemodel.h"
#include "ui/widgets/plainlist.h"

#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScopedValueRollback>
#include <QSlider>
#include <QSpinBox>
#include <QTableView>
#include <QVBoxLayout>

#include <unordered_set>

namespace timebox {

namespace {

int spreadPercent(const Project& project)
{
    return qRound(std::clamp(project.spread.value_or(defaultSpread), 0.0, limits::spread) * 100);
}

} // namespace

RiskCard::RiskCard(Document& document, QWidget* parent)
    : QuestionCard("risk", tr("What if the estimates are off?"), parent), m_document(document),
      m_spreadRow(new QWidget(this)), m_spread(new QSpinBox(this)), m_recordRow(new QWidget(this)),
      m_record(new QLabel(this)), m_aims(new AimChooser(document, this)), m_chances(new ChanceModel(this)),
      m_table(new QTableView(this))
{
    addSpreadControls();
    addRecordControls();
    body().addWidget(m_aims);
    addTable();
    connect(&document, &Document::changed, this, &RiskCard::showSpread);
    showSpread();
    connect(&m_job, &Job::runningChanged, this,
            [this](bool running) { setProgress(running ? std::optional(0.5) : std::nullopt); });
    connect(&m_job, &Job::failed, this, &QuestionCard::setAnswer);
    connect(&document, &Document::selectionChanged, this, &RiskCard::showSelection);
}

void RiskCard::addSpreadControls()
{
    auto* label = new QLabel(tr("Off by about"), this);
    auto* slider = new QSlider(Qt::Horizontal, this);
    slider->setObjectName("spreadSlider");
    slider->setRange(0, 100);
    slider->setSingleStep(5);
    m_spread->setObjectName("spread");
    m_spread->setRange(0, qRound(limits::spread * 100));
    m_spread->setKeyboardTracking(false);
    slider->setTracking(false);
    m_spread->setSingleStep(5);
    m_spread->setSuffix(tr(" %"));
    for (QWidget* control : std::initializer_list<QWidget*>{slider, m_spread}) {
        control->setAccessibleName(tr("How far estimates are off, in per cent"));
        control->setToolTip(theme::plainToolTip(
            tr("Two tasks in three stay within this share of their estimate, longer or shorter. The plan is played "
               "many times, with the same people doing the same tasks in the same order.")));
    }
    label->setBuddy(m_spread);
    connect(slider, &QSlider::valueChanged, m_spread, &QSpinBox::setValue);
    connect(m_spread, &QSpinBox::valueChanged, this, [this, slider](int percent) {
        const QSignalBlocker quiet(slider);
        slider->setValue(percent);
        if (percent != spreadPercent(m_document.project()))
            m_document.edit(tr("Change how far estimates are off"),
                            [&](Project& project) { project.spread = percent / 100.0; });
    });

    auto* row = new QHBoxLayout(m_spreadRow);
    row->setContentsMargins({});
    row->setSpacing(8);
    row->addWidget(label);
    row->addWidget(slider, 1);
    row->addWidget(m_spread);
    body().addWidget(m_spreadRow);
}

void RiskCard::addRecordControls()
{
    auto* forget = new QPushButton(tr("Forget them"));
    forget->setObjectName("forgetRatios");
    forget->setToolTip(theme::plainToolTip(tr("Set by hand how far estimates are off.")));
    connect(forget, &QPushButton::clicked, this, [this] {
        m_document.edit(tr("Forget the recorded hours"), [](Project& project) { project.ratios.clear(); });
    });
    m_record->setObjectName("ratioRecord");
    m_record->setWordWrap(true);
    auto* row = new QHBoxLayout(m_recordRow);
    row->setContentsMargins({});
    row->addWidget(m_record, 1);
    row->addWidget(forget);
    body().addWidget(m_recordRow);
}

void RiskCard::showSpread()
{
    const Project& project = m_document.project();
    m_spread->setValue(spreadPercent(project));
    m_record->setText(tr("As far off as the %Ln task(s) whose hours were recorded.", nullptr,
                         static_cast<int>(project.ratios.size())));
    m_spreadRow->setVisible(project.ratios.empty());
    m_recordRow->setVisible(!project.ratios.empty());
}

void RiskCard::addTable()
{
    m_table->setObjectName("chances");
    m_table->setAccessibleName(tr("Each task’s chance of ending in time"));
    m_table->setModel(m_chances);
    m_table->setItemDelegateForColumn(ChanceModel::ChanceColumn, new ChanceDelegate(this));
    makePlainList(*m_table);
    QHeaderView* header = m_table->horizontalHeader();
    header->setResizeContentsPrecision(50);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(ChanceModel::TaskColumn, QHeaderView::Stretch);
    header->setSectionResizeMode(ChanceModel::DeviceColumn, QHeaderView::Fixed);
    header->resizeSection(ChanceModel::DeviceColumn, fontMetrics().height() * 4);
    body().addWidget(m_table, 1);

    connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (m_following)
            return;
        std::vector<std::string> tasks;
        for (const QItemSelectionRange& range : m_table->selectionModel()->selection())
            for (int row = range.top(); row <= range.bottom(); ++row)
                tasks.push_back(m_chances->taskAt(row).id);
        const QScopedValueRollback following(m_following, true);
        m_document.select(std::move(tasks));
    });
}

void RiskCard::analyse(std::shared_ptr<const Project> project)
{
    m_project = std::move(project);
    m_job.start([project = m_project](
                    const Job::Context& job) { return simulate(*project, *project->plan, {}, 1, job.stopToken()); },
                [this](const Risk& risk) { present(risk); });
}

void RiskCard::suspend()
{
    m_job.cancel();
    m_aims->suspend();
    m_project.reset();
    m_table->setEnabled(false);
    setAnswer({});
}

void RiskCard::clear()
{
    suspend();
    m_chances->setChances(std::make_shared<Project>(), {});
}

void RiskCard::present(const Risk& risk)
{
    const Plan& plan = *m_project->plan;
    setAnswer(m_project->aim == Aim::Finish
                  ? finishRiskText(*m_project, plan.finish(), risk.likelyFinish, risk.safeFinish)
                  : tr("Of the %1 planned, expect %2 with a chance of 50 %, and %3 with a chance of 85 %.")
                        .arg(valueText(plan.value), valueText(risk.p50), valueText(risk.p85)));
    m_chances->setChances(m_project, risk.chances);
    m_table->setEnabled(true);
    showSelection();
}

void RiskCard::showSelection()
{
    if (m_following || !m_project)
        return;
    const std::unordered_set<std::string_view> selected(m_document.selection().begin(), m_document.selection().end());
    QItemSelection rows;
    for (int row = 0, first = 0; row <= m_chances->rowCount(); ++row) {
        if (row < m_chances->rowCount() && selected.contains(m_chances->taskAt(row).id))
            continue;
        if (first < row)
            rows.select(m_chances->index(first, 0), m_chances->index(row - 1, ChanceModel::ColumnCount - 1));
        first = row + 1;
    }
    const QScopedValueRollback following(m_following, true);
    m_table->selectionModel()->select(rows, QItemSelectionModel::ClearAndSelect);
}

} // namespace timebox
