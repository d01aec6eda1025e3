#pragma once

#include "core/process/feature_types.h"

namespace rw {

inline constexpr double smallestFeatureSize = 0.01;
inline constexpr double largestFeatureSize = 50'000;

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

/// The size given, or what a blank stands for: the usual stock, the coarse pitch of a metric thread, or what
/// follows from the feature's other sizes and the name of its thread.
std::optional<double> sizeOrUsual(const Feature& feature, SizeMember size);
/// With each of its optional sizes as sizeOrUsual() has it.
Feature withUsualSizes(const Feature& feature);
/// The mouth of a 60° centre hole with this pilot, after GB/T 145.
double centreHoleMouth(double pilot);
/// After ISO 261, from M1 to M68. Nothing for a diameter that has none.
std::optional<double> coarsePitch(double diameter);

/// "H1 (Dowel holes)"
std::string titleOf(const Feature& feature);

} // namespace rw
