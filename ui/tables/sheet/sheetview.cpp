#include "ui/tables/sheet/sheetview.h"

#include "ui/tables/sheet/sheetdelegate.h"
#include "ui/theme/colours.h"

#include <QApplication>
#include <QClipboard>
#include <QDrag>
#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScopedValueRollback>

namespace timebox {

SheetView::SheetView(SheetOrder& order, QWidget* parent) : QTableView(parent), m_order(order)
{
    setModel(&order);
    auto* delegate = new SheetDelegate(order, this);
    setItemDelegate(delegate);
    connect(delegate, &SheetDelegate::entered, this,
            [this](const QModelIndex& index, const QString& input) { m_entryRefused = !enter(index, input); });
    // Qt forgets that it is editing when any row goes, such as the blank one, and the editor could not be closed.
    const auto goOnEditing = [this] {
        if (indexWidget(currentIndex()))
            setState(EditingState);
    };
    connect(&order, &SheetOrder::rowsRemoved, this, goOnEditing);
    connect(&order, &SheetOrder::columnsRemoved, this, goOnEditing);
    setEditTriggers(DoubleClicked | EditKeyPressed | AnyKeyPressed);
    setHorizontalScrollMode(ScrollPerPixel);
    setTabKeyNavigation(false);
    setWordWrap(false);
    setFrameShape(NoFrame);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    QHeaderView* titles = horizontalHeader();
    titles->setHighlightSections(false);
    titles->setSortIndicatorShown(true);
    titles->setSortIndicatorClearable(true);
    titles->setSortIndicator(-1, Qt::AscendingOrder);
    // A click on a title sorts, and must not select thousands of tasks as well.
    disconnect(titles, &QHeaderView::sectionPressed, this, nullptr);
    disconnect(titles, &QHeaderView::sectionEntered, this, nullptr);
    QHeaderView* numbers = verticalHeader();
    numbers->setHighlightSections(false);
    numbers->setSectionResizeMode(QHeaderView::Fixed);
    numbers->setMinimumSectionSize(fontMetrics().height());
    numbers->setDefaultSectionSize(fontMetrics().height() + 6);
    numbers->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
}

void SheetView::setPlaceholder(const QString& text)
{
    m_placeholder = text;
    viewport()->update();
}

bool SheetView::enter(const QModelIndex& index, const QString& input)
{
    SheetModel::Entries entries;
    if (selectionModel()->isSelected(index))
        entries = setCells(m_order, selectionModel()->selection(), input, index.column());
    if (entries.empty())
        entries.push_back({m_order.sheetRow(index.row()), index.column(), input});
    return write(entries);
}

void SheetView::copy()
{
    if (selectionModel()->hasSelection())
        QApplication::clipboard()->setText(blockToText(copyCells(m_order, reach())));
}

void SheetView::paste()
{
    try {
        write(pasteCells(m_order, reach(), blockFromText(QApplication::clipboard()->text())), tr("Paste"));
    } catch (const Refusal& refusal) {
        emit refused(refusal.cause);
    }
}

void SheetView::fillDown()
{
    write(fillCellsDown(m_order, reach()), tr("Fill down"));
}

void SheetView::clearCells()
{
    SheetModel::Entries entries = setCells(m_order, selectionModel()->selection(), {});
    std::erase_if(entries, [this](const SheetModel::Entry& entry) { return !m_order.sheet().exists(entry.row); });
    write(entries, tr("Clear cells"));
}

void SheetView::stepDown()
{
    const QModelIndex current = currentIndex();
    if (m_isGrowing && current.row() == m_order.rowCount() - 1)
        m_order.setBlankRowShown(true);
    const QModelIndex below = m_order.index(current.row() + 1, m_firstTabbed.value_or(current.column()));
    if (below.isValid())
        selectionModel()->setCurrentIndex(below, QItemSelectionModel::ClearAndSelect);
}

void SheetView::currentChanged(const QModelIndex& current, const QModelIndex& previous)
{
    QTableView::currentChanged(current, previous);
    if (!m_writing)
        m_firstTabbed.reset();
    // Queued, since the selection model is in the middle of a change.
    if (m_order.isBlankRow(previous.row()))
        QMetaObject::invokeMethod(
            this, [this] { m_order.setBlankRowShown(m_order.isBlankRow(currentIndex().row())); }, Qt::QueuedConnection);
}

QItemSelectionModel::SelectionFlags SheetView::selectionCommand(const QModelIndex& index, const QEvent* event) const
{
    // With Ctrl, Qt moves the cursor alone, and a command would then act on rows that may be out of sight.
    if (event && event->type() == QEvent::KeyPress) {
        const auto* key = static_cast<const QKeyEvent*>(event);
        if (key->key() != Qt::Key_Space) {
            const QKeyEvent plain(key->type(), key->key(), key->modifiers() & ~Qt::ControlModifier);
            return QTableView::selectionCommand(index, &plain);
        }
    }
    return QTableView::selectionCommand(index, event);
}

bool SheetView::foldsAt(const QMouseEvent& click)
{
    const QPoint place = click.position().toPoint();
    const QModelIndex index = indexAt(place);
    const bool folds = click.button() == Qt::LeftButton && index.isValid() && !isEditing() &&
                       static_cast<SheetDelegate*>(itemDelegate())->foldRect(visualRect(index), index).contains(place);
    if (folds)
        emit foldClicked(m_order.sheetRow(index.row()));
    return folds;
}

void SheetView::mousePressEvent(QMouseEvent* event)
{
    m_isFolding = foldsAt(*event);
    if (!m_isFolding)
        QTableView::mousePressEvent(event);
}

void SheetView::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_isFolding || event->buttons() == Qt::NoButton)
        QTableView::mouseMoveEvent(event);
}

void SheetView::mouseReleaseEvent(QMouseEvent* event)
{
    if (!std::exchange(m_isFolding, false))
        QTableView::mouseReleaseEvent(event);
}

void SheetView::mouseDoubleClickEvent(QMouseEvent* event)
{
    m_isFolding = foldsAt(*event);
    if (!m_isFolding)
        QTableView::mouseDoubleClickEvent(event);
}

void SheetView::dropEditor()
{
    if (QWidget* editor = indexWidget(currentIndex()); editor && !m_writing)
        closeEditor(editor, QAbstractItemDelegate::RevertModelCache);
}

bool SheetView::write(const SheetModel::Entries& entries, const QString& undoText)
{
    SheetModel& sheet = m_order.sheet();
    QString refusal;
    if (!entries.empty() && std::ranges::none_of(entries, [&](auto& entry) {
            return !!sheet.column(sheet.editedColumn(entry.column)).write;
        })) {
        const SheetColumn& column = sheet.column(entries.front().column);
        refusal = tr("“%1” cannot be edited here. %2").arg(column.title, column.help);
    } else {
        const QScopedValueRollback writing(m_writing, true);
        refusal = sheet.write(entries, undoText);
    }
    if (refusal.isEmpty())
        emit written();
    else
        emit refused(refusal);
    return refusal.isEmpty();
}

QAction* SheetView::actionFor(const QKeyEvent& event) const
{
    const QKeySequence keys(QKeyCombination(event.modifiers() & ~Qt::KeypadModifier, Qt::Key(event.key())));
    for (QAction* action : actions())
        if (!isEditing() && action->isEnabled() && action->shortcuts().contains(keys))
            return action;
    return nullptr;
}

bool SheetView::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && actionFor(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    }
    return QTableView::event(event);
}

void SheetView::keyPressEvent(QKeyEvent* event)
{
    const QModelIndex current = currentIndex();
    const bool isEnter = (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) &&
                         !event->modifiers().testFlag(Qt::ControlModifier);
    const bool types = !event->text().trimmed().isEmpty() && event->text().front().isPrint() &&
                       !event->modifiers().testFlag(Qt::ControlModifier);
    if (QAction* action = actionFor(*event))
        action->trigger();
    else if (isEditing() || editTriggers() == NoEditTriggers || !current.isValid() || !(isEnter || types))
        QTableView::keyPressEvent(event);
    else if (isEnter && current.flags().testFlag(Qt::ItemIsEditable))
        edit(current, EditKeyPressed, event);
    else if (isEnter)
        stepDown();
    else if (current.flags().testFlag(Qt::ItemIsEditable))
        edit(current, AnyKeyPressed, event);
    else
        enter(current, event->text());
}

void SheetView::paintEvent(QPaintEvent* event)
{
    QTableView::paintEvent(event);
    if (m_order.rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(theme::colours(palette()).mutedText);
    painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, m_placeholder);
}

void SheetView::startDrag(Qt::DropActions actions)
{
    // Without Qt's picture of the rows, which would cover the place where they are to go.
    QModelIndexList rows;
    for (const int row : reach().rows)
        rows << m_order.index(row, 0);
    auto* drag = new QDrag(this);
    drag->setMimeData(m_order.mimeData(rows));
    drag->exec(actions);
}

void SheetView::commitData(QWidget* editor)
{
    m_entryRefused = false;
    QTableView::commitData(editor);
}

void SheetView::closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint)
{
    // An entry that moved its row has closed the editor on the way.
    if (!isEditing())
        return;
    // A refused entry stays to be corrected, unless the user gives up or has gone elsewhere.
    const bool wasRefused = std::exchange(m_entryRefused, false);
    if (wasRefused && editor->hasFocus() && hint != QAbstractItemDelegate::RevertModelCache &&
        indexWidget(currentIndex()) == editor)
        return;
    const bool tabs = hint == QAbstractItemDelegate::EditNextItem || hint == QAbstractItemDelegate::EditPreviousItem;
    const bool goesDown = hint == QAbstractItemDelegate::SubmitModelCache && indexWidget(currentIndex()) == editor;
    const int firstTabbed = m_firstTabbed.value_or(currentIndex().column());
    QTableView::closeEditor(editor, tabs ? hint : QAbstractItemDelegate::NoHint);
    if (tabs)
        m_firstTabbed = std::min(firstTabbed, currentIndex().column());
    if (goesDown && reach().rows.size() <= 1)
        stepDown();
}

} // namespace timebox
