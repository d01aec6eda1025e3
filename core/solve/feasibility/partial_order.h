#pragma once

#include "core/solve/feasibility/clamping_table.h"

namespace rw {

/// All that decides whether a route exists. Each of these must outlive it.
struct Requirements {
    const ClampingTable& table;
    const PrecedenceGraph& graph;
    const ClampingRules& rules;
};

/// The start of an order of some operations, with what precedence and the clamping rules allow next.
/// Its last operation can be taken back.
class PartialOrder {
public:
    explicit PartialOrder(const Requirements& requirements);

    /// Begins an empty order of these operations. Their positions are their ranks.
    void restart(std::span<const int> operations);
    void perform(int operation) { count(operation, -1); }
    void takeBack(int operation) { count(operation, 1); }

    /// The first operation of at least this rank whose predecessors are done, or `none`.
    int firstReady(int rank = 0) const;
    int nextReady(int operation) const { return firstReady(rankOf_[operation] + 1); }

    /// What the next step must share with the last, for the rest to have a route.
    Stay stay() const;
    /// Whether a clamping in the setup, which may be `none`, may begin now.
    bool mayBegin(int setup) const {
        return setup == none || (setups_[setup].awaited == 0 && setups_[setup].closedBy == 0);
    }
    /// Whether operations are left that could use the setup, but no new clamping in it may begin.
    bool isLastChance(int setup) const {
        return setup != none && setups_[setup].closedBy > 0 && setups_[setup].usersLeft > 0;
    }
    /// Whether it is in a group of which some operations are done and some are not.
    bool inUnfinishedGroup(int operation) const;
    bool beginsGroup(int operation) const;
    /// Whether it takes a setup from operations that are left.
    bool closesSetup(int operation) const;

    /// Of the clampings in which a ready operation might come next, keeps those in which all that it entails
    /// can follow: its groups, what they wait for, and what is left without a setup. Returns whether any of
    /// those operations closes a setup.
    bool keepThoseThatFinish(int operation, std::vector<int>& clampings);

    /// Grows with the time spent, in the units of KeepGoing.
    std::int64_t work() const { return work_; }

private:
    struct GroupCount {
        int size = 0;
        int left = 0;
        bool unfinished() const { return left > 0 && left < size; }
    };
    struct SetupCount {
        int awaited = 0;
        int closedBy = 0;
        int usersLeft = 0;
    };

    void count(int operation, int change);
    void countSuccessors(int operation, int change);
    void countClosing(int operation, int change);
    void markReady(int operation, bool ready);
    void entail(int operation);
    void entailAround(int operation, Stay level);
    bool canFollowOnMachine(int operation, int clamping) const;

    const ClampingTable& table_;
    const PrecedenceGraph& graph_;
    const ClampingRules& rules_;
    std::vector<int> operations_;
    /// By operation. Its rank is `none` if it is not to be performed.
    std::vector<int> rankOf_;
    std::vector<char> left_;
    std::vector<int> waitingFor_;
    std::vector<int> setupsNotClosed_;
    /// A bit for each rank.
    std::vector<std::uint64_t> ready_;
    std::vector<GroupCount> groups_;
    std::vector<SetupCount> setups_;
    /// By Stay.
    std::array<int, 3> unfinishedGroups_{};
    /// Operations that are left, all of whose setups are closed.
    int stranded_ = 0;

    std::vector<int> passing_;
    std::vector<int> entailed_;
    std::vector<char> isEntailed_;
    mutable std::int64_t work_ = 0;
};

} // namespace rw
