#pragma once

#include "core/solve/feasibility/partial_order.h"
#include "core/solve/space/keep_going.h"
#include "core/solve/space/set_index.h"

namespace rw {

enum class Existence { Exists, None, Unknown };

/// Finds an order of some operations in which a route keeps the clamping rules, or proves that there is none.
///
/// Taking steps out of a route never breaks a rule. So a step that begins no group and closes no setup is
/// never a mistake, nor is a group once it is finished, and the depth-first search returns only to the rest.
class OrderFinder {
public:
    explicit OrderFinder(const Requirements& requirements);

    /// It tries the operations in the order given.
    Existence find(std::span<const int> operations, std::int64_t mostWork, const KeepGoing& keepGoing);
    /// The same operations in another order, with the dead ends that are known by now.
    Existence findAgain(std::span<const int> operations, std::int64_t mostWork, const KeepGoing& keepGoing);
    /// That which was found.
    std::vector<int> order() const;

private:
    /// The kinds of move, in the order in which they are tried.
    enum class MoveKind { Harmless, BeginGroup, CloseSetup, Unclamp };
    struct Move {
        MoveKind kind = MoveKind::Harmless;
        int operation = none;
        int clamping = none;
        /// Whether the operation itself closed a setup, and not only one that it entails.
        bool closes = false;
    };

    int heldClamping() const { return moves_.empty() ? none : moves_.back().clamping; }
    bool unclamped() const { return !moves_.empty() && moves_.back().kind == MoveKind::Unclamp; }
    Stay stay() const;
    bool mayUse(int clamping, Stay stay) const;

    std::optional<Move> harmlessMove() const;
    std::optional<Move> choiceAfter(Move tried);
    void make(const Move& move);
    Move takeBack();
    std::optional<Move> backjump();
    const std::uint64_t* state();

    const ClampingTable& table_;
    PartialOrder partial_;
    std::vector<Move> moves_;
    int left_ = 0;
    /// A bit for each operation that is done, and a last word for where the part is.
    std::vector<std::uint64_t> state_;
    SetIndex deadEnds_;
    std::vector<int> clampings_;
};

} // namespace rw
