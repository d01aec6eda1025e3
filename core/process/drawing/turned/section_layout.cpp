#include "core/process/drawing/turned/section_layout.h"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace rw {
namespace {

std::vector<SectionSpan> spansOf(const TurnedSections& sections, bool inBore, double rest) {
    std::vector<SectionSpan> spans;
    double x = 0;
    for (const TurnedSection& section : sections) {
        const double left =
            section.kind == SectionKind::Uncut ? 0 : diameterOfSection(section, inBore).value_or(0);
        const double right = section.kind == SectionKind::Taper ? section.rightDiameter.value_or(left) : left;
        const double end = rounded(x + (section.length ? *section.length : std::exchange(rest, 0)), 6);
        spans.push_back({{x, end}, {left, right}});
        x = end;
    }
    return spans;
}

bool takesGrooves(const TurnedSection& section) {
    return section.kind != SectionKind::Taper && section.kind != SectionKind::Uncut &&
           section.kind != SectionKind::Groove;
}

bool isOneSurface(const TurnedSection& a, const TurnedSection& b) {
    return a.kind == SectionKind::Diameter && b.kind == a.kind && a.diameter == b.diameter &&
           a.limits == b.limits && a.roughness == b.roughness &&
           (a.ids.surface == b.ids.surface || a.ids.surface.empty() || b.ids.surface.empty());
}

/// For each section, the one whose surface it is part of.
std::vector<int> mainSectionsOf(const TurnedSections& sections, const std::vector<SectionSpan>& spans,
                                bool inBore) {
    const int count = static_cast<int>(sections.size());
    std::vector<int> mains(count, -1);
    for (int first = 0; first < count; ++first) {
        if (sections[first].kind != SectionKind::Groove) {
            mains[first] = mains[first] < 0 ? first : mains[first];
            continue;
        }
        int next = first;
        while (next < count && sections[next].kind == SectionKind::Groove) {
            ++next;
        }
        const bool left = first > 0 && takesGrooves(sections[first - 1]);
        const bool right = next < count && takesGrooves(sections[next]);
        int main = left ? mains[first - 1] : right ? next : first;
        if (left && right && isOneSurface(sections[main], sections[next])) {
            mains[next] = main;
        } else if (left && right) {
            // A relief is cut into the lower of the two steps.
            const double step = spans[next].diameter[0] - spans[first - 1].diameter[1];
            main = (inBore ? step > 0 : step < 0) ? next : main;
        }
        std::fill(mains.begin() + first, mains.begin() + next, main);
        first = next - 1;
    }
    return mains;
}

SideLayout sideOf(const TurnedSections& sections, bool inBore, double rest) {
    SideLayout side{spansOf(sections, inBore, rest)};
    const std::vector<int> mains = mainSectionsOf(sections, side.spans, inBore);
    for (int i = 0; i < std::ssize(sections); ++i) {
        const int main = mains[i];
        if (side.surfaces.empty() || side.surfaces.back().main != main) {
            const bool cut =
                sections[main].kind != SectionKind::Uncut && sections[main].kind != SectionKind::Groove;
            side.surfaces.push_back({main, {i, i}, side.spans[i].x, side.spans[main].diameter, cut});
        }
        side.surfaces.back().sections[1] = i;
        side.surfaces.back().x[1] = side.spans[i].x[1];
        side.spans[i].surface = static_cast<int>(side.surfaces.size()) - 1;
    }
    return side;
}

void findFreeCorners(SideLayout& side, const TurnedSections& sections, bool inBore, double length) {
    for (int i = 0; i < std::ssize(side.surfaces); ++i) {
        TurnedSurface& surface = side.surfaces[i];
        for (const int end : {0, 1}) {
            const int beside = i + 2 * end - 1;
            bool free = sameLength(surface.x[end], end * length);
            if (beside >= 0 && beside < std::ssize(side.surfaces)) {
                const double step = side.surfaces[beside].diameter[1 - end] - surface.diameter[end];
                free = side.surfaces[beside].cut && (inBore ? step > 0 : step < 0);
            }
            surface.freeCorner[end] =
                free && surface.cut && sections[surface.sections[end]].kind != SectionKind::Groove;
        }
    }
}

/// Tools come from the left up to `divide`, and from the right beyond it.
void chooseEntries(SideLayout& side, std::ptrdiff_t divide, bool inBore) {
    for (int i = 0; i < std::ssize(side.surfaces); ++i) {
        TurnedSurface& surface = side.surfaces[i];
        const double rise = surface.diameter[1] - surface.diameter[0];
        surface.entry = i < divide || (i == divide && (inBore ? rise < 0 : rise > 0)) ? 0 : 1;
    }
}

} // namespace

bool sameLength(double a, double b) {
    return std::abs(a - b) < 1e-4;
}

std::optional<double> diameterOfSection(const TurnedSection& section, bool inBore) {
    if (!section.diameter && section.kind == SectionKind::GearTeeth && section.module && section.teeth) {
        return *section.module * (*section.teeth + (inBore ? -2 : 2));
    }
    return section.diameter;
}

bool hasTeeth(const TurnedSection& section) {
    return section.kind == SectionKind::GearTeeth || section.kind == SectionKind::Spline;
}

bool hasStepAfter(const SideLayout& side, int surface) {
    const std::vector<TurnedSurface>& all = side.surfaces;
    return surface + 1 < std::ssize(all) && all[surface].cut && all[surface + 1].cut &&
           !sameLength(all[surface].diameter[1], all[surface + 1].diameter[0]);
}

double SectionLayout::mouthAt(int end) const {
    if (bore.surfaces.empty()) {
        return 0;
    }
    const TurnedSurface& last = end == 0 ? bore.surfaces.front() : bore.surfaces.back();
    return sameLength(last.x[end], end * length) ? last.diameter[end] : 0;
}

SectionLayout layoutOfSections(const TurnedPart& part) {
    SectionLayout layout{sideOf(part.outside, false, 0)};
    layout.length = layout.outside.spans.empty() ? 0 : layout.outside.spans.back().x[1];
    double rest = layout.length;
    for (const TurnedSection& section : part.bore) {
        rest -= section.length.value_or(0);
    }
    layout.bore = sideOf(part.bore, true, std::max(rest, 0.0));
    findFreeCorners(layout.outside, part.outside, false, layout.length);
    findFreeCorners(layout.bore, part.bore, true, layout.length);

    std::vector<TurnedSurface>& outside = layout.outside.surfaces;
    for (const TurnedSurface& surface : outside) {
        layout.largestDiameter = std::max({layout.largestDiameter, surface.diameter[0], surface.diameter[1]});
    }
    // An uncut length is as thick as the blank, and so thicker than any other.
    const auto thickest = std::ranges::max_element(outside, {}, [](const TurnedSurface& surface) {
        return std::tuple(!surface.cut, std::ranges::max(surface.diameter),
                          std::ranges::min(surface.diameter));
    });
    chooseEntries(layout.outside, thickest - outside.begin(), false);

    std::vector<TurnedSurface>& bore = layout.bore.surfaces;
    const auto narrowest = std::ranges::min_element(bore, {}, [](const TurnedSurface& surface) {
        return std::pair(std::ranges::min(surface.diameter), std::ranges::max(surface.diameter));
    });
    const bool reachesRight = !bore.empty() && bore.back().x[1] > layout.length - 1e-4;
    chooseEntries(layout.bore, reachesRight ? narrowest - bore.begin() : std::ssize(bore), true);
    layout.throughSurface = reachesRight && narrowest->cut ? static_cast<int>(narrowest - bore.begin()) : -1;
    return layout;
}

} // namespace rw
