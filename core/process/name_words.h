#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace rw {

using NameWords = std::vector<std::string>;

/// A free name as lower-case words and numbers: "MildSteel C45" is mild, steel, c and 45. Each Chinese
/// character is a word, and umlauts lose their dots.
NameWords wordsOfName(std::string_view name);

/// Runs of words to look for in a name, written "mild steel|*stahl|c ##|@ rpm". A star at either end of a
/// word is any letters, # is a digit, and @ is any number.
class Phrases {
public:
    explicit Phrases(std::string_view phrases);

    /// The length of the longest phrase with which the words begin, or zero.
    std::size_t longestAt(std::span<const std::string> words) const;
    bool occurIn(const NameWords& words) const;

private:
    std::vector<NameWords> phrases_;
};

} // namespace rw
