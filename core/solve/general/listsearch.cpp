#include "core/solve/general/listsearch.h"

#include "core/solve/general/tuning.h"
#include "core/solve/plays/plays.h"

namespace timebox {

namespace {

/// Finds the temperature at which a wanted share of the losses is taken, whatever their unit.
class Thermostat {
public:
    bool takes(double loss, double wantedShare, Random& random)
    {
        if (m_temperature == 0)
            m_temperature = loss * wantedShare;
        const bool taken = loss < -m_temperature * std::log(random.unit());
        m_temperature *= 1 + GeneralTuning::steering * (taken ? wantedShare - 1 : wantedShare);
        return taken;
    }

private:
    double m_temperature = 0;
};

} // namespace

double stepsToPlace(std::size_t taskCount)
{
    return GeneralTuning::stepsPerList + GeneralTuning::stepsPerTask * static_cast<double>(taskCount);
}

TaskList ListSearch::anneal(TaskList start, Random& random, Budget budget) const
{
    Placer placer(problem);
    ListMover mover(problem, random);
    std::optional<Plays> plays;
    if (factors)
        plays.emplace(problem, *factors, factors->plays());
    const auto judge = [&](TaskList& list) {
        const Ticks overrun = placer.place(list);
        list.score = overrun > 0 ? Score()
                     : plays     ? objective.scoreOf(list.schedule, *plays)
                                 : objective.scoreOf(list.schedule, tier);
        list.score[Tier::Overrun] = static_cast<double>(-overrun);
    };
    judge(start);
    TaskList best = start;
    TaskList trial = start;

    const auto count = static_cast<double>(start.tasks.size());
    const double steps = stepsToPlace(start.tasks.size()) + (plays ? GeneralTuning::stepsPerPlayedTask * count : 0);
    budget = budget.atMost(GeneralTuning::movesToSettle * count * count * steps + 1);
    const double ample =
        std::min(1.0, budget.expectedSteps() / (steps * count * count * GeneralTuning::movesToStartHot));
    const double last = GeneralTuning::lastLossShare;
    const double first = std::max(last, GeneralTuning::firstLossShare * ample);
    const int batch = 1 + static_cast<int>(GeneralTuning::stepsPerLook / steps);
    Thermostat thermostat;
    for (double progress = budget.used(); progress < 1 && count > 0 && enough.beats(best.score, tier);
         progress = budget.used()) {
        const double lossShare = first * std::pow(last / first, progress);
        for (int i = 0; i < batch; ++i) {
            trial.tasks = start.tasks;
            trial.leeways = start.leeways;
            mover.move(trial, objective.anchor());
            judge(trial);
            const Tier annealed = start.score[Tier::Overrun] < 0 ? Tier::Overrun : tier;
            if (start.score.beats(trial.score, annealed) &&
                (start.score.decidingTier(trial.score) != annealed ||
                 !thermostat.takes(start.score[annealed] - trial.score[annealed], lossShare, random)))
                continue;
            std::swap(start, trial);
            if (start.score.beats(best.score))
                best = start;
        }
        budget.spend(steps * batch);
        if (onProgress)
            onProgress(best);
    }
    return best;
}

} // namespace timebox
