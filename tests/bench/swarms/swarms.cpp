// PSO against SA-PSO on a folder of parts. Its targets.csv, if any, gives each part's best known value in
// the columns `file`, `best` and `proven`; without one, that is the best that any search here finds.

#include "core/compare/judgement.h"
#include "core/io/files/project_file.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"
#include "tests/support/targets.h"

#include <QDir>
#include <QElapsedTimer>

#include <cstdio>
#include <map>
#include <sys/resource.h>
#include <thread>

namespace rw {
namespace {

constexpr int largePart = 50;

struct MeanExcess {
    std::array<double, 3> sums{};
    int parts = 0;

    void add(const std::array<double, 3>& excess) {
        std::ranges::transform(sums, excess, sums.begin(), std::plus());
        ++parts;
    }
    void print(const char* name) const {
        if (parts > 0) {
            std::printf("%-28s %2d parts %7.3f %7.3f %8s %7.3f\n", name, parts, sums[0] / parts,
                        sums[1] / parts, "", sums[2] / parts);
        }
    }
};

/// Prints a row, and returns the mean excess of SA-PSO, of PSO, and of PSO on equal evaluations.
std::array<double, 3> comparePart(const QString& name, const Problem& problem, double best, int runs) {
    const Comparison even = compare(problem, {.runs = runs, .equalEvaluations = true});
    // A longer run begins as a shorter one does, so PSO's result on equal iterations is on its curve.
    std::vector<double> shortRuns;
    for (const PairedRuns& paired : even.runs) {
        shortRuns.emplace_back();
        for (const HistoryPoint& point : paired[psoVariant].improvements) {
            if (point.iteration <= even.plan.settings.swarm.iterations) {
                shortRuns.back() = point.best;
            }
        }
    }
    const VariantResult saPso = resultOf(even, saPsoVariant);
    const auto percent = [&](const Summary& values) { return 100 * (values.mean / best - 1) + 1e-9; };
    const std::array excess{percent(saPso.values), percent(summarise(shortRuns)),
                            percent(resultOf(even, psoVariant).values)};
    std::printf("%-28s %3d %4d %7.2f %7.2f %8.3f %7.2f %8.3f %11.0f\n", qPrintable(name),
                problem.operationCount(), runs, excess[0], excess[1],
                signedRankTest(shortRuns, even.values(saPsoVariant)).p, excess[2], saPso.againstPso.p,
                saPso.evaluations);
    std::fflush(stdout);
    return excess;
}

void quality(const QDir& folder, const QStringList& files, int largeRuns) {
    const QString targetFile = folder.filePath(QStringLiteral("targets.csv"));
    auto targets =
        QFile::exists(targetFile) ? test::readTargets(targetFile) : std::map<QString, test::Target>();
    std::puts("Mean excess in %; PSO= has SA-PSO's evaluations; p is against SA-PSO.\n"
              "part                         ops runs  SA-PSO     PSO        p    PSO=        p evaluations");
    MeanExcess proven;
    MeanExcess small;
    MeanExcess large;
    for (const QString& file : files) {
        const Problem problem(loadProject(folder.filePath(file)));
        const bool isLarge = problem.operationCount() > largePart;
        if (isLarge && largeRuns == 0) {
            continue;
        }
        const Reference target = targets.contains(file) ? Reference{targets[file]["best"].toDouble(),
                                                                    targets[file]["proven"] == u"yes"}
                                                        : findReference(problem, 2, 0);
        const auto excess = comparePart(QFileInfo(file).completeBaseName(), problem, target.best,
                                        isLarge ? largeRuns : ComparisonPlan().runs);
        (isLarge ? large : small).add(excess);
        if (target.optimal) {
            proven.add(excess);
        }
    }
    proven.print("with a proven optimum");
    small.print("up to 50 operations");
    large.print("above 50 operations");
}

Problem partNearest(const QDir& folder, const QStringList& files, int operations) {
    return Problem(loadProject(folder.filePath(std::ranges::min(files, {}, [&](const QString& file) {
        return std::abs(std::ssize(loadProject(folder.filePath(file)).operations) - operations);
    }))));
}

void speed(const QDir& folder, const QStringList& files) {
    const Problem largest = partNearest(folder, files, 1'000'000);
    const double seconds = solve(largest, Algorithm::SaPso, {}).elapsed;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("One SA-PSO run on %d operations: %.2f s, peak memory %ld MB\n", largest.operationCount(),
                seconds, usage.ru_maxrss / 1024);

    const Problem middling = partNearest(folder, files, 20);
    QElapsedTimer timer;
    timer.start();
    const std::size_t runs = compare(middling, {}).runs.size();
    std::printf("%zu paired runs on %d operations: %lld ms on %d threads\n", runs, middling.operationCount(),
                timer.elapsed(), threadCount(0));

    const Problem huge(test::shopPart(1, 5000, 50));
    std::jthread run([&](const std::stop_token& stop) { solve(huge, Algorithm::SaPso, {}, stop); });
    std::this_thread::sleep_for(std::chrono::milliseconds(500));
    timer.restart();
    run.request_stop();
    run.join();
    std::printf("Stop on %d operations: %lld ms\n", huge.operationCount(), timer.elapsed());
    std::printf("A limit of 0.5 s on them: %.3f s\n",
                solve(huge, Algorithm::SaPso, {.timeLimit = 0.5}).elapsed);
}

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    const QDir folder(QString::fromLocal8Bit(argc > 1 ? argv[1] : ""));
    const QStringList files = folder.entryList({QStringLiteral("*.rwp")}, QDir::Files, QDir::Name);
    if (argc < 2 || files.isEmpty()) {
        std::fputs("usage: bench_swarms FOLDER-OF-PARTS [RUNS-ON-LARGE-PARTS | --speed]\n", stderr);
        return 2;
    }
    try {
        const QByteArray option(argc > 2 ? argv[2] : "6");
        rw::speed(folder, files);
        if (option != "--speed") {
            rw::quality(folder, files, option.toInt());
        }
    } catch (const std::exception& error) {
        std::fprintf(stderr, "error: %s\n", error.what());
        return 1;
    }
}
