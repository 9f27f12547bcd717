// The dialog for a project's calendar, sprints and spread, and the date field that all dialogs share.
#include "tests/support/projects.h"
#include "tests/support/ui/widgets.h"
#include "ui/widgets/timefields.h"
#include "ui/window/dialogs/projectdialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>

using namespace timebox;
using namespace timebox::testing;

class ProjectDialogTest : public QObject {
    Q_OBJECT

    struct Bench {
        explicit Bench(Project opened = makeSprint(80, {"ann"}, {})) : project(std::move(opened))
        {
            if (!showActive(dialog, dialog.sizeHint()))
                qFatal("The dialog does not show");
        }

        void retype(const char* name, const QString& text) const
        {
            auto& line = child<QLineEdit>(dialog, name);
            line.setFocus();
            line.selectAll();
            QTest::keyClicks(&line, text);
        }

        /// Returns whether the dialog closes.
        bool clickOk()
        {
            QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
            ok->setFocus(Qt::MouseFocusReason);
            QTest::mouseClick(ok, Qt::LeftButton);
            if (!dialog.isVisible())
                dialog.applyTo(project);
            return !dialog.isVisible();
        }

        Project project;
        ProjectDialog dialog{project, ProjectDialog::Purpose::Edit};
    };

private slots:
    void takesATypedDateAndMovesADueDateThatItPassesAlong()
    {
        Bench bench;
        bench.retype("start", "1 Feb 2027");
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project.calendar->start, januaryFourth(28));
        QCOMPARE(bench.project.due, toTicks(80));
    }

    void keepsTheDatesAndSaysWhichItCannot()
    {
        Project project = makeSprint(80, {"ann"}, {makeTask("A", 1, 4), makeTask("B", 1, 4)});
        project.tasks[0].finishBy = toTicks(64);
        project.tasks[1].finishBy = toTicks(24);
        Bench bench(project);
        bench.retype("start", "5 Jan 2027");
        bench.retype("holidays", "6 Jan");
        QCOMPARE(child<QLabel>(bench.dialog, "outcome").text(), "The deadline of B moves from Wed 6 Jan to Tue 5 Jan.");
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project.due, toTicks(64));
        QCOMPARE(bench.project.tasks[0].finishBy, toTicks(48));
    }

    void choosesTheAimAndOtherwiseLeavesItAsItWas()
    {
        Project likely = makeSprint(80, {"ann"}, {});
        likely.aim = Aim::Expected;
        Bench untouched(likely);
        QVERIFY(untouched.clickOk());
        QCOMPARE(untouched.project.aim, Aim::Expected);
        Bench bench(likely);
        QTest::keyClick(&child<QComboBox>(bench.dialog, "aim"), Qt::Key_Down);
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project.aim, Aim::Finish);
    }

    void staysOpenUntilADateThatIsRefusedIsMended()
    {
        Bench bench;
        auto& due = child<DateField>(bench.dialog, "dueDate");
        bench.retype("dueDate", "31 Feb");
        QTest::keyClick(&due, Qt::Key_Return);
        QVERIFY(child<QLabel>(bench.dialog, "dateRefusal").isVisible());
        QVERIFY(child<QLabel>(bench.dialog, "dateRefusal").text().contains("“31 Feb” is not a date"));
        QVERIFY(!bench.clickOk());
        bench.retype("dueDate", "7 Jan");
        QTest::keyClick(&due, Qt::Key_Up);
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project.due, toTicks(40));
    }

    void plansTheNextThreeSprintsByOneChoice()
    {
        Bench bench;
        QCOMPARE(bench.dialog.focusWidget()->objectName(), "name");
        QTest::keyClick(&bench.dialog, Qt::Key_P, Qt::AltModifier);
        QTest::keyClick(bench.dialog.focusWidget(), Qt::Key_Down);
        QTest::keyClick(bench.dialog.focusWidget(), Qt::Key_Down);
        QCOMPARE(child<DateField>(bench.dialog, "dueDate").date(), QDate(2027, 2, 12));
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project.due, toTicks(240));
        QCOMPARE(bench.project.calendar->sprintWeeks, 2);

        Bench again(bench.project);
        QCOMPARE(child<QComboBox>(again.dialog, "sprintCount").currentData().toInt(), 3);
        child<QComboBox>(again.dialog, "sprintCount").setCurrentIndex(0);
        QVERIFY(again.clickOk());
        QCOMPARE(again.project, makeSprint(80, {"ann"}, {}));
    }

    void takesTheTeamsMeetingsAndExtraDays()
    {
        Bench bench;
        bench.retype("teamBusy", "Stand-up daily");
        QVERIFY(!bench.clickOk());
        bench.retype("teamBusy", "Stand-up daily 9:00-9:15");
        bench.retype("extraDays", "Sat 9 Jan");
        bench.retype("holidays", "6 Jan..7 Jan");
        QCOMPARE(child<QLabel>(bench.dialog, "outcome").text().section(": ", 1),
                 "69.75 h for someone who works full time.");
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project.calendar->busy, (std::vector<Busy>{{"Stand-up", 9 * 60, 9 * 60 + 15}}));
        QCOMPARE(bench.project.calendar->extraDays, std::vector{januaryFourth(5)});
        QCOMPARE(bench.project.due, toTicks(72));

        Bench again(bench.project);
        QVERIFY(again.clickOk());
        QCOMPARE(again.project, bench.project);
    }

    void tabGoesThroughAllFields()
    {
        Bench bench;
        QStringList names;
        while (!qobject_cast<QPushButton*>(bench.dialog.focusWidget()) && names.size() < 30) {
            if (const QString name = bench.dialog.focusWidget()->objectName(); !name.startsWith(u"weekday"))
                names << name;
            QTest::keyClick(bench.dialog.focusWidget(), Qt::Key_Tab);
        }
        QCOMPARE(names.join(u' '),
                 "name aim hasCalendar start sprintCount dueDate dayLength holidays extraDays teamBusy spreadPercent");
    }

    void showsAndClearsTheRecordAndTheSpread()
    {
        Project project = makeSprint(80, {"ann"}, {});
        project.spread = 0.4;
        project.ratios = {2, 0.5, 1.2};
        Bench bench(project);
        QVERIFY(child<QLabel>(bench.dialog, "ratios").text().contains("0.5 to 2 times their estimate, typically 1.2"));
        child<QPushButton>(bench.dialog, "clearRatios").click();
        QCOMPARE(child<QSpinBox>(bench.dialog, "spreadPercent").value(), 40);
        child<QPushButton>(bench.dialog, "resetSpread").click();
        QVERIFY(bench.clickOk());
        QCOMPARE(bench.project, makeSprint(80, {"ann"}, {}));
    }
};

QTEST_MAIN(ProjectDialogTest)
#include "projectdialog_test.moc"
