#include "core/model/editing.h"
#include "core/model/route_check.h"
#include "core/solve/pricing.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace rw {
namespace {

/// One operation with a method for each of the tools T0, T1 and T2, and a kept route through each.
Project threeMethods() {
    Project part;
    part.machines = {{.id = "M"}};
    part.operations = {{.id = "OP"}};
    for (int method = 0; method < 3; ++method) {
        const std::string tool = "T" + std::to_string(method);
        part.tools.push_back({.id = tool});
        part.operations[0].methods.push_back({.machines = {"M"}, .tools = {tool}, .seconds = 10.0 + method});
        part.routes.push_back({.name = tool, .steps = {{"OP", method, "M", tool}}});
    }
    part.lastRoute = part.routes[1].steps;
    return part;
}

TEST(RemovingAMethod, WithItsLastToolLeavesTheRoutesOfTheOthersAsTheyWere) {
    Project part = threeMethods();
    removeResource(part, ResourceKind::Tool, "T0");
    ASSERT_EQ(part.operations[0].methods.size(), 2U);
    for (const auto& [steps, seconds] :
         {std::pair(part.lastRoute, 11), std::pair(part.routes[2].steps, 12)}) {
        ASSERT_TRUE(checkRoute(part, steps).empty());
        EXPECT_EQ(priceRoute(part, steps).steps[0].cutting.seconds, seconds);
    }
    EXPECT_TRUE(hasErrors(checkRoute(part, part.routes[0].steps)));
}

TEST(RemovingAMethod, HandsItsStepsToAnotherThatOffersTheirResources) {
    Project part = threeMethods();
    part.operations[0].methods[1].tools.emplace_back("T2");
    removeMethod(part, part.operations[0], 2);
    EXPECT_EQ(part.routes[2].steps[0].method, 1);
    EXPECT_TRUE(checkRoute(part, part.routes[2].steps).empty());
}

TEST(RemovingAMethod, LeavesARouteThatNeedsItSayingWhichToolItLacks) {
    Project part = threeMethods();
    removeMethod(part, part.operations[0], 2);
    const Findings findings = checkRoute(part, part.routes[2].steps);
    ASSERT_EQ(findings.size(), 1U);
    EXPECT_EQ(findings[0].message.text(), "Step 1: operation OP cannot use tool T2.");
}

TEST(ReplacingMethods, StepsFollowTheirResources) {
    Project part = threeMethods();
    std::ranges::reverse(part.operations[0].methods);
    refitSteps(part);
    for (int route = 0; route < 3; ++route) {
        EXPECT_EQ(part.routes[route].steps[0].method, 2 - route);
    }
}

} // namespace
} // namespace rw
