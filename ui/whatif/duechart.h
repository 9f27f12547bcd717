// The value of the best plan against the due date, or under the aim Finish the chance that all is done by then.
// A click, or the arrow keys and Enter, choose a date.
#pragma once

#include "core/model/answers.h"
#include "ui/whatif/overlaychart.h"

#include <memory>

class QLineSeries;
class QValueAxis;

namespace timebox {

class DueChart : public OverlayChart {
    Q_OBJECT

public:
    explicit DueChart(QWidget* parent = nullptr);

    void setCurve(std::shared_ptr<const Project> project, std::vector<DuePoint> curve);
    const std::vector<DuePoint>& curve() const { return m_curve; }
    /// In the viewport.
    QPointF positionOf(const DuePoint& point) const;

signals:
    /// Never the date that the project already has.
    void dateChosen(timebox::Ticks due);

protected:
    void arrange() override;
    void paintOverlay(QPainter& painter, const QRectF& exposed) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    bool showsChances() const { return m_project && m_project->aim == Aim::Finish; }
    double heightOf(const DuePoint& point) const;
    QString heightText(double height) const;
    int pointNear(QPointF position) const;
    int presentPoint() const;
    void pointAt(int point);
    void choose(int point);
    QString pointText(int point) const;
    void paintAxisLabels(QPainter& painter);
    void paintReadout(QPainter& painter, int point);

    std::shared_ptr<const Project> m_project;
    std::vector<DuePoint> m_curve;
    QLineSeries* m_line;
    QValueAxis* m_dates;
    QValueAxis* m_values;
    int m_pointed = -1;
    int m_pressed = -1;
};

} // namespace timebox
