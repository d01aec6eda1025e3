#include "core/io/files/project_file.h"
#include "core/model/validation.h"
#include "core/solve/random.h"
#include "tests/core/process/deriving.h"
#include "tests/core/process/route_reading.h"

#include <algorithm>
#include <set>

namespace rw::test {
namespace {

TEST(RandomParts, RoutesObeyTheRulesButForReportedEdges) {
    std::size_t conflicts = 0;
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        SCOPED_TRACE(seed);
        Random random(seed, 1);
        Project part = randomFeaturePart(seed, random.between(1, 14));
        for (bool& on : part.rules.on) {
            on = random.chance(0.8);
        }
        part = derived(part);
        std::erase_if(part.precedence, [&](const Edge&) { return random.chance(0.05); });
        const Derived result = derive(part, bundledKnowledge());
        ASSERT_TRUE(PrecedenceGraph(result.project).findCycle().empty());
        ASSERT_FALSE(hasErrors(validate(result.project)));
        EXPECT_TRUE(derive(result.project, bundledKnowledge()).project == result.project);

        std::vector<Edge> excused = result.gaveWay;
        excused.insert(excused.end(), result.project.rules.waived.begin(), result.project.rules.waived.end());
        EXPECT_EQ(brokenRules(result.project, someRoute(result.project, seed), excused), "");
        conflicts += result.gaveWay.size();
    }
    EXPECT_GT(conflicts, 20U);
}

TEST(RandomParts, EveryChainMeetsItsToleranceWithToolsThatFit) {
    for (std::uint64_t seed = 101; seed <= 140; ++seed) {
        SCOPED_TRACE(seed);
        Project part = derived(randomFeaturePart(seed, 10));
        // Pins walk through every chain of every alternative.
        for (int turn = 0, most = 1; turn < most; ++turn) {
            for (Alternative& alternative : part.alternatives) {
                const int chains = static_cast<int>(alternative.chains.size());
                most = std::max(most, chains);
                alternative.pin = turn % chains;
            }
            EXPECT_EQ(machinistsObjections(part, someRoute(part, seed)), "");
        }
    }
}

TEST(RandomParts, DerivingOverAnotherPlanLeavesNothingOfIt) {
    for (std::uint64_t seed = 1; seed <= 20; ++seed) {
        SCOPED_TRACE(seed);
        const Project wanted = randomFeaturePart(seed, 8);
        Project part = parseProject(projectText(derived(randomFeaturePart(seed + 500, 10))));
        part.features = wanted.features;
        part.stages = wanted.stages;
        part.material = wanted.material;
        const auto outline = [](const Project& plan) {
            std::multiset<std::pair<std::string, double>> times{{"edges", plan.precedence.size()},
                                                                {"alternatives", plan.alternatives.size()}};
            for (const Operation& operation : plan.operations) {
                times.emplace(operation.name, operation.methods.at(0).seconds);
            }
            return times;
        };
        EXPECT_EQ(outline(derived(part)), outline(derived(wanted)));
    }
}

TEST(RandomParts, TheReadersNoticeABadRoute) {
    const Project part = derived(randomFeaturePart(7, 14));
    Steps route = someRoute(part, 1);
    std::reverse(route.begin(), route.end());
    EXPECT_NE(brokenRules(part, route, {}), "");
    EXPECT_NE(machinistsObjections(part, route), "");
}

} // namespace
} // namespace rw::test
