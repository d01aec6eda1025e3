#include "tests/app/cli/command_line.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

class SweepCommand : public CommandLine {
protected:
    /// What each route in the output holds at this JSON pointer.
    nlohmann::json ofEachRoute(const char* pointer) const {
        const auto report = nlohmann::json::parse(output);
        nlohmann::json values = nlohmann::json::array();
        for (const auto& route : report.at("routes")) {
            values.push_back(route.at(nlohmann::json::json_pointer(pointer)));
        }
        return values;
    }

    /// A part costs 10 on the mill, and 2 + 40 / batch size on the CNC. The two meet at a batch of 5.
    const std::string slot = file("slot.rwp", R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "Mill", "cost_per_minute": 1},
                     {"id": "CNC", "cost_per_minute": 2, "preparation_seconds": 1200}],
        "operations": [{"id": "Slot", "methods": [{"machines": ["Mill"], "seconds": 600},
                                                  {"machines": ["CNC"], "seconds": 60}]}]})");
    /// The jet beats the wire in both cost and time. It lies above the line from the saw to the laser, so no
    /// weighted sum of the two would choose it.
    const std::string blank = file("blank.rwp", R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "Laser", "cost_per_use": 10}, {"id": "Wire", "cost_per_use": 9},
                     {"id": "Jet", "cost_per_use": 8}, {"id": "Saw", "cost_per_use": 1}],
        "operations": [{"id": "Cut", "methods": [
            {"machines": ["Laser"], "seconds": 10}, {"machines": ["Wire"], "seconds": 70},
            {"machines": ["Jet"], "seconds": 60}, {"machines": ["Saw"], "seconds": 100}]}]})");
};

TEST_F(SweepCommand, EachBatchSizeGetsItsBestRouteInTheOrderGiven) {
    ASSERT_EQ(run({"sweep", slot, "--batch-sizes", "10,1,40", "--json"}), 0) << errors;
    EXPECT_THAT(ofEachRoute("/batch_size"), testing::ElementsAre(10, 1, 40));
    EXPECT_THAT(ofEachRoute("/steps/0/machine"), testing::ElementsAre("CNC", "Mill", "CNC"));
    EXPECT_THAT(ofEachRoute("/value").get<std::vector<double>>(),
                testing::Pointwise(testing::DoubleNear(1e-9), {6.0, 10.0, 3.0}));
    EXPECT_THAT(ofEachRoute("/optimal"), testing::ElementsAre(true, true, true));

    const std::string route = file("route.json", nlohmann::json::parse(output).at("routes").at(1).dump());
    EXPECT_EQ(run({"check", slot, route}), 0) << errors;
}

TEST_F(SweepCommand, TheRangesSayWhereTheRouteChanges) {
    ASSERT_EQ(run({"sweep", slot, "--batch-sizes", "1,100", "--json"}), 0) << errors;
    const auto ranges = nlohmann::json::parse(output).at("ranges");
    ASSERT_EQ(ranges.size(), 2U);
    EXPECT_EQ(ranges[0].at("from"), 1);
    EXPECT_EQ(ranges[0].at("steps").at(0).at("machine"), "Mill");
    EXPECT_NEAR(ranges[0].at("per_part"), 10, 1e-9);
    EXPECT_NEAR(ranges[0].at("per_batch"), 0, 1e-9);
    // At 5 both routes are best.
    const int change = ranges[1].at("from");
    EXPECT_THAT(change, testing::AnyOf(5, 6));
    EXPECT_EQ(ranges[0].at("to"), change - 1);
    EXPECT_EQ(ranges[1].at("to"), 100);
    EXPECT_EQ(ranges[1].at("steps").at(0).at("machine"), "CNC");
    EXPECT_NEAR(ranges[1].at("per_part"), 2, 1e-9);
    EXPECT_NEAR(ranges[1].at("per_batch"), 40, 1e-9);
    EXPECT_EQ(ranges[1].at("proven"), true);
}

TEST_F(SweepCommand, TheTextFollowsTheObjective) {
    // In time the CNC takes 60 + 1200 / batch size against the mill's 600, so it wins from 3 on.
    ASSERT_EQ(run({"sweep", slot, "--batch-sizes", "1,10", "--objective", "time"}), 0) << errors;
    EXPECT_THAT(output, testing::ContainsRegex(" 1 +10 +600 +proven +Mill\n +10 +6 +180 +proven +CNC\n"));
    EXPECT_THAT(output, testing::HasSubstr("From a batch of 3 the best route is CNC"));

    ASSERT_EQ(run({"sweep", slot, "--batch-sizes", "1,10", "--without", "CNC"}), 0) << errors;
    EXPECT_THAT(output, testing::HasSubstr("The route is the same for all these batch sizes."));
}

TEST_F(SweepCommand, TheTradeOffHoldsEveryUnbeatenRouteByRisingCost) {
    ASSERT_EQ(run({"sweep", blank, "--trade-off", "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output).at("approximate"), false);
    EXPECT_THAT(ofEachRoute("/steps/0/machine"), testing::ElementsAre("Saw", "Jet", "Laser"));
    EXPECT_THAT(ofEachRoute("/cost/total"), testing::ElementsAre(1, 8, 10));
    EXPECT_THAT(ofEachRoute("/seconds"), testing::ElementsAre(100, 60, 10));

    ASSERT_EQ(run({"sweep", blank, "--trade-off", "--without", "Jet"}), 0) << errors;
    EXPECT_THAT(output, testing::ContainsRegex(" 1 +100 +Saw\n +9 +70 +Wire\n +10 +10 +Laser\n"));
}

TEST_F(SweepCommand, WrongUsageNamesTheFlagAndTheCause) {
    const auto expectRefusal = [&](std::vector<std::string> flags, const char* cause) {
        flags.insert(flags.begin(), {"sweep", slot});
        EXPECT_EQ(run(flags), 2) << cause;
        EXPECT_THAT(errors, testing::HasSubstr(cause));
        EXPECT_EQ(output, "");
    };
    expectRefusal({}, "either --batch-sizes or --trade-off");
    expectRefusal({"--batch-sizes", "1", "--trade-off"}, "either --batch-sizes or --trade-off");
    expectRefusal({"--batch-sizes", "1,ten"}, "--batch-sizes: “ten” is not a number");
    expectRefusal({"--batch-sizes", "0,10"}, "--batch-sizes: The batch size is 0");
    expectRefusal({"--batch-sizes", "2.5"}, "must be a whole number");
    expectRefusal({"--batch-sizes", "1,10", "--batch-size", "5"}, "--batch-size goes with --trade-off");
}

TEST_F(SweepCommand, APartWithNoRouteLeftIsBadInput) {
    EXPECT_EQ(run({"sweep", slot, "--trade-off", "--without", "Mill", "--without", "CNC"}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("slot.rwp: Operation Slot has no usable resource"));
    EXPECT_EQ(output, "");
}

} // namespace
} // namespace rw
