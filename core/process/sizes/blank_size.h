#pragma once

#include "core/model/project.h"

namespace rw {

/// The part's blank. A bar or a tube that has no length is as long as the part and the saw's allowance.
std::optional<Blank> sizedBlank(const Project& project, const Knowledge& bundled);
/// "Ø50 × 182", "Ø630 × Ø535 × 55" or "88 × 44 × 53", as far as the sizes are known.
std::string sizeText(const Blank& blank);

} // namespace rw
