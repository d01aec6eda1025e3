#pragma once

#include "core/process/feature_types.h"

namespace rw {

/// One of a feature's lengths.
struct FeatureSize {
    const char* key;
    /// For use inside a sentence.
    Message noun;
    SizeMember member;
};
const std::vector<FeatureSize>& featureSizes();

enum class SizeUse { Unused, Optional, Required };
SizeUse useOf(FeatureType type, SizeMember size);

/// The size given, or what a blank stands for: the usual stock, or the coarse pitch of a metric thread.
std::optional<double> sizeOrUsual(const Feature& feature, SizeMember size);
/// After ISO 261, from M1 to M68. Nothing for a diameter that has none.
std::optional<double> coarsePitch(double diameter);

/// "H1 (Dowel holes)"
std::string titleOf(const Feature& feature);

} // namespace rw
