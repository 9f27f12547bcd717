// What a column of a backlog can stand for.
#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace timebox {

enum class Role {
    Ignored,
    Id,
    Name,
    Value,
    Priority,
    Rank, ///< The backlog's order.
    Estimate,
    Remaining,
    Spent,
    Progress,
    Points,
    Unit,  ///< Of the bare numbers in the row's columns of time.
    Start, ///< With End, it stands in for an estimate.
    End,
    Duration, ///< Hours on the device that the header names.
    Skill,
    After,
    Blocks,
    Parent,
    Level, ///< The depth in an outline.
    Feature,
    Assignee,
    Status,
    Done, ///< A tick, or the date on which it was finished.
    Labels,
    Milestone,
    Required,
    Excluded,
    NotBefore,
    FinishBy,
    LateCost,
    PinnedAt,
    StartedBy,
    Type, ///< Story, bug, epic.
    Sprint,
    Account, ///< How the tracker knows the assignee.
    Address, ///< The item's web page.
    Spread,
    UnderWay,
    Item,   ///< The tracker's key, in a backlog that Timebox wrote.
    Worked, ///< When and by whom, in a backlog that Timebox wrote.
    Alias,  ///< A second id, by which links and parents may name the row.
    Assumed ///< Which of the row's figures are made up.
};

inline constexpr int roleCount = static_cast<int>(Role::Assumed) + 1;

/// In the order of the enumeration.
std::vector<Role> allRoles();
/// The name on the command line and in settings: "finish_by".
QString roleKey(Role role);
std::optional<Role> roleFromKey(const QString& key);
/// Translated: "Finish by".
QString roleLabel(Role role);

/// Whether its columns add up, where for other roles one column is enough.
bool takesSeveralColumns(Role role);

struct FoundColumn {
    QString header;
    Role role = Role::Ignored;
    QString example; ///< Its first filled cell.

    bool operator==(const FoundColumn&) const = default;
};

} // namespace timebox
