#include "core/model/resources.h"
#include "core/model/route_check.h"
#include "core/route/pins.h"
#include "core/route/route_editing.h"
#include "core/route/routing.h"
#include "core/route/timeline.h"
#include "core/whatif/answer.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

namespace rw::test {
namespace {

void forRuledRoutes(const std::function<void(const Project&, const Steps&)>& visit) {
    for (std::uint64_t seed = 1; seed <= 120; ++seed) {
        SCOPED_TRACE(seed);
        const auto project = std::make_shared<const Project>(ruledPart(seed));
        if (const Answer best = bestRoute(project, {}, ampleBudget()); best.feasible()) {
            visit(*project, best.steps);
        }
    }
}

TEST(EditsUnderRules, AStepMayGoExactlyWhereEveryRuleStillHolds) {
    int forbiddenByARule = 0;
    forRuledRoutes([&](const Project& project, const Steps& steps) {
        for (int position = 0; position < std::ssize(steps); ++position) {
            const StepMove move(project, steps, {position});
            for (int gap = 0; gap <= std::ssize(steps); ++gap) {
                EXPECT_EQ(move.allows(gap), checkRoute(project, move.movedTo(gap)).empty());
                forbiddenByARule += !move.allows(gap) && gap >= move.firstGap() && gap <= move.lastGap();
            }
        }
    });
    EXPECT_GT(forbiddenByARule, 20);
}

TEST(EditsUnderRules, AnOfferIsFeasibleOrNamesTheRuleAndTakesItsGroupAlong) {
    int refused = 0;
    int carried = 0;
    forRuledRoutes([&](const Project& project, const Steps& steps) {
        Project free = project;
        clearPins(free);
        for (int position = 0; position < std::ssize(steps); ++position) {
            for (const ResourceKind kind : resourceKinds) {
                for (const ResourceOffer& offer : offersFor(project, steps, position, kind)) {
                    EXPECT_EQ(offer.obstacle.empty(), checkRoute(free, offer.route).empty());
                    Steps alone = steps;
                    alone[position] = offer.step;
                    refused += !offer.obstacle.empty();
                    carried += offer.obstacle.empty() && offer.route != alone;
                }
            }
        }
    });
    EXPECT_GT(refused, 10);
    EXPECT_GT(carried, 10);
}

TEST(TimeStandard, AddsUpToThePriceOfAnyRoute) {
    forRuledRoutes([](const Project& project, const Steps& steps) {
        const Routing routing(std::make_shared<const Project>(project), steps);
        const double seconds = routing.price().total.seconds - routing.moveSeconds();
        EXPECT_NEAR(routing.time().piece() + routing.preparationSeconds() / project.batchSize, seconds, 1e-6);
        double busy = 0;
        for (const MachineLoad& load : loadsOf(steps, routing.price())) {
            busy += load.time.busy();
        }
        EXPECT_NEAR(busy, seconds, 1e-6);
        Charge banded;
        const auto add = [&](const Band& band) { banded += band.change; };
        std::ranges::for_each(stepBandsOf(steps, routing.price()), add);
        for (const ResourceKind kind : resourceKinds) {
            std::ranges::for_each(bandsOf(steps, routing.price(), kind), add);
        }
        EXPECT_NEAR(banded.cost(), routing.price().total.cost(), 1e-6);
    });
}

TEST(TimeStandard, GivesTheHandbookFigureForRoughingAShaft) {
    Project part{.batchSize = 50};
    part.allowancePercent = 8;
    part.machines = {{.id = "Lathe", .preparationSeconds = 30 * 60}};
    part.operations = {{.id = "Rough", .methods = {{.machines = {"Lathe"}, .seconds = 3.49 * 60}}}};
    part.operations[0].methods[0].auxiliarySeconds = 12.6 * 60;
    const TimeStandard time = Routing(std::make_shared<const Project>(part), {{"Rough", 0, "Lathe"}}).time();
    EXPECT_NEAR(time.piece() / 60, 17.38, 0.005);
    EXPECT_NEAR(time.busy() / 60, 17.98, 0.005);
}

} // namespace
} // namespace rw::test
