#pragma once

#include "core/model/feature.h"

namespace rw {

namespace limits {
inline constexpr std::size_t methodChains = 1'000;
inline constexpr std::size_t cuttingData = 10'000;
inline constexpr std::size_t figures = 200;
} // namespace limits

/// The starting values in resources/process. The program must link rw_resources.
const Knowledge& bundledKnowledge();

} // namespace rw
