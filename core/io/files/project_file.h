#pragma once

#include "core/model/project.h"

#include <QString>

namespace rw {

// Reading throws InputError for what is not a project file. An unfinished project reads well:
// validate() tells what it lacks.

Project parseProject(std::string_view bytes);
std::string projectText(Project project);

Project loadProject(const QString& path);
/// Atomic; throws InputError and leaves the old file whole.
void saveProject(const Project& project, const QString& path);

} // namespace rw
