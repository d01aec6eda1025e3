#include "core/model/order/components.h"

#include "core/model/id_index.h"
#include "core/model/precedence_graph.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace rw {
namespace {

/// Depth-first, so that branches stay together, and defined for a graph with cycles too.
std::vector<int> reversePostOrder(const PrecedenceGraph& graph) {
    std::vector<int> order;
    std::vector<bool> seen(graph.size());
    std::vector<std::pair<int, std::size_t>> stack;
    const auto enter = [&](int node) {
        if (!seen[node]) {
            seen[node] = true;
            stack.emplace_back(node, graph.successors(node).size());
        }
    };
    for (const bool sourcesOnly : {true, false}) {
        for (int i = 0; i < graph.size(); ++i) {
            const int root = sourcesOnly ? graph.size() - 1 - i : i;
            if (!sourcesOnly || graph.predecessors(root).empty()) {
                enter(root);
            }
            while (!stack.empty()) {
                auto& [node, left] = stack.back();
                if (left > 0) {
                    enter(graph.successors(node)[--left]);
                } else {
                    order.push_back(node);
                    stack.pop_back();
                }
            }
        }
    }
    std::ranges::reverse(order);
    return order;
}

std::vector<int> firstGroups(const Project& project) {
    const IdIndex operations(project.operations);
    std::vector<int> groups(project.operations.size(), none);
    for (int group = static_cast<int>(project.together.size()) - 1; group >= 0; --group) {
        for (const std::string& id : project.together[group].operations) {
            if (operations.contains(id)) {
                groups[operations[id]] = group;
            }
        }
    }
    return groups;
}

/// For each node, the lowest node of its component.
std::vector<int> componentRoots(const PrecedenceGraph& graph, const std::vector<ChainPlace>& places,
                                const std::vector<int>& groups) {
    std::vector<int> parent(graph.size());
    std::iota(parent.begin(), parent.end(), 0);
    const auto root = [&](int node) {
        while (parent[node] != node) {
            node = parent[node] = parent[parent[node]];
        }
        return node;
    };
    const auto join = [&](int a, int b) {
        const auto [low, high] = std::minmax({root(a), root(b)});
        parent[high] = low;
    };
    std::map<int, int> firstOfAlternative;
    std::map<int, int> firstOfGroup;
    for (int node = 0; node < graph.size(); ++node) {
        for (const int next : graph.successors(node)) {
            join(node, next);
        }
        if (const int alternative = places[node].alternative; alternative != none) {
            join(node, firstOfAlternative.try_emplace(alternative, node).first->second);
        }
        if (groups[node] != none) {
            join(node, firstOfGroup.try_emplace(groups[node], node).first->second);
        }
    }
    for (int node = 0; node < graph.size(); ++node) {
        parent[node] = root(node);
    }
    return parent;
}

void completeEdges(Component& component) {
    component.predecessors.resize(component.size());
    for (int node = 0; node < component.size(); ++node) {
        std::vector<int>& successors = component.successors[node];
        std::ranges::sort(successors);
        successors.erase(std::unique(successors.begin(), successors.end()), successors.end());
        for (const int next : successors) {
            component.predecessors[next].push_back(node);
        }
    }
}

} // namespace

std::vector<Component> componentsOf(const Project& project) {
    PrecedenceGraph graph(project);
    // A file that spells out its whole order has the shape of its few essential edges.
    constexpr std::size_t denseEdgesPerNode = 4;
    if (project.precedence.size() > denseEdgesPerNode * project.operations.size() &&
        graph.findCycle().empty()) {
        graph = graph.reduced();
    }
    const std::vector<ChainPlace> places = chainPlaces(project);
    const std::vector<int> groups = firstGroups(project);
    const std::vector<int> roots = componentRoots(graph, places, groups);

    std::vector<Component> components(graph.size());
    std::vector<int> number(graph.size());
    for (const int node : reversePostOrder(graph)) {
        Component& component = components[roots[node]];
        number[node] = component.size();
        component.operations.push_back(node);
        component.places.push_back(places[node]);
        component.groups.push_back(groups[node]);
        component.successors.emplace_back();
    }
    for (int node = 0; node < graph.size(); ++node) {
        for (const int next : graph.successors(node)) {
            if (const auto [low, high] = std::minmax(number[node], number[next]); low != high) {
                components[roots[node]].successors[low].push_back(high);
            }
        }
    }
    std::erase_if(components, [](const Component& component) { return component.size() == 0; });
    std::ranges::for_each(components, completeEdges);
    return components;
}

} // namespace rw
