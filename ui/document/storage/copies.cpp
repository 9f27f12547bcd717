#include "ui/document/storage/copies.h"

#include "core/formats/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLockFile>
#include <QStandardPaths>
#include <QUuid>

namespace timebox {

namespace {

using namespace Qt::StringLiterals;

constexpr int savedCopiesKept = 20;

QDir dataFolder(const QString& name)
{
    QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + u'/' + name);
    folder.mkpath(u"."_s);
    return folder;
}

QFileInfoList newestFirst(const QDir& folder)
{
    return folder.entryInfoList({u"*.timebox"_s}, QDir::Files, QDir::Time);
}

QString keyOf(const QString& original)
{
    return QString::fromLatin1(
        QCryptographicHash::hash(canonicalPath(original).toUtf8(), QCryptographicHash::Sha1).toHex());
}

QString savedCopyFile(const QString& original)
{
    return dataFolder(u"saved"_s).filePath(keyOf(original) + u".timebox"_s);
}

QString labelFile(const QString& autosave)
{
    return autosave + u".json"_s;
}

} // namespace

QString newAutosaveFile()
{
    return dataFolder(u"autosave"_s).filePath(QUuid::createUuid().toString(QUuid::Id128) + u".timebox"_s);
}

bool writeAutosave(const SpareCopy& copy, const QByteArray& content)
{
    const QJsonObject label{{u"original"_s, copy.original},
                            {u"title"_s, copy.title},
                            {u"fingerprint"_s, QString::fromLatin1(copy.fingerprint.toHex())}};
    return !writeAtomically(labelFile(copy.file), QJsonDocument(label).toJson()) &&
           !writeAtomically(copy.file, content);
}

void removeAutosave(const QString& file)
{
    QFile::remove(file);
    QFile::remove(labelFile(file));
}

std::vector<SpareCopy> abandonedAutosaves()
{
    std::vector<SpareCopy> result;
    for (const QFileInfo& file : newestFirst(dataFolder(u"autosave"_s))) {
        QLockFile lock(file.filePath() + u".lock"_s);
        lock.setStaleLockTime(0);
        if (!lock.tryLock() && lock.error() == QLockFile::LockFailedError)
            continue;
        const QJsonObject label = QJsonDocument::fromJson(readFile(labelFile(file.filePath())).data).object();
        result.push_back({file.filePath(), label[u"original"].toString(), label[u"title"].toString(),
                          file.lastModified(), true, QByteArray::fromHex(label[u"fingerprint"].toString().toLatin1())});
    }
    return result;
}

void keepSavedCopy(const QString& original, const QByteArray& content)
{
    if (writeAtomically(savedCopyFile(original), content))
        return;
    for (const QFileInfo& old : newestFirst(dataFolder(u"saved"_s)).mid(savedCopiesKept))
        QFile::remove(old.filePath());
}

std::optional<SpareCopy> spareCopyOf(const QString& original)
{
    std::optional<SpareCopy> best;
    if (const QFileInfo saved(savedCopyFile(original)); saved.exists())
        best = SpareCopy{saved.filePath(), original, QFileInfo(original).fileName(), saved.lastModified()};
    for (const SpareCopy& copy : abandonedAutosaves())
        if (copy.original == canonicalPath(original) && (!best || copy.time >= best->time))
            best = copy;
    return best;
}

QString lockFileOf(const QString& original)
{
    return dataFolder(u"open"_s).filePath(keyOf(original) + u".lock"_s);
}

QString canonicalPath(const QString& path)
{
    const QFileInfo file(path);
    return file.exists() ? file.canonicalFilePath() : file.absoluteFilePath();
}

} // namespace timebox
