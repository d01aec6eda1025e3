#include "core/process/shape/part_shape.h"

#include "core/process/feature_sizes.h"

#include <algorithm>
#include <limits>

namespace rw {
namespace {

/// Places that differ by less, in mm, are the same place.
constexpr double placeSlack = 0.05;

bool isBore(const Feature& feature) {
    using enum FeatureType;
    return feature.type == ThroughHole || feature.type == BlindHole || feature.type == CounterboredHole ||
           feature.type == ThreadedHole || (feature.type == Taper && feature.internal);
}

bool isOutside(const Feature& feature) {
    return feature.type == FeatureType::OuterDiameter ||
           (feature.type == FeatureType::Taper && !feature.internal);
}

bool isRecess(FeatureType type) {
    return type == FeatureType::Step || type == FeatureType::Slot || type == FeatureType::Pocket;
}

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

void addFace(Site& site, int face) {
    if (face != none && std::ranges::count(site.faces, face) == 0) {
        site.faces.push_back(face);
    }
}

} // namespace

bool needsTurning(const Feature& feature) {
    return isOutside(feature) || feature.type == FeatureType::ExternalThread ||
           feature.type == FeatureType::Groove;
}

bool breaksAnEdge(FeatureType type) {
    return type == FeatureType::Chamfer || type == FeatureType::Radius || type == FeatureType::Countersink;
}

bool isFlat(FeatureType type) {
    return type == FeatureType::Plane || type == FeatureType::EndFace;
}

bool isThreaded(FeatureType type) {
    return type == FeatureType::ThreadedHole || type == FeatureType::ExternalThread;
}

bool hasTeeth(FeatureType type) {
    return type == FeatureType::GearTeeth || type == FeatureType::Spline;
}

PartShape::PartShape(const Project& project) : sites_(project.features.size()) {
    const std::vector<Feature>& features = project.features;
    const IdIndex positions(features);
    for (int i = 0; i < std::ssize(features); ++i) {
        const Feature& feature = features[i];
        if (!feature.face.empty() && feature.face != feature.id) {
            addFace(sites_[i], positions[feature.face]);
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
            std::array<bool, 2> open{true, true};
            for (const int other : *sections) {
                const Site& beside = sites_[other];
                if (site.inner ? beside.diameter < site.diameter : beside.diameter > site.diameter) {
                    open[beside.from + beside.to < site.from + site.to ? LeftEnd : RightEnd] = false;
                }
            }
            if (!site.inner) {
                // A neck is plunged into from either end.
                site.reachedFrom = open[LeftEnd] || open[RightEnd] ? open : std::array{true, true};
            } else if (features[section].type == FeatureType::ThroughHole &&
                       (open[LeftEnd] || open[RightEnd])) {
                site.reachedFrom = open;
            }
        }
    }
}

/// Of the sections at the site, the one nearest to it in diameter, or else the one that overlaps it most.
int PartShape::sectionUnder(const Site& site, const std::vector<int>& sections, double slack) const {
    int best = none;
    std::pair<double, double> leastMiss;
    for (const int section : sections) {
        const Site& under = sites_[section];
        const double overlap = std::min(site.to, under.to) - std::max(site.from, under.from);
        const std::pair miss(site.onAxis ? std::abs(under.diameter - site.diameter) : 0, -overlap);
        if (&under != &site && overlap >= -slack && (best == none || miss < leastMiss)) {
            best = section;
            leastMiss = miss;
        }
    }
    return best;
}

void PartShape::findTurnedFaces(const std::vector<Feature>& features, int index) {
    const Feature& feature = features[index];
    Site& site = sites_[index];
    const bool axial = parallel(site.axis, axis_);
    const auto faceAt = [&](double position, PartEnd end) {
        for (int i = 0; i < std::ssize(sites_); ++i) {
            if (features[i].type == FeatureType::EndFace && sites_[i].onAxis && sites_[i].reachedFrom[end] &&
                std::abs(sites_[i].from - position) < 10 * placeSlack) {
                return i;
            }
        }
        return none;
    };
    const PartEnd facing = dot(site.axis, axis_) < 0 ? LeftEnd : RightEnd;
    if (isOutside(feature) || feature.type == FeatureType::EndFace) {
        return;
    }
    if (axial && (isBore(feature) || feature.type == FeatureType::CentreHole)) {
        addFace(site, faceAt(facing == LeftEnd ? site.from : site.to, facing));
        return;
    }
    if (breaksAnEdge(feature.type) && !site.onAxis) {
        return;
    }
    if (site.faces.empty()) {
        std::vector<int> sections = site.inner && !isBore(feature) ? inner_ : outer_;
        if (breaksAnEdge(feature.type) && !site.inner) {
            sections.insert(sections.end(), inner_.begin(), inner_.end());
        }
        addFace(site, sectionUnder(site, sections, site.onAxis ? feature.width.value_or(0) + placeSlack : 0));
    }
    if (!site.onAxis || site.faces.empty()) {
        return;
    }
    const Site& under = sites_[site.faces.front()];
    site.onAxis = under.onAxis;
    site.inner = site.inner || under.inner;
    if (breaksAnEdge(feature.type) && axial) {
        addFace(site, faceAt(site.from, facing));
    }
    if (!axial || !breaksAnEdge(feature.type) || (feature.type == FeatureType::Radius && !site.inner)) {
        site.reachedFrom = under.reachedFrom;
    }
}

void PartShape::findBlockFaces(const std::vector<Feature>& features, int index) {
    const Feature& feature = features[index];
    Site& site = sites_[index];
    if (isFlat(feature.type)) {
        return;
    }
    const bool inBore = breaksAnEdge(feature.type) || feature.type == FeatureType::InternalGroove ||
                        feature.type == FeatureType::InternalKeyway;
    std::array<int, 2> best{none, none};
    std::array<double, 2> leastMiss{};
    const auto offer = [&](int kind, int face, double miss) {
        if (best[kind] == none || miss < leastMiss[kind]) {
            best[kind] = face;
            leastMiss[kind] = miss;
        }
    };
    for (int i = 0; i < std::ssize(sites_); ++i) {
        const Site& other = sites_[i];
        if (i == index || !other.origin || !parallel(other.axis, site.axis)) {
            continue;
        }
        const Feature& face = features[i];
        const double below = dot(difference(*other.origin, *site.origin), other.axis);
        const double aside = distanceToLine(*site.origin, *other.origin, other.axis);
        if (inBore && (isBore(face) || isOutside(face))) {
            if (aside < placeSlack || (!breaksAnEdge(feature.type) && aside < face.diameter.value_or(0))) {
                offer(0, i,
                      std::abs(face.diameter.value_or(0) - feature.diameter.value_or(0)) +
                          std::abs(below) / 1000);
            }
        } else if (sameDirection(other.axis, site.axis) &&
                   ((isFlat(face.type) && std::abs(below) < placeSlack) ||
                    (isRecess(face.type) && aside < face.length.value_or(0) / 2 &&
                     std::abs(below - face.depth.value_or(0)) < placeSlack))) {
            offer(1, i, aside);
        }
    }
    addFace(site, best[0]);
    addFace(site, best[1]);
}

/// A wall hides a face if a bore in it is in line with the face, further out and narrower.
void PartShape::findBoreBefore(const std::vector<Feature>& features, int index) {
    Site& site = sites_[index];
    const Feature& face = features[index];
    const double size = face.diameter.value_or(std::min(face.length.value_or(0), face.width.value_or(0)));
    bool hidden = false;
    int nearest = none;
    double leastDistance = 0;
    for (int i = 0; i < std::ssize(sites_); ++i) {
        const Site& bore = sites_[i];
        const Feature& hole = features[i];
        if (hole.type != FeatureType::ThroughHole || !bore.origin || !parallel(bore.axis, site.axis) ||
            !(hole.diameter > size / 2 && hole.diameter < size) ||
            distanceToLine(*site.origin, *bore.origin, bore.axis) > placeSlack) {
            continue;
        }
        const double distance = dot(difference(*bore.origin, *site.origin), bore.axis);
        hidden = hidden || (sameDirection(bore.axis, site.axis) && distance >= hole.depth.value_or(0) - 1 &&
                            distance > 1);
        if (distance > 1 && (nearest == none || distance < leastDistance)) {
            nearest = i;
            leastDistance = distance;
        }
    }
    if (hidden) {
        site.behindBore = true;
        site.axis = sites_[nearest].axis;
        site.faces = {nearest};
        std::erase(sites_[nearest].faces, index);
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
