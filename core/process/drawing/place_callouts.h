#pragma once

#include "core/model/drawing.h"
#include "core/model/message.h"

#include <string_view>

namespace rw {

// Points, directions and lists of figures as the text of a cell. Reading throws InputError, and blank text
// gives nothing.

/// Parted by spaces, commas, semicolons, strokes or crosses. Where other signs part them, a comma between
/// digits is a decimal mark.
std::vector<double> readFigures(std::string_view text);
std::string figuresText(const std::vector<double>& figures, const std::string& separator);
/// As readFigures(), for at most `most` figures above zero.
std::vector<double> readPositiveFigures(std::string_view text, std::size_t most);

/// "40 0 -12.5"
std::optional<Vector3> readPoint(std::string_view text);
std::string pointText(const std::optional<Vector3>& point);

/// "+X", "-z" or three figures, which are scaled to a length of 1.
std::optional<Vector3> readDirection(std::string_view text);
std::string directionText(const std::optional<Vector3>& direction);

} // namespace rw
