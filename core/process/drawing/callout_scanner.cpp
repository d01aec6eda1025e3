#include "core/process/drawing/callout_scanner.h"

#include "core/model/input_limits.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace rw {
namespace {

constexpr std::string_view calloutDigits = "0123456789";

/// What the start of the text stands for, and how many of its bytes that takes.
std::pair<std::string, std::size_t> plainCharacter(std::string_view text) {
    static constexpr auto signs = std::to_array<std::pair<std::string_view, std::string_view>>(
        {{"−", "-"},     {"–", "-"},  {"—", "-"},      {"‐", "-"},      {"×", "x"},      {"*", "x"},
         {"ø", "Ø"},     {"Φ", "Ø"},  {"φ", "Ø"},      {"ϕ", "Ø"},      {"Ф", "Ø"},      {"ф", "Ø"},
         {"⌀", "Ø"},     {"∅", "Ø"},  {"。", "."},     {"、", ", "},    {"，", ", "},    {"\t", " "},
         {"\r", " "},    {"\n", ";"}, {"\u00a0", " "}, {"\u202f", " "}, {"\u3000", " "}, {"\u200b", ""},
         {"\ufe0f", ""}, {"″", "\""}, {"”", "\""}});
    for (const auto& [sign, plain] : signs) {
        if (text.starts_with(sign)) {
            return {std::string(plain), sign.size()};
        }
    }
    // U+FF01 to U+FF5E are ASCII at full width.
    if (text.size() >= 3 && (text.starts_with("\xef\xbc") || text.starts_with("\xef\xbd"))) {
        const int ascii = ((text[1] & 1) << 6) + (text[2] & 0x3f) + 0x20;
        if (ascii > ' ' && ascii <= '~') {
            return {std::string(1, static_cast<char>(ascii)), 3};
        }
    }
    return {std::string(1, text[0]), 1};
}

char smallLetter(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

} // namespace

CalloutScanner::CalloutScanner(std::string_view text) {
    while (!text.empty()) {
        const std::size_t close = text.starts_with('"') ? text.find('"', 1) : std::string_view::npos;
        const auto [plain, length] = close == std::string_view::npos
                                         ? plainCharacter(text)
                                         : std::pair(std::string(text.substr(0, close + 1)), close + 1);
        text_ += plain;
        text.remove_prefix(length);
    }
}

void CalloutScanner::skipSpaces() {
    at_ = std::min(text_.find_first_not_of(' ', at_), text_.size());
}

bool CalloutScanner::atEnd() {
    skipSpaces();
    return at_ == text_.size();
}

bool CalloutScanner::take(std::string_view words) {
    skipSpaces();
    for (std::size_t from = 0, to = 0; from < words.size(); from = to + 1) {
        to = std::min(words.find('|', from), words.size());
        const std::string_view word = words.substr(from, to - from);
        if (!word.empty() && std::ranges::equal(std::string_view(text_).substr(at_, word.size()), word, {},
                                                smallLetter, smallLetter)) {
            at_ += word.size();
            return true;
        }
    }
    return false;
}

std::string CalloutScanner::takeAll(std::string_view characters) {
    skipSpaces();
    const std::size_t from = at_;
    at_ = std::min(text_.find_first_not_of(characters, at_), text_.size());
    return text_.substr(from, at_ - from);
}

std::string CalloutScanner::takeName(std::string_view ends) {
    skipSpaces();
    std::string name;
    // Two marks in a row stand for one.
    for (bool first = true; text_[at_] == '"' && text_.find('"', at_ + 1) != std::string::npos;
         first = false) {
        const std::size_t close = text_.find('"', at_ + 1);
        name += (first ? "" : "\"") + text_.substr(at_ + 1, close - at_ - 1);
        at_ = close + 1;
    }
    if (name.empty()) {
        const std::size_t from = at_;
        at_ = std::min(text_.find_first_of(std::string(ends) + ' ', at_), text_.size());
        name = text_.substr(from, at_ - from);
    }
    return name;
}

std::optional<double> CalloutScanner::takeNumber() {
    skipSpaces();
    const auto digitsEnd = [&](std::size_t from) {
        return std::min(text_.find_first_not_of(calloutDigits, from), text_.size());
    };
    const std::size_t mark = digitsEnd(at_);
    const bool decimals =
        (text_[mark] == '.' || (text_[mark] == ',' && mark > at_)) && digitsEnd(mark + 1) > mark + 1;
    const std::size_t end = decimals ? digitsEnd(mark + 1) : mark;
    std::string digits = text_.substr(at_, end - at_);
    if (decimals && text_[mark] == ',') {
        const std::string typed = digits;
        digits[mark - at_] = '.';
        if (end - mark == 4 && mark - at_ <= 3 && typed[0] != '0') {
            throw InputError(Message::tr("\"%1\" can be read in two ways. Write %2 or %3.")
                                 .arg(typed)
                                 .arg(std::string(typed).erase(mark - at_, 1))
                                 .arg(digits));
        }
    }
    double value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc() ||
        value > limits::number) {
        return std::nullopt;
    }
    at_ = end;
    return value;
}

std::optional<double> CalloutScanner::takeSignedNumber() {
    const std::size_t start = at_;
    const bool negative = !take("+") && take("-");
    const std::optional<double> value = takeNumber();
    if (!value) {
        at_ = start;
    }
    return value && negative ? std::optional(0 - *value) : value;
}

std::string CalloutScanner::textSince(std::size_t position) const {
    std::string text = text_.substr(position, at_ - position);
    text.erase(text.find_last_not_of(' ') + 1);
    return text.erase(0, text.find_first_not_of(' '));
}

std::string CalloutScanner::excerpt() const {
    std::size_t end = std::min<std::size_t>(text_.size(), 60);
    while (end < text_.size() && (text_[end] & 0xc0) == 0x80) {
        ++end;
    }
    return text_.substr(0, end) + (end < text_.size() ? "…" : "");
}

} // namespace rw
