#pragma once

#include "core/compare/variant.h"
#include "core/solve/solution.h"

#include <stop_token>

namespace rw {

inline constexpr int mostComparedRuns = 10'000;
inline constexpr int mostVariants = 8;
/// Every comparison begins with these two.
inline constexpr std::size_t psoVariant = 0;
inline constexpr std::size_t saPsoVariant = 1;

struct ComparisonPlan {
    /// Its seed is that of the first run; each further run takes the next.
    SolverSettings settings;
    int runs = 30;
    /// Gives every variant as many evaluations as SA-PSO used on the same seed.
    bool equalEvaluations = false;
    /// Keys for variantOf(), of those that run beside PSO and SA-PSO.
    std::vector<std::string> moreVariants;

    /// PSO, SA-PSO and the rest. Throws InputError if any of the plan makes no sense.
    std::vector<Variant> variants() const;
};

/// What is kept of one run.
struct RunRecord {
    std::uint64_t seed = 0;
    /// The `evaluations` setting that repeats it.
    int evaluationLimit = 0;
    /// The first swarm and every iteration that improved on it.
    std::vector<HistoryPoint> improvements;
    HistoryPoint end;

    void add(const HistoryPoint& point);
    double value() const { return end.best; }
    const HistoryPoint& converged() const { return improvements.back(); }
};

/// What is known of the best possible route.
struct Reference {
    double best = 0;
    bool optimal = false;
    std::optional<double> lowerBound;
};
inline constexpr double defaultReferenceSeconds = 1;
/// With what the project holds of earlier runs: a better route, and a proof that still stands.
Reference withStoredResults(Reference reference, const Project& project);
/// Asks `auto`, and adds the stored results.
Reference findReference(const Problem& problem, double seconds, int threads,
                        const std::stop_token& stop = {});

/// One run of every variant, on one seed.
using PairedRuns = std::vector<RunRecord>;

struct Comparison {
    Comparison(const Project& project, ComparisonPlan wanted);

    std::string part;
    Objective objective;
    ComparisonPlan plan;
    std::vector<Variant> variants;
    /// By seed, from the first, without a gap.
    std::vector<PairedRuns> runs;
    std::optional<Reference> reference;

    std::vector<double> values(std::size_t variant) const;
    /// The optimum, or else the lowest value that the reference or any run reached.
    double bestKnown() const;
};

/// Runs the plan on its threads. `deliver` gets the seeds in order, one call at a time, from any of them.
/// Stop drops the seeds under way, so every run that is delivered is whole.
void runPairs(const Problem& problem, const ComparisonPlan& plan, const std::stop_token& stop,
              const std::function<void(PairedRuns)>& deliver);
/// The same, gathered. It has no reference.
Comparison compare(const Problem& problem, const ComparisonPlan& plan, const std::stop_token& stop = {});

} // namespace rw
