#pragma once

#include <span>
#include <string_view>

namespace rw {

/// What a column holds. From Time on, its figures need a unit.
enum class Quantity { Text, List, Flag, Number, Time, Rate, Length, Speed, Feed };

struct Unit {
    /// As an answer to a question names it.
    std::string_view key;
    std::string_view symbol;
    /// To the project's unit.
    double factor;
    /// Folded, and parted by bars.
    std::string_view spellings;
    /// The factor is divided by the figure, as for pieces an hour.
    bool reciprocal = false;
};

/// The project's own unit comes first.
std::span<const Unit> unitsOf(Quantity quantity);
/// The unit in text such as "min", "(€/h)" or "in seconds", or null.
const Unit* unitNamed(std::string_view text, Quantity quantity);
/// As unitNamed(), for a cell of a column of units. There "inch" also means feet a minute for a speed.
const Unit* unitInCell(std::string_view text, Quantity quantity);
const Unit* unitWithKey(std::string_view key, Quantity quantity);

/// To 15 digits, as spreadsheets keep numbers: 0.375 × 25.4 is 9.525, not 9.524999999999999.
double spreadsheetRounded(double value);
/// In the project's unit.
double converted(double value, const Unit& unit);

} // namespace rw
