#include "tests/app/cli/command_line.h"

#include <QFile>
#include <nlohmann/json.hpp>

#include <algorithm>
#include <numeric>

namespace rw {
namespace {

class CompareCommand : public CommandLine {
protected:
    /// Operations that take turns on three machines and may be put in any order. Each costs 1 and a machine
    /// change costs 10, so the optimum is their number plus 20.
    std::string partOnThreeMachines(const char* name, int operations) const {
        auto project = nlohmann::json::parse(R"({"format": "routewright-project", "version": 1,
            "machines": [{"id": "M0", "cost_per_use": 1}, {"id": "M1", "cost_per_use": 1},
                         {"id": "M2", "cost_per_use": 1}],
            "changes": {"machine": {"cost": 10}}, "solver": {"seed": 77}})");
        for (int i = 0; i < operations; ++i) {
            const nlohmann::json method{{"machines", {"M" + std::to_string(i % 3)}}};
            project["operations"].push_back(
                {{"id", std::to_string(i)}, {"methods", nlohmann::json::array({method})}});
        }
        return file(name, project.dump());
    }
    /// With swarms so weak that their results differ from seed to seed.
    int runWeak(std::vector<std::string> arguments) {
        arguments.insert(arguments.end(),
                         {"--particles", "4", "--iterations", "5", "--tie-window", "0", "--threads", "1"});
        return run(arguments);
    }
    std::string pathOf(const char* name) const {
        return folder.filePath(QString::fromUtf8(name)).toStdString();
    }
    static std::string contentOf(const std::string& path) { return readFile(QString::fromStdString(path)); }

    /// Every order of its three operations costs 23.
    const std::string easy = partOnThreeMachines("easy.rwp", 3);
    const std::string hard = partOnThreeMachines("hard.rwp", 12);
};

TEST_F(CompareCommand, SwarmsThatAlwaysAgreeCannotBeToldApart) {
    ASSERT_EQ(runWeak({"compare", easy, "--runs", "3", "--json"}), 0) << errors;
    const auto report = nlohmann::json::parse(output);
    EXPECT_EQ(report.at("objective"), "cost");
    EXPECT_EQ(report.at("runs"), 3);
    EXPECT_EQ(report.at("equal_evaluations"), false);
    EXPECT_EQ(report.at("best_known"), 23);
    EXPECT_EQ(report.at("lower_bound"), 23);
    EXPECT_EQ(report.at("optimal"), true);
    EXPECT_EQ(report.at("p_value"), 1);
    EXPECT_EQ(report.at("effect_size"), 0);
    EXPECT_THAT(report.at("verdict").get<std::string>(), testing::HasSubstr("cannot tell SA-PSO from PSO"));
    ASSERT_EQ(report.at("algorithms").size(), 2U);
    for (const auto& swarm : report.at("algorithms")) {
        EXPECT_THAT(swarm.at("values"), testing::ElementsAre(23, 23, 23));
        EXPECT_EQ(swarm.at("deviation"), 0);
        EXPECT_EQ(swarm.at("runs_at_best_known"), 3);
        EXPECT_EQ(swarm.at("iterations"), 5);
        EXPECT_EQ(swarm.at("iterations_to_converge"), 0);
        // Four particles are priced at the start and in each of five iterations, and no move is worse.
        EXPECT_EQ(swarm.at("evaluations"), 24);
    }

    ASSERT_EQ(runWeak({"compare", easy, "--runs", "3"}), 0) << errors;
    EXPECT_THAT(output, testing::ContainsRegex("Median +23 +23\n"));
    EXPECT_THAT(output, testing::HasSubstr("The proven optimum is 23."));
}

TEST_F(CompareCommand, TheFiguresSumUpWhatSolveFindsOnSeedsFromOne) {
    ASSERT_EQ(runWeak({"compare", hard, "--runs", "5", "--json"}), 0) << errors;
    const auto report = nlohmann::json::parse(output);
    EXPECT_EQ(report.at("first_seed"), 1);
    EXPECT_EQ(report.at("best_known"), 32);
    for (const auto& [place, name] : {std::pair{0, "pso"}, {1, "sa-pso"}}) {
        SCOPED_TRACE(name);
        std::vector<double> values;
        double evaluations = 0;
        for (int seed = 1; seed <= 5; ++seed) {
            ASSERT_EQ(runWeak({"solve", hard, "--algorithm", name, "--seed", std::to_string(seed), "--json"}),
                      0);
            const auto route = nlohmann::json::parse(output);
            values.push_back(route.at("value"));
            evaluations += route.at("evaluations").get<double>();
        }
        const auto& swarm = report.at("algorithms").at(place);
        EXPECT_EQ(swarm.at("algorithm"), name);
        EXPECT_EQ(swarm.at("values").get<std::vector<double>>(), values);
        std::ranges::sort(values);
        ASSERT_LT(values.front(), values.back());
        EXPECT_EQ(swarm.at("best"), values.front());
        EXPECT_EQ(swarm.at("median"), values[2]);
        EXPECT_EQ(swarm.at("worst"), values.back());
        EXPECT_NEAR(swarm.at("mean"), std::accumulate(values.begin(), values.end(), 0.0) / 5, 1e-9);
        EXPECT_NEAR(swarm.at("evaluations"), evaluations / 5, 1e-9);
    }
}

TEST_F(CompareCommand, EqualEvaluationsGiveEverySwarmWhatSaPsoUsed) {
    ASSERT_EQ(
        runWeak({"compare", hard, "--runs", "5", "--equal-evaluations", "--variant", "textbook", "--json"}),
        0)
        << errors;
    const auto report = nlohmann::json::parse(output);
    EXPECT_EQ(report.at("equal_evaluations"), true);
    const auto& swarms = report.at("algorithms");
    ASSERT_EQ(swarms.size(), 3U);
    EXPECT_EQ(swarms[2].at("algorithm"), "textbook");
    // Its redraws take SA-PSO past the 24 evaluations of five plain iterations.
    EXPECT_GT(swarms[1].at("evaluations"), 24);
    EXPECT_EQ(swarms[0].at("evaluations"), swarms[1].at("evaluations"));
    EXPECT_EQ(swarms[2].at("evaluations"), swarms[1].at("evaluations"));
}

TEST_F(CompareCommand, ASweepComparesAtEachValueOfTheSetting) {
    ASSERT_EQ(runWeak({"compare", easy, "--runs", "2", "--sweep", "alpha=0.25:0.75:3", "--json"}), 0)
        << errors;
    const auto report = nlohmann::json::parse(output);
    EXPECT_EQ(report.at("setting"), "alpha");
    std::vector<double> values;
    for (const auto& comparison : report.at("comparisons")) {
        values.push_back(comparison.at("value"));
        EXPECT_EQ(comparison.at("algorithms").at(1).at("settings").at("alpha"), values.back());
    }
    EXPECT_THAT(values, testing::ElementsAre(0.25, 0.5, 0.75));
}

TEST_F(CompareCommand, TheRunsTheTraceAndTheChartAreSaved) {
    const std::string runs = pathOf("runs.csv");
    const std::string trace = pathOf("trace.csv");
    const std::string chart = pathOf("chart.svg");
    ASSERT_EQ(runWeak({"compare", easy, "--runs", "3", "--seed", "8", "--csv", runs, "--trace-csv", trace,
                       "--plot", chart}),
              0)
        << errors;
    // Under the headings stands a row for each swarm and seed, or for each swarm and iteration from 0.
    EXPECT_EQ(std::ranges::count(contentOf(runs), '\n'), 1 + 2 * 3);
    EXPECT_THAT(contentOf(runs), testing::HasSubstr(",sa-pso,10,cost,23,5,24,"));
    EXPECT_THAT(contentOf(runs), testing::HasSubstr("--algorithm sa-pso --seed 10 --particles 4"));
    EXPECT_EQ(std::ranges::count(contentOf(trace), '\n'), 1 + 2 * 6);
    EXPECT_THAT(contentOf(trace), testing::HasSubstr(",pso,8,cost,5,24,"));
    EXPECT_THAT(contentOf(chart),
                testing::AllOf(testing::HasSubstr("<svg"), testing::HasSubstr("Seeds 8 to 10")));
}

TEST_F(CompareCommand, WrongUsageNamesTheCauseAndWritesNothing) {
    const std::string before = contentOf(easy);
    const auto expectRefusal = [&](const char* flag, const std::string& value, const char* cause) {
        EXPECT_EQ(run({"compare", easy, flag, value}), 2) << flag;
        EXPECT_THAT(errors, testing::HasSubstr(cause));
        EXPECT_EQ(output, "");
    };
    expectRefusal("--runs", "0", "The number of runs is 0");
    expectRefusal("--variant", "genetic", "There is no variant “genetic”");
    expectRefusal("--sweep", "alpha=1", "must be SETTING=FROM:TO:STEPS");
    expectRefusal("--chart", "boxes", "need --plot");
    expectRefusal("--plot", pathOf("chart.gif"), "chart.gif: a chart is saved as .png, .svg or .pdf");
    expectRefusal("--csv", easy, "easy.rwp is the project, and would be overwritten");
    EXPECT_FALSE(QFile::exists(QString::fromStdString(pathOf("chart.gif"))));
    EXPECT_EQ(contentOf(easy), before);
}

TEST_F(CompareCommand, BadInputIsRefusedBeforeAnyRun) {
    EXPECT_EQ(run({"compare", easy, "--csv", pathOf("absent/runs.csv")}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("absent/runs.csv: its folder does not exist"));
    EXPECT_EQ(output, "");

    auto project = nlohmann::json::parse(contentOf(easy));
    project["precedence"] = nlohmann::json::parse(R"([["0", "1"], ["1", "0"]])");
    const std::string runs = file("runs.csv", "earlier runs");
    EXPECT_EQ(run({"compare", file("cyclic.rwp", project.dump()), "--csv", runs}), 1);
    EXPECT_THAT(errors, testing::AllOf(testing::HasSubstr("cyclic.rwp"), testing::HasSubstr("cycle")));
    EXPECT_EQ(contentOf(runs), "earlier runs");
}

} // namespace
} // namespace rw
