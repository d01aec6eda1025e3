#pragma once

#include "core/process/planner.h"

namespace rw {

/// The fewest tools of standard sizes that the shop must buy for features that it cannot make otherwise, or
/// only with half as many cuts again. Their ids are free, and their names are in the language of
/// `translate`.
std::vector<Tool> standardToolsFor(const Project& project, const Knowledge& bundled,
                                   const Message::Translator& translate);

} // namespace rw
