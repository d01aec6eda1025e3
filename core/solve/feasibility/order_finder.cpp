#include "core/solve/feasibility/order_finder.h"

#include "core/solve/constraints/constraint.h"

#include <utility>

namespace rw {

OrderFinder::OrderFinder(const Requirements& requirements)
    : table_(requirements.table), partial_(requirements), state_((requirements.graph.size() + 63) / 64 + 1),
      deadEnds_(static_cast<int>(state_.size())) {}

Existence OrderFinder::find(std::span<const int> operations, std::int64_t mostWork,
                            const KeepGoing& keepGoing) {
    deadEnds_ = SetIndex(static_cast<int>(state_.size()));
    return findAgain(operations, mostWork, keepGoing);
}

Existence OrderFinder::findAgain(std::span<const int> operations, std::int64_t mostWork,
                                 const KeepGoing& keepGoing) {
    constexpr std::int64_t workBetweenChecks = 50'000;
    const std::int64_t begun = partial_.work();
    std::int64_t reported = begun;
    partial_.restart(operations);
    moves_.clear();
    std::ranges::fill(state_, 0);
    left_ = static_cast<int>(operations.size());
    const auto goesOn = [&] {
        return !keepGoing || keepGoing(partial_.work() - std::exchange(reported, partial_.work()));
    };
    while (left_ > 0) {
        if (partial_.work() - begun > mostWork ||
            (partial_.work() - reported > workBetweenChecks && !goesOn())) {
            return Existence::Unknown;
        }
        std::optional<Move> move = harmlessMove();
        if (!move && deadEnds_.find(state()) == none) {
            move = choiceAfter({});
        }
        if (!move && !(move = backjump())) {
            break;
        }
        make(*move);
    }
    goesOn();
    return left_ == 0 ? Existence::Exists : Existence::None;
}

std::vector<int> OrderFinder::order() const {
    std::vector<int> operations;
    for (const Move& move : moves_) {
        if (move.operation != none) {
            operations.push_back(move.operation);
        }
    }
    return operations;
}

// To leave a clamping that cannot begin again is a choice, and so a move of its own.
Stay OrderFinder::stay() const {
    const bool lastChance =
        !moves_.empty() && !unclamped() && partial_.isLastChance(table_.clampings[heldClamping()].setup);
    return lastChance ? Stay::Clamping : partial_.stay();
}

bool OrderFinder::mayUse(int clamping, Stay stay) const {
    const int held = heldClamping();
    const ClampingTable::Entry& next = table_.clampings[clamping];
    return (clamping == held && !unclamped()) ||
           (partial_.mayBegin(next.setup) &&
            keeps(stay, held == none ? nullptr : &table_.clampings[held], next));
}

std::optional<OrderFinder::Move> OrderFinder::harmlessMove() const {
    const Stay now = stay();
    for (int operation = partial_.firstReady(); operation != none;
         operation = partial_.nextReady(operation)) {
        if (partial_.beginsGroup(operation) || partial_.closesSetup(operation)) {
            continue;
        }
        for (const int clamping : table_.clampingsOf[operation]) {
            if (mayUse(clamping, now)) {
                return Move{MoveKind::Harmless, operation, clamping};
            }
        }
    }
    return std::nullopt;
}

// There is no harmless move. The choices go by kind, then by the rank of the operation, then by clamping.
std::optional<OrderFinder::Move> OrderFinder::choiceAfter(Move tried) {
    const Stay now = stay();
    for (const MoveKind kind : {MoveKind::BeginGroup, MoveKind::CloseSetup}) {
        if (kind < tried.kind) {
            continue;
        }
        for (int operation = kind == tried.kind ? tried.operation : partial_.firstReady(); operation != none;
             operation = partial_.nextReady(operation)) {
            clampings_ = table_.clampingsOf[operation];
            std::erase_if(clampings_, [&](int clamping) { return !mayUse(clamping, now); });
            if (clampings_.empty() ||
                partial_.keepThoseThatFinish(operation, clampings_) != (kind == MoveKind::CloseSetup)) {
                continue;
            }
            const auto next = kind == tried.kind && operation == tried.operation
                                  ? std::ranges::find(clampings_, tried.clamping) + 1
                                  : clampings_.begin();
            if (next != clampings_.end()) {
                return Move{kind, operation, *next};
            }
        }
    }
    if (tried.kind != MoveKind::Unclamp && now != partial_.stay()) {
        return Move{MoveKind::Unclamp, none, heldClamping()};
    }
    return std::nullopt;
}

void OrderFinder::make(const Move& move) {
    moves_.push_back(move);
    if (move.operation != none) {
        moves_.back().closes = partial_.closesSetup(move.operation);
        partial_.perform(move.operation);
        setMember(state_.data(), move.operation, true);
        --left_;
    }
}

OrderFinder::Move OrderFinder::takeBack() {
    const Move move = moves_.back();
    moves_.pop_back();
    if (move.operation != none) {
        partial_.takeBack(move.operation);
        setMember(state_.data(), move.operation, false);
        ++left_;
    }
    return move;
}

// From a dead end, to the last move that can be to blame and has another choice. The dead end allowed all
// that the states after that move did, so they are dead ends too.
std::optional<OrderFinder::Move> OrderFinder::backjump() {
    constexpr std::size_t mostBytes = std::size_t{48} << 20;
    for (;;) {
        if (deadEnds_.bytes() < mostBytes) {
            deadEnds_.add(state());
        }
        const auto blamed = std::find_if(moves_.rbegin(), moves_.rend(), [this](const Move& move) {
            return move.kind == MoveKind::Unclamp || move.closes ||
                   (move.kind != MoveKind::Harmless && partial_.inUnfinishedGroup(move.operation));
        });
        if (blamed == moves_.rend()) {
            return std::nullopt;
        }
        Move tried;
        for (auto count = blamed - moves_.rbegin(); count >= 0; --count) {
            tried = takeBack();
        }
        if (const std::optional<Move> other = choiceAfter(tried)) {
            return other;
        }
    }
}

const std::uint64_t* OrderFinder::state() {
    const Stay now = stay();
    const int place = now == Stay::Free    ? 0
                      : now == Stay::Visit ? table_.clampings[heldClamping()].machine
                                           : heldClamping();
    state_.back() = std::uint64_t{4} * place + static_cast<int>(now);
    return state_.data();
}

} // namespace rw
