#include "core/process/feature_sizes.h"

#include <algorithm>
#include <cmath>

namespace rw {

const std::vector<FeatureSize>& featureSizes() {
    static const std::vector<FeatureSize> sizes{
        {"diameter", Message::tr("diameter"), &Feature::diameter},
        {"length", Message::tr("length"), &Feature::length},
        {"width", Message::tr("width"), &Feature::width},
        {"depth", Message::tr("depth"), &Feature::depth},
        {"blank_diameter", Message::tr("blank diameter"), &Feature::blankDiameter},
        {"counterbore_diameter", Message::tr("counterbore diameter"), &Feature::counterboreDiameter},
        {"counterbore_depth", Message::tr("counterbore depth"), &Feature::counterboreDepth},
        {"pitch", Message::tr("pitch"), &Feature::pitch},
        {"corner_radius", Message::tr("corner radius"), &Feature::cornerRadius}};
    return sizes;
}

SizeUse useOf(FeatureType type, SizeMember size) {
    const FeatureTypeDescriptor& sizes = descriptorOf(type);
    if (std::ranges::count(sizes.required, size) > 0) {
        return SizeUse::Required;
    }
    return std::ranges::count(sizes.optional, size) > 0 ? SizeUse::Optional : SizeUse::Unused;
}

std::optional<double> sizeOrUsual(const Feature& feature, SizeMember size) {
    constexpr double usualStock = 2.5;
    if (useOf(feature.type, size) == SizeUse::Unused) {
        return std::nullopt;
    }
    if (feature.*size || useOf(feature.type, size) == SizeUse::Required) {
        return feature.*size;
    }
    if (size == &Feature::depth) {
        return usualStock;
    }
    if (size == &Feature::pitch && feature.diameter) {
        return coarsePitch(*feature.diameter);
    }
    if (size == &Feature::blankDiameter && feature.type == FeatureType::OuterDiameter && feature.diameter) {
        return *feature.diameter + 2 * usualStock;
    }
    return std::nullopt;
}

std::optional<double> coarsePitch(double diameter) {
    constexpr std::array<std::pair<double, double>, 40> pitches{
        {{1, 0.25},   {1.1, 0.25}, {1.2, 0.25}, {1.4, 0.3}, {1.6, 0.35}, {1.8, 0.35}, {2, 0.4}, {2.2, 0.45},
         {2.5, 0.45}, {3, 0.5},    {3.5, 0.6},  {4, 0.7},   {4.5, 0.75}, {5, 0.8},    {6, 1},   {7, 1},
         {8, 1.25},   {9, 1.25},   {10, 1.5},   {11, 1.5},  {12, 1.75},  {14, 2},     {16, 2},  {18, 2.5},
         {20, 2.5},   {22, 2.5},   {24, 3},     {27, 3},    {30, 3.5},   {33, 3.5},   {36, 4},  {39, 4},
         {42, 4.5},   {45, 4.5},   {48, 5},     {52, 5},    {56, 5.5},   {60, 5.5},   {64, 6},  {68, 6}}};
    for (const auto& [size, pitch] : pitches) {
        if (std::abs(size - diameter) < 1e-3) {
            return pitch;
        }
    }
    return std::nullopt;
}

std::string titleOf(const Feature& feature) {
    return feature.name.empty() ? feature.id : feature.id + " (" + feature.name + ")";
}

} // namespace rw
