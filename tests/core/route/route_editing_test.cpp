#include "core/model/resources.h"
#include "core/model/route_check.h"
#include "core/route/pins.h"
#include "core/route/route_editing.h"
#include "core/route/timeline.h"
#include "core/whatif/answer.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

namespace rw::test {
namespace {

void forRandomRoutes(const std::function<void(const Project&, const Steps&)>& visit) {
    for (std::uint64_t seed = 1; seed <= 60; ++seed) {
        SCOPED_TRACE(seed);
        const auto project = std::make_shared<const Project>(randomPart(seed, 7));
        visit(*project, bestRoute(project, {}, ampleBudget()).steps);
    }
}

TEST(StepMove, AllowsExactlyTheGapsThatKeepTheRouteFeasible) {
    forRandomRoutes([](const Project& project, const Steps& steps) {
        const int length = static_cast<int>(steps.size());
        for (int first = 0; first < length; ++first) {
            for (int second = first; second < length; ++second) {
                const StepMove move(project, steps,
                                    first == second ? std::vector{first} : std::vector{first, second});
                for (int gap = 0; gap <= length; ++gap) {
                    EXPECT_EQ(move.allows(gap), checkRoute(project, move.movedTo(gap)).empty());
                    EXPECT_EQ(move.allows(gap), move.obstacle(gap).empty());
                }
            }
        }
    });
}

TEST(ResourceOffers, AreFeasibleOnceThePinIsLiftedAndHoldThePresentChoice) {
    forRandomRoutes([](const Project& project, const Steps& steps) {
        Project free = project;
        clearPins(free);
        EXPECT_EQ(countPins(free), 0);
        for (int position = 0; position < std::ssize(steps); ++position) {
            for (const ResourceKind kind : resourceKinds) {
                int present = 0;
                for (const ResourceOffer& offer : offersFor(project, steps, position, kind)) {
                    Steps changed = steps;
                    changed[position] = offer.step;
                    EXPECT_TRUE(checkRoute(free, changed).empty());
                    EXPECT_DOUBLE_EQ(offer.total.cost(), priceRoute(project, changed).total.cost());
                    present += offer.step == steps[position] ? 1 : 0;
                }
                EXPECT_EQ(present, 1);
            }
        }
    });
}

TEST(Pins, HoldTheirStepsInEveryRouteAndComeOffAgain) {
    forRandomRoutes([](const Project& project, const Steps& steps) {
        Project pinned = project;
        clearPins(pinned);
        for (const Step& step : steps) {
            pinStep(pinned, step, {});
            EXPECT_TRUE(isPinned(pinned, step, {}));
        }
        EXPECT_TRUE(checkRoute(pinned, steps).empty());
        const Problem problem(pinned);
        EXPECT_EQ(problem.required().size(), steps.size());
        for (const Step& step : steps) {
            unpinStep(pinned, step, {});
        }
        EXPECT_EQ(countPins(pinned), 0);
    });
}

TEST(Timeline, BandsAndLoadsAccountForTheWholeRoute) {
    forRandomRoutes([](const Project& project, const Steps& steps) {
        const RoutePrice price = priceRoute(project, steps);
        Charge total;
        double seconds = 0;
        for (const StepPrice& step : price.steps) {
            total += step.cutting;
            seconds += step.move.seconds;
        }
        for (const ResourceKind kind : resourceKinds) {
            for (const Band& band : bandsOf(steps, price, kind)) {
                total += band.change;
                EXPECT_EQ(resourceOf(steps[band.lastStep], kind), band.id);
            }
        }
        for (const MachineLoad& load : loadsOf(steps, price)) {
            seconds += load.time.busy();
        }
        EXPECT_NEAR(total.cost(), price.total.cost(), toleranceAt(total.cost()));
        EXPECT_NEAR(seconds, price.total.seconds, toleranceAt(seconds));
    });
}

} // namespace
} // namespace rw::test
