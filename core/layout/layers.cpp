#include "core/layout/layered_graph.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace rw {
namespace {

/// Nodes with the longest way still to go choose first, so a full layer does not lengthen the graph.
std::vector<int> mostUrgentFirst(const Component& component) {
    std::vector<int> toGo(component.size());
    for (int node = component.size() - 1; node >= 0; --node) {
        for (const int next : component.successors[node]) {
            toGo[node] = std::max(toGo[node], toGo[next] + 1);
        }
    }
    std::vector<int> order(component.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int node) { return toGo[node]; });
    return order;
}

/// For each node of an alternative, the first layer in which all its chains can begin side by side.
std::vector<int> alternativeStarts(const Component& component) {
    std::vector<int> earliest(component.size());
    std::map<std::pair<int, int>, int> chainStarts;
    for (int node = 0; node < component.size(); ++node) {
        for (const int before : component.predecessors[node]) {
            earliest[node] = std::max(earliest[node], earliest[before] + 1);
        }
        if (const ChainPlace place = component.places[node]; place.alternative != none) {
            int& start =
                chainStarts.try_emplace({place.alternative, place.chain}, earliest[node]).first->second;
            start = std::min(start, earliest[node]);
        }
    }
    std::map<int, int> starts;
    for (const auto& [chain, start] : chainStarts) {
        starts[chain.first] = std::max(starts[chain.first], start);
    }
    std::ranges::transform(component.places, earliest.begin(),
                           [&](const ChainPlace& place) { return starts[place.alternative]; });
    return earliest;
}

/// Moves the members of the group on towards its last layer, as far as the paths between them allow.
void closeUpGroup(const Component& component, int group, std::vector<int>& layer) {
    int last = 0;
    for (int node = 0; node < component.size(); ++node) {
        for (const int before : component.predecessors[node]) {
            layer[node] = std::max(layer[node], layer[before] + 1);
        }
        last = component.groups[node] == group ? std::max(last, layer[node]) : last;
    }
    std::vector<int> toLastMember(component.size(), none);
    for (int node = component.size() - 1; node >= 0; --node) {
        for (const int next : component.successors[node]) {
            if (toLastMember[next] != none) {
                toLastMember[node] = std::max(toLastMember[node], toLastMember[next] + 1);
            }
        }
        if (component.groups[node] == group) {
            toLastMember[node] = std::max(toLastMember[node], 0);
            if (component.places[node].alternative == none) {
                layer[node] = std::max(layer[node], last - toLastMember[node]);
            }
        }
    }
}

/// The first layer that each node may take, so that chains begin and groups stand side by side.
std::vector<int> leastLayers(const Component& component) {
    std::vector<int> layer = alternativeStarts(component);
    // Each group lengthens the graph, and many of them cannot be told apart anyway.
    constexpr std::size_t mostClosedUp = 30;
    std::vector<int> groups;
    for (const int group : component.groups) {
        if (group != none && groups.size() < mostClosedUp && std::ranges::count(groups, group) == 0) {
            groups.push_back(group);
        }
    }
    // Closing up one group may part an earlier one.
    for (int round = 0; round < 2; ++round) {
        std::ranges::for_each(groups, [&](int group) { closeUpGroup(component, group, layer); });
    }
    return layer;
}

void dropEmptyLayers(std::vector<int>& layer, const std::vector<int>& rows) {
    std::vector<int> number(rows.size());
    std::transform_exclusive_scan(rows.begin(), rows.end(), number.begin(), 0, std::plus(),
                                  [](int count) { return count > 0 ? 1 : 0; });
    std::ranges::transform(layer, layer.begin(), [&](int old) { return number[old]; });
}

/// Nodes that belong side by side share a number: an alternative, or a run of nodes without a fork.
std::vector<int> bundleOfEachNode(const Component& component) {
    std::vector<int> bundle(component.size());
    std::map<int, int> ofAlternative;
    for (int node = 0; node < component.size(); ++node) {
        const std::vector<int>& before = component.predecessors[node];
        if (const int alternative = component.places[node].alternative; alternative != none) {
            bundle[node] = ofAlternative.try_emplace(alternative, node).first->second;
        } else {
            const bool runsOn = before.size() == 1 && component.successors[before[0]].size() == 1;
            bundle[node] = runsOn ? bundle[before[0]] : node;
        }
    }
    return bundle;
}

/// Moves the nodes on together to the first layers with room for them all, and counts them in `rows`.
void takeRoom(const std::vector<int>& nodes, int mostRows, std::vector<int>& layer, std::vector<int>& rows) {
    std::map<int, int> wanted;
    for (const int node : nodes) {
        ++wanted[layer[node]];
    }
    int shift = 0;
    const auto isFull = [&](const std::pair<const int, int>& want) {
        const int at = want.first + shift;
        return at < std::ssize(rows) && rows[at] > 0 && rows[at] + want.second > mostRows;
    };
    while (std::ranges::any_of(wanted, isFull)) {
        ++shift;
    }
    for (const int node : nodes) {
        layer[node] += shift;
        rows.resize(std::max<std::size_t>(rows.size(), layer[node] + 1));
        ++rows[layer[node]];
    }
}

/// Each node as early as it can be. A full layer pushes a whole bundle on, so that it is not torn apart.
std::vector<int> earliestLayers(const Component& component, int mostRows, std::vector<int>& rows) {
    const std::vector<int> bundle = bundleOfEachNode(component);
    std::vector<std::vector<int>> members(component.size());
    for (int node = 0; node < component.size(); ++node) {
        members[bundle[node]].push_back(node);
    }
    std::vector<int> layer = leastLayers(component);
    std::vector<bool> placed(component.size());
    const auto isPlaced = [&](int node) -> bool { return placed[node]; };
    for (const int first : mostUrgentFirst(component)) {
        if (placed[first]) {
            continue;
        }
        std::vector<int> ready;
        for (const int node : members[bundle[first]]) {
            if (!placed[node] && std::ranges::all_of(component.predecessors[node], isPlaced)) {
                for (const int before : component.predecessors[node]) {
                    layer[node] = std::max(layer[node], layer[before] + 1);
                }
                placed[node] = true;
                ready.push_back(node);
            }
        }
        takeRoom(ready, mostRows, layer, rows);
    }
    return layer;
}

std::vector<int> layerOfEachNode(const Component& component, int mostRows) {
    std::vector<int> rows;
    std::vector<int> layer = earliestLayers(component, mostRows, rows);
    // Moving a node towards its successors shortens more edges than it lengthens, if it has more of them.
    // The nodes of an alternative or a group stay side by side.
    for (int node = component.size() - 1; node >= 0; --node) {
        if (component.successors[node].size() <= component.predecessors[node].size() ||
            component.places[node].alternative != none || component.groups[node] != none) {
            continue;
        }
        int latest = static_cast<int>(rows.size());
        for (const int next : component.successors[node]) {
            latest = std::min(latest, layer[next] - 1);
        }
        --rows[layer[node]];
        while (latest > layer[node] && rows[latest] >= mostRows) {
            --latest;
        }
        ++rows[layer[node] = latest];
    }
    dropEmptyLayers(layer, rows);
    return layer;
}

} // namespace

LayeredGraph assignLayers(const Component& component, int mostRows) {
    const std::vector<int> layer = layerOfEachNode(component, mostRows);
    LayeredGraph graph{std::vector<LayeredGraph::Vertex>(component.size()), component.size()};
    graph.layers.resize(std::ranges::max(layer) + 1);
    const auto link = [&](int from, int to) {
        graph.vertices[from].right.push_back(to);
        graph.vertices[to].left.push_back(from);
    };
    // Longer edges have no say in the layout, which bounds the number of bends.
    constexpr int mostBends = 40'000;
    const int longest = std::max(4, mostBends / component.size());
    for (int node = 0; node < component.size(); ++node) {
        graph.vertices[node].place = component.places[node];
        graph.vertices[node].group = component.groups[node];
        graph.layers[layer[node]].push_back(node);
        std::vector<int> trunk{node};
        for (const int next : component.successors[node]) {
            const int span = layer[next] - layer[node];
            if (span > longest) {
                continue;
            }
            while (std::ssize(trunk) < span) {
                const int bend = static_cast<int>(graph.vertices.size());
                graph.vertices.emplace_back();
                graph.layers[layer[node] + trunk.size()].push_back(bend);
                link(trunk.back(), bend);
                trunk.push_back(bend);
            }
            link(trunk[span - 1], next);
        }
    }
    return graph;
}

} // namespace rw
