#include "ui/whatif/teamchart.h"

#include "core/formats/answertext.h"
#include "core/formats/text.h"
#include "ui/theme/plaintext.h"

#include <QBarSet>
#include <QHelpEvent>
#include <QHorizontalStackedBarSeries>
#include <QToolTip>
#include <QValueAxis>

#include <algorithm>

namespace timebox {

namespace {

constexpr double lowestTeamRow = 1.5; // In lines of text.
constexpr double highestTeamRow = 2.6;
constexpr double teamHeaderHeight = 1.6;
constexpr double teamLabelGap = 5;

TeamChart::Row teamRow(const Project& project, const Device& device, const DeviceWorth& worth)
{
    const QString name = toQString(device.label()).simplified();
    const bool finishes = project.aim == Aim::Finish;
    const double loss = finishes ? toHours(worth.finishWithout.finish) : -toPoints(worth.without);
    const double gain = finishes ? -toHours(worth.withAnother.finish) : toPoints(worth.extraDay);
    return {name,
            worth,
            {std::max(0.0, loss), (worth.indispensable && !finishes ? "! " : "") + lossText(project, worth)},
            {std::max(0.0, gain), gainText(project, worth)},
            describe(project, name, worth)};
}

} // namespace

TeamChart::TeamChart(QWidget* parent)
    : OverlayChart(parent), m_losses(new QBarSet(lossHeading(), chart())), m_gains(new QBarSet(QString(), chart())),
      m_lengths(new QValueAxis(chart())), m_places(new QValueAxis(chart()))
{
    setObjectName("teamChart");
    setAccessibleName(tr("What losing each one would cost, and what more of them would bring"));
    setFocusPolicy(Qt::NoFocus);
    auto* bars = new QHorizontalStackedBarSeries(chart());
    bars->append({m_losses, m_gains});
    bars->setBarWidth(0.62);
    chart()->addSeries(bars);
    chart()->addAxis(m_lengths, Qt::AlignBottom);
    chart()->addAxis(m_places, Qt::AlignLeft);
    for (QValueAxis* axis : {m_lengths, m_places}) {
        bars->attachAxis(axis);
        axis->hide();
    }
}

void TeamChart::setTeam(const Project& project, std::vector<DeviceWorth> team)
{
    const ProjectIndex index(project);
    m_rows.clear();
    m_largestLoss = m_largestGain = 0;
    m_gains->setLabel(gainHeading(project));
    std::ranges::stable_sort(team, &DeviceWorth::helpsMoreThan);
    for (const DeviceWorth& worth : team) {
        const Row& row = m_rows.emplace_back(teamRow(project, project.devices[index.device(worth.device)], worth));
        m_largestLoss = std::max(m_largestLoss, row.loss.length);
        m_largestGain = std::max(m_largestGain, row.gain.length);
    }

    QList<qreal> losses;
    QList<qreal> gains;
    QStringList spoken;
    for (const Row& row : m_rows) { // The series counts from the bottom.
        losses.prepend(-row.loss.length);
        gains.prepend(row.gain.length);
        spoken << row.sentences;
    }
    for (const auto& [set, lengths] : {std::pair(m_losses, losses), std::pair(m_gains, gains)}) {
        set->remove(0, set->count());
        set->append(lengths);
    }
    setAccessibleDescription(spoken.join('\n'));
    arrange();
}

void TeamChart::arrange()
{
    m_losses->setColor(isStale() ? colours().grid : theme::categoryLine(1, palette()));
    m_gains->setColor(isStale() ? colours().grid : colours().accent);
    for (QBarSet* set : {m_losses, m_gains})
        set->setPen(QPen(Qt::transparent, 0));

    const QFontMetricsF metrics(font());
    const double line = metrics.height();
    const double count = std::max(1.0, static_cast<double>(m_rows.size()));
    double names = 0;
    double numbers = 0;
    for (const Row& row : m_rows) {
        names = std::max(names, metrics.horizontalAdvance(row.name));
        numbers =
            std::max({numbers, metrics.horizontalAdvance(row.loss.label), metrics.horizontalAdvance(row.gain.label)});
    }
    const double left = std::min(names + 2 * teamLabelGap, width() * 0.36);
    const double top = line * teamHeaderHeight;
    setMinimumHeight(qCeil(top + count * line * lowestTeamRow));
    const QRectF plot(left, top, std::max(1.0, width() - left),
                      count * std::clamp((height() - top) / count, line * lowestTeamRow, line * highestTeamRow));
    chart()->setPlotArea(plot);

    // One scale for both sides, each with room for its heading and for the number after its longest bar.
    const double margin = numbers + 2 * teamLabelGap;
    const auto headingRoom = [&](const QBarSet* set) {
        return metrics.horizontalAdvance(set->label()) + 2 * teamLabelGap;
    };
    const double extent = std::max(1.0, m_largestLoss + m_largestGain);
    const double perPixel = extent / std::max(1.0, plot.width() - 2 * margin);
    m_lengths->setRange(-std::max(m_largestLoss + margin * perPixel, headingRoom(m_losses) * perPixel * 1.2),
                        std::max(m_largestGain + margin * perPixel, headingRoom(m_gains) * perPixel * 1.2));
    m_places->setRange(-0.5, count - 0.5);
    viewport()->update();
}

QRectF TeamChart::rowBox(int row) const
{
    const QRectF plot = chart()->plotArea();
    const double height = plot.height() / static_cast<double>(m_rows.size());
    return {0, plot.top() + row * height, plot.right(), height};
}

double TeamChart::barEnd(double length) const
{
    const QRectF plot = chart()->plotArea();
    return plot.left() + (length - m_lengths->min()) / (m_lengths->max() - m_lengths->min()) * plot.width();
}

void TeamChart::paintOverlay(QPainter& painter, const QRectF& exposed)
{
    if (m_rows.empty())
        return;
    const QRectF plot = chart()->plotArea();
    const auto label = [&](double x, double y, Qt::Alignment side, const QString& text) {
        const double gap = side == Qt::AlignRight ? -teamLabelGap : teamLabelGap;
        painter.drawText(QRectF(x + gap, y, 0, 0), static_cast<int>(side | Qt::AlignVCenter) | Qt::TextDontClip, text);
    };
    const theme::Colours colour = colours();
    painter.setPen(colour.mutedText);
    label(barEnd(0), plot.top() / 2, Qt::AlignRight, m_losses->label());
    label(barEnd(0), plot.top() / 2, Qt::AlignLeft, m_gains->label());
    painter.drawLine(QPointF(barEnd(0), plot.top() / 5), QPointF(barEnd(0), plot.bottom()));

    painter.setPen(isStale() ? colour.mutedText : colour.text);
    for (int i = 0; i < std::ssize(m_rows); ++i) {
        if (!rowBox(i).intersects(exposed))
            continue;
        const Row& row = m_rows[i];
        const double y = rowBox(i).center().y();
        label(-teamLabelGap, y, Qt::AlignLeft,
              fontMetrics().elidedText(row.name, Qt::ElideRight, qCeil(plot.left() - teamLabelGap)));
        label(barEnd(-row.loss.length), y, Qt::AlignRight, row.loss.label);
        label(barEnd(row.gain.length), y, Qt::AlignLeft, row.gain.label);
    }
}

bool TeamChart::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return OverlayChart::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    for (int i = 0; i < std::ssize(m_rows); ++i)
        if (rowBox(i).contains(help->pos()))
            QToolTip::showText(help->globalPos(), theme::plainToolTip(m_rows[i].sentences), viewport(),
                               rowBox(i).toRect());
    return true;
}

} // namespace timebox
