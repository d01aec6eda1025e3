// Measures `auto` on project files and generated parts, and prints one row of a Markdown table for each.

#include "core/io/files/files.h"
#include "core/io/files/json_text.h"
#include "core/io/files/project_file.h"
#include "core/io/files/route_file.h"
#include "core/model/message.h"
#include "core/solve/solver.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/parts.h"
#include "tests/support/targets.h"

#include <CLI/CLI.hpp>
#include <QFileInfo>
#include <nlohmann/json.hpp>
#include <sys/resource.h>

#include <chrono>
#include <cmath>
#include <iostream>
#include <map>

namespace rw {
namespace {

struct Request {
    std::vector<std::string> parts;
    std::string targets;
    std::string routes;
    int seeds = 5;
    int machines = 200;
    int groups = 0;
    int rulesSeed = 1;
    bool swarm = false;
    SolverSettings settings{.threads = 2};
};

struct Target {
    double best = std::nan("");
    double peerValue = std::nan("");
    double peerSeconds = std::nan("");
};

std::map<std::string, Target> targetsIn(const std::string& path) {
    std::map<std::string, Target> targets;
    if (path.empty()) {
        return targets;
    }
    for (auto& [file, row] : test::readTargets(QString::fromStdString(path))) {
        targets[file.toStdString()] = {row["best"].toDouble(), row["ts_vns"].toDouble(),
                                       row["ts_vns_seconds"].toDouble()};
    }
    return targets;
}

double secondsToReach(const Solution& solution, double value) {
    const auto point =
        std::ranges::find_if(solution.history, [&](const HistoryPoint& p) { return p.best <= value + 1e-6; });
    return point == solution.history.end() ? std::nan("") : point->elapsed;
}

void measure(const Request& request, const std::string& name, const Project& project, const Target& target) {
    const Problem problem(project);
    std::vector<Solution> runs;
    for (int seed = 1; seed <= request.seeds; ++seed) {
        SolverSettings settings = request.settings;
        settings.seed = seed;
        runs.push_back(solve(problem, request.swarm ? Algorithm::SaPso : Algorithm::Auto, settings));
        if (!request.routes.empty()) {
            const std::string path = request.routes + "/" + name + "." + std::to_string(seed) + ".json";
            writeFile(QString::fromStdString(path), jsonText(routeJson(problem, runs.back())));
        }
    }
    const auto mean = [&](auto figure) {
        double sum = 0;
        for (const Solution& run : runs) {
            sum += figure(run);
        }
        return sum / request.seeds;
    };
    const auto cell = [](double figure, int decimals) {
        return " | " + (std::isnan(figure) ? "–" : roundedText(figure, decimals));
    };
    const double value = mean([](const Solution& run) { return run.value; });
    const double lowest = std::ranges::min_element(runs, {}, &Solution::value)->value;
    const double best = std::isnan(target.best) ? lowest : target.best;
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::cout << "| " << name << cell(value, 2) << cell(lowest, 2) << cell(100 * (value / best - 1), 3)
              << cell(100 * (1 - mean([](const Solution& run) {
                                     return run.lowerBound.value_or(std::nan(""));
                                 }) / best),
                      1)
              << " | " << std::ranges::count_if(runs, &Solution::optimal)
              << cell(mean([](const Solution& run) { return run.elapsed; }), 4)
              << cell(std::ranges::max_element(runs, {}, &Solution::elapsed)->elapsed, 4)
              << cell(mean([&](const Solution& run) { return secondsToReach(run, target.best); }), 4)
              << cell(target.peerSeconds /
                          mean([&](const Solution& run) { return secondsToReach(run, target.peerValue); }),
                      0)
              << cell(mean([](const Solution& run) { return static_cast<double>(run.evaluations); }), 0)
              << " | " << usage.ru_maxrss / 1024 << " |" << std::endl;
}

/// The rules are drawn from a good route of the part, whose value is then the one to reach.
void measureWithRules(const Request& request, const std::string& name, const Project& project) {
    const Problem plain(project);
    const Solution kept = solve(plain, Algorithm::Auto, {.threads = 1, .searchIterations = 1'000'000});
    const Project ruled =
        test::withRulesKeptBy(project, plain.steps(kept.route), request.groups, request.rulesSeed);
    if (!request.routes.empty()) {
        saveProject(ruled, QString::fromStdString(request.routes + "/" + name + ".ruled.rwp"));
    }
    measure(request, name, ruled, {.best = kept.value});
}

int runBenchmark(int argc, char** argv) {
    Request request;
    CLI::App parser(
        "Measures auto. All figures are means over the seeds, unless the heading says otherwise.");
    parser.add_option("PART", request.parts, "A project file, or a number of operations to generate")
        ->required();
    parser.add_option("--targets", request.targets,
                      "CSV with the columns file, best, ts_vns, ts_vns_seconds");
    parser.add_option("--routes", request.routes, "A folder to save every route in");
    parser.add_option("--seeds", request.seeds)->check(CLI::PositiveNumber);
    parser.add_option("--machines", request.machines, "Of a generated part")->check(CLI::PositiveNumber);
    parser.add_option("--groups", request.groups, "Adds so many groups, and rules for the setups");
    parser.add_option("--rules-seed", request.rulesSeed, "With which those are drawn");
    parser.add_flag("--sa-pso", request.swarm, "Measures SA-PSO in place of auto");
    parser.add_option("--threads", request.settings.threads);
    parser.add_option("--time-limit", request.settings.timeLimit);
    parser.add_option("--search-iterations", request.settings.searchIterations);
    CLI11_PARSE(parser, argc, argv);

    std::map<std::string, Target> targets = targetsIn(request.targets);
    std::cout
        << "| Part | Value | Lowest | % over best | Bound, % below best | Proofs | Seconds | Most seconds "
           "| Seconds to best | Times faster than peer | Moves | Peak MB so far |\n"
           "|---|---|---|---|---|---|---|---|---|---|---|---|\n";
    for (const std::string& part : request.parts) {
        const QString path = QString::fromStdString(part);
        const std::string name = QFileInfo(path).fileName().toStdString();
        const Project project =
            path.toInt() > 0 ? test::shopPart(1, path.toInt(), request.machines) : loadProject(path);
        const auto started = std::chrono::steady_clock::now();
        try {
            request.groups > 0 ? measureWithRules(request, name, project)
                               : measure(request, name, project, targets[name]);
        } catch (const NoRouteError& error) {
            std::cout
                << "| " << name << " | " << (error.proven() ? "No route exists" : "No route found")
                << " | | | | | "
                << roundedText(
                       std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count(), 4)
                << " |\n";
        }
    }
    return 0;
}

} // namespace
} // namespace rw

int main(int argc, char** argv) {
    try {
        return rw::runBenchmark(argc, argv);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
