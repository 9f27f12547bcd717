#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "ui/document/edits.h"
#include "ui/whatif/chancemodel.h"
#include "ui/whatif/duechart.h"
#include "ui/whatif/teamchart.h"
#include "ui/whatif/whatiftab.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QLabel>
#include <QSpinBox>
#include <QTableView>
#include <QTest>
#include <QUndoStack>

using namespace timebox;
using namespace timebox::testing;

namespace {

constexpr int whatIfPatience = 120'000;
const SolveOptions quickSearch{.iterations = 5000, .threads = 1};

/// Three days. Ann does three of five one-day tasks, worth 50, 40, 30, 20 and 10, and Bo has only one short task.
Project bottleneckSprint()
{
    Project project = makeSprint(24, {"bo", "ann"}, {makeTask("Short", 7, 1)});
    project.devices[1].name = "<b>Ann</b>";
    project.devices[0].skills = {{"web", 1}};
    project.devices[1].skills = {{"data", 1}};
    project.tasks[0].skill = "web";
    for (int value = 50; value > 0; value -= 10) {
        project.tasks.push_back(makeTask("T" + std::to_string(value), value, 8));
        project.tasks.back().skill = "data";
    }
    project.plan = solve(project, quickSearch).plan;
    return project;
}

struct WhatIfScene {
    explicit WhatIfScene(Project project = bottleneckSprint()) : document(std::move(project))
    {
        tab.setSolveOptions(quickSearch);
    }

    bool settle() const
    {
        return QTest::qWaitFor([this] { return !tab.isBusy(); }, whatIfPatience);
    }
    bool open() { return showActive(tab, {1050, 400}) && settle(); }
    void replan() { document.amendPlan(solve(document.project(), quickSearch).plan.value()); }
    QString text(const char* label) const { return child<QLabel>(tab, label).text(); }

    void clickDate(double hours)
    {
        const DuePoint point = *std::ranges::find(dates.curve(), toTicks(hours), &DuePoint::due);
        QTest::mouseClick(dates.viewport(), Qt::LeftButton, {}, dates.positionOf(point).toPoint());
    }

    Document document;
    WhatIfTab tab{document};
    DueChart& dates = child<DueChart>(tab, "dueChart");
    TeamChart& team = child<TeamChart>(tab, "teamChart");
    QTableView& chances = child<QTableView>(tab, "chances");
};

} // namespace

class WhatIfTabTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void showsTheValueAtEachDate()
    {
        WhatIfScene scene;
        QVERIFY(scene.open());
        std::vector<double> values;
        for (const DuePoint& point : scene.dates.curve())
            if (point.due <= toTicks(40))
                values.push_back(toPoints(point.value));
        QCOMPARE(values, (std::vector<double>{57, 97, 127, 147, 157}));
        QCOMPARE(scene.text("datesAnswer"), "Moving it to Thu 7 Jan would add 20. Click a date to adopt it.");
    }

    void aClickAdoptsADateAndUndoTakesItBack()
    {
        WhatIfScene scene;
        QVERIFY(scene.open());
        const Project before = scene.document.project();
        scene.clickDate(24);
        QCOMPARE(scene.document.undoStack().count(), 0);

        scene.clickDate(40);
        QCOMPARE(scene.document.project().due, toTicks(40));
        scene.replan();
        QVERIFY(scene.settle());
        QCOMPARE(scene.text("datesAnswer"), "None of these later dates would add any value.");

        scene.document.undoStack().undo();
        QVERIFY(scene.document.project() == before);
        QVERIFY(scene.settle());
        QVERIFY(scene.text("datesAnswer").contains("would add 20"));
    }

    void theKeyboardAdoptsADateToo()
    {
        WhatIfScene scene;
        QVERIFY(scene.open());
        scene.dates.setFocus();
        QTest::keyClick(&scene.dates, Qt::Key_Left);
        QCOMPARE(scene.dates.accessibleDescription(), "Tue 5 Jan: value 97 (−30)");
        QTest::keyClick(&scene.dates, Qt::Key_Return);
        QCOMPARE(scene.document.project().due, toTicks(16));
        QVERIFY(scene.dates.hasFocus());
    }

    void showsTheBottleneckFirst()
    {
        WhatIfScene scene;
        QVERIFY(scene.open());
        const auto& rows = scene.team.rows();
        QCOMPARE(rows.size(), 2U);
        QCOMPARE(std::pair(rows[0].worth.extraDay, rows[0].worth.without), std::pair(toValue(20), toValue(-120)));
        QCOMPARE(std::pair(rows[1].worth.extraDay, rows[1].worth.without), std::pair(toValue(0), toValue(-7)));
        QCOMPARE(scene.text("teamAnswer"), "“data” is the scarce skill: one more day of <b>Ann</b> would add 20.");
        QCOMPARE(child<QLabel>(scene.tab, "teamAnswer").textFormat(), Qt::PlainText);
    }

    void answersInDaysWhereEverythingIsToBeDone()
    {
        Project project = bottleneckSprint();
        project.aim = Aim::Finish;
        project.spread = 0;
        project.plan = solve(project, quickSearch).plan;
        WhatIfScene scene(project);
        QVERIFY(scene.open());
        QCOMPARE(scene.text("datesAnswer"), "The chance that all is done by the due date is 0 %. Fri 8 Jan is the "
                                            "first date with 85 %. Click a date to adopt it.");
        QVERIFY(scene.text("teamAnswer")
                    .startsWith(
                        "“data” is the scarce skill. With one more like <b>Ann</b>, all would be done 2 working day"));
        QVERIFY(scene.text("riskAnswer").startsWith("On paper, all is done by Fri 8 Jan."));
        QVERIFY(!child<QAbstractButton>(scene.tab, "aimValue").isVisible());
        scene.clickDate(40);
        QCOMPARE(scene.document.project().due, toTicks(40));
    }

    void withoutSpreadEveryTaskIsCertain()
    {
        WhatIfScene scene;
        const QAbstractItemModel& model = *scene.chances.model();
        const QAbstractItemModelTester tester(scene.chances.model());
        const auto lowestChance = [&] { return model.index(0, 0).data(ChanceModel::shareRole).toDouble(); };
        QVERIFY(scene.open());
        QCOMPARE(model.rowCount(), 4);
        QVERIFY(lowestChance() > 0.3 && lowestChance() < 0.6); // Ann's last task has no slack.

        auto& spread = child<QSpinBox>(scene.tab, "spread");
        spread.selectAll();
        QTest::keyClicks(&spread, "0");
        QTest::keyClick(&spread, Qt::Key_Return);
        QCOMPARE(scene.document.project().spread, 0.0);
        scene.replan();
        QVERIFY(scene.settle());
        QCOMPARE(lowestChance(), 1.0);
        QCOMPARE(scene.text("riskAnswer"),
                 "Of the 127 planned, expect 127 with a chance of 50 %, and 127 with a chance of 85 %.");
    }

    void eachAimShowsWhatItGivesAndCanBeChosen()
    {
        // A fills the day, so it is late in every other play. B is worth a little less, and is safe.
        Project project = makeSprint(8, {"ann"}, {makeTask("A", 100, 8), makeTask("B", 90, 1)});
        project.plan = solve(project, quickSearch).plan;
        WhatIfScene scene(project);
        QVERIFY(scene.open());
        QVERIFY(scene.text("aimValueFigures").startsWith("100 planned, likely "));
        QCOMPARE(scene.text("aimExpectedFigures"), "90 planned, likely 90");
        child<QAbstractButton>(scene.tab, "aimExpected").click();
        QCOMPARE(scene.document.project().aim, Aim::Expected);
        QCOMPARE(plannedIds(*scene.document.project().plan), "B");
        QVERIFY(scene.document.planIsCurrent());
        scene.document.undoStack().undo();
        QVERIFY(child<QAbstractButton>(scene.tab, "aimValue").isChecked());
    }

    void recordedRatiosStandInForTheSpread()
    {
        Project project = bottleneckSprint();
        project.ratios = {1.5, 0.5};
        WhatIfScene scene(project);
        QVERIFY(scene.open());
        QVERIFY(!child<QSpinBox>(scene.tab, "spread").isVisible());
        child<QAbstractButton>(scene.tab, "forgetRatios").click();
        QVERIFY(child<QSpinBox>(scene.tab, "spread").isVisible());
    }

    void sharesTheSelection()
    {
        WhatIfScene scene;
        QVERIFY(scene.open());
        const QModelIndex first = scene.chances.model()->index(0, ChanceModel::TaskColumn);
        QTest::mouseClick(scene.chances.viewport(), Qt::LeftButton, {}, scene.chances.visualRect(first).center());
        QCOMPARE(scene.document.selection(), std::vector{first.data().toString().toStdString()});
        scene.document.select({"Short"});
        QCOMPARE(scene.chances.selectionModel()->selectedRows().size(), 1);
        QCOMPARE(scene.chances.selectionModel()->selectedRows().front().data(), "Short");
    }

    void anOutOfDateChartAdoptsNothing()
    {
        WhatIfScene scene;
        QVERIFY(scene.open());
        edits::setExcluded(scene.document, {"T50"}, true);
        QVERIFY(scene.text("whatIfNotice").contains("out of date"));
        scene.clickDate(40);
        QCOMPARE(scene.document.project().due, toTicks(24));
    }

    void doesNoWorkWhileHiddenOrWhilePlanning()
    {
        WhatIfScene scene;
        scene.replan();
        QVERIFY(!scene.tab.isBusy());
        scene.document.setPlanning(true);
        QVERIFY(showActive(scene.tab));
        QVERIFY(!scene.tab.isBusy() && scene.dates.curve().empty());
        scene.document.setPlanning(false);
        QVERIFY(scene.tab.isBusy());
        scene.tab.hide();
        QVERIFY(!scene.tab.isBusy());
        QVERIFY(scene.open());
        QCOMPARE(scene.team.rows().size(), 2U);
    }

    void anotherProjectReplacesWorkInProgress()
    {
        WhatIfScene scene;
        scene.tab.show();
        QVERIFY(scene.tab.isBusy());
        Project empty = makeProject(0, {}, {});
        empty.plan = solve(empty, quickSearch).plan;
        scene.document.reset(empty);
        QVERIFY(scene.settle());
        QCOMPARE(scene.text("teamAnswer"), "The project has no devices yet.");
        QCOMPARE(scene.chances.model()->rowCount(), 0);
        scene.document.reset({});
        QVERIFY(scene.text("whatIfNotice").startsWith("Press Plan"));
    }
};

QTEST_MAIN(WhatIfTabTest)
#include "tab_test.moc"
