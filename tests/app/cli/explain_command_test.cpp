#include "tests/app/cli/command_line.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

/// The best route faces and drills on the lathe, slots on the mill and returns to cut off. That is
/// 2 + 2 + 5 + 2 for the machines and twice 3 for changing them, or 17.
class ExplainCommand : public CommandLine {
protected:
    /// The one explanation in the output that has all of these keys and values.
    nlohmann::json answerTo(const nlohmann::json& question) const {
        const auto report = nlohmann::json::parse(output);
        std::vector<nlohmann::json> found;
        for (const auto& entry : report.at("explanations")) {
            nlohmann::json merged = entry;
            merged.update(question);
            if (merged == entry) {
                found.push_back(entry);
            }
        }
        EXPECT_EQ(found.size(), 1U) << question;
        return found.at(0);
    }
    void expectPrice(const nlohmann::json& question, int value, int difference) const {
        const nlohmann::json answer = answerTo(question);
        EXPECT_EQ(answer.at("feasible"), true) << question;
        EXPECT_EQ(answer.at("proven"), true) << question;
        EXPECT_EQ(answer.at("value"), value) << question;
        EXPECT_EQ(answer.at("difference"), difference) << question;
    }

    const std::string pin = file("pin.rwp", R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "Lathe", "cost_per_use": 2}, {"id": "Mill", "cost_per_use": 5},
                     {"id": "Press", "cost_per_use": 1}],
        "changes": {"machine": {"cost": 3}},
        "operations": [{"id": "Face", "methods": [{"machines": ["Lathe"]}]},
                       {"id": "Slot", "methods": [{"machines": ["Mill"]}]},
                       {"id": "Cut", "methods": [{"machines": ["Lathe"]}]},
                       {"id": "Drill", "methods": [{"machines": ["Lathe", "Mill"]}]},
                       {"id": "Punch", "methods": [{"machines": ["Press"]}]}],
        "alternatives": [{"id": "Hole", "chains": [["Drill"], ["Punch"]]}],
        "precedence": [["Face", "Slot"], ["Slot", "Cut"]]})");
};

TEST_F(ExplainCommand, EachOtherChoiceHasItsPrice) {
    ASSERT_EQ(run({"explain", pin, "--json"}), 0) << errors;
    const auto best = nlohmann::json::parse(output).at("best");
    EXPECT_EQ(best.at("format"), "routewright-route");
    EXPECT_EQ(best.at("value"), 17);
    EXPECT_EQ(best.at("optimal"), true);
    // The mill costs 3 more than the lathe. The press saves 1 and adds a change. Without either edge the
    // lathe is visited once.
    expectPrice({{"question", "on_machine"}, {"operation", "Drill"}, {"machine", "Mill"}}, 20, 3);
    expectPrice({{"question", "by_chain"}, {"alternative", "Hole"}, {"chain", 1}}, 19, 2);
    expectPrice({{"question", "without_edge"}, {"before", "Face"}, {"after", "Slot"}}, 14, -3);
    expectPrice({{"question", "without_edge"}, {"before", "Slot"}, {"after", "Cut"}}, 14, -3);
    expectPrice({{"question", "without"}, {"kind", "machine"}, {"id", "Press"}}, 17, 0);
}

TEST_F(ExplainCommand, StepsAreGivenOnlyWhereTheRouteDiffers) {
    ASSERT_EQ(run({"explain", pin, "--json"}), 0) << errors;
    EXPECT_FALSE(answerTo({{"id", "Press"}}).contains("steps"));
    const nlohmann::json punched = answerTo({{"question", "by_chain"}});
    std::vector<std::string> operations;
    for (const auto& step : punched.at("steps")) {
        operations.push_back(step.at("operation"));
    }
    EXPECT_THAT(operations, testing::UnorderedElementsAre("Face", "Slot", "Cut", "Punch"));
}

TEST_F(ExplainCommand, ALossThatLeavesNoRouteNamesTheStrandedOperations) {
    ASSERT_EQ(run({"explain", pin, "--json"}), 0) << errors;
    const nlohmann::json answer = answerTo({{"question", "without"}, {"id", "Lathe"}});
    EXPECT_EQ(answer.at("feasible"), false);
    EXPECT_TRUE(answer.at("value").is_null());
    EXPECT_TRUE(answer.at("difference").is_null());
    EXPECT_EQ(answer.at("stranded"), nlohmann::json::array({"Face", "Cut"}));
}

TEST_F(ExplainCommand, TheTextGivesALineToEachAnswer) {
    ASSERT_EQ(run({"explain", pin}), 0) << errors;
    EXPECT_THAT(output, testing::ContainsRegex("Cost per part +17\n"));
    EXPECT_THAT(output, testing::ContainsRegex("Without machine Mill +- +proven +No route: Slot would"));
    EXPECT_THAT(output, testing::ContainsRegex("Drill on Mill +20 +proven +3 more"));
    EXPECT_THAT(output, testing::ContainsRegex("Face → Slot +14 +proven +The edge costs 3 to keep"));
    EXPECT_EQ(errors, "");
}

TEST_F(ExplainCommand, AboutKeepsToOneOperationItsEdgesAndItsResources) {
    ASSERT_EQ(run({"explain", pin, "--about", "Cut", "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output).at("explanations").size(), 2U);
    EXPECT_EQ(answerTo({{"question", "without"}}).at("id"), "Lathe");
    expectPrice({{"question", "without_edge"}, {"before", "Slot"}, {"after", "Cut"}}, 14, -3);
}

TEST_F(ExplainCommand, AQuestionThatDoesNotFitThePartIsRefused) {
    EXPECT_EQ(run({"explain", pin, "--about", "Ream"}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("pin.rwp: --about names Ream, which is no operation"));
    EXPECT_EQ(run({"explain", pin, "--without", "Saw"}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("pin.rwp: --without names Saw, which is no machine"));
    EXPECT_EQ(run({"explain", pin, "--without", "Mill", "--json"}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("pin.rwp: Operation Slot has no usable resource"));
    EXPECT_EQ(output, "");
    EXPECT_EQ(run({"explain", pin, "--objective", "speed"}), 2);
    EXPECT_THAT(errors, testing::HasSubstr("--objective"));
}

} // namespace
} // namespace rw
