// The editor for each kind of column. All of them deal in the text that one could also type or paste.
#pragma once

#include "ui/tables/cells/column.h"

class QWidget;

namespace timebox {

/// A combo box for SheetColumn::Kind::Pick, and otherwise a line with completion, a calendar or a menu.
/// It calls `ended` when a choice from a pop-up ends the entry, and says whether that was by Enter.
QWidget* makeCellEditor(const SheetColumn& column, const Project& project, QWidget* parent,
                        const std::function<void(bool byEnter)>& ended);

void setEditorInput(QWidget& editor, const QString& input);
QString editorInput(const QWidget& editor);
/// Whether the user has entered anything since setEditorInput().
bool isEditorTouched(const QWidget& editor);

} // namespace timebox
