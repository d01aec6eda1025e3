#include "core/model/route_check.h"
#include "core/whatif/batch_sweep.h"
#include "core/whatif/trade_off.h"
#include "core/whatif/trial_edit.h"
#include "tests/support/every_route.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

namespace rw::test {
namespace {

TEST(BatchSweep, AgreesWithBruteForceAtEverySizeOfEveryRange) {
    int changes = 0;
    for (const auto& project : listableParts(60)) {
        const std::vector<double> sizes{30, 1, 7};
        const BatchSweep sweep = sweepBatchSizes(*project, sizes, {}, ampleBudget());
        for (std::size_t i = 0; i < sizes.size(); ++i) {
            const double optimum = optimumOf(withEdits(*project, {MakeBatchOf{sizes[i]}})).value();
            EXPECT_NEAR(sweep.routes[i].value, optimum, toleranceAt(optimum));
            EXPECT_TRUE(sweep.routes[i].optimal);
        }
        int size = 1;
        for (const BatchRange& range : sweep.ranges) {
            EXPECT_EQ(range.from, size);
            EXPECT_TRUE(range.proven);
            for (; size <= range.to; ++size) {
                const Project sized = withEdits(*project, {MakeBatchOf{static_cast<double>(size)}});
                const double optimum = optimumOf(sized).value();
                EXPECT_NEAR(Answer::priced(sized, range.steps).value, optimum, toleranceAt(optimum));
                EXPECT_NEAR(range.valueAt(size), optimum, toleranceAt(optimum));
            }
        }
        EXPECT_EQ(size, 31);
        changes += static_cast<int>(sweep.ranges.size()) - 1;
    }
    EXPECT_GT(changes, 10);
}

TEST(BatchSweep, RefusesSizesThatMakeNoSense) {
    for (const double size : {0.0, -1.0, 2.5, 1e300, std::nan("")}) {
        EXPECT_THROW(checkBatchSizes({size}), InputError) << size;
    }
    EXPECT_THROW(checkBatchSizes({}), InputError);
    EXPECT_THROW(checkBatchSizes(std::vector<double>(mostBatchSizes + 1, 1)), InputError);
}

void expectNoneDominated(const Project& project, const TradeOff& front) {
    for (std::size_t i = 0; i < front.routes.size(); ++i) {
        EXPECT_TRUE(checkRoute(project, front.routes[i].steps).empty());
        if (i > 0) {
            EXPECT_GT(front.routes[i].price.cost(), front.routes[i - 1].price.cost());
            EXPECT_LT(front.routes[i].price.seconds, front.routes[i - 1].price.seconds);
        }
    }
}

TEST(TradeOff, TheWholeFrontAgreesWithBruteForce) {
    std::size_t longest = 0;
    for (const auto& project : listableParts(120)) {
        const TradeOff front = tradeOff(project, {}, ampleBudget());
        ASSERT_TRUE(front.exact);
        expectNoneDominated(*project, front);
        // Feasible routes of which none beats another are the front if they match every route there is.
        const Problem problem(project);
        int unmatched = 0;
        forEveryRoute(problem, [&](const Route& route) {
            const Charge price = Answer::priced(*project, problem.steps(route)).price;
            unmatched += std::ranges::none_of(front.routes, [&](const Answer& point) {
                return point.price.cost() <= price.cost() + toleranceAt(price.cost()) &&
                       point.price.seconds <= price.seconds + toleranceAt(price.seconds);
            });
        });
        EXPECT_EQ(unmatched, 0);
        longest = std::max(longest, front.routes.size());
    }
    EXPECT_GT(longest, 15U);
}

TEST(TradeOff, OfALargePartIsApproximateAndHoldsNoDominatedRoute) {
    const auto project = std::make_shared<const Project>(withDearerFastMachines(shopPart(5, 100, 8)));
    const TradeOff front = tradeOff(project, {}, Budget({}, 1));
    EXPECT_FALSE(front.exact);
    EXPECT_NE(verdict(front).text().find("approximate"), std::string::npos);
    EXPECT_GT(front.routes.size(), 1U);
    expectNoneDominated(*project, front);
}

} // namespace
} // namespace rw::test
