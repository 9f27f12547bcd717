// Typing into the cells of the three tables.
#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "tests/ui/tables/sheetuser.h"
#include "ui/tables/devicetable.h"
#include "ui/tables/durationtable.h"
#include "ui/tables/models/devicemodel.h"
#include "ui/tables/models/durationmodel.h"
#include "ui/tables/models/taskmodel.h"
#include "ui/tables/tasktable.h"

#include <QApplication>
#include <QCalendarWidget>
#include <QLineEdit>
#include <QTest>

using namespace timebox;
using namespace timebox::testing;

class CellEditingTest : public QObject {
    Q_OBJECT

    using Ids = std::vector<std::string>;

private slots:
    void theSelectionFollowsTheCursorWithCtrl()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(1, 1);
        user.press(Qt::Key_End, Qt::ControlModifier);
        QCOMPARE(document.selection(), Ids{"D"});
        user.press(Qt::Key_Home, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(document.selection().size(), 4U);
    }

    void enterGoesDownWhileSuggestionsShow()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(2, TaskModel::AfterColumn);
        user.type("D");
        QVERIFY(QApplication::activePopupWidget());
        user.press(Qt::Key_Return);
        QCOMPARE(document.project().tasks[2].after, Ids{"D"});
        QCOMPARE(user.view().currentIndex().row(), 3);
    }

    void readsDurationsAsPeopleTypeThem()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(0, TaskModel::EstimateColumn);
        for (const char* text : {"90m", "4h", "1.5d", "2,5"}) {
            user.type(text);
            user.press(Qt::Key_Return);
        }
        QCOMPARE(user.shownColumn(TaskModel::EstimateColumn), "1.5 h 4 h 12 h 2.5 h");
        QCOMPARE(document.project().tasks[2].estimate, 12.0);
        QCOMPARE(document.undoStack().count(), 3);
        document.undoStack().setIndex(0);
        QCOMPARE(document.project(), smallSprint());
        QCOMPARE(user.shown(0, TaskModel::EstimateColumn), "8 h");
    }

    void refusesBadEntryWithItsCause_data()
    {
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("words") << +TaskModel::ValueColumn << "lots" << "“lots” is not a number";
        QTest::newRow("negative") << +TaskModel::ValueColumn << "-3" << "negative value";
        QTest::newRow("unit") << +TaskModel::EstimateColumn << "3 pints" << "not a duration";
        QTest::newRow("taken id") << +TaskModel::IdColumn << "B" << "repeated";
        QTest::newRow("unknown link") << +TaskModel::AfterColumn << "Z9" << "unknown task “Z9”";
        QTest::newRow("cycle") << +TaskModel::AfterColumn << "C" << "A → C → B → A";
        QTest::newRow("itself") << +TaskModel::AfterColumn << "A" << "A → A";
        QTest::newRow("progress") << +TaskModel::ProgressColumn << "140%" << "0 % to 100 %";
        QTest::newRow("night") << +TaskModel::PinnedAtColumn << "2027-01-05 22:00" << "09:00 to 17:00";
        QTest::newRow("past") << +TaskModel::FinishByColumn << "2026-12-01" << "before the plan starts";
        QTest::newRow("range") << +TaskModel::EstimateColumn << "5-2d" << "shorter time first";
        QTest::newRow("lag") << +TaskModel::AfterColumn << "D+2 pints" << "unknown task";
        QTest::newRow("own part") << +TaskModel::ParentColumn << "A" << "part of itself";
        QTest::newRow("device") << +TaskModel::DurationsColumn << "cy: 3" << "“cy”";
    }

    void refusesBadEntryWithItsCause()
    {
        QFETCH(int, column);
        QFETCH(QString, text);
        QFETCH(QString, cause);
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.enter(0, column, text);
        QVERIFY2(user.notice().contains(cause), qPrintable(user.notice()));
        QVERIFY(user.editor());
        QCOMPARE(static_cast<QLineEdit*>(user.editor())->text(), text);
        user.press(Qt::Key_Escape);
        QVERIFY(!user.editor());
        QCOMPARE(user.notice(), "");
        QCOMPARE(document.project(), smallSprint());
        QCOMPARE(document.undoStack().count(), 0);
    }

    void completesLinkFromPartOfName()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(3, TaskModel::AfterColumn);
        user.type("a, login");
        QTRY_VERIFY(QApplication::activePopupWidget());
        user.press(Qt::Key_Down);
        user.press(Qt::Key_Return);
        QTRY_COMPARE(document.project().tasks[3].after, (Ids{"A", "B"}));
        QVERIFY(!user.editor());
    }

    void takesAndShowsTheTermsOfLinks()
    {
        Project project = smallSprint();
        project.tasks.push_back(makeTask("4", 1, 1));
        Document document(project);
        TaskTable table(document);
        const SheetUser user(table);
        user.enter(3, TaskModel::AfterColumn, "a+2d, 4SS, Login page FF-90m");
        QCOMPARE(document.project().tasks[3].links,
                 (std::map<std::string, LinkTerms>{{"A", {.lag = toTicks(16)}},
                                                   {"4", {LinkType::StartStart}},
                                                   {"B", {LinkType::FinishFinish, toTicks(-1.5)}}}));
        QCOMPARE(user.shown(3, TaskModel::AfterColumn), "A+2d, 4SS, B FF-1.5h");
        user.click(0, TaskModel::DoneColumn);
        QCOMPARE(user.shown(3, TaskModel::NotBeforeColumn), "Wed 6 Jan 09:00");
        user.enter(3, TaskModel::AfterColumn, "4");
        QVERIFY(document.project().tasks[3].links.empty());
    }

    void takesARangeForAnEstimate()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.enter(0, TaskModel::EstimateColumn, "2-8d");
        QCOMPARE(document.project().tasks[0].estimate, 32.0);
        QVERIFY(document.project().tasks[0].spread > 0.5);
        QCOMPARE(user.shown(0, TaskModel::EstimateColumn), "2–8d");
        user.enter(0, TaskModel::EstimateColumn, "8");
        QCOMPARE(document.project(), smallSprint());
    }

    void takesPartsOfDaysOff()
    {
        Document document(smallSprint());
        DeviceTable table(document);
        const SheetUser user(table);
        user.enter(0, DeviceModel::DaysOffColumn, "29 Jan pm, 11-12 Jan, Fri 13:00-16:00, Stand-up daily 9:00-9:15");
        const Device ann = document.project().devices[0];
        QCOMPARE(ann.daysOff, (std::vector{januaryFourth(7), januaryFourth(8)}));
        QCOMPARE(ann.busy, (std::vector<Busy>{{"", 13 * 60, 17 * 60, januaryFourth(25)},
                                              {"", 13 * 60, 16 * 60, {}, 0b10000},
                                              {"Stand-up", 9 * 60, 9 * 60 + 15}}));
        QVERIFY(user.shown(0, DeviceModel::DaysOffColumn).contains("Fri 29 Jan pm, Fri 13:00–16:00"));
        user.enter(1, DeviceModel::DaysOffColumn, "Fri 18:00-19:00");
        QVERIFY2(user.notice().contains("outside the working day, 09:00–17:00"), qPrintable(user.notice()));
    }

    void showsNeitherSecondsNorHundredthsOfHours()
    {
        Project project = smallSprint();
        project.tasks[0].pinnedAt = toTicks(7.08);
        project.tasks[0].estimate = 14.12;
        Document document(project);
        TaskTable table(document);
        const SheetUser user(table);
        QCOMPARE(user.shown(0, TaskModel::PinnedAtColumn, Qt::EditRole), "2027-01-04 16:05");
        QCOMPARE(user.shown(0, TaskModel::EstimateColumn), "14 h 7 min");
    }

    void typingAnAssigneePinsTheTask()
    {
        Project project = smallSprint();
        project.devices[1].skills = {{"web", 1}};
        project.tasks[1].skill = "api";
        Document document(project);
        TaskTable table(document);
        const SheetUser user(table);
        user.enter(0, TaskModel::AssignedColumn, "b");
        QCOMPARE(document.project().tasks[0].pinnedTo, "bo");
        user.enter(1, TaskModel::AssignedColumn, "b");
        QVERIFY2(user.notice().contains("Bo lacks the skill “api”"), qPrintable(user.notice()));
        user.press(Qt::Key_Escape);
        user.click(0, TaskModel::AssignedColumn);
        user.press(Qt::Key_Delete);
        QCOMPARE(document.project(), project);
    }

    void entersRowAfterRowWithTabAndEnter()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(3, TaskModel::NameColumn);
        for (const char* name : {"Fourth", "Fifth", "Sixth"}) {
            for (const char* text : {name, "3"}) {
                user.type(text);
                user.press(Qt::Key_Tab);
            }
            user.type("2h");
            user.press(Qt::Key_Return);
        }
        QCOMPARE(user.shownColumn(TaskModel::NameColumn), "Token endpoint Login page Audit log Fourth Fifth Sixth");
        QCOMPARE(user.shownColumn(TaskModel::EstimateColumn), "8 h 4 h 16 h 2 h 2 h 2 h");
        QCOMPARE(document.project().tasks.back().id, "own-2");
        QCOMPARE(user.view().model()->rowCount(), 7);
        user.press(Qt::Key_Up);
        QTRY_COMPARE(user.view().model()->rowCount(), 6);
    }

    void mendsOneOfTwoCycles()
    {
        Project project = smallSprint();
        project.tasks[0].after = {"B", "D"};
        project.tasks[3].after = {"A"};
        Document document(project);
        TaskTable table(document);
        const SheetUser user(table);
        QVERIFY(user.shown(1, TaskModel::AfterColumn, Qt::ToolTipRole).contains("A → B → A"));
        user.click(1, TaskModel::AfterColumn);
        user.press(Qt::Key_Delete);
        QVERIFY(document.project().tasks[1].after.empty());
        QCOMPARE(user.shown(1, TaskModel::AfterColumn, Qt::ToolTipRole), "");
        QVERIFY(user.shown(3, TaskModel::AfterColumn, Qt::ToolTipRole).contains("A → D → A"));
    }

    void renamingKeepsLinksAndSelection()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(0, TaskModel::IdColumn);
        user.type("API,1");
        user.press(Qt::Key_Tab);
        QCOMPARE(document.project().tasks[1].after, Ids{"API,1"});
        QCOMPARE(user.shown(1, TaskModel::AfterColumn), "\"API,1\"");
        QCOMPARE(document.selection(), Ids{"API,1"});
    }

    void readsDatesAsStartsAndEnds()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.enter(0, TaskModel::PinnedAtColumn, "5 Jan 11:30");
        user.enter(0, TaskModel::NotBeforeColumn, "2027-01-05");
        user.enter(0, TaskModel::FinishByColumn, "2027-01-11");
        user.enter(1, TaskModel::FinishByColumn, "2d");
        const Project& project = document.project();
        QCOMPARE(project.tasks[0].pinnedAt, toTicks(10.5));
        QCOMPARE(project.tasks[0].notBefore, toTicks(8));
        QCOMPARE(project.tasks[0].finishBy, toTicks(48));
        QCOMPARE(project.tasks[1].finishBy, toTicks(16));
        QCOMPARE(user.shown(0, TaskModel::PinnedAtColumn), "Tue 5 Jan 11:30");
    }

    void picksDateFromCalendar()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(0, TaskModel::NotBeforeColumn);
        user.press(Qt::Key_F2);
        user.press(Qt::Key_Down, Qt::AltModifier);
        QTRY_VERIFY(QApplication::activePopupWidget());
        auto* days = QApplication::activePopupWidget()->findChild<QCalendarWidget*>()->findChild<QTableView*>();
        QTest::keyClick(days, Qt::Key_Right);
        QTest::keyClick(days, Qt::Key_Return);
        QTRY_COMPARE(document.project().tasks[0].notBefore, toTicks(8));
    }

    void ticksBoxesAndPicksPerson()
    {
        Document document(smallSprint());
        TaskTable table(document);
        const SheetUser user(table);
        user.click(0, TaskModel::RequiredColumn);
        QVERIFY(document.project().tasks[0].required);
        user.press(Qt::Key_Right);
        user.press(Qt::Key_Space);
        QVERIFY(document.project().tasks[0].excluded && !document.project().tasks[0].required);
        user.enter(1, TaskModel::PinnedToColumn, "b");
        QCOMPARE(document.project().tasks[1].pinnedTo, "bo");
        QCOMPARE(user.shown(1, TaskModel::PinnedToColumn), "Bo");
    }

    void openingAnEditorChangesNothing()
    {
        Project project = smallSprint();
        project.tasks[0].estimate = 1.0 / 3;
        project.tasks[0].estimateAssumed = true;
        Document document(project);
        TaskTable table(document);
        const SheetUser user(table);
        user.click(0, TaskModel::EstimateColumn);
        user.press(Qt::Key_F2);
        user.press(Qt::Key_Return);
        QCOMPARE(document.undoStack().count(), 0);
    }

    void valuesBacklogWithOneKeyEach()
    {
        Project project = smallSprint();
        for (Task& task : project.tasks)
            task.valueAssumed = true;
        Document document(project);
        TaskTable table(document);
        const SheetUser user(table);
        QVERIFY(user.shown(0, TaskModel::ValueColumn, Qt::ToolTipRole).contains("assumed"));
        child<QAction>(table, "quickValues").trigger();
        user.type("59 1");
        QCOMPARE(user.shownColumn(TaskModel::ValueColumn), "5 9 2 1");
        QVERIFY(!document.project().tasks[0].valueAssumed);
        QVERIFY(document.project().tasks[2].valueAssumed);
        user.press(Qt::Key_Escape);
        user.type("7");
        QVERIFY(user.editor());
    }

    void editsTheTeam()
    {
        Document document(smallSprint());
        DeviceTable table(document);
        const SheetUser user(table);
        user.enter(0, DeviceModel::SkillsColumn, "backend, ui design: 1,5");
        user.enter(0, DeviceModel::AvailabilityColumn, "50");
        user.enter(0, DeviceModel::DaysOffColumn, "2027-01-08, 11 Jan..12 Jan");
        user.enter(0, DeviceModel::WeekdaysOffColumn, "wed Friday");
        const Device ann = document.project().devices[0];
        QCOMPARE(ann.skills, (std::map<std::string, double>{{"backend", 1}, {"ui design", 1.5}}));
        QCOMPARE(ann.availability, 0.5);
        QCOMPARE(ann.daysOff, (std::vector{januaryFourth(4), januaryFourth(7), januaryFourth(8)}));
        QCOMPARE(ann.weekdaysOff, Weekdays(0b0010100));
        QCOMPARE(user.shown(0, DeviceModel::DaysOffColumn), "Fri 8 Jan, Mon 11 Jan – Tue 12 Jan");
        user.enter(1, DeviceModel::AvailabilityColumn, "0");
        QVERIFY(user.notice().contains("availability of Bo"));
        user.press(Qt::Key_Escape);

        document.adoptPlan("Plan", {{.value = 500}, {{"A", "bo", 0, 800}}});
        QCOMPARE(user.shownColumn(DeviceModel::LoadColumn), "0 % 10 %");
    }

    void tellsDerivedDurationsFromTypedOnes()
    {
        Project project = smallSprint();
        project.devices[0].skills = {{"api", 1.5}};
        project.tasks[0].skill = "api";
        project.tasks[1].skill = "web";
        Document document(project);
        DurationTable table(document);
        const SheetUser user(table);
        const SheetModel& model = static_cast<SheetOrder*>(user.view().model())->sheet();
        const int ann = DurationModel::FirstDeviceColumn;
        QCOMPARE(user.shownColumn(ann), "12 h cannot 16 h 2 h");
        QCOMPARE(model.cell(0, ann).look, SheetCell::Look::Derived);

        user.enter(0, ann, "1d");
        user.enter(0, ann + 1, "x");
        QCOMPARE(document.project().tasks[0].durations, (decltype(Task::durations){{"ann", 8}, {"bo", std::nullopt}}));
        QCOMPARE(model.cell(0, ann).look, SheetCell::Look::Typed);
        user.select(0, ann, 0, ann + 1);
        user.press(Qt::Key_Delete);
        QCOMPARE(document.project(), project);

        edits::deleteDevices(document, {"ann"});
        QCOMPARE(user.shownColumn(ann), "8 h 4 h 16 h 2 h");
        QCOMPARE(model.columnCount(), ann + 1);
    }
};

QTEST_MAIN(CellEditingTest)
#include "editing_test.moc"
