// Late rather than never: `late_cost`, the general search that plans it, and the objective that Why not shares.
#include "core/model/calendar.h"
#include "core/model/plancheck.h"
#include "core/solve/analysis/explain.h"
#include "core/solve/analysis/risk.h"
#include "core/solve/general/listsearch.h"
#include "core/solve/selfcheck.h"
#include "tests/solve/bruteforce.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

class LateTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SelfCheck::turnOn(); }

    void eachWorkingDayBegunCostsItsPrice()
    {
        Project project = makeSprint(40, {"A"}, {makeTask("order", 100, 17)});
        project.tasks[0].finishBy = toTicks(8);
        QCOMPARE(plannedIds(planOf(project)), "");
        project.tasks[0].lateCost = toValue(15);
        QCOMPARE(rowsOfAll(project), "order A 0-17");
        QCOMPARE(planOf(project).value, toValue(70));
        project.tasks[0].lateCost = toValue(60);
        QCOMPARE(planOf(project).bound, Value());
        project.due = toTicks(16);
        QCOMPARE(leftOutEntry(planOf(project), "order").reason, Reason::TooLong);
    }

    void bestEqualsBruteForce()
    {
        int late = 0;
        for (int seed = 0; seed < 500; ++seed) {
            const Project project = withLateCosts(tinyProject(seed), seed);
            const auto best = bruteForce(project);
            for (const Method& method : methods()) {
                const Outcome outcome = solve(project, quickly(method.key));
                VERIFY_FOR(seed,
                           best ? outcome.plan && outcome.plan->value <= best : outcome.clash && outcome.clash->proven);
            }
            if (!best)
                continue;
            const Plan plan = planOf(project);
            VERIFY_FOR(seed, plan.value == best && plan.bound == best);
            const ProjectIndex index(project);
            late += std::ranges::count_if(plan.assignments, [&](const Assignment& row) {
                return project.tasks[index.task(row.task)].latenessAt(row.end) > 0;
            });
        }
        QVERIFY(late > 100);
    }

    void theGeneralSearchAloneNearlyAlwaysReachesBruteForce()
    {
        int reached = 0;
        int tried = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Project project = withLateCosts(tinyProject(seed), seed);
            for (Task& task : project.tasks)
                task.underWay = false;
            const auto best = bruteForce(project);
            if (!best)
                continue;
            const Problem problem(project);
            const Objective objective(problem);
            Random random(seed);
            const TaskList found = ListSearch{problem, objective}.anneal(
                listOf(problem, problem.order(), Schedule(problem)), random, Budget::ofSteps(20'000, {}));
            const bool fits = found.score[Tier::Overrun] == 0;
            VERIFY_FOR(seed, !fits || checkPlan(project, toPlan(project, problem, found.schedule)).empty());
            reached += fits && found.schedule.value == best ? 1 : 0;
            ++tried;
        }
        QVERIFY2(reached * 100 >= tried * 97, qPrintable(QString("%1 of %2").arg(reached).arg(tried)));
    }

    void largerPlansAreValidUnderEveryAimAndKeepEachOthersBounds()
    {
        int planned = 0;
        for (int seed = 0; seed < 150; ++seed) {
            Project project = withLateCosts(mixedProject(seed, 16 + seed % 25, 1 + seed % 4), seed);
            SolveOptions options = quickly("best", 20'000);
            const auto plan = solve(project, options).plan;
            if (!plan)
                continue;
            ++planned;
            VERIFY_FOR(seed, solve(project, quickly("sa", 200)).plan->value <= plan->bound);
            project.aim = seed % 2 == 0 ? Aim::Expected : Aim::Value;
            if (project.calendar)
                project.calendar->sprintWeeks = seed % 3 == 0 ? 1 : 0;
            project.plan = plan;
            options.warmStart = seed % 4 < 2;
            const Plan other = planOf(project, options);
            VERIFY_FOR(seed, other.value <= plan->bound && plan->value <= other.bound);
        }
        QVERIFY(planned > 40);
    }

    void whyNotCountsAsTheSearchDoesAndSaysWhenItCouldBeDone()
    {
        Project project = makeSprint(80, {"A"}, {makeTask("soon", 8, 40), makeTask("whole", 10, 80)});
        project.calendar->sprintWeeks = 1;
        const Explanation why = explain(project, planOf(project), "whole", quickly());
        QCOMPARE(why.measure, Measure::OverSprints);
        QCOMPARE(why.forced->value, toValue(10));
        QCOMPARE(why.gain, toValue(10.0 / 2 - 8));
        QCOMPARE(why.afterwards, toTicks(120));
    }

    void aChanceIsForTheSprintAndAPartHasThatOfItsStory()
    {
        Project project = makeSprint(
            120, {"A", "B"},
            {makeTask("tight", 1, 40), makeTask("order", 5, 0), makeTask("one", 0, 2), makeTask("two", 0, 8)});
        project.calendar->sprintWeeks = 1;
        taskOf(project, "one").parent = taskOf(project, "two").parent = "order";
        taskOf(project, "order").finishBy = toTicks(10);
        Plan plan{{},
                  {{"one", "B", 0, 200}, {"tight", "A", 0, 4000}, {"two", "B", 200, 1000}, {"order", "", 1000, 1000}}};
        addForecast(project, plan);
        QVERIFY(std::abs(*assignmentOf(plan, "tight")->chance - 0.5) < 0.01);
        QVERIFY(assignmentOf(plan, "order")->chance < 0.55);
        QCOMPARE(assignmentOf(plan, "one")->chance, assignmentOf(plan, "order")->chance);
    }
};

QTEST_GUILESS_MAIN(LateTest)
#include "late_test.moc"
