#include "core/io/import/text/figures.h"

#include "core/io/import/text/units.h"
#include "core/io/import/text/words.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace rw {
namespace {

constexpr std::size_t longestFigure = 80;
constexpr std::string_view asciiDigits = "0123456789";

std::string_view takeDigits(std::string_view& text) {
    const std::string_view digits = text.substr(0, text.find_first_not_of(asciiDigits));
    text.remove_prefix(digits.size());
    return digits;
}

bool takePrefix(std::string_view& text, std::string_view prefix) {
    const bool there = text.starts_with(prefix);
    text.remove_prefix(there ? prefix.size() : 0);
    return there;
}

std::optional<double> plainNumber(std::string_view text) {
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && std::isfinite(value)
               ? std::optional(value)
               : std::nullopt;
}

/// "1/4", "1 1/2" or "1-1/2".
std::optional<double> takeFraction(std::string_view& text) {
    std::string_view rest = text;
    std::string_view whole = "0";
    std::string_view above = takeDigits(rest);
    if (takePrefix(rest, " ") || takePrefix(rest, "-")) {
        whole = std::exchange(above, takeDigits(rest));
    }
    if (!takePrefix(rest, "/") && !takePrefix(rest, "⁄")) {
        return std::nullopt;
    }
    const std::string_view below = takeDigits(rest);
    const auto top = plainNumber(above);
    const auto bottom = plainNumber(below);
    if (!top || !bottom || whole.empty() || !isAmong(below, "2|4|8|16|32|64") || *top >= *bottom) {
        return std::nullopt;
    }
    text = rest;
    return plainNumber(whole).value_or(0) + *top / *bottom;
}

std::optional<Figure> takeDecimal(std::string_view& text) {
    std::vector<std::string_view> groups{takeDigits(text)};
    std::string marks;
    while (text.size() > 1 && isAsciiDigit(text[1]) &&
           std::string_view(".,' ").find(text[0]) != std::string::npos) {
        const bool groupsOnly = text[0] == ' ' || text[0] == '\'';
        if (groupsOnly && std::min(text.find_first_not_of(asciiDigits, 1), text.size()) != 4) {
            break;
        }
        marks += text[0];
        text.remove_prefix(1);
        groups.push_back(takeDigits(text));
    }
    const bool endsInDecimals =
        (marks.ends_with('.') || marks.ends_with(',')) && std::ranges::count(marks, marks.back()) == 1;
    const std::size_t wholeGroups = groups.size() - (endsInDecimals ? 1 : 0);
    const bool couldLead = !groups[0].empty() && groups[0].size() <= 3 && groups[0][0] != '0';
    std::string digits(groups[0]);
    for (std::size_t i = 1; i < wholeGroups; ++i) {
        if (!couldLead || groups[i].size() != 3 || marks[i - 1] != marks[0]) {
            return std::nullopt;
        }
        digits += groups[i];
    }
    Figure figure;
    if (endsInDecimals) {
        digits.append(".").append(groups.back());
        const bool doubtful = marks.size() == 1 && couldLead && groups[1].size() == 3;
        (doubtful ? figure.doubtfulMark : figure.decimalMark) = marks.back();
    }
    if (std::string_view rest = text; takePrefix(rest, "e")) {
        const bool negative = !takePrefix(rest, "+") && takePrefix(rest, "-");
        if (const std::string_view exponent = takeDigits(rest); !exponent.empty()) {
            digits.append(negative ? "e-" : "e").append(exponent);
            figure.doubtfulMark = 0;
            text = rest;
        }
    }
    const auto value = plainNumber(digits);
    figure.value = value.value_or(0);
    return value ? std::optional(figure) : std::nullopt;
}

} // namespace

std::optional<Figure> leadingFigure(std::string_view text) {
    const std::string lower = plainLower(text.substr(0, longestFigure + 1));
    std::string_view rest = lower;
    for (const char* sign :
         {"nt$", "us$", "hk$", "$", "¥", "€", "£", "rmb", "cny", "usd", "eur", "ø", "φ", "ф", "⌀"}) {
        takePrefix(rest, sign);
    }
    takePrefix(rest, " ");
    const bool negative = !takePrefix(rest, "+") && (takePrefix(rest, "-") || takePrefix(rest, "−"));
    const auto fraction = takeFraction(rest);
    std::optional<Figure> figure = fraction ? Figure{*fraction} : takeDecimal(rest);
    if (!figure || text.size() > longestFigure) {
        return std::nullopt;
    }
    figure->value *= negative && figure->value != 0 ? -1 : 1;
    figure->rest = rest == "." ? "" : trimmedText(rest);
    return figure;
}

std::optional<ClockTime> clockTime(std::string_view text) {
    std::string lower = plainLower(text.substr(0, longestFigure));
    std::ranges::replace(lower, ',', '.');
    std::string_view rest = lower;
    const auto colons = std::ranges::count(rest, ':');
    if (colons < 1 || colons > 2 || rest.find_first_not_of("0123456789:.") != std::string_view::npos) {
        return std::nullopt;
    }
    ClockTime time{0, colons == 2};
    for (int part = 0; part <= colons; ++part) {
        const auto value = plainNumber(part == colons ? rest : takeDigits(rest));
        if (!value || (part > 0 && *value >= 60) || (part < colons && !takePrefix(rest, ":"))) {
            return std::nullopt;
        }
        time.seconds = time.seconds * 60 + *value;
    }
    return time;
}

std::optional<double> compoundSeconds(std::string_view text) {
    double seconds = 0;
    double lastFactor = 1e9;
    int parts = 0;
    for (std::string rest(text); !rest.empty(); ++parts) {
        const auto figure = leadingFigure(rest);
        if (!figure || figure->value < 0 || figure->doubtfulMark != 0) {
            return std::nullopt;
        }
        const std::string word(trimmedText(figure->rest.substr(0, figure->rest.find_first_of(asciiDigits))));
        const Unit* unit = unitNamed(word == "m" ? "min" : word, Quantity::Time);
        if (!unit || unit->reciprocal || unit->factor >= lastFactor) {
            return std::nullopt;
        }
        lastFactor = unit->factor;
        seconds += figure->value * unit->factor;
        rest = trimmedText(figure->rest.substr(word.size()));
    }
    return parts > 1 ? std::optional(spreadsheetRounded(seconds)) : std::nullopt;
}

} // namespace rw
