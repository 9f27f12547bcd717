// Short, repeatable runs of the solvers.
#pragma once

#include "core/solve/selfcheck.h"
#include "core/solve/solve.h"

namespace timebox::testing {

SolveOptions quickly(const std::string& method = "best", std::int64_t iterations = 200'000);

/// Throws std::runtime_error if there is no plan, or if it is not valid.
Plan planOf(const Project& project, const SolveOptions& options = quickly());

/// Such as "a A 0-2, b A 2-5", in hours and in the plan's order.
std::string rowsOf(const Plan& plan);
/// The rows, if every method gives the same ones.
std::string rowsOfAll(const Project& project);

/// Throws std::out_of_range if the task is not left out.
LeftOut leftOutEntry(const Plan& plan, std::string_view task);

} // namespace timebox::testing

#define VERIFY_FOR(seed, condition) QVERIFY2(condition, QByteArray::number(seed).prepend("seed "))
