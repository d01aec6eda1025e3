#include "core/layout/layered_graph.h"
#include "core/solve/random.h"

#include <algorithm>
#include <limits>
#include <map>
#include <tuple>

namespace rw {
namespace {

/// Barycentre sweeps, each followed by swaps of neighbours.
class Untangler {
public:
    explicit Untangler(LayeredGraph& graph)
        : graph_(graph), row_(graph.vertices.size()), key_(graph.vertices.size()) {}

    void shuffle(Random& random) {
        for (std::vector<int>& layer : graph_.layers) {
            random.shuffle(layer);
        }
    }

    void sweep(bool rightwards) {
        std::ranges::for_each(graph_.layers, [this](const auto& layer) { number(layer); });
        const std::size_t count = graph_.layers.size();
        for (std::size_t i = 0; i < count; ++i) {
            sortLayer(graph_.layers[rightwards ? i : count - 1 - i], rightwards);
        }
        for (std::vector<int>& layer : graph_.layers) {
            swapNeighbours(layer, rightwards);
        }
    }

    /// Counts inversions with a Fenwick tree, after Barth, Jünger and Mutzel.
    std::int64_t crossings() const {
        std::int64_t total = 0;
        std::vector<int> tree;
        for (std::size_t i = 0; i + 1 < graph_.layers.size(); ++i) {
            const int size = static_cast<int>(graph_.layers[i + 1].size());
            tree.assign(size + 1, 0);
            for (const int vertex : graph_.layers[i]) {
                for (const int next : graph_.vertices[vertex].right) {
                    for (int at = size - row_[next] - 1; at > 0; at -= at & -at) {
                        total += tree[at];
                    }
                }
                for (const int next : graph_.vertices[vertex].right) {
                    for (int at = size - row_[next]; at <= size; at += at & -at) {
                        ++tree[at];
                    }
                }
            }
        }
        return total;
    }

private:
    void number(const std::vector<int>& layer) {
        for (int i = 0; i < std::ssize(layer); ++i) {
            row_[layer[i]] = i;
        }
    }

    void sortLayer(std::vector<int>& layer, bool byLeft) {
        std::map<int, double> keyOfAlternative;
        std::map<int, double> keyOfGroup;
        double key = -1; // A vertex with no neighbour on that side stays behind the one above it.
        for (const int vertex : layer) {
            const LayeredGraph::Vertex& own = graph_.vertices[vertex];
            if (const std::vector<int>& neighbours = byLeft ? own.left : own.right; !neighbours.empty()) {
                key = 0;
                for (const int neighbour : neighbours) {
                    key += row_[neighbour];
                }
                key /= static_cast<double>(neighbours.size());
            }
            const int alternative = own.place.alternative;
            key_[vertex] = own.group == none ? key : keyOfGroup.emplace(own.group, key).first->second;
            if (alternative != none) {
                key_[vertex] = keyOfAlternative.emplace(alternative, key_[vertex]).first->second;
            }
        }
        std::ranges::stable_sort(layer, {}, [this](int vertex) {
            const ChainPlace& place = graph_.vertices[vertex].place;
            return std::tuple(key_[vertex], place.alternative, place.chain, graph_.vertices[vertex].group);
        });
        number(layer);
    }

    /// How many crossings fewer there are when `lower` goes above `upper`.
    int gainOfSwap(int upper, int lower) const {
        int gain = 0;
        for (const auto side : {&LayeredGraph::Vertex::left, &LayeredGraph::Vertex::right}) {
            for (const int a : graph_.vertices[upper].*side) {
                for (const int b : graph_.vertices[lower].*side) {
                    gain += static_cast<int>(row_[a] > row_[b]) - static_cast<int>(row_[a] < row_[b]);
                }
            }
        }
        return gain;
    }

    void swapNeighbours(std::vector<int>& layer, bool downwards) {
        for (std::size_t step = 1; step < layer.size(); ++step) {
            const std::size_t i = downwards ? step : layer.size() - step;
            if (graph_.vertices[layer[i - 1]].place == graph_.vertices[layer[i]].place &&
                graph_.vertices[layer[i - 1]].group == graph_.vertices[layer[i]].group &&
                gainOfSwap(layer[i - 1], layer[i]) > 0) {
                std::swap(row_[layer[i - 1]], row_[layer[i]]);
                std::swap(layer[i - 1], layer[i]);
            }
        }
    }

    LayeredGraph& graph_;
    std::vector<int> row_;
    std::vector<double> key_;
};

} // namespace

void reduceCrossings(LayeredGraph& graph, int attempts, const std::stop_token& stop) {
    Untangler untangler(graph);
    if (attempts == 0) {
        untangler.sweep(true);
        return;
    }
    constexpr int sweeps = 10;
    Random random(1);
    auto best = graph.layers;
    auto fewest = std::numeric_limits<std::int64_t>::max();
    for (int i = 0; i < attempts * sweeps && fewest > 0 && (i == 0 || !stop.stop_requested()); ++i) {
        if (i > 0 && i % sweeps == 0) {
            untangler.shuffle(random);
        }
        untangler.sweep(i % 2 == 0);
        if (const std::int64_t crossings = untangler.crossings(); crossings < fewest) {
            fewest = crossings;
            best = graph.layers;
        }
    }
    graph.layers = std::move(best);
}

} // namespace rw
