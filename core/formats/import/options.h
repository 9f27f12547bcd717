// What the user can tell an import: how to read the file, and what to fill in where a backlog is silent.
#pragma once

#include "core/formats/import/columns.h"
#include "core/formats/import/typed.h"
#include "core/model/project.h"

#include <QStringList>

#include <array>

namespace timebox {

enum class ValueSource {
    Automatic, ///< The value column if there is one, otherwise the priority.
    Column,
    Priority,
    PriorityTimesSize,
    Order
};

enum class Priority { Lowest, Low, Medium, High, Highest, None };
inline constexpr int priorityCount = 6;

struct ColumnChoice {
    Role role = Role::Ignored;
    QString header;
    /// Keeps the columns that were recognised for the same role. Otherwise the chosen ones replace them.
    bool additional = false;

    bool operator==(const ColumnChoice&) const = default;
};

/// What becomes of one of the people whom a backlog names.
struct PersonChoice {
    QString key; ///< FoundPerson::key.
    bool inTeam = true;
    /// The id of the member of the team that they are: another person's, a name in `team`, or that of a device of the
    /// project to be updated. Empty for one of their own.
    QString device;
    QString name;            ///< Instead of the file's.
    bool isRecorded = false; ///< By an earlier import, so that `device` is not for a new person of the same name.

    bool operator==(const PersonChoice&) const = default;
};

struct ImportOptions {
    // These also change a project file.
    QString due;               ///< As typed: hours, 10d, 2w or a date. Empty is two weeks.
    std::optional<Date> start; ///< None is today.
    int teamSize = 0;          ///< People are added up to this number; beyond it, those with the least work go.
    QStringList team;          ///< Names, instead of the file's people. "Maria" is the file's only Maria.
    std::optional<double> defaultEstimate;
    bool freeAssignees = false;
    int sprints = 0; ///< The plan is a row of so many sprints, and is due when the last ends, unless `due` is given.
    int sprintWeeks = 2;
    std::optional<Aim> aim;

    std::optional<double> hoursPerDay; ///< Instead of the file's, or of 8.
    double hoursPerPoint = 4;
    ValueSource valueSource = ValueSource::Automatic;
    std::array<double, priorityCount> priorityValues{1, 2, 3, 5, 8, 3};
    std::vector<ColumnChoice> columns;
    std::optional<QStringList> doneStatuses; ///< Instead of the statuses that are known to mean done.
    std::vector<PersonChoice> people;        ///< For those not listed, having open work decides.
    QString sprint;                          ///< Only this sprint's items are read. Empty is all.
    bool linkSubtasks = false;               ///< Each of a story's sub-tasks waits for the one listed before it.
    /// The labels that are skills. For a whole column, such as Component, choose Role::Skill in `columns`. Either way
    /// people get the skills of the items that they have had.
    QStringList skillLabels;
    bool useRecord = false; ///< Findings::ratios become the project's.
    /// Takes Findings::proposedTeam, and Findings::proposedEstimate for the tasks without one that are begun or
    /// promised, or for all where most open tasks have none. The options above win.
    bool assumesMissing = false;
    std::optional<double> proposedEstimate; ///< Instead of the one that this file suggests, so that an update keeps it.
    bool hasTeam = false;                   ///< The project that is being updated has one, so the file needs none.

    QString encoding; ///< A name that iconv knows. Empty is whatever the file turns out to have.
    QString sheet;    ///< Of a workbook. Empty is the one that looks most like a backlog.
    DateOrder dateOrder = DateOrder::Unknown;
    DecimalMark decimalMark = DecimalMark::Unknown;
    bool skipBadCells = false; ///< A cell that cannot be read is a warning and counts as empty.

    /// Whether a cure names an option of the command line, or what to do in the window.
    bool commandLine = false;

    bool operator==(const ImportOptions&) const = default;
};

/// What the command line and a project's record call the members of an enumeration, from its second on.
inline QStringList choiceNames(ValueSource /*kind*/)
{
    return {"column", "priority", "priority-size", "order"};
}

inline QStringList choiceNames(DateOrder /*kind*/)
{
    return {"dmy", "mdy"};
}

inline QStringList choiceNames(DecimalMark /*kind*/)
{
    return {"point", "comma"};
}

} // namespace timebox
