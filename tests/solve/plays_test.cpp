#include "core/model/commitment.h"
#include "core/solve/analysis/risk.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/solve/scalarplay.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

double chanceOf(const Project& project, const std::string& task, std::optional<double> spread = {})
{
    const Risk risk = simulate(project, planOf(project), spread);
    return std::ranges::find(risk.chances, task, &TaskChance::task)->chance;
}

/// "first" is on A and may be off by half. "second" is on B, waits for it, and takes exactly four hours.
Project linked(double due, LinkTerms terms)
{
    Project project = makeProject(due, {"A", "B"}, {makeTask("first", 1, 8), makeTask("second", 1, 4)});
    project.tasks[0].pinnedTo = "A";
    project.tasks[0].spread = 0.5;
    project.tasks[1].pinnedTo = "B";
    project.tasks[1].spread = 0;
    project.tasks[1].link("first", terms);
    return project;
}

} // namespace

class PlaysTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SelfCheck::turnOn(); }
    void cleanup() { lanes::usePortableCode(false); }

    void everyLaneAgreesWithTheSolversOwnTiming_data()
    {
        QTest::addColumn<bool>("portable");
        QTest::newRow("the best instructions") << false;
        QTest::newRow("portable code") << true;
    }
    void everyLaneAgreesWithTheSolversOwnTiming()
    {
        QFETCH(bool, portable);
        lanes::usePortableCode(portable);
        int compared = 0;
        for (int seed = 0; seed < 150; ++seed) {
            const Project project = mixedProject(seed, 6 + seed % 30, 1 + seed % 4);
            const auto plan = solve(project, quickly("greedy", 2000)).plan;
            if (!plan)
                continue;
            const Problem problem(project);
            const PlayOrder order(problem, toSchedule(project, problem, *plan));
            if (order.hasCircle)
                continue;
            const Factors factors(project, 0.8, 32, Random(seed));
            Plays plays(problem, factors, factors.plays());
            plays.time(order);
            for (int play = 0; play < plays.count(); ++play) {
                std::vector<Slot> times(problem.taskCount());
                playOnce(problem, order, factors, play, times);
                for (const PlayOrder::Entry& entry : order.entries)
                    QCOMPARE(plays.ends(entry.task)[play], times[entry.task].end);
            }
            ++compared;
        }
        QVERIFY(compared > 50);
    }

    void thePlanIsTheSameOnAnyInstructionSet()
    {
        Project project = mixedProject(4, 40, 3);
        project.aim = Aim::Expected;
        for (Task& task : project.tasks) {
            task.required = false;
            task.pinnedAt.reset();
        }
        const Plan quick = planOf(project, quickly("best", 40'000));
        lanes::usePortableCode(true);
        const Plan portable = planOf(project, quickly("best", 40'000));
        QCOMPARE(portable.assignments, quick.assignments);
        QCOMPARE(portable.expected, quick.expected);
    }

    void aLinkPassesOnADelayAsItsTypeSays_data()
    {
        QTest::addColumn<LinkType>("type");
        QTest::addColumn<double>("lag");
        QTest::addColumn<double>("due");
        QTest::addColumn<double>("chance");
        // "first" takes up to 12 h in 84 % of the plays.
        QTest::newRow("a lag") << LinkType::FinishStart << 2.0 << 18.0 << 0.841;
        QTest::newRow("a lead") << LinkType::FinishStart << -3.0 << 13.0 << 0.841;
        QTest::newRow("finish to finish") << LinkType::FinishFinish << 1.0 << 13.0 << 0.841;
        QTest::newRow("start to start") << LinkType::StartStart << 4.0 << 8.0 << 1.0;
        QTest::newRow("start to finish") << LinkType::StartFinish << 8.0 << 8.0 << 1.0;
    }
    void aLinkPassesOnADelayAsItsTypeSays()
    {
        QFETCH(LinkType, type);
        QFETCH(double, lag);
        QFETCH(double, due);
        QFETCH(double, chance);
        QVERIFY(std::abs(chanceOf(linked(due, {type, toTicks(lag)}), "second") - chance) < 0.002);
    }

    void aTasksOwnSpreadWinsOverRatiosAndTheyOverTheProjects()
    {
        Project project = makeProject(12, {"A"}, {makeTask("a", 1, 8)});
        project.spread = 0.5;
        QVERIFY(std::abs(chanceOf(project, "a") - 0.841) < 0.002);
        QCOMPARE(chanceOf(project, "a", 0), 1.0);
        project.ratios = {2, 1, 3, 1.6};
        QCOMPARE(chanceOf(project, "a"), 0.25);
        project.tasks[0].spread = 0.5;
        QVERIFY(std::abs(chanceOf(project, "a") - 0.841) < 0.002);
    }

    void tasksAreOffIndependently()
    {
        Project project =
            makeProject(8, {"A", "B"}, {makeTask("a", 0, 8), makeTask("b", 0, 8), makeTask("both", 8, 0, {"a", "b"})});
        const Risk risk = simulate(project, planOf(project));
        QVERIFY(std::abs(toPoints(risk.expected) - 2) < 0.15);
        QCOMPARE(risk.p85, Value());
    }

    void aForecastTellsCommitmentFromStretch()
    {
        const Project project = makeProject(16, {"A"}, {makeTask("safe", 9, 8), makeTask("tight", 2, 8)});
        QVERIFY(!planOf(project).expected);
        SolveOptions options = quickly();
        options.forecast = true;
        const Plan plan = planOf(project, options);
        QVERIFY(isCommitment(project, *assignmentOf(plan, "safe")));
        QVERIFY(isStretch(project, *assignmentOf(plan, "tight")));
        QCOMPARE(plan.p85, toValue(9));
        QVERIFY(std::abs(toPoints(*plan.expected) - 10) < 0.15);
    }
};

QTEST_GUILESS_MAIN(PlaysTest)
#include "plays_test.moc"
