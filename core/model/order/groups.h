#pragma once

#include "core/model/project.h"

namespace rw {

/// Keeps the operations in one stretch. A group of just these is changed, and otherwise one is added.
/// Returns its id.
std::string makeGroup(Project& project, const std::vector<std::string>& operations, Stretch in);

} // namespace rw
