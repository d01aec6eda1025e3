// Searches for one swarm's free settings by the cross-entropy method: draw candidates, run them on the
// same seed, and draw the next ones round the best quarter. Both swarms get the same number of trials.

#include "core/compare/variant.h"
#include "core/io/files/project_file.h"
#include "core/solve/random.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"

#include <QStringList>

#include <algorithm>
#include <cmath>
#include <cstdio>
#include <numeric>

namespace rw {
namespace {

constexpr int generations = 12;
constexpr int candidates = 24;
constexpr int elite = 6;
/// Far from the seeds on which results are reported.
constexpr int firstSeed = 1000;
/// PSO is also judged on about as many evaluations as SA-PSO takes, so it is tuned for both.
constexpr int longPsoIterations = 300;

struct Knob {
    const char* key;
    double least;
    double most;
    bool logarithmic = false;
    /// Where the search stands, with the range taken as 0 to 1.
    double centre = 0.5;
    double width = 0.5;

    double at(double share) const {
        const double value =
            logarithmic ? least * std::pow(most / least, share) : std::lerp(least, most, share);
        return swarmSetting(key).whole() ? std::round(value) : value;
    }
};

std::vector<Knob> knobsOf(Algorithm algorithm) {
    if (algorithm == Algorithm::Pso) {
        return {{"tie_window", 0, 1},
                {"pso_inertia", 0.2, 1},
                {"pso_c1", 0.3, 5},
                {"pso_c2", 0.3, 4, true},
                {"pso_max_speed", 0.1, 1, true}};
    }
    return {{"tie_window", 0, 1},
            {"sa_c1", 0.3, 5},
            {"sa_c2", 0.3, 4, true},
            {"sa_max_speed", 0.1, 1, true},
            {"distance_min", 0.0005, 0.01, true},
            {"distance_max", 0.012, 0.4, true},
            {"start_temperature", 0.1, 30, true},
            {"final_temperature", 0.001, 0.1, true},
            {"redraws", 1, 8}};
}

struct Candidate {
    std::vector<double> shares;
    SwarmSettings settings;
    /// Over all parts, how many other candidates did better; a draw counts half.
    double losses = 0;
};

Candidate drawCandidate(const std::vector<Knob>& knobs, Random& random) {
    Candidate candidate;
    for (const Knob& knob : knobs) {
        const double share = std::lerp(std::max(0.0, knob.centre - knob.width),
                                       std::min(1.0, knob.centre + knob.width), random.uniform());
        candidate.shares.push_back(share);
        swarmSetting(knob.key).set(candidate.settings, knob.at(share));
    }
    return candidate;
}

void countLosses(std::vector<Candidate>& field, const std::vector<double>& values) {
    for (std::size_t i = 0; i < field.size(); ++i) {
        for (const double other : values) {
            field[i].losses += other < values[i] ? 1 : other == values[i] ? 0.5 : 0;
        }
    }
}

void race(std::vector<Candidate>& field, const Problem& part, Algorithm algorithm, int seed) {
    std::vector<double> usual;
    std::vector<double> last;
    for (const Candidate& candidate : field) {
        SolverSettings settings;
        settings.seed = seed;
        settings.swarm = candidate.settings;
        settings.swarm.iterations =
            algorithm == Algorithm::Pso ? longPsoIterations : settings.swarm.iterations;
        const Solution solution = solve(part, algorithm, settings);
        usual.push_back(solution.history[candidate.settings.iterations].best);
        last.push_back(solution.value);
    }
    countLosses(field, usual);
    countLosses(field, last);
}

void narrow(Knob& knob, std::size_t position, const std::vector<Candidate>& ranked) {
    double mean = 0;
    for (int i = 0; i < elite; ++i) {
        mean += ranked[i].shares[position] / elite;
    }
    // A few seeds are a noisy judge, so the search moves by halves and narrows at a set pace.
    knob.centre = std::midpoint(knob.centre, mean);
    knob.width *= 0.88;
}

void tune(Algorithm algorithm, const QStringList& files) {
    std::vector<Problem> parts;
    for (const QString& file : files) {
        parts.emplace_back(loadProject(file));
    }
    std::vector<Knob> knobs = knobsOf(algorithm);
    Random random(1);
    for (int generation = 0; generation < generations; ++generation) {
        std::vector<Candidate> field(candidates);
        std::ranges::generate(field, [&] { return drawCandidate(knobs, random); });
        const int seed = firstSeed + generation;
        for (const Problem& part : parts) {
            race(field, part, algorithm, seed);
        }
        // Most runs on the small published parts draw, so larger parts tell the candidates apart.
        for (const int operations : {25, 32, 40, 48}) {
            race(field, Problem(test::shopPart(seed, operations, 8)), algorithm, seed);
        }
        std::ranges::stable_sort(field, {}, &Candidate::losses);
        for (std::size_t k = 0; k < knobs.size(); ++k) {
            narrow(knobs[k], k, field);
            std::printf("%s=%.3g ", knobs[k].key, knobs[k].at(knobs[k].centre));
        }
        std::puts("");
        std::fflush(stdout);
    }
}

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    if (argc < 2) {
        std::fputs("usage: bench_swarm_tuning pso|sa-pso [PROJECT...]\n", stderr);
        return 2;
    }
    try {
        QStringList files;
        for (int i = 2; i < argc; ++i) {
            files.append(QString::fromLocal8Bit(argv[i]));
        }
        rw::tune(rw::variantOf(argv[1], {}).algorithm, files);
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
}
