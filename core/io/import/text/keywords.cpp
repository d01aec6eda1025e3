#include "core/io/import/text/keywords.h"

#include "core/io/import/text/words.h"

#include <unordered_map>

namespace rw {

Keywords::Keywords(std::string_view text) : words_(wordsOfName(simplifiedLower(partedAtCapitals(text)))) {}

bool Keywords::has(std::string_view phrases) const {
    // The same few lists are tried on every cell.
    thread_local std::unordered_map<std::string_view, Phrases> parsed;
    return parsed.try_emplace(phrases, phrases).first->second.occurIn(words_);
}

} // namespace rw
