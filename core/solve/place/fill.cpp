#include "core/solve/place/fill.h"

#include "core/solve/budget.h"
#include "core/solve/place/timeline.h"

#include <queue>

namespace timebox {

void fill(const Problem& problem, Schedule& schedule, FillRule rule)
{
    // For first fit the rank is the pass. A task that does not fit now never will, so each is tried once: in the
    // first pass that reaches it after its last predecessor.
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> ready;
    const auto enter = [&](int task, double pass) {
        const double length = problem.options(task)[0].length;
        const double density = length == 0 ? infinity : static_cast<double>(problem[task].value) / length;
        ready.emplace(rule == FillRule::FirstFit ? pass : -density, task);
    };

    std::vector<int> missing(problem.taskCount());
    for (const int task : problem.order()) {
        for (const int before : problem.predecessors(task))
            missing[task] += schedule[before].planned() ? 0 : 1;
        if (missing[task] == 0 && !schedule[task].planned())
            enter(task, 0);
    }
    Timeline timeline(problem, schedule);
    while (!ready.empty()) {
        const auto [pass, task] = ready.top();
        ready.pop();
        const Slot slot = timeline.findEarliest(task, schedule);
        if (!slot.planned())
            continue;
        schedule.set(problem, task, slot);
        timeline.take(slot);
        if (rule == FillRule::FirstFit)
            timeline.closeBefore(slot.device, slot.end);
        for (const int next : problem.successors(task))
            if (problem[next].open && --missing[next] == 0)
                enter(next, next > task ? pass : pass + 1);
    }
}

void fillInOrder(const Problem& problem, Schedule& schedule, std::span<const int> devices, std::span<const int> order,
                 float thrift)
{
    Timeline timeline(problem, schedule);
    for (const int task : order) {
        if (schedule[task].planned())
            continue;
        const Leeway leeway{.device = devices.empty() ? nowhere : devices[task], .mayMove = false, .thrift = thrift};
        if (const Slot slot = timeline.findEarliest(task, schedule, leeway); slot.planned()) {
            schedule.set(problem, task, slot);
            timeline.take(slot);
        }
    }
}

} // namespace timebox
