#pragma once

#include "core/solve/space/state_graph.h"

namespace rw {

/// One way to go on from a node of a state graph.
struct NextStep {
    int option = none;
    int target = none;
    int slot = none;
};

/// Calls `visit` with a NextStep for each option of the arc's operation.
template <class Visit>
void forEachStepOf(const Problem& problem, const StateGraph& graph, const StateGraph::Arc& arc,
                   const Visit& visit) {
    const int operation = graph.operations()[arc.member];
    for (int option = problem.firstOption(operation), end = problem.endOption(operation),
             slot = arc.firstSlot;
         option < end; ++option, ++slot) {
        visit(NextStep{option, arc.to, slot});
    }
}

/// Calls `visit` with each NextStep that may follow option `last` at the node. `last` is `none` at the start.
template <class Visit>
void forEachNextStep(const Problem& problem, const StateGraph& graph, int node, int last,
                     const Visit& visit) {
    for (const StateGraph::Arc& arc : graph.arcsFrom(node)) {
        forEachStepOf(problem, graph, arc, [&](const NextStep& step) {
            if (!graph.restrictsSteps() ||
                keeps(graph.stayAt(step.slot), last == none ? nullptr : &problem.option(last),
                      problem.option(step.option))) {
                visit(step);
            }
        });
    }
}

/// All that option `next` adds after option `previous`, which is `none` for the first step.
inline double priceOfStep(const Problem& problem, int previous, int next) {
    const Option& option = problem.option(next);
    return option.use +
           (previous == none ? problem.start(option) : problem.link(problem.option(previous), option));
}

/// For each step in a state graph, the least that the rest of a route adds to the problem's goal: the
/// completion bound when nothing is relaxed. It is infinite where no route goes on.
class CostToGo {
public:
    /// If `keepGoing`, which may be empty, says to stop, it has no best route and must not be read.
    CostToGo(const Problem& problem, const StateGraph& graph, const KeepGoing& keepGoing = {});

    double after(const NextStep& step) const { return table_[step.slot]; }
    /// That of a whole route, summed in the same order as the table.
    double least() const { return least_; }
    /// Empty if there is none.
    const Route& bestRoute() const { return bestRoute_; }

private:
    /// The least price from the node on after option `last`, and the step that begins it.
    std::pair<double, NextStep> bestStep(const Problem& problem, const StateGraph& graph, int node,
                                         int last) const;

    std::unique_ptr<double[]> table_;
    double least_ = 0;
    Route bestRoute_;
};

/// The options on the way to `labels[last]`, where each label has an `option` and the index of its
/// `parent`, and label 0 is the start.
template <class Label>
Route routeTo(const std::vector<Label>& labels, int last) {
    Route backwards;
    for (int label = last; label != 0; label = labels[label].parent) {
        backwards.push_back(labels[label].option);
    }
    return {backwards.rbegin(), backwards.rend()};
}

} // namespace rw
