// For a few large epics: lists every selection of them that would be worth more than the known plan, rules out those
// that cannot end by the due date, and tries to fit the others. The most valuable that is left is a bound.
#pragma once

#include "core/solve/bound/branching.h"

namespace timebox {

/// Whether the tasks to choose among are few, and none of them waits for another.
bool hasFewGoals(const Problem& problem);

/// For such a problem. `known` is the value of a plan, and `bound` a true bound.
Branched searchSelections(const Problem& problem, const DevicePrices& prices, Value known, Value bound, Random& random,
                          Budget& budget);

} // namespace timebox
