#include "core/formats/import/backlog/contents.h"

#include "core/formats/import/backlog/burndown.h"
#include "core/formats/import/backlog/figures.h"
#include "core/formats/import/backlog/headers.h"
#include "core/formats/import/backlog/words.h"

#include <QRegularExpression>

namespace timebox::importing {

namespace {

/// A few cells that do not fit are faults in them. If hardly any fits, the column is something else.
bool someFit(const QStringList& sample, const auto& fits)
{
    return sample.isEmpty() || 4 * std::ranges::count_if(sample, fits) >= sample.size();
}

QSet<QString> peopleKeys(const Table& table, const Layout& layout, const ImportOptions& options)
{
    QStringList names = options.team;
    for (const LaidColumn& column : layout.columns)
        if (column.role == Role::Assignee)
            names += sampleCells(table, layout.firstRow, column.index);
    std::ranges::transform(names, names.begin(), keyOf);
    return {names.begin(), names.end()};
}

bool statesTime(const LaidColumn& column)
{
    return column.role == Role::Estimate || column.role == Role::Remaining || column.role == Role::Points;
}

/// Columns such as "planned time" and "real time", in whatever language, are several figures for one piece of work.
/// People and machines have names, and no task takes them 0 hours.
bool couldBeDevices(const std::vector<LaidColumn*>& columns, const Table& table, const Layout& layout)
{
    QSet<QString> lastWords;
    for (const LaidColumn* column : columns) {
        const QString device = deviceInHeader(column->header);
        const QStringList words = wordsOf(device);
        const bool isPhrase = words.size() > 1 && device.section(u' ', -1).front().isLower();
        if ((isPhrase && (device.front().isLower() || lastWords.contains(words.last()))) ||
            sampleCells(table, layout.firstRow, column->index).contains(u"0"))
            return false;
        lastWords.insert(words.value(words.size() - 1));
    }
    return true;
}

/// A column of features, one to a row, of which the would-be names are only the descriptions.
LaidColumn* describedFeatures(const LaidColumn& names, const Table& table, Layout& layout)
{
    static const QSet<QString> descriptions =
        keySetOf("description, details, descriptif, beschreibung, descripción, descrição, descrizione, omschrijving, "
                 "beschrijving, opis, popis, beskrivning, опис, описание");
    static const QSet<QString> features = keySetOf("feature, features");
    const auto column = std::ranges::find_if(layout.columns, [](const LaidColumn& one) {
        return one.role == Role::Feature && !one.chosen && features.contains(keyOf(one.header));
    });
    if (column == layout.columns.end() || !descriptions.contains(keyOf(names.header)))
        return nullptr;
    QStringList sample = sampleCells(table, layout.firstRow, column->index);
    const bool oneEach =
        sample.removeDuplicates() == 0 && sample.size() >= sampleCells(table, layout.firstRow, names.index).size();
    return oneEach ? &*column : nullptr;
}

} // namespace

bool looksLikeHours(const QString& cell)
{
    return parseHours(cell) || parseNumber(cell) || parsePoints(cell, DecimalMark::Point) || !upperEnd(cell).isEmpty();
}

bool isTaken(const Layout& layout, Role role)
{
    return std::ranges::find(layout.columns, role, &LaidColumn::role) != layout.columns.end();
}

bool namesAMeasure(const QString& header)
{
    static const QSet<QString> measures = keySetOf(
        "count, number, num, no, id, score, rating, index, factor, ratio, percent, %, cost, costs, price, rate, total, "
        "amount, risk, level, capacity, age, votes, order, rank, date, variance, slack, early, late, earliest, latest, "
        "year, rok, ano, anno, jaar, år, koszt, cena, custo, preço, costo, prezzo, kosten, prijs, kostnad, pris, coût, "
        "prix, preis");
    return std::ranges::any_of(wordsOf(header), [](const QString& word) { return measures.contains(word); });
}

void takeByCells(LaidColumn& column, Role role, ImportContext& context)
{
    column.role = role;
    context.warnAt(0, column.header,
                   ImportText::tr("Going by its cells, this column is read as “%1”.").arg(roleLabel(role)),
                   context.cure(ImportText::tr("If that is wrong, give --column %1=HEADER.").arg(roleKey(role))));
}

QStringList sampleCells(const Table& table, int firstRow, int column)
{
    constexpr int mostCells = 200;
    // The wider the table, the fewer rows, so that thousands of empty columns take no time.
    const int lastRow = std::min(table.rowCount(), firstRow + 5'000'000 / std::max(1, table.columnCount()));
    QStringList sample;
    for (int row = firstRow; row < lastRow && sample.size() < mostCells; ++row)
        if (const QString cell = table.cell(row, column); !isPlaceholder(cell))
            sample += cell;
    return sample;
}

Role roleByContents(Role role, const QStringList& sample)
{
    const auto isSize = [](const QString& cell) { return shirtSize(cell).has_value(); };
    const auto isFlag = [](const QString& cell) { return yesOrNo(cell).has_value(); };
    const auto isWorth = [](const QString& cell) { return parseWorth(cell, DecimalMark::Point).has_value(); };
    const auto isTime = [](const QString& cell) {
        return parseDate(cell, DateOrder::DayFirst) || looksLikeHours(cell);
    };
    const auto hasDigit = [](const QString& cell) {
        return std::ranges::any_of(cell, [](QChar c) { return c.isDigit(); });
    };
    switch (role) {
    case Role::Value:
        if (someFit(sample, isWorth))
            return role;
        return someFit(sample, [](const QString& cell) { return priorityOf(cell).has_value(); }) ? Role::Priority
                                                                                                 : Role::Ignored;
    case Role::Estimate:
    case Role::Points:
        if (someFit(sample, looksLikeHours))
            return role;
        return someFit(sample, isSize) ? Role::Points : Role::Ignored;
    case Role::Unit:
        return someFit(sample, [](QString cell) { return hoursInUnit(cell.remove(u'.')).has_value(); }) &&
                       !sample.isEmpty()
                   ? role
                   : Role::Ignored;
    case Role::Remaining:
    case Role::Spent: return someFit(sample, looksLikeHours) ? role : Role::Ignored;
    case Role::Progress: return someFit(sample, isWorth) ? role : Role::Status;
    case Role::Done: {
        const auto isShare = [](const QString& cell) { return parseNumber(cell) >= 0.0 && parseNumber(cell) <= 100.0; };
        const bool graded = std::ranges::all_of(sample, isShare) && !std::ranges::all_of(sample, isFlag);
        return graded || sample.join(QString()).contains(u'%') ? Role::Progress : role;
    }
    case Role::LateCost:
    case Role::Spread: return someFit(sample, isWorth) ? role : Role::Ignored;
    case Role::UnderWay:
    case Role::Required:
    case Role::Excluded: return someFit(sample, isFlag) ? role : Role::Ignored;
    case Role::NotBefore:
    case Role::FinishBy: return someFit(sample, isTime) || someFit(sample, hasDigit) ? role : Role::Ignored;
    default: return role;
    }
}

void sortOutNameColumns(const Table& table, Layout& layout)
{
    static const QRegularExpression code(R"(^(\p{L}{0,6}[-_.#]?\d+(\.\d+)*\p{Ll}?|\p{Lu}{1,2})$)");
    static const QSet<QString> parts =
        keySetOf("subtask, subtasks, subitem, operation, step, підзадача, підзавдання, "
                 "операція, подзадача, teilaufgabe, sous-tâche, subtarea, subtarefa, "
                 "sottoattività, subtaak, podzadanie, podúkol, deluppgift, sous-tâches, subtareas, subtarefas, "
                 "teilaufgaben, subtaken, podzadania, підзадачі, подзадачи");
    std::vector<LaidColumn*> names;
    for (LaidColumn& column : layout.columns)
        if (column.role == Role::Name && table.firstFilled(column.index, layout.firstRow) >= 0)
            names.push_back(&column);
    std::ranges::stable_sort(names, {}, &LaidColumn::rank);
    if (names.empty() || names.front()->chosen)
        return;
    LaidColumn& best = *names.front();
    if (LaidColumn* features = describedFeatures(best, table, layout)) {
        features->role = Role::Name;
        features->rank = -1;
        return;
    }
    QStringList sample = sampleCells(table, layout.firstRow, best.index);
    sample.removeIf(opensWithTotal);
    const auto isPart = [](const LaidColumn* column) { return parts.contains(keyOf(column->header)); };
    if (const auto part = std::find_if(names.begin() + 1, names.end(), isPart); part != names.end()) {
        // Beside tasks that each have a row of their own, such a column only lists their steps.
        const bool gaps = std::ssize(sample) < std::ssize(sampleCells(table, layout.firstRow, (*part)->index));
        const bool lone = table.filledCount(layout.firstRow) == 1;
        if (sample.removeDuplicates() > 0 || gaps || lone) {
            best.role = Role::Feature;
            best.rank = (*part)->rank = -1;
            layout.nested = true;
            return;
        }
    }
    const bool numbers = std::ranges::all_of(sample, [](const QString& cell) { return parseNumber(cell).has_value(); });
    if (!isTaken(layout, Role::Id) && (names.size() > 1 || numbers) && sample.removeDuplicates() == 0 &&
        !sample.isEmpty() && std::ranges::all_of(sample, [](const QString& cell) { return cell.contains(code); }))
        best.role = Role::Id;
}

void findTradeColumns(const Table& table, Layout& layout, ImportContext& context)
{
    static const QSet<QString> trades = keySetOf(
        "dev, development, coding, qa, test, tests, testing, design, ux, ui, ui/ux, analysis, ba, review, docs, "
        "documentation, frontend, backend, fe, be, devops, pm, ios, android, розробка, тестування, дизайн, аналіз, "
        "разработка, тестирование, entwicklung");
    static const QSet<QString> timeWords = keySetOf("estimate, est, effort, time");
    std::vector<LaidColumn*> found;
    QStringList headers;
    for (LaidColumn& column : layout.columns) {
        QStringList words = wordsOf(column.header);
        words.removeIf([](const QString& word) { return timeWords.contains(word) || hoursInUnit(word); });
        if (!column.chosen && trades.contains(words.join(QString()))) {
            const QStringList sample = sampleCells(table, layout.firstRow, column.index);
            if (!sample.isEmpty() && someFit(sample, looksLikeHours)) {
                found.push_back(&column);
                headers += column.header;
            }
        } else if (statesTime(column)) {
            return;
        }
    }
    if (found.size() < 2)
        return;
    for (LaidColumn* column : found)
        *column = {.index = column->index, .header = column->header, .role = Role::Estimate, .addsUp = true};
    context.warn(ImportText::tr("The estimate is the sum of these columns: %1.").arg(excerpt(headers.join(", "))),
                 context.cure(ImportText::tr("To leave one out, give --column ignore=HEADER.")));
}

void findDeviceColumns(const Table& table, Layout& layout, ImportContext& context)
{
    static const QRegularExpression marked(R"((?i)^duration:)");
    static const QRegularExpression numbered(R"((?i)^(sprint|day|week|phase|q|fy|unnamed:?|column)?\W*\d+$)");
    const QSet<QString> people = peopleKeys(table, layout, context.options());
    const std::vector<LaidColumn*> days = dayColumns(layout);
    std::vector<LaidColumn*> certain;
    std::vector<LaidColumn*> likely;
    for (LaidColumn& column : layout.columns) {
        const HeaderMeaning meaning = meaningOf(column.header);
        if (column.chosen || column.addsUp || layout.firstRow == 0 || column.header == columnLetters(column.index))
            continue;
        if (column.header.contains(marked) && !meaning.known) {
            certain.push_back(&column);
            continue;
        }
        const QString device = deviceInHeader(column.header);
        const bool isDay = !days.empty() && days.front()->index <= column.index && column.index <= days.back()->index;
        if (meaning.known || isDay ||
            (meaning.guessed && (device == column.header || meaningOf(device).role != Role::Ignored)) ||
            device.contains(numbered) ||
            (namesAMeasure(device) && !people.contains(keyOf(device)) && !device.back().isDigit()))
            continue;
        const QStringList sample = sampleCells(table, layout.firstRow, column.index);
        const auto fitting = std::ranges::count_if(sample, looksLikeHours);
        if (fitting > sample.count(u"0") && 2 * fitting >= sample.size())
            (people.contains(keyOf(device)) ? certain : likely).push_back(&column);
    }
    const auto isStated = [&](const LaidColumn& column) {
        return statesTime(column) && std::ranges::find(likely, &column) == likely.end() &&
               std::ranges::find(certain, &column) == certain.end();
    };
    const auto saysDuration = [](const LaidColumn* column) {
        return column->header.startsWith(u"duration", Qt::CaseInsensitive);
    };
    if (std::ranges::any_of(layout.columns, isStated))
        std::erase_if(likely, std::not_fn(saysDuration));
    if (certain.empty() && likely.size() > 1 && !couldBeDevices(likely, table, layout)) {
        const auto filled = [&](const LaidColumn* column) {
            return sampleCells(table, layout.firstRow, column->index).size();
        };
        takeByCells(**std::ranges::max_element(likely, {}, filled), Role::Estimate, context);
        return;
    }
    if (!likely.empty() && likely.size() + certain.size() > 1) {
        QStringList headers;
        for (LaidColumn* column : likely)
            headers += column->header;
        context.warn(ImportText::tr("These columns are read as hours on a person or device each: %1.")
                         .arg(excerpt(headers.join(", "))),
                     context.cure(ImportText::tr("For one that is not, give --column ignore=HEADER.")));
        certain.insert(certain.end(), likely.begin(), likely.end());
    }
    for (LaidColumn* column : certain)
        column->role = Role::Duration;
}

void findNumbering(const Table& table, Layout& layout)
{
    for (LaidColumn& column : layout.columns) {
        const bool spare = column.role == Role::Ignored && !column.chosen && namesAnOutline(column.header) &&
                           !layout.isExport() && !isTaken(layout, Role::Level) && !isTaken(layout, Role::Parent);
        if (!spare && column.role != Role::Level)
            continue;
        const QStringList sample = sampleCells(table, layout.firstRow, column.index);
        if ((spare || namesAnOutline(column.header)) && !sample.isEmpty() &&
            std::ranges::all_of(sample, numberingDepth)) {
            column.role = Role::Level;
            layout.levelsAreNumbering = true;
        }
    }
}

} // namespace timebox::importing
