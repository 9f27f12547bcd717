#include "core/formats/files.h"
#include "core/formats/projectfile.h"
#include "core/model/plancheck.h"
#include "core/model/validation.h"
#include "tests/support/projects.h"

#include <QJsonDocument>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace timebox;
using namespace timebox::testing;

namespace {

const QByteArray cleanProjectFile = R"({"format": "timebox", "version": 1, "name": "Café", "due": 80,
 "calendar": {"start": "2027-01-04", "working_days": ["mon", "tue", "wed", "thu", "fri"]},
 "devices": [{"id": "ann", "name": "Ann Lee", "skills": {"web": 1}, "availability": 0.5}],
 "tasks": [
  {"id": "1", "value": 2.5, "estimate": 12, "skill": "web", "required": true},
  {"id": "B", "durations": {"ann": 1.5}, "after": ["1"], "pinned_to": "ann"},
  {"id": "C", "after": ["1", "B"]}]})";

QByteArray cleanWith(const char* old, const char* replacement)
{
    return QByteArray(cleanProjectFile).replace(old, replacement);
}

QByteArray fileWithTasks(int count, const QByteArray& members = {})
{
    QByteArrayList tasks;
    for (int i = 0; i < count; ++i)
        tasks << "{\"id\":" + QByteArray::number(i) + members + "}";
    return R"({"due": 1, "tasks": [)" + tasks.join(',') + "]}";
}

class RandomFileContent {
public:
    explicit RandomFileContent(unsigned seed) : m_random(seed) {}

    Project project()
    {
        Project project{{.name = text(), .due = below(100'000), .today = below(2) * below(500)}};
        if (below(2))
            project.calendar = Calendar{
                day(), 1 + below(2400), Weekdays(below(128)), {day(), day()}, {day()}, busy(), below(3), unknown()};
        for (int i = below(4); i > 0; --i)
            project.devices.push_back({"d" + std::to_string(i),
                                       text(),
                                       {{"s", real()}},
                                       real(),
                                       {day()},
                                       Weekdays(below(128)),
                                       busy(),
                                       text(),
                                       unknown()});
        for (int i = below(8); i > 0; --i)
            project.tasks.push_back(task("t" + std::to_string(i) + text()));
        if (below(2))
            project.plan = plan();
        for (int i = below(3); i > 0; --i)
            project.snapshots.push_back({text(), plan(), coin()});
        project.aim = coin() ? Aim::Expected : Aim::Value;
        project.spread = maybe(real());
        project.ratios.resize(below(3), real());
        project.imported = maybe(ImportRecord{text(), {{"o", text()}}, {{"p" + text(), text()}}, {"k" + text()}});
        project.unknownKeys = unknown();
        return project;
    }

private:
    int below(int limit) { return static_cast<int>(m_random() % limit); }
    bool coin() { return below(2) == 1; }
    double real() { return std::ldexp(below(1'000'000) / 7.0, below(80) - 60); }
    Value value() { return Value::ofHundredths(below(1'000'000)); }
    Date day() { return januaryFourth(below(4000) - 2000); }
    std::string unknown() { return coin() ? R"({"x": {"y": [1e3, "\n"]}, "z": null})" : ""; }

    template <typename T>
    std::optional<T> maybe(T value)
    {
        return coin() ? std::optional(value) : std::nullopt;
    }

    std::string text()
    {
        static const std::array pieces{"a", " ", "\"", "\\", "\n", "\t", "\x01", "Ї", "任", "😀", "%1", "//", ","};
        std::string result;
        for (int i = below(5); i > 0; --i)
            result += pieces.at(below(pieces.size()));
        return result;
    }

    std::vector<Busy> busy()
    {
        std::vector<Busy> times;
        for (int i = below(3); i > 0; --i)
            times.push_back({text(), below(1441), below(1441), maybe(day()), Weekdays(below(128)), unknown()});
        return times;
    }

    Task task(std::string id)
    {
        Task task{std::move(id), text(), value(), maybe(real()), text(), text(), coin() ? "u" : ""};
        for (int i = below(3); i > 0; --i) {
            task.durations["d" + std::to_string(i)] = maybe(real());
            task.link("u" + text(), {static_cast<LinkType>(below(4)), below(2) * (below(999) - 500)});
        }
        for (bool* flag :
             {&task.required, &task.excluded, &task.done, &task.underWay, &task.valueAssumed, &task.estimateAssumed})
            *flag = coin();
        task.pinnedTo = coin() ? "d1" : "";
        task.startedBy = coin() ? "d2" : "";
        task.pinnedAt = maybe<Ticks>(below(3) * below(9999));
        task.finishBy = maybe<Ticks>(below(3) * below(9999));
        task.notBefore = below(2) * below(9999);
        task.progress = below(4) / 7.0;
        task.spread = maybe(real());
        task.worked = maybe(WorkRecord{text(), {below(999), below(999)}, maybe(real())});
        task.tracker = maybe(TrackerItem{text(), text(), text(), text(), coin(), unknown()});
        task.unknownKeys = unknown();
        return task;
    }

    Plan plan()
    {
        Plan plan{
            {text(), value(), maybe(value()), value(), below(9999) / 1000.0, maybe(value()), maybe(value()), text()}};
        for (int i = 0, count = below(4); i < count; ++i) {
            plan.assignments.push_back({"t" + text(), text(), i * 101, i * 101 + below(999), maybe(real())});
            plan.leftOut.push_back({"t" + text(), static_cast<Reason>(below(6)), text(), below(2) * below(999)});
        }
        return plan;
    }

    std::mt19937 m_random;
};

} // namespace

class ProjectFileTest : public QObject {
    Q_OBJECT

private slots:
    void readsAndRewritesAFileOfVersionTwo()
    {
        const QString path = TIMEBOX_SOURCE_DIR "/tests/formats/files/version2.timebox";
        LoadedProject loaded = loadProject(path);
        QCOMPARE(listText(loaded.diagnostics), "");
        Project& project = *loaded.project;
        QCOMPARE(project.aim, Aim::Expected);
        QCOMPARE(project.calendar->extraDays, std::vector{januaryFourth(5)});
        QCOMPARE(project.devices[0].busy, (std::vector<Busy>{{.from = 780, .to = 1020, .weekdays = 0b10000}}));
        QCOMPARE(taskOf(project, "PAY-3").parent, "PAY-1");
        QCOMPARE(taskOf(project, "PAY-1/own").termsAfter("PAY-3"), (LinkTerms{LinkType::StartStart, 325}));
        QVERIFY(validate(project).empty());
        QVERIFY(checkPlan(project, *project.plan).empty());
        QCOMPARE(writeProject(project), readFile(path).data);
    }

    void readsAndRewritesAFileOfVersionThree()
    {
        const QString path = TIMEBOX_SOURCE_DIR "/tests/formats/files/version3.timebox";
        LoadedProject loaded = loadProject(path);
        QCOMPARE(listText(loaded.diagnostics), "");
        Project& project = *loaded.project;
        QCOMPARE(project.aim, Aim::Finish);
        QCOMPARE(taskOf(project, "base").lateCost, Value(150));
        QCOMPARE(project.plan->finishBound, 2000);
        QCOMPARE(project.plan->lateness, 400);
        QCOMPARE(assignmentOf(*project.plan, "paint")->slack, 1800);
        QCOMPARE(assignmentOf(*project.plan, "shed")->safeEnd, 2400);
        QVERIFY(assignmentOf(*project.plan, "walls")->critical);
        QVERIFY(validate(project).empty());
        QVERIFY(checkPlan(project, *project.plan).empty());
        QCOMPARE(writeProject(project), readFile(path).data);
    }

    void savesANewerVersionOnlyForItsKeys()
    {
        const auto versionAfter = [](const std::function<void(Project&)>& edit) {
            Project project = makeSprint(8, {"A"}, {makeTask("a", 1, 0), makeTask("b", 1, 1, {"a"})});
            edit(project);
            return QJsonDocument::fromJson(writeProject(project))["version"].toInt();
        };
        QCOMPARE(versionAfter([](Project& p) { p.tasks[0].tracker = TrackerItem{.key = "a"}; }), 1);
        QCOMPARE(versionAfter([](Project& p) { p.tasks[1].parent = "a"; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.tasks[1].link("a", {.lag = 1}); }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.tasks[1].spread = 0; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.devices[0].busy.emplace_back(); }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.calendar->busy.emplace_back(); }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.calendar->extraDays = {januaryFourth(5)}; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.calendar->sprintWeeks = 2; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.aim = Aim::Expected; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.spread = defaultSpread; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.ratios = {1}; }), 2);
        QCOMPARE(versionAfter([](Project& p) { p.aim = Aim::Finish; }), 3);
        QCOMPARE(versionAfter([](Project& p) { p.tasks[1].lateCost = Value(); }), 3);
    }

    void readsKeysOfVersionTwoAsPeopleTypeThem()
    {
        const LoadedProject loaded = readProject(R"({"version": 1, "due": 8,
            "calendar": {"start": "2027-01-04", "busy": [{"from": "9", "to": "1:30 PM"}]},
            "tasks": [{"id": "Story"}, {"id": "a", "parent": "story"},
                      {"id": "b", "links": {"a": {"type": "Start Start", "lag": "-1d"}}}]})");
        QVERIFY2(loaded.project, qPrintable(listText(loaded.diagnostics)));
        const Project& project = *loaded.project;
        QCOMPARE(project.calendar->busy, (std::vector<Busy>{{.from = 540, .to = 810}}));
        QVERIFY(project.tasks[0].isMilestone());
        QCOMPARE(project.tasks[1].parent, "Story");
        QCOMPARE(project.tasks[2].after, std::vector<std::string>{"a"});
        QCOMPARE(project.tasks[2].termsAfter("a"), (LinkTerms{LinkType::StartStart, -800}));
    }

    void readsAndRewritesAFileOfVersionOne()
    {
        const QString path = TIMEBOX_SOURCE_DIR "/tests/formats/files/version1.timebox";
        LoadedProject loaded = loadProject(path);
        QVERIFY2(loaded.project, qPrintable(listText(loaded.diagnostics)));
        Project& project = *loaded.project;
        QCOMPARE(project.today, 800);
        QCOMPARE(project.calendar->dayLength, 750);
        QCOMPARE(project.calendar->workingDays, Weekdays(0b1111));
        QCOMPARE(project.devices[0].daysOff, std::vector{januaryFourth(10)});
        QCOMPARE(project.devices[1].weekdaysOff, Weekdays(0b100));
        QCOMPARE(taskOf(project, "WEB-7").value, toValue(13.25));
        QCOMPARE(taskOf(project, "WEB-7").durations.at("bo"), std::nullopt);
        QCOMPARE(project.snapshots.at(0).plan.leftOut.at(1), (LeftOut{"WEB-7", Reason::Blocked, "API-1"}));
        QVERIFY(checkPlan(project, *project.plan).empty());
        QCOMPARE(loaded.taskLines, (std::vector{9, 10, 11, 12, 13}));
        QCOMPARE(writeProject(project), readFile(path).data.replace("\r\n", "\n"));

        QCOMPARE(loaded.diagnostics.size(), 4U);
        QVERIFY(listText(loaded.diagnostics).contains("line 12: Task OPS-2: the key “url” is unknown"));
    }

    void loadsWhatItSaved()
    {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const Project project = RandomFileContent(seed).project();
            const QByteArray saved = writeProject(project);
            const LoadedProject loaded = readProject(saved);
            QVERIFY2(loaded.project == project, qPrintable(saved + listText(loaded.diagnostics)));
        }
    }

    void readsAHandEditedFileLikeACleanOne_data()
    {
        QTest::addColumn<QByteArray>("content");
        const QString text = QString::fromUtf8(cleanProjectFile);
        const auto marked = QStringConverter::Flag::WriteBom;
        QTest::newRow("mark") << "\xEF\xBB\xBF" + cleanProjectFile;
        QTest::newRow("UTF-16") << QByteArray(QStringEncoder(QStringConverter::Utf16LE, marked)(text));
        QTest::newRow("UTF-16, unmarked") << QByteArray(QStringEncoder(QStringConverter::Utf16BE)(text));
        QTest::newRow("CRLF") << cleanWith("\n", "\r\n");
        QTest::newRow("case of keys") << cleanWith("\"pinned_to\"", "\"Pinned To \"").replace("\"tasks", "\"TASKS");
        QTest::newRow("case of format") << cleanWith("timebox", "Timebox");
        QTest::newRow("quoted numbers") << cleanWith("80", "\" 80\"").replace("2.5", "\"2,5\"");
        QTest::newRow("quoted point") << cleanWith("2.5", "\"2.500\"");
        QTest::newRow("units") << cleanWith("80", "\"2w\"").replace("12", "\"1.5d\"").replace("1.5}", "\"90m\"}");
        QTest::newRow("due as a date") << cleanWith("80", "\"2027-01-15\"");
        QTest::newRow("per cent") << cleanWith("0.5", "\"50 %\"");
        QTest::newRow("date") << cleanWith("2027-01-04", "4 Jan 2027");
        QTest::newRow("weekdays") << cleanWith("\"mon\"", "\"Monday\"");
        QTest::newRow("flag") << cleanWith("true", "\"Yes\"");
        QTest::newRow("number as id") << cleanWith("\"1\"", "1");
        QTest::newRow("links as text") << cleanWith(R"(["1", "B"])", R"("1, b")");
        QTest::newRow("person by name") << cleanWith(R"("pinned_to": "ann")", R"("pinned_to": "ann lee")");
        QTest::newRow("case of a device") << cleanWith("{\"ann\"", "{\"ANN\"");
        QTest::newRow("case of a skill") << cleanWith(R"("skill": "web")", R"("skill": "Web ")");
        QTest::newRow("skills as a list") << cleanWith(R"({"web": 1})", R"(["web"])");
        QTest::newRow("nulls") << cleanWith(R"("id": "C")", R"("id": "C", "estimate": null, "name": null)");
        QTest::newRow("last comma") << cleanWith("]}]}", "],},],}");
        QTest::newRow("comment") << "// Ours\n" + cleanWith("true}", "true /* } */}");
    }

    void readsAHandEditedFileLikeACleanOne()
    {
        QFETCH(QByteArray, content);
        QVERIFY(content != cleanProjectFile);
        QVERIFY(looksLikeProject(content));
        const LoadedProject loaded = readProject(content);
        QVERIFY2(loaded.project, qPrintable(listText(loaded.diagnostics)));
        QCOMPARE(writeProject(*loaded.project), writeProject(*readProject(cleanProjectFile).project));
    }

    void namesTheLineAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << QByteArray() << 0 << "empty";
        QTest::newRow("zero-filled") << QByteArray(4096, '\0') << 1 << "cut off";
        QTest::newRow("cut off") << cleanProjectFile.chopped(2) << 7 << "cut off";
        QTest::newRow("no comma") << cleanWith("12,", "12") << 5 << "comma";
        QTest::newRow("old line ends") << cleanWith("12,", "12").replace('\n', '\r') << 5 << "comma";
        QTest::newRow("decimal comma") << cleanWith("2.5", "2,5") << 5 << "decimal comma";
        QTest::newRow("curly quotes") << cleanWith("\"B\",", "“B”,") << 6 << "quotation mark";
        QTest::newRow("merge") << cleanWith("[\n", "[\n<<<<<<< HEAD\n") << 5 << "merge conflict";
        QTest::newRow("wrong type") << cleanWith("12", "\"soon\"") << 5 << "Task 1: “estimate” cannot be \"soon\"";
        QTest::newRow("wrong flag") << cleanWith("true", "[]") << 5 << "Task 1: “required”";
        QTest::newRow("ambiguous number") << cleanWith("2.5", "\"1,250\"") << 5 << "Task 1: “value”";
        QTest::newRow("ambiguous date") << cleanWith("2027-01-04", "03/04/2027") << 2 << "ambiguous";
        QTest::newRow("no such date") << cleanWith("2027-01-04", "2027-02-30") << 2 << "“start”";
        QTest::newRow("key twice") << cleanWith("12,", "12, \"Estimate\": 3,") << 5 << "twice";
        QTest::newRow("no id") << cleanWith(R"("id": "C", )", "") << 7 << "“id” is missing";
        QTest::newRow("no due") << cleanWith("\"due\": 80,", "") << 1 << "“due” is missing";
        QTest::newRow("a list") << QByteArray("[1]") << 1 << "object is expected";
        QTest::newRow("newer") << cleanWith("\"version\": 1", "\"version\": 4").replace("80", "{}") << 0 << "newer";
        QTest::newRow("nesting") << "{\"x\":" + QByteArray(1'000'000, '[') << 1 << "limit of 64";
        QTest::newRow("due") << cleanWith("80", "100000.01") << 0 << "limit of 100000 hours";
        QTest::newRow("tasks") << fileWithTasks(50'001) << 0 << "tasks than the limit of 50000";
        QTest::newRow("devices") << fileWithTasks(501).replace("tasks", "devices") << 0 << "limit of 500.";
        QTest::newRow("links") << fileWithTasks(501, ",\"after\":[" + QByteArray("0,").repeated(1000) + "]") << 0
                               << "links than the limit of 500000";
    }

    void namesTheLineAndTheCause()
    {
        QFETCH(QByteArray, content);
        QFETCH(int, line);
        QFETCH(QString, cause);
        QLocale::setDefault(QLocale::c());
        const LoadedProject loaded = readProject(content, "sprint.timebox");
        QVERIFY(!loaded.project);
        QCOMPARE(loaded.diagnostics.size(), 1U);
        QVERIFY2(loaded.diagnostics[0].message().contains(cause), qPrintable(listText(loaded.diagnostics)));
        QCOMPARE(loaded.diagnostics[0].line, line);
        QCOMPARE(loaded.diagnostics[0].file, "sprint.timebox");
    }

    void loadsACycleSoThatItCanBeMended()
    {
        const LoadedProject loaded = readProject(cleanWith("\"required\": true", R"("after": ["B"])"));
        QVERIFY(loaded.project);
        QCOMPARE(validate(*loaded.project).at(0).kind, Fault::Kind::Cycle);
    }

    void losesOnlyThePlanWhenThatIsBroken()
    {
        const LoadedProject loaded = readProject(cleanWith("80,", R"(80, "plan": {"value": 1, "assignments": [7]},)"));
        QVERIFY(loaded.project && !loaded.project->plan);
        QVERIFY(listText(loaded.diagnostics).contains("plan is ignored"));
    }

    void warnsOnceOfAKeyThatEveryTaskHas()
    {
        QCOMPARE(readProject(fileWithTasks(300, ",\"url\":1")).diagnostics.size(), 1U);
    }

    void doesNotTakeATrackersJsonForAProject()
    {
        QVERIFY(!looksLikeProject(R"([{"number": 1, "title": "devices"}])"));
        QVERIFY(!looksLikeProject(R"({"name": "timebox", "cards": []})"));
    }

    void saysWhyAFileCannotBeReadOrWritten()
    {
        const QTemporaryDir folder;
        QVERIFY(loadProject(folder.filePath("none")).diagnostics.at(0).cause.contains("no such file"));
        QVERIFY(saveProject({}, folder.filePath("none/a.timebox"))->cause.contains("folder does not exist"));
        QVERIFY(saveProject({}, folder.path())->cause.contains("folder"));

        QFile huge(folder.filePath("huge"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize(limits::fileBytes + 1));
        QVERIFY(readFile(huge.fileName()).error->cause.contains("limit of 256 MB"));
    }

    void saysThatANameIsTooLongToReplaceItsFileSafely()
    {
        const QTemporaryDir folder;
        QFile old(folder.filePath(QString(252, u'a')));
        QVERIFY(old.open(QIODevice::WriteOnly));
        QVERIFY(writeAtomically(old.fileName(), "new").value().cause.contains("name is too long"));
    }

    void replacesAFileWithoutTouchingTheOldBytes()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.timebox");
        QVERIFY(!writeAtomically(path, "old"));
        QFile old(path);
        QVERIFY(old.open(QIODevice::ReadOnly));
        QVERIFY(!writeAtomically(path, "new"));
        QCOMPARE(old.readAll(), "old");
        QCOMPARE(readFile(path).data, "new");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList("a.timebox"));
    }
};

QTEST_GUILESS_MAIN(ProjectFileTest)
#include "projectfile_test.moc"
