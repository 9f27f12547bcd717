// Keeps a document planned: runs the solver on a worker thread, on request and after every edit.
#pragma once

#include "core/solve/solve.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

#include <QTimer>

namespace timebox {

class Planner : public QObject {
    Q_OBJECT

public:
    struct Settings {
        std::string method = "best";
        double seconds = 1; ///< How long `best` searches when asked to plan.
        bool replanOnEdit = true;
        bool stable = true; ///< Keep tasks where they are, unless moving them earns more or ends earlier.
    };

    enum class Activity { Idle, Planning, Replanning };

    explicit Planner(Document& document, QObject* parent = nullptr);

    const Settings& settings() const { return m_settings; }
    void setSettings(const Settings& settings);
    Activity activity() const { return m_activity; }

    /// A full search that goes on from the present plan, as an undo step of its own. Better plans appear as found.
    void plan();
    /// The same, from nothing.
    void planAfresh();
    /// A full search for a project that was just opened. It leaves no undo step, and the project unmodified.
    void planOnOpening();
    /// Ends the search soon, and keeps the best plan so far.
    void stop();

signals:
    void activityChanged();
    void progressed(double share);
    /// A search has ended with a plan, which differs so from the one before it.
    void planned(const timebox::PlanDifference& difference, timebox::Ticks finishBefore);

private:
    enum class Step { Own, Latest };

    void start(Activity activity, Step step, bool warm);
    SolveOptions optionsFor(Activity activity, bool warm);
    void show(Plan plan);
    void finish(Outcome outcome, const Project& before);
    void followDocument();
    void replanIfWanted();
    void setActivity(Activity activity);

    Document& m_document;
    Settings m_settings;
    Activity m_activity = Activity::Idle;
    Step m_step = Step::Latest;
    std::uint64_t m_seed = 0;
    quint64 m_input = 0;                    ///< The input revision that the search started from.
    std::shared_ptr<const Project> m_shown; ///< The version with the plan that the search showed last.
    bool m_showing = false;
    bool m_finishesAll = false;
    bool m_hasNewQuestion = false; ///< The latest change was to or from the aim Finish.
    QTimer m_replanSoon;
    Job m_job;
};

} // namespace timebox
