// Runs the methods that are to be compared, on a worker thread, and keeps what they found.
#pragma once

#include "ui/compare/contest/contender.h"
#include "ui/document/document.h"
#include "ui/document/job.h"

namespace timebox {

/// Methods run one after another, so that each has the whole machine and its time means something.
class Contest : public QObject {
    Q_OBJECT

public:
    explicit Contest(Document& document, QObject* parent = nullptr);

    const SolveOptions& options() const { return m_options; }
    /// Forgets all results.
    void setOptions(const SolveOptions& options);

    /// Runs those sources that are methods and have no result for the project as it now is.
    void run(const std::vector<PlanSource>& sources);
    /// Keeps the best so far, and leaves out what has not begun.
    void stop() { m_job.stop(); }
    /// Ends the run, and forgets what it had not finished, so that run() begins that again.
    void abandon();
    void clear();

    bool isRunning() const { return m_job.isRunning(); }
    Contender contender(const PlanSource& source) const;

signals:
    void changed();
    void progressed(double share);

private:
    struct Entry {
        Contender::State state = Contender::State::Waiting;
        Outcome outcome;
        std::shared_ptr<const Replay> replay;
        std::shared_ptr<TraceLog> trace = std::make_shared<TraceLog>();
    };
    using Queue = std::vector<std::pair<std::string, std::shared_ptr<TraceLog>>>;

    std::optional<std::string> methodOf(const PlanSource& source) const;
    bool isOutdated() const { return m_project && m_inputRevision != m_document.inputRevision(); }
    void launch(Queue queue);
    void take(const std::string& method, Outcome outcome, Contender::State state);
    void dropUnfinished();
    void tighten(std::optional<Value> bound);
    Contender stored(const Plan& plan) const;

    Document& m_document;
    SolveOptions m_options;
    std::shared_ptr<const Project> m_project; ///< As it was when the results were begun, and asTimeBox().
    bool m_isTimeBoxed = false;
    quint64 m_inputRevision = 0;
    std::map<std::string, Entry> m_entries;
    std::optional<Value> m_bound;
    Value m_startValue = 0;
    Job m_job;
};

} // namespace timebox
