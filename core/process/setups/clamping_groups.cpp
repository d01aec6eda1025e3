#include "core/process/setups/clamping_groups.h"

#include <algorithm>
#include <numeric>

namespace rw {
namespace {

/// Sets of operations that grow by joining.
class JoinedNodes {
public:
    explicit JoinedNodes(int size) : parents_(size) { std::iota(parents_.begin(), parents_.end(), 0); }

    int rootOf(int node) {
        while (parents_[node] != node) {
            node = parents_[node] = parents_[parents_[node]];
        }
        return node;
    }
    void join(const std::vector<int>& nodes) {
        for (const int node : nodes) {
            parents_[rootOf(node)] = rootOf(nodes.front());
        }
    }

private:
    std::vector<int> parents_;
};

OperationGroup groupOf(const ClampingWork& work, std::vector<int> nodes) {
    std::ranges::stable_sort(nodes, {}, [&](int node) { return work.featureOf(node); });
    OperationGroup group;
    std::vector<std::string> features;
    for (const int node : nodes) {
        const Operation& operation = work.project().operations[node];
        group.operations.push_back(operation.id);
        if (std::ranges::count(features, operation.feature) == 0) {
            features.push_back(operation.feature);
        }
    }
    group.id = "G " + group.operations.front();
    group.name = joined(features, " + ", 6);
    return group;
}

} // namespace

ClampingGroups groupsOf(const ClampingWork& work, const ClampingOrder& order, const ToleranceJudge& judge) {
    ClampingGroups result{{}, std::vector<bool>(work.nodeCount())};
    JoinedNodes sets(work.nodeCount());
    const auto lastNodesOf = [&](int task) { return work.counterpartsOf(work.tasks()[task].nodes.back()); };
    const auto join = [&](int task, int other, bool needed) {
        std::vector<int> nodes = lastNodesOf(task);
        std::ranges::copy(lastNodesOf(other), std::back_inserter(nodes));
        // Mere good practice must not rule out a chain that ends on the grinder.
        std::erase_if(nodes, [&](int node) {
            return !needed && cutOf(work.project().operations[node].stage) == Cut::Superfinish;
        });
        sets.join(nodes);
    };
    std::ranges::for_each(work.holeRuns(), [&](const std::vector<int>& run) { sets.join(run); });
    const CutHistory history = historyOf(work, order);
    for (const Tie& tie : work.ties()) {
        const auto [earlier, later] =
            std::minmax({order.clampingOf(tie.task), order.clampingOf(tie.datumTask)});
        if (earlier == none || tie.required) {
            continue;
        }
        if (earlier == later) {
            join(tie.task, tie.datumTask, tie.tolerance != nullptr);
        }
        if (earlier == later || !tie.tolerance) {
            continue;
        }
        const ToleranceJudge::Ruling ruling = judge.rule(*tie.tolerance, work.tasks()[tie.task].feature,
                                                         work.tasks()[tie.datumTask].feature, history);
        if (ruling.way == ToleranceWay::Unmet) {
            continue;
        }
        for (const int task : {tie.task, tie.datumTask}) {
            std::ranges::for_each(lastNodesOf(task), [&](int node) { result.keptToSetup[node] = true; });
            // The locating surface stands in for the one that it is cut together with.
            for (const int locator : work.tasksOf(ruling.locator)) {
                if (ruling.way == ToleranceWay::CommonDatum && order.clampingOf(task) == earlier &&
                    order.clampingOf(locator) == earlier) {
                    join(task, locator, true);
                }
            }
        }
    }
    std::map<int, std::vector<int>> members;
    for (int node = 0; node < work.nodeCount(); ++node) {
        members[sets.rootOf(node)].push_back(node);
    }
    std::vector<std::vector<int>> all;
    for (auto& [root, nodes] : members) {
        if (nodes.size() > 1) {
            all.push_back(std::move(nodes));
        }
    }
    std::ranges::sort(all);
    for (std::vector<int>& nodes : all) {
        result.groups.push_back(groupOf(work, std::move(nodes)));
    }
    return result;
}

} // namespace rw
