// What an import said of each task. The next update compares with it, to tell a change there from a change here.
#pragma once

#include "core/formats/import/import.h"
#include "core/model/calendar.h"

namespace timebox {

/// In the backlog's own terms, so that it stays true when tasks and people get other ids, or the plan another start.
struct Said {
    /// Without an id. It names other tasks by their handleOf(), and people by FoundPerson::key.
    Task task;
    std::string part;               ///< Of a made part: what tells it from the other parts of its item.
    std::vector<std::string> parts; ///< The `part` of each that was made of this item.
    std::string assignee;           ///< The backlog's, also where the task was not pinned to them.
};

/// Gives each task a key, and writes down what is said of it. Where rows have no ids, their names are the keys.
void rememberTasks(Project& project, const Imported& imported);
/// That, and the record of the import's choices, for a backlog that gave a project.
void rememberImport(Imported& imported, const ImportOptions& options);

/// How a Said names this task.
inline std::string handleOf(const TrackerItem& item, const Said& said)
{
    return item.key + said.part;
}

class SaidReader {
public:
    struct Dates {
        WorkingDays days;
        Ticks dayBegin = 0;
    };

    /// Dates become times of this project. Those before its start lapse, as they do for the next sprint.
    explicit SaidReader(const ProjectSettings& project);

    /// None for a task of which nothing is remembered.
    std::optional<Said> read(const Task& task) const;

private:
    std::optional<Dates> m_dates;
};

} // namespace timebox
