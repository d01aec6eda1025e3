#pragma once

#include "core/solve/problem.h"

#include <span>

namespace rw {

/// A set of operations is a row of words, with one bit for each member of a state space.
using SetWord = std::uint64_t;
inline bool hasMember(const SetWord* set, int member) {
    return ((set[member / 64] >> (member % 64)) & 1) != 0;
}

/// All that the future of a partial route may depend on.
struct RouteState {
    /// The operations that are performed, and those that can no longer be.
    const SetWord* closed = nullptr;
    /// Only its machine, setup and tool belong to the state. Null before the first step.
    const Option* last = nullptr;
};

struct Violation {
    std::string_view constraint;
    int operation = none;
};
using Violations = std::vector<Violation>;

/// A rule that every route must keep. `member` is a position among the operations of one state space.
class Constraint {
public:
    virtual ~Constraint() = default;

    /// Whether the open member may come next, with whatever resources.
    virtual bool allowsOperation(const SetWord* /*closed*/, int /*member*/) const { return true; }
    /// Adds to `next` the members of chains that can no longer be performed after this one. False if no route
    /// is then left. It is not asked in a space without chains.
    virtual bool ruleOut(const SetWord* /*closed*/, int /*member*/, SetWord* /*next*/) const { return true; }

    /// If true, every step is put to allowsStep(), and the proof gives up its rules that move or exchange
    /// steps. Only a constraint that those rules respect, and that Problem's options already obey, may say
    /// no.
    virtual bool restrictsSteps() const { return true; }
    /// Whether an operation that may come next may do so with this option.
    virtual bool allowsStep(const RouteState& /*state*/, const Option& /*next*/) const { return true; }
    /// For two states with the same closed set: whether it allows after `one` all that it allows after
    /// `other`.
    virtual bool dominates(const RouteState& one, const RouteState& other) const {
        return !restrictsSteps() || one.last->state == other.last->state;
    }

    /// What a whole route violates, whichever operations are members.
    virtual void findViolations(std::span<const Option> steps, Violations& found) const = 0;
};

} // namespace rw
