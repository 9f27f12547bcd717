// Keeps a document's unsaved changes in a spare copy, which outlives the program only if it crashes.
#pragma once

#include "ui/document/document.h"
#include "ui/document/job.h"
#include "ui/document/storage/copies.h"

#include <QLockFile>
#include <QTimer>

namespace timebox {

class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(Document& document, QObject* parent = nullptr);
    ~Autosave() override;

    /// What recovery says of the copy: where the project belongs, which version it had there, and what to call it.
    void setOrigin(const QString& original, const QByteArray& fingerprint, const QString& title);
    /// Removes an abandoned copy as soon as its content, which the document now holds, is safe in ours.
    void takeOver(const QString& abandonedFile);
    void setDelay(std::chrono::milliseconds delay) { m_timer.setInterval(delay); }

signals:
    void written();

private:
    void follow();
    void write();
    void discard();

    Document& m_document;
    SpareCopy m_copy;
    QString m_takenOver;
    QLockFile m_lock;
    bool m_exists = false;
    bool m_failing = false;
    QTimer m_timer;
    Job m_job;
};

} // namespace timebox
