#include "core/solve/analysis/explain.h"
#include "core/solve/analysis/risk.h"
#include "core/solve/analysis/whatif.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

/// Two days for two people, of whom only A can do the valuable tasks.
Project bottleneck()
{
    Project project = makeSprint(16, {"A", "B"},
                                 {makeTask("a", 9, 8), makeTask("b", 8, 8), makeTask("c", 5, 8), makeTask("d", 1, 8)});
    for (Task& task : project.tasks)
        task.durations[task.id == "d" ? "A" : "B"] = std::nullopt;
    return project;
}

} // namespace

class AnalysisTest : public QObject {
    Q_OBJECT

private slots:
    void namesWhatAForcedTaskPushesOut()
    {
        const Explanation found = explain(bottleneck(), planOf(bottleneck()), "c", quickly());
        QCOMPARE(found.leftOut->reason, Reason::Outvalued);
        QCOMPARE(found.forced->value, toValue(15));
        QCOMPARE(found.pushedOut, std::vector<std::string>{"b"});
    }

    void theDueCurveHasTheValueOfEachDay()
    {
        const auto curve = dueCurve(bottleneck(), planOf(bottleneck()), quickly()).rows;
        QCOMPARE(curve.at(0).due, toTicks(8));
        QCOMPARE(curve.at(0).value, toValue(10));
        QCOMPARE(curve.at(1).value, toValue(18));
        QCOMPARE(curve.at(2).value, toValue(23));
    }

    void showsWhoIsTheBottleneck()
    {
        const auto worth = deviceWorth(bottleneck(), planOf(bottleneck()), quickly()).rows;
        QCOMPARE(worth.at(0).extraDay, toValue(5));
        QCOMPARE(worth.at(0).without, toValue(-17));
        QCOMPARE(worth.at(1).extraDay, Value());
        QCOMPARE(worth.at(1).without, toValue(-1));
    }

    void anExtraDayKeepsTheMeetings()
    {
        Project project = bottleneck();
        project.devices[0].busy = {{.from = 9 * 60, .to = 13 * 60}};
        QCOMPARE(deviceWorth(project, planOf(project), quickly()).rows.at(0).extraDay, Value());
        taskOf(project, "c").estimate = 4;
        QCOMPARE(deviceWorth(project, planOf(project), quickly()).rows.at(0).extraDay, toValue(5));
    }

    void anExtraDayIsNotCreditedWithWhatOnlyNeedsTimeToPass()
    {
        Project project = bottleneck();
        project.tasks.push_back(makeTask("accepted", 3, 0));
        project.tasks.back().link("d", {.lag = toTicks(12)});
        QCOMPARE(deviceWorth(project, planOf(project), quickly()).rows.at(1).extraDay, Value());
    }

    void theDueCurveNeverFallsAndNoSpreadMeansNoRisk()
    {
        for (int seed = 0; seed < 80; ++seed) {
            const Project project = randomProject(seed, 4 + seed % 25, 1 + seed % 3);
            const auto plan = solve(project, quickly("best", 5000)).plan;
            if (!plan)
                continue;
            QVERIFY(std::ranges::is_sorted(dueCurve(project, *plan, quickly("best", 2000)).rows, {}, &DuePoint::value));
            const Risk risk = simulate(project, *plan, 0);
            QCOMPARE(std::ranges::count(risk.chances, 1.0, &TaskChance::chance), std::ssize(plan->assignments));
            QCOMPARE(risk.p85, plan->value);
        }
    }

    void aTaskThatEndsAtTheDueDateMakesItHalfTheTime()
    {
        const Project project = makeProject(8, {"A", "B"}, {makeTask("tight", 1, 8), makeTask("easy", 4, 1)});
        const Risk risk = simulate(project, Plan{{}, {{"tight", "A", 0, 800}, {"easy", "B", 0, 100}}}, 0.3);
        QVERIFY(std::abs(risk.chances.at(0).chance - 0.5) < 0.03);
        QCOMPARE(risk.chances.at(1).chance, 1.0);
        QCOMPARE(risk.p85, toValue(4));
    }
};

QTEST_GUILESS_MAIN(AnalysisTest)
#include "analysis_test.moc"
