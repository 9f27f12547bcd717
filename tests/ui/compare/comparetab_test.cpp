// The Compare tab, worked through its widgets.
#include "core/model/plancheck.h"
#include "core/solve/experiment/generate.h"
#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "ui/compare/compareexport.h"
#include "ui/compare/comparetab.h"
#include "ui/compare/contest/findings.h"
#include "ui/compare/figuretable.h"
#include "ui/compare/plots/plot.h"
#include "ui/compare/sideview.h"
#include "ui/document/edits.h"
#include "ui/gantt/ganttchart.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>
#include <QXYSeries>

#include <set>

using namespace timebox;
using namespace timebox::testing;

class CompareTabTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;

    static Project paperProject()
    {
        Project project = generateProject({4, 60, toTicks(40)}, 3);
        project.plan = solve(project, {.iterations = 20'000}).plan;
        return project;
    }

    static void click(QWidget& parent, const char* button)
    {
        QTest::mouseClick(&child<QToolButton>(parent, button), Qt::LeftButton);
    }

    static void compareAndWait(CompareTab& tab)
    {
        click(tab, "compareButton");
        QVERIFY(tab.isRunning());
        QTRY_VERIFY_WITH_TIMEOUT(!tab.isRunning(), patience);
    }

    static void choose(CompareTab& tab, const char* side, const QString& label)
    {
        auto& box = child<QComboBox>(child<SideView>(tab, side), "source");
        QTest::keyClicks(&box, label.first(2));
        QCOMPARE(box.currentText(), label);
        QTRY_VERIFY_WITH_TIMEOUT(!tab.isRunning(), patience);
    }

    static void showPage(CompareTab& tab, int page)
    {
        QTabBar* bar = child<QTabWidget>(tab, "findingPages").tabBar();
        QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(page).center());
    }

    /// Reads the bars of the chart back.
    static Plan planShown(const SideView& side)
    {
        const GanttLayout& layout = *side.chart().scene().layout;
        Plan plan;
        for (std::size_t lane = 0; lane < layout.lanes().size(); ++lane) {
            for (const GanttBar& bar : layout.lanes()[lane].bars) {
                plan.assignments.push_back(
                    {layout.taskOf(bar).id, layout.project().devices.at(lane).id, bar.span.start, bar.span.end});
                plan.value += layout.taskOf(bar).value;
            }
        }
        std::ranges::sort(plan.assignments);
        return plan;
    }

    static QList<QPointF> curve(CompareTab& tab, const char* plot, const QString& name)
    {
        for (const QAbstractSeries* series : child<PlotView>(tab, plot).chart()->series())
            if (series->name() == name)
                return static_cast<const QXYSeries*>(series)->points();
        return {};
    }

    /// Parameters with which SA runs until it is stopped.
    static void startEndlessRun(CompareTab& tab)
    {
        click(tab, "parametersButton");
        auto& dialog = child<QDialog>(tab, "parametersDialog");
        child<QDoubleSpinBox>(dialog, "cooling").setValue(0.9999);
        child<QSpinBox>(dialog, "runs").setValue(10'000);
        child<QSpinBox>(dialog, "iterations").setValue(1'000'000'000);
        QTest::keyClick(&dialog, Qt::Key_Return);
        QTRY_COMPARE_WITH_TIMEOUT(tab.contenders()[1].state, Contender::State::Running, patience);
    }

private slots:
    void comparesWhatFitsByTheDueDateWhereEverythingIsToBeDone()
    {
        Project project = makeSprint(8, {"ann"}, {makeTask("A", 2, 8), makeTask("B", 5, 8)});
        project.aim = Aim::Finish;
        project.tasks[0].required = true;
        project.plan = solve(project, {.iterations = 1000}).plan;
        Document document(project);
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1050, 600}));
        compareAndWait(tab);
        QCOMPARE(plannedIds(tab.contenders()[0].plan.value()), "B");
        QVERIFY(!tab.contenders()[0].isUsable());
        QVERIFY(verdictText(tab.contenders()).startsWith("The methods are compared on what fits by the due date."));
    }

    void oneClickShowsBothMethodsFromTheSameStart()
    {
        const Project project = paperProject();
        Document document(project);
        CompareTab tab(document);
        auto& figures = child<FigureView>(tab, "figures");
        const QAbstractItemModelTester tester(figures.model());
        QVERIFY(showActive(tab, {1366, 620}));
        compareAndWait(tab);

        const Plan dls = *solve(project, {.method = "dls"}).plan;
        const Outcome sa = solve(project, {.method = "sa"});
        QCOMPARE(planShown(child<SideView>(tab, "upperSide")).assignments, dls.assignments);
        QCOMPARE(planShown(child<SideView>(tab, "lowerSide")).assignments, sa.plan->assignments);
        QCOMPARE(QString(figures.table().rows[0].cells[2]).remove(u',').toDouble(), toPoints(sa.plan->value));
        QCOMPARE(figures.table().rows[1].cells[1],
                 QString::number(toPoints(dls.value) / toPoints(dls.startValue), 'f', 2));
        QCOMPARE(tab.contenders()[0].plan->bound, project.plan->bound);

        QCOMPARE(curve(tab, "searchPlot", "DLS").first().y(), toPoints(dls.startValue));
        QCOMPARE(curve(tab, "searchPlot", "DLS").last().y(), toPoints(dls.value));
        QCOMPARE(curve(tab, "searchPlot", "Temperature T (right axis)").first().y(), 1.0);
        showPage(tab, 1);
        QCOMPARE(curve(tab, "spreadPlot", {}).size(), 50);
        QCOMPARE(curve(tab, "spreadPlot", {}).first().y(), toPoints(std::ranges::min(sa.runValues)));
        QCOMPARE(document.undoStack().count(), 0);
    }

    void runsWhenShownUnlessItsPlansAreCurrent()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(!tab.isRunning());
        QVERIFY(showActive(tab, {1366, 620}));
        QTRY_VERIFY_WITH_TIMEOUT(!tab.isRunning(), patience);
        QVERIFY(tab.contenders()[0].isUsable() && tab.contenders()[1].isUsable());
        tab.hide();
        tab.show();
        QVERIFY(!tab.isRunning());
        tab.hide();
        edits::setDue(document, toTicks(30));
        tab.show();
        QVERIFY(tab.isRunning());
    }

    void marksAndListsExactlyTheDifferences()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        choose(tab, "lowerSide", "Current plan");
        showPage(tab, 3);
        const std::array sides{&child<SideView>(tab, "upperSide"), &child<SideView>(tab, "lowerSide")};
        std::set<std::string> differing;
        for (const int side : {0, 1}) {
            const Plan other = planShown(*sides[1 - side]);
            std::unordered_map<std::string, BarMark> expected;
            for (const Assignment& row : planShown(*sides[side]).assignments)
                if (const Assignment* twin = assignmentOf(other, row.task); !twin || twin->device != row.device)
                    expected[*differing.insert(row.task).first] = twin ? BarMark::OtherDevice : BarMark::OnlyHere;
            QVERIFY(expected.size() > 2);
            QCOMPARE(sides[side]->chart().scene().marks.byTask, expected);
        }
        auto& list = child<FigureView>(tab, "differences");
        QCOMPARE(list.table().rows.size(), differing.size());
        for (const FigureTable::Row& row : list.table().rows)
            QVERIFY(differing.contains(row.key) && row.cells[2] != row.cells[3]);

        QTest::mouseClick(list.viewport(), Qt::LeftButton, {}, list.visualRect(list.model()->index(1, 0)).center());
        QCOMPARE(sides[1]->chart().selection(), std::vector{list.table().rows[1].key});
    }

    void sharesZoomAndSelection()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        compareAndWait(tab);
        GanttChart& upper = child<SideView>(tab, "upperSide").chart();
        const GanttChart& lower = child<SideView>(tab, "lowerSide").chart();
        const std::string task = tab.contenders()[0].plan->assignments.front().task;
        QTRY_VERIFY(upper.scene().origins.empty());
        QTest::mouseClick(upper.viewport(), Qt::LeftButton, {}, upper.barRect(task).center().toPoint());
        QCOMPARE(document.selection(), std::vector{task});
        QCOMPARE(lower.selection(), std::vector{task});
        const double before = lower.scene().frame.scale;
        click(tab, "compareZoomInButton");
        QVERIFY(lower.scene().frame.scale > before);
        QCOMPARE(lower.scene().frame.x(toTicks(20)), upper.scene().frame.x(toTicks(20)));
    }

    void replayLeadsThroughValidPlansToTheResult()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        compareAndWait(tab);
        for (const int index : {0, 1}) {
            auto& side = child<SideView>(tab, index == 0 ? "upperSide" : "lowerSide");
            const Contender result = tab.contenders()[index];
            click(side, "replayButton");
            auto& slider = child<QSlider>(side, "replaySlider");
            QVERIFY(slider.maximum() > 3);
            QCOMPARE(planShown(side).value, result.plan->startValue);
            for (const ReplayStep& step : result.replay->steps) {
                const Plan before = planShown(side);
                QTest::keyClick(&slider, Qt::Key_Right);
                const Plan after = planShown(side);
                QVERIFY(checkPlan(document.project(), after).empty());
                QCOMPARE(after.value - before.value, step.delta);
                const BarMarks& marks = side.chart().scene().marks;
                QCOMPARE(marks.takenOut, std::vector{*assignmentOf(before, step.takenOut)});
                for (const Assignment& row : after.assignments) {
                    const Assignment* old = assignmentOf(before, row.task);
                    QCOMPARE(marks.byTask.contains(row.task), !old || *old != row);
                    if (old && *old != row)
                        QCOMPARE(marks.byTask.at(row.task) == BarMark::ShiftedEarlier, row.start < old->start);
                }
                const QString story = child<QLabel>(side, "replayStory").text();
                QVERIFY(story.contains(QString::fromStdString(step.putIn)) && story.contains("Δ = "));
                QCOMPARE(story.contains("T = "), index == 1);
            }
            QCOMPARE(planShown(side).assignments, result.plan->assignments);
        }
        QVERIFY(!child<SideView>(tab, "upperSide").isReplaying());
    }

    void usesPlanUndoably()
    {
        const Project project = paperProject();
        Document document(project);
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        compareAndWait(tab);
        click(child<SideView>(tab, "upperSide"), "useButton");
        QCOMPARE(document.project().plan->assignments, tab.contenders()[0].plan->assignments);
        QCOMPARE(document.project().plan->leftOut.size(), 60 - document.project().plan->assignments.size());
        QVERIFY(document.planIsCurrent() && tab.contenders()[1].isUsable());
        document.undoStack().undo();
        QCOMPARE(document.project(), project);
    }

    void keepsWeighsAndDeletesSnapshot()
    {
        Document document(paperProject());
        const Plan plan = *document.project().plan;
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        click(tab, "keepSnapshotButton");
        QTest::keyClicks(tab.findChild<QDialog*>()->findChild<QLineEdit*>(), "Monday <b>");
        QTest::keyClick(tab.findChild<QDialog*>(), Qt::Key_Return);
        QCOMPARE(document.project().snapshots.size(), 1U);
        choose(tab, "upperSide", "Monday <b>");
        auto& upper = child<SideView>(tab, "upperSide");
        QCOMPARE(planShown(upper).assignments, plan.assignments);

        const edits::Ids first{plan.assignments.front().task};
        edits::changeTasks(document, "Raise", first, [](Task& task) { task.value += toValue(7); });
        QCOMPARE(tab.contenders()[0].plan->value, plan.value + toValue(7));
        QVERIFY(!tab.contenders()[0].plan->bound && child<QAction>(upper, "use").isEnabled());
        edits::setExcluded(document, first, true);
        QVERIFY(!child<QAction>(upper, "use").isEnabled());

        click(upper, "forgetButton");
        QVERIFY(document.project().snapshots.empty());
        QCOMPARE(tab.contenders()[0].label, "Current plan");
    }

    void editDuringRunOutdatesIt()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        startEndlessRun(tab);
        document.edit("Empty it", [](Project& project) { project = {}; });
        click(tab, "stopComparingButton");
        QTRY_VERIFY_WITH_TIMEOUT(!tab.isRunning(), patience);
        auto& lower = child<SideView>(tab, "lowerSide");
        QVERIFY(child<QLabel>(lower, "headline").text().contains("out of date"));
        QVERIFY(!child<QAction>(lower, "use").isEnabled());
        QVERIFY(checkPlan(paperProject(), planShown(lower)).empty());
        QCOMPARE(document.project(), Project());
    }

    void stopKeepsTheBestSoFar()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        startEndlessRun(tab);
        QTRY_VERIFY_WITH_TIMEOUT(!curve(tab, "searchPlot", "Temperature T (right axis)").isEmpty(), patience);
        click(tab, "stopComparingButton");
        QTRY_VERIFY_WITH_TIMEOUT(!tab.isRunning(), patience);
        QCOMPARE(tab.contenders()[1].state, Contender::State::Stopped);
        QVERIFY(checkPlan(document.project(), *tab.contenders()[1].plan).empty());
    }

    void leavingTheTabEndsTheRunAndComingBackBeginsItAgain()
    {
        Document document(paperProject());
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        startEndlessRun(tab);
        tab.hide();
        QVERIFY(!tab.isRunning());
        tab.show();
        QVERIFY(tab.isRunning());
    }

    void closingOrOpeningAnotherProjectEndsTheRun()
    {
        Document document(paperProject());
        auto tab = std::make_unique<CompareTab>(document);
        QVERIFY(showActive(*tab, {1366, 620}));
        startEndlessRun(*tab);
        document.reset(paperProject());
        QVERIFY(!tab->isRunning() && !tab->contenders()[0].plan);
        click(*tab, "compareButton");
        QVERIFY(tab->isRunning());
        tab.reset();
        QCoreApplication::processEvents();
        QCOMPARE(document.snapshot().use_count(), 2); // No thread holds the project any more.
    }

    void saysWhyThereIsNoPlan()
    {
        Document document(makeProject(8, {"m"}, {makeTask("A", 1, 1, {"B"}), makeTask("B", 1, 1, {"A"})}));
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        compareAndWait(tab);
        QVERIFY(child<SideView>(tab, "upperSide").chart().placeholder().contains("A → B → A"));
        QVERIFY(!child<QAction>(tab, "exportComparisonPdf").isEnabled());

        document.reset({});
        compareAndWait(tab);
        for (int page = 0; page < 4; ++page)
            showPage(tab, page);
        QCOMPARE(child<QLabel>(tab, "verdict").text(), "Both plans are worth the same.");
        QVERIFY(contendersPdf(tab.contenders(), {}).data.startsWith("%PDF"));
    }

    void exportsBothPlansAsCsv()
    {
        Project project = makeProject(4, {"m"}, {makeTask("A", 2, 4), makeTask("B", 5, 3)});
        project.tasks[1].name = "=1+1";
        Document document(project);
        CompareTab tab(document);
        QVERIFY(showActive(tab, {1366, 620}));
        choose(tab, "lowerSide", "Start solution");
        const QString tasks = contenderTasksCsv(tab.contenders());
        QVERIFY2(tasks.endsWith("A,,2,only_lower,DLS,,,,Start solution,m,0,4\r\n"
                                "B,'=1+1,5,only_upper,DLS,m,0,3,Start solution,,,\r\n"),
                 qPrintable(tasks));
        const QString figures = contenderFiguresCsv(tab.contenders());
        QVERIFY2(figures.contains("\nDLS,5,2,2.5,5,0,1,0.75,") && figures.contains("\nStart solution,2,2,1,5,0.6,1,1,"),
                 qPrintable(figures));
    }
};

QTEST_MAIN(CompareTabTest)
#include "comparetab_test.moc"
