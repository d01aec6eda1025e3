#include "core/process/drawing/turned/section_callouts.h"

#include "core/process/drawing/callout_scanner.h"
#include "core/process/drawing/fits.h"
#include "core/process/drawing/place_callouts.h"
#include "core/process/drawing/turned/section_layout.h"

#include <algorithm>

namespace rw {
namespace {

std::optional<double> usualKeywayDepth(double width, bool inBore) {
    // The width, and the depths in the shaft and in the hub.
    // clang-format off
    constexpr auto keys = std::to_array<std::array<double, 3>>({
        {2, 1.2, 1}, {3, 1.8, 1.4}, {4, 2.5, 1.8}, {5, 3, 2.3}, {6, 3.5, 2.8}, {8, 4, 3.3}, {10, 5, 3.3},
        {12, 5, 3.3}, {14, 5.5, 3.8}, {16, 6, 4.3}, {18, 7, 4.4}, {20, 7.5, 4.9}, {22, 9, 5.4}, {25, 9, 5.4},
        {28, 10, 6.4}, {32, 11, 7.4}, {36, 12, 8.4}, {40, 13, 9.4}, {45, 15, 10.4}, {50, 17, 11.4}});
    // clang-format on
    const auto* key = std::ranges::find(keys, width, [](const auto& row) { return row[0]; });
    return key == keys.end() ? std::nullopt : std::optional((*key)[inBore ? 2 : 1]);
}

Words sectionKindsWith(const Message& uncut) {
    return wordsOf(std::array{"diameter", "taper", "thread", "groove", "gear-teeth", "spline", "uncut"},
                   {Message::tr("Diameter"), Message::tr("Taper"), Message::tr("Thread"),
                    Message::tr("Groove"), Message::tr("Gear teeth"), Message::tr("Spline"), uncut});
}

} // namespace

const Words& sectionKindWords(bool inBore) {
    static const Words outside = sectionKindsWith(Message::tr("Uncut"));
    static const Words bore = sectionKindsWith(Message::tr("Solid"));
    return inBore ? bore : outside;
}

void setSectionKind(TurnedSection& section, SectionKind kind) {
    if ((section.kind == SectionKind::Thread) != (kind == SectionKind::Thread)) {
        section.limits = {};
        section.pitch.reset();
        section.thread.clear();
    }
    section.kind = kind;
    if (kind != SectionKind::Taper) {
        section.rightDiameter.reset();
    }
    if (!hasTeeth(section)) {
        section.module.reset();
        section.teeth.reset();
    }
}

std::string sectionDiameterText(const TurnedSection& section) {
    if (!section.diameter || section.kind == SectionKind::Uncut) {
        return {};
    }
    const std::string limits = limitsCellText(section.limits);
    if (section.kind != SectionKind::Thread) {
        return numberText(*section.diameter) + (limits.empty() ? "" : " ") + limits;
    }
    const std::string metric =
        "M" + numberText(*section.diameter) + (section.pitch ? "×" + numberText(*section.pitch) : "");
    return (section.thread.empty() ? metric : section.thread) + (limits.empty() ? "" : "-") + limits;
}

void setSectionDiameter(TurnedSection& section, const std::optional<SizeCallout>& callout) {
    const SizeCallout given = callout.value_or(SizeCallout());
    if (given.isThread) {
        setSectionKind(section, SectionKind::Thread);
    } else if (callout && (section.kind == SectionKind::Thread || section.kind == SectionKind::Uncut)) {
        setSectionKind(section, SectionKind::Diameter);
    }
    section.diameter = callout ? std::optional(given.size) : std::nullopt;
    section.limits = given.limits;
    section.pitch = given.pitch;
    section.thread = given.name;
}

std::array<double, 2> readChamfers(std::string_view text) {
    CalloutScanner scanner(text);
    const auto takeSize = [&] {
        scanner.take("C");
        const std::optional<double> size = scanner.takeNumber();
        scanner.take("x45°|x45");
        return size;
    };
    const std::optional<double> left = takeSize();
    const std::optional<double> right = scanner.take("/") ? takeSize() : left;
    if (!scanner.atEnd()) {
        throw InputError(Message::tr("\"%1\" is no chamfer. Write its size, or left and right as 1/0.")
                             .arg(scanner.excerpt()));
    }
    return {left.value_or(0), right.value_or(0)};
}

std::string chamfersText(const std::array<double, 2>& chamfers) {
    if (chamfers[0] != chamfers[1]) {
        return numberText(chamfers[0]) + "/" + numberText(chamfers[1]);
    }
    return chamfers[0] > 0 ? numberText(chamfers[0]) : "";
}

std::optional<SectionKeyway> readKeyway(std::string_view text, bool inBore) {
    CalloutScanner scanner(text);
    if (scanner.atEnd()) {
        return std::nullopt;
    }
    std::vector<double> sizes;
    std::string fit;
    do {
        sizes.push_back(scanner.takeNumber().value_or(0));
        // The class may follow the width, or stand last.
        std::string letters = scanner.takeAll("DFHJNPSs");
        fit += letters.empty() ? letters : letters.append(scanner.takeAll("0123456789"));
    } while (scanner.take("x"));
    const std::size_t needed = inBore ? 1 : 2;
    if (!scanner.atEnd() || sizes.size() < needed || sizes.size() > needed + 1 ||
        std::ranges::count(sizes, 0) > 0 || !(fit.empty() || isFitClass(fit))) {
        throw InputError(
            (inBore ? Message::tr("\"%1\" is no keyway. Write width × depth, as in 12x3.3 JS9.")
                    : Message::tr("\"%1\" is no keyway. Write width × length × depth, as in 12x45x5 N9."))
                .arg(scanner.excerpt()));
    }
    const std::optional<double> depth =
        sizes.size() > needed ? sizes.back() : usualKeywayDepth(sizes[0], inBore);
    if (!depth) {
        throw InputError(Message::tr("No standard key is %1 mm wide, so give the depth too.").arg(sizes[0]));
    }
    return SectionKeyway{sizes[0], inBore ? 0 : sizes[1], *depth, fit};
}

std::string keywayText(const std::optional<SectionKeyway>& keyway, bool inBore) {
    if (!keyway) {
        return {};
    }
    const std::vector<double> sizes = inBore ? std::vector{keyway->width, keyway->depth}
                                             : std::vector{keyway->width, keyway->length, keyway->depth};
    return figuresText(sizes, "×") + (keyway->fit.empty() ? "" : " ") + keyway->fit;
}

} // namespace rw
