// The project that a command works on: read from a project file or a backlog, and validated.
#pragma once

#include "app/command.h"
#include "core/formats/import/import.h"

namespace timebox {

OptionGroup backlogOptions();

/// Throws if one of the backlogOptions() is wrong.
ImportOptions importOptions(const Call& call);
/// Throws if the file gives no project. Prints nothing.
Imported readInput(const Call& call, const QString& path);
/// The account of a backlog, and then the warnings.
void printAccount(const Imported& input);
/// What validation finds, each with its line or row in the file.
Diagnostics faultsOf(const Imported& input, const QString& path);

/// Prints the account, and throws on an error. With --aim, the project has that aim, and no plan that was made for
/// another, unless it is to be a warm start.
Project validProject(const Call& call, const QString& path);

} // namespace timebox
