#pragma once

#include "core/model/order/chain_place.h"

namespace rw {

/// Operations that edges, alternatives or groups hold together, numbered so that every edge goes upwards.
struct Component {
    /// Positions in Project::operations.
    std::vector<int> operations;
    std::vector<ChainPlace> places;
    /// The position in Project::together of the first group that holds each, or `none`.
    std::vector<int> groups;
    std::vector<std::vector<int>> successors;
    std::vector<std::vector<int>> predecessors;

    int size() const { return static_cast<int>(operations.size()); }
};

/// Edges that close a cycle are turned round; loops and repeated edges are left out.
std::vector<Component> componentsOf(const Project& project);

} // namespace rw
