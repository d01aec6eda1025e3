#pragma once

#include "core/solve/auto/bound/entry_costs.h"
#include "core/solve/space/state_graph.h"

namespace rw::automatic {

/// A few operations, planned exactly as if they were the whole part, at a share of each entry cost.
/// The clamping rules hold among those of them that every route has.
class Subproblem {
public:
    /// Nothing if solving it would price more than `sizeLimit` options, or if its sets are too many.
    static std::optional<Subproblem> of(const Problem& problem, const BitMatrix& order,
                                        const EntryCosts& costs, const std::vector<int>& operations,
                                        int sizeLimit);

    const std::vector<int>& operations() const { return graph_.operations(); }
    /// The work of one solve().
    int size() const { return graph_.slotCount(); }
    /// The resources that its options use, in rising order. Its costs and counts go by position here.
    const std::vector<int>& resources() const { return resources_; }

    /// The least value of its operations at these costs. `entries` gets how often that route pays each.
    /// It is infinite if they have no route.
    /// `rest`, if given, gets a row for each closed set: for each resource the least value of what is left
    /// after a step that uses it, and last that after a step that uses none of them.
    double solve(std::span<const double> costs, std::span<double> entries,
                 std::vector<double>* rest = nullptr) const;
    /// The row of a set, with one bit for each of operations(), or `none` if the subproblem alone never gets
    /// there.
    int rowOf(SetWord closed) const { return graph_.nodeOf(closed); }
    std::size_t restSize() const { return graph_.nodeCount() * (resources_.size() + 1); }

private:
    struct Way {
        double use;
        EntryCosts::Resources resources;
    };

    explicit Subproblem(StateGraph graph) : graph_(std::move(graph)) {}
    std::span<const Way> waysOf(const StateGraph::Arc& arc) const {
        return {ways_.data() + firstWay_[arc.member], ways_.data() + firstWay_[arc.member + 1]};
    }
    template <bool restricted>
    double addWaysOn(int node, std::span<const double> costs, const double* values,
                     std::span<double> within) const;
    void countEntries(std::span<const double> costs, const std::vector<double>& values,
                      std::span<double> entries) const;

    StateGraph graph_;
    std::vector<int> resources_;
    std::vector<Way> ways_;
    std::vector<int> firstWay_{0};
};

} // namespace rw::automatic
