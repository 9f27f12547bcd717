#include "ui/report/chartpages.h"

#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "ui/gantt/drawing/ganttpainter.h"
#include "ui/gantt/drawing/legend.h"
#include "ui/gantt/drawing/timeaxis.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace timebox {

namespace {

/// 7.5 pt.
constexpr int chartPixelSize = 10;
constexpr qreal oneLineLane = 1.6;
constexpr qreal highestLane = 4.2;
constexpr qreal legendGap = 8;
constexpr qreal roomAtEnds = 10;
/// Left to itself, the chart takes no more pages than this side by side.
constexpr int mostPagesUnasked = 8;

class ChartTiler {
    Q_DECLARE_TR_FUNCTIONS(ChartTiler)

public:
    ChartTiler(const ReportPages& pages, std::shared_ptr<const Project> project, const Plan& plan,
               const ChartOptions& options)
        : m_look(std::make_shared<const GanttLook>(GanttLook::forExport(chartPixelSize))),
          m_scene(std::make_shared<GanttScene>(exportScene(std::move(project), plan, options, *m_look))),
          m_layout(*m_scene->layout), m_legend(legendOf(*m_scene, *m_look, true)), m_width(pages.width()),
          m_legendHeight(arrangeLegend(m_legend, m_width, *m_look) + legendGap),
          m_lowestLane(options.height ? oneLineLane : lowestLane(m_layout))
    {
        const qreal plotWidth = frameIn(0).plot().width();
        // A little too narrow on one page is better than roomy on two.
        const int needed = static_cast<int>(
            std::min<qreal>(std::ceil(widthForLabels(m_scene->rows, *m_look) / plotWidth - 0.3), mostPagesUnasked));
        const int across = std::clamp(options.pagesAcross > 0 ? options.pagesAcross : needed, 1, mostPagesAcross);
        const Ticks horizon = m_layout.horizon();
        const double share = static_cast<double>(horizon) / across;
        const Ticks step = roundStep(m_layout, share / 40);
        const Ticks day = m_layout.calendar() ? m_layout.calendar()->dayLength() : step;
        const Ticks unit = share >= static_cast<double>(day) ? std::max(day, step) : step;
        m_stride = across == 1 ? horizon : static_cast<Ticks>(std::ceil(share / static_cast<double>(unit))) * unit;
        m_across = static_cast<int>((horizon + m_stride - 1) / m_stride);
    }

    bool fitsIn(qreal room) const { return m_across == 1 && lanesIn(room) >= m_scene->rows.count(); }

    void add(ReportPages& pages, std::optional<qreal> height) const
    {
        const int lanes = m_scene->rows.count();
        if (!fitsIn(pages.roomLeft()) && fitsIn(pages.height()))
            pages.newPage();
        if (fitsIn(pages.roomLeft())) {
            const qreal room = std::min(pages.roomLeft(), height.value_or(pages.roomLeft()));
            return addTile(pages, frameIn(room - m_legendHeight), 0, lanes, 0);
        }
        pages.needRoom(pages.height() / 2);
        addTiles(pages);
    }

private:
    GanttFrame frameIn(qreal height) const
    {
        return frameFor(m_scene->rows, *m_look, {0, 0, m_width, height}, m_lowestLane, highestLane);
    }

    /// The first row of tiles starts below what the page holds already. Lanes are as high as the pages needed allow.
    void addTiles(ReportPages& pages) const
    {
        const int lanes = m_scene->rows.count();
        const qreal trimmings = captionHeight() + m_legendHeight + frameIn(0).axisHeight;
        const auto firstLanes = [&, firstRoom = pages.roomLeft()](qreal rowHeight) {
            std::vector<int> firsts{0};
            for (qreal room = firstRoom; firsts.back() < lanes; room = pages.height())
                firsts.push_back(
                    std::min(firsts.back() + std::max(static_cast<int>((room - trimmings) / rowHeight), 1), lanes));
            return firsts;
        };
        qreal rowHeight = frameIn(0).rowHeight;
        const std::size_t fewest = firstLanes(rowHeight).size();
        while (!m_scene->rows.byStory() && rowHeight + 1 <= highestLane * m_look->text.height() &&
               firstLanes(rowHeight + 1).size() == fewest)
            ++rowHeight;

        const GanttFrame frame = frameIn(frameIn(0).axisHeight + rowHeight * lanes);
        const std::vector<int> firsts = firstLanes(rowHeight);
        const int parts = static_cast<int>(firsts.size() - 1) * m_across;
        for (int part = 0; part < parts; ++part) {
            const int row = part / m_across;
            if (part > 0)
                pages.newPage();
            addCaption(pages, part, parts, part % m_across);
            addTile(pages, frame, firsts[row], firsts[row + 1] - firsts[row], part % m_across);
        }
    }

    qreal captionHeight() const { return m_look->text.height() + 4; }

    int lanesIn(qreal room) const
    {
        const GanttFrame frame = frameIn(0);
        return static_cast<int>((room - m_legendHeight - frame.axisHeight) / frame.rowHeight);
    }

    void addCaption(ReportPages& pages, int part, int parts, int column) const
    {
        const Project& project = m_layout.project();
        const Span span{column * m_stride, std::min((column + 1) * m_stride, m_layout.horizon())};
        const QString from =
            m_layout.calendar() ? dateText(m_layout.calendar()->startDate(span.start)) : startText(project, span.start);
        const QString caption = tr("Chart, part %1 of %2: from %3 to %4")
                                    .arg(numberText(part + 1), numberText(parts), from, dueText(project, span.end));
        pages.addDrawing(captionHeight(), [caption, look = m_look](QPainter& painter, const QRectF& rect) {
            look->text.draw(painter, rect.topLeft(), caption, look->colours.mutedText);
        });
    }

    void addTile(ReportPages& pages, GanttFrame frame, int firstLane, int lanes, int column) const
    {
        frame.bounds.setHeight(frame.axisHeight + lanes * frame.rowHeight);
        frame.scrollY = firstLane * frame.rowHeight;
        frame.fit({column * m_stride, (column + 1) * m_stride}, roomAtEnds, roomAtEnds);
        pages.addDrawing(
            frame.bounds.height() + m_legendHeight,
            [frame, scene = m_scene, look = m_look, legend = m_legend](QPainter& painter, const QRectF& rect) {
                // The tiles share one scene, which for a large project is too much to copy for each.
                scene->frame = frame;
                painter.translate(rect.topLeft());
                paintGantt(painter, *scene, *look);
                painter.translate(0, frame.bounds.height() + legendGap);
                paintLegend(painter, legend, *look);
            });
    }

    std::shared_ptr<const GanttLook> m_look;
    std::shared_ptr<GanttScene> m_scene;
    const GanttLayout& m_layout;
    std::vector<LegendEntry> m_legend;
    qreal m_width;
    qreal m_legendHeight;
    qreal m_lowestLane;
    Ticks m_stride = 1; ///< The time on one page.
    int m_across = 1;
};

} // namespace

void addChart(ReportPages& pages, std::shared_ptr<const Project> project, const Plan& plan, const ChartOptions& options)
{
    if (!project->devices.empty())
        ChartTiler(pages, std::move(project), plan, options).add(pages, options.height);
}

ChartFit chartFit(const ReportPages& pages, std::shared_ptr<const Project> project, const Plan& plan,
                  const ChartOptions& options)
{
    if (project->devices.empty())
        return ChartFit::OnThisPage;
    const ChartTiler tiler(pages, std::move(project), plan, options);
    if (tiler.fitsIn(pages.roomLeft()))
        return ChartFit::OnThisPage;
    return tiler.fitsIn(pages.height()) ? ChartFit::OnItsOwnPage : ChartFit::Tiled;
}

GanttScene exportScene(std::shared_ptr<const Project> project, const Plan& plan, const ChartOptions& options,
                       const GanttLook& look)
{
    const ChartStyle& style = options.style;
    GanttScene scene{.layout = std::make_shared<const GanttLayout>(std::move(project), &plan), .marks = options.marks};
    scene.rows = GanttRows(*scene.layout, style.rowsBy, style.folds);
    scene.colouring =
        Colouring(*scene.layout, Colouring::suitedTo(*scene.layout, style.colourBy), look.palette, style.colours);
    scene.showLinks(LinkDisplay::Automatic);
    return scene;
}

qreal widthForLabels(const GanttRows& rows, const GanttLook& look)
{
    if (rows.byStory())
        return 0;
    const GanttLayout& layout = rows.layout();
    std::vector<qreal> widths;
    for (const GanttLane& lane : layout.lanes()) {
        for (const GanttBar& bar : lane.bars) {
            if (bar.span.end == bar.span.start)
                continue;
            const qreal label = std::min(look.text.width(toQString(layout.taskOf(bar).id)), 4 * look.text.height()) + 7;
            widths.push_back(label * static_cast<double>(layout.horizon()) /
                             static_cast<double>(bar.span.end - bar.span.start));
        }
    }
    if (widths.empty())
        return 0;
    const auto most = widths.begin() + std::ssize(widths) * 3 / 4;
    std::ranges::nth_element(widths, most);
    return *most;
}

qreal lowestLane(const GanttLayout& layout)
{
    const bool named = std::ranges::any_of(layout.project().tasks, [](const Task& task) { return !task.name.empty(); });
    return named ? 2.55 : oneLineLane;
}

} // namespace timebox
