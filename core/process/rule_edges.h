#pragma once

#include "core/model/precedence_graph.h"
#include "core/process/reachability.h"
#include "core/process/rule_demands.h"

namespace rw {

struct RuleOutcome {
    /// The edges that would have closed a cycle with the planner's edges or those of an earlier rule, and
    /// those that gave way to the clampings.
    std::vector<Edge> gaveWay;
    /// Says so, once for each pair of features, unless it was to save a clamping.
    Findings findings;
};

/// Brings the derived edges of a project up to date, and leaves every other edge alone. A derived edge that
/// the planner has deleted becomes a waiver.
class RuleEdges {
public:
    /// Weighs the firm demands. The project must outlive it, and keep its operations.
    RuleEdges(Project& project, const PartWork& work, const std::vector<PlannedStage>& stages);

    /// Over the planner's edges and the demands that have been granted so far.
    const Reachability& order() const { return all_; }
    /// Lets no rule put another operation between these two: from now on order() has them on a cycle.
    void keepTogether(int first, int last) { all_.addEdge(last, first); }
    /// Those that are neither waived nor settled by order().
    const std::vector<Demand>& softDemands() const { return soft_; }
    /// Grants the soft demands that leave no path from a higher rank to a lower, and writes the edges. An
    /// operation may have the rank `none`.
    RuleOutcome finish(const std::vector<int>& ranks);

private:
    /// Both ends as one number, or nothing if an end is unknown.
    std::optional<std::int64_t> codeOf(const Edge& edge) const;
    int beforeOf(std::int64_t code) const { return static_cast<int>(code / size_); }
    int afterOf(std::int64_t code) const { return static_cast<int>(code % size_); }
    Edge edgeOf(const Demand& demand) const;
    void readPlannersEdges();
    void weigh(const Demand& demand);
    void weighSoft(const Demand& demand);
    void narrowRanks(int before, int after);
    void funnel(std::span<const Demand> bundle);
    void writeEdges();
    Message obstacleTo(const Demand& demand, const PrecedenceGraph& graph) const;
    RuleOutcome outcome() const;

    Project& project_;
    IdIndex positions_;
    int size_;
    /// The pairs that are waived or have been weighed.
    BitMatrix settled_;
    /// The planner's edges, by pair and by position in the project.
    BitMatrix own_;
    std::vector<bool> isOwn_;
    /// Paths over all edges, and over the derived ones alone.
    Reachability all_;
    Reachability ruled_;
    std::vector<Demand> soft_;
    /// By operation: the highest rank among it and its ancestors, and the lowest among it and its
    /// descendants.
    std::vector<int> earliest_;
    std::vector<int> latest_;
    std::vector<int> unranked_;
    std::vector<Demand> granted_;
    std::vector<Demand> refused_;
    std::vector<Demand> yielded_;
};

} // namespace rw
