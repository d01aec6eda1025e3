#pragma once

#include "core/model/project.h"

namespace rw::test {

/// The bundled reconstruction of the paper's part.
Project paperPart();

/// A valid part of up to `mostOperations` operations that draws on every priced field: alternatives,
/// pins, unavailable resources, steps without a tool or setup, zero costs, and pair costs that break the
/// triangle inequality.
Project randomPart(std::uint64_t seed, int mostOperations = 6);

/// A part like a shop's, of any size: a few candidates for each operation and a sparse graph.
Project shopPart(std::uint64_t seed, int operations, int machines);

/// Every second operation gets the methods and pins of the first, unless that is switched off or the part has
/// alternatives.
Project withCopiesOfFirstOperation(Project part);

} // namespace rw::test
