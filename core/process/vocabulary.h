#pragma once

#include "core/model/feature.h"
#include "core/model/message.h"

#include <string_view>

namespace rw {

// The fixed words of the process tables.

/// A word as files have it, and as a user reads it.
struct Word {
    std::string key;
    Message label;
};
using Words = std::vector<Word>;

template <std::size_t Count>
Words wordsOf(const std::array<const char*, Count>& keys, const std::array<Message, Count>& labels) {
    Words words;
    for (std::size_t i = 0; i < Count; ++i) {
        words.push_back({keys[i], labels[i]});
    }
    return words;
}

/// In the order of FeatureType, Cut, StageKind and Rule.
const Words& featureTypeWords();
const Words& cutWords();
const Words& stageKindWords();
const Words& ruleWords();

/// The materials of the bundled cutting data.
const Words& materialWords();
const Words& surfaceWords();
/// What a machine may list.
const Words& machineProcessWords();
/// What a row of cutting data may be for.
const Words& cuttingProcessWords();

/// The label of a key; a key that is not among the words is its own label.
Message labelOf(const Words& words, const std::string& key);
bool hasWord(const Words& words, const std::string& key);

/// Without letter case, spaces, hyphens and underscores, for comparing what people typed.
std::string folded(std::string_view text);

std::optional<Cut> cutOf(const std::string& stage);

} // namespace rw
