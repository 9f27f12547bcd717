// The chart of a plan that finishes everything, and of tasks that are late.
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/ui/gantt/chartuser.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

/// Due on Wednesday. Ann does A and, since nobody else may, B, until Friday. Bo does C.
Project overrun()
{
    Project project = makeSprint(24, {"ann", "bo"}, {makeTask("A", 1, 16), makeTask("B", 1, 24), makeTask("C", 5, 8)});
    project.aim = Aim::Finish;
    taskOf(project, "A").pinnedTo = taskOf(project, "B").pinnedTo = "ann";
    project.plan = planOf(project, {{"C", "bo", 0, 8}, {"A", "ann", 0, 16}, {"B", "ann", 16, 40}});
    return project;
}

void replan(ChartUser& user)
{
    Plan plan = *user.document.project().plan;
    addSlack(user.document.project(), plan);
    for (Assignment& row : plan.assignments)
        row.chance = 0.1;
    user.document.amendPlan(plan);
}

} // namespace

class FinishTest : public QObject {
    Q_OBJECT

private slots:
    void showsTheFinishAndTheCriticalChainThroughAPersonWithoutStretch()
    {
        ChartUser user(overrun());
        replan(user);
        QVERIFY(user.writing().contains("Done Fri 8 Jan"));
        QVERIFY(user.legend().startsWith("Critical"));
        QVERIFY(user.legend().contains("After the due date"));
        QVERIFY(!user.legend().contains("Stretch"));
        QCOMPARE(user.fillOf("A"), user.fillOf("B"));
        QVERIFY(user.fillOf("A") != user.fillOf("C"));
        QVERIFY(user.toolTipAt(user.middleOf("C")).contains("Slack: it can end 4 d later"));
        QVERIFY(user.toolTipAt(user.middleOf("B")).contains("10 % likely to end by Wed 6 Jan"));
        QCOMPARE(user.chart.scene().layout->lanes()[0].load.share(), 1.0);
    }

    void aBarCanBePinnedPastTheDueLine()
    {
        ChartUser user(overrun());
        user.drag(user.at("bo", 4), user.at("bo", 34));
        QCOMPARE(user.task("C").pinnedAt, toTicks(30));
        QVERIFY(user.madeOneUndoStep());
    }

    void knowsTheTimeOffFarBeyondTheDueDate()
    {
        Project project = overrun();
        project.due = toTicks(8);
        project.devices[1].daysOff = {januaryFourth(4)};
        const ChartUser user(project);
        QVERIFY(user.toolTipAt(user.at("bo", 36)).contains("bo is off"));
    }

    void aDueDateFarOffDoesNotSqueezeThePlan()
    {
        Project project = overrun();
        project.due = toTicks(4000);
        QCOMPARE(ChartUser(project).chart.scene().layout->horizon(), toTicks(40));
    }

    void marksWhatEndsAfterItsOwnDateInATimeBox()
    {
        Project project = overrun();
        project.aim = Aim::Value;
        project.due = toTicks(40);
        QVERIFY(!ChartUser(project).legend().contains("Late"));
        taskOf(project, "C").finishBy = toTicks(7);
        taskOf(project, "C").lateCost = toValue(2);
        project.plan->value -= toValue(2);
        const ChartUser user(project);
        QVERIFY(user.legend().contains("Late"));
        QVERIFY(user.toolTipAt(user.middleOf("C")).contains("1 h late, which costs 2"));
    }
};

QTEST_MAIN(FinishTest)
#include "finish_test.moc"
