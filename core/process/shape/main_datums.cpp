#include "core/process/shape/main_datums.h"

#include "core/process/feature_types.h"

#include <algorithm>

namespace rw {
namespace {

constexpr double coarsestPinGrade = 8;
/// mm
constexpr double smallestMainBore = 20;
constexpr double highestEdge = 45;

bool isMainBore(const Feature& feature) {
    return isHole(feature.type) && feature.grade.value_or(18) <= coarsestPinGrade &&
           (feature.blankDiameter || feature.diameter >= smallestMainBore);
}

double fitnessAsDatum(const Project& project, const PartShape& shape, int plane) {
    const Feature& feature = project.features[plane];
    const Vector3& normal = shape.site(plane).axis;
    const bool cast = project.blank && project.blank->kind >= BlankKind::Forging;
    bool entered = false;
    bool named = false;
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const Feature& other = project.features[i];
        entered =
            entered || (shape.site(i).placed && isMainBore(other) && parallel(shape.site(i).axis, normal));
        named = named || std::ranges::count(other.datums, feature.id) > 0 ||
                std::ranges::any_of(other.tolerances, [&](const Tolerance& tolerance) {
                    return !tolerance.to.empty() && tolerance.to.front() == feature.id;
                });
    }
    // A housing stands on the plane beside its bores, which then stay within reach.
    return areaOf(feature) * (cast && entered ? 0.3 : 1) * (named ? 1.5 : 1) * (normal[2] < -0.9 ? 1.2 : 1);
}

int firstPlaneOf(const Project& project, const PartShape& shape) {
    int best = none;
    std::pair<double, double> bestRank;
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const Feature& feature = project.features[i];
        const bool placed = shape.site(i).placed;
        if (feature.type != FeatureType::Plane || shape.site(i).behindBore ||
            (!placed && !feature.datumOrder)) {
            continue;
        }
        const std::pair rank(feature.datumOrder.value_or(1e300),
                             placed ? -fitnessAsDatum(project, shape, i) : 0);
        if (best == none || rank < bestRank) {
            best = i;
            bestRank = rank;
        }
    }
    return best;
}

/// The vise grips the stock that the opposite plane has yet to lose.
std::vector<int> edgesOf(const Project& project, const PartShape& shape, int plane) {
    std::vector<int> edges;
    bool turnedOver = false;
    const Vector3& normal = shape.site(plane).axis;
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const Feature& side = project.features[i];
        const Site& site = shape.site(i);
        if (side.type == FeatureType::Plane && site.placed) {
            turnedOver = turnedOver || sameDirection(site.axis, scaled(normal, -1));
            if (perpendicular(site.axis, normal) && !site.confined &&
                std::min(side.length, side.width) <= highestEdge) {
                edges.push_back(i);
            }
        }
    }
    return turnedOver && shape.site(plane).placed && project.blank && project.blank->kind < BlankKind::Forging
               ? edges
               : std::vector<int>();
}

} // namespace

bool MainDatums::contains(int feature) const {
    return feature != none && (feature == plane || std::ranges::count(pinHoles, feature) > 0 ||
                               std::ranges::count(edges, feature) > 0);
}

double areaOf(const Feature& plane) {
    return plane.length.value_or(0) * plane.width.value_or(0);
}

MainDatums mainDatumsOf(const Project& project, const PartShape& shape) {
    MainDatums datums{shape.turned() ? none : firstPlaneOf(project, shape)};
    if (datums.plane == none) {
        return datums;
    }
    datums.edges = edgesOf(project, shape, datums.plane);
    std::vector<int> singles;
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const Feature& hole = project.features[i];
        const bool plain = hole.type == FeatureType::ThroughHole || hole.type == FeatureType::BlindHole;
        if (!plain || isMainBore(hole) || hole.grade.value_or(18) > coarsestPinGrade ||
            std::ranges::count(shape.site(i).faces, datums.plane) == 0) {
            continue;
        }
        if (hole.quantity >= 2 && (datums.pinHoles.empty() || hole.datumOrder)) {
            datums.pinHoles = {i};
        } else if (hole.quantity == 1) {
            singles.push_back(i);
        }
    }
    if (datums.pinHoles.empty() && singles.size() >= 2) {
        datums.pinHoles = {singles[0], singles[1]};
    }
    return datums;
}

} // namespace rw
