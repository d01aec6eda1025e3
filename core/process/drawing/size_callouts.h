#pragma once

#include "core/model/feature.h"
#include "core/model/message.h"

#include <string_view>

namespace rw {

// Sizes as a drawing writes them, for the cells of the window and of sheets. Reading throws InputError.

/// A class, deviations, or both.
struct SizeLimits {
    std::string fit;
    std::optional<double> upper;
    std::optional<double> lower;
    bool operator==(const SizeLimits&) const = default;

    bool empty() const { return fit.empty() && !upper && !lower; }
    /// For figures that were given in another unit.
    SizeLimits scaled(double factor) const;
};

SizeLimits limitsOf(const Feature& feature);
void setLimits(Feature& feature, const SizeLimits& given);

/// "H7", "6g", "+0.021/0", "-0.1", "±0.1" or "H7 (+0.021/0)". Blank text gives none.
SizeLimits readLimits(std::string_view text);
/// Whether the text is meant as a class or as deviations, and not as a grade such as "7" or "IT7".
bool looksLikeLimits(std::string_view text);
std::string limitsCellText(const SizeLimits& given);

/// A size with more to it than a number.
struct SizeCallout {
    double size = 0;
    SizeLimits limits;
    /// A thread's figures are in mm, whatever the unit of the drawing.
    bool isThread = false;
    std::optional<double> pitch;
    /// Of a thread that its diameter and pitch do not describe.
    std::string name;
    /// The text itself says that its figures are inches, which are converted.
    bool inInches = false;
    bool operator==(const SizeCallout&) const = default;
};

/// "Ø30H7", "30 +0.021/0", "M16x1.5-6g" or "1/4-20 UNC". Nothing for other text, such as a plain number.
std::optional<SizeCallout> readSizeCallout(std::string_view text);

/// Gives the feature that diameter. A thread makes a plain hole or an outer diameter a threaded one.
void setDiameter(Feature& feature, const SizeCallout& callout);
/// Throws InputError if the feature's limits are on its diameter.
void setWidth(Feature& feature, const SizeCallout& callout);
/// Gives it the name, and the sizes and class that the name stands for if it is a known one.
void setThreadName(Feature& feature, const std::string& name);

} // namespace rw
