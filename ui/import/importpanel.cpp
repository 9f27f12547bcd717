#include "ui/import/importpanel.h"

#include "core/formats/import/backlog/fillin.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "ui/import/skillchooser.h"
#include "ui/widgets/timefields.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QSpinBox>

namespace timebox {

namespace {

/// Setting a field anew would disturb the typing in it.
template <typename Box, typename Amount>
void showAmount(Box* box, Amount amount)
{
    if (box->value() != amount)
        box->setValue(amount);
}

void showDate(DateField* field, Date date)
{
    if (field->date() != toQDate(date))
        field->setDate(toQDate(date));
}

} // namespace

ImportPanel::ImportPanel(ImportOptions& options, MergeOptions& mergeOptions, QWidget* parent)
    : QScrollArea(parent), m_options(options), m_mergeOptions(mergeOptions), m_form(new QFormLayout(new QWidget))
{
    setObjectName("importPanel");
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    m_form->setContentsMargins(8, 0, 0, 0);
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);

    const QScopedValueRollback presenting(m_presenting, true);
    addScope();
    addTeam();
    addEstimates();
    addValues();
    setWidget(m_form->parentWidget());
    present({}, nullptr);
}

QSize ImportPanel::sizeHint() const
{
    const int width = std::max(widget()->minimumSizeHint().width(), 19 * fontMetrics().height());
    return {width + verticalScrollBar()->sizeHint().width(), widget()->sizeHint().height()};
}

void ImportPanel::change(const std::function<void()>& apply)
{
    if (m_presenting)
        return;
    apply();
    emit edited();
}

QLabel* ImportPanel::addHeading(const QString& text)
{
    auto* heading = new QLabel(text);
    QFont font = heading->font();
    font.setBold(true);
    heading->setFont(font);
    heading->setContentsMargins(0, 6, 0, 0);
    m_form->addRow(heading);
    return heading;
}

QCheckBox* ImportPanel::addCheck(const char* name, const QString& text, const QString& hint,
                                 const std::function<void(bool)>& apply)
{
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    box->setToolTip(hint);
    connect(box, &QCheckBox::toggled, this, [this, apply](bool on) { change([&] { apply(on); }); });
    m_form->addRow(box);
    return box;
}

QComboBox* ImportPanel::addList(const char* name, const QString& label,
                                const std::function<void(const QVariant&)>& apply)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(16);
    connect(box, &QComboBox::activated, this, [this, box, apply] { change([&] { apply(box->currentData()); }); });
    m_form->addRow(label, box);
    return box;
}

QDoubleSpinBox* ImportPanel::makeAmount(const char* name, double least, const std::function<void(double)>& apply)
{
    auto* box = new HoursField;
    box->setObjectName(name);
    box->setRange(least, 9999);
    box->setKeyboardTracking(true);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this, apply](double amount) { change([&] { apply(amount); }); });
    return box;
}

void ImportPanel::addScope()
{
    addHeading(tr("What to plan"));
    m_sprint =
        addList("importSprint", tr("It&ems:"), [this](const QVariant& name) { m_options.sprint = name.toString(); });
    m_aim = addList("importAim", tr("Ai&m:"),
                    [this](const QVariant& aim) { m_options.aim = static_cast<Aim>(aim.toInt()); });
    for (const Aim aim : {Aim::Value, Aim::Finish})
        m_aim->addItem(aimLabel(aim), static_cast<int>(aim));
    m_aim->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    m_horizon = addList("importHorizon", tr("P&lan:"), [this](const QVariant& sprints) {
        m_options.sprints = sprints.toInt();
        m_options.due.clear();
    });
    m_horizon->addItem(tr("Up to a due date"), 0);
    for (const int sprints : {2, 3, 4, 6})
        m_horizon->addItem(tr("The next %n sprint(s)", nullptr, sprints), sprints);

    const auto addDate = [this](const char* name, const QString& label, const std::function<void(QDate)>& apply) {
        auto* field = new DateField;
        field->setObjectName(name);
        field->setDate(QDate::currentDate());
        m_form->addRow(label, field);
        connect(field, &DateField::dateChanged, this, [this, apply](QDate date) { change([&] { apply(date); }); });
        return field;
    };
    m_start = addDate("importStart", tr("&Start:"), [this](QDate date) { m_options.start = toDate(date); });
    m_due = addDate("importDue", tr("&Due date:"), [this](QDate date) { m_options.due = date.toString(Qt::ISODate); });
    m_sprintWeeks = new QSpinBox;
    m_sprintWeeks->setObjectName("importSprintWeeks");
    m_sprintWeeks->setRange(1, limits::sprintWeeks);
    m_form->addRow(tr("&Weeks a sprint:"), m_sprintWeeks);
    connect(m_sprintWeeks, &QSpinBox::valueChanged, this,
            [this](int weeks) { change([&] { m_options.sprintWeeks = weeks; }); });

    m_linkSubtasks = addCheck("importLinkSubtasks", tr("Su&b-tasks follow each other"),
                              tr("Each sub-task of a story waits for the one listed before it."),
                              [this](bool on) { m_options.linkSubtasks = on; });
    m_missingAreDone = addCheck("importMissingAreDone", tr("Items &missing from the export are done"),
                                tr("For an export that lists only open items."),
                                [this](bool on) { m_mergeOptions.missingAreDone = on; });
    m_preferExport = addCheck("importPreferExport", tr("The e&xport wins every conflict"),
                              tr("Otherwise what is here stays, unless you tick the conflict."), [this](bool on) {
                                  m_mergeOptions.preferExport = on;
                                  m_mergeOptions.reversed.clear();
                              });
}

void ImportPanel::addTeam()
{
    addHeading(tr("Team"));
    m_teamSize = new QSpinBox;
    m_teamSize->setObjectName("importTeamSize");
    m_teamSize->setRange(1, limits::devices);
    m_form->addRow(tr("&Team size:"), m_teamSize);
    connect(m_teamSize, &QSpinBox::valueChanged, this,
            [this](int size) { change([&] { m_options.teamSize = size; }); });

    m_names = new QLineEdit;
    m_names->setObjectName("importNames");
    m_names->setPlaceholderText(tr("Ann, Bo, Chen"));
    m_names->setClearButtonEnabled(true);
    m_form->addRow(tr("Or &names:"), m_names);
    connect(m_names, &QLineEdit::textChanged, this,
            [this](const QString& text) { change([&] { m_options.team = importing::splitNames(text); }); });

    m_skills = new SkillChooser(m_options);
    m_form->addRow(tr("S&kill from:"), m_skills);
    connect(m_skills, &SkillChooser::edited, this, &ImportPanel::edited);
    m_keepAssignees = addCheck("importKeepAssignees", tr("&Pin tasks to their assignees"),
                               tr("Otherwise the plan may give any task to anyone, which often gets more done."),
                               [this](bool on) { m_options.freeAssignees = !on; });
}

void ImportPanel::addEstimates()
{
    m_estimatesHeading = addHeading(tr("Estimates"));
    m_hoursPerPoint =
        makeAmount("importHoursPerPoint", 0.01, [this](double hours) { m_options.hoursPerPoint = hours; });
    m_hoursPerPoint->setSuffix(tr(" h"));
    m_form->addRow(tr("&One point is:"), m_hoursPerPoint);

    m_defaultEstimate =
        makeAmount("importDefaultEstimate", 0.01, [this](double hours) { m_options.defaultEstimate = hours; });
    m_defaultEstimate->setSuffix(tr(" h"));
    m_defaultEstimate->setAccessibleName(tr("Default estimate"));
    m_assume = new QCheckBox(tr("If none, &assume:"));
    m_assume->setObjectName("importAssume");
    connect(m_assume, &QCheckBox::toggled, this, [this](bool on) {
        m_defaultEstimate->setEnabled(on);
        change([&] { m_options.defaultEstimate = on ? std::optional(m_defaultEstimate->value()) : std::nullopt; });
    });
    m_form->addRow(m_assume, m_defaultEstimate);
    m_defaultEstimate->setValue(WorkWeek().hoursPerDay);
    m_useRecord = addCheck("importUseRecord", tr("Judge risk by the team’s &record"), {},
                           [this](bool on) { m_options.useRecord = on; });
}

void ImportPanel::addValues()
{
    addHeading(tr("Values"));
    m_valueSource = addList("importValueSource", tr("&Value from:"), [this](const QVariant& source) {
        m_options.valueSource = static_cast<ValueSource>(source.toInt());
    });
    // In the order of ValueSource, after Automatic.
    for (const QString& name :
         {tr("The value column"), tr("Priority"), tr("Priority × size"), tr("The backlog's order")})
        m_valueSource->addItem(name, m_valueSource->count() + 1);

    m_equalValues =
        new QLabel(tr("All values are equal, so the plan will favour small tasks. Choose another source, or value the "
                      "tasks afterwards with one key press each."));
    m_equalValues->setObjectName("importEqualValues");
    m_equalValues->setWordWrap(true);
    m_form->addRow(m_equalValues);

    m_priorities = new QWidget;
    auto* grid = new QGridLayout(m_priorities);
    grid->setContentsMargins({});
    const std::pair<Priority, QString> levels[] = {
        {Priority::Highest, tr("Highest")}, {Priority::High, tr("High")},     {Priority::Medium, tr("Medium")},
        {Priority::Low, tr("Low")},         {Priority::Lowest, tr("Lowest")}, {Priority::None, tr("None", "priority")}};
    int place = 0;
    for (const auto& [priority, name] : levels) {
        const int level = static_cast<int>(priority);
        m_priorityValues[level] = makeAmount("importPriorityValue", 0,
                                             [this, level](double value) { m_options.priorityValues[level] = value; });
        m_priorityValues[level]->setAccessibleName(tr("Value of the priority “%1”").arg(name));
        grid->addWidget(new QLabel(name), place % 3, place / 3 * 2);
        grid->addWidget(m_priorityValues[level], place % 3, place / 3 * 2 + 1);
        ++place;
    }
    m_form->addRow(m_priorities);
}

void ImportPanel::setUpdating()
{
    m_updating = true;
    present({}, nullptr);
}

void ImportPanel::present(const Imported& imported, const Merge* merge)
{
    const QScopedValueRollback presenting(m_presenting, true);
    presentScope(imported, merge);
    presentTeam(imported);
    presentEstimates(imported);
    presentValues(imported);
    updateGeometry();
}

void ImportPanel::presentScope(const Imported& imported, const Merge* merge)
{
    presentSprints(imported.findings);
    const bool inSprints = m_options.sprints > 0;
    m_form->setRowVisible(m_aim, !m_updating);
    m_form->setRowVisible(m_horizon, !m_updating);
    m_form->setRowVisible(m_start, !m_updating);
    m_form->setRowVisible(m_due, !m_updating && !inSprints);
    m_form->setRowVisible(m_sprintWeeks, !m_updating && inSprints);
    showAmount(m_sprintWeeks, m_options.sprintWeeks);
    const std::optional<Project>& project = imported.project;
    m_aim->setCurrentIndex(m_options.aim.value_or(project ? project->aim : Aim::Value) == Aim::Finish ? 1 : 0);
    if (project && project->calendar)
        showDate(m_start, project->calendar->start);
    if (m_options.due.isEmpty())
        showDate(m_due, project && project->calendar ? WorkingDays(*project->calendar).endDate(project->due)
                                                     : toDate(m_start->date().addDays(13)));
    m_linkSubtasks->setChecked(m_options.linkSubtasks);
    m_form->setRowVisible(m_linkSubtasks, imported.findings.hasSubtasks);
    const auto has = [merge](TaskChange::Kind kind) {
        return merge && std::ranges::count(merge->changes, kind, &TaskChange::kind) > 0;
    };
    m_form->setRowVisible(m_missingAreDone, m_updating);
    m_missingAreDone->setEnabled(has(TaskChange::Kind::Missing));
    m_form->setRowVisible(m_preferExport, has(TaskChange::Kind::Conflict));
}

void ImportPanel::presentSprints(const Findings& findings)
{
    m_sprint->clear();
    m_sprint->addItem(tr("The whole backlog"), QString());
    for (const FoundSprint& sprint : findings.sprints)
        if (sprint.open > 0 || sprint.name == m_options.sprint)
            m_sprint->addItem(tr("%1: %n open", nullptr, sprint.open).arg(sprint.name.simplified()), sprint.name);
    // A sprint that was remembered may be gone from the export.
    if (m_sprint->findData(m_options.sprint) < 0)
        m_sprint->addItem(m_options.sprint, m_options.sprint);
    m_sprint->setCurrentIndex(m_sprint->findData(m_options.sprint));
    m_form->setRowVisible(m_sprint, m_sprint->count() > 1);
}

void ImportPanel::presentTeam(const Imported& imported)
{
    m_form->setRowVisible(m_teamSize, !m_updating);
    m_form->setRowVisible(m_names, !m_updating);
    if (importing::splitNames(m_names->text()) != m_options.team)
        m_names->setText(m_options.team.join(m_options.team.join(u' ').contains(u',') ? "; " : ", "));
    if (imported.project) {
        showAmount(m_teamSize, static_cast<int>(imported.project->devices.size()));
        m_teamSize->setEnabled(m_options.team.isEmpty());
        m_keepAssignees->setEnabled(!imported.findings.people.empty() || imported.isProjectFile);
    }
    m_keepAssignees->setChecked(!m_options.freeAssignees);
    m_form->setRowVisible(m_skills, m_skills->present(imported.findings));
}

void ImportPanel::presentEstimates(const Imported& imported)
{
    const Findings& findings = imported.findings;
    showAmount(m_hoursPerPoint, m_options.hoursPerPoint);
    m_assume->setChecked(m_options.defaultEstimate.has_value());
    m_defaultEstimate->setEnabled(m_assume->isChecked());
    if (const auto hours = m_options.defaultEstimate ? m_options.defaultEstimate : findings.proposedEstimate)
        showAmount(m_defaultEstimate, *hours);
    if (imported.project || findings.columns.empty()) {
        const bool lacksEstimates = findings.withoutEstimate > 0 || imported.isProjectFile;
        const bool hasRecord = !findings.ratios.empty() && !m_updating;
        m_form->setRowVisible(m_hoursPerPoint, findings.usesPoints);
        m_form->setRowVisible(m_defaultEstimate, lacksEstimates);
        m_form->setRowVisible(m_useRecord, hasRecord);
        m_form->setRowVisible(m_estimatesHeading, findings.usesPoints || lacksEstimates || hasRecord);
    }
    if (std::vector<double> ratios = findings.ratios; !ratios.empty()) {
        std::ranges::sort(ratios);
        m_useRecord->setToolTip(tr("%n finished item(s) took %1 of their estimates, in the middle case. The chances of "
                                   "the plan are then drawn from what they took.",
                                   nullptr, static_cast<int>(ratios.size()))
                                    .arg(percentText(ratios[ratios.size() / 2])));
    }
}

void ImportPanel::presentValues(const Imported& imported)
{
    const ValueSource source =
        m_options.valueSource == ValueSource::Automatic ? imported.findings.valueSource : m_options.valueSource;
    m_valueSource->setCurrentIndex(std::max(0, static_cast<int>(source) - 1));
    m_valueSource->setEnabled(!imported.isProjectFile);
    m_priorities->setEnabled(source != ValueSource::Order && !imported.isProjectFile);
    for (int level = 0; level < priorityCount; ++level)
        showAmount(m_priorityValues[level], m_options.priorityValues[level]);
    m_form->setRowVisible(m_equalValues, imported.findings.equalValues && m_options.aim != Aim::Finish);
}

} // namespace timebox
