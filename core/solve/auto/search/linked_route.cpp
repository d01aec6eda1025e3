#include "core/solve/auto/search/linked_route.h"

#include "core/solve/auto/search/placement_rules.h"

#include <cassert>
#include <cmath>
#include <limits>

namespace rw::automatic {

LinkedRoute::LinkedRoute(const Problem& problem)
    : problem_(problem), head_(problem.operationCount()), nodes_(head_ + 2), stepsOn_(problem.machineCount()),
      seenIn_(head_) {
    nodes_[head()].next = tail();
    nodes_[tail()].previous = head();
    nodes_[tail()].label = std::numeric_limits<std::uint64_t>::max();
    if (!problem.rules().empty()) {
        rules_ = std::make_unique<PlacementRules>(problem, *this);
    }
}

LinkedRoute::~LinkedRoute() = default;

Route LinkedRoute::route() const {
    Route options;
    options.reserve(steps_.size());
    for (int node = nodes_[head()].next; node != tail(); node = nodes_[node].next) {
        options.push_back(nodes_[node].option);
    }
    return options;
}

// A path orders its ends through operations that are not in the route, so the walk passes through those.
template <bool forward>
int LinkedRoute::nearestHeld(int operation) {
    const PrecedenceGraph& graph = problem_.graph();
    int nearest = forward ? tail() : head();
    ++walk_;
    for (int from = operation;;) {
        for (const int other : forward ? graph.successors(from) : graph.predecessors(from)) {
            if (holds(other)) {
                nearest = (nodes_[other].label < nodes_[nearest].label) == forward ? other : nearest;
            } else if (seenIn_[other] != walk_) {
                seenIn_[other] = walk_;
                unexplored_.push_back(other);
            }
        }
        if (unexplored_.empty()) {
            return nearest;
        }
        from = unexplored_.back();
        unexplored_.pop_back();
    }
}

LinkedRoute::Window LinkedRoute::window(int operation) {
    return {nearestHeld<false>(operation), nearestHeld<true>(operation)};
}

int LinkedRoute::blocker(int node, const Option& option) {
    if (const Window allowed = window(option.operation); !inside(allowed, node)) {
        return nodes_[allowed.after].label > nodes_[node].label ? allowed.after : allowed.before;
    }
    return rules_ ? rules_->blocker(node, option) : none;
}

void LinkedRoute::assign(const Route& route) {
    while (!steps_.empty()) {
        unlink(steps_.back());
    }
    const std::uint64_t spacing = nodes_[tail()].label / (route.size() + 1);
    value_ = 0;
    for (const int option : route) {
        const int last = nodes_[tail()].previous;
        link(last, option);
        nodes_[nodes_[last].next].label = nodes_[last].label + spacing;
    }
    commit();
}

void LinkedRoute::remove(int operation) {
    journal_.push_back({operation, nodes_[operation].previous, nodes_[operation].option});
    unlink(operation);
}

void LinkedRoute::insertAfter(int node, int option) {
    journal_.push_back({problem_.option(option).operation, none, none});
    link(node, option);
}

void LinkedRoute::commit() {
    // The slack allows for rounding while a step a million times dearer passes through the sum.
    assert(std::abs(value_ - problem_.value(route())) <= 1e-6 * (1 + std::abs(value_) + committedValue_));
    journal_.clear();
    committedValue_ = value_;
}

void LinkedRoute::rollBack() {
    for (; !journal_.empty(); journal_.pop_back()) {
        const Edit& edit = journal_.back();
        if (edit.option == none) {
            unlink(edit.operation);
        } else {
            link(edit.previous, edit.option);
        }
    }
    value_ = committedValue_;
}

void LinkedRoute::unlink(int operation) {
    if (rules_) {
        rules_->unlinking(operation);
    }
    Node& node = nodes_[operation];
    value_ -= node.link + problem_.option(node.option).use;
    node.option = none;
    nodes_[node.previous].next = node.next;
    nodes_[node.next].previous = node.previous;
    reprice(node.next);

    const auto leave = [&](std::vector<int>& list, int Node::*slot) {
        list[node.*slot] = list.back();
        nodes_[list.back()].*slot = node.*slot;
        list.pop_back();
    };
    leave(stepsOn_[node.machine], &Node::machineSlot);
    leave(steps_, &Node::stepSlot);
}

void LinkedRoute::link(int node, int option) {
    const Option& chosen = problem_.option(option);
    const int next = nodes_[node].next;
    if (nodes_[next].label - nodes_[node].label < 2) {
        relabel();
    }
    std::vector<int>& sameMachine = stepsOn_[chosen.machine];
    nodes_[chosen.operation] = {.previous = node,
                                .next = next,
                                .option = option,
                                .machine = chosen.machine,
                                .setup = chosen.setup,
                                .tool = chosen.tool,
                                .label = nodes_[node].label + (nodes_[next].label - nodes_[node].label) / 2,
                                .link = linkAfter(node, chosen),
                                .changes = chosen.plusChanges(0, newSetupAndTool),
                                .machineSlot = static_cast<int>(sameMachine.size()),
                                .stepSlot = static_cast<int>(steps_.size())};
    sameMachine.push_back(chosen.operation);
    steps_.push_back(chosen.operation);
    nodes_[node].next = nodes_[next].previous = chosen.operation;
    value_ += nodes_[chosen.operation].link + chosen.use;
    reprice(next);
    if (rules_) {
        rules_->linked(chosen.operation);
    }
}

void LinkedRoute::reprice(int node) {
    if (node != tail()) {
        Node& step = nodes_[node];
        const double price = linkAfter(step.previous, problem_.option(step.option));
        value_ += price - step.link;
        step.link = price;
    }
}

void LinkedRoute::relabel() {
    const std::uint64_t spacing = nodes_[tail()].label / (steps_.size() + 1);
    for (int node = nodes_[head()].next; node != tail(); node = nodes_[node].next) {
        nodes_[node].label = nodes_[nodes_[node].previous].label + spacing;
    }
}

} // namespace rw::automatic
