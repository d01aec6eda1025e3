#include "core/process/feature_sizes.h"

#include "core/process/thread_names.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

constexpr double usualStock = 2.5;

std::optional<double> usualThreadSize(const Feature& thread, SizeMember size) {
    const std::optional<ThreadName> name =
        thread.thread.empty() ? std::nullopt : readThreadName(thread.thread);
    const std::optional<double> diameter = name ? name->diameter : thread.diameter;
    if (!diameter || size == &Feature::diameter) {
        return diameter;
    }
    if (size == &Feature::pitch) {
        return name && name->pitch ? name->pitch : coarsePitch(*diameter);
    }
    return *diameter + 2 * usualStock;
}

std::optional<double> usualGearSize(const Feature& gear, SizeMember size) {
    // The tip diameter is that of so many more teeth.
    const double tips = gear.internal ? -2 : 2;
    if (size == &Feature::width) {
        return gear.length;
    }
    if (size == &Feature::teeth && gear.diameter && gear.module > 0) {
        return std::round(*gear.diameter / *gear.module - tips);
    }
    if (size == &Feature::module && gear.diameter && gear.teeth > 2) {
        return rounded(*gear.diameter / (*gear.teeth + tips), 2);
    }
    if (size == &Feature::diameter && gear.module && gear.teeth) {
        return *gear.module * (*gear.teeth + tips);
    }
    return std::nullopt;
}

std::optional<double> usualSplineSize(const Feature& spline, SizeMember size) {
    if (!spline.diameter) {
        return std::nullopt;
    }
    if (size == &Feature::teeth && spline.module > 0) {
        return std::round(*spline.diameter / *spline.module - 1);
    }
    if (size == &Feature::depth) {
        return rounded(spline.module ? 1.25 * *spline.module : 0.07 * *spline.diameter, 2);
    }
    if (size == &Feature::width) {
        // Teeth and spaces are equally wide.
        const std::optional<double> teeth = sizeOrUsual(spline, &Feature::teeth);
        return teeth > 0 ? std::optional(rounded(std::numbers::pi * *spline.diameter / (2 * *teeth), 2))
                         : std::nullopt;
    }
    return std::nullopt;
}

std::optional<double> usualSize(const Feature& feature, SizeMember size) {
    using enum FeatureType;
    const double diameter = feature.diameter.value_or(0);
    switch (feature.type) {
    case ThreadedHole:
    case ExternalThread:
        return usualThreadSize(feature, size);
    case GearTeeth:
        return usualGearSize(feature, size);
    case Spline:
        return usualSplineSize(feature, size);
    case OuterDiameter:
        return feature.diameter ? std::optional(diameter + 2 * usualStock) : std::nullopt;
    case Taper:
        return feature.diameter && !feature.internal
                   ? std::optional(std::max(diameter, feature.endDiameter.value_or(0)) + 2 * usualStock)
                   : std::nullopt;
    case CentreHole:
        // The cone, and a pilot nearly as long as it is wide.
        return feature.diameter ? std::optional(rounded(
                                      0.866 * (centreHoleMouth(diameter) - diameter) + 0.9 * diameter, 1))
                                : std::nullopt;
    case Countersink:
        return size == &Feature::angle ? std::optional(90.0) : std::nullopt;
    case Radius:
        return size == &Feature::radius ? feature.cornerRadius : std::nullopt;
    default:
        return size == &Feature::depth ? std::optional(usualStock) : std::nullopt;
    }
}

} // namespace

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
        {"corner_radius", Message::tr("corner radius"), &Feature::cornerRadius},
        {"end_diameter", Message::tr("end diameter"), &Feature::endDiameter},
        {"radius", Message::tr("radius"), &Feature::radius},
        {"module", Message::tr("module"), &Feature::module}};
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
    const SizeUse use = useOf(feature.type, size);
    if (use == SizeUse::Unused) {
        return std::nullopt;
    }
    return feature.*size || use == SizeUse::Required ? feature.*size : usualSize(feature, size);
}

Feature withUsualSizes(const Feature& feature) {
    Feature sized = feature;
    for (const SizeMember size : descriptorOf(feature.type).optional) {
        sized.*size = sizeOrUsual(feature, size);
    }
    return sized;
}

double centreHoleMouth(double pilot) {
    return 2.12 * pilot;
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
