#include "core/io/import/text/units.h"

#include "core/io/import/text/words.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace rw {
namespace {

constexpr std::string_view secondWords = "s|sec|secs|second|seconds|sek|sekunden|сек|秒|秒钟";
constexpr std::string_view minuteWords = "min|mins|minute|minutes|minuten|minutos|мин|分|分钟";
constexpr std::string_view hourWords = "h|hr|hrs|hour|hours|std|stunden|horas|时|小时";

constexpr std::array timeUnits{
    Unit{"s", "s", 1, secondWords},
    Unit{"min", "min", 60, minuteWords},
    Unit{"h", "h", 3600, hourWords},
    Unit{"ms", "ms", 0.001, "ms|毫秒"},
    Unit{"mm:ss", "mm:ss", 60, "mmss|mss|minsec|分秒"},
    Unit{"h:mm", "h:mm", 3600, "hmm|hhmm|时分"},
    Unit{"pcs/h", "pcs/h", 3600,
         "pcsh|pcshr|pchr|pcshour|pcsperhour|pcsperhr|pieceshr|pieceshour|piecesperhour|partsh|partshr|"
         "partshour|partsperhour|unitshr|unitsperhour|pph|uph|stkh|件时|件小时|件h|个小时|件每小时",
         true},
    Unit{"pcs/min", "pcs/min", 60,
         "pcsmin|piecesmin|piecesminute|piecesperminute|partsmin|partsperminute|件分|件分钟|件min", true}};
constexpr std::array rateUnits{
    Unit{"minute", "per minute", 1, minuteWords}, Unit{"hour", "per hour", 1.0 / 60, hourWords},
    Unit{"second", "per second", 60, secondWords}, Unit{"use", "per use", 1, "use|step|次"}};
constexpr std::array lengthUnits{
    Unit{"mm", "mm", 1,
         "mm|millimeter|millimeters|millimetre|millimetres|毫米|公厘|mmz|mmtooth|mm齿|mmrev|mmr"},
    Unit{"inch", "in", 25.4, "in|inch|inches|英寸|英吋|吋|ipt|intooth"},
    Unit{"cm", "cm", 10, "cm|厘米|公分"},
    Unit{"m", "m", 1000, "m|米"},
    Unit{"um", "µm", 0.001, "um|μm|微米"},
    Unit{"thou", "thou", 0.0254, "thou|mil"}};
constexpr std::array speedUnits{Unit{"mm", "m/min", 1, "mmin|米分|米分钟"},
                                Unit{"inch", "ft/min", 0.3048, "ftmin|sfm|fpm"}};
constexpr std::array feedUnits{Unit{"mm", "mm/min", 1, "mmmin|毫米分|毫米分钟"},
                               Unit{"inch", "in/min", 25.4, "inmin|ipm"}};

/// Of "€/h" the "h", and of "min/pc" the "min".
std::string_view unitPart(std::string_view text, Quantity quantity) {
    for (const std::string_view per : {"/", "per ", "per_", "每"}) {
        const std::size_t at = text.rfind(per);
        if (at == std::string_view::npos) {
            continue;
        }
        const std::string_view after = text.substr(at + per.size());
        if (quantity == Quantity::Rate) {
            return after;
        }
        if (quantity == Quantity::Time &&
            isAmong(
                foldedWord(after),
                "pc|pcs|piece|part|unit|ea|each|item|cycle|stk|st|stück|lot|batch|setup|件|个|只|批|次")) {
            return text.substr(0, at);
        }
    }
    return text;
}

} // namespace

std::span<const Unit> unitsOf(Quantity quantity) {
    switch (quantity) {
    case Quantity::Time:
        return timeUnits;
    case Quantity::Rate:
        return rateUnits;
    case Quantity::Length:
        return lengthUnits;
    case Quantity::Speed:
        return speedUnits;
    case Quantity::Feed:
        return feedUnits;
    default:
        return {};
    }
}

const Unit* unitNamed(std::string_view text, Quantity quantity) {
    if (unitsOf(quantity).empty()) {
        return nullptr;
    }
    const std::string lower = plainLower(text);
    if (isAmong(lower, "\"|”|′′|''|(\")")) {
        return unitWithKey(quantity == Quantity::Time ? "s" : "inch", quantity);
    }
    if (isAmong(lower, "'|’|′")) {
        return unitWithKey("min", quantity);
    }
    const std::string word = foldedWord(unitPart(lower, quantity));
    for (const Unit& unit : unitsOf(quantity)) {
        if (isAmong(word, unit.spellings) ||
            (word.starts_with("in") && isAmong(word.substr(2), unit.spellings))) {
            return &unit;
        }
    }
    return nullptr;
}

const Unit* unitInCell(std::string_view text, Quantity quantity) {
    // Epicor's codes, which in a heading would mean other things.
    for (const auto& [code, key] :
         {std::pair{"hp", "h"}, {"mp", "min"}, {"ph", "pcs/h"}, {"pm", "pcs/min"}}) {
        if (quantity == Quantity::Time && text.size() == 2 && plainLower(text) == code) {
            return unitWithKey(key, quantity);
        }
    }
    const Unit* length = quantity > Quantity::Length ? unitNamed(text, Quantity::Length) : nullptr;
    return length ? unitWithKey(length->key, quantity) : unitNamed(text, quantity);
}

const Unit* unitWithKey(std::string_view key, Quantity quantity) {
    const auto units = unitsOf(quantity);
    const auto found = std::ranges::find(units, key, &Unit::key);
    return found == units.end() ? nullptr : &*found;
}

double spreadsheetRounded(double value) {
    std::array<char, 32> text{};
    const auto written =
        std::to_chars(text.data(), text.data() + text.size(), value, std::chars_format::general, 15);
    std::from_chars(text.data(), written.ptr, value);
    return value;
}

double converted(double value, const Unit& unit) {
    if (unit.reciprocal) {
        return value == 0 ? 0 : spreadsheetRounded(unit.factor / value);
    }
    return unit.factor == 1 ? value : spreadsheetRounded(value * unit.factor);
}

} // namespace rw
