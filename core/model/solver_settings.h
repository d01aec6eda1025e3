#pragma once

#include "core/model/swarm_settings.h"

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rw {

enum class Algorithm { Auto, SaPso, Pso };
inline constexpr std::array algorithmKeys{"auto", "sa-pso", "pso"};

/// The name in files and on the command line.
constexpr std::string_view keyOf(Algorithm algorithm) {
    return algorithmKeys[static_cast<std::size_t>(algorithm)];
}

struct SolverSettings {
    std::uint64_t seed = 1;
    /// Seconds. Without it a swarm runs all its iterations, and `auto` takes its default limit.
    std::optional<double> timeLimit;
    /// Zero means one for each core.
    int threads = 0;
    /// Ends `auto` after so many moves on each thread, which on one thread is repeatable.
    std::optional<std::int64_t> searchIterations;
    SwarmSettings swarm;
    Extras extras;
    bool operator==(const SolverSettings&) const = default;
};

} // namespace rw
