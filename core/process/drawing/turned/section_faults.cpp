#include "core/process/drawing/fits.h"
#include "core/process/drawing/turned/section_layout.h"
#include "core/process/feature_sizes.h"

#include <algorithm>

namespace rw {
namespace {

struct SizeFault {
    const char* field;
    Message cause;
};
using PossibleFault = std::optional<SizeFault>;

PossibleFault faultOfOwnSizes(const TurnedSection& section, bool inBore) {
    using enum SectionKind;
    if (section.kind != Uncut && !(diameterOfSection(section, inBore) > 0)) {
        return SizeFault{"diameter", Message::tr("give its diameter.")};
    }
    if (section.length.value_or(inBore ? 1 : 0) < smallestFeatureSize) {
        return SizeFault{"length", Message::tr("give its length.")};
    }
    if (section.kind == Taper && !(section.rightDiameter > 0 && section.rightDiameter != section.diameter)) {
        return SizeFault{"end_diameter", Message::tr("a taper needs another diameter at its right end.")};
    }
    if (hasTeeth(section) && !section.module && !section.teeth) {
        return SizeFault{"teeth", Message::tr("give the number of teeth, or the module.")};
    }
    if (section.kind == Thread && !section.pitch && section.thread.empty() &&
        !coarsePitch(*section.diameter)) {
        return SizeFault{"diameter",
                         Message::tr("M%1 has no standard pitch, so give one.").arg(*section.diameter)};
    }
    if (section.kind == Uncut || section.kind == Groove) {
        return section.keyway ? PossibleFault({"keyway", Message::tr("it cannot have a keyway.")})
                              : std::nullopt;
    }
    Feature feature{.diameter = diameterOfSection(section, inBore)};
    feature.type = section.kind == Thread ? (inBore ? FeatureType::ThreadedHole : FeatureType::ExternalThread)
                                          : (inBore ? FeatureType::ThroughHole : FeatureType::OuterDiameter);
    setLimits(feature, section.limits);
    const std::optional<Message> cause = faultOfLimits(feature);
    return cause ? PossibleFault({"diameter", *cause}) : std::nullopt;
}

PossibleFault faultOfPlace(const TurnedSection& section, const SideLayout& side, int position, bool inBore) {
    const SectionSpan& span = side.spans[position];
    const TurnedSurface& surface = side.surfaces[span.surface];
    if (section.kind == SectionKind::Groove && !surface.cut) {
        return SizeFault{"kind", Message::tr("a groove needs a diameter or a thread beside it.")};
    }
    const double rise = span.diameter[0] - surface.diameter[0];
    if (section.kind == SectionKind::Groove && (inBore ? rise <= 0 : rise >= 0)) {
        return SizeFault{"diameter",
                         Message::tr("give the diameter of the groove's floor, which is cut into Ø%1.")
                             .arg(surface.diameter[0])};
    }
    if (section.keyway && (section.keyway->width >= span.diameter[0] ||
                           (!inBore && section.keyway->length > span.x[1] - span.x[0] + 1e-4))) {
        return SizeFault{"keyway", Message::tr("the keyway does not fit on it.")};
    }
    if (section.shoulderRoughness && !(surface.sections[1] == position && hasStepAfter(side, span.surface))) {
        return SizeFault{"shoulder", Message::tr("there is no shoulder at its right end.")};
    }
    return std::nullopt;
}

double diameterAt(const SectionSpan& span, double x) {
    return span.diameter[0] +
           (span.diameter[1] - span.diameter[0]) * (x - span.x[0]) / (span.x[1] - span.x[0]);
}

PossibleFault faultOfBore(const TurnedPart& part, const SectionLayout& layout, int position) {
    const SectionSpan& span = layout.bore.spans[position];
    const auto open = [](const TurnedSection& section) { return !section.length; };
    if (open(part.bore[position]) && std::any_of(part.bore.begin(), part.bore.begin() + position, open)) {
        return SizeFault{
            "length", Message::tr("only one section can take the rest of the length, so give this one's.")};
    }
    if (span.x[1] > layout.length + 1e-4 || sameLength(span.x[0], span.x[1])) {
        return SizeFault{
            "length", Message::tr("the bore is longer than the part, which has %1 mm.").arg(layout.length)};
    }
    for (const SectionSpan& outside : layout.outside.spans) {
        const double from = std::max(span.x[0], outside.x[0]);
        const double to = std::min(span.x[1], outside.x[1]);
        if (to - from > 1e-4 && outside.diameter[0] > 0 &&
            (diameterAt(span, from) >= diameterAt(outside, from) ||
             diameterAt(span, to) >= diameterAt(outside, to))) {
            return SizeFault{"diameter", Message::tr("it breaks through the outside.")};
        }
    }
    const std::vector<TurnedSurface>& surfaces = layout.bore.surfaces;
    const TurnedSurface& surface = surfaces[span.surface];
    const int before = span.surface + 2 * surface.entry - 1;
    if (surface.cut && surface.main == position && before >= 0 && before < std::ssize(surfaces) &&
        surfaces[before].diameter[1 - surface.entry] < surface.diameter[surface.entry] - 1e-4) {
        return SizeFault{"diameter",
                         Message::tr("it is wider than the way in. If it is a recess, make it a groove.")};
    }
    return std::nullopt;
}

} // namespace

std::optional<SectionFault> faultOfSections(const TurnedPart& part) {
    if (std::ranges::count(part.outside, SectionKind::Uncut, &TurnedSection::kind) ==
        std::ssize(part.outside)) {
        return SectionFault{false, 0, "diameter", Message::tr("give its diameter.")};
    }
    const SectionLayout layout = layoutOfSections(part);
    for (const bool inBore : {false, true}) {
        const TurnedSections& sections = inBore ? part.bore : part.outside;
        // Every size first, since a place is judged by the neighbours'.
        for (const bool sized : {false, true}) {
            for (int i = 0; i < std::ssize(sections); ++i) {
                PossibleFault fault = sized ? faultOfPlace(sections[i], layout.side(inBore), i, inBore)
                                            : faultOfOwnSizes(sections[i], inBore);
                if (!fault && sized && inBore) {
                    fault = faultOfBore(part, layout, i);
                }
                if (fault) {
                    return SectionFault{inBore, i, fault->field, fault->cause};
                }
            }
        }
    }
    return std::nullopt;
}

} // namespace rw
