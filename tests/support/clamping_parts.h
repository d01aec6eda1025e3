#pragma once

#include "core/model/project.h"

namespace rw::test {

/// Four steps on a lathe that use every key of version 2. Its last route is the best, at 49.6. Without the
/// group of Bore and Face, the grinder would do the bore, for 40.05 in all.
Project sleeve();
/// The sleeve without a route: its group cannot be kept, as the bore is pinned to the grinder.
Project sleeveInConflict();

/// A valid randomPart() that also draws on every key of format version 2. About one in four has no route.
Project ruledPart(std::uint64_t seed, int mostOperations = 6);

/// Adds so many groups, and an `after` and an `until` to most setups, all of which the feasible steps keep.
Project withRulesKeptBy(Project part, const Steps& steps, int groups, std::uint64_t seed);

/// The least value of a route, or nothing if there is none. It is a plain dynamic programme over the
/// project's own rules, and takes from the solvers only the prices of the part without them.
std::optional<double> optimumUnderRules(const Project& project);

} // namespace rw::test
