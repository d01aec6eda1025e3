#include "core/process/drawing/turned/section_layout.h"
#include "core/process/feature_sizes.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace rw {
namespace {

/// A feature that runs along the part's axis.
struct AxialFeature {
    const Feature* feature;
    std::array<double, 2> x;
    /// The end that it faces.
    int end;
};
using AxialFeatures = std::vector<AxialFeature>;

double radiusAbout(const Vector3& point, int along) {
    return std::hypot(point[(along + 1) % 3], point[(along + 2) % 3]);
}

bool liesAlong(const Feature& feature, int along) {
    return feature.origin && feature.axis && feature.quantity == 1 &&
           radiusAbout(*feature.origin, along) < 1e-4 && radiusAbout(*feature.axis, along) < 1e-4 &&
           (*feature.axis)[along] != 0;
}

/// Nothing for a feature that is no section of this side, or lacks a size.
std::optional<SectionKind> sectionKindOf(const Feature& feature, bool inBore) {
    using enum FeatureType;
    const FeatureType type = feature.type;
    if (!(sizeOrUsual(feature, &Feature::diameter) > 0)) {
        return std::nullopt;
    }
    if (inBore ? type == ThroughHole || type == BlindHole : type == OuterDiameter) {
        return SectionKind::Diameter;
    }
    if (type == (inBore ? ThreadedHole : ExternalThread)) {
        return SectionKind::Thread;
    }
    if (type == (inBore ? InternalGroove : Groove) && feature.depth > 0) {
        return SectionKind::Groove;
    }
    if (type == Taper && feature.internal == inBore && feature.endDiameter > 0) {
        return SectionKind::Taper;
    }
    return std::nullopt;
}

double axialLengthOf(const Feature& feature) {
    using enum FeatureType;
    const FeatureType type = feature.type;
    const SizeMember size = type == Groove || type == InternalGroove || type == GearTeeth ? &Feature::width
                            : type == ThroughHole || type == BlindHole || type == ThreadedHole
                                ? &Feature::depth
                                : &Feature::length;
    return sizeOrUsual(feature, size).value_or(0);
}

AxialFeatures featuresAlong(const Project& project, int along) {
    AxialFeatures found;
    for (const Feature& feature : project.features) {
        if (liesAlong(feature, along) && findById(project.features, feature.id) == &feature &&
            !feature.id.empty()) {
            const double x = (*feature.origin)[along];
            const int end = (*feature.axis)[along] > 0 ? 1 : 0;
            const double length = axialLengthOf(feature);
            found.push_back(
                {&feature, {rounded(x - end * length, 6), rounded(x + (1 - end) * length, 6)}, end});
        }
    }
    return found;
}

bool overlap(const AxialFeature& a, const AxialFeature& b) {
    return a.x[0] < b.x[1] - 1e-4 && b.x[0] < a.x[1] - 1e-4;
}

bool isWithin(const std::array<double, 2>& inner, const std::array<double, 2>& outer) {
    return inner[0] > outer[0] - 1e-4 && inner[1] < outer[1] + 1e-4;
}

/// The surfaces of one side that do not overlap, the longer first, and after them the grooves in these.
AxialFeatures shownOf(AxialFeatures features, bool inBore) {
    const auto isGroove = [&](const AxialFeature& one) {
        return sectionKindOf(*one.feature, inBore) == SectionKind::Groove;
    };
    std::erase_if(features, [&](const AxialFeature& one) {
        return !sectionKindOf(*one.feature, inBore) || !(one.x[1] - one.x[0] > 1e-3);
    });
    std::ranges::stable_sort(features, {}, [&](const AxialFeature& one) {
        return std::tuple(isGroove(one), rounded(one.x[0] - one.x[1], 4),
                          one.feature->type == FeatureType::ExternalThread);
    });
    AxialFeatures shown;
    for (const AxialFeature& one : features) {
        const auto hosts = [&](const AxialFeature& other) {
            return isGroove(one) && !isGroove(other) && other.feature->type != FeatureType::Taper &&
                   isWithin(one.x, other.x) && !isWithin(other.x, one.x);
        };
        if (std::ranges::all_of(
                shown, [&](const AxialFeature& other) { return !overlap(one, other) || hosts(other); }) &&
            (!isGroove(one) || std::ranges::any_of(shown, hosts))) {
            shown.push_back(one);
        }
    }
    return shown;
}

TurnedSection sectionOf(const AxialFeature& one, bool inBore) {
    const Feature& feature = *one.feature;
    TurnedSection section{*sectionKindOf(feature, inBore), sizeOrUsual(feature, &Feature::diameter),
                          limitsOf(feature)};
    section.roughness = feature.roughness;
    section.ids.surface = feature.id;
    if (section.kind == SectionKind::Groove) {
        section.diameter = rounded(*feature.diameter + (inBore ? 2 : -2) * *feature.depth, 6);
    } else if (section.kind == SectionKind::Taper) {
        section.diameter = one.end == 0 ? feature.diameter : feature.endDiameter;
        section.rightDiameter = one.end == 0 ? feature.endDiameter : feature.diameter;
    } else if (section.kind == SectionKind::Thread) {
        section.diameter = rounded(*section.diameter, 4);
        section.pitch = feature.pitch;
        section.thread = feature.thread;
        section.bareThread = !inBore;
    }
    return section;
}

TurnedSections sectionsOf(const AxialFeatures& shown, std::array<double, 2> extent, bool inBore) {
    std::vector<double> marks(extent.begin(), extent.end());
    for (const AxialFeature& one : shown) {
        marks.insert(marks.end(), one.x.begin(), one.x.end());
    }
    std::ranges::sort(marks);
    marks.erase(std::unique(marks.begin(), marks.end(), sameLength), marks.end());
    TurnedSections sections;
    for (std::size_t i = 0; i + 1 < marks.size(); ++i) {
        // From the back, where the grooves are.
        const auto found = std::find_if(shown.rbegin(), shown.rend(), [&](const AxialFeature& one) {
            return isWithin({marks[i], marks[i + 1]}, one.x);
        });
        sections.push_back(found == shown.rend() ? TurnedSection{SectionKind::Uncut}
                                                 : sectionOf(*found, inBore));
        sections.back().length = rounded(marks[i + 1] - marks[i], 6);
    }
    return sections;
}

/// So that a bore still ends where it did when the part is made longer.
void leaveRestOpen(TurnedSections& bore) {
    if (!bore.empty() && bore.back().kind == SectionKind::Uncut) {
        bore.pop_back();
        return;
    }
    const auto narrowest =
        std::min_element(bore.rbegin(), bore.rend(), [](const TurnedSection& a, const TurnedSection& b) {
            return a.diameter < b.diameter;
        });
    if (narrowest != bore.rend()) {
        narrowest->length.reset();
    }
}

/// Finds what lies on the sections, once these are known.
class SectionDetails {
public:
    SectionDetails(const Project& project, const AxialFeatures& axial, TurnedPart& part)
        : project_(project), axial_(axial), part_(part), layout_(layoutOfSections(part)) {}

    void read() {
        for (const int end : {0, 1}) {
            readEnd(end);
        }
        for (const bool inBore : {false, true}) {
            const SideLayout& side = layout_.side(inBore);
            TurnedSections& sections = inBore ? part_.bore : part_.outside;
            for (int i = 0; i < std::ssize(sections); ++i) {
                if (sections[i].kind != SectionKind::Groove && sections[i].kind != SectionKind::Uncut) {
                    readForm(sections[i], side.spans[i], inBore);
                    readKeyway(sections[i], side.spans[i], inBore);
                    readChamfers(sections[i], side.surfaces[side.spans[i].surface], i);
                }
            }
            for (int i = 0; i < std::ssize(side.surfaces); ++i) {
                readShoulder(sections[side.surfaces[i].sections[1]], side, i, inBore);
            }
        }
    }

private:
    /// The first of its type that stands at `x` and faces that end.
    const Feature* takeAt(FeatureType type, double x, int end, std::optional<double> diameter = {}) {
        const auto found = std::ranges::find_if(axial_, [&](const AxialFeature& one) {
            const Feature& feature = *one.feature;
            return feature.type == type && one.end == end &&
                   sameLength((*feature.origin)[part_.along], part_.left + x) &&
                   (!diameter || sameLength(*diameter, feature.diameter.value_or(0))) && !isTaken(feature);
        });
        return found == axial_.end() ? nullptr : taken_.emplace_back(found->feature);
    }
    bool isTaken(const Feature& feature) const { return std::ranges::count(taken_, &feature) > 0; }

    void readEnd(int end) {
        TurnedEnd& read = part_.ends[end];
        const Feature* face = takeAt(FeatureType::EndFace, end * layout_.length, end);
        const Feature* centre =
            layout_.mouthAt(end) == 0 ? takeAt(FeatureType::CentreHole, end * layout_.length, end) : nullptr;
        read = {face != nullptr, face ? face->roughness : std::nullopt, centre != nullptr,
                face ? face->id : "", centre ? centre->id : ""};
    }

    void readForm(TurnedSection& section, const SectionSpan& span, bool inBore) {
        const TurnedSections& sections = inBore ? part_.bore : part_.outside;
        const auto sameSurface = [&](const TurnedSection& other) {
            return other.ids.surface == section.ids.surface;
        };
        if (section.kind != SectionKind::Diameter || std::ranges::count_if(sections, sameSurface) > 1) {
            return;
        }
        for (const AxialFeature& one : axial_) {
            const Feature* feature = one.feature;
            if (!sameLength(one.x[0], part_.left + span.x[0]) ||
                !sameLength(one.x[1], part_.left + span.x[1])) {
                continue;
            }
            if (!inBore && feature->type == FeatureType::ExternalThread &&
                sameLength(sizeOrUsual(*feature, &Feature::diameter).value_or(0), span.diameter[0])) {
                TurnedSection thread = sectionOf(one, inBore);
                thread.length = section.length;
                thread.ids = {section.ids.surface, feature->id};
                thread.bareThread = false;
                section = std::move(thread);
                return;
            }
            const bool gear = feature->type == FeatureType::GearTeeth;
            if ((gear || feature->type == FeatureType::Spline) && feature->internal == inBore) {
                section.kind = gear ? SectionKind::GearTeeth : SectionKind::Spline;
                section.module = feature->module;
                section.teeth = feature->teeth;
                section.roughness = feature->roughness;
                section.ids.form = feature->id;
                // Standard tips then follow a change of the teeth.
                const std::optional<double> tips = std::exchange(section.diameter, std::nullopt);
                section.diameter = diameterOfSection(section, inBore) == tips ? std::nullopt : tips;
                return;
            }
        }
    }

    void readKeyway(TurnedSection& section, const SectionSpan& span, bool inBore) {
        for (const Feature& feature : project_.features) {
            if (feature.type != (inBore ? FeatureType::InternalKeyway : FeatureType::Keyway) ||
                !feature.origin || !(feature.width > 0 && feature.length > 0 && feature.depth > 0) ||
                isTaken(feature) || findById(project_.features, feature.id) != &feature ||
                feature.id.empty()) {
                continue;
            }
            const double x = (*feature.origin)[part_.along] - part_.left;
            const double half = inBore ? 0 : *feature.length / 2;
            if (isWithin({x - half, x + half}, span.x) &&
                (!inBore || sameLength(*feature.length, span.x[1] - span.x[0])) &&
                (feature.face.empty() || feature.face == section.ids.surface)) {
                section.keyway = {*feature.width, inBore ? 0 : *feature.length, *feature.depth, feature.fit};
                section.ids.keyway = taken_.emplace_back(&feature)->id;
                return;
            }
        }
    }

    void readChamfers(TurnedSection& section, const TurnedSurface& surface, int position) {
        std::array<bool, 2> free{};
        for (const int end : {0, 1}) {
            free[end] = surface.freeCorner[end] && surface.sections[end] == position;
            const Feature* chamfer =
                free[end] ? takeAt(FeatureType::Chamfer, surface.x[end], end, surface.diameter[end])
                          : nullptr;
            if (chamfer && chamfer->width > 0) {
                section.chamfers[end] = *chamfer->width;
                section.ids.chamfers[end] = chamfer->id;
            }
        }
        // Then one figure says it all.
        if (free[0] != free[1]) {
            section.chamfers.fill(section.chamfers[free[0] ? 0 : 1]);
        }
    }

    void readShoulder(TurnedSection& section, const SideLayout& side, int position, bool inBore) {
        if (!hasStepAfter(side, position)) {
            return;
        }
        const double left = side.surfaces[position].diameter[1];
        const double right = side.surfaces[position + 1].diameter[0];
        const Feature* face = takeAt(FeatureType::EndFace, side.surfaces[position].x[1],
                                     (right > left) == inBore ? 1 : 0, std::max(left, right));
        if (face && face->roughness) {
            section.shoulderRoughness = face->roughness;
            section.ids.shoulder = face->id;
        }
    }

    const Project& project_;
    const AxialFeatures& axial_;
    TurnedPart& part_;
    SectionLayout layout_;
    std::vector<const Feature*> taken_;
};

} // namespace

TurnedPart turnedPartOf(const Project& project) {
    TurnedPart part;
    part.cored = project.blank ? project.blank->bore : std::nullopt;
    AxialFeatures axial;
    AxialFeatures outside;
    for (int along = 0; along < 3; ++along) {
        AxialFeatures found = featuresAlong(project, along);
        if (AxialFeatures shown = shownOf(found, false); shown.size() > outside.size()) {
            part.along = along;
            axial = std::move(found);
            outside = std::move(shown);
        }
    }
    if (outside.empty()) {
        return part;
    }
    const AxialFeatures bore = shownOf(axial, true);
    std::array<double, 2> extent = outside.front().x;
    const auto reach = [&](const AxialFeature& one) {
        extent = {std::min(extent[0], one.x[0]), std::max(extent[1], one.x[1])};
    };
    std::ranges::for_each(outside, reach);
    std::ranges::for_each(bore, reach);
    for (const AxialFeature& one : axial) {
        if (one.feature->type == FeatureType::EndFace) {
            reach(one);
        }
    }
    part.left = extent[0];
    part.outside = sectionsOf(outside, extent, false);
    part.bore = sectionsOf(bore, extent, true);
    leaveRestOpen(part.bore);
    SectionDetails(project, axial, part).read();
    return part;
}

} // namespace rw
