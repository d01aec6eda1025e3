#include "core/model/order/edges.h"

#include "core/model/id_index.h"
#include "core/model/precedence_graph.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

/// Takes the edges out of the graph, and returns those of them that were derived.
std::vector<Edge> takeEdges(Project& project, const std::vector<int>& edges) {
    std::vector<bool> gone(project.precedence.size());
    for (const int edge : edges) {
        gone[edge] = true;
    }
    std::vector<Edge> kept;
    std::vector<Edge> derived;
    for (std::size_t i = 0; i < gone.size(); ++i) {
        Edge& edge = project.precedence[i];
        if (!gone[i]) {
            kept.push_back(std::move(edge));
        } else if (std::erase(project.rules.derived, edge) > 0) {
            derived.push_back(std::move(edge));
        }
    }
    project.precedence = std::move(kept);
    return derived;
}

} // namespace

std::vector<int> edgesBetween(const Project& project, const std::string& before, const std::string& after) {
    std::vector<int> edges;
    for (int i = 0; i < std::ssize(project.precedence); ++i) {
        if (project.precedence[i].before == before && project.precedence[i].after == after) {
            edges.push_back(i);
        }
    }
    return edges;
}

void addEdge(Project& project, const Edge& edge) {
    if (edgesBetween(project, edge.before, edge.after).empty()) {
        project.precedence.push_back(edge);
    }
}

bool isDerived(const Project& project, const Edge& edge) {
    return std::ranges::find(project.rules.derived, edge) != project.rules.derived.end();
}

void removeEdges(Project& project, const std::vector<int>& edges) {
    for (const Edge& edge : takeEdges(project, edges)) {
        if (std::ranges::count(project.rules.waived, edge) == 0) {
            project.rules.waived.push_back(edge);
        }
    }
}

void restoreWaivedEdge(Project& project, int waived) {
    const Edge edge = project.rules.waived[waived];
    std::erase(project.rules.waived, edge);
    if (edgesBetween(project, edge.before, edge.after).empty()) {
        project.precedence.push_back(edge);
        project.rules.derived.push_back(edge);
    }
}

void setEdgeRule(Project& project, const std::vector<int>& edges, const std::string& rule) {
    for (const int index : edges) {
        if (Edge& edge = project.precedence[index]; edge.rule != rule) {
            std::erase(project.rules.derived, edge);
            edge.rule = rule;
        }
    }
}

std::vector<int> redundantEdges(const Project& project) {
    const PrecedenceGraph graph(project);
    if (!graph.findCycle().empty()) {
        return {};
    }
    const PrecedenceGraph reduced = graph.reduced();
    std::set<std::pair<int, int>> needed;
    for (int node = 0; node < reduced.size(); ++node) {
        for (const int next : reduced.successors(node)) {
            needed.emplace(node, next);
        }
    }
    const IdIndex operations(project.operations);
    std::vector<int> redundant;
    for (int i = 0; i < std::ssize(project.precedence); ++i) {
        const int before = operations[project.precedence[i].before];
        const int after = operations[project.precedence[i].after];
        if (before != none && after != none && needed.erase({before, after}) == 0) {
            redundant.push_back(i);
        }
    }
    return redundant;
}

void removeRedundantEdges(Project& project) {
    takeEdges(project, redundantEdges(project));
}

} // namespace rw
