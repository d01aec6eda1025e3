#pragma once

#include "core/model/order/components.h"

#include <stop_token>

namespace rw {

/// A component in layers, with every edge cut into pieces that join neighbouring layers.
/// The three functions below are the steps of Sugiyama's method.
struct LayeredGraph {
    /// The component's nodes come first. The rest are bends: places where edges pass a layer.
    struct Vertex {
        ChainPlace place;
        int group = none;
        std::vector<int> left;
        std::vector<int> right;
    };
    std::vector<Vertex> vertices;
    int nodeCount = 0;
    /// Vertices from top to bottom.
    std::vector<std::vector<int>> layers;
};

/// Puts at most `mostRows` nodes in a layer, unless one alternative needs more.
/// Edges that leave one node share their bends.
LayeredGraph assignLayers(const Component& component, int mostRows);
/// Reorders each layer, keeping the nodes of an alternative or a group together, and the best of `attempts`.
void reduceCrossings(LayeredGraph& graph, int attempts, const std::stop_token& stop);
/// The y of each node's top, from zero, with edges as level as the order in the layers allows.
std::vector<double> assignHeights(const LayeredGraph& graph);

} // namespace rw
