#include "core/solve/auto/problem_analysis.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rw::automatic {

ProblemAnalysis::ProblemAnalysis(const Problem& problem)
    : problem_(problem), ableOn_(problem.machineCount()), ableIn_(problem.clampingCount()) {
    for (int operation = 0; operation < problem.operationCount(); ++operation) {
        groupOptions(operation);
    }
    for (int machine = 0; machine < problem.machineCount(); ++machine) {
        if (!ableOn_[machine].empty()) {
            machines_.push_back(machine);
        }
    }
    split_ = splitMoves(problem, machines_, ableOn_);
    metric_ = movesAreMetric();
    granularity_ = findGranularity();
}

void ProblemAnalysis::groupOptions(int operation) {
    const int first = problem_.firstOption(operation);
    for (int index = first; index < problem_.endOption(operation); ++index) {
        const Option& option = problem_.option(index);
        const double alone = option.plusChanges(option.use, newSetupAndTool);
        if (index == first || groups_.back().machine != option.machine) {
            groups_.push_back({option.machine, index, index, option.use, alone});
            ableOn_[option.machine].push_back(operation);
        }
        OptionGroup& group = groups_.back();
        group.end = index + 1;
        group.leastUse = std::min(group.leastUse, option.use);
        group.leastAlone = std::min(group.leastAlone, alone);
        if (index == first || problem_.option(index - 1).clamping != option.clamping) {
            ableIn_[option.clamping].push_back(operation);
        }
    }
    const auto own = groups_.begin() + firstGroup_.back();
    std::ranges::stable_sort(own, groups_.end(), {}, &OptionGroup::leastUse);
    leastUse_.push_back(own == groups_.end() ? 0 : own->leastUse);
    firstGroup_.push_back(static_cast<int>(groups_.size()));
}

// Setup and tool changes always obey the inequality, so only pair costs can break it.
bool ProblemAnalysis::movesAreMetric() const {
    constexpr std::size_t mostTested = 160;
    if (!problem_.hasPairCosts()) {
        return true;
    }
    if (machines_.size() > mostTested) {
        return false;
    }
    for (const int from : machines_) {
        for (const int via : machines_) {
            for (const int to : machines_) {
                if (from != via && via != to && from != to &&
                    problem_.move(from, to) > problem_.move(from, via) + problem_.move(via, to)) {
                    return false;
                }
            }
        }
    }
    return true;
}

double ProblemAnalysis::findGranularity() const {
    // Quarters are exact in binary, and so are their sums while they stay this small.
    constexpr double quarters = 4;
    constexpr double largest = 1e9;
    constexpr std::size_t mostTested = 1000;
    if (problem_.hasPairCosts() && machines_.size() > mostTested) {
        return 0;
    }
    std::int64_t divisor = 0;
    const auto fits = [&](double price) {
        const double scaled = price * quarters;
        if (scaled > largest || scaled != std::floor(scaled)) {
            return false;
        }
        divisor = divisor == 1 ? 1 : std::gcd(divisor, static_cast<std::int64_t>(scaled));
        return true;
    };
    for (int index = 0; index < problem_.optionCount(); ++index) {
        const Option& option = problem_.option(index);
        if (!fits(option.use) || !fits(option.setupChange) || !fits(option.toolChange) ||
            !fits(problem_.start(option))) {
            return 0;
        }
    }
    const std::size_t origins = problem_.hasPairCosts() ? machines_.size() : 1;
    for (const int to : machines_) {
        for (std::size_t from = 0; from < origins; ++from) {
            if (!fits(problem_.move(machines_[from], to))) {
                return 0;
            }
        }
    }
    return static_cast<double>(divisor) / quarters;
}

} // namespace rw::automatic
