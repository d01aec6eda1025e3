#include "core/model/id_index.h"
#include "core/process/drawing/turned/section_layout.h"
#include "core/process/feature_sizes.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace rw {
namespace {

/// Whether its thread is a feature of its own, on an outer diameter.
bool hasThreadOnIt(const TurnedSection& section, bool inBore) {
    return section.kind == SectionKind::Thread && !inBore && !section.bareThread;
}

class SectionFeatures {
public:
    SectionFeatures(const TurnedPart& part, const std::vector<Feature>& taken)
        : part_(part), layout_(layoutOfSections(part)), taken_(taken) {}

    std::vector<Feature> all() {
        if (!part_.outside.empty()) {
            addEnd(0);
            addEnd(1);
            addSide(false);
            addSide(true);
        }
        return std::move(features_);
    }

private:
    Vector3 point(double x, double radius = 0) const {
        Vector3 place{};
        place[part_.along] = rounded(part_.left + x, 6) + 0.0;
        place[(part_.along + 2) % 3] = radius;
        return place;
    }

    /// It stands at `x`, and faces the left or the right end. The reference holds until the next is added.
    Feature& add(FeatureType type, const std::string& heldId, const std::string& prefix, double x, int end) {
        std::string id = heldId;
        for (int number = 1; id.empty() || !given_.insert(id).second; ++number) {
            id = prefix + std::to_string(number);
            id = findById(taken_, id) ? "" : id;
        }
        Vector3 axis{};
        axis[part_.along] = end == 0 ? -1 : 1;
        return features_.emplace_back(Feature{.id = id, .type = type, .origin = point(x), .axis = axis});
    }

    void addEnd(int end) {
        const TurnedEnd& wanted = part_.ends[end];
        const TurnedSurface& last =
            end == 0 ? layout_.outside.surfaces.front() : layout_.outside.surfaces.back();
        const double diameter = last.cut ? last.diameter[end] : layout_.largestDiameter;
        const double mouth = layout_.mouthAt(end);
        if (wanted.faced) {
            Feature& face = add(FeatureType::EndFace, wanted.faceId, "E", end * layout_.length, end);
            face.diameter = diameter;
            face.roughness = wanted.roughness;
            if (part_.cored && mouth > 0) {
                face.width = rounded((diameter - mouth) / 2, 6);
            }
            faceIds_[end] = face.id;
        }
        if (wanted.centred && mouth == 0) {
            Feature& centre = add(FeatureType::CentreHole, wanted.centreId, "C", end * layout_.length, end);
            centre.diameter = centrePilotFor(layout_.largestDiameter, diameter);
            centre.face = faceIds_[end];
        }
    }

    void addSide(bool inBore) {
        const SideLayout& side = layout_.side(inBore);
        std::vector<std::string> ids;
        std::vector<std::size_t> positions;
        for (int i = 0; i < std::ssize(side.surfaces); ++i) {
            positions.push_back(features_.size());
            ids.push_back(side.surfaces[i].cut ? addSurface(inBore, i) : "");
        }
        for (int i = 0; i < std::ssize(side.surfaces); ++i) {
            const TurnedSurface& surface = side.surfaces[i];
            if (!surface.cut) {
                continue;
            }
            if (inBore) {
                // A bore lies on what its tool passes first.
                const int before = i + 2 * surface.entry - 1;
                features_[positions[i]].face =
                    before >= 0 && before < std::ssize(ids) ? ids[before] : faceIds_[surface.entry];
            }
            for (int section = surface.sections[0]; section <= surface.sections[1]; ++section) {
                addWithin(inBore, section, ids[i]);
            }
            addChamfers(inBore, surface, ids[i]);
            addShoulder(inBore, i);
        }
    }

    std::string addSurface(bool inBore, int position) {
        using enum FeatureType;
        const TurnedSurface& surface = layout_.side(inBore).surfaces[position];
        const TurnedSection& section = sections(inBore)[surface.main];
        const bool underThread = hasThreadOnIt(section, inBore);
        const bool threaded = section.kind == SectionKind::Thread && !underThread;
        const FeatureType hole = position == layout_.throughSurface ? ThroughHole : BlindHole;
        const FeatureType type = section.kind == SectionKind::Taper ? Taper
                                 : threaded                         ? (inBore ? ThreadedHole : ExternalThread)
                                                                    : (inBore ? hole : OuterDiameter);
        std::string id;
        for (int i = surface.sections[0]; id.empty() && i <= surface.sections[1]; ++i) {
            id = sections(inBore)[i].kind == SectionKind::Groove ? "" : sections(inBore)[i].ids.surface;
        }
        Feature& feature = add(type, id, inBore ? "B" : "D", surface.x[surface.entry], surface.entry);
        feature.diameter = surface.diameter[surface.entry];
        (inBore && type != Taper ? feature.depth : feature.length) = rounded(surface.x[1] - surface.x[0], 6);
        setLimits(feature, underThread ? SizeLimits() : section.limits);
        feature.roughness = hasTeeth(section) || underThread ? std::nullopt : section.roughness;
        if (type == Taper) {
            feature.endDiameter = surface.diameter[1 - surface.entry];
            feature.internal = inBore;
        } else if (threaded) {
            feature.pitch = section.pitch;
            feature.thread = section.thread;
        }
        return feature.id;
    }

    /// What is cut into the surface along one section: a groove, a thread, teeth or a keyway.
    void addWithin(bool inBore, int position, const std::string& surfaceId) {
        using enum FeatureType;
        const TurnedSection& section = sections(inBore)[position];
        const SectionSpan& span = layout_.side(inBore).spans[position];
        const TurnedSurface& surface = layout_.side(inBore).surfaces[span.surface];
        const double length = rounded(span.x[1] - span.x[0], 6);
        const auto addOn = [&](FeatureType type, const std::string& id, const char* prefix) -> Feature& {
            Feature& feature = add(type, id, prefix, span.x[surface.entry], surface.entry);
            feature.face = surfaceId;
            return feature;
        };
        if (section.kind == SectionKind::Groove) {
            Feature& groove = addOn(inBore ? InternalGroove : Groove, section.ids.surface, "G");
            groove.diameter = surface.diameter[0];
            groove.width = length;
            groove.depth = rounded(std::abs(surface.diameter[0] - span.diameter[0]) / 2, 6);
            groove.roughness = section.roughness;
            setLimits(groove, section.limits);
            return;
        }
        if (hasThreadOnIt(section, inBore)) {
            Feature& thread = addOn(ExternalThread, section.ids.form, "T");
            thread.diameter = span.diameter[0];
            thread.length = length;
            thread.pitch = section.pitch;
            thread.thread = section.thread;
            thread.roughness = section.roughness;
            setLimits(thread, section.limits);
        } else if (hasTeeth(section)) {
            const bool gear = section.kind == SectionKind::GearTeeth;
            Feature& teeth = addOn(gear ? GearTeeth : Spline, section.ids.form, "Z");
            teeth.diameter = span.diameter[0];
            (gear ? teeth.width : teeth.length) = length;
            teeth.module = section.module;
            teeth.teeth = section.teeth;
            teeth.roughness = section.roughness;
            teeth.internal = inBore;
        }
        if (section.keyway) {
            constexpr double usualRoughness = 3.2;
            Feature& keyway = addOn(inBore ? InternalKeyway : Keyway, section.ids.keyway, "K");
            keyway.width = section.keyway->width;
            keyway.length = inBore ? length : section.keyway->length;
            keyway.depth = section.keyway->depth;
            keyway.fit = section.keyway->fit;
            keyway.roughness = usualRoughness;
            if (!inBore) {
                keyway.origin = point((span.x[0] + span.x[1]) / 2, (span.diameter[0] + span.diameter[1]) / 4);
                keyway.axis = Vector3();
                (*keyway.axis)[(part_.along + 2) % 3] = 1;
            }
        }
    }

    void addChamfers(bool inBore, const TurnedSurface& surface, const std::string& surfaceId) {
        for (const int end : {0, 1}) {
            const TurnedSection& section = sections(inBore)[surface.sections[end]];
            if (surface.freeCorner[end] && section.chamfers[end] > 0) {
                Feature& chamfer =
                    add(FeatureType::Chamfer, section.ids.chamfers[end], "CH", surface.x[end], end);
                chamfer.diameter = surface.diameter[end];
                chamfer.width = section.chamfers[end];
                chamfer.face = surfaceId;
            }
        }
    }

    void addShoulder(bool inBore, int position) {
        const std::vector<TurnedSurface>& surfaces = layout_.side(inBore).surfaces;
        const TurnedSection& section = sections(inBore)[surfaces[position].sections[1]];
        if (!section.shoulderRoughness || !hasStepAfter(layout_.side(inBore), position)) {
            return;
        }
        const double left = surfaces[position].diameter[1];
        const double right = surfaces[position + 1].diameter[0];
        Feature& face = add(FeatureType::EndFace, section.ids.shoulder, "S", surfaces[position].x[1],
                            (right > left) == inBore ? 1 : 0);
        face.diameter = std::max(left, right);
        face.width = rounded(std::abs(right - left) / 2, 6);
        face.roughness = section.shoulderRoughness;
    }

    const TurnedSections& sections(bool inBore) const { return inBore ? part_.bore : part_.outside; }

    const TurnedPart& part_;
    SectionLayout layout_;
    const std::vector<Feature>& taken_;
    std::vector<Feature> features_;
    std::set<std::string> given_;
    std::array<std::string, 2> faceIds_;
};

} // namespace

std::vector<Feature> featuresOfSections(const TurnedPart& part, const std::vector<Feature>& taken) {
    return SectionFeatures(part, taken).all();
}

double centrePilotFor(double largestDiameter, double endDiameter) {
    // Each pilot, and the thickest shaft that it serves.
    constexpr auto pilots = std::to_array<std::pair<double, double>>(
        {{1, 6}, {1.6, 10}, {2, 20}, {2.5, 30}, {3.15, 50}, {4, 80}, {6.3, 180}, {10, largestFeatureSize}});
    constexpr double mouthOverEnd = 0.7;
    std::size_t chosen = 0;
    while (chosen + 1 < pilots.size() && largestDiameter > pilots[chosen].second &&
           centreHoleMouth(pilots[chosen + 1].first) <= mouthOverEnd * endDiameter) {
        ++chosen;
    }
    return pilots[chosen].first;
}

std::optional<Blank> barFor(const TurnedPart& part, double sawAllowance) {
    const SectionLayout layout = layoutOfSections(part);
    if (layout.length <= 0 || layout.largestDiameter <= 0 ||
        !std::ranges::all_of(layout.outside.surfaces, &TurnedSurface::cut)) {
        return std::nullopt;
    }
    // Rolled bar is bent and scaly, and more so the larger it is.
    const double least = layout.largestDiameter + (layout.largestDiameter <= 30   ? 3
                                                   : layout.largestDiameter <= 80 ? 4
                                                                                  : 5);
    const double step = least <= 32 ? 2 : least <= 130 ? 5 : 10;
    return Blank{.diameter = std::ceil(least / step - 1e-9) * step,
                 .length = std::ceil(layout.length + sawAllowance)};
}

} // namespace rw
