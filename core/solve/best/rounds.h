// The rounds of `best`: who searches how, and who works on the bound, by what the last round measured.
#pragma once

#include "core/solve/best/engines.h"
#include "core/solve/best/incumbent.h"
#include "core/solve/bound/deviceprices.h"

namespace timebox {

void playRounds(Run& run, const Engines& engines, const Objective& objective, const DevicePrices& prices,
                Incumbent& incumbent, const Budget& budget);

} // namespace timebox
