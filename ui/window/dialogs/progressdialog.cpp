#include "ui/window/dialogs/progressdialog.h"

#include "core/formats/text.h"
#include "core/model/calendar.h"
#include "core/model/nextsprint.h"
#include "ui/widgets/plainlist.h"
#include "ui/widgets/timefields.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QScreen>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>
#include <QTableView>

namespace timebox {

namespace {

class ProgressDelegate : public QStyledItemDelegate {
public:
    ProgressDelegate(const Project& project, QObject* parent) : QStyledItemDelegate(parent), m_project(project) {}

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                          const QModelIndex& index) const override
    {
        if (index.column() == ProgressModel::DeviceColumn) {
            auto* people = new QComboBox(parent);
            for (const Device& device : m_project.devices)
                people->addItem(toQString(device.label()).simplified());
            return people;
        }
        auto* editor = new HoursField(parent);
        editor->setRange(0, toHours(limits::due));
        if (index.column() == ProgressModel::ShareColumn) {
            editor->setDecimals(0);
            editor->setMaximum(100);
            editor->setSingleStep(10);
            editor->setSuffix(u' ' + editor->locale().percent());
        }
        return editor;
    }

    void setEditorData(QWidget* editor, const QModelIndex& index) const override
    {
        editor->setProperty(propertyFor(index), index.data(Qt::EditRole));
    }

    /// Passing through a cell must not round its figure, nor count as entering it.
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override
    {
        if (auto* field = qobject_cast<QAbstractSpinBox*>(editor))
            field->interpretText();
        const QVariant value = editor->property(propertyFor(index));
        if (toHundredths(value.toDouble()) != toHundredths(index.data(Qt::EditRole).toDouble()))
            model->setData(index, value);
    }

private:
    static const char* propertyFor(const QModelIndex& index)
    {
        return index.column() == ProgressModel::DeviceColumn ? "currentIndex" : "value";
    }

    const Project& m_project;
};

} // namespace

ProgressDialog::ProgressDialog(const std::shared_ptr<const Project>& project, QDate realDate, QWidget* parent)
    : QDialog(parent), m_model(new ProgressModel(project, this))
{
    setWindowTitle(tr("Record progress"));
    QWidget* field = project->calendar ? makeDateField(*project, realDate) : makeNumberField(*project);
    field->setObjectName("today");
    auto* label = new QLabel(project->calendar ? tr("&Today is") : tr("The &time is"));
    label->setBuddy(field);
    auto* find = new QLineEdit;
    find->setObjectName("findProgress");
    find->setPlaceholderText(tr("Find a task or a person"));
    find->setAccessibleName(find->placeholderText());
    find->setClearButtonEnabled(true);
    auto* form = new QHBoxLayout;
    form->addWidget(label);
    form->addWidget(field);
    form->addStretch(1);
    form->addWidget(find, 1);

    auto* hint = new QLabel(tr("This is how far the plan expects the work to be by then. Correct what went otherwise. "
                               "Begun work stays where it is, and the rest is planned from then on."));
    if (!runsUntilDone(*project))
        hint->setText(hint->text() + u' ' + tr("To end the sprint, choose the day after its last."));
    hint->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(16, 16, 16, 12);
    layout->setSpacing(10);
    layout->addLayout(form);
    layout->addWidget(hint);
    layout->addWidget(makeTable(*find), 1);
    layout->addWidget(buttons);
    resize((QSize(56, 36) * fontMetrics().height()).boundedTo(screen()->availableSize() * 0.9));
}

QWidget* ProgressDialog::makeDateField(const Project& project, QDate realDate)
{
    const WorkingDays days(*project.calendar);
    const Ticks real = days.startOf(toDate(realDate));
    // A sprint that ended a while ago is more likely an example than overdue for its review.
    const bool isRecent = real > 0 && real >= project.today &&
                          real <= 2 * std::max(project.due, project.plan ? project.plan->finish() : 0);
    const Date afterLast = days.startDate(lastToday(project) + days.dayLength() - 1);
    const Date offered = std::min(afterLast, days.startDate(isRecent ? real : project.today + days.dayLength()));
    const auto take = [this, days, last = lastToday(project)](QDate date) {
        setToday(std::min(last, days.startOf(toDate(date))));
    };
    auto* field = new DateField;
    field->setDateRange(toQDate(days.dateOfDay(0)), toQDate(afterLast));
    field->setDate(toQDate(offered));
    take(field->date());
    connect(field, &DateField::dateChanged, this, take);
    return field;
}

QWidget* ProgressDialog::makeNumberField(const Project& project)
{
    auto* field = new HoursField;
    field->setMaximum(toHours(lastToday(project)));
    field->setValue(toHours(project.today));
    setToday(project.today);
    connect(field, &HoursField::valueChanged, this, [this](double hours) { setToday(toTicks(hours)); });
    return field;
}

QWidget* ProgressDialog::makeTable(const QLineEdit& find)
{
    auto* found = new QSortFilterProxyModel(this);
    found->setSourceModel(m_model);
    found->setDynamicSortFilter(false);
    found->setFilterKeyColumn(-1);
    found->setFilterCaseSensitivity(Qt::CaseInsensitive);
    connect(&find, &QLineEdit::textChanged, found, &QSortFilterProxyModel::setFilterFixedString);

    auto* table = new QTableView;
    table->setObjectName("progressTable");
    table->setAccessibleName(tr("Progress of the tasks"));
    table->setModel(found);
    table->setItemDelegate(new ProgressDelegate(m_model->project(), table));
    makePlainList(*table);
    table->setFrameShape(QFrame::StyledPanel);
    table->setEditTriggers(QAbstractItemView::AllEditTriggers);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setSelectionBehavior(QAbstractItemView::SelectItems);
    table->setAlternatingRowColors(true);
    table->horizontalHeader()->setDefaultSectionSize(fontMetrics().height() * 11 / 2);
    table->setColumnWidth(ProgressModel::DeviceColumn, fontMetrics().height() * 8);
    table->horizontalHeader()->setSectionResizeMode(ProgressModel::TaskColumn, QHeaderView::Stretch);
    return table;
}

void ProgressDialog::setToday(Ticks today)
{
    m_today = today;
    m_model->setTime(today);
}

} // namespace timebox
