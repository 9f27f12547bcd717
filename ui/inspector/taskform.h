// Quick edits of one task, with the editors and the refusals of the table of tasks.
#pragma once

#include "ui/tables/models/taskmodel.h"

#include <QWidget>

class QCheckBox;
class QFormLayout;

namespace timebox {

class Notice;

class TaskForm : public QWidget {
    Q_OBJECT

public:
    /// The owner keeps the model up to date.
    explicit TaskForm(TaskModel& model, QWidget* parent = nullptr);

    /// Leaves alone what is being typed, as long as it is the same task.
    void showTask(int row);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void buildEditors();
    void commit(int column);
    bool write(int column, const QString& input);

    TaskModel& m_model;
    QFormLayout* m_form;
    Notice* m_notice;
    std::map<int, QWidget*> m_editors;
    std::map<int, QCheckBox*> m_flags;
    Project m_builtFor; ///< Only its calendar, aim and devices, on which the editors depend.
    std::string m_task;
};

} // namespace timebox
