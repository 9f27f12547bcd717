#include "ui/report/burnupchart.h"

#include "core/formats/timetext.h"
#include "core/model/calendar.h"
#include "core/model/nextsprint.h"

#include <QCoreApplication>
#include <QPainter>

namespace timebox {

namespace {

/// 1, 2 or 5 times a power of ten, and no less than `least`.
double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double factor : {1, 2, 5})
        if (factor * power >= least)
            return factor * power;
    return 10 * power;
}

class BurnUpPainter {
    Q_DECLARE_TR_FUNCTIONS(BurnUpChart)

public:
    BurnUpPainter(QPainter& painter, const QRectF& rect, const ProjectSettings& project, const BurnUp& curves,
                  const GanttLook& look)
        : m_painter(painter), m_rect(rect), m_project(project), m_look(look), m_line(look.text.height()),
          m_end(std::max<Ticks>(1, project.due)),
          m_curves{{tr("Promised"), &curves.promised, QPen(look.colours.mutedText, 1.5)},
                   {tr("Delivered"), &curves.delivered, QPen(look.colours.good, 2.5)},
                   {tr("Planned"), &curves.planned, QPen(look.colours.accent, 2, Qt::DashLine)}}
    {
        std::erase_if(m_curves, [](const Curve& curve) { return curve.points->empty(); });
        double highest = 1;
        for (const Curve& curve : m_curves) {
            highest = std::max(highest, toPoints(curve.points->back().value));
            m_end = std::max(m_end, curve.points->back().time);
        }
        m_sprints = sprintEndsUpTo(project, m_end);
        m_end = std::max(m_end, m_sprints.back());
        m_plot = rect.adjusted(0, 3 * m_line, -2, -1.5 * m_line);
        m_step = roundStep(highest / std::clamp(m_plot.height() / (2 * m_line), 1.0, 8.0));
        m_steps = static_cast<int>(std::ceil(highest / m_step));
        m_plot.setLeft(rect.left() + look.text.width(numberText(m_steps * m_step)) + m_line);
    }

    void paint()
    {
        m_painter.setRenderHint(QPainter::Antialiasing);
        paintValues();
        paintTimes();
        paintSprints();
        if (m_project.due < m_end)
            paintMark(m_project.due, tr("Due"), m_look.colours.error, m_plot.top());
        if (m_project.today > 0 && m_project.today < m_end)
            paintMark(m_project.today, tr("Today"), m_look.colours.accent, m_plot.bottom() - m_line - 1);
        QPointF legend(m_plot.left(), m_rect.top() + m_line / 2);
        for (const Curve& curve : m_curves) {
            paintCurve(curve);
            m_painter.drawLine(legend, legend + QPointF(1.4 * m_line, 0));
            const QString label =
                tr("%1 %2", "a curve and its last value").arg(curve.name, valueText(curve.points->back().value));
            m_look.text.draw(m_painter, legend + QPointF(1.7 * m_line, -m_line / 2), label, m_look.colours.text);
            legend.rx() += m_look.text.width(label) + 2.6 * m_line;
        }
    }

private:
    struct Curve {
        QString name;
        const std::vector<BurnUpPoint>* points;
        QPen pen;
    };

    qreal x(Ticks time) const { return m_plot.left() + m_plot.width() * toHours(time) / toHours(m_end); }
    qreal y(double points) const { return m_plot.bottom() - m_plot.height() * points / (m_steps * m_step); }

    void paintRule(Ticks time, const QPen& pen, qreal above = 0)
    {
        m_painter.setPen(pen);
        m_painter.drawLine(QPointF(x(time), m_plot.top() - above), QPointF(x(time), m_plot.bottom()));
    }

    void paintValues()
    {
        for (int step = 0; step <= m_steps; ++step) {
            const qreal level = y(step * m_step);
            m_painter.setPen(QPen(step == 0 ? m_look.strongGrid : m_look.colours.grid, 0.8));
            m_painter.drawLine(QPointF(m_plot.left(), level), QPointF(m_plot.right(), level));
            const QString label = numberText(step * m_step);
            m_look.text.draw(m_painter, QPointF(m_plot.left() - m_look.text.width(label) - 6, level - m_line / 2),
                             label, m_look.colours.mutedText);
        }
    }

    /// Each label names the day, or the time, that begins at its line.
    void paintTimes()
    {
        const WorkingDays days(m_project.calendar.value_or(Calendar()));
        const auto labelAt = [&](Ticks time) {
            return m_project.calendar ? dateText(days.startDate(time)) : numberText(toHours(time));
        };
        const Ticks unit = m_project.calendar ? days.dayLength() : ticksPerHour;
        const double room = m_look.text.width(labelAt(m_end)) + m_line;
        const double least = room / std::max(1.0, m_plot.width()) * toHours(m_end) / toHours(unit);
        const Ticks step = unit * std::llround(roundStep(std::max(1.0, least)));
        for (Ticks time = 0; time < m_end; time += step) {
            paintRule(time, QPen(m_look.colours.grid, 0.8));
            if (const QString label = labelAt(time); x(time) + m_look.text.width(label) <= m_rect.right())
                m_look.text.draw(m_painter, QPointF(x(time), m_plot.bottom() + 3), label, m_look.colours.mutedText);
        }
    }

    void paintSprints()
    {
        const std::vector<Ticks>& ends = m_sprints;
        for (std::size_t sprint = 0; sprint < ends.size(); ++sprint) {
            const QRectF head(QPointF(x(sprint == 0 ? 0 : ends[sprint - 1]), m_plot.top() - 1.2 * m_line),
                              QPointF(x(ends[sprint]), m_plot.top()));
            if (head.width() >= m_line / 2 || sprint + 1 == ends.size())
                paintRule(ends[sprint], QPen(m_look.colours.mutedText, 1), ends.size() > 1 ? head.height() : 0);
            if (ends.size() > 1)
                m_look.text.draw(m_painter, head, tr("Sprint %1").arg(sprint + 1), m_look.colours.mutedText,
                                 Qt::AlignHCenter);
        }
    }

    void paintMark(Ticks time, const QString& label, const QColor& colour, qreal top)
    {
        paintRule(time, QPen(colour, 1));
        const qreal left = std::min(x(time) + 4, m_plot.right() - m_look.text.width(label) - 2);
        m_look.text.draw(m_painter, QPointF(left, top), label, colour);
    }

    void paintCurve(const Curve& curve)
    {
        QPolygonF line;
        for (const BurnUpPoint& point : *curve.points) {
            const QPointF at(x(point.time), y(toPoints(point.value)));
            // Steps too narrow to see would only cost time, and blur the dashes.
            if (!line.isEmpty() && at.x() - line.last().x() < 1) {
                line << QPointF(line.last().x(), at.y());
                continue;
            }
            if (!line.isEmpty())
                line << QPointF(at.x(), line.last().y());
            line << at;
        }
        m_painter.setPen(curve.pen);
        m_painter.drawPolyline(line);
    }

    QPainter& m_painter;
    QRectF m_rect;
    const ProjectSettings& m_project;
    const GanttLook& m_look;
    qreal m_line;
    Ticks m_end;
    std::vector<Ticks> m_sprints;
    std::vector<Curve> m_curves;
    QRectF m_plot;
    double m_step = 1; ///< In points, from one line of the grid to the next.
    int m_steps = 1;
};

} // namespace

void paintBurnUp(QPainter& painter, const QRectF& rect, const ProjectSettings& project, const BurnUp& curves,
                 const GanttLook& look)
{
    BurnUpPainter(painter, rect, project, curves, look).paint();
}

void addBurnUp(ReportPages& pages, const ProjectSettings& project, BurnUp curves)
{
    constexpr qreal lowest = 190;
    constexpr qreal highest = 260;
    pages.addHeading(QCoreApplication::translate("BurnUpChart", "Value over time"), lowest + 8);
    pages.addDrawing(std::clamp(pages.roomLeft(), lowest, highest),
                     [project, curves = std::move(curves), look = pages.look()](QPainter& painter, const QRectF& rect) {
                         paintBurnUp(painter, rect, project, curves, *look);
                     });
}

} // namespace timebox
