#include "core/io/import/routing/operation_numbers.h"

#include "core/io/import/text/figures.h"
#include "core/io/import/text/words.h"

#include <algorithm>
#include <numeric>

namespace rw {
namespace {

/// Each run of digits in the text.
std::vector<double> numbersIn(const std::string& text) {
    std::vector<double> numbers;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (isAsciiDigit(text[at])) {
            if (at == 0 || !isAsciiDigit(text[at - 1])) {
                numbers.push_back(0);
            }
            numbers.back() = numbers.back() * 10 + (text[at] - '0');
        }
    }
    return numbers;
}

bool isRomanOrChineseNumber(std::string text) {
    for (const std::string_view numeral : spellingsIn("一|二|三|四|五|六|七|八|九|十|工序|第|道")) {
        for (std::size_t at = text.find(numeral); at != std::string::npos; at = text.find(numeral)) {
            text.erase(at, numeral.size());
        }
    }
    return text.find_first_not_of("ivx. ") == std::string::npos;
}

} // namespace

std::optional<std::vector<int>> orderOfNumbers(const std::vector<std::string>& numbers) {
    std::vector<int> order(numbers.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<std::vector<double>> keys;
    std::vector<double> decimals;
    bool plain = true;
    bool numerals = true;
    for (const std::string& number : numbers) {
        const std::string text = plainLower(number);
        const std::string prefix = foldedWord(text.substr(0, text.find_first_of("0123456789")));
        keys.push_back(numbersIn(text));
        decimals.push_back(leadingFigure(text).value_or(Figure{-1}).value);
        plain = plain && (prefix.empty() || keys.back().empty() ||
                          isAmong(prefix, "op|o|opr|operation|step|seq|ag|工序|工步|第"));
        numerals = numerals && !text.empty() && isRomanOrChineseNumber(text);
    }
    if (numerals) {
        return order;
    }
    // A row such as HT may stand between numbered ones.
    if (std::erase(keys, std::vector<double>()) > 0) {
        const bool numbered = keys.size() > numbers.size() / 2 && plain && std::ranges::is_sorted(keys);
        return numbered ? std::optional(order) : std::nullopt;
    }
    // 10.25 is step 25, or lies between 10 and 10.5.
    if (std::ranges::is_sorted(keys) || (decimals.front() >= 0 && std::ranges::is_sorted(decimals))) {
        return order;
    }
    std::ranges::stable_sort(order, {}, [&](int at) -> const std::vector<double>& { return keys[at]; });
    return plain ? std::optional(order) : std::nullopt;
}

} // namespace rw
