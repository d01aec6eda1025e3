#pragma once

#include <QString>

#include <map>
#include <optional>
#include <vector>

namespace rw {

/// One section of a number format's code (ECMA-376 part 1, 18.8.31), without what changes no text:
/// colours, locales, padding and fills.
struct FormatSection {
    enum class Style {
        Number,
        Date,
        /// Starts again each day, as h:mm does.
        TimeOfDay,
        /// Counts on, as [h]:mm does.
        Elapsed
    };
    struct Condition {
        /// Such as "<" or ">=".
        QString comparison;
        double limit = 0;
        bool holds(double value) const;
    };

    Style style = Style::Number;
    bool showsSeconds = true;
    std::optional<Condition> condition;

    /// The text around the digits, as in "OP"0 and 0.0 "min".
    QString prefix;
    QString suffix;
    /// Text among the digits of a whole number, as in 0"分"00"秒", by how many digits follow it.
    std::map<int, QString> infixes;
    /// Of a format such as 000, which shows operation 10 as 010.
    int leastDigits = 0;
    /// A thousand for each comma after the digits.
    double divisor = 1;
};

/// At least one section.
std::vector<FormatSection> parseFormatCode(const QString& code);

} // namespace rw
