#pragma once

#include "core/model/bit_matrix.h"

namespace rw {

/// The paths of a graph that grows edge by edge.
class Reachability {
public:
    explicit Reachability(int size);

    /// Every node reaches itself.
    bool reaches(int from, int to) const { return after_(from, to); }
    /// As a row of bits, the node itself among them.
    std::span<const std::uint64_t> ancestorsOf(int node) const { return before_.row(node); }
    /// How many other nodes lie on the paths from `from` to `to`.
    int countBetween(int from, int to) const;
    void addEdge(int from, int to);

private:
    BitMatrix after_;
    BitMatrix before_;
};

} // namespace rw
