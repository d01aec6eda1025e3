#include "core/model/validation.h"
#include "tests/support/flange.h"

#include <gmock/gmock.h>

namespace rw {
namespace {

void expectRefusal(const std::function<void(Project&)>& spoil, const std::vector<std::string>& words) {
    Project part = test::flange();
    spoil(part);
    const std::string error = test::errorOf([&] { throwErrors(validate(part)); });
    for (const std::string& word : words) {
        EXPECT_THAT(error, testing::HasSubstr(word));
    }
    EXPECT_EQ(parseProject(projectText(part)), part) << "an unfinished project still saves and loads";
}

TEST(Validation, PassesASoundPart) {
    EXPECT_FALSE(hasErrors(validate(test::flange())));
}

TEST(Validation, NamesACycle) {
    expectRefusal([](Project& p) { p.precedence.push_back({"Ream", "Face"}); }, {"cycle", "Drill → Ream"});
    expectRefusal([](Project& p) { p.precedence.push_back({"Bore", "Bore"}); }, {"Bore → Bore"});
}

TEST(Validation, NamesUnknownAndRepeatedIds) {
    expectRefusal([](Project& p) { p.operations[0].methods[0].tools = {"T9"}; }, {"Face", "unknown tool T9"});
    expectRefusal([](Project& p) { p.precedence.push_back({"Face", "Tap"}); }, {"unknown operation Tap"});
    expectRefusal([](Project& p) { p.changes.pairs[0].to = "Saw"; }, {"unknown machine Saw"});
    expectRefusal([](Project& p) { p.machines.push_back(p.machines[2]); }, {"Bench"});
    expectRefusal([](Project& p) { p.alternatives[0].chains[1].emplace_back("Ream"); }, {"Hole", "Ream"});
}

TEST(Validation, NamesAnOperationWithNoUsableResource) {
    expectRefusal([](Project& p) { p.machines[2].available = false; }, {"Deburr", "Bench"});
    expectRefusal([](Project& p) { p.operations[0].pin.machine = "Drill"; }, {"Face", "pinned"});
    expectRefusal([](Project& p) { p.operations[4].methods.clear(); }, {"Deburr", "no method"});
}

TEST(Validation, LetsAnotherChainStandInForAnUnusableOne) {
    Project part = test::flange();
    part.tools[2].available = false;
    EXPECT_FALSE(hasErrors(validate(part)));
    part.alternatives[0].pin = 0;
    EXPECT_TRUE(hasErrors(validate(part)));
}

TEST(Validation, NamesBadNumbers) {
    expectRefusal([](Project& p) { p.machines[1].costPerMinute = -1; }, {"Drill", "cost_per_minute"});
    expectRefusal([](Project& p) { p.operations[3].methods[0].seconds = 1e300; }, {"Bore", "seconds"});
    expectRefusal([](Project& p) { p.batchSize = 0; }, {"batch_size"});
    expectRefusal([](Project& p) { p.alternatives[0].pin = 2; }, {"Hole", "pin"});
}

} // namespace
} // namespace rw
