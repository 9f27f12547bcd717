#include "ui/inspector/taskform.h"

#include "ui/tables/cells/celleditor.h"
#include "ui/tables/cells/plaincells.h"
#include "ui/theme/plaintext.h"
#include "ui/widgets/notice.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QKeyEvent>
#include <QLineEdit>

namespace timebox {

TaskForm::TaskForm(TaskModel& model, QWidget* parent)
    : QWidget(parent), m_model(model), m_form(new QFormLayout), m_notice(new Notice)
{
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    m_form->setVerticalSpacing(4);
    m_form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    layout->addLayout(m_form);
    layout->addWidget(m_notice);
}

void TaskForm::buildEditors()
{
    m_builtFor = {{.calendar = m_model.project().calendar, .aim = m_model.project().aim}, m_model.project().devices};
    m_editors.clear();
    m_flags.clear();
    while (m_form->rowCount() > 0)
        m_form->removeRow(0);

    const std::pair<int, const char*> fields[] = {
        {TaskModel::NameColumn, "name"},         {TaskModel::ValueColumn, "value"},
        {TaskModel::EstimateColumn, "estimate"}, {TaskModel::SkillColumn, "skill"},
        {TaskModel::AfterColumn, "after"},       {TaskModel::PinnedToColumn, "pinnedTo"},
        {TaskModel::PinnedAtColumn, "pinnedAt"}, {TaskModel::FinishByColumn, "finishBy"},
        {TaskModel::LateCostColumn, "lateCost"}, {TaskModel::ProgressColumn, "progress"}};
    for (const auto& [position, name] : fields) {
        const SheetColumn& column = m_model.column(position);
        const auto finish = [this, column = position] { commit(column); };
        QWidget* editor = m_editors[position] =
            makeCellEditor(column, m_model.project(), this, [finish](bool) { finish(); });
        editor->setObjectName(QString::fromLatin1(name) + QStringLiteral("Field"));
        editor->setToolTip(theme::plainToolTip(column.help));
        editor->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        editor->setFocusPolicy(Qt::StrongFocus);
        editor->installEventFilter(this);
        if (auto* box = qobject_cast<QComboBox*>(editor))
            connect(box, &QComboBox::activated, this, finish);
        else
            connect(static_cast<QLineEdit*>(editor), &QLineEdit::editingFinished, this, finish);
        m_form->addRow(column.title, editor);
    }
    for (const int column : {TaskModel::PinnedAtColumn, TaskModel::FinishByColumn})
        static_cast<QLineEdit*>(m_editors[column])->setPlaceholderText(tr("Any time"));
    static_cast<QLineEdit*>(m_editors[TaskModel::LateCostColumn])->setPlaceholderText(tr("Never late"));

    auto* row = new QHBoxLayout;
    const std::pair<int, const char*> flags[] = {{TaskModel::RequiredColumn, "requiredField"},
                                                 {TaskModel::ExcludedColumn, "excludedField"},
                                                 {TaskModel::DoneColumn, "doneField"}};
    for (const auto& [position, name] : flags) {
        QCheckBox* box = m_flags[position] = new QCheckBox(m_model.column(position).title);
        box->setObjectName(QString::fromLatin1(name));
        box->setToolTip(m_model.column(position).help);
        connect(box, &QCheckBox::clicked, this,
                [this, column = position](bool checked) { write(column, cells::flag(checked).input); });
        row->addWidget(box);
    }
    m_form->addRow(row);
}

void TaskForm::showTask(int row)
{
    const Project& project = m_model.project();
    if (m_editors.empty() || project.calendar != m_builtFor.calendar || project.devices != m_builtFor.devices ||
        project.aim != m_builtFor.aim)
        buildEditors();
    const bool isSameTask = std::exchange(m_task, m_model.idAt(row)) == m_model.idAt(row);
    if (!isSameTask)
        m_notice->say({});
    for (const auto& [column, editor] : m_editors) {
        const SheetCell cell = m_model.cell(row, column);
        QFont font;
        font.setItalic(cell.look == SheetCell::Look::Assumed);
        editor->setFont(font);
        if (column == TaskModel::EstimateColumn || column == TaskModel::ProgressColumn) {
            // A parent shows the sum of its parts, which is not typed.
            const bool isSum = m_model.tree().isParent(row) && cell.input.isEmpty();
            const bool isUnbegun = column == TaskModel::ProgressColumn && cell.text.isEmpty();
            static_cast<QLineEdit*>(editor)->setPlaceholderText(isUnbegun ? tr("Not begun") : isSum ? cell.text : "");
            editor->setEnabled(!isSum);
        }
        if (isSameTask && (isEditorTouched(*editor) || editorInput(*editor) == cell.input))
            continue;
        setEditorInput(*editor, cell.input);
        if (auto* line = qobject_cast<QLineEdit*>(editor))
            line->setCursorPosition(0);
    }
    const Task& task = m_model.task(row);
    m_form->setRowVisible(m_editors[TaskModel::LateCostColumn],
                          task.lateCost || (task.finishBy && project.aim != Aim::Finish));
    for (const auto& [column, box] : m_flags)
        box->setChecked(m_model.cell(row, column).checked == true);
}

void TaskForm::commit(int column)
{
    const auto found = m_editors.find(column);
    if (found == m_editors.end() || !isEditorTouched(*found->second))
        return;
    QWidget& editor = *found->second;
    if (write(column, editorInput(editor)) || !editor.hasFocus())
        setEditorInput(editor, m_model.cell(m_model.rowOf(m_task), column).input);
}

bool TaskForm::write(int column, const QString& input)
{
    m_model.refresh();
    const int row = m_model.rowOf(m_task);
    const QString refusal = row < 0 ? QString() : m_model.write({{row, column, input}});
    m_notice->say(refusal);
    if (const auto box = m_flags.find(column); box != m_flags.end() && !refusal.isEmpty())
        box->second->setChecked(m_model.cell(row, column).checked == true);
    return refusal.isEmpty();
}

bool TaskForm::eventFilter(QObject* watched, QEvent* event)
{
    auto* editor = static_cast<QWidget*>(watched);
    // Scrolling past a list must not pin the task to someone.
    if (event->type() == QEvent::Wheel && !editor->hasFocus()) {
        event->ignore();
        return true;
    }
    if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        for (const auto& [column, candidate] : m_editors)
            if (candidate == editor)
                setEditorInput(*editor, m_model.cell(m_model.rowOf(m_task), column).input);
        m_notice->say({});
    }
    return QWidget::eventFilter(watched, event);
}

} // namespace timebox
