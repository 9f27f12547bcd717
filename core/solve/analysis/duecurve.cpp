#include "core/solve/analysis/risk.h"
#include "core/solve/analysis/variants.h"
#include "core/solve/analysis/whatif.h"

#include <set>

namespace timebox {

namespace {

constexpr int curveStepsEachWay = 5;

/// Dates on the curve are whole days, or without a calendar whole units where there are enough of those.
Ticks curveUnit(const Project& project, Ticks range)
{
    return project.calendar ? project.calendar->dayLength : range >= 10 * ticksPerHour ? ticksPerHour : 1;
}

Ticks curveStep(Ticks range, Ticks unit)
{
    return std::max<Ticks>(1, (range / unit + curveStepsEachWay) / (2 * curveStepsEachWay)) * unit;
}

/// The nearest to the due date first, without that itself.
std::vector<Ticks> datesAround(const Project& project)
{
    const Ticks left = project.due - project.today;
    const Ticks unit = curveUnit(project, left);
    std::vector<Ticks> dates;
    for (int i = -curveStepsEachWay; i <= curveStepsEachWay; ++i) {
        const Ticks due = project.due / unit * unit + i * curveStep(left, unit);
        if (due > project.today && due <= limits::due && due != project.due)
            dates.push_back(due);
    }
    std::ranges::stable_sort(dates, {}, [&](Ticks due) { return std::abs(due - project.due); });
    return dates;
}

std::vector<DuePoint> chanceCurve(const Project& project, const Plan& plan, const Risk& risk)
{
    const Ticks first = std::min(risk.finishes.front(), plan.finish());
    const Ticks last = std::max(risk.finishes[risk.finishes.size() * 99 / 100], plan.finish());
    const Ticks unit = curveUnit(project, last - first);
    const Ticks step = curveStep(last - first, unit);
    const auto roundedUp = [&](Ticks time) { return (time + unit - 1) / unit * unit; };
    std::set<Ticks> dates{roundedUp(risk.safeFinish)};
    for (Ticks due = roundedUp(first) - step; due < last + step; due += step)
        dates.insert(due);
    // A due date far beyond the work would squeeze the curve into a corner.
    if (project.due - last <= last - project.today)
        dates.insert(project.due);

    const ProjectIndex index(project);
    std::vector<DuePoint> curve;
    for (const Ticks due : dates) {
        if ((due <= project.today || due > limits::due) && due != project.due)
            continue;
        const auto kept = std::ranges::upper_bound(risk.finishes, due) - risk.finishes.begin();
        DuePoint& point = curve.emplace_back(
            DuePoint{.due = due, .chance = static_cast<double>(kept) / static_cast<double>(risk.finishes.size())});
        for (const Assignment& row : plan.assignments)
            if (row.end <= due)
                point.value += project.earnedBy(project.tasks[index.task(row.task)], row.end);
    }
    return curve;
}

} // namespace

WhatIf<DuePoint> dueCurve(const Project& project, const Plan& plan, const SolveOptions& options, std::stop_token stop,
                          const std::function<void(double)>& progress)
{
    if (project.aim == Aim::Finish)
        return {chanceCurve(project, plan, simulate(project, plan, options.spread, options.seed, std::move(stop)))};
    std::vector<Ticks> dates = datesAround(project);
    Variants variants(project, plan, options, static_cast<int>(dates.size()) + 1, std::move(stop));
    if (variants.isAimedElsewhere())
        dates.insert(dates.begin(), project.due);
    std::vector<std::optional<Value>> values(dates.size());
    const auto tryDate = [&](int index, const Variants::Search& search) {
        Project changed = variants.project();
        changed.due = dates[index];
        if (const auto found = search(changed))
            values[index] = found->value;
    };
    const std::vector<bool> finished = variants.run(static_cast<int>(dates.size()), 1, tryDate, progress);

    WhatIf<DuePoint> curve{{{project.due, plan.value}}};
    for (std::size_t i = 0; i < dates.size(); ++i) {
        if (dates[i] == project.due)
            curve.rows.front().value = std::max(plan.value, values[i].value_or(Value()));
        else if (!finished[i])
            ++curve.skipped;
        else if (values[i])
            curve.rows.push_back({dates[i], *values[i]});
    }
    std::ranges::sort(curve.rows, {}, &DuePoint::due);
    // A plan for an earlier date is also one for a later date.
    for (std::size_t i = 1; i < curve.rows.size(); ++i)
        curve.rows[i].value = std::max(curve.rows[i].value, curve.rows[i - 1].value);
    return curve;
}

} // namespace timebox
