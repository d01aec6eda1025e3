#pragma once

#include "core/model/input_limits.h"

#include <QString>

#include <string>
#include <string_view>

namespace rw {

// Both throw InputError with the path and the cause.

/// The bytes of a file, a pipe or a Qt resource. It stops reading past `limit`.
std::string readFile(const QString& path, std::size_t limit = limits::fileBytes);
/// Replaces the file atomically: after any failure the old file is whole.
void writeFile(const QString& path, std::string_view bytes);

} // namespace rw
