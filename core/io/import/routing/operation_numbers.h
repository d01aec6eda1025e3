#pragma once

#include <optional>
#include <string>
#include <vector>

namespace rw {

/// The positions of the numbers, such as 0020, OP10, 10.2, 15a or Ⅲ, from the lowest to the highest.
/// Nothing unless they number operations: "Drill 8" and "Tap 6" do not.
std::optional<std::vector<int>> orderOfNumbers(const std::vector<std::string>& numbers);

} // namespace rw
