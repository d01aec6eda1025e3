#pragma once

#include <cstddef>

namespace rw::limits {

inline constexpr std::size_t fileBytes = std::size_t{128} << 20;
inline constexpr int nesting = 64;
inline constexpr std::size_t jsonValues = 16'000'000;
inline constexpr std::size_t operations = 10'000;
inline constexpr std::size_t features = 1'000;
inline constexpr std::size_t stages = 100;
/// Of one feature.
inline constexpr std::size_t tolerances = 20;
inline constexpr std::size_t workholding = 200;
/// Of one machine.
inline constexpr std::size_t travelAxes = 3;
inline constexpr std::size_t gearSpeeds = 100;
inline constexpr std::size_t groups = 10'000;
/// Of each kind: machines, tools, setups.
inline constexpr std::size_t resources = 50'000;
/// Machines that some pair cost names; their change costs are kept as a full matrix.
inline constexpr std::size_t pairedMachines = 5'000;
/// Combinations of method, machine, tool and setup, over all operations.
inline constexpr std::size_t options = 4'000'000;
inline constexpr double number = 1e12;

} // namespace rw::limits
