// A row for each device: to the left what losing it would cost, to the right what more of it would bring.
#pragma once

#include "core/model/answers.h"
#include "ui/whatif/overlaychart.h"

class QBarSet;
class QValueAxis;

namespace timebox {

class TeamChart : public OverlayChart {
    Q_OBJECT

public:
    struct Bar {
        double length = 0; ///< In value, or under the aim Finish in hours.
        QString label;
    };
    struct Row {
        QString name;
        DeviceWorth worth;
        Bar loss;
        Bar gain;
        QString sentences;
    };

    explicit TeamChart(QWidget* parent = nullptr);

    void setTeam(const Project& project, std::vector<DeviceWorth> team);
    /// From the top: the one of whom more would help most comes first.
    const std::vector<Row>& rows() const { return m_rows; }

protected:
    void arrange() override;
    void paintOverlay(QPainter& painter, const QRectF& exposed) override;
    bool viewportEvent(QEvent* event) override;

private:
    QRectF rowBox(int row) const;
    double barEnd(double length) const;

    std::vector<Row> m_rows;
    double m_largestLoss = 1;
    double m_largestGain = 1;
    QBarSet* m_losses;
    QBarSet* m_gains;
    QValueAxis* m_lengths;
    QValueAxis* m_places;
};

} // namespace timebox
