// The things that can be said of a task, each of which an update merges by itself.
#pragma once

#include "core/formats/import/columns.h"
#include "core/model/project.h"

#include <QCoreApplication>

#include <span>

namespace timebox::updating {

struct UpdateText {
    Q_DECLARE_TR_FUNCTIONS(UpdateText)
};

template <auto... Members>
bool sameIn(const Task& one, const Task& other)
{
    return ((one.*Members == other.*Members) && ...);
}

/// Being done and the links are not among them: those depend on other tasks.
struct Aspect {
    enum class Scope {
        Identity, ///< Merged also for a task that is done.
        Open,
        Work ///< Only a task without parts has it.
    };

    const char* untranslatedLabel;
    Scope scope;
    /// An export with none of these columns is silent on it.
    std::vector<Role> roles;
    bool (*same)(const Task&, const Task&);
    void (*copy)(Task& to, const Task& from);
    QString (*text)(const Task&, const Project&);
    /// Whether the import made the figure up, or found none. Null for what is no figure.
    bool (*isGuess)(const Task&) = nullptr;

    /// Whether it is the aspect of these fields.
    template <auto... Members>
    bool concerns() const
    {
        return same == &sameIn<Members...>;
    }
    QString label() const { return QCoreApplication::translate("UpdateText", untranslatedLabel); }
};

std::span<const Aspect> aspects();

/// Whether the user has changed the task's estimate, person or progress.
bool isWorkEdited(const Task& ours, const Task& base);
/// "8 h", or "3 h left of 8 h".
QString workText(const Task& task, const Project& project);

} // namespace timebox::updating
