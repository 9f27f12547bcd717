// The import dialog's form for what a backlog does not say: what to plan, the team, estimates and values.
#pragma once

#include "core/formats/import/update/merge.h"

#include <QScrollArea>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace timebox {

class DateField;
class SkillChooser;

/// It shows only the choices that the backlog gives occasion for.
class ImportPanel : public QScrollArea {
    Q_OBJECT

public:
    /// It edits these options in place.
    ImportPanel(ImportOptions& options, MergeOptions& mergeOptions, QWidget* parent = nullptr);

    /// Asks how to merge, in place of the team and the dates, which the project has.
    void setUpdating();
    /// Shows the options, and what the import chose where they are silent. `merge` may be null.
    void present(const Imported& imported, const Merge* merge);

    QSize sizeHint() const override;

signals:
    void edited();

private:
    QLabel* addHeading(const QString& text);
    QCheckBox* addCheck(const char* name, const QString& text, const QString& hint,
                        const std::function<void(bool)>& apply);
    QComboBox* addList(const char* name, const QString& label, const std::function<void(const QVariant&)>& apply);
    QDoubleSpinBox* makeAmount(const char* name, double least, const std::function<void(double)>& apply);
    void addScope();
    void addTeam();
    void addEstimates();
    void addValues();
    void presentScope(const Imported& imported, const Merge* merge);
    void presentSprints(const Findings& findings);
    void presentTeam(const Imported& imported);
    void presentEstimates(const Imported& imported);
    void presentValues(const Imported& imported);
    /// Passes on what the user did, and not what present() sets.
    void change(const std::function<void()>& apply);

    ImportOptions& m_options;
    MergeOptions& m_mergeOptions;
    QFormLayout* m_form;
    bool m_presenting = false;
    bool m_updating = false;

    QComboBox* m_sprint = nullptr;
    QComboBox* m_aim = nullptr;
    QComboBox* m_horizon = nullptr;
    DateField* m_start = nullptr;
    DateField* m_due = nullptr;
    QSpinBox* m_sprintWeeks = nullptr;
    QCheckBox* m_linkSubtasks = nullptr;
    QCheckBox* m_missingAreDone = nullptr;
    QCheckBox* m_preferExport = nullptr;
    QSpinBox* m_teamSize = nullptr;
    QLineEdit* m_names = nullptr;
    SkillChooser* m_skills = nullptr;
    QCheckBox* m_keepAssignees = nullptr;
    QDoubleSpinBox* m_hoursPerPoint = nullptr;
    QCheckBox* m_assume = nullptr;
    QDoubleSpinBox* m_defaultEstimate = nullptr;
    QCheckBox* m_useRecord = nullptr;
    QLabel* m_estimatesHeading = nullptr;
    QComboBox* m_valueSource = nullptr;
    QWidget* m_priorities = nullptr;
    std::array<QDoubleSpinBox*, priorityCount> m_priorityValues{};
    QLabel* m_equalValues = nullptr;
};

} // namespace timebox
