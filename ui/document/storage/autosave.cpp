#include "ui/document/storage/autosave.h"

#include "ui/document/storage/documentfile.h"

#include <QDir>
#include <QUndoStack>

namespace timebox {

Autosave::Autosave(Document& document, QObject* parent)
    : QObject(parent), m_document(document), m_copy{.file = newAutosaveFile()},
      m_lock(m_copy.file + QStringLiteral(".lock"))
{
    m_timer.setSingleShot(true);
    m_timer.setInterval(std::chrono::seconds(2));
    connect(&m_timer, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::changed, this, [this] {
        if (!m_timer.isActive())
            m_timer.start();
    });
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, &Autosave::follow);
}

Autosave::~Autosave()
{
    discard();
}

void Autosave::setOrigin(const QString& original, const QByteArray& fingerprint, const QString& title)
{
    m_copy.original = original;
    m_copy.fingerprint = fingerprint;
    m_copy.title = title;
}

void Autosave::takeOver(const QString& abandonedFile)
{
    m_takenOver = abandonedFile;
    write();
}

void Autosave::follow()
{
    if (m_document.undoStack().isClean())
        discard();
    else
        m_timer.start();
}

void Autosave::write()
{
    if (m_document.undoStack().isClean())
        return;
    if (m_job.isRunning()) {
        m_timer.start();
        return;
    }
    if (!m_lock.isLocked())
        m_lock.tryLock();
    m_exists = true;
    const auto work = [copy = m_copy, project = m_document.snapshot(), current = m_document.planIsCurrent()](
                          const Job::Context&) { return writeAutosave(copy, contentToStore(*project, current)); };
    m_job.start(work, [this](bool succeeded) {
        if (!succeeded && !m_failing)
            m_document.notify(tr("Autosave cannot write to %1. Save your work yourself.")
                                  .arg(QDir::toNativeSeparators(QFileInfo(m_copy.file).path())));
        m_failing = !succeeded;
        if (!succeeded)
            return;
        if (!m_takenOver.isEmpty())
            removeAutosave(std::exchange(m_takenOver, {}));
        emit written();
    });
}

void Autosave::discard()
{
    m_timer.stop();
    if (!std::exchange(m_exists, false))
        return;
    m_job.cancelAndWait();
    removeAutosave(m_copy.file);
}

} // namespace timebox
