#include "core/route/caveats.h"

#include <gtest/gtest.h>

namespace rw {
namespace {

class Caveats : public testing::Test {
protected:
    Caveats() {
        part.machines = {
            {.id = "Saw", .costPerMinute = 1}, {.id = "Lathe", .costPerMinute = 2}, {.id = "Idle"}};
        part.operations = {{.id = "10", .methods = {{.machines = {"Saw"}, .seconds = 30}}},
                           {.id = "20", .methods = {{.machines = {"Lathe"}, .seconds = 90}}}};
        part.precedence = {{"10", "20"}};
        part.changes.machine = {5, 20};
    }

    std::string keys() const {
        std::vector<std::string> found;
        for (const Caveat& caveat : caveatsOf(part, steps)) {
            found.emplace_back(caveat.key());
        }
        return joined(found, " ");
    }
    void dropTimes() { part.operations[0].methods[0].seconds = part.operations[1].methods[0].seconds = 0; }
    void dropRates() { part.machines[0].costPerMinute = part.machines[1].costPerMinute = 0; }

    Project part;
    Steps steps{{"10", 0, "Saw"}, {"20", 0, "Lathe"}};
};

TEST_F(Caveats, EachGapIsNamed) {
    EXPECT_EQ(keys(), "");
    EXPECT_TRUE(describeCaveats({}).empty());
    part.precedence.clear();
    EXPECT_EQ(keys(), "no_edges");
    dropTimes();
    EXPECT_EQ(keys(), "no_edges no_times");
    part.changes = {};
    part.machines[0].costPerMinute = 0;
    EXPECT_EQ(
        describeCaveats(caveatsOf(part, steps)).text(),
        "The verdict rests on thin data. There are no edges, so any order is allowed. The steps have no "
        "times. Changes of machine, setup and tool cost nothing. Machine Saw costs nothing.");
}

TEST_F(Caveats, APartPricedByUseOrByMovesNeedsNoTimes) {
    dropTimes();
    dropRates();
    EXPECT_EQ(keys(), "no_times free_machine");
    part.changes = {.pairs = {{"Saw", "Lathe", {7}}}};
    EXPECT_EQ(keys(), "");
    part.changes = {.machine = {160}};
    part.machines[0].costPerUse = part.machines[1].costPerUse = 10;
    EXPECT_EQ(keys(), "");
}

TEST_F(Caveats, WithTheTimeObjectiveOnlyTimesAreMissed) {
    part.objective = Objective::Time;
    dropRates();
    EXPECT_EQ(keys(), "");
    part.changes.machine.seconds.reset();
    dropTimes();
    EXPECT_EQ(keys(), "no_times no_change_costs");
}

TEST_F(Caveats, PreparationPricesAChangeAndOneStepHasNone) {
    part.changes = {};
    part.machines[1].preparationSeconds = 600;
    EXPECT_EQ(keys(), "");
    part.operations.pop_back();
    part.precedence.clear();
    steps.pop_back();
    EXPECT_EQ(keys(), "");
}

} // namespace
} // namespace rw
