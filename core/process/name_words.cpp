#include "core/process/name_words.h"

#include <algorithm>

namespace rw {
namespace {

enum class Sign { Gap, Small, Capital, Digit, Whole };

struct Letter {
    Sign sign;
    std::string text;
};

bool isDigitSign(char byte) {
    return byte >= '0' && byte <= '9';
}

Letter asciiLetter(char byte) {
    if (byte >= 'A' && byte <= 'Z') {
        return {Sign::Capital, {static_cast<char>(byte | 0x20)}};
    }
    return {byte >= 'a' && byte <= 'z' ? Sign::Small : isDigitSign(byte) ? Sign::Digit : Sign::Gap, {byte}};
}

/// Takes one character of UTF-8.
Letter takeLetter(std::string_view& text) {
    std::size_t size = 1;
    while (size < text.size() && (text[size] & 0xC0) == 0x80) {
        ++size;
    }
    const std::string_view letter = text.substr(0, size);
    text.remove_prefix(size);
    if (size == 1) {
        return asciiLetter(letter[0]);
    }
    if (size == 3 && letter >= "！" && letter <= "～") {
        // The full-width forms lie in the order of ASCII.
        return asciiLetter(static_cast<char>(0x20 + ((letter[1] & 1) << 6) + (letter[2] & 0x3F)));
    }
    constexpr std::string_view umlauts = "äöüÄÖÜ";
    if (const std::size_t at = umlauts.find(letter); at != std::string_view::npos) {
        return {at < umlauts.size() / 2 ? Sign::Small : Sign::Capital, {"aou"[at / 2 % 3]}};
    }
    if (letter == "ß") {
        return {Sign::Small, "ss"};
    }
    if (letter == "°") {
        return {Sign::Whole, "deg"};
    }
    const bool punctuation = letter < "À" || (letter >= "\u2000" && letter < "\u3040") ||
                             std::string_view("Øø×Φφ").find(letter) != std::string_view::npos;
    return {punctuation ? Sign::Gap : size == 2 ? Sign::Small : Sign::Whole, std::string(letter)};
}

NameWords splitIntoWords(std::string_view text, bool wildcards) {
    NameWords words;
    Sign before = Sign::Gap;
    while (!text.empty()) {
        Letter letter = takeLetter(text);
        if (wildcards && (letter.text == "#" || letter.text == "@" || letter.text == "*")) {
            letter.sign = letter.text == "*" ? Sign::Small : Sign::Digit;
        } else if ((letter.text == "." || letter.text == ",") && before == Sign::Digit && !text.empty() &&
                   (isDigitSign(text[0]) || wildcards)) {
            letter = {Sign::Digit, "."};
        }
        const bool goesOn = (letter.sign == before && before != Sign::Whole) ||
                            (letter.sign == Sign::Small && before == Sign::Capital);
        if (letter.sign != Sign::Gap) {
            (goesOn ? words.back() : words.emplace_back()) += letter.text;
        }
        before = letter.sign;
    }
    return words;
}

bool wordFits(std::string_view pattern, std::string_view word) {
    if (pattern == "@") {
        return isDigitSign(word[0]);
    }
    if (pattern.starts_with('*')) {
        return word.ends_with(pattern.substr(1));
    }
    if (pattern.ends_with('*')) {
        return word.starts_with(pattern.substr(0, pattern.size() - 1));
    }
    return std::ranges::equal(pattern, word, [](char wanted, char found) {
        return wanted == '#' ? isDigitSign(found) : wanted == found;
    });
}

} // namespace

NameWords wordsOfName(std::string_view name) {
    constexpr std::size_t longestName = 400;
    return splitIntoWords(name.substr(0, longestName), false);
}

Phrases::Phrases(std::string_view phrases) {
    while (!phrases.empty()) {
        const std::string_view phrase = phrases.substr(0, phrases.find('|'));
        phrases_.push_back(splitIntoWords(phrase, true));
        phrases.remove_prefix(std::min(phrases.size(), phrase.size() + 1));
    }
}

std::size_t Phrases::longestAt(std::span<const std::string> words) const {
    std::size_t longest = 0;
    for (const NameWords& phrase : phrases_) {
        if (phrase.size() > longest && phrase.size() <= words.size() &&
            std::equal(phrase.begin(), phrase.end(), words.begin(), wordFits)) {
            longest = phrase.size();
        }
    }
    return longest;
}

bool Phrases::occurIn(const NameWords& words) const {
    for (std::span rest(words); !rest.empty(); rest = rest.subspan(1)) {
        if (longestAt(rest) > 0) {
            return true;
        }
    }
    return false;
}

} // namespace rw
