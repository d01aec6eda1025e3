#pragma once

#include "core/process/drawing/turned/turned_part.h"

namespace rw {

/// Where a section lies, from the part's left end. A size that is yet to be typed is zero.
struct SectionSpan {
    /// Left and right, as in every pair here.
    std::array<double, 2> x{};
    std::array<double, 2> diameter{};
    /// The position of its surface.
    int surface = 0;
};

/// What is turned or bored as one: a section with the grooves that are cut into it, and with any further
/// section of the same size beyond such a groove.
struct TurnedSurface {
    /// The section whose sizes it has.
    int main = 0;
    /// Its first and last section.
    std::array<int, 2> sections{};
    std::array<double, 2> x{};
    std::array<double, 2> diameter{};
    bool cut = true;
    /// The end from which the tool comes: 0 or 1.
    int entry = 1;
    /// Whether the corner at that end stands out, so that it can be chamfered.
    std::array<bool, 2> freeCorner{};
};

/// The outside or the bore.
struct SideLayout {
    std::vector<SectionSpan> spans;
    std::vector<TurnedSurface> surfaces;
};

struct SectionLayout {
    SideLayout outside;
    SideLayout bore;
    double length = 0;
    double largestDiameter = 0;
    /// The bore's surface that goes through, or -1.
    int throughSurface = -1;

    const SideLayout& side(bool inBore) const { return inBore ? bore : outside; }
    /// The bore's diameter at an end of the part, or zero.
    double mouthAt(int end) const;
};

/// Takes unfinished sections too, so that they can be drawn as they are typed.
SectionLayout layoutOfSections(const TurnedPart& part);
/// Its diameter, or else the tip diameter that its teeth give.
std::optional<double> diameterOfSection(const TurnedSection& section, bool inBore);
bool hasTeeth(const TurnedSection& section);
/// Whether a cut surface meets the next at a shoulder.
bool hasStepAfter(const SideLayout& side, int surface);
/// Whether two lengths are the same on a drawing.
bool sameLength(double a, double b);

} // namespace rw
