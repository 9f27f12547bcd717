#include "core/formats/import/backlogcsv.h"

#include "core/formats/export/csvtext.h"
#include "core/formats/import/table.h"
#include "core/formats/linktext.h"
#include "core/formats/text.h"

#include <QRegularExpression>

#include <set>

namespace timebox {

namespace {

/// As an import will read it back, so that a second export has the same bytes.
std::string asRead(const std::string& text)
{
    return importing::tidyText(toQString(text)).toStdString();
}

void writeText(CsvText& csv, const std::string& text)
{
    // CsvText guards a formula. Text that looks guarded already needs an apostrophe of its own, or it would lose one.
    const std::string tidy = asRead(text);
    csv.text(tidy.starts_with('\'') && importing::needsApostrophe(toQString(tidy)) ? '\'' + tidy : tidy);
}

std::string listOfLinks(const Task& task)
{
    // Lags are in hours, which stay the same whatever the length of a day.
    constexpr WorkWeek noDays{.hoursPerDay = 1e9};
    QStringList parts;
    for (const std::string& id : task.after) {
        QString part = linkText(toQString(asRead(id)), task.termsAfter(id), noDays);
        parts += id.find_first_of(",\"\r\n") == std::string::npos ? part : u'"' + part.replace(u'"', "\"\"") + u'"';
    }
    return parts.join(", ").toStdString();
}

/// "0..4/3.5 Ann": its start and its end, the effort if that was recorded, and who did it.
std::string workText(const WorkRecord& work, const std::string& person)
{
    return plainNumber(toHours(work.span.start)) + ".." + plainNumber(toHours(work.span.end)) +
           (work.hours ? '/' + plainNumber(*work.hours) : "") + ' ' + person;
}

/// People go by their names, unless two share one.
std::map<std::string, std::string> deviceNames(const Project& project)
{
    std::set<std::string> labels;
    for (const Device& device : project.devices)
        labels.insert(asRead(device.label()));
    const bool distinct = labels.size() == project.devices.size() && !labels.contains({});
    std::map<std::string, std::string> names;
    for (const Device& device : project.devices)
        names[device.id] = asRead(distinct ? device.label() : device.id);
    return names;
}

struct BacklogColumn {
    std::string header;
    std::function<std::string(const Task&)> text;
    bool always = false;
};

std::vector<BacklogColumn> backlogColumns(const Project& project)
{
    const auto names = std::make_shared<const std::map<std::string, std::string>>(deviceNames(project));
    const auto nameOf = [names](const std::string& id) { return names->contains(id) ? names->at(id) : id; };
    const auto number = [](std::optional<double> amount) { return amount ? plainNumber(*amount) : std::string(); };
    const auto time = [](std::optional<Ticks> ticks) { return ticks ? plainNumber(toHours(*ticks)) : std::string(); };
    const auto assumed = [](const Task& task) {
        return std::string(task.valueAssumed ? "value " : "") + (task.estimateAssumed ? "estimate " : "") +
               (task.tracker && task.tracker->madePart ? "part" : "");
    };
    const auto ofItem = [](std::string TrackerItem::* text) {
        return [text](const Task& task) { return task.tracker ? (*task.tracker).*text : std::string(); };
    };
    std::vector<BacklogColumn> columns{
        {"id", &Task::id, true},
        {"name", &Task::name, true},
        {"value", [=](const Task& task) { return number(toPoints(task.value)); }, true},
        {"estimate", [=](const Task& task) { return number(task.estimate); }, true},
        {"skill", &Task::skill, true},
        {"after", listOfLinks, true},
        {"assignee", [=](const Task& task) { return nameOf(task.pinnedTo); }, true},
        {"status", [](const Task& task) { return task.done ? "done" : "open"; }, true},
        {"feature", &Task::feature},
        {"required", [](const Task& task) { return task.required ? "yes" : ""; }},
        {"excluded", [](const Task& task) { return task.excluded ? "yes" : ""; }},
        {"pinned_at", [=](const Task& task) { return time(task.pinnedAt); }},
        {"not_before", [=](const Task& task) { return task.notBefore > 0 ? time(task.notBefore) : ""; }},
        {"finish_by", [=](const Task& task) { return time(task.finishBy); }},
        {"late_cost", [=](const Task& task) { return task.lateCost ? number(toPoints(*task.lateCost)) : ""; }},
        {"progress", [=](const Task& task) { return task.progress > 0 ? number(task.progress) : ""; }},
        {"started_by", [=](const Task& task) { return nameOf(task.startedBy); }},
        {"assumed", assumed, true}};
    for (const Device& device : project.devices)
        columns.push_back({"duration:" + nameOf(device.id), [number, id = device.id](const Task& task) -> std::string {
                               const auto entry = task.durations.find(id);
                               if (entry == task.durations.end())
                                   return {};
                               return entry->second ? number(entry->second) : "cannot";
                           }});
    columns.insert(
        columns.end(),
        {{"parent", &Task::parent},
         {"spread", [=](const Task& task) { return number(task.spread); }},
         {"under_way", [](const Task& task) { return task.underWay ? "yes" : ""; }},
         {"worked",
          [=](const Task& task) { return task.worked ? workText(*task.worked, nameOf(task.worked->device)) : ""; }},
         {"item",
          [](const Task& task) { return task.tracker && task.tracker->key != task.id ? task.tracker->key : ""; }},
         {"type", ofItem(&TrackerItem::type)},
         {"sprint", ofItem(&TrackerItem::sprint)},
         {"url", ofItem(&TrackerItem::address)}});
    std::erase_if(columns, [&](const BacklogColumn& column) {
        return !column.always &&
               std::ranges::all_of(project.tasks, [&](const Task& task) { return asRead(column.text(task)).empty(); });
    });
    return columns;
}

} // namespace

std::optional<WorkRecord> readWorkRecord(const QString& cell)
{
    static const QRegularExpression form(R"((?s)^(\d+(?:\.\d+)?)\.\.(\d+(?:\.\d+)?)(?:/(\d[\d.e+-]*))?(?: (.+))?$)");
    const auto match = form.match(cell);
    if (!match.hasMatch())
        return std::nullopt;
    return WorkRecord{.device = match.captured(4).toStdString(),
                      .span = {toTicks(match.captured(1).toDouble()), toTicks(match.captured(2).toDouble())},
                      .hours = parseNumber(match.captured(3))};
}

QByteArray writeBacklogCsv(const Project& project)
{
    const std::vector<BacklogColumn> columns = backlogColumns(project);
    CsvText csv;
    for (const BacklogColumn& column : columns)
        csv.text(column.header);
    csv.endRow();
    for (const Task& task : project.tasks) {
        for (const BacklogColumn& column : columns)
            writeText(csv, column.text(task));
        csv.endRow();
    }
    return csv.bytes();
}

} // namespace timebox
