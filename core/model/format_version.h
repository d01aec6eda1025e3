#pragma once

#include "core/model/project.h"

#include <string_view>

namespace rw {

/// The keys that version 2 of the project file adds to each kind of entry. In a file of version 1 they are
/// some other program's, and stay among the extras.
namespace addedKeys {
inline constexpr auto project = std::to_array<std::string_view>({"allowance_percent", "together", "blank"});
inline constexpr auto machine = std::to_array<std::string_view>(
    {"control", "axes", "index_table", "driven_tools", "swing", "travel", "speeds", "finest_tolerance"});
inline constexpr auto tool = std::to_array<std::string_view>({"to_buy"});
inline constexpr auto setup = std::to_array<std::string_view>(
    {"after", "until", "change", "preparation_seconds", "workholding", "locates_on"});
inline constexpr auto operation = std::to_array<std::string_view>({"skip"});
inline constexpr auto method = std::to_array<std::string_view>({"auxiliary_seconds", "preparation_seconds"});
inline constexpr auto derivation = std::to_array<std::string_view>({"more_methods"});
inline constexpr auto feature = std::to_array<std::string_view>(
    {"origin", "axis", "fit", "upper", "lower", "tolerances", "thread", "end_diameter", "angle", "radius",
     "module", "teeth", "area", "internal"});
inline constexpr auto rules =
    std::to_array<std::string_view>({"derived_setups", "derived_groups", "derived_allowance_percent"});
inline constexpr auto knowledge =
    std::to_array<std::string_view>({"workholding", "standard_stages", "figures"});
} // namespace addedKeys

inline constexpr int newestFormatVersion = 2;

/// Whether it has clamping rules or a time standard.
bool solverReadsVersion2(const Project& project);
/// The oldest version that holds all of the project, so that a program which would ignore a key refuses it.
int formatVersionOf(const Project& project);

} // namespace rw
