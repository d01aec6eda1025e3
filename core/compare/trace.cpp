#include "core/compare/trace.h"

#include "core/solve/parallel.h"
#include "core/solve/solver.h"
#include "core/solve/solver_table.h"

namespace rw {
namespace {

void traceVariant(const Problem& problem, Algorithm algorithm, const SolverSettings& settings,
                  const std::stop_token& stop, const std::function<void(TraceSample, double)>& deliver) {
    constexpr int samplesAsIterationsGrow = 200;
    std::int64_t due = 0;
    double fraction = 0;
    bool improved = false;
    const auto progress = [&](const Progress& step) {
        fraction = step.fraction;
        improved = step.improved != nullptr;
    };
    const auto observe = [&](const SwarmState& state) {
        const std::int64_t iteration = state.point.iteration;
        if (iteration >= due || improved || state.last) {
            due = iteration + iteration / samplesAsIterationsGrow;
            deliver(TraceSample(state), fraction);
        }
    };
    runSolver({problem, algorithm, settings, stop, progress, {}, observe});
}

} // namespace

TraceSample::TraceSample(const SwarmState& state)
    : point(state.point), temperature(state.temperature), acceptanceRate(state.acceptanceRate),
      leastInertia(state.particles.front().inertia), greatestInertia(leastInertia) {
    const auto count = static_cast<double>(state.particles.size());
    for (const ParticleState& particle : state.particles) {
        leastInertia = std::min(leastInertia, particle.inertia);
        greatestInertia = std::max(greatestInertia, particle.inertia);
        meanInertia += particle.inertia / count;
        spread += particle.distance / count;
        greatestDistance = std::max(greatestDistance, particle.distance);
        worstValue = std::max(worstValue, particle.value);
        meanValue += particle.value / count;
    }
    constexpr std::size_t mostParticles = 200;
    const auto kept = state.particles.first(std::min(state.particles.size(), mostParticles));
    particles.assign(kept.begin(), kept.end());
}

TracedRun::TracedRun(const Project& project, const ComparisonPlan& plan)
    : setup(project, plan), traces(setup.variants.size()) {
    setup.plan.runs = 1;
    for (const Variant& variant : setup.variants) {
        records.push_back({plan.settings.seed, variant.settings.evaluations});
    }
}

void TracedRun::add(std::size_t variant, TraceSample sample) {
    records[variant].add(sample.point);
    traces[variant].push_back(std::move(sample));
}

std::vector<std::int64_t> TracedRun::iterations() const {
    std::vector<std::int64_t> all;
    for (const Trace& trace : traces) {
        for (const TraceSample& sample : trace) {
            all.push_back(sample.point.iteration);
        }
    }
    std::ranges::sort(all);
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
}

const TraceSample* TracedRun::sampleAt(std::size_t variant, std::int64_t iteration) const {
    const Trace& trace = traces[variant];
    const auto after = std::ranges::upper_bound(
        trace, iteration, {}, [](const TraceSample& sample) { return sample.point.iteration; });
    return after == trace.begin() ? nullptr : &*(after - 1);
}

void traceRuns(const Problem& problem, const ComparisonPlan& plan, const std::stop_token& stop,
               const TraceCallback& deliver) {
    const std::vector<Variant> variants = plan.variants();
    // Even on one core, PSO and SA-PSO are to be watched together.
    const int threads = std::max(2, threadCount(plan.settings.threads));
    inParallel(static_cast<int>(variants.size()), threads, [&](int variant) {
        SolverSettings settings = plan.settings;
        settings.swarm = variants[variant].settings;
        traceVariant(problem, variants[variant].algorithm, settings, stop,
                     [&](TraceSample sample, double done) { deliver(variant, std::move(sample), done); });
    });
}

TracedRun traceRun(const Problem& problem, const ComparisonPlan& plan, const std::stop_token& stop) {
    TracedRun run(problem.project(), plan);
    // Each thread adds to its own variant only.
    traceRuns(problem, plan, stop,
              [&](std::size_t variant, TraceSample sample, double) { run.add(variant, std::move(sample)); });
    return run;
}

} // namespace rw
