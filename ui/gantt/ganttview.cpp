#include "ui/gantt/ganttview.h"

#include "core/formats/text.h"
#include "ui/gantt/ganttactions.h"
#include "ui/gantt/ganttlegend.h"
#include "ui/theme/icons.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMenu>
#include <QToolButton>

namespace timebox {

namespace {

QToolButton* addStripButton(QBoxLayout& strip, const char* name)
{
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::TabFocus);
    strip.addWidget(button);
    return button;
}

QToolButton* addMenuButton(QBoxLayout& strip, const char* name, QMenu* menu, const QString& title)
{
    QToolButton* button = addStripButton(strip, name);
    button->setMenu(menu);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setAccessibleName(title);
    button->setText(title);
    return button;
}

} // namespace

GanttView::GanttView(Document& document, QWidget* parent)
    : QWidget(parent), m_chart(new GanttEditor(document, this)), m_rows(new QActionGroup(this)),
      m_colours(new QActionGroup(this)), m_links(new QActionGroup(this))
{
    setObjectName("ganttView");
    setFocusProxy(m_chart);
    new GanttActions(*m_chart, document);
    connect(m_chart, &GanttChart::taskActivated, this, &GanttView::taskActivated);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_chart, 1);
    auto* strip = new QHBoxLayout;
    strip->setContentsMargins(2, 1, 2, 1);
    strip->setSpacing(2);
    layout->addLayout(strip);

    QMenu* rows = makeRowMenu();
    QToolButton* rowButton = addMenuButton(*strip, "rowsByButton", rows, tr("Rows"));
    const auto nameRows = [this, rowButton] { rowButton->setText(m_rows->checkedAction()->iconText()); };
    connect(m_chart, &GanttCanvas::sceneChanged, rowButton, nameRows);
    nameRows();
    QMenu* colours = makeColourMenu();
    QMenu* links = makeLinkMenu();
    QToolButton* colourButton = addMenuButton(*strip, "colourByButton", colours, tr("Colour by"));
    connect(m_chart, &GanttCanvas::sceneChanged, colourButton, [this, colourButton] {
        const ColourBy by = m_chart->scene().colouring.by();
        m_colours->actions().at(static_cast<int>(by))->setChecked(true);
        m_colours->actions()
            .at(static_cast<int>(ColourBy::CriticalChain))
            ->setVisible(m_chart->scene().layout->project().aim == Aim::Finish);
        colourButton->setText(tr("Colour: %1").arg(Colouring::label(by)));
    });
    auto* legend = new GanttLegend(*m_chart);
    legend->setTitled(false);
    strip->addSpacing(6);
    strip->addWidget(legend, 1);
    addMenuButton(*strip, "linksButton", links, tr("Arrows"));
    m_viewActions = makeZoomActions();
    for (QAction* action : std::as_const(m_viewActions)) {
        QToolButton* button = addStripButton(*strip, qPrintable(action->objectName() + "Button"));
        button->setDefaultAction(action);
        button->setAccessibleName(action->toolTip());
    }
    m_viewActions << rows->menuAction() << colours->menuAction() << links->menuAction();
}

const ChartStyle& GanttView::chartStyle() const
{
    return m_chart->chartStyle();
}

QMenu* GanttView::makeRowMenu()
{
    auto* menu = new QMenu(tr("Row&s"), this);
    const auto offer = [&](const char* name, const QString& text, RowsBy by) {
        QAction* action = menu->addAction(text, this, [this, by] { m_chart->setRowsBy(by); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(by == RowsBy::Person);
        return m_rows->addAction(action);
    };
    QAction* lanes = offer("rowsByPerson", tr("By &person"), RowsBy::Person);
    offer("rowsByStory", tr("By &story"), RowsBy::Story);
    menu->addSeparator();
    QAction* fold = menu->addAction(tr("&Fold all"), this, [this] { m_chart->setAllOpen(false); });
    QAction* unfold = menu->addAction(tr("&Unfold all"), this, [this] { m_chart->setAllOpen(true); });
    fold->setObjectName("foldAll");
    unfold->setObjectName("unfoldAll");
    const auto follow = [=, this] {
        lanes->setText(m_chart->scene().layout->calendar() ? tr("By &person") : tr("By &device"));
        for (QAction* action : {fold, unfold})
            action->setEnabled(m_chart->scene().rows.byStory());
    };
    connect(m_chart, &GanttCanvas::sceneChanged, menu, follow);
    follow();
    return menu;
}

QMenu* GanttView::makeColourMenu()
{
    auto* menu = new QMenu(tr("&Colour by"), this);
    for (const auto& [by, name] :
         {std::pair(ColourBy::Skill, "colourBySkill"), std::pair(ColourBy::ValuePerHour, "colourByValuePerHour"),
          std::pair(ColourBy::Feature, "colourByFeature"),
          std::pair(ColourBy::CriticalChain, "colourByCriticalChain")}) {
        QAction* action =
            menu->addAction(Colouring::label(by), this, [this, chosen = by] { m_chart->setColourBy(chosen); });
        action->setObjectName(name);
        action->setCheckable(true);
        m_colours->addAction(action);
    }
    return menu;
}

QMenu* GanttView::makeLinkMenu()
{
    auto* menu = new QMenu(tr("Link &arrows"), this);
    const auto add = [&](const char* name, const QString& text, LinkDisplay display) {
        QAction* action = menu->addAction(text, this, [this, display] { m_chart->setLinkDisplay(display); });
        action->setObjectName(name);
        action->setCheckable(true);
        action->setChecked(display == LinkDisplay::Automatic);
        m_links->addAction(action);
    };
    add("arrowsAutomatic", tr("As many as stay readable"), LinkDisplay::Automatic);
    add("arrowsAll", tr("All"), LinkDisplay::All);
    add("arrowsSelected", tr("Only for the selection"), LinkDisplay::None);
    return menu;
}

QList<QAction*> GanttView::makeZoomActions()
{
    const auto make = [this](const char* name, const char* icon, const QString& text, const QKeySequence& key,
                             void (GanttCanvas::*slot)()) {
        auto* action = new QAction(theme::icon(icon), text, this);
        action->setObjectName(name);
        action->setShortcut(key);
        connect(action, &QAction::triggered, m_chart, slot);
        return action;
    };
    return {make("zoomIn", "zoom-in", tr("Zoom &in"), QKeySequence::ZoomIn, &GanttCanvas::zoomIn),
            make("zoomOut", "zoom-out", tr("Zoom &out"), QKeySequence::ZoomOut, &GanttCanvas::zoomOut),
            make("zoomToFit", "zoom-fit-best", tr("&Zoom to the whole plan"), Qt::CTRL | Qt::Key_0, &GanttCanvas::fit)};
}

QByteArray GanttView::saveState() const
{
    QStringList chosen{m_rows->checkedAction()->objectName(), m_links->checkedAction()->objectName()};
    if (chartStyle().colourBy)
        chosen << m_colours->actions().at(static_cast<int>(*chartStyle().colourBy))->objectName();
    QJsonObject colours;
    for (const auto& [name, category] : chartStyle().colours)
        colours[toQString(name)] = category;
    return chosen.join(u' ').toLatin1() + '\n' + QJsonDocument(colours).toJson(QJsonDocument::Compact);
}

void GanttView::restoreState(const QByteArray& state)
{
    const QByteArrayList lines = state.split('\n');
    const QStringList names = QString::fromLatin1(lines.value(0)).split(u' ');
    for (QAction* action : m_rows->actions() + m_colours->actions() + m_links->actions())
        if (names.contains(action->objectName()))
            action->trigger();
    KeptColours kept;
    const QJsonObject colours = QJsonDocument::fromJson(lines.value(1)).object();
    for (auto colour = colours.begin(); colour != colours.end(); ++colour)
        kept[colour.key().toStdString()] = colour.value().toInt();
    m_chart->keepColours(std::move(kept));
}

} // namespace timebox
