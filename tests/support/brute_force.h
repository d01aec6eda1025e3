#pragma once

#include "core/solve/problem.h"

#include <functional>

namespace rw::test {

/// The operations of a route, for every choice of chains.
void forEachChoiceOfChains(const Problem& problem, const std::function<void(const std::vector<int>&)>& visit);
/// Every feasible order of operations, over every choice of chains.
void forEachOrder(const Problem& problem, const std::function<void(const std::vector<int>&)>& visit);
/// How many routes there are over all those orders.
double countRoutes(const Problem& problem);
/// Every choice of options for one order.
void forEachRoute(const Problem& problem, const std::vector<int>& order,
                  const std::function<void(const Route&)>& visit);

/// The least value over all orders, comparing every pair of options of neighbouring steps. It shares no
/// code with the solvers.
double bruteForceOptimum(const Problem& problem);
/// The same by a plain dynamic programme over sets of operations, which reaches larger parts.
double subsetOptimum(const Problem& problem);

} // namespace rw::test
