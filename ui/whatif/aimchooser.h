// Within a time box, the choice between the most value on paper and the most that is likely to be delivered, with what
// each gives.
#pragma once

#include "core/solve/solve.h"
#include "ui/document/job.h"

#include <QWidget>

#include <array>

class QLabel;
class QRadioButton;

namespace timebox {

class Document;

class AimChooser : public QWidget {
    Q_OBJECT

public:
    explicit AimChooser(Document& document, QWidget* parent = nullptr);

    /// Plans for the other aim, in the background. The project's plan must be valid. Under the aim Finish there is
    /// none.
    void analyse(const std::shared_ptr<const Project>& project, const SolveOptions& options);
    /// Stops, and forgets the figures.
    void suspend();
    bool isBusy() const { return m_job.isRunning(); }

signals:
    void analysed();

private:
    struct Choice {
        QRadioButton* button = nullptr;
        QLabel* figures = nullptr;
    };

    void choose(Aim aim);
    void present(Aim aim, const std::optional<Plan>& plan);

    Document& m_document;
    std::array<Choice, 2> m_choices; ///< Aim::Value and Aim::Expected.
    std::optional<Plan> m_other;     ///< Adopted with its aim, so that the figures shown are those one gets.
    Job m_job;
};

} // namespace timebox
