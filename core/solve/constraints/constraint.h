#pragma once

#include "core/solve/problem.h"

#include <span>

namespace rw {

/// A set of operations is a row of words, with one bit for each member of a state space. A closed set holds
/// those that are performed or can no longer be, and after them the flags of the constraints.
using SetWord = std::uint64_t;
inline bool hasMember(const SetWord* set, int member) {
    return ((set[member / 64] >> (member % 64)) & 1) != 0;
}
inline void setMember(SetWord* set, int member, bool held) {
    const SetWord mask = SetWord{1} << (member % 64);
    set[member / 64] = held ? set[member / 64] | mask : set[member / 64] & ~mask;
}

using MemberSet = std::vector<SetWord>;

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

    /// Sets of open members of chains. With some of its options, the member can come next only if a route
    /// does without those of one set.
    virtual std::vector<MemberSet> toDoWithout(const SetWord* /*closed*/, int /*member*/) const { return {}; }
    /// A closed set does not tell which members of chains were performed. A constraint that has to know keeps
    /// flags, which are the bits that follow the members. All are clear when a route is whole.
    virtual int flagCount() const { return 0; }
    virtual void updateFlags(int /*member*/, SetWord* /*next*/) const {}

    /// Whether the next three can say anything but their default.
    virtual bool restrictsSteps() const { return false; }
    /// Raises `stays`, which has one for each option of the member, for a step from `closed` to `next`.
    virtual void restrictStep(const SetWord* /*closed*/, int /*member*/, const SetWord* /*next*/,
                              std::span<Stay> /*stays*/) const {}
    /// What another last step must share with `last`, to allow all that `last` allows.
    virtual Stay stayAfter(const SetWord* /*closed*/, const Option& /*last*/) const { return Stay::Free; }
    /// Whether a route that has the member later keeps the constraint with it next, in the same clamping.
    virtual bool mayComeEarly(const SetWord* /*closed*/, int /*member*/) const { return true; }

    /// What a whole route violates, whichever operations are members.
    virtual void findViolations(std::span<const Option> steps, Violations& found) const = 0;
};

} // namespace rw
