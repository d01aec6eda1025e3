#pragma once

#include "core/model/project.h"

namespace rw {

// Without a kind, each of these is about all the resources that the step uses.

bool isPinned(const Project& project, const Step& step, std::optional<ResourceKind> kind);
/// Also pins the chain that holds the step, or a solver could avoid the pin by taking another.
void pinStep(Project& project, const Step& step, std::optional<ResourceKind> kind);
/// The chain's pin goes with the last pin of its operations.
void unpinStep(Project& project, const Step& step, std::optional<ResourceKind> kind);

/// Pins on resources and on chains.
int countPins(const Project& project);
void clearPins(Project& project);

} // namespace rw
