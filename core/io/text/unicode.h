#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rw {

/// The text as UTF-8 without a byte-order mark, if it is UTF-8, UTF-16 or UTF-32.
/// Nothing means a legacy code page, or damage.
std::optional<std::string> decodeUnicode(std::string_view bytes);

/// The line, from 1, of the first bytes that are not UTF-8.
int firstLineNotUtf8(std::string_view bytes);

} // namespace rw
