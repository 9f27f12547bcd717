#include "core/formats/import/backlog/items.h"

#include "core/formats/import/backlog/contents.h"
#include "core/formats/import/backlog/effort.h"
#include "core/formats/import/backlog/figures.h"
#include "core/formats/import/backlog/labels.h"
#include "core/formats/import/backlog/rowkinds.h"
#include "core/formats/import/backlog/sprints.h"
#include "core/formats/import/backlog/statuses.h"
#include "core/formats/import/backlogcsv.h"

#include <QRegularExpression>

namespace timebox::importing {

namespace {

/// M and C alone would be Medium and the third of A to E.
QHash<QString, std::optional<Priority>> moscowLetters(const Table& table, const Layout& layout)
{
    if (!layout.has(Role::Priority))
        return {};
    QHash<QString, std::optional<Priority>> letters;
    for (const auto& [letter, word] : {std::pair("m", "must"), {"s", "should"}, {"c", "could"}, {"w", "won't"}})
        letters[letter] = letters[QString(letter).toUpper()] = priorityOf(word);
    const QStringList sample = sampleCells(table, layout.firstRow, layout.of(Role::Priority).front());
    const auto has = [&](QStringView letter) { return sample.contains(letter, Qt::CaseInsensitive); };
    const bool telling = has(u"s") || has(u"w") || (has(u"m") && has(u"c"));
    const bool fits = std::ranges::all_of(sample, [&](const QString& cell) { return letters.contains(cell); });
    if (!(telling && fits) && !keyOf(layout.header(Role::Priority)).contains(u"moscow"))
        letters.clear();
    return letters;
}

class ItemReader {
public:
    ItemReader(const Source& source, const Layout& layout, const Calendar& calendar, ImportContext& context)
        : m_source(source), m_table(source.table), m_layout(layout), m_context(context),
          m_cells(source, layout, calendar, context), m_kinds(source, layout), m_effort(m_cells, layout, context),
          m_statuses(layout, context), m_labels(layout, context), m_people(source, layout),
          m_byHand(layout.isBy(Preset::Author::Person)), m_exact(layout.isBy(Preset::Author::Timebox)),
          m_priorities(moscowLetters(source.table, layout))
    {
    }

    std::vector<Item> read()
    {
        std::vector<Item> items;
        items.reserve(m_table.rowCount());
        for (int row = m_layout.firstRow; row < m_table.rowCount(); ++row) {
            m_context.advance(static_cast<double>(row) / m_table.rowCount());
            m_cells.moveTo(row);
            Item item{
                .row = m_table.number(row), .id = m_cells.cell(Role::Id).text, .name = m_cells.cell(Role::Name).text};
            if (!readPlace(row, item))
                continue;
            checkLength(row);
            readRelations(item);
            readOrigin(item);
            readState(item);
            m_effort.read(item);
            readWorth(item);
            readLimits(item);
            m_context.ledger().enter({.rows = 1, .hours = statedOpenHours(item.task)});
            items.push_back(std::move(item));
        }
        m_statuses.report();
        m_effort.report();
        m_labels.report();
        return items;
    }

private:
    using Cell = CellReader::Cell;

    /// Whether the row is a task, and under which heading or outer row it stands.
    bool readPlace(int row, Item& item)
    {
        const QString outer = m_layout.nested ? m_cells.cell(Role::Feature).text : QString();
        const bool isOuter = !outer.isEmpty() && meansNothing(item.name);
        if (!outer.isEmpty() && (isOuter || outer != m_heading)) {
            m_heading = outer;
            m_belowOuterRow = false;
        }
        if (isOuter)
            item.name = outer;
        if (const RowKind kind = m_kinds.of(row, item.id, item.name); kind != RowKind::Task) {
            if (kind == RowKind::Heading || kind == RowKind::LabelledHeading) {
                m_heading = item.name.endsWith(u':') ? item.name.chopped(1) : item.name;
                m_belowOuterRow = false;
            }
            const Tally lost{.rows = 1, .hours = kind == RowKind::Nameless ? m_effort.glance() : 0};
            m_context.ledger().enter(lost);
            m_context.ledger().note(m_kinds.sentence(kind), item.row, m_table.cells(row).join(u' '), lost);
            return false;
        }
        if (m_layout.nested)
            item.level = m_belowOuterRow ? 2 : 1;
        m_belowOuterRow = m_belowOuterRow || isOuter;
        const RowMarks marks = m_source.marks.value(item.row);
        item.hidden = marks.hidden;
        item.isSum = marks.isSum;
        return true;
    }

    /// A separator in a cell without quotes pushes the rest of the row into the wrong columns.
    void checkLength(int row)
    {
        if (m_source.separator == 0 || m_layout.firstRow == 0)
            return;
        const int length = m_table.length(m_layout.firstRow - 1);
        if (m_table.lastFilled(row) >= length)
            m_context.badCell(m_table.number(row), columnLetters(m_table.lastFilled(row)),
                              ImportText::tr("The row has more cells than the header, so some may have slipped."),
                              ImportText::tr("Put quotation marks around any cell that holds the separator."));
        else if (row == m_table.rowCount() - 1 && m_table.length(row) < length - 1 && !m_byHand)
            m_context.warnAt(m_table.number(row), {},
                             ImportText::tr("The last row is shorter than the header: the file may be cut off."));
    }

    QString text(Role role) const { return (m_exact ? m_cells.cell(role) : m_cells.stated(role)).text; }

    void readRelations(Item& item)
    {
        const auto references = [&](Role role) {
            std::vector<Item::Reference> found;
            for (const Cell& cell : m_cells.cells(role))
                found.push_back({cell.text, cell.column});
            return found;
        };
        item.after = references(Role::After);
        item.blocks = references(Role::Blocks);
        item.parents = references(Role::Parent);
        for (const Cell& cell : m_cells.cells(Role::Alias))
            item.aliases += cell.text;
        readLevel(item);
        const QString feature = text(Role::Feature);
        if (!m_layout.nested || feature != item.name)
            item.task.feature = (feature.isEmpty() ? m_heading : feature).toStdString();
        item.task.startedBy = text(Role::StartedBy).toStdString();
        const QString assignees = m_cells.cell(Role::Assignee).text;
        const QString accounts = text(Role::Account);
        item.people = m_people.namedIn(assignees.isEmpty() && accounts.contains(u'@') ? accounts : assignees, accounts);
    }

    void readLevel(Item& item)
    {
        if (const Cell cell = m_cells.stated(Role::Level); !cell.isEmpty() && m_layout.levelsAreNumbering)
            item.level = numberingDepth(cell.text);
        else if (const std::optional<double> level = m_cells.number(cell))
            item.level = static_cast<int>(*level) + 1;
        const std::vector<Cell> titles =
            m_layout.preset->titlesAreLevels ? m_cells.cells(Role::Name) : std::vector<Cell>();
        if (titles.empty())
            return;
        item.name = titles.back().text;
        if (const std::vector<int>& levels = m_layout.of(Role::Name); levels.size() > 1)
            item.level = static_cast<int>(std::ranges::find(levels, titles.back().column->index) - levels.begin()) + 1;
        if (titles.size() > 1)
            m_cells.note(titles.front(), ImportText::tr("Of several titles in a row the last is read, and not %1."));
    }

    void readOrigin(Item& item)
    {
        const QString type = text(Role::Type);
        item.type = m_types.of(type, [&] {
            const bool groups = keysOf(m_layout.preset->epicTypes).contains(keyOf(type));
            return groups ? ItemType::Epic : itemTypeOf(type);
        });
        item.origin.type = type.toStdString();
        item.origin.sprint = latestSprint().toStdString();
        const QString address = text(Role::Address);
        item.origin.address = address.toStdString();
        if (!address.isEmpty() && !m_exact)
            item.aliases += address;
        if (!m_exact)
            return;
        item.origin.key = text(Role::Item).toStdString();
        item.origin.madePart = text(Role::Assumed).contains(u"part", Qt::CaseInsensitive);
        if (const Cell cell = m_cells.cell(Role::Worked); !cell.isEmpty()) {
            item.task.worked = readWorkRecord(cell.text);
            if (!item.task.worked)
                m_cells.note(cell, ImportText::tr("These are no records of work, and are not read: %1."));
        }
    }

    /// Trackers list every sprint that an item has been in, in one cell or in columns of one name.
    QString latestSprint() const
    {
        const std::vector<Cell> cells = m_cells.cells(Role::Sprint);
        QString listed;
        for (const Cell& cell : cells)
            if (cell.column->header == cells.front().column->header)
                listed = listed.isEmpty() || m_exact ? cell.text : listed + u'\n' + cell.text;
        if (m_exact || listed.isEmpty())
            return listed;
        return m_sprints.of(listed, [&] {
            static const QRegularExpression gap(R"((?m)\n|(?<=\d) ?[,;] ?(?=\D*\d+$|\D*\d+ ?[,;]))");
            const QString last = latestOf(listed.split(gap));
            // The root of a path of iterations is the backlog.
            const bool isRoot = keyOf(cells.front().column->header) == u"iterationpath" && !last.contains(u'\\');
            return isRoot || isPlaceholder(last) || keyOf(last) == u"backlog" ? QString() : last;
        });
    }

    void readState(Item& item)
    {
        Task& task = item.task;
        const QString status = m_cells.cell(Role::Status).text;
        const bool excluded = status.compare(u"excluded", Qt::CaseInsensitive) == 0;
        const bool required = status.compare(u"required", Qt::CaseInsensitive) == 0;
        Stage stage = excluded || required ? Stage::Open : m_statuses.stageOf(status, item.row);
        for (const int column : m_layout.finerStatuses)
            stage = m_statuses.refined(stage, m_cells.textIn(column));
        task.done = isFinished(stage) || (m_layout.assigneeMeansDone && !item.people.empty());
        for (const Cell& cell : m_cells.cells(Role::Done))
            task.done = saysDone(cell) || task.done;
        item.hasStatus = !status.isEmpty() || !m_cells.cell(Role::Done).isEmpty();
        item.cancelled = stage == Stage::Cancelled;
        task.underWay = stage == Stage::UnderWay || m_cells.flag(m_cells.stated(Role::UnderWay));
        task.required = m_cells.flag(m_cells.stated(Role::Required)) || required;
        task.excluded = m_cells.flag(m_cells.stated(Role::Excluded)) || excluded;
    }

    bool saysDone(const Cell& cell)
    {
        if (const std::optional<bool> answer = cell.column->fromPreset ? yesOrNo(cell.text) : statusIsDone(cell.text))
            return *answer;
        if (cell.column->fromPreset || cell.column->chosen || parseDate(cell.text, DateOrder::DayFirst))
            return true;
        m_cells.note(cell, ImportText::tr("These are neither yes nor no, so their tasks count as still to do: %1."));
        return false;
    }

    void readWorth(Item& item)
    {
        item.value = m_cells.number(m_cells.stated(Role::Value));
        item.valueAssumed = m_cells.cell(Role::Assumed).text.contains(u"value", Qt::CaseInsensitive);
        item.rank = m_cells.cell(Role::Rank).text;
        if (const Cell cell = m_cells.stated(Role::Priority); !cell.isEmpty()) {
            item.priorityNumber = parseNumber(cell.text);
            if (!item.priorityNumber && !m_priorities.contains(cell.text)) {
                m_priorities.insert(cell.text, priorityOf(cell.text));
                if (!m_priorities[cell.text])
                    m_cells.note(cell, ImportText::tr("These priorities are not known, and count as none: %1."));
            }
            item.priority = m_priorities.value(cell.text);
        }
        m_labels.read(m_cells, item);
    }

    void readLimits(Item& item)
    {
        Task& task = item.task;
        task.notBefore = std::max<Ticks>(0, m_cells.time(m_cells.stated(Role::NotBefore), false).value_or(0));
        if (const std::optional<double> cost = m_cells.number(m_cells.stated(Role::LateCost)))
            task.lateCost = toValue(*cost);
        for (const Role role : {Role::FinishBy, Role::PinnedAt}) {
            const bool isDue = role == Role::FinishBy;
            const Cell cell = m_cells.stated(role);
            const bool isTrackers = isDue && m_layout.isBy(Preset::Author::Tracker);
            if (cell.isEmpty() || (isTrackers && task.done))
                continue;
            const std::optional<Ticks> time = isTrackers ? m_cells.dueDate(cell) : m_cells.time(cell, isDue);
            item.hasDueDate = item.hasDueDate || (isDue && time);
            if (time >= 0)
                (isDue ? task.finishBy : task.pinnedAt) = time;
            else if (time && !task.done)
                m_context.ledger().note(
                    withCure(ImportText::tr("These dates are already past, and do not limit their tasks: %1."),
                             m_context.cure(ImportText::tr("For an earlier start, give --start."))),
                    item.row, item.shortLabel().left(30) + ", " + cell.text);
        }
    }

    const Source& m_source;
    const Table& m_table;
    const Layout& m_layout;
    ImportContext& m_context;
    CellReader m_cells;
    RowKinds m_kinds;
    EffortReader m_effort;
    Statuses m_statuses;
    LabelReader m_labels;
    PeopleReader m_people;
    bool m_byHand;
    bool m_exact;
    QString m_heading;
    bool m_belowOuterRow = false;
    Memo<ItemType> m_types;
    Memo<QString> m_sprints;
    QHash<QString, std::optional<Priority>> m_priorities;
};

} // namespace

std::vector<Item> readItems(const Source& source, const Layout& layout, const Calendar& calendar,
                            ImportContext& context)
{
    return ItemReader(source, layout, calendar, context).read();
}

} // namespace timebox::importing
