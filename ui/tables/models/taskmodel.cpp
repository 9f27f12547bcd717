#include "ui/tables/models/taskmodel.h"

#include "core/formats/linktext.h"
#include "core/formats/text.h"
#include "core/formats/wording.h"
#include "ui/document/treeedits.h"
#include "ui/tables/cells/choices.h"
#include "ui/tables/cells/draft.h"
#include "ui/tables/cells/listcells.h"
#include "ui/tables/cells/plaincells.h"
#include "ui/tables/cells/timecells.h"

namespace timebox {

namespace {

/// An id that nobody has goes in as typed, for validation to refuse unless it was there before.
void writeLinks(Draft& draft, int row, const QString& input)
{
    const auto read = [&, week = workWeekOf(draft.project().calendar)](const QString& text) {
        return readLink(text, week, [&](const QString& id) { return draft.taskId(id).has_value(); });
    };
    Task linked;
    for (const QString& item : cells::readList(input)) {
        QStringList words = item.split(u' ', Qt::SkipEmptyParts);
        if (read(item) || !std::ranges::all_of(words, [&](const QString& word) { return read(word).has_value(); }))
            words = {item};
        for (const QString& word : words) {
            const TypedLink link = read(word).value_or(TypedLink{word, draft.task(row).termsAfter(word.toStdString())});
            linked.link(draft.taskId(link.id).value_or(link.id.toStdString()), link.terms);
        }
    }
    draft.task(row).after = std::move(linked.after);
    draft.task(row).links = std::move(linked.links);
}

std::optional<Ticks> readOptionalTime(const Draft& draft, const QString& input, cells::Edge edge)
{
    return input.isEmpty() ? std::nullopt : std::optional(cells::readTime(draft.project(), input, edge));
}

} // namespace

QModelIndexList TaskModel::cellsOf(const Fault& fault) const
{
    const int column = columnOf(fault.field == Field::Spread ? Field::Estimate : fault.field);
    if (!exists(fault.task) || column < 0)
        return {};
    if (fault.kind != Fault::Kind::Cycle)
        return {index(fault.task, column)};
    QModelIndexList members;
    for (const std::string& id : fault.names)
        members << index(rowOf(id), column);
    return members;
}

std::vector<SheetColumn> TaskModel::makeColumns() const
{
    std::vector<SheetColumn> columns;
    for (const auto& group : {backlogColumns(), planColumns(), stateColumns(), limitColumns()})
        columns.insert(columns.end(), group.begin(), group.end());
    columns.push_back(parentColumn());
    columns.push_back(
        {.title = tr("Feature"),
         .help = tr("A name to group and colour by. Without one, a part goes by the task at the top of its tree."),
         .width = 16,
         .read = [this](int row) { return cells::text(task(row).feature); },
         .write = [](Draft& draft, int row, const QString& input) { draft.task(row).feature = input.toStdString(); },
         .choices = [this] { return featureChoices(project()); }});
    columns.push_back(durationsColumn());
    return columns;
}

std::vector<SheetColumn> TaskModel::backlogColumns() const
{
    SheetColumn value = valueColumn();
    value.read = [this, own = value.read](int row) { return valueCell(row, own(row)); };
    return {
        idColumn(),
        nameColumn(),
        value,
        estimateColumn(),
        skillColumn(),
        {.title = tr("After"),
         .help = tr("The tasks that it waits for, between commas. Type a part of an id or a name. “API-1+2d” waits two "
                    "days more, and “API-1SS” starts once that has started; FF and SF link the finish."),
         .kind = SheetColumn::Kind::List,
         .width = 13,
         .field = Field::After,
         .read = [this](int row) { return linksCell(row); },
         .write = writeLinks,
         .choices = [this] { return taskChoices(project()); }}};
}

SheetCell TaskModel::valueCell(int row, SheetCell own) const
{
    const int story = tree().story(row);
    if (task(row).value == 0 && !tree().isParent(row) && story >= 0 && task(story).value > 0) {
        own.text.clear();
        own.note = tr("Its value is in %1, which earns it when all its parts are done.").arg(mention(task(story)));
    }
    if (!tree().isParent(row))
        return own;
    const Value total = tree().isDone(row) ? sum(row).value : sum(row).openValue;
    if (total == task(row).value)
        return own;
    SheetCell cell = cells::sumOfParts(cells::number(toPoints(total)));
    cell.input = own.input;
    cell.note = tr("With its parts. Its own value, earned when all of them are done, is %1.").arg(own.text);
    return cell;
}

SheetCell TaskModel::linksCell(int row) const
{
    const Task& shown = task(row);
    std::vector<std::string> items = shown.after;
    for (std::string& item : items) {
        const LinkTerms terms = shown.termsAfter(item);
        if (terms.isPlain() || item.empty() || ids().task(item) < 0)
            continue;
        const WorkWeek week = workWeekOf(project().calendar);
        // A type runs on from a number, but not from a word.
        const bool needsGap = terms.type != LinkType::FinishStart && !toQString(item).back().isDigit();
        item = linkText(toQString(item) + (needsGap ? " " : ""), terms, week).toStdString();
    }
    return cells::list(items);
}

std::vector<SheetColumn> TaskModel::limitColumns() const
{
    using cells::Edge;
    const auto time = [this](const QString& title, const QString& help, Field field) {
        return SheetColumn{.title = title,
                           .help = help,
                           .kind = SheetColumn::Kind::Time,
                           .width = project().calendar ? 11 : 6,
                           .field = field};
    };
    const auto cell = [this](std::optional<Ticks> moment, Edge edge) {
        return moment ? cells::time(project(), *moment, edge) : SheetCell();
    };
    SheetColumn pin = time(tr("Pinned at"), tr("The exact start. It makes the task required."), Field::PinnedAt);
    pin.read = [this, cell](int row) { return cell(task(row).pinnedAt, Edge::Start); };
    pin.write = [](Draft& draft, int row, const QString& input) {
        draft.task(row).pinnedAt = readOptionalTime(draft, input, Edge::Start);
        draft.task(row).excluded = draft.task(row).excluded && input.isEmpty();
    };
    SheetColumn from = time(tr("Not before"), tr("The earliest start, if the task is planned."), Field::NotBefore);
    from.read = [this, cell](int row) {
        if (task(row).notBefore)
            return cell(task(row).notBefore, Edge::Start);
        const Ticks release = tree().release(row);
        return release > project().today ? cells::placeholder(cell(release, Edge::Start).text,
                                                              tr("This holds for the task that it is a part of."))
                                         : SheetCell();
    };
    from.write = [](Draft& draft, int row, const QString& input) {
        draft.task(row).notBefore = readOptionalTime(draft, input, Edge::Start).value_or(0);
    };
    SheetColumn until =
        time(tr("Finish by"),
             project().aim == Aim::Finish
                 ? tr("The plan keeps this date if it can, and otherwise misses it by as little as it can.")
                 : tr("The latest end, if the task is planned. With a late cost, it may end later."),
             Field::FinishBy);
    until.read = [this, cell](int row) { return cell(task(row).finishBy, Edge::End); };
    until.write = [](Draft& draft, int row, const QString& input) {
        draft.task(row).finishBy = readOptionalTime(draft, input, Edge::End);
    };
    return {pinnedToColumn(), pin, from, until, lateCostColumn()};
}

SheetColumn TaskModel::lateCostColumn() const
{
    const auto read = [this](int row) {
        SheetCell cell = task(row).lateCost ? cells::number(toPoints(*task(row).lateCost)) : SheetCell();
        if (task(row).lateCost && !task(row).finishBy)
            cell.note = tr("This has no effect until the task has a “Finish by” date.");
        return cell;
    };
    const auto write = [](Draft& draft, int row, const QString& input) {
        draft.task(row).lateCost = input.isEmpty() ? std::nullopt : std::optional(toValue(cells::readNumber(input)));
    };
    const auto hasCost = [](const Task& task) { return task.lateCost.has_value(); };
    return {.title = tr("Late cost"),
            .help = project().calendar
                        ? tr("Lets the task end after its “Finish by”. Each working day begun after that takes this "
                             "much off its value. While it is empty, a task that would be late is left out.")
                        : tr("Lets the task end after its “Finish by”. Each unit of time begun after that takes this "
                             "much off its value. While it is empty, a task that would be late is left out."),
            .kind = SheetColumn::Kind::Number,
            .width = 6,
            .field = Field::LateCost,
            .read = read,
            .write = write,
            .isHidden = project().aim == Aim::Finish && std::ranges::none_of(project().tasks, hasCost)};
}

SheetColumn TaskModel::pinnedToColumn() const
{
    const QString help =
        project().calendar ? tr("The only person who may do it.") : tr("The only device that may do it.");
    SheetColumn column = deviceColumn(tr("Pinned to"), help, Field::PinnedTo, &Task::pinnedTo);
    column.read = [this](int row) {
        SheetCell cell = deviceCell(task(row).pinnedTo);
        // So that emptying it reaches the parts.
        cell.look = tree().isParent(row) ? SheetCell::Look::Derived : cell.look;
        return cell;
    };
    column.write = [this, writeOne = column.write](Draft& draft, int row, const QString& input) {
        const bool isWhole = !draft.isNew(row) && tree().isParent(row);
        if (draft.isNew(row) || (input.isEmpty() && (!isWhole || draft.isBulk())))
            return writeOne(draft, row, input);
        const std::vector<int> work = edits::workOf(document(), {idAt(row)});
        if (work.empty() && (draft.isBulk() || input.isEmpty()))
            return;
        for (const int part : work)
            writeOne(draft, part, input);
        const int device = ids().device(draft.deviceId(input).value_or(input.toStdString()));
        if (device < 0 && !input.isEmpty())
            throw Refusal{tr("Nobody in the team is called “%1”.").arg(input)};
        draft.checkLater([&draft, work, device] {
            const Project& project = draft.project();
            if (const QString cause =
                    device < 0 ? QString() : edits::pinToRefusal(project, work, project.devices[device]);
                !cause.isEmpty())
                throw Refusal{cause};
        });
    };
    return column;
}

SheetColumn TaskModel::parentColumn() const
{
    const auto write = [this](Draft& draft, int row, const QString& input) {
        const std::string id = input.isEmpty() ? std::string() : draft.taskId(input).value_or(input.toStdString());
        if (const int parent = rowOf(id); parent >= 0 && !draft.isNew(row))
            if (const QString cause = edits::parentRefusal(document(), row, parent); !cause.isEmpty())
                throw Refusal{cause};
        draft.setParent(row, id);
    };
    const auto choices = [this] {
        std::vector<CellChoice> tasks = taskChoices(project());
        for (std::size_t row = 0; row < tasks.size(); ++row)
            tasks[row].input = toQString(project().tasks[row].id);
        return tasks;
    };
    return {.title = tr("Part of"),
            .help = tr("The story or epic that the task is a part of. Indent and Outdent change it too."),
            .field = Field::Parent,
            .read = [this](int row) { return cells::text(task(row).parent); },
            .write = write,
            .choices = choices};
}

SheetCell TaskModel::deviceCell(const std::string& id) const
{
    const int device = ids().device(id);
    return {.text = toQString(device < 0 ? id : project().devices[device].label()).simplified(),
            .input = toQString(id)};
}

SheetColumn TaskModel::deviceColumn(const QString& title, const QString& help, Field field,
                                    std::string Task::* key) const
{
    const auto write = [key](Draft& draft, int row, const QString& input) {
        draft.task(row).*key = input.isEmpty() ? std::string() : draft.deviceId(input).value_or(input.toStdString());
    };
    return {.title = title,
            .help = help,
            .kind = SheetColumn::Kind::Pick,
            .field = field,
            .read = [this, key](int row) { return deviceCell(task(row).*key); },
            .write = write,
            .choices = [this] { return deviceChoices(project(), QStringLiteral("—")); }};
}

SheetColumn TaskModel::durationsColumn() const
{
    const auto read = [this](int row) {
        std::vector<cells::Pair> pairs;
        for (const auto& [device, hours] : task(row).durations)
            pairs.push_back({toQString(device), cells::effort(project(), hours).input});
        return cells::text(cells::pairsInput(pairs).toStdString());
    };
    const auto write = [this](Draft& draft, int row, const QString& input) {
        if (!input.isEmpty() && !takesHours(draft, row))
            return;
        draft.task(row).durations.clear();
        for (const auto& [name, figure] : cells::readPairs(input)) {
            if (figure.isEmpty())
                throw Refusal{tr("“%1” has no hours. Write as in “ann: 9, bo: cannot”.").arg(name)};
            draft.task(row).durations[draft.deviceId(name).value_or(name.toStdString())] =
                cells::readEffort(draft.project(), figure);
        }
    };
    return {.title = tr("Durations"),
            .help =
                tr("Hours that replace the estimate, as in “ann: 9, bo: cannot”. The Durations table shows them all."),
            .kind = SheetColumn::Kind::Remark,
            .width = 24,
            .field = Field::Durations,
            .read = read,
            .write = write};
}

} // namespace timebox
