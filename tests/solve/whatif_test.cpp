// What if under the aim Finish, with tasks' own deadlines, and out of time.
#include "core/solve/analysis/whatif.h"
#include "tests/solve/planning.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

class WhatIfTest : public QObject {
    Q_OBJECT

    /// Four days of data work that only Ann can do, and one of web work for Bo or Cy.
    static Project oneExpert()
    {
        Project project = makeSprint(24, {"bo", "ann", "cy"}, {makeTask("W", 1, 8)});
        project.aim = Aim::Finish;
        project.tasks[0].skill = "web";
        project.tasks[0].pinnedTo = "bo";
        for (Device& device : project.devices)
            device.skills = {{device.id == "ann" ? "data" : "web", 1}};
        for (const char* id : {"A", "B", "C", "D"}) {
            project.tasks.push_back(makeTask(id, 1, 8));
            project.tasks.back().skill = "data";
            project.tasks.back().pinnedTo = "ann";
        }
        return project;
    }

private slots:
    void oneMoreLikeTheExpertHalvesTheTime()
    {
        const auto team = deviceWorth(oneExpert(), planOf(oneExpert()), quickly()).rows;
        QCOMPARE(team.at(1).withAnother.finish, toTicks(-16));
        QCOMPARE(team[1].scarceSkill, "data");
        QVERIFY(team[1].indispensable && team[1].helpsMoreThan(team[0]));
        QCOMPARE(team[0].withAnother.finish, 0);
        QVERIFY(!team[0].indispensable);
        QCOMPARE(team[0].handedOver, 1);
    }

    void losingOneOfTwoDelaysTheFinish()
    {
        Project project = makeSprint(8, {"ann", "bo"}, {makeTask("A", 1, 8), makeTask("B", 1, 6)});
        project.aim = Aim::Finish;
        QCOMPARE(deviceWorth(project, planOf(project), quickly()).rows.at(0).finishWithout.finish, toTicks(6));
    }

    void theCurveHasTheChanceThatAllIsDone()
    {
        Project project = oneExpert();
        project.spread = 0;
        const auto curve = dueCurve(project, planOf(project), quickly()).rows;
        QCOMPARE(curve.size(), 2U);
        QCOMPARE(std::tuple(curve[0].due, curve[0].value, curve[0].chance), std::tuple(toTicks(24), toValue(4), 0.0));
        QCOMPARE(std::tuple(curve[1].due, curve[1].value, curve[1].chance), std::tuple(toTicks(32), toValue(5), 1.0));
    }

    void theExtraDayComesBeforeTheDeadlinesThatLoseWork()
    {
        // Both are due on the second Monday, and need seven days together.
        Project project = makeSprint(80, {"mill"}, {makeTask("A", 9, 32), makeTask("B", 5, 24)});
        for (Task& task : project.tasks)
            task.finishBy = toTicks(48);
        const DeviceWorth worth = deviceWorth(project, planOf(project), quickly()).rows.at(0);
        QCOMPARE(worth.extraDay, toValue(5));
        QCOMPARE(worth.extraDate, januaryFourth(6));
        project.calendar.reset();
        QCOMPARE(deviceWorth(project, planOf(project), quickly()).rows.at(0).extraDay, toValue(5));
    }

    void countsWhatThereIsNoTimeFor()
    {
        Project project = oneExpert();
        project.aim = Aim::Value;
        const Plan plan = planOf(project);
        const auto team = deviceWorth(project, plan, {.timeLimit = 0});
        QVERIFY(team.rows.empty());
        QCOMPARE(team.skipped, 3);
        const auto curve = dueCurve(project, plan, {.timeLimit = 0});
        QCOMPARE(curve.rows.at(0).value, plan.value);
        QCOMPARE(curve.skipped, 7);
    }
};

QTEST_APPLESS_MAIN(WhatIfTest)
#include "whatif_test.moc"
