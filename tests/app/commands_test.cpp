#include "core/formats/projectfile.h"
#include "tests/app/workspace.h"
#include "tests/support/projects.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTest>

using namespace timebox;
using namespace timebox::testing;

class CommandsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase()
    {
        Project project = twoDaySprint();
        m_space.write("sprint.timebox", project);
        project.plan = Plan{{.value = toValue(2)}, {{"D", "bo", 0, 1600}}};
        m_space.write("stored.timebox", project);
        taskOf(project, "D").estimate = 15;
        m_space.write("stale.timebox", project);
    }

    void tellsItsVersion() { QVERIFY(m_space.run("--version").output.startsWith("timebox 1.")); }

    void anotherCalendarKeepsTheDates()
    {
        Project project = makeSprint(80, {"ann"}, {makeTask("A", 1, 4), makeTask("B", 1, 4)});
        project.tasks[0].finishBy = toTicks(64);
        project.tasks[1].finishBy = toTicks(8);
        m_space.write("dated.timebox", project);
        const Answer answer = m_space.run("import dated.timebox --start 2027-01-05 --hours-per-day 10");
        QCOMPARE(answer.json()["due"].toInt(), 90);
        QCOMPARE(answer.json()["tasks"][0]["finish_by"].toInt(), 70);
        QVERIFY(answer.messages.contains("The deadline of B, Mon 4 Jan, is before the first day"));
    }

    void anUpdateKeepsTheTimeOfDayWhenTheDayChanges()
    {
        m_space.write("old.csv", QByteArray("id,name,estimate,finish by\nA,Paint,1,2027-01-05 12:00\n"));
        m_space.write("new.csv", QByteArray("id,name,estimate,finish by\nA,Paint,1,2027-01-06 12:00\n"));
        QCOMPARE(m_space.run("import old.csv --start 2027-01-04 -o old.timebox").status, 0);
        const Answer answer = m_space.run("update old.timebox new.csv --hours-per-day 24");
        QCOMPARE(answer.json()["due"].toInt(), 240);
        QCOMPARE(answer.json()["tasks"][0]["finish_by"].toInt(), 60);
    }

    void whatIfSaysWhatItHadNoTimeFor()
    {
        const Answer answer = m_space.run("what-if stored.timebox --time-limit 0 --format json");
        QCOMPARE(answer.json()["skipped_devices"].toInt(), 2);
        QVERIFY(answer.messages.contains("There was no time to try a change of 2 of the 2"));
    }

    void comparesWhatFitsByTheDueDateUnderTheAimFinish()
    {
        const Answer answer = m_space.run("compare sprint.timebox --aim finish --runs 2 --format csv");
        QCOMPARE(answer.output, m_space.run("compare sprint.timebox --runs 2 --format csv").output);
        QVERIFY(answer.messages.contains("what fits by the due date"));
    }

    void explainsInLikelyValueWhereThatIsTheAim()
    {
        Project project = makeProject(16, {"ann"}, {makeTask("big", 100, 6), makeTask("small", 1, 6)});
        project.aim = Aim::Expected;
        project.spread = 1;
        project.tasks[0].notBefore = toTicks(8);
        project.tasks[1].finishBy = toTicks(8);
        m_space.write("gap.timebox", project);
        const QByteArray text = m_space.run("explain gap.timebox small --iterations 20000").output;
        QVERIFY2(text.contains("the gap protects other work") && text.contains("of the likely value"), text);
    }

    void refusesToWriteTwoResultsToOneFile()
    {
        QCOMPARE(m_space.run("solve sprint.timebox --save twice.timebox -o ./twice.timebox").status, 2);
    }

    void savesThoughThePlanCannotBePrinted()
    {
        QCOMPARE(m_space.run("solve sprint.timebox --save kept.timebox -o nowhere/plan.txt").status, 1);
        QVERIFY(m_space.read("kept.timebox").contains("assignments"));
    }

    void namesAMergeConflictOnTheFirstLine()
    {
        m_space.write("conflict.timebox", "<<<<<<< HEAD\n" + m_space.read("sprint.timebox"));
        QVERIFY(m_space.run("check conflict.timebox").messages.contains("unresolved merge conflict"));
    }

    void keepsACommaInAName()
    {
        m_space.write("crew.csv", QByteArray("id,name,estimate,assignee\nA,Paint,4,\"Crew (1,2)\"\n"));
        QCOMPARE(m_space.run("import crew.csv").json()["devices"][0]["id"].toString(), "Crew (1,2)");
    }

    void itsOwnXmlReadsBackExactlyEnoughToBePlanned()
    {
        Project project = makeSprint(16, {"ann"}, {makeTask("A", 1, 5.14), makeTask("B", 1, 2), makeTask("C", 1, 2)});
        project.devices[0].skills = {{"backend", 1}};
        project.tasks[0].finishBy = toTicks(5.14);
        project.tasks[0].required = true;
        project.tasks[1].skill = "design";
        project.tasks[1].durations["ann"] = 3;
        project.tasks[2].underWay = true;
        m_space.write("exact.timebox", project);
        QCOMPARE(m_space.run("export exact.timebox -o exact.xml").status, 0);
        QCOMPARE(m_space.run("solve exact.xml --start 2027-01-04 --save back.timebox").status, 0);
        Project back = loadProject(m_space.path("back.timebox")).project.value();
        QCOMPARE(plannedIds(*back.plan), "A B C");
        QCOMPARE(taskOf(back, "A").finishBy, toTicks(5.14));
        QVERIFY(taskOf(back, "C").underWay);
    }

    void exportsInTheFormatOfTheExtension_data()
    {
        QTest::addColumn<QByteArray>("mark");
        QTest::newRow("csv") << QByteArray("\xEF\xBB\xBFtask,");
        QTest::newRow("pdf") << QByteArray("%PDF-");
        QTest::newRow("png") << QByteArray("\x89PNG");
        QTest::newRow("svg") << QByteArray("<svg");
        QTest::newRow("XLSX") << QByteArray("PK\x03\x04");
        QTest::newRow("ics") << QByteArray("BEGIN:VCALENDAR");
        QTest::newRow("xml") << QByteArray("schemas.microsoft.com/project");
        QTest::newRow("md") << QByteArray("# Test");
        QTest::newRow("json") << QByteArray("\"algorithm\"");
    }

    void exportsInTheFormatOfTheExtension()
    {
        QFETCH(QByteArray, mark);
        const QString name = QString("план.") + QTest::currentDataTag();
        const Answer answer = m_space.run("export stored.timebox -o " + name);
        QCOMPARE(answer.messages, "");
        QCOMPARE(answer.status, 0);
        QVERIFY(m_space.read(name).left(300).contains(mark));
    }

    void callsAStoredPlanOptimalOnlyForTheProjectThatItWasProvenOn()
    {
        const auto isExportedAsOptimal = [this] {
            m_space.run("export proven.timebox -o proven.json");
            return QJsonDocument::fromJson(m_space.read("proven.json"))["optimal"].toBool(true);
        };
        m_space.run("solve sprint.timebox --iterations 20000 --save proven.timebox");
        QVERIFY(isExportedAsOptimal());
        Project project = loadProject(m_space.path("proven.timebox")).project.value();
        taskOf(project, "D").value = toValue(100);
        m_space.write("proven.timebox", project);
        QVERIFY(!isExportedAsOptimal());
    }

    void exportsTheStoredPlanUnlessItIsOutOfDate()
    {
        const auto exportedValue = [this](const QString& words) {
            m_space.run("export -o plan.json --iterations 20000 " + words);
            return QJsonDocument::fromJson(m_space.read("plan.json"))["value"].toInt();
        };
        QCOMPARE(exportedValue("sprint.timebox"), 23);
        QCOMPARE(exportedValue("stored.timebox"), 2);
        QCOMPARE(exportedValue("stored.timebox --replan"), 23);
        QCOMPARE(exportedValue("stale.timebox"), 23);
        QVERIFY(m_space.run("export stale.timebox -o plan.csv --iterations 1").messages.contains("out of date"));
    }

    void exportsTheChartByStory()
    {
        QCOMPARE(m_space.run("export stored.timebox -o people.svg").status, 0);
        QCOMPARE(m_space.run("export stored.timebox -o stories.svg --rows story --unfold").status, 0);
        QVERIFY(!m_space.read("people.svg").contains(">Value<"));
        QVERIFY(m_space.read("stories.svg").contains(">Value<"));
        QCOMPARE(m_space.run("export stored.timebox -o stories.svg --rows epic").status, 2);
    }

    void exportsOnTheChosenPaper()
    {
        QCOMPARE(m_space.run("export stored.timebox -o plan.pdf --paper letter --portrait").status, 0);
        QVERIFY(
            QString::fromLatin1(m_space.read("plan.pdf")).contains(QRegularExpression(R"(MediaBox \[0 0 612\S* 792)")));
    }

    void plansABacklogAndKeepsItFromBeingOverwritten()
    {
        m_space.write("backlog.csv", "Id;Name;Value;Estimate\n1;Login;8;1,5d\n2;Search;5;8\n3;Logo;2;4\n");
        const QString options = " backlog.csv --team 1 --due 2d --start 2027-01-04 --iterations 5000";
        QCOMPARE(m_space.run("solve --format json" + options).json()["value"], 10);
        QCOMPARE(m_space.run("solve --save backlog.csv" + options).status, 2);
        QCOMPARE(m_space.run("export -o backlog.csv" + options).status, 2);
        QCOMPARE(m_space.run("export -o again.csv --format backlog" + options).status, 0);
        QCOMPARE(m_space.run("import again.csv").json()["tasks"],
                 m_space.run("import" + options.section(" --it", 0, 0)).json()["tasks"]);
    }

    void exportsOnePersonsCalendar()
    {
        QCOMPARE(m_space.run("export stored.timebox -o bo.ics --person BO").status, 0);
        QCOMPARE(m_space.read("bo.ics").count("BEGIN:VEVENT"), 2);
        const Answer idle = m_space.run("export stored.timebox -o ann.ics --person \"Ann Lee\"");
        QCOMPARE(idle.status, 0);
        QCOMPARE(m_space.read("ann.ics").count("BEGIN:VEVENT"), 0);
        QVERIFY(idle.messages.contains("Ann Lee has no work in this plan"));
    }

    void importsAProjectUnchanged()
    {
        QCOMPARE(m_space.run("import stored.timebox").output, m_space.read("stored.timebox"));
    }

    void checksTheProjectAndItsPlan()
    {
        const Answer sound = m_space.run("check stored.timebox");
        QCOMPARE(sound.status, 0);
        QCOMPARE(sound.output, "stored.timebox and its stored plan have no errors.\n");

        const Answer stale = m_space.run("check stale.timebox");
        QCOMPARE(stale.status, 1);
        QVERIFY(stale.output.contains("D “Dark theme” is not planned for as long as it takes."));

        m_space.write("cycle.timebox",
                      makeProject(8, {"a"}, {makeTask("A", 1, -1, {"B"}), makeTask("B", 1, 1, {"A"})}));
        const Answer cycle = m_space.run("check cycle.timebox");
        QCOMPARE(cycle.status, 1);
        QVERIFY(cycle.output.contains("negative estimate") && cycle.output.contains("A → B → A"));
        QCOMPARE(cycle.messages, "cycle.timebox has 2 errors.\n");
    }

    void generatesTheSameProjectFromASeed()
    {
        const QString call = "generate --devices 3 --tasks 20 --due 30 --seed ";
        const QByteArray first = m_space.run(call + "5").output;
        const Project project = readProject(first).project.value();
        QCOMPARE(project.devices.size(), 3U);
        QCOMPARE(project.tasks.size(), 20U);
        QCOMPARE(project.due, toTicks(30));
        QCOMPARE(m_space.run(call + "5").output, first);
        QVERIFY(readProject(m_space.run(call + "6").output).project->tasks != project.tasks);
    }

    void explainsThePriceOfForcingATaskIn()
    {
        const QString call = "explain sprint.timebox --iterations 20000 ";
        const QJsonDocument outvalued = m_space.run(call + "D --format json").json();
        QCOMPARE(outvalued["reason"], "outvalued");
        QCOMPARE(outvalued["value"], 23);
        QCOMPARE(outvalued["value_if_forced"], 20);
        QCOMPARE(outvalued["pushed_out"], QJsonArray{"C"});
        QVERIFY(m_space.run(call + "\"dark theme\"").output.contains("costs 3: the value falls from 23 to 20."));

        const QJsonDocument tooLong = m_space.run(call + "E --format json").json();
        QCOMPARE(tooLong["reason"], "too_long");
        QVERIFY(tooLong["value_if_forced"].isNull());
        QVERIFY(m_space.run(call + "E").output.contains("does not fit"));

        const QJsonDocument planned = m_space.run(call + "A --format json").json();
        QVERIFY(planned["reason"].isNull());
        QCOMPARE(planned["value_if_forced"], 23);
    }

    void answersWhatIf()
    {
        const QString call = "what-if sprint.timebox --iterations 20000 --spread 0";
        const QJsonDocument result = m_space.run(call + " --format json").json();
        QVERIFY(result["due_curve"].toArray().contains(QJsonObject{{"due", 16}, {"value", 23}}));
        QCOMPARE(result["devices"][0]["id"], "ann");
        QCOMPARE(result["devices"][0]["without"], -5);
        QCOMPARE(result["devices"][0]["extra_day"], 4);
        QCOMPARE(result["chances"], (QJsonObject{{"A", 1}, {"B", 1}, {"C", 1}}));
        QCOMPARE(result["p50"], 23);
        QCOMPARE(result["p85"], 23);
        QVERIFY(m_space.run(call).output.contains("Half of the time, the value reaches 23."));
    }

    void plansForTheExpectedValue()
    {
        const QString call = "solve sprint.timebox --iterations 20000 --format json";
        QVERIFY(m_space.run(call).json()["expected"].isUndefined());
        const QJsonDocument result = m_space.run(call + " --aim expected --spread 0.5 --save likely.timebox").json();
        QVERIFY(result["expected"].toDouble() > 0);
        QVERIFY(result["expected"].toDouble() < result["value"].toDouble());
        QVERIFY(result["assignments"][0]["chance"].isDouble());
        const QJsonDocument reopened = m_space.run("what-if likely.timebox --iterations 2000 --format json").json();
        QCOMPARE(reopened["spread"], 0.5);
        QCOMPARE(reopened["expected"], result["expected"]);
        QCOMPARE(m_space.run(call + " --aim soon").status, 2);
    }

    void comparesTheMethods()
    {
        QCOMPARE(m_space.run("generate --devices 3 --tasks 20 --due 20 -o small.timebox").status, 0);
        const QString call = "compare small.timebox sprint.timebox --runs 3 --time-limit 0.2";
        const QByteArrayList lines = m_space.run(call + " --format csv").output.trimmed().split('\n');
        QCOMPARE(lines.size(), 3);
        QCOMPARE(lines[0], "name,devices,tasks,due,start,dls,dls_ratio,sa,sa_ratio,best,best_ratio,bound\r");
        QVERIFY(lines[1].startsWith("small,3,20,20,"));

        const QJsonValue row = m_space.run(call + " --format json").json()[0];
        const QJsonDocument dls = m_space.run("solve small.timebox --algorithm dls --format json").json();
        QCOMPARE(row["start"], dls["start_value"]);
        QCOMPARE(row["dls"], dls["value"]);
        QVERIFY(std::abs(row["dls_ratio"].toDouble() - row["dls"].toDouble() / row["start"].toDouble()) < 1e-4);
        QVERIFY(m_space.run(call).output.contains("SA against DLS"));
    }

private:
    Workspace m_space;
};

QTEST_GUILESS_MAIN(CommandsTest)
#include "commands_test.moc"
