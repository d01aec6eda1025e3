#include "core/compare/comparison.h"

#include "core/route/stored_results.h"
#include "core/solve/parallel.h"
#include "core/solve/price_tolerance.h"
#include "core/solve/pricing.h"
#include "core/solve/solver.h"

#include <algorithm>
#include <limits>
#include <map>
#include <mutex>

namespace rw {
namespace {

PairedRuns runSeed(const Problem& problem, const ComparisonPlan& plan, const std::vector<Variant>& variants,
                   int run, const std::stop_token& stop) {
    PairedRuns records(variants.size());
    SolverSettings settings = plan.settings;
    settings.seed += run;
    const auto runVariant = [&](std::size_t variant, std::optional<std::int64_t> evaluations) {
        if (stop.stop_requested()) {
            return;
        }
        settings.swarm = variants[variant].settings;
        if (evaluations) {
            swarmSetting("evaluations").set(settings.swarm, static_cast<double>(*evaluations));
        }
        records[variant] = {settings.seed, settings.swarm.evaluations};
        const Solution solution = solve(problem, variants[variant].algorithm, settings, stop);
        for (const HistoryPoint& point : solution.history) {
            records[variant].add(point);
        }
        // Summed as a route file sums it, so that the two agree to the last bit.
        const Project& part = problem.project();
        records[variant].end.best =
            priceRoute(part, problem.steps(solution.route)).total.value(part.objective);
    };
    runVariant(saPsoVariant, std::nullopt);
    const std::int64_t used = records[saPsoVariant].end.evaluations;
    for (std::size_t variant = 0; variant < variants.size(); ++variant) {
        if (variant != saPsoVariant) {
            runVariant(variant, plan.equalEvaluations ? std::optional(used) : std::nullopt);
        }
    }
    return records;
}

} // namespace

std::vector<Variant> ComparisonPlan::variants() const {
    checkLimits(settings);
    if (runs < 1 || runs > mostComparedRuns) {
        throw InputError(Message::tr("The number of runs is %1, but must be from 1 to %2.")
                             .arg(runs)
                             .arg(mostComparedRuns));
    }
    if (std::ssize(moreVariants) + 2 > mostVariants) {
        throw InputError(Message::tr("A comparison takes at most %1 variants beside PSO and SA-PSO.")
                             .arg(mostVariants - 2));
    }
    std::vector<Variant> all{variantOf(keyOf(Algorithm::Pso), settings.swarm),
                             variantOf(keyOf(Algorithm::SaPso), settings.swarm)};
    for (const std::string& key : moreVariants) {
        if (std::ranges::count(all, key, &Variant::key) == 0) {
            all.push_back(variantOf(key, settings.swarm));
        }
    }
    return all;
}

void RunRecord::add(const HistoryPoint& point) {
    if (improvements.empty() || point.best < converged().best) {
        improvements.push_back(point);
    }
    end = point;
}

Reference withStoredResults(Reference reference, const Project& project) {
    if (reference.optimal) {
        return reference;
    }
    reference.best =
        std::min(reference.best, feasibleValue(project, bestStoredRoute(project)).value_or(reference.best));
    if (const std::optional<double> bound = storedBound(project); bound && noDearer(*bound, reference.best)) {
        reference.lowerBound = std::max(reference.lowerBound, bound);
    }
    if (reference.lowerBound && noDearer(reference.best, *reference.lowerBound)) {
        return {reference.best, true, reference.best};
    }
    return reference;
}

Reference findReference(const Problem& problem, double seconds, int threads, const std::stop_token& stop) {
    SolverSettings settings;
    settings.timeLimit = seconds;
    settings.threads = threads;
    const Solution solution = solve(problem, Algorithm::Auto, settings, stop);
    return withStoredResults({solution.value, solution.optimal, solution.lowerBound}, problem.project());
}

Comparison::Comparison(const Project& project, ComparisonPlan wanted)
    : part(project.name), objective(project.objective), plan(std::move(wanted)), variants(plan.variants()) {}

std::vector<double> Comparison::values(std::size_t variant) const {
    std::vector<double> all;
    all.reserve(runs.size());
    for (const PairedRuns& paired : runs) {
        all.push_back(paired[variant].value());
    }
    return all;
}

double Comparison::bestKnown() const {
    double best = reference ? reference->best : std::numeric_limits<double>::infinity();
    for (const PairedRuns& paired : runs) {
        for (const RunRecord& run : paired) {
            best = std::min(best, run.value());
        }
    }
    return best;
}

void runPairs(const Problem& problem, const ComparisonPlan& plan, const std::stop_token& stop,
              const std::function<void(PairedRuns)>& deliver) {
    const std::vector<Variant> variants = plan.variants();
    std::mutex mutex;
    std::map<int, PairedRuns> early;
    int delivered = 0;
    inParallel(plan.runs, threadCount(plan.settings.threads), [&](int run) {
        PairedRuns paired = runSeed(problem, plan, variants, run, stop);
        if (stop.stop_requested()) {
            return;
        }
        const std::scoped_lock lock(mutex);
        early.emplace(run, std::move(paired));
        for (; early.contains(delivered); ++delivered) {
            deliver(std::move(early.extract(delivered).mapped()));
        }
    });
}

Comparison compare(const Problem& problem, const ComparisonPlan& plan, const std::stop_token& stop) {
    Comparison comparison(problem.project(), plan);
    runPairs(problem, plan, stop, [&](PairedRuns paired) { comparison.runs.push_back(std::move(paired)); });
    return comparison;
}

} // namespace rw
