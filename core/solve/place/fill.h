// Adds waiting tasks to a plan, one by one, without moving any that it has.
#pragma once

#include "core/solve/schedule.h"

namespace timebox {

enum class FillRule {
    FirstFit, ///< In passes through the list; each task after the last one added to its device.
    Greedy    ///< By value per hour; each task into the first gap that holds it.
};

/// Each task goes to the device where it ends earliest.
void fill(const Problem& problem, Schedule& schedule, FillRule rule);
/// Each task of `order` goes into the first gap that holds it on its entry of `devices`, or else where it ends
/// earliest. `devices` may be empty, and `thrift` is as in Leeway.
void fillInOrder(const Problem& problem, Schedule& schedule, std::span<const int> devices, std::span<const int> order,
                 float thrift = 0);

} // namespace timebox
