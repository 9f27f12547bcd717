// `best` for any rules and any aim, on task lists.
#pragma once

#include "core/solve/best/engines.h"

namespace timebox {

/// For value.
Schedule planByLists(Run& run, const Engines& engines, Budget budget);
/// For the aim Finish.
Schedule planToFinish(Run& run, const Engines& engines, Budget budget);

} // namespace timebox
