#include "ui/tables/sheet/sheetdelegate.h"

#include "ui/tables/cells/celleditor.h"
#include "ui/tables/cells/plaincells.h"
#include "ui/theme/colours.h"
#include "ui/theme/icons.h"

#include <QKeyEvent>
#include <QPainter>

namespace timebox {

namespace {

constexpr int cellMargin = 5;

QRect checkBoxRect(const QStyleOptionViewItem& option)
{
    const int side = option.widget->style()->pixelMetric(QStyle::PM_IndicatorWidth, &option, option.widget);
    return QStyle::alignedRect(option.direction, Qt::AlignCenter, {side, side}, option.rect);
}

void paintFoldArrow(QPainter& painter, const QRectF& place, bool folded, const QColor& colour)
{
    const double half = place.height() / 6;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, 1.5, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.translate(place.center());
    painter.rotate(folded ? 0 : 90);
    painter.drawPolyline(QPolygonF{QPointF(-half / 2, -half), QPointF(half / 2, 0), QPointF(-half / 2, half)});
    painter.restore();
}

/// Takes its room from the left of the rectangle.
void paintCellIcon(QPainter& painter, QRect& room, const QString& name, const QColor& colour)
{
    const int side = painter.fontMetrics().ascent();
    theme::icon(name, colour).paint(&painter, QRect(room.left(), room.top(), side, room.height()));
    room.setLeft(room.left() + side + cellMargin / 2);
}

void paintCheckBox(QPainter& painter, QStyleOptionViewItem option, bool checked)
{
    option.rect = checkBoxRect(option);
    option.state = QStyle::State_Enabled | (checked ? QStyle::State_On : QStyle::State_Off);
    option.widget->style()->drawPrimitive(QStyle::PE_IndicatorItemViewItemCheck, &option, &painter, option.widget);
}

} // namespace

SheetDelegate::SheetDelegate(const SheetOrder& order, QObject* parent) : QStyledItemDelegate(parent), m_order(order) {}

QRect SheetDelegate::contentRect(const QRect& cell, const QModelIndex& index) const
{
    if (!m_order.isTree() || index.column() != SheetModel::nameColumnPosition)
        return cell;
    // Deep levels get ever less of an indent, so that a name is left half of its cell.
    constexpr int fullLevels = 5;
    const int step = cell.height() * 2 / 3;
    const int levels = m_order.branch(m_order.sheetRow(index.row())).depth + 1;
    const double indent = step * (std::min(levels, fullLevels) + std::log2(std::max(1, levels - fullLevels + 1)));
    return cell.adjusted(std::min(static_cast<int>(indent), cell.width() / 2), 0, 0, 0);
}

QRect SheetDelegate::foldRect(const QRect& cell, const QModelIndex& index) const
{
    if (index.column() != SheetModel::nameColumnPosition || !m_order.branch(m_order.sheetRow(index.row())).hasParts)
        return {};
    return {contentRect(cell, index).left() + cellMargin - cell.height(), cell.top(), cell.height(), cell.height()};
}

void SheetDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const int row = m_order.sheetRow(index.row());
    const bool isName = index.column() == SheetModel::nameColumnPosition;
    const SheetCell cell = isName && m_order.isBlankRow(index.row()) ? cells::placeholder(tr("Type to add a row"))
                                                                     : m_order.sheet().cell(row, index.column());
    const SheetOrder::Branch branch = m_order.branch(row);
    const std::vector<const Fault*> faults = m_order.sheet().faultsAt(row, index.column());
    const bool isError = std::ranges::any_of(faults, &Fault::isError);
    const bool isMatch = m_order.isMatch(row, index.column());
    const theme::Colours colours = theme::colours(option.palette);

    painter->save();
    // A tint and not the palette's highlight, so that the marks of a selected cell can still be read.
    if (option.state.testFlag(QStyle::State_Selected))
        painter->fillRect(option.rect, colours.accentTint);
    else if (!faults.empty())
        painter->fillRect(option.rect, isError ? colours.errorTint : colours.warningTint);
    else if (cell.highlighted)
        painter->fillRect(option.rect, colours.goodTint);

    if (const QRect arrow = foldRect(option.rect, index); !arrow.isEmpty())
        paintFoldArrow(*painter, arrow, branch.isFolded, colours.mutedText);
    QRect room = contentRect(option.rect, index).adjusted(cellMargin, 0, -cellMargin, 0);
    if (!faults.empty())
        paintCellIcon(*painter, room, isError ? QStringLiteral("dialog-error") : QStringLiteral("dialog-warning"),
                      isError ? colours.error : colours.warning);
    else if (cell.icon)
        paintCellIcon(*painter, room, QString::fromLatin1(cell.icon), colours.accent);
    if (cell.checked) {
        painter->setOpacity(cell.look == SheetCell::Look::Derived ? 0.45 : 1);
        paintCheckBox(*painter, option, *cell.checked);
        painter->setOpacity(1);
    } else if (!cell.text.isEmpty()) {
        const bool isMuted = cell.look == SheetCell::Look::Derived || branch.isPathOnly || m_order.sheet().isPast(row);
        QFont font = option.font;
        font.setItalic(cell.look != SheetCell::Look::Typed);
        font.setWeight(isMatch || cell.highlighted ? QFont::Bold
                       : isName && branch.hasParts ? QFont::DemiBold
                                                   : font.weight());
        const bool assumed = cell.look == SheetCell::Look::Assumed;
        painter->setFont(font);
        painter->setPen(assumed ? colours.warning : isMuted ? colours.mutedText : colours.text);
        const int alignment = m_order.headerData(index.column(), Qt::Horizontal, Qt::TextAlignmentRole).toInt();
        const QString text = assumed ? QStringLiteral("≈ ") + cell.text : cell.text;
        painter->drawText(room, alignment | Qt::TextSingleLine,
                          painter->fontMetrics().elidedText(text, Qt::ElideRight, room.width()));
    }
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter->setPen(QPen(colours.accent, 2, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter->drawRect(QRectF(option.rect).adjusted(1, 1, -1, -1));
    }
    painter->restore();
}

QWidget* SheetDelegate::createEditor(QWidget* parent, const QStyleOptionViewItem& /*option*/,
                                     const QModelIndex& index) const
{
    const SheetModel& sheet = m_order.sheet();
    auto* self = const_cast<SheetDelegate*>(this);
    const auto editor = std::make_shared<QWidget*>();
    *editor = makeCellEditor(sheet.column(sheet.editedColumn(index.column())), sheet.project(), parent,
                             [self, editor](bool byEnter) {
                                 emit self->commitData(*editor);
                                 emit self->closeEditor(*editor, byEnter ? SubmitModelCache : NoHint);
                             });
    setEditorInput(**editor, index.data(Qt::EditRole).toString());
    return *editor;
}

void SheetDelegate::setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const
{
    // The view calls this with every new plan, when it would overwrite what is being typed.
}

void SheetDelegate::setModelData(QWidget* editor, QAbstractItemModel* /*model*/, const QModelIndex& index) const
{
    if (isEditorTouched(*editor))
        emit entered(index, editorInput(*editor));
}

void SheetDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& index) const
{
    QRect rect = contentRect(option.rect, index);
    const SheetColumn::Kind kind = m_order.sheet().column(m_order.sheet().editedColumn(index.column())).kind;
    if (kind == SheetColumn::Kind::List || kind == SheetColumn::Kind::Dates)
        rect.setWidth(std::max(rect.width(), option.fontMetrics.averageCharWidth() * 36));
    else if (kind == SheetColumn::Kind::Time || kind == SheetColumn::Kind::Pick)
        rect.setWidth(std::max(rect.width(), option.fontMetrics.averageCharWidth() * 24));
    rect.moveLeft(std::max(0, std::min(rect.left(), editor->parentWidget()->width() - rect.width())));
    editor->setGeometry(rect);
}

bool SheetDelegate::editorEvent(QEvent* event, QAbstractItemModel* /*model*/, const QStyleOptionViewItem& option,
                                const QModelIndex& index)
{
    if (!index.flags().testFlag(Qt::ItemIsUserCheckable))
        return false;
    bool toggles = event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Space;
    if (event->type() == QEvent::MouseButtonRelease) {
        const auto* click = static_cast<QMouseEvent*>(event);
        toggles = click->button() == Qt::LeftButton && click->modifiers() == Qt::NoModifier &&
                  checkBoxRect(option).adjusted(-3, -3, 3, 3).contains(click->position().toPoint());
    }
    if (toggles)
        emit entered(index, cells::flag(index.data(Qt::CheckStateRole).toInt() != Qt::Checked).input);
    return toggles;
}

} // namespace timebox
