#pragma once

#include "core/solve/constraints/constraint.h"

namespace rw {

/// Groups lie in one clamping or visit, and clampings begin within their setups' `after` and `until`. Taking
/// steps out of a route breaks none of these, so they hold among any members.
class ClampingConstraint final : public Constraint {
public:
    /// Without `withChains`, the rules name only members that every route holds.
    ClampingConstraint(const Problem& problem, std::span<const int> members, bool withChains);

    std::vector<MemberSet> toDoWithout(const SetWord* closed, int member) const override;
    int flagCount() const override { return flagCount_; }
    void updateFlags(int member, SetWord* next) const override;

    bool restrictsSteps() const override { return !groups_.empty() || !setups_.empty(); }
    void restrictStep(const SetWord* closed, int member, const SetWord* next,
                      std::span<Stay> stays) const override;
    Stay stayAfter(const SetWord* closed, const Option& last) const override;
    bool mayComeEarly(const SetWord* closed, int member) const override;

    void findViolations(std::span<const Option> steps, Violations& found) const override;

private:
    /// The members that one rule names.
    struct Named {
        std::vector<int> required;
        std::vector<int> inChains;
        /// Set once one of `inChains` is performed, for as long as that matters; `none` if it never does.
        int flag = none;

        bool has(int member) const;
        bool anyPerformed(const SetWord* closed) const;
        bool allClosed(const SetWord* closed) const;
    };
    struct Group {
        Named members;
        Stay stay;
        bool unfinished(const SetWord* closed) const {
            return members.anyPerformed(closed) && !members.allClosed(closed);
        }
    };
    struct Locating {
        Named after;
        Named until;
    };

    const Locating* locatingOf(int setup) const;
    bool addOpen(const Named& named, const SetWord* closed, int member, MemberSet& set) const;

    const Problem& problem_;
    std::vector<int> members_;
    std::vector<Group> groups_;
    std::vector<Locating> setups_;
    /// By setup: its position in `setups_`, or `none`.
    std::vector<int> locating_;
    int flagCount_ = 0;
    bool namesChains_ = false;
};

} // namespace rw
