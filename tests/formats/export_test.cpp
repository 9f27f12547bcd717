#include "core/formats/export/csvtext.h"
#include "core/formats/export/icalendar.h"
#include "core/formats/export/markdown.h"
#include "core/formats/export/plancsv.h"
#include "core/formats/export/planrows.h"
#include "core/formats/export/projectxml.h"
#include "core/formats/export/workbook.h"
#include "core/formats/import/delimited.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"

#include <QTest>
#include <QXmlStreamReader>

#include <zip.h>

using namespace timebox;
using namespace timebox::testing;

namespace {

const std::string awkwardName = "=1+1, <b>\"x\"</b> |%2;\nЇжак\x07";

Plan firstFitPlan(const Project& project)
{
    return solve(project, {.method = "first-fit"}).plan.value();
}

/// Ann works on A from Thursday noon to Tuesday, with Friday off; Bo's B follows it, then a milestone.
Project sprintToExport()
{
    Project project = makeSprint(
        80, {"ann", "bo"},
        {makeTask("A", 8, 14), makeTask("B", 2.5, 2, {"A"}), makeTask("M", 1, 0, {"B"}), makeTask("Huge", 3, 500)});
    project.devices[0].name = "Ann";
    project.devices[0].daysOff = {januaryFourth(4)};
    project.devices[1].availability = 0.5;
    project.devices[1].weekdaysOff.set(2);
    project.tasks[0].name = awkwardName;
    project.tasks[0].pinnedTo = "ann";
    project.tasks[0].pinnedAt = toTicks(28);
    project.tasks[1].pinnedTo = "bo";
    return project;
}

/// In the second of two sprints, Ann builds the UI of a story after a stand-up. Another story is left out.
Project storiesToExport()
{
    Project project = makeSprint(80, {"ann"},
                                 {makeTask("Shop", 0, 0), makeTask("Pay", 9, 0), makeTask("api", 0, 2),
                                  makeTask("ui", 0, 4), makeTask("Gift", 5, 0), makeTask("wrap", 0, 70)});
    project.calendar->sprintWeeks = 1;
    project.calendar->busy = {{"Stand-up", 9 * 60, 9 * 60 + 10}};
    taskOf(project, "Pay").parent = "Shop";
    taskOf(project, "api").parent = taskOf(project, "ui").parent = "Pay";
    taskOf(project, "wrap").parent = "Gift";
    taskOf(project, "ui").link("api", {LinkType::StartStart, toTicks(16)});
    project.plan = Plan{{.value = toValue(9), .expected = toValue(4.5)},
                        {{"api", "ann", 0, 217, 1.0},
                         {"ui", "ann", 4017, 4417, 0.5},
                         {"Pay", "", 4417, 4417, 0.5},
                         {"Shop", "", 4417, 4417, 0.5}},
                        {{"Gift", Reason::Blocked, "wrap"}, {"wrap"}}};
    return project;
}

QString csvCell(const QByteArray& csv, int row, const QString& header)
{
    const QList<QStringList> rows = splitDelimited(QString::fromUtf8(csv), ',');
    return rows.at(row).at(rows.at(0).indexOf(header));
}

QStringList calendarValues(const QByteArray& calendar, const QString& property)
{
    QStringList values;
    for (const QString& line : QString::fromUtf8(calendar).remove("\r\n ").split("\r\n"))
        if (line.startsWith(property + ':') || line.startsWith(property + ';'))
            values << line.section(':', 1);
    return values;
}

/// The texts of the elements whose path ends so, such as "Task/Name".
QStringList xmlTexts(const QByteArray& document, const QString& ending)
{
    QStringList texts;
    QStringList path;
    QXmlStreamReader xml(document);
    while (!xml.atEnd()) {
        xml.readNext();
        if (xml.isStartElement() && (path << xml.name().toString()).join('/').endsWith('/' + ending))
            texts << xml.readElementText();
        if (xml.isEndElement())
            path.removeLast();
    }
    return xml.hasError() ? QStringList(xml.errorString()) : texts;
}

QByteArray workbookPart(const QByteArray& workbook, const char* name)
{
    zip_source_t* source = zip_source_buffer_create(workbook.constData(), workbook.size(), 0, nullptr);
    zip_t* archive = zip_open_from_source(source, ZIP_RDONLY, nullptr);
    QByteArray content(100'000, '\0');
    zip_file_t* part = zip_fopen(archive, name, 0);
    content.resize(zip_fread(part, content.data(), content.size()));
    zip_fclose(part);
    zip_discard(archive);
    return content;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void csvHasDatesAndHours()
    {
        const Project project = sprintToExport();
        const QByteArrayList lines = planCsv(project, firstFitPlan(project)).split('\n');
        QCOMPARE(lines.first(), "task,name,device,device_name,start,end,hours,value,start_date,start_time,end_date,"
                                "end_time,skill,feature,title,parent,story,after,sprint,chance,promise,chance_by,"
                                "likely_end,safe_end,late,value_lost\r");
        QVERIFY(lines.at(2).contains(",ann,Ann,28,50,14,8,2027-01-07,13:00,2027-01-12,11:00,,,"));
        QCOMPARE(lines.at(4), "B,B,bo,bo,50,54,4,2.5,2027-01-12,11:00,2027-01-12,15:00,,,B,,,A,,,,,,,,\r");
        QCOMPARE(lines.at(5), "M,M,,,54,54,0,1,2027-01-12,15:00,2027-01-12,15:00,,,M,,,B,,,,,,,,\r");
    }

    void csvNamesTheStoryTheSprintAndThePromise()
    {
        const Project project = storiesToExport();
        const QByteArray csv = planCsv(project, *project.plan);
        QCOMPARE(csvCell(csv, 1, "start_time"), "09:10");
        QCOMPARE(csvCell(csv, 1, "hours"), "2");
        QCOMPARE(csvCell(csv, 1, "promise"), "commitment");
        QVERIFY2(csv.contains(",Shop,Pay › ui,Pay,Pay,apiSS+2d,2,0.5,stretch,2027-01-15,"), csv.constData());
    }

    void everyListNamesTheStory()
    {
        const Project project = storiesToExport();
        const QString text = markdownSummary(project, *project.plan);
        QVERIFY2(text.contains("| ui | Pay › ui | Mon 11 Jan 09:10 | Mon 11 Jan 13:10 | 4 h | 0 | 2 | Stretch |"),
                 qPrintable(text));
        QVERIFY(text.contains("Value 9 of 14 · likely 4.5 · 2 of 3 task"));
        QVERIFY(text.contains("| Gift › wrap |"));
        const QByteArray calendar = planCalendar(project, *project.plan, "ann").data;
        QCOMPARE(calendarValues(calendar, "SUMMARY"), (QStringList{"Pay › api", "Pay › ui"}));
        QCOMPARE(calendarValues(calendar, "DTSTART").first(), "20270104T091000");
        const QByteArray workbook = planWorkbook(project, *project.plan).data;
        QVERIFY(xmlTexts(workbookPart(workbook, "xl/sharedStrings.xml"), "t").contains("Pay › ui"));
    }

    void aStorysValueIsSharedAmongThoseWhoBuildIt()
    {
        const Project project = storiesToExport();
        const std::vector<PlannedRow> rows = plannedRows(project, *project.plan);
        QCOMPARE(rows[0].earned, toValue(3));
        QCOMPARE(rows[1].earned, toValue(6));
    }

    void csvRoundsToTheMinuteAsTheWindowDoes()
    {
        const Project project = makeSprint(8, {"ann"}, {makeTask("A", 1, 4.71)});
        QCOMPARE(csvCell(planCsv(project, firstFitPlan(project)), 1, "end_time"), "13:43");
    }

    void csvKeepsAFormulaAsText()
    {
        const Project project = sprintToExport();
        QCOMPARE(csvCell(planCsv(project, firstFitPlan(project)), 1, "name").toStdString(), "'" + awkwardName);
        QCOMPARE(CsvText().text("@x").text(" -x").text("a-b").number(-1.5).bytes(), "'@x,' -x,a-b,-1.5");
    }

    void csvIgnoresTheLocale()
    {
        const Project project = sprintToExport();
        const Plan plan = firstFitPlan(project);
        const QByteArray plain = planCsv(project, plan);
        QLocale::setDefault(QLocale("ar_EG"));
        const QByteArray arabic = planCsv(project, plan);
        QLocale::setDefault(QLocale::c());
        QCOMPARE(arabic, plain);
    }

    void threeDaysOfWorkAtHalfTimeSpanSix()
    {
        Project project = makeSprint(80, {"ann"}, {makeTask("A", 1, 24)});
        project.devices[0].availability = 0.5;
        const Plan plan = firstFitPlan(project);
        QCOMPARE(csvCell(planCsv(project, plan), 1, "end_date"), "2027-01-11");
        QCOMPARE(calendarValues(planCalendar(project, plan).data, "UID").size(), 6);
    }

    void aDayOfTwentyFourHoursEndsOnItsOwnDate()
    {
        Project project = makeSprint(48, {"lathe"}, {makeTask("A", 1, 24)});
        project.calendar->dayLength = toTicks(24);
        QVERIFY(planCsv(project, firstFitPlan(project)).contains("2027-01-04,00:00,2027-01-04,24:00"));
    }

    void datesAreTheSameInEveryTimeZone()
    {
        // The clocks change on 14 March in New York, on 28 March in Berlin and on 4 April in Sydney.
        Project project = makeSprint(24 * 30, {"lathe"}, {makeTask("A", 1, 24 * 20 + 2.5), makeTask("B", 1, 24 * 7)});
        project.calendar = Calendar{januaryFourth(63), toTicks(24), Weekdays().set()};
        const Plan plan = firstFitPlan(project);
        for (const char* zone : {"Europe/Berlin", "America/New_York", "Australia/Sydney"}) {
            qputenv("TZ", zone);
            QVERIFY(planCsv(project, plan).contains("2027-03-28,02:30,2027-04-04,02:30"));
            QVERIFY(calendarValues(planCalendar(project, plan).data, "DTSTART").contains("20270328T023000"));
            QCOMPARE(xmlTexts(planProjectXml(project, plan, {}), "Task/Finish"),
                     (QStringList{"2027-03-28T02:30:00", "2027-04-04T02:30:00"}));
        }
        qunsetenv("TZ");
    }

    void calendarHasAnEventForEachStretchAndNoneOnADayOff()
    {
        const Project project = sprintToExport();
        const QByteArray ann = planCalendar(project, firstFitPlan(project), "ann").data;
        QCOMPARE(calendarValues(ann, "DTSTART"),
                 (QStringList{"20270107T130000", "20270111T090000", "20270112T090000"}));
        QCOMPARE(calendarValues(ann, "DTEND"), (QStringList{"20270107T170000", "20270111T170000", "20270112T110000"}));
        QCOMPARE(calendarValues(ann, "SUMMARY").first(), R"(=1+1\, <b>"x"</b> |%2\;\nЇжак)");

        const QByteArray everyone = planCalendar(project, firstFitPlan(project)).data;
        QCOMPARE(calendarValues(everyone, "SUMMARY").mid(3), (QStringList{"B (bo)", "Milestone: M"}));
        QCOMPARE(calendarValues(everyone, "DTSTART").last(), "20270112");
    }

    void calendarKeepsItsIdsWhenATaskMoves()
    {
        Project project = sprintToExport();
        QStringList before = calendarValues(planCalendar(project, firstFitPlan(project)).data, "UID");
        project.tasks[0].pinnedAt = toTicks(4);
        QCOMPARE(calendarValues(planCalendar(project, firstFitPlan(project)).data, "UID"), before);
        QCOMPARE(before.removeDuplicates(), 0);
    }

    void calendarNumbersItsRevisionsAndIsNeverEmpty()
    {
        Project project = sprintToExport();
        project.devices.push_back({.id = "cleo"});
        const Plan plan = firstFitPlan(project);
        const QStringList revisions = calendarValues(planCalendar(project, plan, "ann").data, "SEQUENCE");
        QCOMPARE(revisions.size(), 3);
        QVERIFY(revisions.first().toInt() > 0);
        const Bytes idle = planCalendar(project, plan, "cleo");
        QVERIFY(idle.remark->cause.startsWith("cleo has no work"));
        QVERIFY(idle.data.contains("BEGIN:VFREEBUSY") && !idle.data.contains("VEVENT"));
    }

    void calendarNeedsDates()
    {
        const Project project = makeProject(8, {"a"}, {makeTask("A", 1, 2)});
        QVERIFY(planCalendar(project, firstFitPlan(project)).error->cure.contains("start date"));
    }

    void projectXmlHasTasksPeopleLinksAndDaysOff()
    {
        const Project project = sprintToExport();
        const QByteArray xml = planProjectXml(project, firstFitPlan(project), {});
        QVERIFY(xml.contains("<Project xmlns=\"http://schemas.microsoft.com/project\">"));
        QCOMPARE(xmlTexts(xml, "Task/Name"), (QStringList{"=1+1, <b>\"x\"</b> |%2;\nЇжак", "B", "M"}));
        QCOMPARE(xmlTexts(xml, "Task/Duration"), (QStringList{"PT14H0M0S", "PT4H0M0S", "PT0H0M0S"}));
        QCOMPARE(xmlTexts(xml, "Assignment/Work"), (QStringList{"PT14H0M0S", "PT2H0M0S"}));
        QCOMPARE(xmlTexts(xml, "Assignment/ResourceUID"), (QStringList{"1", "2"}));
        QCOMPARE(xmlTexts(xml, "PredecessorUID"), (QStringList{"1", "2"}));
        QCOMPARE(xmlTexts(xml, "Exception/TimePeriod/FromDate"), QStringList("2027-01-08T00:00:00"));
        QCOMPARE(xmlTexts(xml, "WeekDay/DayType").join(""), "123456704");
        QCOMPARE(xmlTexts(xml, "WeekDay/DayWorking").join(""), "011111000");
    }

    void projectXmlAssumesACalendarWhereThereIsNone()
    {
        const Project project = makeProject(16, {"a"}, {makeTask("A", 1, 10)});
        QCOMPARE(xmlTexts(planProjectXml(project, firstFitPlan(project), januaryFourth()), "Task/Finish"),
                 QStringList("2027-01-05T11:00:00"));
    }

    void workbookHasItsSheetsAndNoFormula()
    {
        const Project project = sprintToExport();
        const Bytes workbook = planWorkbook(project, firstFitPlan(project));
        QVERIFY(!workbook.error);
        for (const char* sheet : {"\"Plan\"", "\"People\"", "\"Left out\""})
            QVERIFY(workbookPart(workbook.data, "xl/workbook.xml").contains(sheet));
        const QStringList texts = xmlTexts(workbookPart(workbook.data, "xl/sharedStrings.xml"), "t");
        QVERIFY(texts.contains("=1+1, <b>\"x\"</b> |%2;\nЇжак") && texts.contains("Too long"));
        const QByteArray plan = workbookPart(workbook.data, "xl/worksheets/sheet1.xml");
        QCOMPARE(xmlTexts(plan, "f"), QStringList());
        QVERIFY(xmlTexts(plan, "v").contains("46399.625")); // 12 January 2027, 15:00
    }

    void markdownKeepsNamesAsText()
    {
        const Project project = sprintToExport();
        const QString text = markdownSummary(project, firstFitPlan(project));
        QVERIFY2(
            text.contains(R"(| A | =1+1, \<b\>"x"\</b\> \|%2; Їжак | Thu 7 Jan 13:00 | Tue 12 Jan 11:00 | 14 h | 8 |)"),
            qPrintable(text));
        QVERIFY(text.contains("## Left out") && text.contains("| Huge | Huge | 3 | It cannot end"));
    }

    void passesOverWhatAnOldPlanSaysOfTasksThatAreGone()
    {
        Project project = sprintToExport();
        const Plan plan = firstFitPlan(project);
        project.tasks = {project.tasks[1], project.tasks[2]};
        project.devices.pop_back();
        QCOMPARE(xmlTexts(planProjectXml(project, plan, {}), "Task/Name"), QStringList("M"));
        QVERIFY(!markdownSummary(project, plan).contains("Huge"));
    }
};

QTEST_GUILESS_MAIN(ExportTest)
#include "export_test.moc"
