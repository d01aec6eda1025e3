#pragma once

#include "core/process/drawing/turned/turned_part.h"
#include "core/process/vocabulary.h"

namespace rw {

// The cells of a section. Reading throws InputError.

/// In the order of SectionKind.
const Words& sectionKindWords(bool inBore);

/// Drops the sizes that only another kind has.
void setSectionKind(TurnedSection& section, SectionKind kind);

/// "35 k6", "M20x1.5-6g" or "G1/2". Empty if it has no diameter.
std::string sectionDiameterText(const TurnedSection& section);
/// The callout replaces its limits too, and a thread makes it one.
void setSectionDiameter(TurnedSection& section, const std::optional<SizeCallout>& callout);

/// "1" or "C1" for both ends, or "1/0" for left and right.
std::array<double, 2> readChamfers(std::string_view text);
std::string chamfersText(const std::array<double, 2>& chamfers);

/// "12x45x5 N9" is width, length, depth and fit. One in a bore has no length. Without a depth it has that
/// for a parallel key of ISO 773.
std::optional<SectionKeyway> readKeyway(std::string_view text, bool inBore);
std::string keywayText(const std::optional<SectionKeyway>& keyway, bool inBore);

} // namespace rw
