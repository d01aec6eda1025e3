#include "core/layout/geometry.h"
#include "core/layout/layered_graph.h"

#include <algorithm>

namespace rw {
namespace {

/// The least distance between the middles of two vertices, one above the other.
double separation(const LayeredGraph& graph, int upper, int lower) {
    const bool upperIsNode = upper < graph.nodeCount;
    const bool lowerIsNode = lower < graph.nodeCount;
    constexpr double lane = 2;
    double distance = (upperIsNode ? rowPitch : lane) / 2 + (lowerIsNode ? rowPitch : lane) / 2;
    distance += graph.vertices[upper].place.alternative != none ? frameRoomBelow : 0;
    distance += graph.vertices[lower].place.alternative != none ? frameRoomAbove : 0;
    if (const int above = graph.vertices[upper].group; above != graph.vertices[lower].group) {
        distance += above != none ? groupRoomBelow : 0;
    }
    return distance;
}

/// Level with the neighbours on one side; a bend, or a node with none there, looks at both.
double wishedHeight(const LayeredGraph& graph, int vertex, bool byLeft, const std::vector<double>& y) {
    const LayeredGraph::Vertex& own = graph.vertices[vertex];
    const bool both = vertex >= graph.nodeCount || (byLeft ? own.left : own.right).empty();
    double sum = 0;
    int count = 0;
    for (const bool left : {true, false}) {
        if (both || left == byLeft) {
            for (const int neighbour : left ? own.left : own.right) {
                sum += y[neighbour];
                ++count;
            }
        }
    }
    return count > 0 ? sum / count : y[vertex];
}

/// A band a little higher than the tallest layer. Without one, a long graph drifts off on a slant.
double bandHeight(const LayeredGraph& graph) {
    double tallest = 6 * rowPitch;
    for (const std::vector<int>& layer : graph.layers) {
        double height = 0;
        for (std::size_t i = 1; i < layer.size(); ++i) {
            height += separation(graph, layer[i - 1], layer[i]);
        }
        tallest = std::max(tallest, height);
    }
    return tallest + 2 * rowPitch;
}

/// The least-squares heights that keep the order and the separations: pooling of adjacent violators.
void settleLayer(const LayeredGraph& graph, const std::vector<int>& layer, bool byLeft, double band,
                 std::vector<double>& y) {
    struct Pool {
        double sum;
        int count;
        double mean() const { return sum / count; }
    };
    std::vector<Pool> pools;
    std::vector<double> offset(layer.size());
    for (std::size_t i = 0; i < layer.size(); ++i) {
        offset[i] = i == 0 ? 0 : offset[i - 1] + separation(graph, layer[i - 1], layer[i]);
        Pool pool{wishedHeight(graph, layer[i], byLeft, y) - offset[i], 1};
        for (; !pools.empty() && pools.back().mean() > pool.mean(); pools.pop_back()) {
            pool = {pool.sum + pools.back().sum, pool.count + pools.back().count};
        }
        pools.push_back(pool);
    }
    std::size_t i = 0;
    for (const Pool& pool : pools) {
        for (int member = 0; member < pool.count; ++member, ++i) {
            y[layer[i]] =
                std::round(std::clamp(pool.mean(), -band / 2, band / 2 - offset.back())) + offset[i];
        }
    }
}

} // namespace

std::vector<double> assignHeights(const LayeredGraph& graph) {
    std::vector<double> y(graph.vertices.size());
    const std::size_t count = graph.layers.size();
    const double band = bandHeight(graph);
    constexpr int passes = 5;
    for (int pass = 0; pass < passes; ++pass) {
        const bool rightwards = pass % 2 == 0;
        for (std::size_t i = 0; i < count; ++i) {
            settleLayer(graph, graph.layers[rightwards ? i : count - 1 - i], rightwards, band, y);
        }
    }
    y.resize(graph.nodeCount);
    const double top = std::ranges::min(y);
    for (double& height : y) {
        height -= top;
    }
    return y;
}

} // namespace rw
