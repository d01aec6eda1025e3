#pragma once

#include "core/solve/auto/bound/subproblem.h"
#include "core/solve/auto/incumbent.h"
#include "core/solve/space/keep_going.h"

namespace rw::automatic {

/// A lower bound by Lagrangian decomposition (Guignard and Kim, 1987). The operations are parted into
/// subproblems, which share out each entry cost. Any route pays at least what they pay alone, so any shares
/// give a bound. Better shares raise it, and so do larger subproblems, which see more of the order.
class LagrangianDecomposition {
public:
    struct Member {
        Subproblem subproblem;
        /// By its resources: its share of the entry cost, and how often it has lately paid that.
        std::vector<double> shares;
        std::vector<double> demand;
        std::vector<double> bestShares;
    };

    /// What draws two subproblems together. No one rule suits every part.
    struct MergeRule {
        /// The pull between two operations with no order, where two with an order have 1.
        double unordered = 0.05;
        /// The power of the subproblems' sizes by which the pull is divided.
        double evenness = 0.5;
    };

    /// Starts with a subproblem for each operation or alternative.
    LagrangianDecomposition(const ProblemAnalysis& analysis, const BitMatrix& order, Incumbent& incumbent,
                            KeepGoing keepGoing);

    /// Improves the shares for so many rounds, in steps that shrink from `firstStep`.
    /// Returns the most that the subproblems paid together.
    double tune(int rounds, double firstStep);
    /// Joins subproblems up to `sizeLimit` each. False if no two fit together.
    bool join(int sizeLimit, MergeRule rule);
    /// Goes on from the members of a copy.
    void adopt(LagrangianDecomposition other);

    const std::vector<Member>& members() const { return members_; }
    const EntryCosts& costs() const { return costs_; }
    std::vector<double> costsOf(const Member& member) const;
    /// The work of one round.
    std::int64_t size() const;

private:
    struct Holder {
        int member;
        int resource;
    };

    void add(const std::vector<int>& operations, double leastUse);
    void listHolders();
    std::optional<double> solveAll();
    void reshare(const std::vector<Holder>& holders, double step);
    Member joined(Subproblem subproblem, const Member& one, const Member& other) const;
    double affinity(const Subproblem& one, const Subproblem& other, MergeRule rule) const;

    const ProblemAnalysis& analysis_;
    const Problem& problem_;
    const BitMatrix& order_;
    Incumbent& incumbent_;
    KeepGoing keepGoing_;
    EntryCosts costs_;
    std::vector<Member> members_;
    std::vector<std::vector<Holder>> holders_;
    /// The least use of alternatives that are too large for a subproblem.
    double leftOut_ = 0;
    std::vector<double> entries_;
    std::vector<double> scratch_;
};

} // namespace rw::automatic
