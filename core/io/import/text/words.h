#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rw {

/// Without the spaces at its ends, the no-break, ideographic and invisible ones included.
std::string_view trimmedText(std::string_view text);
/// Trimmed and in lower case, with full-width letters, digits and signs as their ASCII forms.
std::string plainLower(std::string_view text);
/// "Run Hours" for "RunHours".
std::string partedAtCapitals(std::string_view text);
/// As plainLower(), with the traditional Chinese of our vocabulary simplified.
std::string simplifiedLower(std::string_view text);
/// The letters and digits of simplifiedLower(): the form in which a word is looked up.
std::string foldedWord(std::string_view text);

/// The parts of "a|b|c".
std::vector<std::string_view> spellingsIn(std::string_view spellings);
/// Whether the text is one of "a|b|c", as it stands.
bool isAmong(std::string_view text, std::string_view spellings);
/// Whether the text is what people put in a cell to show that it is empty, such as a dash.
bool meansNothing(std::string_view text);
bool meansAsAbove(std::string_view text);
bool meansTotal(std::string_view text);
bool isZeroOrEmpty(std::string_view text);

constexpr bool isAsciiDigit(char byte) {
    return byte >= '0' && byte <= '9';
}
constexpr bool isAsciiLetter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
}
bool isAsciiText(std::string_view text);
bool isAllDigits(std::string_view text);
/// The start of a long text, to be quoted in a message.
std::string excerptOf(std::string_view text);

} // namespace rw
