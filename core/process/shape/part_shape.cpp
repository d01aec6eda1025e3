#include "core/process/shape/part_shape.h"

#include "core/process/feature_sizes.h"

#include <algorithm>
#include <limits>

namespace rw {
namespace {

/// How far it runs from its origin against its axis.
double extentOf(const Feature& feature) {
    if (feature.type == FeatureType::EndFace || breaksAnEdge(feature.type)) {
        return 0;
    }
    if (feature.type == FeatureType::Groove || feature.type == FeatureType::InternalGroove) {
        return feature.width.value_or(0);
    }
    return feature.length.value_or(hasTeeth(feature.type) ? feature.width.value_or(0)
                                                          : feature.depth.value_or(0));
}

} // namespace

PartShape::PartShape(const Project& project) : sites_(project.features.size()) {
    const std::vector<Feature>& features = project.features;
    const IdIndex positions(features);
    for (int i = 0; i < std::ssize(features); ++i) {
        const Feature& feature = features[i];
        if (!feature.face.empty() && feature.face != feature.id && positions.contains(feature.face)) {
            sites_[i].faces = {positions[feature.face]};
        }
        if (feature.axis && std::isnormal(norm(*feature.axis))) {
            sites_[i].placed = drawn_ = true;
            sites_[i].origin = feature.origin;
            sites_[i].axis = unit(*feature.axis);
        }
    }
    if (!drawn_) {
        return;
    }
    findAxis(project);
    if (turned_) {
        for (int i = 0; i < std::ssize(features); ++i) {
            layOnAxis(features[i], sites_[i]);
            if (sites_[i].onAxis && (isOutside(features[i]) || isBore(features[i]))) {
                (sites_[i].inner ? inner_ : outer_).push_back(i);
            }
        }
        for (int i = 0; i < std::ssize(features); ++i) {
            if (sites_[i].onAxis && features[i].type == FeatureType::ExternalThread) {
                findThreadSection(i);
                if (sites_[i].faces.empty()) {
                    outer_.push_back(i);
                }
            }
        }
        findEnds(features);
        findSectionSides(features);
    }
    for (int i = 0; i < std::ssize(features); ++i) {
        if (sites_[i].origin && turned_) {
            findTurnedFaces(features, i);
        }
        if (sites_[i].origin && !sites_[i].onAxis && sites_[i].faces.empty()) {
            findBlockFaces(features, i);
        }
    }
    for (int i = 0; i < std::ssize(features) && !turned_; ++i) {
        if (sites_[i].origin && isFlat(features[i].type)) {
            findBoreBefore(features, i);
            findWalls(features, i);
        }
    }
    inheritPlaces(features);
}

/// A chamfer or a keyway needs no place of its own if it names its face.
void PartShape::inheritPlaces(const std::vector<Feature>& features) {
    for (bool changed = true; changed;) {
        changed = false;
        for (int i = 0; i < std::ssize(features); ++i) {
            Site& site = sites_[i];
            if (site.placed || site.faces.empty() || !sites_[site.faces.front()].placed) {
                continue;
            }
            const Feature& feature = features[i];
            const Site& face = sites_[site.faces.front()];
            const bool flat = isFlat(features[site.faces.front()].type);
            const bool round =
                breaksAnEdge(feature.type) || needsTurning(feature) ||
                feature.type == FeatureType::InternalGroove || feature.type == FeatureType::EndFace ||
                feature.type == FeatureType::CentreHole || (isBore(feature) && flat && feature.quantity == 1);
            std::vector<int> faces = std::move(site.faces);
            site = face;
            site.faces = std::move(faces);
            site.origin.reset();
            site.onAxis = face.onAxis && round;
            site.inner = face.inner || isBore(feature);
            if (face.onAxis && !round && !flat && !face.inner && !hasTeeth(feature.type)) {
                // On the outside, at whichever angle.
                const Vector3 across = std::abs(axis_[2]) < 0.9 ? Vector3{0, 0, 1} : Vector3{1, 0, 0};
                site.axis = unit(difference(across, scaled(axis_, dot(across, axis_))));
            }
            changed = true;
        }
    }
}

void PartShape::findAxis(const Project& project) {
    const std::optional<Blank>& blank = project.blank;
    const bool roundBlank = blank && blank->diameter && !blank->width;
    int largest = none;
    double largestArea = -1;
    int balance = 0;
    for (int i = 0; i < std::ssize(sites_); ++i) {
        const Feature& feature = project.features[i];
        const bool round = isOutside(feature) || feature.type == FeatureType::CentreHole ||
                           feature.type == FeatureType::ExternalThread ||
                           feature.type == FeatureType::GearTeeth ||
                           (roundBlank && feature.type == FeatureType::EndFace);
        balance += round ? 1 : feature.type == FeatureType::Plane ? -1 : 0;
        const double area =
            isOutside(feature) ? feature.diameter.value_or(0) * feature.length.value_or(0) : 0;
        if (round && sites_[i].origin && area > largestArea) {
            largest = i;
            largestArea = area;
        }
    }
    turned_ = largest != none && (roundBlank || balance > 0);
    if (turned_) {
        origin_ = *sites_[largest].origin;
        axis_ = sites_[largest].axis;
        if (std::ranges::max(axis_, {}, [](double part) { return std::abs(part); }) < 0) {
            axis_ = scaled(axis_, -1);
        }
    }
}

void PartShape::layOnAxis(const Feature& feature, Site& site) const {
    if (!site.origin) {
        site.from = -std::numeric_limits<double>::max();
        site.to = std::numeric_limits<double>::max();
        return;
    }
    using enum FeatureType;
    const bool axial = parallel(site.axis, axis_);
    const double offset = distanceToLine(*site.origin, origin_, axis_);
    const double at = dot(*site.origin, axis_);
    site.diameter = std::max(sizeOrUsual(feature, &Feature::diameter).value_or(0),
                             feature.type == Taper ? feature.endDiameter.value_or(0) : 0);
    const double along = axial ? extentOf(feature) : isBore(feature) ? site.diameter : extentOf(feature);
    site.from = !axial ? at - along / 2 : dot(site.axis, axis_) > 0 ? at - along : at;
    site.to = site.from + along;
    site.inner = isBore(feature) || feature.internal || feature.type == InternalGroove ||
                 feature.type == InternalKeyway || feature.type == Countersink || feature.type == CentreHole;
    site.reachedFrom = {!axial || dot(site.axis, axis_) < 0, !axial || dot(site.axis, axis_) > 0};

    const bool centred = axial && offset < placeSlack;
    // A groove or an edge may also be given by a point on its surface.
    const bool ring = feature.type == Groove || feature.type == InternalGroove ||
                      (breaksAnEdge(feature.type) && feature.type != Countersink && site.diameter > 0 &&
                       std::abs(2 * offset - site.diameter) <= 2 * feature.width.value_or(1) + placeSlack);
    if (isBore(feature)) {
        // Several holes about one origin are a pattern round it.
        site.onAxis = centred && feature.quantity == 1;
    } else if (breaksAnEdge(feature.type)) {
        site.onAxis = ring || (centred && !feature.length);
    } else {
        site.onAxis = ring || (axial && feature.type == EndFace && offset < site.diameter / 2 + placeSlack) ||
                      (centred && (needsTurning(feature) || feature.type == CentreHole));
    }
}

void PartShape::findEnds(const std::vector<Feature>& features) {
    ends_ = {std::numeric_limits<double>::max(), -std::numeric_limits<double>::max()};
    for (const Site& site : sites_) {
        if (site.onAxis) {
            ends_ = {std::min(ends_[LeftEnd], site.from), std::max(ends_[RightEnd], site.to)};
        }
    }
    if (length() < 0) {
        ends_ = {};
    }
    for (int i = 0; i < std::ssize(sites_); ++i) {
        const PartEnd end = sites_[i].reachedFrom[LeftEnd] ? LeftEnd : RightEnd;
        if (sites_[i].onAxis && features[i].type == FeatureType::CentreHole) {
            centreHoles_[end] = i;
        } else if (sites_[i].onAxis && features[i].type == FeatureType::EndFace &&
                   std::abs(sites_[i].from - ends_[end]) < 10 * placeSlack) {
            endFaces_[end] = i;
        }
    }
}

/// A tool comes from the end at which nothing stands in its way, whichever the drawing names.
void PartShape::findSectionSides(const std::vector<Feature>& features) {
    for (const std::vector<int>* sections : {&outer_, &inner_}) {
        for (const int section : *sections) {
            Site& site = sites_[section];
            std::array<double, 2> wall{};
            for (const int other : *sections) {
                const Site& beside = sites_[other];
                double& height = wall[beside.from + beside.to < site.from + site.to ? LeftEnd : RightEnd];
                height = std::max(height, (beside.diameter - site.diameter) / (site.inner ? -2 : 2));
            }
            const std::array open{wall[LeftEnd] == 0, wall[RightEnd] == 0};
            if (!site.inner) {
                // A neck is plunged into from either end. A turning tool clears only a shallow one.
                constexpr double shallowNeck = 3;
                site.confined = std::ranges::min(wall) > shallowNeck;
                site.reachedFrom = open[LeftEnd] || open[RightEnd] ? open : std::array{true, true};
            } else if (features[section].type == FeatureType::ThroughHole &&
                       (open[LeftEnd] || open[RightEnd])) {
                site.reachedFrom = open;
            }
        }
    }
}

double PartShape::wallRatio() const {
    double thinnest = 0.5;
    for (const int bore : inner_) {
        for (const int outside : outer_) {
            const Site& in = sites_[bore];
            const Site& out = sites_[outside];
            if (out.diameter > in.diameter && std::min(in.to, out.to) > std::max(in.from, out.from)) {
                thinnest = std::min(thinnest, (out.diameter - in.diameter) / 2 / out.diameter);
            }
        }
    }
    return thinnest;
}

} // namespace rw
