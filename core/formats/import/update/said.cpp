#include "core/formats/import/update/said.h"

#include "core/formats/import/record.h"
#include "core/formats/json/fields.h"
#include "core/formats/json/jsontext.h"
#include "core/formats/text.h"
#include "core/model/tasktree.h"

namespace timebox {

namespace {

constexpr auto saidFlags = std::to_array<std::pair<std::string_view, bool Task::*>>({{"done", &Task::done},
                                                                                     {"under_way", &Task::underWay},
                                                                                     {"required", &Task::required},
                                                                                     {"excluded", &Task::excluded}});

constexpr auto saidTexts = std::to_array<std::pair<std::string_view, std::string Task::*>>(
    {{"name", &Task::name}, {"skill", &Task::skill}, {"feature", &Task::feature}});

/// The key of an assumed figure starts with this sign.
constexpr char assumedSign = '~';

void giveKeys(Project& project, const TaskTree& tree, bool hasIds)
{
    std::unordered_map<std::string, int> namesakes;
    for (const int at : tree.outline()) {
        Task& task = project.tasks[at];
        if (!task.tracker)
            task.tracker = TrackerItem{.key = task.id};
        if (hasIds)
            continue;
        if (task.tracker->madePart && tree.parent(at) >= 0) {
            task.tracker->key = project.tasks[tree.parent(at)].tracker->key;
            continue;
        }
        const int count = ++namesakes[task.label()];
        task.tracker->key = count == 1 ? task.label() : task.label() + " #" + std::to_string(count);
    }
}

class SaidWriter {
public:
    SaidWriter(const Project& project, const ProjectIndex& index, const TaskTree& tree, const Imported& imported)
        : m_project(project), m_index(index), m_tree(tree), m_assignees(imported.taskPeople)
    {
        if (project.calendar)
            m_days.emplace(*project.calendar);
        for (const FoundPerson& person : imported.findings.people)
            m_people.try_emplace(person.device.toStdString(), person.key.toStdString());
    }

    std::string write(int at) const
    {
        const Task& task = m_project.tasks[at];
        JsonObject said;
        if (task.tracker->madePart)
            said.add("part", partOf(at));
        for (const auto& [key, member] : saidTexts)
            if (!(task.*member).empty())
                said.add(std::string(key), task.*member);
        addFigures(said, task);
        for (const auto& [key, member] : saidFlags)
            if (member == &Task::done ? m_tree.isDone(at) : task.*member)
                said.add(std::string(key), true);
        addPeople(said, at);
        addRelations(said, at);
        if (task.notBefore > 0)
            said.add("not_before", moment(task.notBefore, false));
        if (task.pinnedAt)
            said.add("pinned_at", moment(*task.pinnedAt, false));
        if (task.finishBy)
            said.add("finish_by", moment(*task.finishBy, true));
        return Json(said).text();
    }

private:
    static void addFigures(JsonObject& said, const Task& task)
    {
        const auto key = [](bool assumed, const std::string& name) { return assumed ? assumedSign + name : name; };
        said.add(key(task.valueAssumed, "value"), toPoints(task.value));
        if (task.estimate)
            said.add(key(task.estimateAssumed, "estimate"), *task.estimate);
        if (task.progress > 0)
            said.add("progress", task.progress);
        if (task.spread)
            said.add("spread", *task.spread);
        if (task.lateCost)
            said.add("late_cost", toPoints(*task.lateCost));
    }

    void addPeople(JsonObject& said, int at) const
    {
        const Task& task = m_project.tasks[at];
        const std::string pinnedTo = task.pinnedTo.empty() ? std::string() : personOf(task.pinnedTo);
        if (!pinnedTo.empty())
            said.add("pinned_to", pinnedTo);
        if (at < std::ssize(m_assignees) && m_assignees[at].toStdString() != pinnedTo)
            said.add("assignee", m_assignees[at].toStdString());
        if (!task.startedBy.empty())
            said.add("started_by", personOf(task.startedBy));
        JsonObject durations;
        for (const auto& [device, hours] : task.durations)
            durations.add(personOf(device), hours);
        if (!durations.isEmpty())
            said.add("durations", durations);
    }

    void addRelations(JsonObject& said, int at) const
    {
        const Task& task = m_project.tasks[at];
        if (m_tree.parent(at) >= 0)
            said.add("parent", handle(m_tree.parent(at)));
        std::vector<Json> links;
        for (const std::string& id : task.after) {
            const LinkTerms terms = task.termsAfter(id);
            if (const int before = m_index.task(id); before >= 0)
                links.push_back(terms.isPlain() ? Json(handle(before))
                                                : Json::array({handle(before),
                                                               linkTypeKeys.at(static_cast<std::size_t>(terms.type)),
                                                               toHours(terms.lag)}));
        }
        if (!links.empty())
            said.add("after", Json::array(links));
        std::vector<std::string> parts;
        for (const int child : m_tree.children(at))
            if (m_project.tasks[child].tracker->madePart)
                parts.push_back(partOf(child));
        if (!parts.empty())
            said.add("parts", Json::strings(parts));
    }

    /// The id of a made part begins with that of its item, which may be a mere row number.
    std::string partOf(int at) const
    {
        const Task& task = m_project.tasks[at];
        if (!task.tracker->madePart)
            return {};
        return task.id.starts_with(task.parent) ? task.id.substr(task.parent.size()) : '/' + task.id;
    }

    std::string handle(int at) const { return m_project.tasks[at].tracker->key + partOf(at); }

    const std::string& personOf(const std::string& device) const
    {
        const auto found = m_people.find(device);
        return found == m_people.end() ? device : found->second;
    }

    /// A date, followed by the hours after midnight unless the day's own start or end is meant: "2027-01-15@12.5".
    Json moment(Ticks time, bool isEnd) const
    {
        if (!m_days)
            return toHours(time);
        const Date date = isEnd ? m_days->endDate(time) : m_days->startDate(time);
        if (time == (isEnd ? m_days->endOf(date) : m_days->startOf(date)))
            return isoDate(date);
        return isoDate(date) + '@' + plainNumber(toHours(dayBegin(*m_project.calendar) + time - m_days->startOf(date)));
    }

    const Project& m_project;
    const ProjectIndex& m_index;
    const TaskTree& m_tree;
    const QStringList& m_assignees;
    std::optional<WorkingDays> m_days;
    std::unordered_map<std::string, std::string> m_people; ///< Keys by device id.
};

double saidNumber(std::string_view text)
{
    return QByteArrayView(text).toDouble();
}

/// Older files have "+" and the hours into the working day, in place of "@" and the hours after midnight.
std::optional<Ticks> saidTime(const JsonValue& value, bool isEnd, const std::optional<SaidReader::Dates>& dates)
{
    if (value.type == JsonValue::Type::Number)
        return toTicks(saidNumber(value.text));
    const std::size_t sign = value.text.find_first_of("@+");
    const QDate date = QDate::fromString(toQString(value.text.substr(0, sign)), Qt::ISODate);
    if (!dates || !date.isValid() || toDate(date) < dates->days.dateOfDay(0))
        return std::nullopt;
    const Span day{dates->days.startOf(toDate(date)), dates->days.endOf(toDate(date))};
    if (sign == std::string::npos)
        return isEnd ? day.end : day.start;
    const Ticks hours = toTicks(saidNumber(value.text.substr(sign + 1)));
    return std::clamp(day.start + hours - (value.text[sign] == '@' ? dates->dayBegin : 0), day.start, day.end);
}

void readSaidLinks(const JsonValue& list, Task& task)
{
    for (const JsonValue& link : list.items) {
        if (link.items.size() != 3) {
            task.after.push_back(link.text);
            continue;
        }
        const auto type = std::ranges::find(linkTypeKeys, link.items[1].text) - linkTypeKeys.begin();
        task.after.push_back(link.items[0].text);
        task.links[link.items[0].text] = {static_cast<LinkType>(type % std::ssize(linkTypeKeys)),
                                          toTicks(saidNumber(link.items[2].text))};
    }
}

void readSaidFigure(const JsonValue& member, Task& task)
{
    const bool assumed = member.key.starts_with(assumedSign);
    const std::string_view key = std::string_view(member.key).substr(assumed ? 1 : 0);
    const double number = saidNumber(member.text);
    if (key == "value")
        std::tie(task.value, task.valueAssumed) = std::pair(toValue(number), assumed);
    else if (key == "estimate")
        std::tie(task.estimate, task.estimateAssumed) = std::pair(number, assumed);
    else if (key == "progress")
        task.progress = number;
    else if (key == "spread")
        task.spread = number;
    else if (key == "late_cost")
        task.lateCost = toValue(number);
}

void readSaidMember(const JsonValue& member, const std::optional<SaidReader::Dates>& dates, Said& said)
{
    Task& task = said.task;
    const std::string_view key = member.key;
    const auto keyOf = [](const auto& entry) { return entry.first; };
    if (const auto text = std::ranges::find(saidTexts, key, keyOf); text != saidTexts.end())
        task.*text->second = member.text;
    else if (const auto flag = std::ranges::find(saidFlags, key, keyOf); flag != saidFlags.end())
        task.*flag->second = member.text == "true";
    else if (key == "part")
        said.part = member.text;
    else if (key == "parts")
        std::ranges::transform(member.items, std::back_inserter(said.parts), &JsonValue::text);
    else if (key == "pinned_to")
        task.pinnedTo = said.assignee = member.text;
    else if (key == "assignee")
        said.assignee = member.text;
    else if (key == "started_by")
        task.startedBy = member.text;
    else if (key == "parent")
        task.parent = member.text;
    else if (key == "after")
        readSaidLinks(member, task);
    else if (key == "not_before")
        task.notBefore = saidTime(member, false, dates).value_or(0);
    else if (key == "pinned_at")
        task.pinnedAt = saidTime(member, false, dates);
    else if (key == "finish_by")
        task.finishBy = saidTime(member, true, dates);
    else if (key != "durations")
        readSaidFigure(member, task);
    else
        for (const ParsedJson durations = parseJson(member.source); const JsonValue& hours : durations.value.items)
            task.durations[hours.key] =
                hours.type == JsonValue::Type::Number ? std::optional(saidNumber(hours.text)) : std::nullopt;
}

} // namespace

void rememberTasks(Project& project, const Imported& imported)
{
    const ProjectIndex index(project);
    const TaskTree tree(project, index);
    giveKeys(project, tree, imported.findings.hasIds);
    const SaidWriter writer(project, index, tree, imported);
    for (int at = 0; at < std::ssize(project.tasks); ++at)
        project.tasks[at].tracker->said = writer.write(at);
}

void rememberImport(Imported& imported, const ImportOptions& options)
{
    imported.project->imported = recordOf(options, imported.findings);
    rememberTasks(*imported.project, imported);
}

SaidReader::SaidReader(const ProjectSettings& project)
{
    if (project.calendar)
        m_dates = {WorkingDays(*project.calendar), dayBegin(*project.calendar)};
}

std::optional<Said> SaidReader::read(const Task& task) const
{
    if (!task.tracker || task.tracker->said.empty())
        return std::nullopt;
    const ParsedJson parsed = parseJson(task.tracker->said);
    Said said;
    for (const JsonValue& member : parsed.value.items)
        readSaidMember(member, m_dates, said);
    return said;
}

} // namespace timebox
