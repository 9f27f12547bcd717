#include "core/solve/required/everything.h"

#include "core/solve/general/tasklist.h"
#include "core/solve/place/fill.h"
#include "core/solve/required/required.h"
#include "core/solve/required/tuning.h"

namespace timebox {

namespace {

/// Only a guess, which spares most projects a second try.
Ticks likelyFinish(const Project& project)
{
    double hours = 0;
    Ticks lastRelease = project.today;
    for (const Task& task : project.tasks) {
        hours += task.done
                     ? 0
                     : task.estimate.value_or(task.durations.empty() ? 0 : task.durations.begin()->second.value_or(0));
        lastRelease = std::max({lastRelease, task.notBefore, task.pinnedAt.value_or(0)});
    }
    return lastRelease + toTicks(2 * hours / static_cast<double>(project.devices.size() + 1));
}

} // namespace

std::variant<Groundwork, Clash, Fault> placeEverything(const Project& project, const Budget& budget,
                                                       const std::stop_token& stop)
{
    for (Ticks horizon = horizonAround(project, likelyFinish(project));;) {
        const bool isLast = horizon >= limits::due;
        Problem problem(project, horizon);
        Ticks finish = horizon;
        if (!problem.isCutShort()) {
            auto pinned = placeRequired(project, problem, budget, stop);
            if (auto* clash = std::get_if<Clash>(&pinned))
                return std::move(*clash);
            Schedule schedule = std::get<Schedule>(std::move(pinned));
            problem.setNeeded(problem.order());
            fillInOrder(problem, schedule, {}, byUrgency(problem, problem.order()), RequiredTuning::thrift);
            const bool isWhole = schedule.hasAllNeeded(problem);
            finish = isWhole ? schedule.finish() : finish;
            if (isWhole && (isLast || horizonAround(project, finish) <= horizon))
                return Groundwork{std::move(problem), std::move(schedule)};
        }
        if (isLast)
            return Fault{Fault::Kind::OverLimit, Field::Finish};
        horizon = horizonAround(project, finish + (finish - project.today) / 2);
    }
}

} // namespace timebox
