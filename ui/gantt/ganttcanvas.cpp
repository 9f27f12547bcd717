#include "ui/gantt/ganttcanvas.h"

#include "ui/gantt/drawing/ganttpainter.h"
#include "ui/gantt/drawing/shapes.h"

#include <QEvent>
#include <QPainter>
#include <QStyle>

namespace timebox {

namespace {

constexpr int glideMilliseconds = 260;

/// Bars hold more words in a font a little smaller than the window's.
QFont chartFont(QFont font)
{
    if (font.pointSizeF() > 9)
        font.setPointSizeF(std::max(9.0, font.pointSizeF() * 0.9));
    return font;
}

} // namespace

GanttCanvas::GanttCanvas(QWidget* parent) : QAbstractScrollArea(parent), m_look(palette(), chartFont(font()))
{
    setFrameShape(QFrame::NoFrame);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);
    // Time runs from left to right in every language.
    setLayoutDirection(Qt::LeftToRight);
    m_glide.setStartValue(0.0);
    m_glide.setEndValue(1.0);
    m_glide.setDuration(glideMilliseconds);
    m_glide.setEasingCurve(QEasingCurve::OutCubic);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this](const QVariant& share) {
        m_scene.glide = share.toDouble();
        viewport()->update();
    });
    connect(&m_glide, &QVariantAnimation::finished, this, &GanttCanvas::skipGlide);
    setPlan(std::make_shared<const Project>(), nullptr, Transition::Jump);
}

void GanttCanvas::setPlan(std::shared_ptr<const Project> project, const Plan* plan, Transition transition)
{
    showLayout(std::make_shared<const GanttLayout>(std::move(project), plan), transition);
}

void GanttCanvas::showLayout(std::shared_ptr<const GanttLayout> layout, Transition transition)
{
    const auto earlier = std::exchange(m_scene.layout, std::move(layout));
    skipGlide();
    m_scene.hovered = -1;
    arrangeRows();
    m_extent = m_scene.layout->horizon();
    recolour();
    const bool animates = style()->styleHint(QStyle::SH_Widget_Animation_Duration, nullptr, this) > 0;
    if (transition == Transition::Glide && animates && isVisible() && m_scene.glideFrom(*earlier))
        m_glide.start();
    updateFrame();
    announceScene();
}

void GanttCanvas::arrangeRows()
{
    m_scene.rows = GanttRows(*m_scene.layout, m_style.rowsBy, m_style.folds);
    m_scene.showLinks(m_linkDisplay);
    m_scene.select(m_selection);
}

void GanttCanvas::rearrange()
{
    skipGlide();
    arrangeRows();
    updateFrame();
    announceScene();
}

void GanttCanvas::setRowsBy(RowsBy by)
{
    if (std::exchange(m_style.rowsBy, by) == by)
        return;
    m_scene.frame.scrollY = 0;
    m_scene.hovered = -1;
    rearrange();
    if (!m_selection.empty()) {
        unfoldTo(m_selection.back());
        reveal(m_selection.back());
    }
}

void GanttCanvas::setOpen(int story, bool open)
{
    m_style.folds.byKey[storyKey(m_scene.layout->project(), m_scene.layout->stories()[story])] = open;
    rearrange();
}

void GanttCanvas::setAllOpen(bool open)
{
    m_style.folds = {open};
    rearrange();
}

void GanttCanvas::forgetFolds()
{
    m_style.folds = {};
    rearrange();
}

void GanttCanvas::unfoldTo(const std::string& task)
{
    const GanttLayout& layout = *m_scene.layout;
    const int position = layout.index().task(task);
    if (position < 0 || !m_scene.rows.isFoldedAway(position))
        return;
    const StoryTree& stories = layout.stories();
    for (int story = stories[stories.ofTask(position)].parent; story >= 0; story = stories[story].parent)
        m_style.folds.byKey[storyKey(layout.project(), stories[story])] = true;
    rearrange();
}

void GanttCanvas::keepColours(KeptColours colours)
{
    m_style.colours = std::move(colours);
    recolour();
    announceScene();
}

void GanttCanvas::skipGlide()
{
    m_glide.stop();
    m_scene.origins.clear();
    viewport()->update();
}

void GanttCanvas::setMarks(BarMarks marks)
{
    m_scene.marks = std::move(marks);
    announceScene();
}

void GanttCanvas::setColourBy(std::optional<ColourBy> by)
{
    m_style.colourBy = by;
    recolour();
    announceScene();
}

void GanttCanvas::setLinkDisplay(LinkDisplay display)
{
    m_linkDisplay = display;
    m_scene.showLinks(display);
    announceScene();
}

void GanttCanvas::setPlaceholder(const QString& text)
{
    m_placeholder = text;
    viewport()->update();
}

void GanttCanvas::setSelection(std::vector<std::string> tasks)
{
    if (tasks == m_selection)
        return;
    m_selection = std::move(tasks);
    m_scene.select(m_selection);
    announceScene();
}

void GanttCanvas::setHovered(int task)
{
    if (std::exchange(m_scene.hovered, task) != task)
        viewport()->update();
}

void GanttCanvas::recolour()
{
    const GanttLayout& layout = *m_scene.layout;
    const ColourBy by = Colouring::suitedTo(layout, m_style.colourBy);
    m_scene.colouring = Colouring(layout, by, palette(), m_style.colours);
    m_style.colours = m_scene.colouring.kept();
}

void GanttCanvas::announceScene()
{
    viewport()->update();
    emit sceneChanged();
}

QSize GanttCanvas::sizeHint() const
{
    return QSize(56, 24) * m_look.text.height();
}

QSize GanttCanvas::minimumSizeHint() const
{
    return QSize(16, 6) * m_look.text.height();
}

void GanttCanvas::paintOverlay(QPainter& /*painter*/) {}

void GanttCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(viewport());
    if (m_scene.rows.count() > 0)
        paintGantt(painter, m_scene, m_look);
    else
        painter.fillRect(viewport()->rect(), m_look.colours.ground);
    if (m_scene.layout->barCount() == 0 && !m_placeholder.isEmpty())
        paintPlaceholder(painter);
    paintOverlay(painter);
}

void GanttCanvas::paintPlaceholder(QPainter& painter) const
{
    const qreal line = m_look.text.height();
    const QRectF area = m_scene.rows.count() > 0 ? m_scene.frame.plot() : m_scene.frame.bounds;
    QRectF room(0, 0, std::min(area.width() - 3 * line, 28 * line), area.height());
    room.moveCenter(area.center());
    constexpr int flags = Qt::AlignCenter | Qt::TextWordWrap;
    painter.setFont(font());
    const QRectF card = painter.boundingRect(room, flags, m_placeholder).adjusted(-line, -0.7 * line, line, 0.7 * line);
    paintRounded(painter, crisp(painter, card).translated(0.5, 0.5), 6, m_look.colours.grid, m_look.colours.ground);
    painter.setPen(m_look.colours.mutedText);
    painter.drawText(room, flags, m_placeholder);
}

void GanttCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    updateFrame();
}

void GanttCanvas::changeEvent(QEvent* event)
{
    if (m_scene.layout && (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange)) {
        m_look = GanttLook(palette(), chartFont(font()));
        recolour();
        updateFrame();
        announceScene();
    }
    QAbstractScrollArea::changeEvent(event);
}

} // namespace timebox
