// `best` for value under the basic rules: the rounds on the devices' loads and the bound, and then the delivery.
#pragma once

#include "core/solve/best/engines.h"

namespace timebox {

Schedule planByLoads(Run& run, const Engines& engines, Budget budget);

} // namespace timebox
