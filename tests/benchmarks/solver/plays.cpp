#include "tests/benchmarks/solver/plays.h"

#include "core/solve/budget.h"
#include "core/solve/network/shifter.h"
#include "core/solve/plays/playedvalue.h"
#include "core/solve/solve.h"
#include "tests/solve/scalarplay.h"

namespace timebox {

namespace {

template <typename Evaluate>
double rateOf(const Evaluate& evaluate)
{
    constexpr int batch = 16;
    const Budget budget = Budget::ofSeconds(0.25, {});
    [[maybe_unused]] volatile double result = 0; // Keeps the compiler from leaving the work out.
    double count = 0;
    for (; !budget.over(); count += batch)
        for (int i = 0; i < batch; ++i)
            result = evaluate();
    return count / budget.seconds();
}

} // namespace

std::vector<std::pair<std::string, double>> evaluationsPerSecond(const Project& project)
{
    const Problem problem(project);
    const Schedule schedule = toSchedule(project, problem, solve(project, {.timeLimit = 0.3}).plan.value());
    const PlayOrder order(problem, schedule);
    const Factors factors(project, 0.5, 128, Random(1));

    std::vector<Slot> times(problem.taskCount());
    const auto scalar = [&] {
        Value sum = 0;
        for (int play = 0; play < factors.plays(); ++play) {
            testing::playOnce(problem, order, factors, play, times);
            for (const PlayOrder::Entry& entry : order.entries)
                sum += problem[entry.task].value * int{times[entry.task].end <= problem[entry.task].deadline};
        }
        return static_cast<double>(sum) / factors.plays();
    };
    Plays plays(problem, factors, factors.plays());
    const auto whole = [&] {
        plays.time(order);
        double sum = 0;
        for (const PlayOrder::Entry& entry : order.entries)
            if (const TaskFacts& facts = problem[entry.task]; facts.value > 0)
                sum += static_cast<double>(facts.value) * plays.shareBy(entry.task, facts.deadline);
        return sum;
    };
    const Objective objective(problem);
    Network network(problem, schedule);
    Random random(1);
    Shifter shifter(problem, network, std::vector(problem.taskCount(), never), Shifter::Freedom::Selection, random);
    PlayedValue played(problem, objective, factors, network);
    const auto affected = [&] {
        for (int tries = 0; tries < 100 && !shifter.move(); ++tries)
            network.undo();
        const double gain = played.tryChange().value_or(0);
        played.undo();
        network.undo();
        return gain;
    };

    std::vector<std::pair<std::string, double>> rates{{"Whole plan, one play at a time", rateOf(scalar)}};
    lanes::usePortableCode(true);
    rates.emplace_back("Whole plan, portable lanes", rateOf(whole));
    lanes::usePortableCode(false);
    const std::string best = lanes::instructionSet();
    rates.emplace_back("Whole plan, " + best, rateOf(whole));
    rates.emplace_back("A valid move and the tasks that it affects, " + best, rateOf(affected));
    return rates;
}

} // namespace timebox
