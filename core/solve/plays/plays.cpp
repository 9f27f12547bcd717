#include "core/solve/plays/plays.h"

namespace timebox {

namespace {

struct PlaysTuning {
    /// Plays that a search sees, at least and at most, and its steps for each play and task. More plays: less is
    /// fitted to their chance, in fewer moves.
    static constexpr double fewestPlays = 32;
    static constexpr double mostPlays = 512;
    static constexpr double stepsPerPlay = 25;
    /// Plays that judge, times the tasks, and at most.
    static constexpr double judgingPlays = 500'000;
    static constexpr double mostJudgingPlays = 2048;
};

int wholeVectors(double plays, double most)
{
    return static_cast<int>(std::clamp(plays, PlaysTuning::fewestPlays, most)) / lanes::granularity *
           lanes::granularity;
}

} // namespace

int playsToSearch(const Problem& problem, const Budget& budget)
{
    return wholeVectors(budget.expectedSteps() / PlaysTuning::stepsPerPlay / (problem.taskCount() + 1),
                        PlaysTuning::mostPlays);
}

int playsToJudge(const Problem& problem)
{
    return wholeVectors(PlaysTuning::judgingPlays / (problem.taskCount() + 1), PlaysTuning::mostJudgingPlays);
}

PlayOrder::PlayOrder(const Problem& problem, const Schedule& schedule)
{
    const std::vector<int> previous = schedule.previousOnDevices(problem);
    std::vector<bool> seen(problem.taskCount());
    for (const int task : schedule.inLinkOrder(problem)) {
        entries.push_back({task, problem.optionOn(task, schedule[task].device), previous[task]});
        hasCircle = hasCircle || (previous[task] >= 0 && !seen[previous[task]]);
        seen[task] = true;
    }
}

Plays::Plays(const Problem& problem, const Factors& factors, int count)
    : m_problem(problem), m_factors(factors), m_count(count), m_pauses(problem.deviceCount() + 1),
      m_rows(problem.taskCount()), m_spares(problem.taskCount())
{
    for (int device = 0; device < problem.deviceCount(); ++device) {
        const DeviceClock& clock = problem.clock(device);
        for (const Span pause : clock.pauses())
            m_pauses[device].push_back({static_cast<Time>(pause.start), static_cast<Time>(pause.end - pause.start),
                                        static_cast<Time>(clock.reading(pause.start))});
    }
}

void Plays::restartAt(int firstPlay)
{
    undo(); // So the next plays are written over these, and need no second row.
    m_firstPlay = firstPlay;
    for (Row& row : m_rows)
        row.range = Row().range;
}

void Plays::undo()
{
    for (const int task : m_timed)
        std::swap(m_rows[task], m_spares[task]);
    m_timed.clear();
}

/// Aligned, since a vector that straddles two cache lines is slow to store.
Time* Plays::newRow(int task)
{
    constexpr std::size_t cacheLine = 64;
    const std::size_t bytes = sizeof(Time) * m_count * (m_problem[task].startLinked ? 2 : 1);
    std::size_t space = bytes + cacheLine;
    void* row = m_memory.emplace_back(std::make_unique_for_overwrite<Time[]>(space / sizeof(Time))).get();
    return static_cast<Time*>(std::align(cacheLine, bytes, row, space));
}

lanes::Range Plays::collectWaits(int task, Option option, int previous)
{
    m_toStart.clear();
    m_toFinish.clear();
    lanes::Range ready{m_problem[task].release, m_problem[task].release};
    const auto waitFor = [&](int before, LinkTerms terms) {
        const Row& row = m_rows[before];
        const auto lag = static_cast<Time>(terms.lag);
        if (row.range.most + lag <= ready.least)
            return; // It holds nothing back in any play.
        const bool toFinish = terms.toFinish() && option.length > 0;
        (toFinish ? m_toFinish : m_toStart).push_back({row.ends + (terms.fromStart() ? m_count : 0), lag});
        ready.most = std::max(ready.most, row.range.most + lag);
        if (!toFinish && !terms.fromStart())
            ready.least = std::max(ready.least, row.range.least + lag);
    };
    if (previous >= 0)
        waitFor(previous, {});
    for (const Link& link : m_problem.linksInto(task))
        waitFor(link.before, link.terms);
    return ready;
}

void Plays::choosePauses(lanes::Step& step, int task, int device, lanes::Range ready) const
{
    const auto& pauses = m_pauses[device];
    if (pauses.empty() || step.length == 0)
        return;
    // A link to the finish asks for the reading one tick before a time, so a pause that ends at `least` stays in.
    const auto first = std::ranges::partition_point(
        pauses, [&](const lanes::Pause& pause) { return pause.start + pause.length < ready.least; });
    if (first != pauses.begin())
        step.pausedBefore = first[-1].start + first[-1].length - first[-1].reading;
    const double latestReading =
        ready.most - step.pausedBefore + static_cast<double>(m_factors.greatest(task)) * step.length + 2;
    step.pauses = {first, std::partition_point(first, pauses.end(), [&](const lanes::Pause& pause) {
                       return pause.reading <= latestReading;
                   })};
}

void Plays::time(int task, Option option, int previous)
{
    const lanes::Range ready = collectWaits(task, option, previous);
    Row& row = m_rows[task];
    std::swap(row, m_spares[task]);
    m_timed.push_back(task);
    if (!row.ends)
        row.ends = newRow(task);
    // No start is before the least of `ready`. Raising all times to it keeps them clear of the pauses passed over.
    lanes::Step step{.plays = m_count,
                     .release = std::min(ready.least, never),
                     .length = option.length,
                     .factors = m_factors.of(task) + m_firstPlay,
                     .toStart = m_toStart,
                     .toFinish = m_toFinish,
                     .starts = m_problem[task].startLinked ? row.ends + m_count : nullptr,
                     .ends = row.ends};
    choosePauses(step, task, option.device, ready);
    row.range = lanes::time(step);
}

void Plays::time(const PlayOrder& order)
{
    // Each pass carries a delay once round the circles. In some plays they never settle: no times keep every rule.
    constexpr int passesForCircles = 8;
    for (int pass = 0; pass < (order.hasCircle ? passesForCircles : 1); ++pass) {
        keep();
        for (const auto& [task, option, previous] : order.entries)
            time(task, option, previous);
    }
}

double Plays::shareBy(int task, Time deadline, Time ramp) const
{
    const Row& row = m_rows[task];
    const Time limit = deadline + (ramp + 1) / 2;
    if (row.range.most + ramp <= limit)
        return 1;
    if (row.range.least >= limit)
        return 0;
    return lanes::sumOfMargins(row.ends, m_count, limit, ramp) / (static_cast<double>(ramp) * m_count);
}

} // namespace timebox
