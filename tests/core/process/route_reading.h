#pragma once

#include "core/model/project.h"

namespace rw::test {

// These read a route as a person would, from the features and without the deriving code. Each gives what
// is wrong, one fault a line.

/// A short run of the swarm, so that routes differ from seed to seed.
Steps someRoute(const Project& part, std::uint64_t seed);

/// A short run of `auto`, of a fixed length.
Steps goodRoute(const Project& part);

/// Orders that break a rule that is on, other than those `excused`.
std::string brokenRules(const Project& part, const Steps& route, const std::vector<Edge>& excused);
/// Tapping before drilling, grinding before hardening, tools that do not fit, tolerances not met.
std::string machinistsObjections(const Project& part, const Steps& route);

} // namespace rw::test
