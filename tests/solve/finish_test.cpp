// The aim Finish: everything is planned, as early as possible.
#include "core/model/plancheck.h"
#include "core/solve/analysis/explain.h"
#include "core/solve/bound/finishbound.h"
#include "core/solve/finish/evolution.h"
#include "core/solve/required/everything.h"
#include "core/solve/selfcheck.h"
#include "tests/solve/bruteforce.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

Project toFinish(Project project)
{
    project.aim = Aim::Finish;
    return project;
}

struct Finished {
    int seed = 0;
    Project project;
    std::optional<BestFinish> best;
};

const std::vector<Finished>& tinyFinished()
{
    static const std::vector<Finished> all = [] {
        std::vector<Finished> result;
        for (int seed = 0; seed < 600; ++seed) {
            const Project project =
                toFinish(seed % 4 == 0 ? withLateCosts(tinyProject(seed), seed) : tinyProject(seed));
            result.push_back({seed, project, bruteForceFinish(project)});
        }
        return result;
    }();
    return all;
}

Groundwork groundworkOf(const Project& project)
{
    return std::get<Groundwork>(placeEverything(project, Budget::ofSteps(1e6, {}), {}));
}

} // namespace

class FinishTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SelfCheck::turnOn(); }

    void everyMethodGoesOnPastTheDueDate()
    {
        const Project project = toFinish(makeProject(4, {"A"}, {makeTask("a", 0, 3), makeTask("b", 0, 5, {"a"})}));
        QCOMPARE(rowsOfAll(project), "a A 0-3, b A 3-8");
        const Plan plan = planOf(project);
        QCOMPARE(plan.finishBound, toTicks(8));
        QVERIFY(plan.optimal());
    }

    void ownDatesComeBeforeAnEarlyEnd()
    {
        Project project = toFinish(makeProject(
            4, {"A", "B"}, {makeTask("long", 1, 2), makeTask("tail", 1, 6, {"long"}), makeTask("dated", 1, 3)}));
        taskOf(project, "long").pinnedTo = taskOf(project, "dated").pinnedTo = "A";
        taskOf(project, "tail").pinnedTo = "B";
        taskOf(project, "dated").finishBy = toTicks(2);
        const Plan plan = planOf(project);
        QCOMPARE(rowsOf(plan), "dated A 0-3, long A 3-5, tail B 5-11");
        QCOMPARE(plan.lateness, toTicks(1));
        QCOMPARE(plan.finishBound, toTicks(8));
        QVERIFY(!plan.optimal());
    }

    void onlyWhatCannotBeDoneIsLeftOut()
    {
        Project project = toFinish(
            makeProject(1, {"A"}, {makeTask("cut", 1, 2), makeTask("next", 1, 2, {"cut"}), makeTask("rest", 1, 2)}));
        taskOf(project, "cut").excluded = true;
        Plan plan = planOf(project);
        QCOMPARE(plannedIds(plan), "rest");
        QCOMPARE(leftOutEntry(plan, "next").reason, Reason::Blocked);
        QCOMPARE(explain(project, plan, "cut", quickly()).forced->finish(), toTicks(6));
        plan = {};
        QCOMPARE(checkPlan(project, plan), (std::vector<Violation>{{Violation::Kind::NotFinished, "rest"}}));
    }

    void timeOffCountsLongAfterTheDueDate()
    {
        Project project = toFinish(makeSprint(8, {"A"}, {makeTask("a", 1, 3200)}));
        project.devices[0].weekdaysOff = 0b0001111;
        QCOMPARE(planOf(project).finish(), toTicks(400 * 40));
    }

    void aPlanBeyondTheLimitIsRefused()
    {
        const Outcome outcome =
            solve(toFinish(makeProject(8, {"A"}, {makeTask("a", 1, 60'000), makeTask("b", 1, 60'000)})), quickly());
        QCOMPARE(outcome.faults, (std::vector<Fault>{{Fault::Kind::OverLimit, Field::Finish}}));
    }

    void theCriticalChainRunsThroughPeopleAsWellAsLinks()
    {
        Project project = toFinish(makeProject(4, {"A", "B"},
                                               {makeTask("first", 1, 2), makeTask("second", 1, 3),
                                                makeTask("last", 1, 4, {"second"}), makeTask("aside", 1, 1)}));
        Plan plan{{},
                  {{"aside", "B", 0, 100}, {"first", "A", 0, 200}, {"second", "A", 200, 500}, {"last", "B", 500, 900}}};
        addSlack(project, plan);
        for (const Assignment& row : plan.assignments) {
            QCOMPARE(row.critical, row.task != "aside");
            QCOMPARE(row.slack, row.critical ? 0 : toTicks(4));
        }
    }

    void workUnderWayGoesOnFirstWhereThatDelaysNothing()
    {
        Project project =
            toFinish(makeProject(4, {"A"}, {makeTask("rich", 9, 1), makeTask("begun", 1, 5), makeTask("poor", 1, 2)}));
        taskOf(project, "begun").underWay = true;
        QCOMPARE(rowsOf(planOf(project)), "begun A 0-5, rich A 5-6, poor A 6-8");
    }

    void aStableReplanMovesTasksOnlyForARealGain()
    {
        Project project =
            toFinish(makeProject(4, {"A", "B"}, {makeTask("a", 1, 10), makeTask("b", 1, 10), makeTask("c", 1, 10)}));
        project.plan = Plan{{}, {{"a", "B", 0, 1000}, {"c", "B", 1000, 2000}, {"b", "B", 2000, 3000}}};
        SolveOptions options = quickly();
        options.warmStart = true;
        const Plan plan = planOf(project, options);
        QCOMPARE(plan.finish(), toTicks(20));
        QCOMPARE(difference(*project.plan, plan).moved.size(), 1U);
        project.plan = plan;
        QCOMPARE(rowsOf(planOf(project, options)), rowsOf(plan));
    }

    void theForecastGivesEachMilestoneItsDates()
    {
        Project project = toFinish(
            makeProject(4, {"A", "B"}, {makeTask("a", 1, 10), makeTask("m", 1, 0, {"a"}), makeTask("b", 1, 20)}));
        project.tasks[2].spread = 0;
        SolveOptions options = quickly();
        options.forecast = true;
        const Plan plan = planOf(project, options);
        const Assignment& milestone = *assignmentOf(plan, "m");
        QVERIFY(std::abs(*milestone.likelyEnd - 1000) <= 2);
        QVERIFY(std::abs(*milestone.safeEnd - 1260) <= 2); // 1.25 to the power of 1.036
        QCOMPARE(plan.safeFinish, toTicks(20));
    }

    void bestEqualsBruteForceAndEveryMethodPlansEverything()
    {
        int late = 0;
        for (const auto& [seed, project, best] : tinyFinished()) {
            for (const Method& method : methods()) {
                const Outcome outcome = solve(project, quickly(method.key));
                VERIFY_FOR(seed, best ? outcome.plan.has_value() : outcome.clash && outcome.clash->proven);
            }
            if (!best)
                continue;
            const Plan plan = planOf(project);
            VERIFY_FOR(seed, plan.lateness == best->lateness && plan.finish() == best->finish &&
                                 plan.finishBound == best->leastFinish);
            VERIFY_FOR(seed, plan.optimal() == (best->lateness == 0 && best->finish == best->leastFinish));
            late += best->lateness > 0 ? 1 : 0;
        }
        QVERIFY(late > 50);
    }

    /// `best` settles a tiny project by trying every plan, so the bound and the searches are called by themselves.
    void noBoundIsAfterBruteForce()
    {
        int met = 0;
        for (const auto& [seed, project, best] : tinyFinished()) {
            for (const double steps : best ? std::vector{1.0, 1e6} : std::vector<double>()) {
                const Problem problem = groundworkOf(project).problem;
                const Time bound =
                    boundFinish(problem, problem.order(), problem.due(), Budget::ofSteps(steps, {})).finish;
                VERIFY_FOR(seed, bound <= best->leastFinish);
                met += steps > 1 && bound == best->leastFinish ? 1 : 0;
            }
        }
        QVERIFY(met > 250);
    }

    void theEvolutionAloneNearlyAlwaysReachesBruteForce()
    {
        int reached = 0;
        int tried = 0;
        for (const auto& [seed, project, best] : std::span(tinyFinished()).first(300)) {
            if (!best || best->lateness > 0)
                continue;
            const auto [problem, start] = groundworkOf(project);
            const Problem mirror = problem.mirrored();
            const Choices choices(problem, std::vector<double>(problem.deviceCount(), 1), {}, Random(1));
            const Objective objective(problem);
            for (const bool tabu : {false, true}) {
                Random random(seed);
                const Evolution evolution{problem, objective, tabu ? nullptr : &mirror, tabu ? &choices : nullptr,
                                          Score::ofWorth(-static_cast<double>(best->finish))};
                const Schedule found = evolution.run(start, random, Budget::ofSteps(30'000, {}));
                VERIFY_FOR(seed, checkPlan(project, toPlan(project, problem, found)).empty());
                reached += found.finish() == best->finish ? 1 : 0;
                ++tried;
            }
        }
        QVERIFY2(reached * 100 >= tried * 97, qPrintable(QString("%1 of %2").arg(reached).arg(tried)));
    }

    void eachSlackIsAllThatTheTaskCanSlip()
    {
        int positive = 0;
        for (int seed = 0; seed < 300; ++seed) {
            const Project project = toFinish(mixedProject(seed, 4 + seed % 9, 1 + seed % 4));
            const auto plan = solve(project, quickly("greedy")).plan;
            const auto takesNoTime = [](const Assignment& row) { return !row.device.empty() && row.start == row.end; };
            if (!plan || std::ranges::any_of(plan->assignments, takesNoTime))
                continue;
            for (const Assignment& row : plan->assignments) {
                const auto keepsFinish = [&](Ticks slip) {
                    const auto finish = finishIfDelayed(project, *plan, row.task, row.end + slip);
                    return finish && finish <= plan->finish();
                };
                const bool isPinned =
                    project.livePinOf(project.tasks[ProjectIndex(project).task(row.task)]).has_value();
                VERIFY_FOR(seed, keepsFinish(*row.slack) && (isPinned || !keepsFinish(*row.slack + 1)));
                positive += row.slack > 0 ? 1 : 0;
            }
        }
        QVERIFY(positive > 200);
    }

    void largerPlansAreValidAndRepeatAlsoFromAStalePlan()
    {
        int planned = 0;
        for (int seed = 0; seed < 150; ++seed) {
            Project project = toFinish(mixedProject(seed, 15 + seed % 40, 1 + seed % 5));
            SolveOptions options = quickly("best", 20'000);
            const auto plan = solve(project, options).plan;
            if (!plan)
                continue;
            ++planned;
            VERIFY_FOR(seed, planOf(project, options).assignments == plan->assignments);
            project.plan = solve(mixedProject(seed + 1000, 30, 4), quickly("greedy")).plan;
            options.warmStart = true;
            const Plan warm = planOf(project, options);
            VERIFY_FOR(seed, warm.finishBound <= plan->finish() && plan->finishBound <= warm.finish());
        }
        QVERIFY(planned > 60);
    }
};

QTEST_GUILESS_MAIN(FinishTest)
#include "finish_test.moc"
