// Why a task is left out and, worked out in the background, the price of forcing it in.
#pragma once

#include "core/model/answers.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QPushButton;

namespace timebox {

class TaskLinks;

class WhyNotCard : public QWidget {
    Q_OBJECT

public:
    explicit WhyNotCard(Document& document, QWidget* parent = nullptr);

    /// Null hides the card.
    void showFor(const LeftOut* leftOut);

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void schedule();
    void search();
    void showPrice();
    void forceIn();

    Document& m_document;
    QLabel* m_reason;
    QLabel* m_price;
    TaskLinks* m_pushedOut;
    TaskLinks* m_broughtIn;
    QPushButton* m_force;
    std::string m_task;
    quint64 m_revision = 0;
    std::optional<Explanation> m_explanation; ///< For that task at that revision.
    QTimer m_pause;
    Job m_job;
};

} // namespace timebox
