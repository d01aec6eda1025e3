#pragma once

#include "core/solve/space/keep_going.h"
#include "core/solve/space/set_index.h"
#include "core/solve/space/state_space.h"

#include <limits>

namespace rw {

/// A state space written out. A node is a closed set and an arc performs one operation, so the paths from
/// the start are the feasible orders. A table over it has a slot for each arc and each option of its
/// operation.
class StateGraph {
public:
    static constexpr int start = 0;
    static constexpr int mostMembers = 64;
    /// The table of so many takes 100 MB.
    static constexpr int mostSlots = 12'000'000;
    /// An arc and its share of a node take about as much memory and time as so many slots.
    static constexpr int slotsLikeOneArc = 5;

    struct Arc {
        int member = none;
        int to = none;
        int firstSlot = 0;
    };
    struct Limits {
        int slotCount = mostSlots;
        int nodeCount = std::numeric_limits<int>::max();
        int arcCount = std::numeric_limits<int>::max();
    };

    /// Nothing if it would pass a limit, or if `keepGoing`, which may be empty, says to stop.
    static std::optional<StateGraph> of(const Problem& problem, const StateSpace& space, Limits limits,
                                        const KeepGoing& keepGoing = {});
    /// That of all operations. With its table it takes about 16 bytes for each of `slotLimit`.
    static std::optional<StateGraph> ofAllOrders(const Problem& problem, const BitMatrix& order,
                                                 int slotLimit, const KeepGoing& keepGoing);
    /// Only the order of this route, of any length. Its nodes have no sets.
    static StateGraph ofOrder(const Problem& problem, const Route& route);

    const std::vector<int>& operations() const { return operations_; }
    int nodeCount() const { return static_cast<int>(backwards_.size()); }
    int slotCount() const { return slotCount_; }
    /// Every node, each after all that it leads to.
    const std::vector<int>& backwards() const { return backwards_; }
    /// Whether a route is whole here.
    bool isEnd(int node) const { return node == end_; }
    std::span<const Arc> arcsFrom(int node) const {
        return {arcs_.data() + firstArc_[node], arcs_.data() + firstArc_[node + 1]};
    }
    template <class Visit>
    void forEachArcTo(int node, const Visit& visit) const {
        for (int index = firstArrival_[node]; index < firstArrival_[node + 1]; ++index) {
            visit(arcs_[arrivals_[index]]);
        }
    }

    bool hasSets() const { return sets_.size() > 0; }
    /// The members that are closed at the node.
    SetWord closed(int node) const { return *sets_[node] & members_; }
    /// `none` for a set that no order reaches.
    int nodeOf(SetWord closed) const { return sets_.find(&closed); }

    /// Whether any step has a stay. If not, none may be asked for.
    bool restrictsSteps() const { return !stays_.empty(); }
    Stay stayAt(int slot) const { return stays_[slot]; }

private:
    explicit StateGraph(std::vector<int> operations) : operations_(std::move(operations)) {}
    void addArc(const Problem& problem, int member, int to);
    void sortNodes();
    void listArrivals();

    std::vector<int> operations_;
    SetIndex sets_{1};
    SetWord members_ = 0;
    std::vector<Stay> stays_;
    std::vector<int> backwards_;
    int end_ = none;
    std::vector<Arc> arcs_;
    std::vector<int> firstArc_{0};
    std::vector<int> arrivals_;
    std::vector<int> firstArrival_;
    int slotCount_ = 0;
};

} // namespace rw
