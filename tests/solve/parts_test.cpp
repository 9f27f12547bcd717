// The parts of place/ and search/, each called by itself.
#include "core/model/plancheck.h"
#include "core/solve/delivery/ranking.h"
#include "core/solve/general/tasklist.h"
#include "core/solve/place/dispatch.h"
#include "core/solve/place/fill.h"
#include "core/solve/place/tidy.h"
#include "core/solve/place/timeline.h"
#include "core/solve/search/annealer.h"
#include "core/solve/search/moves.h"
#include "core/solve/search/sequence.h"
#include "core/solve/search/starts.h"
#include "core/solve/search/tabu.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

Budget steps(double count = 1e6)
{
    return Budget::ofSteps(count, {});
}

/// A project with all that the searches need of it.
struct Bench {
    explicit Bench(Project source)
        : project(std::move(source)), problem(project),
          choices(problem, wholeScope(problem), priceDevices(problem, wholeScope(problem), steps()), {}, Random(1))
    {
    }

    std::string rows(const Schedule& schedule) const { return rowsOf(toPlan(project, problem, schedule)); }
    /// The devices are by task, and the order is that of the list.
    Schedule timed(const std::vector<int>& devices) const
    {
        std::vector<int> order;
        for (int task = 0; task < problem.taskCount(); ++task)
            if (devices[task] != nowhere)
                order.push_back(task);
        return timeAllInOrder(problem, devices, order);
    }

    Project project;
    Problem problem;
    Choices choices;
    Random random{1};
};

bool isValid(const Project& project, const Problem& problem, const Schedule& schedule)
{
    return checkPlan(project, toPlan(project, problem, schedule)).empty();
}

Project withoutRequirements(Project project)
{
    for (Task& task : project.tasks) {
        task.required = false;
        task.pinnedAt.reset();
    }
    return project;
}

} // namespace

class PartsTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SelfCheck::turnOn(); }

    void aPartOfABudgetIsNeverNegativeNorMoreThanIsLeft()
    {
        Budget budget = steps(100);
        QCOMPARE(budget.part(-0.5).expectedSteps(), 0.0);
        budget.spend(80);
        QCOMPARE(budget.part(0.5).expectedSteps(), 20.0);
        budget.spend(80);
        QVERIFY(budget.part(0.5).over());
    }

    void tasksShareTheirOptionsOnlyIfTheirWorkIsAlike()
    {
        Project project = makeProject(9, {"A"}, {makeTask("a", 1, 2), makeTask("b", 5, 2, {"a"}), makeTask("c", 1, 2)});
        project.tasks[2].progress = 0.5;
        const Problem problem(project);
        QCOMPARE(problem[1].kind, problem[0].kind);
        QCOMPARE(problem.length(2, 0), 100);
    }

    void aTimelineFindsTheFirstGapThatHoldsATask()
    {
        const Bench bench(makeProject(10, {"A"}, {makeTask("a", 1, 2), makeTask("b", 1, 3), makeTask("c", 1, 1)}));
        Timeline timeline(bench.problem, Schedule(bench.problem));
        timeline.take({0, 200, 400});
        QCOMPARE(timeline.find(1, {0, 300}, 0), (Slot{0, 400, 700}));
        QCOMPARE(timeline.find(2, {0, 100}, 50), (Slot{0, 50, 150}));
        QVERIFY(!timeline.find(1, {0, 300}, 701).planned());
        QVERIFY_THROWS_EXCEPTION(std::logic_error, timeline.take({0, 300, 500}));
    }

    void dispatchingStartsTheLongChainFirst()
    {
        Bench bench(
            makeProject(6, {"A", "B"}, {makeTask("lone", 1, 3), makeTask("a", 1, 2), makeTask("b", 1, 4, {"a"})}));
        const std::vector devices{0, 0, 1};
        const auto schedule = timeInOrder(bench.problem, devices, dispatch(bench.problem, devices, 1, bench.random));
        QCOMPARE(bench.rows(*schedule), "a A 0-2, lone A 2-5, b B 2-6");
    }

    void timingDropsALateTaskWithAllThatWaitsForIt()
    {
        Project project =
            makeProject(4, {"A", "B"}, {makeTask("a", 1, 3), makeTask("b", 1, 2), makeTask("c", 1, 1, {"b"})});
        const std::vector devices{0, 0, 1};
        const std::vector order{0, 1, 2};
        const Bench bench(project);
        QCOMPARE(bench.rows(*timeInOrder(bench.problem, devices, order)), "a A 0-3");
        QCOMPARE(bench.rows(timeAllInOrder(bench.problem, devices, order)), "a A 0-3, b A 3-5, c B 5-6");
        project.tasks[2].required = true;
        QVERIFY(!timeInOrder(Problem(project), devices, order));
    }

    void theOrderOfLinksKeepsTheLanesWhereItCan()
    {
        Project project = makeProject(9, {"A", "B"}, {makeTask("a", 1, 1), makeTask("b", 1, 4), makeTask("c", 1, 1)});
        project.tasks[0].notBefore = toTicks(5);
        project.tasks[1].link("a", {LinkType::StartStart, toTicks(-5)});
        const Bench bench(project);
        const Schedule schedule = bench.timed({0, 1, 1});
        QCOMPARE(schedule.inTimeOrder(bench.problem), (std::vector{1, 2, 0}));
        QCOMPARE(schedule.inLinkOrder(bench.problem), (std::vector{0, 1, 2}));
    }

    void fillingAddsByItsRuleAndTidyingPutsValueFirst()
    {
        const Bench bench(makeProject(5, {"A"}, {makeTask("a", 1, 3), makeTask("b", 9, 2), makeTask("c", 4, 3)}));
        Schedule firstFit(bench.problem);
        Schedule greedy(bench.problem);
        fill(bench.problem, firstFit, FillRule::FirstFit);
        fill(bench.problem, greedy, FillRule::Greedy);
        QCOMPARE(bench.rows(firstFit), "a A 0-3, b A 3-5");
        QCOMPARE(bench.rows(greedy), "b A 0-2, c A 2-5");
        QCOMPARE(bench.rows(tidied(bench.problem, firstFit, finishingOrder(bench.problem, firstFit), nullptr)),
                 "b A 0-2, a A 2-5");
    }

    void shiftingATaskInAListDragsAlongWhatMustStayOnItsSide()
    {
        Bench bench(makeProject(
            9, {"A"}, {makeTask("a", 1, 1), makeTask("b", 1, 1), makeTask("c", 1, 1), makeTask("d", 1, 1, {"b"})}));
        ListMover mover(bench.problem, bench.random);
        std::vector tasks{0, 1, 2, 3};
        mover.shift(tasks, 3, 0);
        QCOMPARE(tasks, (std::vector{1, 3, 0, 2}));
        mover.shift(tasks, 0, 2);
        QCOMPARE(tasks, (std::vector{0, 1, 3, 2}));
    }

    void aListLeavesOutWhatIsLateUnlessItIsNeeded()
    {
        Project project = makeProject(5, {"A"}, {makeTask("a", 1, 4), makeTask("b", 1, 3), makeTask("c", 1, 2)});
        project.tasks[2].required = true;
        const Bench bench(project);
        TaskList list(bench.problem);
        list.tasks = {0, 1, 2};
        QCOMPARE(Placer(bench.problem).place(list), toTicks(1));
        QCOMPARE(bench.rows(list.schedule), "a A 0-4, c A 4-6");
    }

    void aMoveBringsItsAncestorsAndTakesAwayThoseOfNoValue()
    {
        Bench bench(makeProject(9, {"A"}, {makeTask("a", 0, 2), makeTask("b", 9, 3, {"a"})}));
        Allocation allocation(bench.problem, {}, 0, Schedule(bench.problem));
        Mover mover(bench.problem, bench.choices, allocation, bench.random);
        QVERIFY(mover.make({1, {0, 300}}, 0));
        QCOMPARE(allocation.cost(), -900.0);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, allocation.recount());
        allocation.keep();
        QCOMPARE(allocation.room(0), 400);
        QVERIFY(!mover.make({1, outside}, 0));
        QVERIFY(!allocation.planned(0));
        allocation.undo();
        QVERIFY(allocation.planned(0));
        allocation.recount();
    }

    void aMoveEjectsATaskToMakeRoom()
    {
        Bench bench(makeProject(4, {"A", "B"}, {makeTask("old", 5, 4), makeTask("new", 5, 4)}));
        Allocation allocation(bench.problem, {}, 0, bench.timed({0, nowhere}));
        allocation.setRates(0, {.excess = 100});
        QVERIFY(Mover(bench.problem, bench.choices, allocation, bench.random).make({1, {0, 400}}, 0));
        QCOMPARE(allocation.device(0), 1);
    }

    void aSequencePutsAnUrgentTaskFirst()
    {
        Project project = makeProject(9, {"A"}, {makeTask("a", 1, 4), makeTask("urgent", 1, 2)});
        project.tasks[1].finishBy = toTicks(2);
        Bench bench(project);
        Allocation allocation(bench.problem, {}, 0, bench.timed({0, nowhere}));
        allocation.setRates(0, {.excess = 1});
        Sequence sequence(bench.problem, allocation, bench.random, {0});
        allocation.change(1, {0, 200});
        QCOMPARE(sequence.placeChanges(), 0.0);
        QCOMPARE(sequence.timeChanges(), 0.0);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, sequence.recount());
        sequence.keepChanges();
        allocation.keep();
        QCOMPARE(bench.rows(sequence.schedule()), "urgent A 0-2, a A 2-6");
    }

    void tabuSearchSharesOutAnOverloadedDevice()
    {
        Bench bench(makeProject(4, {"A", "B"}, {makeTask("a", 1, 2), makeTask("b", 1, 2, {"a"}), makeTask("c", 1, 4)}));
        QCOMPARE(tighten(bench.problem, bench.choices, bench.timed({0, 0, 0}), bench.random, steps()).lateness, 0);
    }

    void everySearchKeepsItsCountsAndGivesValidPlans()
    {
        int improved = 0;
        for (int seed = 0; seed < 60; ++seed) {
            Bench bench(withoutRequirements(mixedProject(seed, 30, 1 + seed % 4)));
            const Schedule start = pricedStart(bench.problem, bench.choices);
            const Tightened tightened = tighten(bench.problem, bench.choices, start, bench.random, steps(3000));
            QVERIFY(tightened.lateness > 0 || isValid(bench.project, bench.problem, tightened.schedule));
            for (const Timing timing : {Timing::Lazy, Timing::Eager}) {
                const Annealed annealed = anneal(bench.problem, bench.choices, Objective(bench.problem), start,
                                                 {.timing = timing}, bench.random, steps(20'000));
                QVERIFY(annealed.better);
                QVERIFY(isValid(bench.project, bench.problem, *annealed.better));
                Schedule firstFit(bench.problem);
                fill(bench.problem, firstFit, FillRule::FirstFit);
                improved += annealed.better->value > firstFit.value ? 1 : 0;
            }
        }
        QVERIFY(improved > 90);
    }
};

QTEST_GUILESS_MAIN(PartsTest)
#include "parts_test.moc"
