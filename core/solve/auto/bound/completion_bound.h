#pragma once

#include "core/solve/auto/bound/lagrangian_decomposition.h"

namespace rw::automatic {

/// A lower bound on what is left of a route, from the tables of a decomposition's subproblems.
class CompletionBound {
public:
    /// `space` holds all operations. It and the decomposition must not change while this is in use.
    CompletionBound(const ProblemAnalysis& analysis, const StateSpace& space,
                    const LagrangianDecomposition& decomposition, const KeepGoing& keepGoing);
    static std::size_t bytesFor(const LagrangianDecomposition& decomposition);

    /// Turns to this set of closed operations.
    void aim(const SetWord* closed);
    /// The bound for the set aimed at, when `last` was the last step.
    double after(const Option& last) const;
    int work() const { return static_cast<int>(tables_.size()); }

private:
    struct Table {
        const Subproblem* subproblem;
        std::vector<double> rest;
        /// By resource: its column, which is the last for one that the subproblem lacks.
        std::vector<int> columns;
        std::size_t width;
        SetWord closed = 0;
        /// Null if the table has no row for `closed`.
        const double* row = nullptr;
    };
    struct Place {
        int table = none;
        SetWord bit = 0;
    };

    const ProblemAnalysis& analysis_;
    const StateSpace& space_;
    const EntryCosts& costs_;
    std::vector<Table> tables_;
    /// By bit of the space's sets.
    std::vector<Place> places_;
    std::vector<SetWord> aimed_;
    std::vector<bool> moved_;
    double untabled_ = 0;
};

} // namespace rw::automatic
