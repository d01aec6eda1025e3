#include "core/compare/files/comparison_files.h"
#include "core/compare/judgement.h"
#include "core/io/files/route_file.h"
#include "core/solve/solver.h"
#include "tests/support/parts.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

namespace rw {
namespace {

ComparisonPlan quickPlan() {
    ComparisonPlan plan{.runs = 6};
    plan.settings.swarm.particles = 8;
    plan.settings.swarm.iterations = 12;
    return plan;
}

Comparison withValues(const std::vector<double>& pso, const std::vector<double>& saPso) {
    Comparison comparison({}, {});
    for (std::size_t run = 0; run < pso.size(); ++run) {
        PairedRuns& paired = comparison.runs.emplace_back(2);
        paired[psoVariant].add({.best = pso[run]});
        paired[saPsoVariant].add({.best = saPso[run]});
    }
    return comparison;
}

} // namespace

class Comparing : public testing::Test {
protected:
    const Problem problem{test::shopPart(1, 25, 6)};
    ComparisonPlan plan = quickPlan();
};

TEST_F(Comparing, RunIEqualsSolvingWithSeedIAtAnyThreadCount) {
    const auto filed = [&](Algorithm algorithm, const SolverSettings& settings) {
        return routeJson(problem, solve(problem, algorithm, settings)).at("value").get<double>();
    };
    for (const int threads : {1, 2, 5}) {
        plan.settings.threads = threads;
        const Comparison comparison = compare(problem, plan);
        ASSERT_EQ(comparison.runs.size(), 6);
        for (int seed = 1; seed <= 6; ++seed) {
            const SolverSettings alone{.seed = static_cast<std::uint64_t>(seed),
                                       .swarm = plan.settings.swarm};
            EXPECT_EQ(comparison.values(psoVariant)[seed - 1], filed(Algorithm::Pso, alone));
            EXPECT_EQ(comparison.values(saPsoVariant)[seed - 1], filed(Algorithm::SaPso, alone));
        }
    }
}

TEST_F(Comparing, EqualEvaluationsAreEqualOnEachSeedAndAreSaidToBe) {
    EXPECT_NE(basisOf(compare(problem, plan)).text().find("equal iterations"), std::string::npos);
    plan.equalEvaluations = true;
    plan.moreVariants = {"inertia", "annealing", "textbook"};
    const Comparison comparison = compare(problem, plan);
    for (const PairedRuns& paired : comparison.runs) {
        ASSERT_EQ(paired.size(), 5);
        for (const RunRecord& run : paired) {
            EXPECT_EQ(run.end.evaluations, paired[saPsoVariant].end.evaluations);
        }
        EXPECT_GT(paired[psoVariant].end.iteration, 12);
    }
    EXPECT_NE(basisOf(comparison).text().find("equal evaluations"), std::string::npos);
}

TEST_F(Comparing, AVariantOfAnotherLengthIsNotCalledEqual) {
    plan.moreVariants = {"pso:iterations=3"};
    EXPECT_NE(basisOf(compare(problem, plan)).text().find("differ in length"), std::string::npos);
}

TEST_F(Comparing, AStopLeavesOnlyWholeRuns) {
    plan.settings.threads = 1;
    std::stop_source source;
    std::vector<PairedRuns> runs;
    runPairs(problem, plan, source.get_token(), [&](PairedRuns paired) {
        runs.push_back(std::move(paired));
        source.request_stop();
    });
    ASSERT_EQ(runs.size(), 1);
    EXPECT_EQ(runs[0][psoVariant].end.iteration, 12);
}

TEST_F(Comparing, ALongTraceIsThinnedButKeepsEveryImprovementAndTheEnd) {
    plan.settings.swarm.particles = 2;
    plan.settings.swarm.iterations = 3000;
    plan.runs = 1;
    const TracedRun run = traceRun(problem, plan);
    const RunRecord whole = compare(problem, plan).runs[0][saPsoVariant];
    EXPECT_LT(run.traces[saPsoVariant].size(), 1000);
    EXPECT_EQ(run.records[saPsoVariant].improvements.size(), whole.improvements.size());
    EXPECT_EQ(run.records[saPsoVariant].converged().iteration, whole.converged().iteration);
    EXPECT_EQ(run.iterations().back(), 3000);
}

TEST_F(Comparing, TheJsonHasTheKeysOfTheContract) {
    const Comparison comparison = compare(problem, plan);
    const auto json = nlohmann::json::parse(comparisonJson(comparison));
    const auto& saPso = json.at("algorithms").at(1);
    EXPECT_EQ(saPso.at("algorithm"), "sa-pso");
    EXPECT_EQ(saPso.at("values").get<std::vector<double>>(), comparison.values(saPsoVariant));
    const Summary summary = summarise(comparison.values(saPsoVariant));
    EXPECT_EQ(saPso.at("best"), summary.best);
    EXPECT_EQ(saPso.at("mean"), summary.mean);
    EXPECT_EQ(saPso.at("median"), summary.median);
    EXPECT_EQ(saPso.at("worst"), summary.worst);
    EXPECT_EQ(json.at("algorithms").at(0).at("evaluations"), 8 * 13);
    EXPECT_EQ(json.at("p_value"), resultOf(comparison, saPsoVariant).againstPso.p);
}

TEST_F(Comparing, TheCsvHasARowForEachRunWithItsCommand) {
    Comparison comparison = compare(problem, plan);
    comparison.part = "=1+1";
    const std::string text = runsCsv({&comparison, 1});
    EXPECT_EQ(std::ranges::count(text, '\n'), 13);
    EXPECT_NE(text.find("--algorithm sa-pso --seed 6 --particles 8 --iterations 12"), std::string::npos);
    EXPECT_EQ(text.find("\n=1+1"), std::string::npos);
}

TEST(Judgement, SaysWhichIsBetterOrThatTheRunsCannotTell) {
    const std::vector<double> low{1, 2, 3, 4, 5, 6, 7};
    const std::vector<double> high{2, 4, 6, 8, 10, 12, 14};
    EXPECT_EQ(
        judgement(withValues(high, low)).text(),
        "SA-PSO is better than PSO here: it won 7, lost 0 and drew 0 (Wilcoxon p = 0.016, effect r = 1).");
    EXPECT_TRUE(judgement(withValues(low, high)).text().starts_with("SA-PSO is worse"));
    EXPECT_TRUE(judgement(withValues(low, low)).text().starts_with("These runs cannot tell"));
    EXPECT_TRUE(judgement(withValues({5, 5}, {1, 1})).text().starts_with("These runs cannot tell"));
}

TEST(Judgement, SpeaksOfTheOptimumOnlyWithAProof) {
    Comparison comparison = withValues({5, 6}, {5, 5});
    EXPECT_EQ(resultTable(comparison).columns[5].heading.text(), "At best known (%)");
    EXPECT_EQ(resultTable(comparison).cell(psoVariant, 5), "50");
    comparison.reference = {4, true, 4};
    EXPECT_EQ(resultTable(comparison).columns[5].heading.text(), "At optimum (%)");
    EXPECT_EQ(resultTable(comparison).cell(psoVariant, 5), "0");
}

TEST(Judgement, RoutesOfOnePriceShowTheSameFigure) {
    const ResultTable table = resultTable(withValues({145.675 - 1e-13}, {145.675 + 1e-13}));
    EXPECT_EQ(table.cell(psoVariant, 0), "145.68");
    EXPECT_EQ(table.cell(saPsoVariant, 0), "145.68");
}

TEST(Variant, ItsKeyGivesItsSettingsBack) {
    const SwarmSettings base;
    const Variant variant = variantOf("sa-pso:alpha=0.9,redraws=2", base);
    EXPECT_EQ(variant.settings.alpha, 0.9);
    EXPECT_EQ(variantKey(variant.algorithm, variant.settings, base), variant.key);
    EXPECT_EQ(variantOf("textbook", base).settings.psoInertia, 0.729);
    for (const char* key :
         {"", "ga", "pso:", "pso:alpha=0.9", "sa-pso:alpha", "sa-pso:alpha=1", "sa-pso:x=1"}) {
        EXPECT_THROW(variantOf(key, base), InputError) << key;
    }
}

TEST(SettingRange, StepsEvenlyAndRefusesNonsense) {
    EXPECT_EQ(SettingRange::parse("alpha=0.1:0.4:4").values(), (std::vector{0.1, 0.2, 0.3, 0.4}));
    EXPECT_EQ(SettingRange::parse("redraws=2:0:9").values(), (std::vector<double>{0, 1, 2}));
    for (const char* text : {"alpha", "alpha=0.5:0.9", "alpha=0.5:1:3", "alpha=0.5:0.5:3", "alpha=0.1:0.2:1",
                             "alpha=0.1:0.2:2.5", "alpha=0.1:0.2:nan", "speed=1:2:3"}) {
        EXPECT_THROW(SettingRange::parse(text).values(), InputError) << text;
    }
}

} // namespace rw
