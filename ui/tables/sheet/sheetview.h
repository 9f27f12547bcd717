// A table view with a spreadsheet's manners.
#pragma once

#include "ui/tables/sheet/ranges.h"

#include <QTableView>

namespace timebox {

/// While it has the focus, the shortcuts of its actions() win over the window's.
class SheetView : public QTableView {
    Q_OBJECT

public:
    SheetView(SheetOrder& order, QWidget* parent);

    SheetOrder& order() const { return m_order; }
    Reach reach() const { return Reach(selectionModel()->selection()); }
    bool isEditing() const { return state() == EditingState; }
    bool isWriting() const { return m_writing; }
    /// Shown while there are no rows.
    void setPlaceholder(const QString& text);
    /// Whether Enter in the last row leads to a blank one, in which typing adds a row.
    void setGrowing(bool growing) { m_isGrowing = growing; }

    /// Writes to this cell and to the other selected cells of its column.
    bool enter(const QModelIndex& index, const QString& input);
    void copy();
    void paste();
    void fillDown();
    void clearCells();
    /// Closes the editor without its entry, which must not land in a row that has become another.
    void dropEditor();

signals:
    void written();
    void refused(const QString& cause);
    void foldClicked(int sheetRow);

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void currentChanged(const QModelIndex& current, const QModelIndex& previous) override;
    QItemSelectionModel::SelectionFlags selectionCommand(const QModelIndex& index, const QEvent* event) const override;
    void paintEvent(QPaintEvent* event) override;
    void startDrag(Qt::DropActions actions) override;
    void commitData(QWidget* editor) override;
    void closeEditor(QWidget* editor, QAbstractItemDelegate::EndEditHint hint) override;

private:
    bool write(const SheetModel::Entries& entries, const QString& undoText = {});
    /// To the next row, in the column where a run of Tabs began.
    void stepDown();
    /// Returns whether the click was on the arrow of a row.
    bool foldsAt(const QMouseEvent& click);
    QAction* actionFor(const QKeyEvent& event) const;

    SheetOrder& m_order;
    QString m_placeholder;
    std::optional<int> m_firstTabbed; ///< The column in which a run of Tabs began.
    bool m_isGrowing = false;
    bool m_isFolding = false; ///< The mouse button went down on an arrow.
    bool m_writing = false;
    bool m_entryRefused = false;
};

} // namespace timebox
