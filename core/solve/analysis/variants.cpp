#include "core/solve/analysis/variants.h"

#include "core/model/calendar.h"
#include "core/solve/parallel.h"

#include <mutex>

namespace timebox {

namespace {

struct VariantTuning {
    /// Without a time limit: the seconds to share, and the least and the most for a search.
    static constexpr double usualSeconds = 2;
    static constexpr double usualShortest = 0.05;
    static constexpr double usualLongest = 0.5;
    /// Shorter searches would answer more rows, with figures that are mostly noise.
    static constexpr double shortest = 0.01;
    static constexpr double tasksPerSecond = 50'000;
};

double secondsAfter(std::chrono::steady_clock::time_point begun)
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - begun).count();
}

} // namespace

Variants::Variants(const Project& project, const Plan& plan, const SolveOptions& options, int searches,
                   std::stop_token stop)
    : m_project(project), m_options(options), m_limit(options.iterations ? std::nullopt : options.timeLimit),
      m_searchesLeft(searches), m_threads(threadCount(options.threads)),
      m_shortest(
          std::max(VariantTuning::shortest, static_cast<double>(project.tasks.size()) / VariantTuning::tasksPerSecond)),
      m_stop(std::move(stop))
{
    m_project.plan = plan;
    m_project.snapshots.clear();
    if (project.aim != Aim::Finish) {
        m_aimedElsewhere = project.aim != Aim::Value || sprintEnds(project).size() > 1;
        if (m_project.calendar)
            m_project.calendar->sprintWeeks = 0;
        m_project.aim = Aim::Value;
    }
    m_options.forecast = false;
    m_options.method = "best";
    m_options.warmStart = true;
    m_options.stable = false;
    m_options.threads = 1;
    if (!options.timeLimit && !options.iterations)
        m_options.timeLimit =
            std::max(m_shortest, std::clamp(VariantTuning::usualSeconds * m_threads / std::max(1, searches),
                                            VariantTuning::usualShortest, VariantTuning::usualLongest));
}

std::optional<SolveOptions> Variants::grant(int searches)
{
    if (m_stop.stop_requested())
        return std::nullopt;
    SolveOptions options = m_options;
    if (m_limit) {
        const double left = *m_limit - secondsAfter(m_begun);
        if (left < searches * (m_shortest + m_overrun))
            return std::nullopt;
        // One more turn than the threads need, since the others may be in the middle of theirs.
        const int turns = searches * ((m_searchesLeft + m_threads - 2) / searches / m_threads + 1);
        options.timeLimit = std::max(m_shortest, left / std::max(searches, turns) - m_overrun);
    }
    m_searchesLeft -= searches;
    return options;
}

std::vector<bool> Variants::run(int count, int searchesEach, const Job& job,
                                const std::function<void(double)>& progress)
{
    std::vector<bool> finished(count);
    std::mutex mutex;
    int done = 0;
    inParallel(count, m_threads, [&](int index) {
        std::unique_lock lock(mutex);
        const std::optional<SolveOptions> options = grant(searchesEach);
        lock.unlock();
        if (!options)
            return;
        const auto begun = std::chrono::steady_clock::now();
        job(index, [&](const Project& changed) { return solve(changed, *options, m_stop).plan; });
        if (m_stop.stop_requested())
            return;
        lock.lock();
        m_overrun = std::max(m_overrun, secondsAfter(begun) / searchesEach - options->timeLimit.value_or(0));
        finished[index] = true;
        if (progress)
            progress(static_cast<double>(++done) / count);
    });
    return finished;
}

} // namespace timebox
