// The reading half of projectfile.h.
#include "core/formats/files.h"
#include "core/formats/json/fields.h"
#include "core/formats/json/planjson.h"
#include "core/formats/json/references.h"
#include "core/formats/projectfile.h"
#include "core/formats/text.h"
#include "core/formats/timetext.h"
#include "core/formats/wording.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace timebox {

namespace {

class ProjectReader {
    Q_DECLARE_TR_FUNCTIONS(ProjectReader)

public:
    LoadedProject read(const QByteArray& content)
    {
        const QByteArray text = asUtf8(content);
        if (text.trimmed().isEmpty())
            m_context.report(0, Diagnostic::error(tr("The file is empty."), tr("Restore it from a copy.")));
        else
            readText({text.constData(), static_cast<std::size_t>(text.size())});
        m_result.diagnostics = std::move(m_context.diagnostics);
        if (!hasErrors(m_result.diagnostics))
            m_result.project = std::move(m_project);
        return std::move(m_result);
    }

private:
    static QByteArray asUtf8(const QByteArray& content)
    {
        const auto encoding = QStringConverter::encodingForData(content, u'{').value_or(QStringConverter::Utf8);
        return QString(QStringDecoder(encoding).decode(content)).toUtf8();
    }

    void readText(std::string_view text)
    {
        const ParsedJson parsed = parseJson(text);
        if (parsed.error) {
            m_context.report(parsed.error->line, parsed.overfullKey == "tasks"     ? describeLimit(Field::Tasks)
                                                 : parsed.overfullKey == "devices" ? describeLimit(Field::Devices)
                                                                                   : *parsed.error);
            return;
        }
        if (parsed.hasComments)
            m_context.report(0, Diagnostic::warning(tr("The file has comments, which saving does not keep.")));
        Fields root(parsed.value, tr("Project"), m_context);
        if (root.isObject() && isReadable(root))
            readRoot(root);
    }

    bool isReadable(Fields& root)
    {
        const QString format = toQString(root.text("format")).trimmed();
        const double version = root.number("version").value_or(projectFileVersion);
        if (!format.isEmpty() && format.compare("timebox", Qt::CaseInsensitive) != 0)
            m_context.report(0,
                             Diagnostic::error(tr("This is not a Timebox project: its format is “%1”.").arg(format)));
        else if (version > projectFileVersion)
            m_context.report(
                0, Diagnostic::error(tr("The file has version %1, which is newer than this program reads (%2).")
                                         .arg(numberText(version), numberText(projectFileVersion)),
                                     tr("Install a newer Timebox.")));
        return !hasErrors(m_context.diagnostics);
    }

    bool withinLimit(std::int64_t amount, std::int64_t limit, Field field)
    {
        if (amount > limit)
            m_context.report(0, describeLimit(field));
        return amount <= limit;
    }

    void readRoot(Fields& root)
    {
        m_project.name = root.text("name");
        if (const JsonValue* calendar = root.object("calendar"))
            m_context.calendar = m_project.calendar = readCalendar({*calendar, tr("Calendar"), m_context});
        root.require("due");
        m_project.due = root.time("due", Fields::Edge::EndOfDay).value_or(0);
        m_project.today = root.time("today").value_or(0);
        m_project.aim = static_cast<Aim>(root.choice("aim", aimKeys).value_or(0));
        m_project.spread = root.share("spread");
        m_project.ratios = root.numbers("ratios");
        if (const JsonValue* record = root.object("imported_from"))
            m_project.imported = readImportRecord(root.within(*record));

        const std::vector<JsonValue>& devices = root.list("devices");
        const std::vector<JsonValue>& tasks = root.list("tasks");
        if (!withinLimit(m_project.due, limits::due, Field::Due) ||
            !withinLimit(std::ssize(devices), limits::devices, Field::Devices) ||
            !withinLimit(std::ssize(tasks), limits::tasks, Field::Tasks))
            return;
        for (const JsonValue& device : devices) {
            m_project.devices.push_back(
                readDevice({device, m_project.calendar ? tr("Person %1") : tr("Device %1"), m_context}));
            m_result.deviceLines.push_back(device.line);
        }
        if (!readTasks(tasks))
            return;
        mendReferences(m_project, m_result.taskLines, m_context);
        makeParentsMilestones();

        if (const JsonValue* plan = root.find("plan"))
            m_project.plan = readStoredPlan(*plan, m_context);
        for (const JsonValue& snapshot : root.list("snapshots"))
            readSnapshot({snapshot, tr("Snapshot"), m_context});
        m_project.unknownKeys = root.unknownKeys();
    }

    void makeParentsMilestones()
    {
        const ProjectIndex index(m_project);
        for (const Task& task : m_project.tasks)
            if (const int parent = task.parent.empty() ? -1 : index.task(task.parent); parent >= 0)
                m_project.tasks[parent].estimate = m_project.tasks[parent].estimate.value_or(0);
    }

    static ImportRecord readImportRecord(Fields fields)
    {
        ImportRecord record{fields.text("tracker"), fields.textsById("options"), fields.textsById("people"),
                            fields.texts("finished")};
        fields.unknownKeys();
        return record;
    }

    static std::vector<Busy> readBusy(Fields& owner)
    {
        std::vector<Busy> result;
        for (const JsonValue& item : owner.list("busy")) {
            Fields fields = owner.within(item);
            fields.require("from");
            fields.require("to");
            result.push_back({.name = fields.text("name"),
                              .from = fields.timeOfDay("from").value_or(0),
                              .to = fields.timeOfDay("to").value_or(0),
                              .date = fields.date("date"),
                              .weekdays = fields.weekdays("weekdays").value_or(everyDay),
                              .unknownKeys = fields.unknownKeys()});
        }
        return result;
    }

    static Calendar readCalendar(Fields fields)
    {
        Calendar calendar;
        fields.require("start");
        calendar.start = fields.date("start").value_or(calendar.start);
        calendar.dayLength = fields.time("hours_per_day").value_or(calendar.dayLength);
        calendar.workingDays = fields.weekdays("working_days").value_or(calendar.workingDays);
        calendar.holidays = fields.dates("holidays");
        calendar.extraDays = fields.dates("extra_days");
        calendar.busy = readBusy(fields);
        calendar.sprintWeeks = fields.wholeNumber("sprint_weeks").value_or(0);
        calendar.unknownKeys = fields.unknownKeys();
        return calendar;
    }

    static std::string readId(Fields& fields)
    {
        fields.require("id");
        std::string id = fields.text("id");
        fields.identify(id);
        return id;
    }

    static Device readDevice(Fields fields)
    {
        return {.id = readId(fields),
                .name = fields.text("name"),
                .skills = fields.factors("skills"),
                .availability = fields.share("availability").value_or(1),
                .daysOff = fields.dates("days_off"),
                .weekdaysOff = fields.weekdays("weekdays_off").value_or(Weekdays()),
                .busy = readBusy(fields),
                .account = fields.text("tracker_account"),
                .unknownKeys = fields.unknownKeys()};
    }

    bool readTasks(const std::vector<JsonValue>& tasks)
    {
        const QString subject = tr("Task %1");
        std::int64_t links = 0;
        m_project.tasks.reserve(tasks.size());
        for (const JsonValue& task : tasks) {
            m_project.tasks.push_back(readTask({task, subject, m_context}));
            m_result.taskLines.push_back(task.line);
            links += std::ssize(m_project.tasks.back().after);
            if (!withinLimit(links, limits::links, Field::After))
                return false;
        }
        return true;
    }

    static std::map<std::string, LinkTerms> readLinks(Fields& task)
    {
        std::map<std::string, LinkTerms> links;
        for (const JsonValue& member : task.members("links")) {
            Fields fields = task.within(member);
            links[member.key] = {static_cast<LinkType>(fields.choice("type", linkTypeKeys).value_or(0)),
                                 toTicks(fields.hours("lag").value_or(0))};
            fields.unknownKeys();
        }
        return links;
    }

    static std::optional<WorkRecord> readWorkRecord(Fields& task)
    {
        const JsonValue* object = task.object("work_record");
        if (!object)
            return std::nullopt;
        Fields fields = task.within(*object);
        fields.require("start");
        fields.require("end");
        WorkRecord record{fields.text("device"),
                          {fields.time("start").value_or(0), fields.time("end", Fields::Edge::EndOfDay).value_or(0)},
                          fields.hours("hours")};
        fields.unknownKeys();
        return record;
    }

    static std::optional<TrackerItem> readTrackerItem(Fields& task)
    {
        const JsonValue* object = task.object("tracker_item");
        if (!object)
            return std::nullopt;
        Fields fields = task.within(*object);
        TrackerItem item{fields.text("key"), fields.text("type"), fields.text("address"), fields.text("sprint"),
                         fields.flag("made_part")};
        if (const JsonValue* said = fields.object("said"))
            item.said = Json(*said).text();
        fields.unknownKeys();
        return item;
    }

    static Task readTask(Fields fields)
    {
        return {.id = readId(fields),
                .name = fields.text("name"),
                .value = fields.value("value").value_or(valuePerPoint),
                .estimate = fields.hours("estimate"),
                .skill = fields.text("skill"),
                .feature = fields.text("feature"),
                .parent = fields.text("parent"),
                .durations = fields.hoursById("durations"),
                .after = fields.texts("after"),
                .links = readLinks(fields),
                .required = fields.flag("required"),
                .excluded = fields.flag("excluded"),
                .done = fields.flag("done"),
                .pinnedTo = fields.text("pinned_to"),
                .pinnedAt = fields.time("pinned_at"),
                .notBefore = fields.time("not_before").value_or(0),
                .finishBy = fields.time("finish_by", Fields::Edge::EndOfDay),
                .lateCost = fields.value("late_cost"),
                .progress = fields.share("progress").value_or(0),
                .startedBy = fields.text("started_by"),
                .underWay = fields.flag("under_way"),
                .spread = fields.share("spread"),
                .worked = readWorkRecord(fields),
                .tracker = readTrackerItem(fields),
                .valueAssumed = fields.flag("value_assumed"),
                .estimateAssumed = fields.flag("estimate_assumed"),
                .unknownKeys = fields.unknownKeys()};
    }

    void readSnapshot(Fields fields)
    {
        fields.require("plan");
        std::string name = fields.text("name");
        const bool isBaseline = fields.flag("baseline");
        if (const JsonValue* stored = fields.find("plan"))
            if (auto plan = readStoredPlan(*stored, m_context))
                m_project.snapshots.push_back({std::move(name), std::move(*plan), isBaseline});
        fields.unknownKeys();
    }

    ReadContext m_context;
    Project m_project;
    LoadedProject m_result;
};

} // namespace

bool looksLikeProject(const QByteArray& content)
{
    // Without its zero bytes, the ASCII in UTF-16 and UTF-32 reads as in UTF-8. Sorted keys put "format" after the
    // devices, hence the long look.
    constexpr qsizetype lookAhead = 1 << 20;
    const QString head = QString::fromLatin1(content.left(lookAhead).replace('\0', QByteArrayView()));
    // Comments may come first, and so may the markers of a merge conflict.
    static const QRegularExpression opening(R"(\A[\x80-\xff\s]*+((//|<{7}|={7}).*\s*|/\*[\s\S]*?\*/\s*)*+\{)");
    static const QRegularExpression key(R"re("\s*format\s*"\s*:\s*"\s*timebox\s*"|"devices"\s*:\s*\[)re",
                                        QRegularExpression::CaseInsensitiveOption);
    return head.contains(opening) && head.contains(key);
}

LoadedProject readProject(const QByteArray& content, const QString& fileName)
{
    LoadedProject result = ProjectReader().read(content);
    for (Diagnostic& diagnostic : result.diagnostics)
        diagnostic.file = fileName;
    return result;
}

LoadedProject loadProject(const QString& path)
{
    const Bytes content = readFile(path);
    return content.error ? LoadedProject{.diagnostics = {*content.error}} : readProject(content.data, path);
}

} // namespace timebox
