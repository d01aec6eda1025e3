#pragma once

#include "core/io/files/route_file.h"
#include "core/model/finding.h"

namespace rw::cli {

/// Prints the project's warnings, and throws InputError with its errors, each behind the file's name.
void requireValid(const Project& project, const std::string& path);
/// Loads a project that can be solved.
Project loadValidProject(const std::string& path);
/// A route's own figures may date from before an edit, so a difference is only a warning.
Findings compareStatedValue(const Project& project, const RouteFile& route);

} // namespace rw::cli
