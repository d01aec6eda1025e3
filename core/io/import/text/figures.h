#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rw {

/// A number as people type it, such as "1 234,5", "¥80", "Ø12", "1 1/2" or "24s".
struct Figure {
    /// With a doubtful mark taken as the decimal mark.
    double value = 0;
    /// The decimal mark that its form proves, or zero.
    char decimalMark = 0;
    /// The point or comma of a form such as 1,234, which may part thousands as well; or zero.
    char doubtfulMark = 0;
    /// What follows the number, in lower case.
    std::string rest;
};

/// Nothing unless the text starts with a finite number.
std::optional<Figure> leadingFigure(std::string_view text);

/// A time such as 1:30 or 0:01:30.5.
struct ClockTime {
    /// With the last part counted as seconds.
    double seconds = 0;
    bool hasThreeParts = false;
};
std::optional<ClockTime> clockTime(std::string_view text);

/// The seconds of a time in several units, such as "1 min 30 s", "1分30秒" or 1'30".
std::optional<double> compoundSeconds(std::string_view text);

} // namespace rw
