#pragma once

#include <optional>
#include <string_view>

namespace rw {

/// What the name of a thread says. Lengths are in mm.
struct ThreadName {
    double diameter = 0;
    /// Absent from a metric name such as "M8".
    std::optional<double> pitch;
    /// Of a pipe thread. That of any other follows from its pitch.
    std::optional<double> tapDrill;
    bool tapered = false;
    bool leftHand = false;
};

/// Reads metric ("M16x1.5-6H"), unified ("1/4-20 UNC", "#8-32") and pipe threads ("G1/2", "Rc1/4",
/// "3/8 NPT"), with "LH" for a left-hand one. Nothing for any other name.
std::optional<ThreadName> readThreadName(std::string_view name);

} // namespace rw
