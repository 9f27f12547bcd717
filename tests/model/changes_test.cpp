// Another calendar, another team, and work handed to a part.
#include "core/model/calendar.h"
#include "core/model/calendarchange.h"
#include "core/model/restructure.h"
#include "core/model/solverinput.h"
#include "core/model/storedplan.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

class ChangesTest : public QObject {
    Q_OBJECT

    using Kind = MovedDate::Kind;

    /// Due on Friday 15 January. Today is Tuesday the 5th. A is pinned on the 11th at 11:00, after the 8th, for the
    /// 13th.
    static Project dated()
    {
        Project project = makeSprint(80, {"ann"}, {makeTask("A", 1, 4), makeTask("B", 1, 4)});
        project.today = toTicks(8);
        Task& task = project.tasks[0];
        task.notBefore = toTicks(32);
        task.pinnedAt = toTicks(42);
        task.finishBy = toTicks(64);
        project.tasks[1].worked = {"ann", {toTicks(4), toTicks(8)}, 4};
        project.plan = Plan{{}, {{"A", "ann", toTicks(42), toTicks(46), 0.9}}};
        project.snapshots = {{"Baseline", *project.plan, true}};
        return project;
    }

    static std::vector<MovedDate> change(Project& project, const std::function<void(Calendar&)>& edit)
    {
        Calendar calendar = *project.calendar;
        edit(calendar);
        return changeCalendar(project, calendar);
    }

private slots:
    void datesStayThroughAnyChangeAndComeBack()
    {
        const std::function<void(Calendar&)> edits[] = {
            [](Calendar& calendar) { calendar.holidays = {januaryFourth(2)}; },
            [](Calendar& calendar) { calendar.start = januaryFourth(-10); },
            [](Calendar& calendar) { calendar.workingDays = everyDay; },
            [](Calendar& calendar) { calendar.extraDays = {januaryFourth(5)}; },
            [](Calendar& calendar) { calendar.dayLength = toTicks(16); },
            [](Calendar& calendar) { calendar.dayLength = toTicks(24); }};
        for (const auto& edit : edits) {
            Project project = dated();
            QVERIFY(change(project, edit).empty());
            const WorkingDays days(*project.calendar);
            const auto at = [&](int day, double hour) {
                return days.startOf(januaryFourth(day)) + toTicks(hour) - dayBegin(*project.calendar);
            };
            QCOMPARE(project.due, days.endOf(januaryFourth(11)));
            QCOMPARE(project.today, days.startOf(januaryFourth(1)));
            QCOMPARE(project.tasks[0].notBefore, days.startOf(januaryFourth(4)));
            QCOMPARE(project.tasks[0].pinnedAt, at(7, 11));
            QCOMPARE(project.tasks[0].finishBy, days.endOf(januaryFourth(9)));
            QCOMPARE(project.tasks[1].worked->span, (Span{at(0, 13), at(0, 17)}));
            QCOMPARE(project.plan->assignments[0], (Assignment{"A", "ann", at(7, 11), at(7, 15), 0.9}));
            QCOMPARE(project.snapshots[0].plan, *project.plan);
            QVERIFY(changeCalendar(project, dated().calendar).empty());
            QCOMPARE(project, dated());
        }
    }

    void aDeadlineOnANewHolidayMovesBackAndAStartMovesOn()
    {
        Project project = dated();
        const auto moved = change(project, [](Calendar& to) { to.holidays = {januaryFourth(4), januaryFourth(9)}; });
        QCOMPARE(moved, (std::vector<MovedDate>{{Kind::NotBefore, "A", toTicks(32), toTicks(32)},
                                                {Kind::FinishBy, "A", toTicks(64), toTicks(48)}}));
    }

    void aPinStaysOnItsDateWhenTheDayGetsShorter()
    {
        Project project = dated();
        project.tasks[0].pinnedAt = toTicks(47);
        const auto moved = change(project, [](Calendar& to) { to.dayLength = toTicks(6); });
        QCOMPARE(moved, (std::vector<MovedDate>{{Kind::PinnedAt, "A", toTicks(47), toTicks(35)},
                                                {Kind::WorkRecord, "B", toTicks(8), toTicks(6)}}));
    }

    void whatLiesBeforeTheNewStartLapses()
    {
        Project project = dated();
        const auto moved = change(project, [](Calendar& to) { to.start = januaryFourth(28); });
        QCOMPARE(moved.size(), 7U);
        QCOMPARE(project.due, toTicks(80));
        QCOMPARE(project.today, 0);
        Task required = makeTask("A", 1, 4);
        required.required = true;
        QCOMPARE(project.tasks[0], required);
        QCOMPARE(project.tasks[1].worked->hours, 4.0);
    }

    void removingADeviceFreesItsWorkAndKeepsTheDates()
    {
        Project project = dated();
        project.tasks[0].pinnedTo = "ann";
        project.tasks[1].estimate = 0;
        project.tasks[1].durations["ann"] = 4;
        addDeviceLike(project, 0, "bo");
        QCOMPARE(removeDevices(project, {"ann"}), (std::vector<FreedTask>{{0, "ann"}}));
        QCOMPARE(project.tasks[0], dated().tasks[0]);
        QCOMPARE(project.tasks[1].durations.at("bo"), 4.0);
        QCOMPARE(project.tasks[1].worked->device, "");
        removeDevices(project, {"bo"});
        QVERIFY(!project.tasks[1].isMilestone());
    }

    void aWholeKeepsWhatItIsDeliveredFor()
    {
        Task whole = dated().tasks[0];
        whole.lateCost = toValue(2);
        Task part;
        handOverWork(whole, part);
        QVERIFY(whole.isMilestone() && !whole.pinnedAt && whole.finishBy && whole.lateCost);
        QVERIFY(part.estimate == 4.0 && part.pinnedAt && !part.finishBy && !part.lateCost);
    }

    void aStoredPlanIsCurrentOnlyForItsOwnInput()
    {
        Project project = makeSprint(8, {"ann"}, {makeTask("A", 1, 4)});
        Plan plan{{.value = toValue(1), .bound = toValue(1), .inputHash = inputHash(project)}, {{"A", "ann", 0, 400}}};
        QVERIFY(reviewStoredPlan(plan, project).isCurrent() && plan.bound);
        project.due = toTicks(16);
        const PlanStanding standing = reviewStoredPlan(plan, project);
        QVERIFY(standing.fits() && !standing.isCurrent() && !plan.bound);
        project.tasks.push_back(makeTask("B", 1, 4));
        QVERIFY(!reviewStoredPlan(plan, project).fits());
    }
};

QTEST_APPLESS_MAIN(ChangesTest)
#include "changes_test.moc"
