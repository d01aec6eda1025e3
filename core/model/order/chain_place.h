#pragma once

#include "core/model/id_index.h"
#include "core/model/project.h"

namespace rw {

/// The chain that an operation is in. An operation that is listed in several chains counts in the first.
struct ChainPlace {
    int alternative = none;
    int chain = none;
    bool operator==(const ChainPlace&) const = default;
};

/// One for each operation.
std::vector<ChainPlace> chainPlaces(const Project& project);
/// Nothing for an operation that is in no chain.
std::optional<ChainPlace> findChain(const Project& project, const std::string& operation);

} // namespace rw
