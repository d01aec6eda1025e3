#include "core/import/text/keywords.h"

#include "core/import/text/words.h"

#include <algorithm>

namespace rw {

Keywords::Keywords(std::string_view text) : spaced_(" ") {
    constexpr std::size_t longestSearched = 200;
    text = text.substr(0, longestSearched);
    folded_ = foldedWord(text);
    for (const char byte : plainLower(partedAtCapitals(text)) + ' ') {
        if (isAsciiLetter(byte) || !spaced_.ends_with(' ')) {
            spaced_ += isAsciiLetter(byte) ? byte : ' ';
        }
    }
}

bool Keywords::has(std::string_view keywords) const {
    return std::ranges::any_of(spellingsIn(keywords), [&](std::string_view keyword) {
        if (!isAsciiText(keyword)) {
            return folded_.find(keyword) != std::string::npos;
        }
        std::string wanted =
            keyword.starts_with('*') ? std::string(keyword.substr(1)) : ' ' + std::string(keyword);
        if (wanted.ends_with('*')) {
            wanted.pop_back();
        } else {
            wanted += ' ';
        }
        return spaced_.find(wanted) != std::string::npos;
    });
}

} // namespace rw
