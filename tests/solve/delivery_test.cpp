#include "core/model/calendar.h"
#include "core/model/plancheck.h"
#include "core/solve/analysis/risk.h"
#include "core/solve/delivery/ranking.h"
#include "core/solve/network/rebuild.h"
#include "tests/solve/bruteforce.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

void addEpic(Project& project, const std::string& id, double value, int parts, double hours)
{
    project.tasks.push_back(makeTask(id, value, 0));
    for (int part = 0; part < parts; ++part) {
        project.tasks.push_back(makeTask(id + std::to_string(part), 0, hours));
        project.tasks.back().parent = id;
    }
}

double endOf(const Plan& plan, std::string_view task)
{
    const Assignment* row = assignmentOf(plan, task);
    return row ? toHours(row->end) : -1;
}

Value sumOverSprints(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    Value sum = 0;
    for (const Ticks end : sprintEnds(project))
        for (const Assignment& row : plan.assignments)
            sum += row.end <= end ? project.tasks[index.task(row.task)].value : 0;
    return sum;
}

/// Weeks of one or two short days, so that even a tiny project has several.
Project inSprints(Project project, int seed)
{
    if (!project.calendar)
        project.calendar = Calendar{.start = januaryFourth(), .dayLength = 200};
    project.calendar->workingDays = seed % 2 == 0 ? 0b0000001 : 0b0000101;
    project.calendar->sprintWeeks = 1;
    return project;
}

Project aimingAt(Aim aim, double spread, Project project)
{
    project.aim = aim;
    project.spread = spread;
    return project;
}

/// Three weeks for three people who can do everything.
Project flatBacklog(int seed, int taskCount)
{
    Random random(seed);
    Project project = makeSprint(120, {"A", "B", "C"}, {});
    for (int task = 0; task < taskCount; ++task)
        project.tasks.push_back(makeTask("t" + std::to_string(task), random.between(1, 20), random.between(2, 16)));
    return project;
}

} // namespace

class DeliveryTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SelfCheck::turnOn(); }

    void epicsEndOneAfterAnotherByValuePerHour()
    {
        Project project = makeProject(36, {"A", "B"}, {});
        addEpic(project, "poor", 10, 6, 4);
        addEpic(project, "large", 40, 8, 4);
        addEpic(project, "quick", 30, 4, 4);
        const Plan plan = planOf(project);
        QCOMPARE(endOf(plan, "quick"), 8.0);
        QCOMPARE(endOf(plan, "large"), 24.0);
        QCOMPARE(endOf(plan, "poor"), 36.0);
    }

    void groundworkCountsOnlyForTheFirstThatNeedsIt()
    {
        const Project project = makeProject(40, {"A"},
                                            {makeTask("alone", 4, 4), makeTask("base", 0, 8),
                                             makeTask("one", 20, 2, {"base"}), makeTask("two", 5, 2, {"base"})});
        const Problem problem(project);
        const std::vector<double> doneAt = finishingOrder(problem, toSchedule(project, problem, planOf(project)));
        QCOMPARE(doneAt[1], doneAt[2]);
        QVERIFY(doneAt[2] < doneAt[3]);
        QVERIFY(doneAt[3] < doneAt[0]);
    }

    void workUnderWayStaysFirstWhateverTheAim()
    {
        Project project =
            makeSprint(80, {"A"}, {makeTask("rich", 50, 40), makeTask("begun", 1, 8), makeTask("next", 9, 30)});
        taskOf(project, "begun").underWay = true;
        for (const int weeks : {0, 1}) {
            project.calendar->sprintWeeks = weeks;
            QCOMPARE(endOf(planOf(aimingAt(Aim::Value, 0.5, project), quickly("best", 200'000)), "begun"), 8.0);
            QCOMPARE(endOf(planOf(aimingAt(Aim::Expected, 0.5, project), quickly("best", 200'000)), "begun"), 8.0);
        }
    }

    void sprintsLayGroundworkInTime()
    {
        // The first week alone would be best spent on both small tasks, but then "feature" could not be had at all.
        Project project = makeSprint(80, {"A"},
                                     {makeTask("small", 5, 20), makeTask("smaller", 4, 20), makeTask("base", 0, 30),
                                      makeTask("feature", 30, 30, {"base"})});
        project.calendar->sprintWeeks = 1;
        const Plan plan = planOf(project);
        QCOMPARE(rowsOf(plan), "small A 0-20, base A 20-50, feature A 50-80");
        QCOMPARE(plan.bound, plan.value);
    }

    void sprintsMayGiveUpValueAndTheBoundStillHolds()
    {
        Project project = makeSprint(80, {"A"}, {makeTask("soon", 8, 40), makeTask("whole", 10, 80)});
        project.calendar->sprintWeeks = 1;
        const Plan plan = planOf(project);
        QCOMPARE(plannedIds(plan), "soon");
        QCOMPARE(plan.bound, toValue(10));
        QVERIFY(!plan.optimal());
    }

    void theSumOverSprintsEqualsBruteForce()
    {
        int compared = 0;
        for (int seed = 0; seed < 300; ++seed) {
            Project project = inSprints(tinyProject(seed), seed);
            for (Task& task : project.tasks)
                task.underWay = false; // That goes first even at a loss.
            const auto plan = solve(project, quickly()).plan;
            if (!plan)
                continue;
            QCOMPARE(std::optional(sumOverSprints(project, *plan)), bruteForce(project, sprintEnds(project)));
            QVERIFY(plan->bound >= bruteForce(project));
            compared += sprintEnds(project).size() > 1 ? 1 : 0;
        }
        QVERIFY(compared > 100);
    }

    void withoutSpreadBothAimsReachTheSameValue()
    {
        for (int seed = 0; seed < 100; ++seed) {
            const Project project = tinyProject(seed);
            const auto plan = solve(aimingAt(Aim::Expected, 0, project), quickly("best", 200'000)).plan;
            if (!plan)
                continue;
            QCOMPARE(std::optional(plan->value), bruteForce(project));
            QCOMPARE(plan->expected, plan->value);
        }
    }

    void theExpectedAimLeavesWhatFitsOnlyOnPaper()
    {
        Project project = makeProject(10, {"A", "B"}, {makeTask("x", 4, 5), makeTask("y", 4, 5)});
        addEpic(project, "tight", 10, 2, 10);
        const Plan onPaper = planOf(aimingAt(Aim::Value, 0.3, project), quickly("best", 200'000));
        QCOMPARE(onPaper.value, toValue(10));
        const Plan likely = planOf(aimingAt(Aim::Expected, 0.3, project), quickly("best", 200'000));
        QCOMPARE(plannedIds(likely), "x y");
        QCOMPARE(likely.bound, toValue(10));
        QVERIFY(likely.expected > 2 * simulate(project, onPaper, 0.3).expected);
    }

    void everyAimGivesValidPlansThatRepeat()
    {
        int planned = 0;
        for (int seed = 0; seed < 160; ++seed) {
            Project project = seed % 4 == 0 ? tinyProject(seed / 4) : mixedProject(seed, 10 + seed % 40, 1 + seed % 4);
            if (seed % 5 < 3)
                project = inSprints(project, seed);
            if (seed % 7 == 0)
                project.ratios = {0.3, 1, 1, 1.2, 6};
            project.tasks[0].spread = seed % 3;
            project = aimingAt(seed % 5 == 0 ? Aim::Value : Aim::Expected, 0.4, project);
            SolveOptions options = quickly("best", 15'000);
            project.plan = solve(project, options).plan;
            if (!project.plan)
                continue;
            QVERIFY(checkPlan(project, *project.plan).empty());
            QCOMPARE(planOf(project, options).assignments, project.plan->assignments);
            options.warmStart = true;
            options.stable = seed % 2 == 0;
            QVERIFY(planOf(project, options).bound >= project.plan->value);
            ++planned;
        }
        QVERIFY(planned > 60);
    }

    void aStableReplanLeavesMostTasksWhereTheyWere_data()
    {
        QTest::addColumn<Aim>("aim");
        QTest::addColumn<int>("weeks");
        QTest::newRow("sprints") << Aim::Value << 1;
        QTest::newRow("expected") << Aim::Expected << 0;
    }
    void aStableReplanLeavesMostTasksWhereTheyWere()
    {
        QFETCH(Aim, aim);
        QFETCH(int, weeks);
        Project project = flatBacklog(1, 60);
        project.calendar->sprintWeeks = weeks;
        project = aimingAt(aim, 0.3, project);
        SolveOptions options = quickly("best", 600'000);
        project.plan = planOf(project, options);
        taskOf(project, project.plan->leftOut[0].task).value += valuePerPoint / 10;
        options.warmStart = true;
        options.seed = 2;
        const Plan again = planOf(project, options);
        const auto stays = [&](const Assignment& row) {
            const Assignment* now = assignmentOf(again, row.task);
            return now && now->device == row.device && now->start == row.start;
        };
        QVERIFY(std::ranges::count_if(project.plan->assignments, stays) >=
                std::ssize(project.plan->assignments) * 8 / 10);
    }

    void rebuildingAloneReachesBruteForce()
    {
        int reached = 0;
        int tried = 0;
        for (int seed = 0; seed < 200; ++seed) {
            Project project = tinyProject(seed);
            for (Task& task : project.tasks)
                task.underWay = false;
            const auto start = solve(project, quickly("first-fit")).plan;
            if (!start)
                continue;
            const Problem problem(project);
            const Objective objective(problem);
            const Scope scope = wholeScope(problem);
            const Choices choices(problem, scope, priceDevices(problem, scope, Budget::ofSteps(1000, {})),
                                  objective.anchor(), Random(1));
            Random random(seed);
            const Schedule found = rebuild(problem, choices, objective, toSchedule(project, problem, *start),
                                           {.hot = 0.5, .cold = 0.05}, random, Budget::ofSteps(10'000, {}));
            QVERIFY(checkPlan(project, toPlan(project, problem, found)).empty());
            reached += found.value == bruteForce(project) ? 1 : 0;
            ++tried;
        }
        QVERIFY(reached * 100 >= tried * 97);
    }
};

QTEST_GUILESS_MAIN(DeliveryTest)
#include "delivery_test.moc"
