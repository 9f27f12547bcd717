// Says, beside the plan of a time box, when all the work could be done. It finds that out in the background.
#pragma once

#include "ui/document/job.h"

#include <QLabel>
#include <QTimer>

#include <optional>

namespace timebox {

class Document;

class WholeBacklog : public QLabel {
    Q_OBJECT

public:
    explicit WholeBacklog(Document& document, QWidget* parent = nullptr);

    /// For after each change of the project or its plan. The search waits until the changes pause.
    void follow();

private:
    void search();

    Document& m_document;
    std::optional<quint64> m_input; ///< The input revision that the text, or the search under way, is for.
    QTimer m_pause;
    Job m_job;
};

} // namespace timebox
