#pragma once

#include <set>
#include <string>

namespace rw {

/// What a free name, such as "Alu 6061 roughing" or 45钢, says of the material that is cut.
struct MaterialsNamed {
    /// Families such as "steel". Stainless and hardened steel are families of their own.
    std::set<std::string> families;
    /// It names none, and has no word that could be one: "Default preset", "Finishing 2".
    bool neutral = false;
};

/// Knows families and common grades in English, Chinese and German.
MaterialsNamed materialsNamedIn(const std::string& name);

/// The one of materialWords() to which a grade such as "40Cr" or "POM" belongs, or another family that
/// materialsNamedIn() knows. Empty if the name is not understood.
std::string familyOfGrade(const std::string& name);

} // namespace rw
