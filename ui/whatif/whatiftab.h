// The What if tab: another due date, another team, and estimates that are off, each worked out in the background.
#pragma once

#include "core/solve/analysis/whatif.h"
#include "ui/document/job.h"

#include <QWidget>

class QLabel;

namespace timebox {

class QuestionCard;
class Document;
class DueChart;
class RiskCard;
class TeamChart;

class WhatIfTab : public QWidget {
    Q_OBJECT

public:
    explicit WhatIfTab(Document& document, QWidget* parent = nullptr);

    /// Limits the searches from now on: see whatif.h.
    void setSolveOptions(SolveOptions options);
    bool isBusy() const;

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void follow();
    QString obstacle() const;
    void suspend();
    void clear();
    void analyseDates();
    void analyseTeam();
    QString datesAnswer() const;
    QString chanceAnswer() const;

    Document& m_document;
    SolveOptions m_options;
    std::shared_ptr<const Project> m_analysed; ///< What the answers are for, or are being worked out for.
    quint64 m_analysedInput = 0;
    QLabel* m_notice;
    QuestionCard* m_datesCard;
    DueChart* m_dueChart;
    QuestionCard* m_teamCard;
    TeamChart* m_teamChart;
    RiskCard* m_riskCard;
    Job m_datesJob;
    Job m_teamJob;
};

} // namespace timebox
