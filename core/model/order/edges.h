#pragma once

#include "core/model/project.h"

namespace rw {

// Edges are named by their positions in Project::precedence.

/// All edges from `before` to `after`: a file may repeat one.
std::vector<int> edgesBetween(const Project& project, const std::string& before, const std::string& after);
/// Adds the edge unless it is there. The caller has made sure that it closes no cycle.
void addEdge(Project& project, const Edge& edge);

/// Whether deriving wrote the edge, and would write it again.
bool isDerived(const Project& project, const Edge& edge);
/// Derived edges among them are waived, so that deriving does not bring them back.
void removeEdges(Project& project, const std::vector<int>& edges);
/// Puts back the edge at this position in Rules::waived.
void restoreWaivedEdge(Project& project, int waived);
/// Edges whose rule changes become the planner's own.
void setEdgeRule(Project& project, const std::vector<int>& edges, const std::string& rule);

/// In ascending order, the edges that repeat another or that a longer path implies. None if there is a cycle.
std::vector<int> redundantEdges(const Project& project);
/// The order of the operations stays the same, so nothing is waived.
void removeRedundantEdges(Project& project);

} // namespace rw
