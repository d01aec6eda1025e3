#pragma once

#include "core/model/project.h"

#include <string_view>

namespace rw {

/// The keys that version 2 of the project file adds to each kind of entry. In a file of version 1 they are
/// some other program's, and stay among the extras.
namespace addedKeys {
inline constexpr std::array<std::string_view, 2> project{"allowance_percent", "together"};
inline constexpr std::array<std::string_view, 4> setup{"after", "until", "change", "preparation_seconds"};
inline constexpr std::array<std::string_view, 1> operation{"skip"};
inline constexpr std::array<std::string_view, 2> method{"auxiliary_seconds", "preparation_seconds"};
} // namespace addedKeys

inline constexpr int newestFormatVersion = 2;

/// The oldest version that holds all of the project, so that a program which would ignore a key refuses it.
int formatVersionOf(const Project& project);

} // namespace rw
