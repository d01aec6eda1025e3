#include "core/process/sizes/placing.h"

#include "core/process/feature_types.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rw {
namespace {

constexpr double placingSlack = 1e-3;

/// How far `point` lies along `direction`, which need not be of unit length.
double reachAlong(const Vector3& point, const Vector3& direction) {
    return std::inner_product(point.begin(), point.end(), direction.begin(), 0.0) /
           std::hypot(direction[0], direction[1], direction[2]);
}

bool hasPlaceAndDirection(const Feature& feature) {
    return feature.origin && feature.axis && *feature.axis != Vector3{};
}

double cosineBetween(const Feature& a, const Feature& b) {
    return reachAlong(*a.axis, *b.axis) / reachAlong(*a.axis, *a.axis);
}

/// How far `other` lies from the origin of `feature`, against its axis.
double depthBehind(const Feature& feature, const Feature& other) {
    return reachAlong(*feature.origin, *feature.axis) - reachAlong(*other.origin, *feature.axis);
}

} // namespace

std::optional<double> turnedLength(const Project& project) {
    const auto first = std::ranges::find_if(project.features, [](const Feature& feature) {
        return feature.type == FeatureType::OuterDiameter && hasPlaceAndDirection(feature);
    });
    if (first == project.features.end()) {
        return std::nullopt;
    }
    std::vector<double> ends;
    for (const Feature& feature : project.features) {
        if (!hasPlaceAndDirection(feature)) {
            continue;
        }
        ends.push_back(depthBehind(*first, feature));
        if (feature.type == FeatureType::OuterDiameter || feature.type == FeatureType::Taper ||
            feature.type == FeatureType::ExternalThread) {
            ends.push_back(ends.back() + feature.length.value_or(0) * cosineBetween(feature, *first));
        }
    }
    const auto [least, most] = std::ranges::minmax(ends);
    return most - least;
}

bool isFlatFace(const Feature& feature) {
    return feature.type == FeatureType::Plane || feature.type == FeatureType::EndFace;
}

std::optional<OppositeFace> oppositeFace(const Project& project, const Feature& flat) {
    std::optional<OppositeFace> best;
    const auto rank = [&](const OppositeFace& other) {
        const Feature& face = *other.face;
        return std::pair(face.diameter == flat.diameter && face.length == flat.length &&
                             face.width == flat.width,
                         other.distance);
    };
    for (const Feature& face : project.features) {
        if (isFlatFace(face) && hasPlaceAndDirection(face) && hasPlaceAndDirection(flat) &&
            cosineBetween(face, flat) < placingSlack - 1) {
            const OppositeFace other{&face, depthBehind(flat, face)};
            if (other.distance > placingSlack && (!best || rank(other) > rank(*best))) {
                best = other;
            }
        }
    }
    return best;
}

const Feature* seatOfKeyway(const Project& project, const Feature& keyway) {
    const bool inside = keyway.type == FeatureType::InternalKeyway;
    const auto suits = [&](const Feature& seat) {
        return seat.diameter && (inside ? isHole(seat.type) : seat.type == FeatureType::OuterDiameter);
    };
    if (const Feature* named = findById(project.features, keyway.face); named && suits(*named)) {
        return named;
    }
    const auto bears = [&](const Feature& seat) {
        if (!suits(seat) || !hasPlaceAndDirection(seat) || !keyway.origin) {
            return false;
        }
        const Vector3& from = *seat.origin;
        const Vector3& to = *keyway.origin;
        const double along = depthBehind(seat, keyway);
        const double apart = std::hypot(to[0] - from[0], to[1] - from[1], to[2] - from[2]);
        const double radius = *seat.diameter / 2 + keyway.depth.value_or(0);
        return along > -placingSlack &&
               along < (inside ? seat.depth : seat.length).value_or(0) + placingSlack &&
               apart * apart - along * along < radius * radius + placingSlack;
    };
    const auto found = std::ranges::find_if(project.features, bears);
    return found == project.features.end() ? nullptr : &*found;
}

} // namespace rw
