#pragma once

#include "core/solve/auto/move_split.h"

namespace rw::automatic {

/// The options of one operation on one machine.
struct OptionGroup {
    int machine = none;
    int first = 0;
    int end = 0;
    double leastUse = 0;
    /// The least use with its setup and tool change: what it adds in a visit of its own.
    double leastAlone = 0;
};

/// Facts about a problem that the search and the proofs share. It never changes.
class ProblemAnalysis {
public:
    explicit ProblemAnalysis(const Problem& problem);

    const Problem& problem() const { return problem_; }
    /// Cheapest first.
    std::span<const OptionGroup> groups(int operation) const {
        return {groups_.data() + firstGroup_[operation], groups_.data() + firstGroup_[operation + 1]};
    }
    /// Zero for an operation that no route holds.
    double leastUse(int operation) const { return leastUse_[operation]; }
    /// The operations that can run on a machine, or in a clamping.
    const std::vector<int>& ableOn(int machine) const { return ableOn_[machine]; }
    const std::vector<int>& ableIn(int clamping) const { return ableIn_[clamping]; }
    /// The machines that some option uses.
    const std::vector<int>& machines() const { return machines_; }

    const MoveSplit& split() const { return split_; }
    /// True only if leaving a step out never makes the rest of a route dearer (the triangle inequality).
    bool metric() const { return metric_; }
    /// The value of every route is a multiple of this; zero if no such number is known.
    double granularity() const { return granularity_; }

private:
    void groupOptions(int operation);
    bool movesAreMetric() const;
    double findGranularity() const;

    const Problem& problem_;
    std::vector<OptionGroup> groups_;
    std::vector<int> firstGroup_{0};
    std::vector<double> leastUse_;
    std::vector<std::vector<int>> ableOn_;
    std::vector<std::vector<int>> ableIn_;
    std::vector<int> machines_;
    MoveSplit split_;
    bool metric_ = false;
    double granularity_ = 0;
};

} // namespace rw::automatic
