// The choice between what fits and everything, and late costs, in the real window.
#include "tests/ui/window/desk.h"
#include "ui/tables/models/taskmodel.h"
#include "ui/window/overview/meterrow.h"

#include <QLabel>
#include <QLineEdit>
#include <QTest>
#include <QUndoStack>

using namespace timebox;
using namespace timebox::testing;

namespace {

QString rowsOf(Desk& desk, const char* name)
{
    QStringList rows;
    for (const MeterRow* row : desk.window().findChildren<MeterRow*>(name))
        if (row->isVisible())
            rows << row->accessibleName() + ": " + row->accessibleDescription();
    return rows.join('|');
}

/// Ann has a day for two days of work.
Project twoDays()
{
    Project project =
        makeSprint(8, {"ann"}, {makeTask("A", 5, 8), makeTask("B", 3, 8, {"A"}), makeTask("End", 0, 0, {"B"})});
    project.spread = 0;
    return project;
}

} // namespace

class AimTest : public QObject {
    Q_OBJECT

private slots:
    void oneClickPlansEverythingAsOneUndoStepEvenWithoutReplanOnEdit()
    {
        const Home home;
        Desk desk;
        desk.open(home.write("a.timebox", twoDays()));
        desk.trigger("replanOnEdit");
        const Project before = desk.project();
        QTRY_COMPARE_WITH_TIMEOUT(desk.find<QLabel>("wholeBacklog").text(),
                                  "The whole backlog could be done Tue 5 Jan, 1 day after the due date.", patience);

        desk.click("otherAim");
        QCOMPARE(desk.planned(), "A B End");
        QCOMPARE(desk.find<QLabel>("summary").text(),
                 "All done Tue 5 Jan, 1 day after the due date · 85 % by 5 Jan · no plan ends earlier");
        QVERIFY(!desk.find("wholeBacklog").isVisible());
        QCOMPARE(rowsOf(desk, "criticalRow"), "A: ann · Mon 4 Jan|B: ann · Tue 5 Jan");
        QCOMPARE(rowsOf(desk, "landmarkRow"), "End: Likely 5 Jan, safe 5 Jan");
        QCOMPARE(desk.history().count(), 1);

        desk.trigger("undo");
        QCOMPARE(desk.project(), before);
        desk.trigger("redo");
        desk.click("otherAim");
        QCOMPARE(desk.project().aim, Aim::Value);
        QCOMPARE(desk.planned(), "A");
    }

    void theSlackColumnTakesThePlaceOfThePromise()
    {
        const Home home;
        Desk desk;
        desk.open(home.write("a.timebox", twoDays()));
        TaskModel table(desk.document());
        table.refresh();
        QVERIFY(table.column(TaskModel::SlackColumn).isHidden);
        desk.click("otherAim");
        table.refresh();
        QVERIFY(!table.column(TaskModel::SlackColumn).isHidden);
        QVERIFY(table.column(TaskModel::PromiseColumn).isHidden);
        QCOMPARE(table.cell(0, TaskModel::SlackColumn).text, "critical");
    }

    void planningAgainTakesAnEarlierFinish()
    {
        Project project = makeSprint(80, {"ann", "bo"}, {makeTask("A", 1, 8), makeTask("B", 1, 8)});
        project.aim = Aim::Finish;
        project.plan =
            Plan{{.algorithm = "best", .value = toValue(2)}, {{"A", "ann", 0, 800}, {"B", "ann", 800, 1600}}};
        const Home home;
        Desk desk;
        desk.open(home.write("a.timebox", project));
        desk.trigger("plan");
        QCOMPARE(desk.project().plan->finish(), toTicks(8));
    }

    void aLateCostTypedInTheInspectorBringsTheTaskIn()
    {
        Project project = makeSprint(16, {"ann"}, {makeTask("A", 100, 9)});
        project.tasks[0].finishBy = toTicks(8);
        const Home home;
        Desk desk;
        desk.open(home.write("a.timebox", project));
        QCOMPARE(desk.planned(), "");
        desk.document().select({"A"});
        auto& field = desk.find<QLineEdit>("lateCostField");
        QVERIFY(field.isVisible());
        field.setFocus();
        QTest::keyClicks(&field, "20");
        QTest::keyClick(&field, Qt::Key_Return);
        desk.settle();
        QCOMPARE(desk.project().plan->value, toValue(80));
        QVERIFY(desk.find<QLabel>("summary").text().contains("1 late, at a cost of 20"));
        desk.document().select({});
        QCOMPARE(rowsOf(desk, "lateRow"), "A: 1 h late · −20");
    }
};

QTEST_MAIN(AimTest)
#include "aim_test.moc"
