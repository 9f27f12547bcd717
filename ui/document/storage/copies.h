// The spare copies of projects, kept in the user's data folder: autosaves, and each file as it was last saved.
#pragma once

#include <QDateTime>
#include <QString>

#include <optional>
#include <vector>

namespace timebox {

struct SpareCopy {
    QString file;     ///< A project file.
    QString original; ///< Where its project belongs; empty if it was never saved.
    QString title;
    QDateTime time;
    bool isAutosave = false;
    QByteArray fingerprint; ///< Of an autosave: that of the original's version which its changes were made to.
};

/// A new name for an autosave. Its writer holds the lock NAME.lock for as long as it lives.
QString newAutosaveFile();
/// Returns whether it was written.
bool writeAutosave(const SpareCopy& copy, const QByteArray& content);
void removeAutosave(const QString& file);
/// Those whose writer died, newest first.
std::vector<SpareCopy> abandonedAutosaves();

/// Keeps the content of a file that was just saved, for the twenty files saved last.
void keepSavedCopy(const QString& original, const QByteArray& content);
/// The newest copy of either kind that could stand in for a damaged file.
std::optional<SpareCopy> spareCopyOf(const QString& original);

/// The lock that the window which has this file open holds. It is not beside the file, whose folder may be read-only.
QString lockFileOf(const QString& original);
/// One spelling for all that name the same file.
QString canonicalPath(const QString& path);

} // namespace timebox
