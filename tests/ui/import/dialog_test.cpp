#include "core/formats/files.h"
#include "core/formats/text.h"
#include "core/model/calendar.h"
#include "core/solve/solve.h"
#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "ui/document/document.h"
#include "ui/import/importdialog.h"
#include "ui/widgets/timefields.h"

#include <QAbstractItemModelTester>
#include <QTest>
#include <QtWidgets>

using namespace timebox;
using namespace timebox::testing;

class ImportDialogTest : public QObject {
    Q_OBJECT

    static bool settles(const ImportDialog& dialog)
    {
        return QTest::qWaitFor([&] { return !dialog.isReading(); }, 120'000);
    }

    static bool opens(ImportDialog& dialog, const QString& table)
    {
        dialog.openText(table);
        return showActive(dialog) && settles(dialog);
    }

    static void press(ImportDialog& dialog, const char* button)
    {
        auto& widget = child<QAbstractButton>(dialog, button);
        QTest::mouseClick(&widget, Qt::LeftButton, {}, {8, widget.height() / 2});
    }

    static void type(ImportDialog& dialog, const char* field, const QString& text)
    {
        auto& box = child<QAbstractSpinBox>(dialog, field);
        box.setFocus();
        box.selectAll();
        QTest::keyClicks(&box, text);
    }

    static void pick(QComboBox& box, const QString& text)
    {
        const int wanted = box.findText(text, Qt::MatchStartsWith);
        QVERIFY(wanted >= 0);
        box.showPopup();
        box.view()->setCurrentIndex(box.model()->index(wanted, 0));
        QTest::keyClick(box.view(), Qt::Key_Return);
    }

    static QComboBox& roleBox(ImportDialog& dialog, const QString& header)
    {
        auto& table = child<QTableWidget>(dialog, "importColumns");
        child<QTabWidget>(dialog, "importTabs").setCurrentWidget(&table);
        return *qobject_cast<QComboBox*>(table.cellWidget(table.findItems(header, Qt::MatchExactly).at(0)->row(), 1));
    }

    /// Its rows, with | between the cells.
    static QStringList shown(ImportDialog& dialog, const char* listing)
    {
        const QAbstractItemModel& model = *child<QTableView>(dialog, listing).model();
        QStringList rows;
        for (int row = 0; row < model.rowCount(); ++row) {
            QStringList cells;
            for (int column = 0; column < model.columnCount(); ++column)
                cells += model.index(row, column).data().toString();
            rows += cells.join(u'|');
        }
        return rows;
    }

    static Project importedFrom(const QByteArray& table)
    {
        return importContent(table, {}, {.start = januaryFourth(), .teamSize = 1}).project.value();
    }

    static void typeName(QTableWidget& people, int row, const QString& name)
    {
        QLineEdit& edit = *qobject_cast<QComboBox*>(people.cellWidget(row, 1))->lineEdit();
        edit.setFocus();
        edit.selectAll();
        QTest::keyClicks(&edit, name);
        people.setFocus();
    }

    const QString m_stories =
        "Issue key,Summary,Issue Type,Status,Assignee,Original estimate,Parent,Sprint,Components\n"
        "S-1,Old,Task,Done,Gus,3600,,Sprint 1,Web\n"
        "S-2,Pay,Story,To Do,,,,Sprint 2,\n"
        "S-3,Other,Task,To Do,Tom Berg,3600,,Sprint 3,Web\n"
        "S-4,Build,Sub-task,To Do,Maria Lopez,7200,S-2,Sprint 2,Web\n"
        "S-5,Test,Sub-task,To Do,M. Lopez,3600,S-2,Sprint 2,QA\n";
    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("timebox-tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_folder.path());
    }

    void init() { QSettings().clear(); }

    void takesAThinExportToAPlanWithOneKey()
    {
        ImportDialog dialog;
        const QAbstractItemModelTester tester(child<QTableView>(dialog, "importTasks").model());
        QVERIFY(opens(dialog, "Summary,Issue key,Priority\nLogin,A-1,High\nLogout,A-2,Low\n"));
        QCOMPARE(child<QLabel>(dialog, "importTitle").text(), "Clipboard · Jira");
        QCOMPARE(shown(dialog, "importTasks"), QStringList({"2|A-1|Login|≈ 5|≈ 8 h|||", "3|A-2|Logout|≈ 2|≈ 8 h|||"}));

        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(dialog.result(), QDialog::Accepted);
        const Project project = dialog.project();
        QCOMPARE(project.devices.size(), 3);
        QVERIFY(project.tasks[0].estimateAssumed && project.tasks[0].valueAssumed);
        QCOMPARE(plannedIds(*solve(project, {.iterations = 1000}).plan), "A-1 A-2");
    }

    void offersToPlanEverything()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, "Task,Hours\nRoof,400\nWalls,8\n"));
        pick(child<QComboBox>(dialog, "importAim"), "Everything");
        QVERIFY(settles(dialog));
        QTest::keyClick(&dialog, Qt::Key_Return);
        QCOMPARE(dialog.result(), QDialog::Accepted);
        QCOMPARE(dialog.project().aim, Aim::Finish);
    }

    void followsTheFormEvenIfAcceptedAtOnce()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, "Task,Points,Priority,Owner\nRoof,2,High,Ann\nWalls,,Low,Bo\n"));
        type(dialog, "importHoursPerPoint", "6");
        type(dialog, "importDefaultEstimate", "3");

        QTest::keyClicks(&child<QLineEdit>(dialog, "importNames"), "Ann, Cy");
        // A year before, so that neither is the date that the dialog proposes today.
        child<DateField>(dialog, "importStart").setDate(toQDate(januaryFourth(-364)));
        child<DateField>(dialog, "importDue").setDate(toQDate(januaryFourth(-362)));
        press(dialog, "importAccept");
        QTRY_COMPARE_WITH_TIMEOUT(dialog.result(), QDialog::Accepted, 60'000);

        const Project project = dialog.project();
        QCOMPARE(project.tasks[0].estimate, 12);
        QCOMPARE(project.tasks[1].estimate, 3);
        QCOMPARE(project.tasks[0].pinnedTo, "Ann");
        QCOMPARE(project.tasks[1].pinnedTo, "");
        QCOMPARE(project.devices.at(1).id, "Cy");
        QCOMPARE(project.due, 24 * ticksPerHour);
    }

    void showsStoriesAsATreeWithTheDoneLastAndOneAccount()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, m_stories));
        QCOMPARE(shown(dialog, "importTasks"),
                 QStringList({"3|S-2|Pay|≈ 4|3 h|||", "5|S-4|Build||2 h||Maria Lopez|", "6|S-5|Test||1 h||M. Lopez|",
                              "4|S-3|Other|≈ 3|1 h||Tom Berg|", "2|S-1|Old|||||Done"}));
        QVERIFY(child<QTextEdit>(dialog, "importAccount").toPlainText().startsWith("5 row"));
        QVERIFY(!child<QWidget>(dialog, "importMessages").isVisible());
    }

    void proposesToLinkSubtasksThatAreTheSameStepsInEveryStory()
    {
        const auto linksOfTheLast = [](const QString& lastStep) {
            ImportDialog dialog;
            opens(dialog,
                  "Issue key,Summary,Issue Type,Parent,Story Points\nA-1,Pay,Story,,4\nA-2,Build,Sub-task,A-1,\n"
                  "A-3,Test,Sub-task,A-1,\nA-4,Ship,Story,,4\nA-5,Build,Sub-task,A-4,\nA-6," +
                      lastStep + ",Sub-task,A-4,\n");
            Project project = dialog.project();
            return taskOf(project, "A-6").after;
        };
        QCOMPARE(linksOfTheLast("Test"), std::vector<std::string>{"A-5"});
        QCOMPARE(linksOfTheLast("Translate"), std::vector<std::string>());
    }

    void offersASprintLinksSkillsAndARowOfSprints()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, m_stories));
        pick(child<QComboBox>(dialog, "importSprint"), "Sprint 2: 3 open");
        pick(child<QComboBox>(dialog, "importHorizon"), "The next 3 sprint");
        press(dialog, "importLinkSubtasks");
        auto& skills = child<QComboBox>(dialog, "importSkills");
        skills.showPopup();
        QMenu& sources = *skills.findChild<QMenu*>();
        sources.setActiveAction(sources.actions().at(1));
        QTest::keyClick(&sources, Qt::Key_Return);
        QVERIFY(settles(dialog));

        Project project = dialog.project();
        QCOMPARE(project.tasks.size(), 3);
        QCOMPARE(sprintEnds(project).size(), 3);
        QCOMPARE(taskOf(project, "S-5").after, std::vector<std::string>{"S-4"});
        QCOMPARE(taskOf(project, "S-5").skill, "QA");
    }

    void offersTheTeamsRecord()
    {
        QString table = "Issue key,Summary,Status,Original estimate,Time Spent\nS-1,Next,To Do,3600,\n";
        for (int item = 2; item < 27; ++item)
            table += QString("S-%1,Past,Done,3600,5400\n").arg(item);
        ImportDialog dialog;
        QVERIFY(opens(dialog, table));
        QVERIFY(dialog.project().ratios.empty());
        press(dialog, "importUseRecord");
        QVERIFY(settles(dialog));
        QCOMPARE(dialog.project().ratios, std::vector(25, 1.5));
    }

    void ticksRenamesAndMatchesPeopleAndRemembersThat()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, m_stories));
        auto& people = child<QTableWidget>(dialog, "importPeople");
        child<QTabWidget>(dialog, "importTabs").setCurrentWidget(&people);
        const auto itemOf = [&](const char* name) { return people.findItems(name, Qt::MatchExactly).at(0); };
        QCOMPARE(itemOf("Gus")->checkState(), Qt::Unchecked);
        itemOf("Tom Berg")->setCheckState(Qt::Unchecked);
        typeName(people, itemOf("Maria Lopez")->row(), "Mia");
        QVERIFY(settles(dialog));
        pick(*qobject_cast<QComboBox*>(people.cellWidget(itemOf("M. Lopez")->row(), 1)), "Mia");
        QVERIFY(settles(dialog));

        Project project = dialog.project();
        QCOMPARE(project.devices.size(), 1);
        QCOMPARE(project.devices[0].label(), "Mia");
        QCOMPARE(taskOf(project, "S-5").pinnedTo, project.devices[0].id);

        Document document(project);
        ImportDialog update;
        update.setUpdateTarget(document);
        QVERIFY(opens(update, m_stories));
        QCOMPARE(child<QLabel>(update, "importSummary").text(), "The export changes nothing.");
        press(update, "importAccept");
        QCOMPARE(document.undoStack().count(), 0);
    }

    void addsATickedPersonToTheNamesThatWereTyped()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, m_stories));
        QTest::keyClicks(&child<QLineEdit>(dialog, "importNames"), "Maria, Kit");
        QVERIFY(settles(dialog));
        QVERIFY(child<QTextEdit>(dialog, "importAccount").toPlainText().contains("not in the team"));
        auto& people = child<QTableWidget>(dialog, "importPeople");
        people.findItems("Tom Berg", Qt::MatchExactly).at(0)->setCheckState(Qt::Checked);
        QVERIFY(settles(dialog));
        QCOMPARE(child<QLineEdit>(dialog, "importNames").text(), "Maria, Kit, Tom Berg");
        Project project = dialog.project();
        QCOMPARE(taskOf(project, "S-3").pinnedTo, "Tom Berg");
    }

    void saysThatEqualValuesFavourSmallTasks()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, "Task,Hours\nRoof,2\nWalls,4\n"));
        QVERIFY(child<QLabel>(dialog, "importEqualValues").isVisible());
        pick(child<QComboBox>(dialog, "importValueSource"), "The backlog's order");
        QVERIFY(settles(dialog));
        QVERIFY(!child<QLabel>(dialog, "importEqualValues").isVisible());
        QCOMPARE(shown(dialog, "importTasks"), QStringList({"2|1|Roof|≈ 2|2 h|||", "3|2|Walls|≈ 1|4 h|||"}));
    }

    void remembersColumnsForTheSameHeaders()
    {
        {
            ImportDialog dialog;
            QVERIFY(opens(dialog, "Task,Hours,Glory\nRoof,2,70\n"));
            pick(roleBox(dialog, "Glory"), "Value");
            QVERIFY(settles(dialog));
            QCOMPARE(dialog.project().tasks[0].value, toValue(70));
            press(dialog, "importAccept");
        }
        ImportDialog same;
        QVERIFY(opens(same, "Glory,Task,Hours\n90,Walls,4\n"));
        QCOMPARE(same.project().tasks[0].value, toValue(90));
        QCOMPARE(roleBox(same, "Glory").currentText(), "Value");

        ImportDialog other;
        QVERIFY(opens(other, "Glory,Task,Days\n90,Walls,4\n"));
        QVERIFY(other.project().tasks[0].valueAssumed);
    }

    void asksAboutAnAmbiguousDate()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, "Task,Hours,Not before\nRoof,2,03/04/2027\n"));
        child<DateField>(dialog, "importStart").setDate(QDate(2027, 3, 1));
        QVERIFY(settles(dialog));
        QVERIFY(child<QLabel>(dialog, "importQuestion").text().contains("03/04/2027"));
        QVERIFY(!child<QPushButton>(dialog, "importAccept").isEnabled());
        QVERIFY(child<QPushButton>(dialog, "importSecondAnswer").text().contains("4 Mar"));
        press(dialog, "importSecondAnswer");
        QVERIFY(settles(dialog));
        QVERIFY(!child<QWidget>(dialog, "importBanner").isVisible());
        QCOMPARE(dialog.project().tasks[0].notBefore, 24 * ticksPerHour);
    }

    void listsBadCellsByRowAndGoesOnOnlyWhenTold()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, "Task,Value,Hours\nRoof,1,2\n\n<b>Walls</b>,2,soon\n"));
        QVERIFY(shown(dialog, "importMessages").first().startsWith("4|Hours|“soon” is not"));
        QTest::keyClick(&dialog, Qt::Key_Return);
        QVERIFY(dialog.isVisible());
        press(dialog, "importFirstAnswer");
        QVERIFY(settles(dialog));
        QVERIFY(child<QPushButton>(dialog, "importAccept").isEnabled());
        const QModelIndex name = child<QTableView>(dialog, "importTasks").model()->index(1, 2);
        QVERIFY(name.data(Qt::ToolTipRole).toString().contains("&lt;b&gt;Walls"));
    }

    void letsTheUserSayWhichStatusesMeanDone()
    {
        ImportDialog dialog;
        QVERIFY(opens(dialog, "Task,Hours,Status\nRoof,2,Signed off\nWalls,4,Open\n"));
        auto& statuses = child<QListWidget>(dialog, "importStatuses");
        child<QTabWidget>(dialog, "importTabs").setCurrentWidget(&statuses);
        statuses.setCurrentRow(0);
        QTest::keyClick(&statuses, Qt::Key_Space);
        QVERIFY(settles(dialog));
        QVERIFY(dialog.project().tasks[0].done && !dialog.project().tasks[1].done);
    }

    void readsAFileAgainInAnotherEncoding()
    {
        const QString path = m_folder.filePath("old.csv");
        QVERIFY(!writeAtomically(path, "Task,Hours\nCaf\xE9,2\n"));
        ImportDialog dialog;
        dialog.openFile(path);
        QVERIFY(showActive(dialog) && settles(dialog));
        auto& encoding = child<QComboBox>(dialog, "importEncoding");
        QCOMPARE(encoding.currentText(), "Windows-1252 (recognised)");
        pick(encoding, "Windows-1251");
        QVERIFY(settles(dialog));
        QCOMPARE(dialog.project().tasks[0].name, "Cafй");
    }

    void updatesTheOpenProjectInOneUndoStep()
    {
        Project before = importedFrom("id,estimate\nA,4\nB,2\nD,1\n");
        before.tasks[0].value = toValue(40);
        before.tasks[2].estimate = 5;
        Document document(before);
        ImportDialog dialog;
        dialog.setUpdateTarget(document);
        QVERIFY(opens(dialog, "id,estimate,status\nA,6,open\nB,2,done\nC,1,open\nD,2,open\n"));
        QCOMPARE(shown(dialog, "importChanges"),
                 QStringList({"Conflict|D||Estimate: 5 h here, 2 h in the export|", "New|C||Value 3, estimate 1 h|",
                              "Changed|A||Estimate: 4 h → 6 h|", "Changed|B||Now done|"}));
        QVERIFY(document.project() == before);

        auto& changes = child<QTableView>(dialog, "importChanges");
        changes.setCurrentIndex(changes.model()->index(0, 4));
        QTest::keyClick(&changes, Qt::Key_Space);
        QVERIFY(settles(dialog));
        press(dialog, "importAccept");
        QCOMPARE(document.project().tasks.size(), 4);
        QCOMPARE(document.project().tasks[2].estimate, 2);
        QCOMPARE(document.project().tasks[0].value, toValue(40));
        QVERIFY(document.project().devices == before.devices);
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QVERIFY(document.project() == before);
    }

    void leavesTheOpenProjectAloneIfTheImportFails()
    {
        Document document(makeSprint(80, {"ann"}, {makeTask("A", 40, 4)}));
        ImportDialog dialog;
        dialog.setUpdateTarget(document);
        dialog.openFile(m_folder.filePath("missing.csv"));
        dialog.accept();
        QVERIFY(showActive(dialog) && settles(dialog));
        QVERIFY(child<QLabel>(dialog, "importQuestion").text().contains("no such file"));
        QVERIFY(dialog.isVisible());
        QCOMPARE(document.undoStack().count(), 0);
    }

    void showsProgressAndCancelsALongReading()
    {
        QString table = "id,name,estimate\n";
        for (int row = 0; row < limits::tasks; ++row)
            table += QString::number(row) + ",Task,1d 4h\n";
        ImportDialog dialog;
        dialog.show();
        auto& progress = child<QProgressBar>(dialog, "importProgress");
        bool cancelledMidway = false;
        connect(&progress, &QProgressBar::valueChanged, &dialog, [&](int percent) {
            if (percent > 0 && dialog.isVisible()) {
                cancelledMidway = dialog.isReading();
                press(dialog, "importCancel");
            }
        });
        dialog.openText(table);
        QTRY_VERIFY_WITH_TIMEOUT(!dialog.isVisible(), 120'000);
        QVERIFY(cancelledMidway && !dialog.isReading());
        QVERIFY(dialog.project().tasks.empty());
    }
};

QTEST_MAIN(ImportDialogTest)
#include "dialog_test.moc"
