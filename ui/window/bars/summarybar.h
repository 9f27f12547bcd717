// The plan in one line, the switch to the other aim, and the state of the plan: being made, out of date, or what the
// last search changed.
#pragma once

#include "ui/document/planner.h"

#include <QWidget>

class QProgressBar;
class QToolButton;

namespace timebox {

class LineLabel;

class SummaryBar : public QWidget {
    Q_OBJECT

public:
    SummaryBar(Document& document, Planner& planner, QWidget* parent = nullptr);

private:
    void showSummary();
    void followPlan();
    void showState();
    QString changeDetail() const;

    Document& m_document;
    Planner& m_planner;
    std::optional<Plan> m_plan; ///< As last seen, to tell what an edit that brings its own plan has changed.
    std::optional<PlanDifference> m_change;
    Ticks m_finishBefore = 0; ///< That change.
    LineLabel* m_summary;
    QToolButton* m_otherAim;
    LineLabel* m_state;
    QProgressBar* m_progress;
};

} // namespace timebox
