// How a search of a network anneals.
#pragma once

#include "core/solve/budget.h"
#include "core/solve/objective.h"

#include <cmath>
#include <functional>

namespace timebox {

/// Temperatures are shares of a task's mean value. At 0, the search takes no loss.
struct Cooling {
    double hot = 0;
    double cold = 0;
    double enough = infinity; ///< It ends once a plan scores this.
    std::function<void()> onProgress;

    double at(double progress) const { return hot > 0 ? hot * std::pow(cold / hot, progress) : 0; }
};

/// For recounts of a score that has been summed up over a whole search.
inline bool areAlike(double one, double other)
{
    return std::abs(one - other) <= scoreRounding * (1 + std::abs(one));
}

} // namespace timebox
