#include "core/model/plancheck.h"
#include "core/solve/analysis/explain.h"
#include "core/solve/best/selections.h"
#include "core/solve/bound/branching.h"
#include "core/solve/bound/onedevice.h"
#include "core/solve/bound/timebranching.h"
#include "tests/solve/bruteforce.h"
#include "tests/solve/planning.h"
#include "tests/solve/randomproject.h"
#include "tests/support/projects.h"

#include <QTest>

using namespace timebox;
using namespace timebox::testing;

namespace {

struct Solved {
    int seed = 0;
    Project project;
    std::optional<Value> best;
};

const std::vector<Solved>& tinyProjects()
{
    static const std::vector<Solved> all = [] {
        constexpr int count = 1000;
        std::vector<Solved> result;
        result.reserve(count);
        for (int seed = 0; seed < count; ++seed)
            result.push_back({seed, tinyProject(seed), bruteForce(tinyProject(seed))});
        return result;
    }();
    return all;
}

bool beginsWorkThatLeadsNowhere(const Project& project, const Plan& plan)
{
    const ProjectIndex index(project);
    const Problem problem(project);
    return std::ranges::any_of(plan.assignments, [&](const Assignment& row) {
        const int position = index.task(row.task);
        const Task& task = project.tasks[position];
        const auto waiting = problem.successors(position);
        return task.value == 0 && !task.isMilestone() && !task.mustBePlanned() && !task.underWay && !waiting.empty() &&
               std::ranges::none_of(waiting, [&](int next) { return assignmentOf(plan, project.tasks[next].id); });
    });
}

Budget ample()
{
    return Budget::ofSteps(1e7, {});
}

} // namespace

class PropertiesTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SelfCheck::turnOn(); }

    void everyMethodsPlanIsValid()
    {
        int planned = 0;
        for (int seed = 0; planned < 1000; ++seed) {
            const Project project = mixedProject(seed, 5 + seed % 36, 1 + seed % 5);
            if (!solve(project, quickly("first-fit")).plan)
                continue;
            ++planned;
            const TaskTree tree(project, ProjectIndex(project));
            const auto done = std::ranges::count_if(tree.outline(), [&](int task) { return tree.isDone(task); });
            for (const Method& method : methods()) {
                const auto plan =
                    solve(project, quickly(method.key, method.key == std::string("best") ? 8000 : 200)).plan;
                VERIFY_FOR(seed, plan && checkPlan(project, *plan).empty());
                VERIFY_FOR(seed, !beginsWorkThatLeadsNowhere(project, *plan));
                VERIFY_FOR(seed, plan->assignments.size() + plan->leftOut.size() + done == project.tasks.size());
            }
        }
    }

    void noMethodBeatsBruteForceAndBestEqualsIt()
    {
        for (const auto& [seed, project, best] : tinyProjects()) {
            for (const Method& method : methods()) {
                const Outcome outcome = solve(project, quickly(method.key));
                VERIFY_FOR(seed, outcome.plan.has_value() == best.has_value());
                VERIFY_FOR(seed, best ? outcome.plan->value <= best : outcome.clash->proven);
            }
            if (best) {
                const Plan plan = planOf(project);
                VERIFY_FOR(seed, plan.value == best && plan.bound == best);
            }
        }
    }

    /// `best` settles a tiny project by trying every plan, so each bound is called by itself.
    void noBoundIsBelowBruteForce()
    {
        int met = 0;
        for (const auto& [seed, project, best] : tinyProjects()) {
            if (!best)
                continue;
            const Problem problem(project);
            for (const double steps : {1.0, 300.0, 1e6}) {
                Budget budget = Budget::ofSteps(steps, {});
                const DevicePrices prices = priceDevices(problem, wholeScope(problem), budget);
                const Value priced = roundedDown(problem, prices.bound);
                const Value branched = Brancher(problem, prices, Random(seed)).resume(0, priced, budget).bound;
                const auto packed = packOneDevice(problem, Budget::ofSteps(steps, {}));
                VERIFY_FOR(seed, priced >= best && branched >= best && (!packed || packed->bound >= best));
                met += steps == 1e6 && branched == best ? 1 : 0;
            }
        }
        QVERIFY(met > 500);
    }

    /// Here two sets of task prices give the same bound, and regrets from a mix of the two rule out the best plan.
    void aTieAmongTaskPricesGivesNoFalseBound()
    {
        Project project = tinyProject(8289);
        for (Task& task : project.tasks)
            task.underWay = false;
        const Problem problem(project);
        Budget budget = Budget::ofSteps(1e5, {});
        const DevicePrices prices = priceDevices(problem, wholeScope(problem), budget);
        const Value priced = roundedDown(problem, prices.bound);
        QVERIFY(Brancher(problem, prices, Random(1)).resume(0, priced, budget).bound >= bruteForce(project));
    }

    void noBoundThatKnowsTimeIsBelowBruteForceOnAnyGrid()
    {
        int tighter = 0;
        for (const auto& [seed, project, best] : tinyProjects()) {
            if (!best)
                continue;
            const Problem problem(project);
            const DevicePrices prices = priceDevices(problem, wholeScope(problem), ample());
            for (const Time cell : {10, 50, 170}) {
                Budget budget = Budget::ofSteps(cell == 50 ? 100 : 20'000, {});
                const Value known = std::max(Value(), *best - problem.valueStep());
                const Value bound = TimeBrancher(problem, TimeGrid(problem, cell), prices).resume(known, budget);
                VERIFY_FOR(seed, bound >= best);
                tighter += cell == 10 && bound < roundedDown(problem, prices.bound) ? 1 : 0;
            }
        }
        QVERIFY(tighter > 50);
    }

    void noBoundFromSelectionsIsBelowBruteForce()
    {
        int met = 0;
        for (const auto& [seed, project, best] : tinyProjects()) {
            const Problem problem(project);
            if (!best || !hasFewGoals(problem))
                continue;
            Budget budget = ample();
            Random random(seed);
            const DevicePrices prices = priceDevices(problem, wholeScope(problem), ample());
            const auto [bound, better] =
                searchSelections(problem, prices, -1, problem.valueOfEverything(), random, budget);
            VERIFY_FOR(seed,
                       bound >= best && (!better || checkPlan(project, toPlan(project, problem, *better)).empty()));
            met += bound == best ? 1 : 0;
        }
        QVERIFY(met > 300);
    }

    void noRunFindsAPlanAboveAnotherRunsBound()
    {
        for (int seed = 0; seed < 60; ++seed) {
            const Project project = mixedProject(seed, 20 + seed % 20, 1 + seed % 4);
            SolveOptions other = quickly("best", 20'000);
            other.seed = 99;
            if (const auto plan = solve(project, quickly()).plan)
                VERIFY_FOR(seed,
                           planOf(project, other).bound >= plan->value && plan->bound >= planOf(project, other).value);
        }
    }

    void theKnapsackEqualsATable()
    {
        Random random(5);
        for (int seed = 0; seed < 100; ++seed) {
            const int capacity = random.between(0, 300);
            std::vector<Knapsack::Item> items;
            std::vector<double> table(capacity + 1);
            for (int id = 0; id < 30; ++id) {
                const int weight = random.between(0, 40);
                items.push_back({id, weight, seed % 2 ? weight + 5.0 : random.between(1, 40)});
                for (int room = capacity; room >= weight; --room)
                    table[room] = std::max(table[room], table[room - weight] + items.back().profit);
            }
            Budget budget = ample();
            QCOMPARE(Knapsack().solve(items, capacity, seed % 3 ? 1 : 0, budget), table[capacity]);
        }
    }

    void thePriceOfForcingATaskInEqualsBruteForce()
    {
        int priced = 0;
        for (const auto& [seed, project, best] : std::span(tinyProjects()).first(250)) {
            const Plan plan = best ? planOf(project) : Plan();
            for (const LeftOut& leftOut : plan.leftOut) {
                const ProjectIndex index(project);
                if (const TaskTree tree(project, index);
                    tree.isExcluded(index.task(leftOut.task)) && tree.depth(index.task(leftOut.task)) > 0)
                    continue;
                Project forced = project;
                taskOf(forced, leftOut.task).required = true;
                taskOf(forced, leftOut.task).excluded = false;
                const auto expected = bruteForce(forced);
                const Explanation found = explain(project, plan, leftOut.task, quickly());
                VERIFY_FOR(seed, expected ? found.forced && found.forced->value == expected
                                          : found.clash && found.clash->proven);
                priced += expected ? 1 : 0;
            }
        }
        QVERIFY(priced > 20);
    }

    void aWarmStartFromAnyStalePlanIsValid()
    {
        SolveOptions options = quickly("best", 8000);
        options.warmStart = true;
        for (int seed = 0; seed < 300; ++seed) {
            Project project = mixedProject(seed, 6 + seed % 30, 1 + seed % 4);
            project.plan = solve(mixedProject(seed + 1000, 30, 4), quickly("greedy")).plan;
            const auto plan = solve(project, options).plan;
            VERIFY_FOR(seed, plan.has_value() == solve(project, quickly("greedy", 8000)).plan.has_value());
            VERIFY_FOR(seed, !plan || checkPlan(project, *plan).empty());
        }
    }
};

QTEST_GUILESS_MAIN(PropertiesTest)
#include "properties_test.moc"
