#pragma once

#include "core/model/drawing.h"
#include "core/model/message.h"

#include <string_view>

namespace rw {

// Geometric tolerances as the text of a cell: "runout 0.012 A B; symmetry 0.02 D3".

/// Knows the kinds in English, in Chinese and by their symbols. The datums are as they were written.
/// Throws InputError.
std::vector<Tolerance> readTolerances(std::string_view text);
/// Whether the text begins with a kind of tolerance.
bool looksLikeTolerances(std::string_view text);
std::string tolerancesText(const std::vector<Tolerance>& tolerances,
                           const Message::Translator& translate = {});

/// The id of the feature that a name means, if there is one.
using FeatureMeant = std::function<std::optional<std::string>(const std::string&)>;
/// Turns the datums into ids, where "A-B" stands for two. Throws InputError and then changes nothing.
void resolveDatums(std::vector<Tolerance>& tolerances, const FeatureMeant& meant);
/// Gives the tolerances what their text does not show of those that they replace.
void keepUnknownKeys(std::vector<Tolerance>& tolerances, const std::vector<Tolerance>& replaced);

} // namespace rw
