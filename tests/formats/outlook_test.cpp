// Answers in dates: how a plan that finishes everything, or is late, is worded, exported and carried on.
#include "core/formats/export/icalendar.h"
#include "core/formats/export/plancsv.h"
#include "core/formats/export/planrows.h"
#include "core/formats/export/projectxml.h"
#include "core/formats/import/backlogcsv.h"
#include "core/formats/import/update/merge.h"
#include "core/formats/import/update/update.h"
#include "core/formats/outlook.h"
#include "core/formats/timetext.h"
#include "core/formats/translations.h"
#include "core/formats/wording.h"
#include "core/model/calendar.h"
#include "core/model/nextsprint.h"
#include "core/model/progress.h"
#include "core/model/review.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

/// Due on Friday. Ann does A and then B, which ends on the Tuesday after; Bo does C on the first day.
Project overrun()
{
    Project project =
        makeSprint(40, {"ann", "bo"}, {makeTask("A", 5, 32), makeTask("B", 9, 24, {"A"}), makeTask("C", 1, 8)});
    project.aim = Aim::Finish;
    project.plan = Plan{{.value = toValue(15)}, {{"C", "bo", 0, 800}, {"A", "ann", 0, 3200}, {"B", "ann", 3200, 5600}}};
    addSlack(project, *project.plan);
    return project;
}

QString cellOf(const QByteArray& csv, const QByteArray& task, const QByteArray& column)
{
    const QByteArrayList lines = QByteArray(csv).replace("\r", "").split('\n');
    for (const QByteArray& line : lines)
        if (line.startsWith(task + ','))
            return line.split(',').value(lines.front().split(',').indexOf(column), "no such column");
    return "no such task";
}

QString linesOf(const Project& project, const std::string& id)
{
    const ProjectIndex index(project);
    const auto rows = assignmentsByTask(project, index);
    return outlookLines(project, TaskTree(project, index), index.task(id), [&](int task) { return rows[task]; })
        .join('|');
}

} // namespace

class OutlookTest : public QObject {
    Q_OBJECT

private slots:
    void init()
    {
        installTranslations("en");
        QLocale::setDefault(QLocale("en_GB"));
    }

    void theHeadlineSaysWhenEverythingIsDone()
    {
        Project project = overrun();
        Plan& plan = *project.plan;
        plan.safeFinish = toTicks(70);
        plan.finishBound = toTicks(48);
        QCOMPARE(summaryLine(project, plan),
                 "All done Tue 12 Jan, 4 days after the due date · 85 % by 14 Jan · no plan ends before 11 Jan");
        plan.safeFinish.reset();
        plan.finishBound = toTicks(50);
        project.due = toTicks(54);
        QCOMPARE(summaryLine(project, plan),
                 "All done Tue 12 Jan, 2 h after the due date · no plan ends on an earlier day");
        plan.finishBound = plan.finish();
        project.due = toTicks(64);
        taskOf(project, "A").finishBy = toTicks(8);
        project.tasks.push_back({.id = "unestimated"});
        project.tasks.push_back({.id = "unwanted", .excluded = true});
        QCOMPARE(summaryLine(project, plan),
                 "All but 1 task done Tue 12 Jan, 1 day before the due date · 1 task late · no plan ends earlier");
    }

    void theHeadlineWithoutACalendarHasNumbers()
    {
        Project project = overrun();
        project.calendar.reset();
        project.plan->finishBound = toTicks(55.5);
        QCOMPARE(summaryLine(project, *project.plan),
                 "All done at 56, 16 after the due date · no plan ends before 55.5");
    }

    void aDateFarOffHasItsYear() { QCOMPARE(dayText(overrun(), toTicks(8 * 5 * 53)), "Fri 7 Jan 2028"); }

    void loadsAreMeasuredUpToTheFinishWithTheTimeOffAfterTheDueDate()
    {
        Project project = overrun();
        project.devices[1].daysOff = {januaryFourth(7)};
        const Summary summary = summarize(project, *project.plan);
        QCOMPARE(summary.devices[0].share(), 1.0);
        QCOMPARE(summary.devices[1].capacity, toTicks(48));
    }

    void exportsPauseOverADayOffAfterTheDueDate()
    {
        Project project = overrun();
        project.devices[0].daysOff = {januaryFourth(7)};
        project.plan->assignments.back().end = toTicks(64);
        QCOMPARE(cellOf(planCsv(project, *project.plan), "B", "hours"), "24");
        const QByteArray calendar = planCalendar(project, *project.plan, "ann").data;
        QVERIFY(calendar.contains("DTSTART:20270113T090000"));
        QVERIFY(!calendar.contains("DTSTART:20270111"));
    }

    void slackIsAColumnOnlyWhereTheAimHasIt()
    {
        Project project = overrun();
        project.plan->assignments.back().chance = 0.1;
        QByteArray csv = planCsv(project, *project.plan);
        QCOMPARE(cellOf(csv, "C", "slack"), "48");
        QCOMPARE(cellOf(csv, "A", "critical"), "yes");
        QCOMPARE(cellOf(csv, "B", "promise"), "");
        QCOMPARE(cellOf(csv, "B", "chance_by"), "2027-01-08");
        QCOMPARE(linesOf(project, "C"), "Slack: it can end 6 d later without moving the finish");
        project.aim = Aim::Value;
        csv = planCsv(project, *project.plan);
        QCOMPARE(cellOf(csv, "C", "slack"), "no such column");
        QCOMPARE(cellOf(csv, "B", "promise"), "stretch");
    }

    void aStoryRunsFromItsFirstPartInEveryList()
    {
        Project project = overrun();
        project.tasks.push_back(makeTask("S", 3, 0));
        taskOf(project, "B").parent = "S";
        project.plan->assignments.push_back({"S", "", 5600, 5600});
        const QByteArray csv = planCsv(project, *project.plan);
        QCOMPARE(cellOf(csv, "S", "start"), "32");
        QCOMPARE(cellOf(csv, "S", "start_date"), "2027-01-08");
        QCOMPARE(cellOf(csv, "S", "end_date"), "2027-01-12");
        QCOMPARE(startText(project, plannedRows(project, *project.plan).back()), "Fri 8 Jan 09:00");
    }

    void aChanceComesWithItsDate()
    {
        Project project = makeSprint(80, {"ann"}, {makeTask("S", 3, 0), makeTask("a", 0, 8), makeTask("b", 0, 40)});
        taskOf(project, "a").parent = taskOf(project, "b").parent = "S";
        project.calendar->sprintWeeks = 1;
        project.plan =
            Plan{{}, {{"a", "ann", 0, 800, 0.9}, {"b", "ann", 800, 4800, 0.9}, {"S", "", 4800, 4800, 0.5, 4800, 5700}}};
        QCOMPARE(linesOf(project, "a"), "Commitment: 90 % likely to end by Fri 8 Jan, and its story by Fri 15 Jan");
        QCOMPARE(linesOf(project, "b"), "Commitment: 90 % likely that its story ends by Fri 15 Jan");
        taskOf(project, "S").finishBy = toTicks(56);
        QCOMPARE(linesOf(project, "S"), "Likely 11 Jan, safe 13 Jan|Stretch: 50 % likely to end by Tue 12 Jan");
    }

    void aLateTaskEarnsLessEverywhere()
    {
        Project project = overrun();
        project.aim = Aim::Value;
        project.due = toTicks(80);
        taskOf(project, "B").finishBy = toTicks(47);
        taskOf(project, "B").lateCost = toValue(2);
        QCOMPARE(summaryLine(project, *project.plan),
                 "Value 11 of 15 · 3 of 3 tasks · 1 late, at a cost of 4 · team 40 % busy");
        QVERIFY(linesOf(project, "B").startsWith("2 working days late, which costs 4"));
        const QByteArray csv = planCsv(project, *project.plan);
        QCOMPARE(cellOf(csv, "B", "value"), "5");
        QCOMPARE(cellOf(csv, "B", "late"), "9");
        QCOMPARE(cellOf(csv, "B", "value_lost"), "4");
        const ProjectIndex index(project);
        QCOMPARE(burnUp(project, index, TaskTree(project, index), &*project.plan).planned.back().value, toValue(11));
    }

    void aLateCostSurvivesTheBacklogAndFollowsAnUpdate()
    {
        const QByteArray backlog =
            "id,name,value,estimate,deadline,late cost\nA,Order,100,8,2027-01-05,20\nB,Other,5,8,,\n";
        Project project = *importContent(backlog, "a.csv", {.start = januaryFourth(), .teamSize = 1}).project;
        QCOMPARE(taskOf(project, "A").lateCost, toValue(20));
        Project copy = *importContent(writeBacklogCsv(project), "b.csv", {.start = januaryFourth()}).project;
        QCOMPARE(taskOf(copy, "A").lateCost, toValue(20));
        QVERIFY(!taskOf(copy, "B").lateCost);

        taskOf(project, "B").lateCost = Value();
        const Imported newer =
            readUpdate(project, QByteArray(backlog).replace(",20\n", ",30\n"), "a.csv", updateOptions(project));
        Project merged = mergeBacklog(project, newer, {}).project;
        QCOMPARE(taskOf(merged, "A").lateCost, toValue(30));
        QCOMPARE(taskOf(merged, "B").lateCost, Value(0));
    }

    void theXmlHoldsTheWholePlanAndItsLateCosts()
    {
        Project project = overrun();
        taskOf(project, "B").finishBy = toTicks(40);
        taskOf(project, "B").lateCost = Value();
        Project copy =
            *importContent(planProjectXml(project, *project.plan, januaryFourth()), "a.xml", {.start = januaryFourth()})
                 .project;
        QCOMPARE(copy.due, toTicks(56));
        QCOMPARE(taskOf(copy, "B").lateCost, Value(0));
        QVERIFY(!taskOf(copy, "A").lateCost);
    }

    void aProjectGoesOnPastItsDueDate()
    {
        Project project = overrun();
        project.today = toTicks(48);
        QVERIFY(!hasEnded(project));
        const ProjectIndex index(project);
        const TaskTree tree(project, index);
        const Review review = reviewSprint(project, index, tree, &*project.plan);
        QCOMPARE(std::ranges::count(review.items, ReviewItem::Outcome::Open, &ReviewItem::outcome), 3);
        QCOMPARE(burnUp(project, index, tree, &*project.plan).planned.back(), (BurnUpPoint{toTicks(56), toValue(15)}));

        project.calendar->sprintWeeks = 1;
        QCOMPARE(currentSprintEnd(project), toTicks(80));
        QCOMPARE(cellOf(planCsv(project, *project.plan), "B", "sprint"), "2");
    }

    void theNextSprintKeepsTheDueDateOfAWholeProjectAndWhatIsLate()
    {
        Project project = overrun();
        project.due = toTicks(120);
        project.calendar->sprintWeeks = 1;
        taskOf(project, "B").finishBy = toTicks(24);
        taskOf(project, "B").lateCost = toValue(1);
        Project next = nextSprint(project);
        QCOMPARE(WorkingDays(*next.calendar).endDate(next.due), januaryFourth(18));
        QCOMPARE(next.earnedBy(taskOf(next, "B"), toTicks(8)), project.earnedBy(taskOf(project, "B"), toTicks(48)));
    }

    void aChangeOfPlanIsToldInDays()
    {
        const Project project = overrun();
        QCOMPARE(describe(project, {.moved = {"A"}}, toTicks(72)), "Ends 2 days earlier: 1 moved");
        QCOMPARE(describe(project, {}, toTicks(55)), "Ends 1 h later");
        QCOMPARE(describe(project, {}, toTicks(56)), "Same finish");
    }
};

QTEST_GUILESS_MAIN(OutlookTest)
#include "outlook_test.moc"
