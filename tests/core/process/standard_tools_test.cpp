#include "core/process/standard_tools.h"

#include "core/solve/random.h"
#include "tests/core/process/planning.h"

namespace rw::test {
namespace {

std::vector<Tool> toolsToBuyFor(const Project& part) {
    return standardToolsFor(part, bundledKnowledge(), {});
}

std::string shoppingListOf(const Project& part) {
    std::vector<std::string> names;
    for (const Tool& tool : toolsToBuyFor(part)) {
        names.push_back(tool.name);
    }
    std::ranges::sort(names);
    return joined(names, "; ");
}

Feature tapped(const char* thread) {
    return {.id = thread, .type = FeatureType::ThreadedHole, .depth = 12, .thread = thread};
}

TEST(StandardTools, AreBoughtOnlyWhereTheyAreNeeded) {
    EXPECT_EQ(shoppingListOf(partWith({hole("A", 12, 7), hole("B", 26, 7), hole("C", 45), plane("P")})), "");
    EXPECT_EQ(shoppingListOf(partWith({hole("H", 9, 7)})), "Reamer Ø9; Twist drill Ø8.9");
    EXPECT_EQ(shoppingListOf(partWith({hole("H", 6.35), hole("I", 6.35)})), "Twist drill Ø6.35");
    // It could be drilled smaller and bored.
    EXPECT_EQ(shoppingListOf(partWith({hole("H", 15)})), "Twist drill Ø15");
    EXPECT_EQ(shoppingListOf(partWith(
                  {{.id = "Z", .type = FeatureType::GearTeeth, .width = 20, .module = 1.5, .teeth = 40}})),
              "Hob, module 1.5");
}

TEST(StandardTools, AreOfStandardSizesOnly) {
    EXPECT_EQ(shoppingListOf(partWith({hole("H", 7.37, 7), hole("I", 5.03)})), "");
    EXPECT_EQ(shoppingListOf(partWith(
                  {{.id = "Z", .type = FeatureType::GearTeeth, .width = 20, .module = 1.37, .teeth = 40}})),
              "");
    Project part = partWith({hole("H", 6)});
    part.features[0].depth = 120;
    EXPECT_EQ(shoppingListOf(part), "Twist drill Ø6, long");
    part.features[0].depth = 400;
    EXPECT_EQ(shoppingListOf(part), "");
}

TEST(StandardTools, NoneIsBoughtForAChainThatLacksAMachine) {
    Project part = partWith({hole("H", 9, 7)});
    for (Machine& machine : part.machines) {
        std::erase(machine.processes, "reaming");
    }
    EXPECT_EQ(shoppingListOf(part).find("Reamer"), std::string::npos);
}

TEST(StandardTools, ATapKeepsTheNameOfItsThread) {
    EXPECT_EQ(shoppingListOf(partWith({tapped("1/4-20 UNC")})), "Tap 1/4-20 UNC");
    EXPECT_EQ(shoppingListOf(partWith({tapped("G1/2")})), "Tap G1/2; Twist drill Ø19");
    const std::vector<Tool> tools = toolsToBuyFor(partWith({tapped("M8 LH"), tapped("Rc1/4")}));
    ASSERT_EQ(tools.size(), 2U);
    EXPECT_EQ(tools[0].id + " " + tools[0].type, "TapM8LH left-hand tap");
    EXPECT_EQ(tools[1].id + " " + tools[1].type, "TapRc1/4 taper pipe tap");
}

TEST(StandardTools, FurnishAnEmptyCribWithNothingToSpare) {
    for (std::uint64_t seed = 1; seed <= 25; ++seed) {
        SCOPED_TRACE(seed);
        Project part = randomFeaturePart(seed, 10);
        Random random(seed, 2);
        std::erase_if(part.tools, [&](const Tool&) { return seed % 2 == 0 || random.chance(0.7); });
        const std::vector<Tool> tools = toolsToBuyFor(part);
        for (const Tool& tool : tools) {
            EXPECT_TRUE(tool.toBuy);
            EXPECT_FALSE(findById(part.tools, tool.id));
            part.tools.push_back(tool);
        }
        const Project planned = derived(part);
        EXPECT_EQ(shoppingListOf(part), "");
        for (const Tool& tool : tools) {
            EXPECT_TRUE(std::ranges::any_of(planned.operations, [&](const Operation& operation) {
                return std::ranges::any_of(operation.methods, [&](const Method& method) {
                    return std::ranges::count(method.tools, tool.id) > 0;
                });
            })) << tool.id;
        }
    }
}

} // namespace
} // namespace rw::test
