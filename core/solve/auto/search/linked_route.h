#pragma once

#include "core/solve/problem.h"

namespace rw::automatic {

class PlacementRules;

/// A route under edit, which may lack operations. Removing or inserting a step, pricing that and
/// taking it back all take constant time, whatever the size of the part.
class LinkedRoute {
public:
    /// One for each operation, then the two ends.
    struct Node {
        int previous = none;
        int next = none;
        /// `none` for an end, and for an operation that is not in the route.
        int option = none;
        int machine = none;
        int setup = none;
        int tool = none;
        /// Grows along the route, so two steps compare without a walk.
        std::uint64_t label = 0;
        /// What it adds, beside its use, after the step before it.
        double link = 0;
        /// The price of its setup change and its tool change together.
        double changes = 0;
        int machineSlot = 0;
        int stepSlot = 0;
    };
    /// An operation may go anywhere after one node and before the other.
    struct Window {
        int after = none;
        int before = none;
    };

    explicit LinkedRoute(const Problem& problem);
    ~LinkedRoute();

    int head() const { return head_; }
    int tail() const { return head_ + 1; }
    const Node& operator[](int node) const { return nodes_[node]; }
    bool holds(int operation) const { return nodes_[operation].option != none; }
    /// The operations in the route, and those on one machine, in no order.
    const std::vector<int>& steps() const { return steps_; }
    const std::vector<int>& stepsOn(int machine) const { return stepsOn_[machine]; }
    double value() const { return value_; }
    Route route() const;

    /// By precedence alone.
    Window window(int operation);
    bool isEmpty(const Window& window) const {
        return nodes_[window.after].label >= nodes_[window.before].label;
    }
    /// Null for a problem without clamping rules.
    const PlacementRules* rules() const { return rules_.get(); }
    /// A step that keeps the option out of the gap after `node`, by precedence or by a clamping rule, or
    /// `none`.
    int blocker(int node, const Option& option);
    /// Whether the gap after `node` lies in the window.
    bool inside(const Window& window, int node) const {
        return nodes_[node].label - nodes_[window.after].label <
               nodes_[window.before].label - nodes_[window.after].label;
    }
    /// What `option` adds, beside its use, after `node`.
    double linkAfter(int node, const Option& option) const {
        return node == head_ ? problem_.start(option)
                             : problem_.link(problem_.option(nodes_[node].option), option);
    }
    /// What `node` adds, beside its use, after `option`.
    double linkBefore(const Option& option, int node) const {
        return node == tail() ? 0 : problem_.link(option, problem_.option(nodes_[node].option));
    }

    void assign(const Route& route);
    void remove(int operation);
    void insertAfter(int node, int option);
    /// Keeps, or takes back, the edits since the last of these or assign().
    void commit();
    void rollBack();

private:
    struct Edit {
        int operation;
        /// Where and how it stood before it was removed; `none` for an insertion.
        int previous;
        int option;
    };

    void unlink(int operation);
    void link(int node, int option);
    void reprice(int node);
    void relabel();
    template <bool forward>
    int nearestHeld(int operation);

    const Problem& problem_;
    int head_;
    std::vector<Node> nodes_;
    std::vector<int> steps_;
    std::vector<std::vector<int>> stepsOn_;
    double value_ = 0;
    double committedValue_ = 0;
    std::vector<Edit> journal_;
    std::vector<std::uint64_t> seenIn_;
    std::uint64_t walk_ = 0;
    std::vector<int> unexplored_;
    std::unique_ptr<PlacementRules> rules_;
};

} // namespace rw::automatic
