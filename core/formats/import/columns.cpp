#include "core/formats/import/columns.h"

#include <QCoreApplication>

namespace timebox {

namespace {

struct RoleName {
    const char* key;
    const char* label;
};

constexpr RoleName roleNames[] = {{"ignore", QT_TRANSLATE_NOOP("Role", "Not read")},
                                  {"id", QT_TRANSLATE_NOOP("Role", "Id")},
                                  {"name", QT_TRANSLATE_NOOP("Role", "Name")},
                                  {"value", QT_TRANSLATE_NOOP("Role", "Value")},
                                  {"priority", QT_TRANSLATE_NOOP("Role", "Priority")},
                                  {"rank", QT_TRANSLATE_NOOP("Role", "Backlog order")},
                                  {"estimate", QT_TRANSLATE_NOOP("Role", "Estimate")},
                                  {"remaining", QT_TRANSLATE_NOOP("Role", "Time left")},
                                  {"spent", QT_TRANSLATE_NOOP("Role", "Time spent")},
                                  {"progress", QT_TRANSLATE_NOOP("Role", "Progress")},
                                  {"points", QT_TRANSLATE_NOOP("Role", "Points")},
                                  {"unit", QT_TRANSLATE_NOOP("Role", "Unit of time")},
                                  {"start", QT_TRANSLATE_NOOP("Role", "First day of work")},
                                  {"end", QT_TRANSLATE_NOOP("Role", "Last day of work")},
                                  {"duration", QT_TRANSLATE_NOOP("Role", "Hours on this device")},
                                  {"skill", QT_TRANSLATE_NOOP("Role", "Skill")},
                                  {"after", QT_TRANSLATE_NOOP("Role", "Waits for")},
                                  {"blocks", QT_TRANSLATE_NOOP("Role", "Blocks")},
                                  {"parent", QT_TRANSLATE_NOOP("Role", "Parent")},
                                  {"level", QT_TRANSLATE_NOOP("Role", "Outline level")},
                                  {"feature", QT_TRANSLATE_NOOP("Role", "Feature")},
                                  {"assignee", QT_TRANSLATE_NOOP("Role", "Assignee")},
                                  {"status", QT_TRANSLATE_NOOP("Role", "Status")},
                                  {"done", QT_TRANSLATE_NOOP("Role", "Done if filled")},
                                  {"labels", QT_TRANSLATE_NOOP("Role", "Priority labels")},
                                  {"milestone", QT_TRANSLATE_NOOP("Role", "Is a milestone")},
                                  {"required", QT_TRANSLATE_NOOP("Role", "Required")},
                                  {"excluded", QT_TRANSLATE_NOOP("Role", "Excluded")},
                                  {"not_before", QT_TRANSLATE_NOOP("Role", "Not before")},
                                  {"finish_by", QT_TRANSLATE_NOOP("Role", "Finish by")},
                                  {"late_cost", QT_TRANSLATE_NOOP("Role", "Late cost")},
                                  {"pinned_at", QT_TRANSLATE_NOOP("Role", "Pinned start")},
                                  {"started_by", QT_TRANSLATE_NOOP("Role", "Started by")},
                                  {"type", QT_TRANSLATE_NOOP("Role", "Type of item")},
                                  {"sprint", QT_TRANSLATE_NOOP("Role", "Sprint")},
                                  {"account", QT_TRANSLATE_NOOP("Role", "Assignee's account")},
                                  {"address", QT_TRANSLATE_NOOP("Role", "Web address")},
                                  {"spread", QT_TRANSLATE_NOOP("Role", "Spread of the estimate")},
                                  {"under_way", QT_TRANSLATE_NOOP("Role", "Under way")},
                                  {"item", QT_TRANSLATE_NOOP("Role", "Key in the tracker")},
                                  {"worked", QT_TRANSLATE_NOOP("Role", "Work recorded")},
                                  {"alias", QT_TRANSLATE_NOOP("Role", "Second id")},
                                  {"assumed", QT_TRANSLATE_NOOP("Role", "Assumed figures")}};
static_assert(std::ssize(roleNames) == roleCount);

} // namespace

std::vector<Role> allRoles()
{
    std::vector<Role> roles(roleCount);
    for (int role = 0; role < roleCount; ++role)
        roles[role] = static_cast<Role>(role);
    return roles;
}

QString roleKey(Role role)
{
    return QString::fromLatin1(roleNames[static_cast<int>(role)].key);
}

std::optional<Role> roleFromKey(const QString& key)
{
    const QString wanted = key.trimmed().toLower().replace(u'-', u'_');
    for (const Role role : allRoles())
        if (roleKey(role) == wanted)
            return role;
    return std::nullopt;
}

bool takesSeveralColumns(Role role)
{
    return role == Role::After || role == Role::Blocks || role == Role::Labels || role == Role::Done ||
           role == Role::Duration;
}

QString roleLabel(Role role)
{
    return QCoreApplication::translate("Role", roleNames[static_cast<int>(role)].label);
}

} // namespace timebox
