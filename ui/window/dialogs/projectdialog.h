// The project's name, aim, sprints, due date and calendar, and how far off its estimates are; for a new one, its team.
#pragma once

#include "core/model/project.h"

#include <QDate>
#include <QDialog>

#include <array>

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace timebox {

class DateField;
class SpreadFields;
class SprintFields;

/// Two weeks from the Monday that is, or follows, this date, with no people and no tasks.
Project blankProject(QDate today);

class ProjectDialog : public QDialog {
    Q_OBJECT

public:
    enum class Purpose { Create, Edit };

    ProjectDialog(const Project& project, Purpose purpose, QWidget* parent = nullptr);

    /// Only while all entries can be read.
    void accept() override;
    /// What the user did not touch stays as it was, and dates stay dates.
    void applyTo(Project& project) const;

private:
    void makeFields(const Project& project);
    QLineEdit* makeDaysLine(const QString& example, const Project& project);
    QWidget* makeWeekdays();
    void showProject(const Project& project);
    /// Makes the last working day of so many weeks the due date.
    void setLength(int weeks);
    void refresh();
    /// May throw a Refusal.
    Calendar calendar() const;
    Ticks due(const Calendar& calendar) const;
    /// What the entries come to. May throw a Refusal.
    QString outcome() const;
    /// A sentence for each date that the entries do not let stay.
    QStringList movedDates() const;

    Purpose m_purpose;
    Project m_before; ///< Only what has dates.
    QDate m_startShown;
    QFormLayout* m_form = nullptr;
    QLineEdit* m_name = nullptr;
    QLineEdit* m_team = nullptr;
    QComboBox* m_aim = nullptr;
    QCheckBox* m_hasCalendar = nullptr;
    DateField* m_start = nullptr;
    SprintFields* m_sprints = nullptr;
    DateField* m_dueDate = nullptr;
    QDoubleSpinBox* m_dueNumber = nullptr;
    QDoubleSpinBox* m_dayLength = nullptr;
    QWidget* m_weekdayRow = nullptr;
    std::array<QCheckBox*, 7> m_weekdays{};
    QLineEdit* m_holidays = nullptr;
    QLineEdit* m_busy = nullptr;
    QLineEdit* m_extraDays = nullptr;
    SpreadFields* m_spread = nullptr;
    QLabel* m_outcome = nullptr;
    QDialogButtonBox* m_buttons = nullptr;
};

} // namespace timebox
