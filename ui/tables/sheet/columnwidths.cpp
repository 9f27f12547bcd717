#include "ui/tables/sheet/columnwidths.h"

#include "core/formats/timetext.h"
#include "ui/tables/sheet/sheetview.h"

#include <QHeaderView>

namespace timebox {

void ColumnWidths::follow()
{
    m_asked.resize(m_sheet.columnCount());
    for (int column = 0; column < m_sheet.columnCount(); ++column) {
        const SheetColumn& wanted = m_sheet.column(column);
        m_view.setColumnHidden(column, wanted.isHidden);
        if (!wanted.isHidden && std::exchange(m_asked[column], wanted.width) != wanted.width)
            m_view.setColumnWidth(column, widthFor(column));
    }
}

int ColumnWidths::widthFor(int column) const
{
    const QFontMetrics metrics = m_view.fontMetrics();
    const SheetColumn& wanted = m_sheet.column(column);
    const int digit = metrics.horizontalAdvance(u'0');
    const int margins = 2 * digit;
    const int usual = wanted.width * digit + margins;
    const int title = std::min(m_view.horizontalHeader()->sectionSizeHint(column), 2 * usual);
    int content = 0;
    if (wanted.kind == SheetColumn::Kind::Time && m_sheet.project().calendar) {
        // The plan may not be there yet, so any day of the week and any month must fit.
        constexpr int months = 12;
        constexpr int daysApart = 30;
        for (int month = 0; month < months; ++month) {
            const Date date = m_sheet.project().calendar->start + std::chrono::days(month * daysApart);
            content = std::max(content, metrics.horizontalAdvance(dateText(date) + QStringLiteral(" 00:00")));
        }
        return std::max({title, usual, content + margins});
    }
    if (!wanted.isSearched() || wanted.kind == SheetColumn::Kind::Pick || wanted.editedThrough)
        return std::max(title, usual);
    constexpr int rowsMeasured = 100;
    for (int row = 0; row < std::min(m_sheet.rowCount(), rowsMeasured); ++row)
        content = std::max(content, metrics.horizontalAdvance(m_sheet.cell(row, column).text));
    // A column that a backlog leaves empty gives its room to the names.
    constexpr int fewestRowsToJudge = 20;
    if (content == 0 && column != SheetModel::nameColumnPosition && m_sheet.rowCount() >= fewestRowsToJudge)
        return std::max(title, usual / 2);
    const int widest = wanted.kind == SheetColumn::Kind::Id ? 2 * usual : usual * 5 / 4;
    return std::max(title, std::clamp(content + margins, usual, widest));
}

} // namespace timebox
