#include "core/process/part_size.h"

#include "core/process/feature_sizes.h"
#include "core/process/knowledge.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

/// In kg/mm³. A material that the shop has added weighs as steel does.
double densityOfFamily(const std::string& family) {
    constexpr std::array<std::pair<const char*, double>, 5> densities{
        {{"cast iron", 7.2}, {"aluminium", 2.7}, {"bronze", 8.8}, {"brass", 8.5}, {"plastics", 1.3}}};
    const auto found =
        std::ranges::find_if(densities, [&](const auto& row) { return sameMaterial(row.first, family); });
    return 1e-6 * (found == densities.end() ? 7.85 : found->second);
}

PartSize roundPartSize(double diameter, double length, double bore) {
    PartSize size{{diameter, diameter, length}, diameter, length};
    std::ranges::sort(size.sides, std::greater());
    size.sectionArea = std::numbers::pi * (diameter * diameter - (bore < diameter ? bore * bore : 0)) / 400;
    return size;
}

PartSize boxPartSize(Vector3 sides) {
    std::ranges::sort(sides, std::greater());
    // It turns about the side that is least like the other two.
    const bool flat = sides[1] - sides[2] > sides[0] - sides[1];
    return {sides, std::hypot(sides[1], sides[flat ? 0 : 2]), sides[flat ? 2 : 0], sides[1] * sides[2] / 100};
}

double soundSize(const Feature& feature, SizeMember member) {
    const double size = sizeOrUsual(feature, member).value_or(0);
    return size > 0 && size <= largestFeatureSize ? size : 0;
}

/// How far apart the features that have a place lie, along each of the part's own axes.
Vector3 spreadOfPlaces(const std::vector<Feature>& features) {
    Vector3 low{HUGE_VAL, HUGE_VAL, HUGE_VAL};
    Vector3 high{-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};
    for (const Feature& feature : features) {
        if (!feature.origin || !feature.axis) {
            continue;
        }
        const Vector3& axis = *feature.axis;
        const double norm = std::hypot(axis[0], axis[1], axis[2]);
        const bool section = feature.type == FeatureType::OuterDiameter || feature.type == FeatureType::Taper;
        const double run = section && norm > 0 ? soundSize(feature, &Feature::length) / norm : 0;
        for (std::size_t i = 0; i < low.size(); ++i) {
            const double start = (*feature.origin)[i];
            low[i] = std::min({low[i], start, start - run * axis[i]});
            high[i] = std::max({high[i], start, start - run * axis[i]});
        }
    }
    Vector3 spread{};
    for (std::size_t i = 0; i < low.size(); ++i) {
        spread[i] = std::max(0.0, high[i] - low[i]);
    }
    std::ranges::sort(spread, std::greater());
    return spread;
}

PartSize sizeShownBy(const std::vector<Feature>& features) {
    using enum FeatureType;
    Vector3 sides = spreadOfPlaces(features);
    double turnedDiameter = 0;
    double turnedLength = sides[0];
    for (const Feature& feature : features) {
        // The length of an edge runs round the part.
        if (feature.type == Chamfer || feature.type == Radius || feature.type == Profile) {
            continue;
        }
        const double diameter =
            std::max(soundSize(feature, &Feature::diameter), soundSize(feature, &Feature::endDiameter));
        const double length = soundSize(feature, &Feature::length);
        const double depth = soundSize(feature, &Feature::depth);
        Vector3 own = diameter > 0 ? Vector3{diameter, diameter, std::max(length, depth)}
                                   : Vector3{length, soundSize(feature, &Feature::width), depth};
        std::ranges::sort(own, std::greater());
        std::ranges::transform(sides, own, sides.begin(), [](double a, double b) { return std::max(a, b); });
        if (feature.type == OuterDiameter || feature.type == GearTeeth ||
            (feature.type == Taper && !feature.internal)) {
            turnedDiameter = std::max(turnedDiameter, diameter);
            turnedLength = std::max(turnedLength, length);
        }
    }
    if (turnedDiameter == 0 || turnedDiameter < sides[1]) {
        return boxPartSize(sides);
    }
    return roundPartSize(turnedDiameter, sides[0] > turnedDiameter ? sides[0] : turnedLength, 0);
}

} // namespace

PartSize sizeOf(const Project& project, const std::string& materialFamily) {
    const Blank blank = project.blank.value_or(Blank());
    PartSize size;
    if (blank.diameter > 0) {
        size = roundPartSize(*blank.diameter,
                             blank.length > 0 ? *blank.length : sizeShownBy(project.features).length,
                             blank.bore.value_or(0));
    } else if (blank.length > 0 && blank.width > 0 && blank.height > 0) {
        size = boxPartSize({*blank.length, *blank.width, *blank.height});
    } else {
        size = sizeShownBy(project.features);
    }
    const bool round = size.swingDiameter == size.sides[1];
    const double volume = 100 * size.sectionArea * (round ? size.length : size.sides[0]);
    size.weight = blank.weight > 0 ? *blank.weight : volume * densityOfFamily(materialFamily);
    return size;
}

} // namespace rw
