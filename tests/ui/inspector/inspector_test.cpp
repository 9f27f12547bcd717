// The inspector, the list of tasks left out and the list of problems.
#include "core/formats/answertext.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "ui/gantt/taskmime.h"
#include "ui/inspector/inspector.h"
#include "ui/inspector/leftoutlist.h"
#include "ui/inspector/leftoutmodel.h"
#include "ui/inspector/problemlist.h"
#include "ui/inspector/whynotcard.h"
#include "ui/tables/tasktable.h"

#include <QAbstractItemModelTester>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMimeData>
#include <QPushButton>
#include <QTest>
#include <QTextDocumentFragment>
#include <QTreeView>
#include <QUndoStack>

using namespace timebox;
using namespace timebox::testing;

class InspectorTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::string>;
    static constexpr int patience = 60'000;

    /// One day for Ann: A and B are planned, C is outvalued, D is too long, and E waits for D.
    static Project plannedDay()
    {
        Project project = makeSprint(8, {"ann"},
                                     {makeTask("A", 10, 4), makeTask("B", 8, 4, {"A"}), makeTask("C", 3, 4),
                                      makeTask("D", 50, 9), makeTask("E", 1, 1, {"D"})});
        project.tasks[1].name = "<b>Login</b> %1";
        project.plan = solve(project, {.iterations = 20'000}).plan;
        return project;
    }

    static QString textOf(const QWidget& parent, const char* name)
    {
        const QLabel& label = child<QLabel>(parent, name);
        if (!label.isVisible())
            return {};
        return label.textFormat() == Qt::RichText
                   ? QTextDocumentFragment::fromHtml(label.text()).toPlainText().simplified()
                   : label.text();
    }

    static void retype(QLineEdit& line, const QString& text)
    {
        QTRY_VERIFY(line.isVisible());
        line.setFocus();
        line.selectAll();
        QTest::keyClicks(&line, text);
    }

private slots:
    void showsPlannedTaskAndFollowsItsLinks()
    {
        Document document(plannedDay());
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        QVERIFY(textOf(inspector, "hint").startsWith("Select a task"));
        document.select({"A"});
        QCOMPARE(textOf(inspector, "status"), "Planned for ann\nMon 4 Jan 09:00 to Mon 4 Jan 13:00");
        QCOMPARE(textOf(inspector, "unlocks"), "Unlocks B <b>Login</b> %1 (value 8)");
        QCOMPARE(textOf(inspector, "reason"), "");

        QLabel& unlocks = child<QLabel>(inspector, "unlocks");
        unlocks.setFocus();
        QTest::keyClick(&unlocks, Qt::Key_Tab);
        QTest::keyClick(&unlocks, Qt::Key_Return);
        QTRY_COMPARE(document.selection(), Ids{"B"});
        QCOMPARE(textOf(inspector, "waitsFor"), "Waits for A (planned)");
    }

    void namesTheStoryAndListsItsParts()
    {
        Project project = makeSprint(
            8, {"ann"}, {makeTask("S", 5, 0), makeTask("S1", 0, 4), makeTask("S2", 0, 4), makeTask("X", 9, 8)});
        project.tasks[0].name = "Pay by card";
        project.tasks[1].name = "Build UI";
        project.tasks[1].parent = project.tasks[2].parent = "S";
        project.tasks[2].link("S1", {LinkType::StartStart, toTicks(2)});
        project.plan = solve(project, {.iterations = 20'000}).plan;
        Document document(project);
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 700}));
        document.select({"S"});
        QCOMPARE(textOf(inspector, "parts"), "Parts S1 Build UI (left out) S2 (left out)");
        document.select({"S2"});
        QCOMPARE(textOf(inspector, "waitsFor"), "Waits for S1 Pay by card › Build UI (SS+2h, left out)");
        document.select({"S1"});
        QCOMPARE(textOf(inspector, "title"), "S1 Pay by card › Build UI");
        QVERIFY(textOf(inspector, "reason").startsWith("It is a part of S “Pay by card”, which is left out."));
        QTRY_COMPARE_WITH_TIMEOUT(textOf(inspector, "pushedOut"), "It would push out X (value 9)", patience);
        QCOMPARE(textOf(inspector, "broughtIn"), "");
        child<QPushButton>(inspector, "forceIn").click();
        QCOMPARE(plannedIds(*document.project().plan), "S S1 S2");
    }

    void showsFinishedWorkAndReleasesWorkUnderWay()
    {
        Project project = plannedDay();
        project.tasks[0].done = true;
        project.tasks[0].worked = WorkRecord{"ann", {0, toTicks(5)}, 5};
        project.tasks[1].underWay = true;
        Document document(project);
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        document.select({"A"});
        QCOMPARE(textOf(inspector, "status"), "Done by ann\nMon 4 Jan 09:00 to Mon 4 Jan 14:00\nIt took 5 h.");
        document.select({"B"});
        auto& release = child<QPushButton>(inspector, "releaseTask");
        QVERIFY(release.isVisible());
        release.click();
        QVERIFY(!document.project().tasks[1].underWay);
        QVERIFY(!release.isVisible());
    }

    void editsTheTask()
    {
        const Project original = plannedDay();
        Document document(original);
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        document.select({"A"});
        auto& estimate = child<QLineEdit>(inspector, "estimateField");
        retype(estimate, "90m");
        QTest::keyClick(&estimate, Qt::Key_Return);
        QCOMPARE(estimate.text(), "1.5");
        retype(child<QLineEdit>(inspector, "progressField"), "40");
        estimate.setFocus();
        QTest::keyClick(&child<QComboBox>(inspector, "pinnedToField"), Qt::Key_Down);
        QTest::keyClick(&child<QCheckBox>(inspector, "requiredField"), Qt::Key_Space);

        Task expected = original.tasks[0];
        expected.estimate = 1.5;
        expected.progress = 0.4;
        expected.startedBy = expected.pinnedTo = "ann";
        expected.required = expected.underWay = true;
        expected.worked = WorkRecord{.device = "ann"};
        QCOMPARE(document.project().tasks[0], expected);
        QCOMPARE(document.undoStack().count(), 4);
        document.undoStack().setIndex(0);
        QCOMPARE(document.project(), original);
        QCOMPARE(estimate.text(), "4");
    }

    void keepsTypingThroughNewPlanAndRefusesCycle()
    {
        Document document(plannedDay());
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        document.select({"A"});
        auto& after = child<QLineEdit>(inspector, "afterField");
        retype(after, "B");
        document.amendPlan({});
        QCOMPARE(after.text(), "B");
        QTest::keyClick(&after, Qt::Key_Return);
        QVERIFY(textOf(inspector, "notice").contains("A → B → A"));
        QCOMPARE(document.undoStack().count(), 0);
    }

    void pricesLeftOutTaskAndForcesItIn()
    {
        const Project original = plannedDay();
        Document document(original);
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        document.select({"C"});
        QVERIFY(textOf(inspector, "reason").contains("earns more"));
        auto& force = child<QPushButton>(inspector, "forceIn");
        QTRY_VERIFY_WITH_TIMEOUT(force.isVisible(), patience);
        QVERIFY(textOf(inspector, "price")
                    .startsWith(
                        "Forcing it in costs 5: the value falls from 18 to 13. If it may be late, it can be done by"));
        QVERIFY(textOf(inspector, "pushedOut").startsWith("It would push out B "));

        QTest::mouseClick(&force, Qt::LeftButton);
        QVERIFY(document.project().tasks[2].required);
        QCOMPARE(plannedIds(*document.project().plan), "A C");
        QVERIFY(document.planIsCurrent());
        QCOMPARE(textOf(inspector, "price"), "");
        document.undoStack().undo();
        QCOMPARE(document.project(), original);
    }

    void saysDoesNotFitOnlyWhenProven()
    {
        Document document(plannedDay());
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        document.select({"D"});
        QTRY_VERIFY_WITH_TIMEOUT(textOf(inspector, "price").startsWith("It does not fit"), patience);
        QVERIFY(!child<QPushButton>(inspector, "forceIn").isVisible());

        const QString unproven = priceText(document.project(), {}, "C", {.clash = Clash{.tasks = {"A", "C"}}});
        QCOMPARE(unproven, "No way found to force it in beside these required or pinned tasks: A.");
    }

    void dropsThePriceWhenTheProjectChanges()
    {
        Document document(plannedDay());
        Inspector inspector(document);
        QVERIFY(showActive(inspector, {300, 600}));
        document.select({"C"});
        auto& force = child<QPushButton>(inspector, "forceIn");
        QTRY_VERIFY_WITH_TIMEOUT(force.isVisible(), patience);
        edits::setDue(document, toTicks(16));
        QVERIFY(!force.isVisible());
        QVERIFY(textOf(inspector, "price").startsWith("The plan is out of date"));
    }

    void listsLeftOutTasksToDragOrRequire()
    {
        Document document(plannedDay());
        LeftOutList list(document);
        auto& view = child<SheetView>(list, "sheet");
        const QAbstractItemModel& model = *view.model();
        const QAbstractItemModelTester tester(view.model());
        QVERIFY(showActive(list, {1050, 230}));
        QCOMPARE(model.rowCount(), 3);
        QCOMPARE(model.index(0, LeftOutModel::ReasonColumn).data(), "Too long");
        QCOMPARE(model.index(1, LeftOutModel::DetailColumn).data(),
                 "The time that it needs earns more on other tasks.");

        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(model.index(1, 1)).center());
        QCOMPARE(document.selection(), Ids{"C"});
        QVERIFY(view.dragEnabled() && model.index(1, 1).flags().testFlag(Qt::ItemIsDragEnabled));
        const std::unique_ptr<QMimeData> dragged(model.mimeData(view.selectionModel()->selectedIndexes()));
        QCOMPARE(taskIdsOf(dragged.get()), Ids{"C"});
        QTest::keyClick(&view, Qt::Key_Delete);
        QCOMPARE(document.undoStack().count(), 0);

        child<QAction>(list, "requireLeftOut").trigger();
        document.amendPlan(*solve(document.project(), {.iterations = 20'000}).plan);
        QCOMPARE(model.index(1, LeftOutModel::IdColumn).data(), "B");
        QCOMPARE(document.selection(), Ids{"C"});
    }

    void problemLeadsToItsCell()
    {
        Project project = plannedDay();
        project.tasks[0].required = project.tasks[0].excluded = true;
        project.tasks[3].estimate = -1;
        Document document(project);
        TaskTable table(document);
        ProblemList list(document);
        connect(&list, &ProblemList::faultActivated, &table, &TaskTable::showFault);
        auto& view = child<QTreeView>(list, "problems");
        const QAbstractItemModelTester tester(view.model());
        QVERIFY(showActive(list, {1050, 230}));
        QCOMPARE(view.model()->rowCount(), 2);
        QCOMPARE(view.model()->index(0, 0).data(), "D has a negative estimate.");

        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(0, 0)).center());
        QCOMPARE(child<SheetView>(table, "sheet").currentIndex().data(Qt::EditRole), "-1");
        QCOMPARE(document.selection(), Ids{"D"});

        document.reset(plannedDay());
        QVERIFY(!view.isVisible());
        document.setClash(Clash{.tasks = {"A", "C"}, .proven = true});
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(0, 0)).center());
        QCOMPARE(document.selection(), (Ids{"A", "C"}));
    }
};

QTEST_MAIN(InspectorTest)
#include "inspector_test.moc"
