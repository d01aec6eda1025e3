// What each feature lies on, and what stands in the way of its tool.

#include "core/process/shape/part_shape.h"

#include <algorithm>

namespace rw {
namespace {

bool isRecess(FeatureType type) {
    return type == FeatureType::Step || type == FeatureType::Slot || type == FeatureType::Pocket;
}

void addFace(Site& site, int face) {
    if (face != none && std::ranges::count(site.faces, face) == 0) {
        site.faces.push_back(face);
    }
}

} // namespace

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
    if (feature.type == FeatureType::EndFace && site.onAxis) {
        findShoulderSection(index);
    } else if (feature.type == FeatureType::ExternalThread && site.onAxis) {
        findThreadSection(index);
    }
    if (isOutside(feature) || feature.type == FeatureType::EndFace ||
        feature.type == FeatureType::ExternalThread) {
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
    if (site.faces.empty()) {
        return;
    }
    if (const Site& section = sites_[site.faces.front()]; !site.onAxis) {
        // The length of a flat may run across the axis.
        if (section.onAxis && section.from < site.to && site.from < section.to) {
            site.from = std::max(site.from, section.from);
            site.to = std::min(site.to, section.to);
        }
        return;
    }
    const Site& under = sites_[site.faces.front()];
    site.onAxis = under.onAxis;
    site.inner = site.inner || under.inner;
    if (breaksAnEdge(feature.type) && axial) {
        addFace(site, faceAt(site.from, facing));
    }
    site.confined = under.confined;
    if (!axial || !breaksAnEdge(feature.type) || (feature.type == FeatureType::Radius && !site.inner)) {
        site.reachedFrom = under.reachedFrom;
    } else if (!site.inner) {
        // The back edge of a diameter can be chamfered when that is turned.
        site.reachedFrom = {site.reachedFrom[LeftEnd] || under.reachedFrom[LeftEnd],
                            site.reachedFrom[RightEnd] || under.reachedFrom[RightEnd]};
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
        // One feature may stand for the bores in both walls.
        const bool nearWall = hole.quantity > 1 && distance <= hole.depth.value_or(0) + 1;
        hidden = hidden || ((sameDirection(bore.axis, site.axis) || nearWall) &&
                            distance >= hole.depth.value_or(0) - 1 && distance > 1);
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

/// A shoulder ends the section that stands out in front of it, or the bore whose floor it is.
void PartShape::findShoulderSection(int index) {
    Site& site = sites_[index];
    for (const std::vector<int>* sections : {&outer_, &inner_}) {
        for (const int section : *sections) {
            const Site& front = sites_[section];
            const bool meets =
                std::abs((site.reachedFrom[LeftEnd] ? front.to : front.from) - site.from) < placeSlack;
            if (meets && (front.inner ? front.diameter > site.diameter - placeSlack
                                      : front.diameter < site.diameter - placeSlack)) {
                addFace(site, section);
                site.inner = front.inner;
                site.confined = front.confined;
            }
        }
    }
}

/// A thread lies on a diameter of about its own size. With none, it is turned from the blank.
void PartShape::findThreadSection(int index) {
    Site& site = sites_[index];
    for (const int section : outer_) {
        const Site& under = sites_[section];
        if (section != index && site.faces.empty() &&
            std::abs(under.diameter - site.diameter) <= 0.05 * site.diameter &&
            std::min(site.to, under.to) - std::max(site.from, under.from) > placeSlack) {
            addFace(site, section);
            site.reachedFrom = under.reachedFrom;
        }
    }
}

/// Two planes of which each stands in front of the other meet in an inside corner.
void PartShape::findWalls(const std::vector<Feature>& features, int index) {
    Site& site = sites_[index];
    const auto spanOf = [&](int plane) {
        return std::max(features[plane].length.value_or(0), features[plane].width.value_or(0));
    };
    const auto isPlane = [&](int i) { return features[i].type == FeatureType::Plane && sites_[i].origin; };
    // Two like planes, such as the tops of two feet, are taken to lie either side of the middle of the part.
    const auto standsBefore = [&](int plane, int wall) {
        const Vector3& normal = sites_[wall].axis;
        double sum = 0;
        int count = 0;
        for (int i = 0; i < std::ssize(sites_) && features[plane].quantity > 1; ++i) {
            if (isPlane(i) && parallel(sites_[i].axis, normal)) {
                sum += dot(*sites_[i].origin, normal);
                ++count;
            }
        }
        const double at = dot(*sites_[plane].origin, normal);
        const double gap =
            (count > 1 ? std::max(at, 2 * sum / count - at) : at) - dot(*sites_[wall].origin, normal);
        return gap > placeSlack && gap <= spanOf(plane) / 2 + 1;
    };
    for (int i = 0; i < std::ssize(sites_) && !site.confined; ++i) {
        site.confined = isPlane(i) && perpendicular(sites_[i].axis, site.axis) && standsBefore(i, index) &&
                        standsBefore(index, i);
    }
}

} // namespace rw
