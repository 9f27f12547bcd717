#include "core/model/plan.h"

#include <algorithm>
#include <string_view>
#include <unordered_map>

namespace timebox {

std::optional<double> PlanFigures::gap() const
{
    if (!bound)
        return std::nullopt;
    return *bound <= value ? 0.0 : static_cast<double>(*bound - value) / static_cast<double>(*bound);
}

Ticks Plan::finish() const
{
    return assignments.empty() ? 0 : std::ranges::max_element(assignments, {}, &Assignment::end)->end;
}

PlanDifference difference(const Plan& from, const Plan& to)
{
    PlanDifference result{.value = to.value - from.value};
    std::unordered_map<std::string_view, const Assignment*> unmatched;
    for (const Assignment& row : from.assignments)
        unmatched.emplace(row.task, &row);
    for (const Assignment& row : to.assignments) {
        const auto old = unmatched.extract(row.task);
        if (!old)
            result.in.push_back(row.task);
        else if (old.mapped()->device != row.device)
            result.moved.push_back(row.task);
    }
    for (const Assignment& row : from.assignments)
        if (unmatched.contains(row.task))
            result.out.push_back(row.task);
    return result;
}

} // namespace timebox
