// The project file, NAME.timebox.
#pragma once

#include "core/formats/diagnostic.h"
#include "core/model/project.h"

#include <QByteArray>

namespace timebox {

/// The newest. A project is saved with the oldest version that has all the keys it uses.
inline constexpr int projectFileVersion = 3;

struct LoadedProject {
    /// None if a diagnostic is an error. It is not validated: one with a cycle loads, so that it can be mended.
    std::optional<Project> project;
    Diagnostics diagnostics;
    std::vector<int> taskLines;   ///< Where each task starts in the file.
    std::vector<int> deviceLines; ///< Where each device starts in the file.
};

/// Whether the content is meant as a project file, even a broken one, and not as a tracker's JSON.
bool looksLikeProject(const QByteArray& content);
/// The content is Unicode: importContent() also reads code pages. `fileName` is only for the diagnostics.
LoadedProject readProject(const QByteArray& content, const QString& fileName = {});
LoadedProject loadProject(const QString& path);

/// UTF-8 JSON, one task to a line.
QByteArray writeProject(const Project& project);
/// Atomic. Returns what went wrong, if anything did.
[[nodiscard]] std::optional<Diagnostic> saveProject(const Project& project, const QString& path);

} // namespace timebox
