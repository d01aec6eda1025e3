#pragma once

#include "core/model/project.h"

namespace rw {

/// The operations at `nodes` as a project of their own, in the same order but without positions: with the
/// edges and whole alternatives among them, and the machines, tools and setups that they list.
Project fragmentOf(const Project& project, std::vector<int> nodes);

/// Appends the fragment's operations and returns their ids, which change only where they are taken.
/// Resources that the project lacks come along. Positions are left to the caller.
std::vector<std::string> pasteFragment(Project& project, Project fragment);

} // namespace rw
