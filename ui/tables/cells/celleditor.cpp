#include "ui/tables/cells/celleditor.h"

#include "core/formats/datetext.h"
#include "core/formats/text.h"
#include "core/model/calendar.h"
#include "ui/tables/cells/choicecompleter.h"
#include "ui/tables/cells/listcells.h"
#include "ui/tables/cells/timecells.h"
#include "ui/widgets/linepopup.h"

#include <QAbstractItemView>
#include <QCalendarWidget>
#include <QComboBox>
#include <QCoreApplication>
#include <QLineEdit>
#include <QMenu>
#include <QTextCharFormat>

namespace timebox {

namespace {

struct CellEditor {
    Q_DECLARE_TR_FUNCTIONS(CellEditor)
};

constexpr const char* firstInputProperty = "firstInput";

/// What a pop-up shows of text that may be half typed.
template <typename Read>
auto readOrNothing(Read read) -> decltype(read())
{
    try {
        return read();
    } catch (const Refusal&) {
        return {};
    }
}

void offerDate(QLineEdit& line, const Project& frame, const std::function<void()>& picked)
{
    addLinePopup(line, CellEditor::tr("Pick a date (Alt+Down)"), [&line, frame, picked](QMenu& menu) {
        const Ticks time = readOrNothing([&] { return cells::readTime(frame, line.text(), cells::Edge::Start); });
        addCalendar(menu, WorkingDays(*frame.calendar).startDate(time), [&line, &menu, picked](Date date) {
            line.setText(dateInput(date));
            menu.close();
            picked();
        })->setMinimumDate(toQDate(frame.calendar->start));
    });
}

void offerDates(QLineEdit& line, const Project& frame)
{
    addLinePopup(line, CellEditor::tr("Pick the days (Alt+Down)"), [&line, frame](QMenu& menu) {
        // What is no whole day, such as a busy time, stays as it is typed.
        const auto daysIn = [frame](const QString& item) {
            return readOrNothing([&] { return cells::readDates(frame, cells::listItem(item)); });
        };
        const auto chosen = [&line, daysIn] {
            std::vector<Date> days;
            for (const QString& item : cells::readList(line.text()))
                std::ranges::copy(daysIn(item), std::back_inserter(days));
            return days;
        };
        QCalendarWidget* calendar = addCalendar(menu, frame.calendar->start, [&line, daysIn, chosen](Date date) {
            std::vector<Date> days = chosen();
            if (std::erase(days, date) == 0)
                days.push_back(date);
            QStringList items{cells::dates(days).input};
            for (const QString& item : cells::readList(line.text()))
                if (daysIn(item).empty())
                    items << cells::listItem(item);
            items.removeAll(QString());
            line.setText(items.join(QStringLiteral(", ")));
        });
        calendar->setStyleSheet(QStringLiteral("QTableView { selection-background-color: palette(mid); }"));
        const auto mark = [calendar, chosen] {
            QTextCharFormat off;
            off.setBackground(calendar->palette().highlight());
            off.setForeground(calendar->palette().highlightedText());
            off.setFontStrikeOut(true);
            calendar->setDateTextFormat({}, {});
            for (const Date day : chosen())
                calendar->setDateTextFormat(toQDate(day), off);
        };
        QObject::connect(&line, &QLineEdit::textChanged, calendar, mark);
        mark();
    });
}

void offerWeekdays(QLineEdit& line, const std::vector<CellChoice>& choices, const std::function<void()>& picked)
{
    addLinePopup(line, CellEditor::tr("Pick the days (Alt+Down)"), [&line, choices, picked](QMenu& menu) {
        const Weekdays days = readOrNothing([&] { return cells::readWeekdays(line.text()); });
        for (std::size_t day = 0; day < choices.size(); ++day) {
            QAction* action = menu.addAction(choices[day].label, &line, [&line, days, day, picked] {
                line.setText(cells::weekdays(Weekdays(days).flip(day)).input);
                picked();
            });
            action->setCheckable(true);
            action->setChecked(days[day]);
        }
    });
}

void offerCompletion(QLineEdit& line, const SheetColumn& column, const std::function<void()>& entered)
{
    auto* completer = new ChoiceCompleter(column.choices, column.kind == SheetColumn::Kind::List, line);
    line.setCompleter(completer);
    // While the list is open, Enter goes to the line directly, past whoever filters its events.
    QObject::connect(&line, &QLineEdit::returnPressed, &line, [&line, completer, entered] {
        if (completer->popup()->isVisible())
            QMetaObject::invokeMethod(&line, entered, Qt::QueuedConnection);
    });
}

} // namespace

QWidget* makeCellEditor(const SheetColumn& column, const Project& project, QWidget* parent,
                        const std::function<void(bool byEnter)>& ended)
{
    using Kind = SheetColumn::Kind;
    const auto picked = [ended] { ended(false); };
    if (column.kind == Kind::Pick) {
        auto* box = new QComboBox(parent);
        box->setAccessibleName(column.title);
        for (const CellChoice& choice : column.choices())
            box->addItem(choice.label, choice.input);
        // Typing a name activates each match on the way: only a pick from the open list ends the entry.
        QObject::connect(box->view(), &QAbstractItemView::pressed, box, [box, picked] {
            QObject::connect(box, &QComboBox::activated, box, picked, Qt::SingleShotConnection);
        });
        return box;
    }
    auto* line = new QLineEdit(parent);
    line->setAccessibleName(column.title);
    line->setMaxLength(std::numeric_limits<int>::max());
    const Project frame{{.calendar = project.calendar}};
    if (column.kind == Kind::Time && frame.calendar)
        offerDate(*line, frame, picked);
    else if (column.kind == Kind::Dates && frame.calendar)
        offerDates(*line, frame);
    else if (column.kind == Kind::Weekdays)
        offerWeekdays(*line, column.choices(), picked);
    else if (column.choices)
        offerCompletion(*line, column, [ended] { ended(true); });
    return line;
}

void setEditorInput(QWidget& editor, const QString& input)
{
    if (auto* box = qobject_cast<QComboBox*>(&editor)) {
        if (box->findData(input) < 0)
            box->addItem(input, input);
        box->setCurrentIndex(box->findData(input));
    } else {
        static_cast<QLineEdit&>(editor).setText(input);
    }
    editor.setProperty(firstInputProperty, editorInput(editor));
}

QString editorInput(const QWidget& editor)
{
    const auto* box = qobject_cast<const QComboBox*>(&editor);
    return box ? box->currentData().toString() : static_cast<const QLineEdit&>(editor).text();
}

bool isEditorTouched(const QWidget& editor)
{
    const auto* line = qobject_cast<const QLineEdit*>(&editor);
    return (line && line->isModified()) || editorInput(editor) != editor.property(firstInputProperty).toString();
}

} // namespace timebox
