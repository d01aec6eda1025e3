#include "core/io/files/project_file.h"
#include "core/model/solver_settings.h"
#include "tests/app/cli/command_line.h"
#include "tests/support/parts.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

using testing::AllOf;
using testing::HasSubstr;

TEST_F(CommandLine, SolvesWithAProofByDefault) {
    ASSERT_EQ(run({"solve", flange, "--json"}), 0) << errors;
    const auto route = nlohmann::json::parse(output);
    EXPECT_EQ(route["format"], "routewright-route");
    EXPECT_EQ(route["algorithm"], "auto");
    EXPECT_EQ(route["optimal"], true);
    EXPECT_NEAR(route["value"], 25.5, 1e-9);
    EXPECT_NEAR(route["lower_bound"], 25.5, 1e-9);
    EXPECT_TRUE(route["steps"][3]["tool"].is_null());
}

TEST_F(CommandLine, AQuestionOverridesAPinAndSaysSo) {
    const std::string part = file("pinned.rwp", R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "Jig", "cost_per_use": 9}, {"id": "VMC", "cost_per_use": 4}], "tools": [{"id": "R1"}, {"id": "R2"}],
        "operations": [{"id": "Ream", "pin": {"tool": "R1"},
                        "methods": [{"machines": ["Jig"], "tools": ["R1"]}, {"machines": ["VMC"], "tools": ["R2"]}]}]})");
    ASSERT_EQ(run({"explain", part, "--json"}), 0) << errors;
    const auto first = nlohmann::json::parse(output)["explanations"][0];
    EXPECT_EQ(first["difference"], -5);
    EXPECT_EQ(first["overridden_pins"].dump(), R"([{"id":"R1","kind":"tool","operation":"Ream"}])");

    ASSERT_EQ(run({"solve", part, "--without", "Jig", "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output)["before"]["value"], 9);
    EXPECT_THAT(errors, HasSubstr("overrides the pin of Ream to tool R1"));
    ASSERT_EQ(run({"sweep", part, "--without", "R1", "--batch-sizes", "1,10", "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output)["routes"][0]["value"], 4);
    EXPECT_THAT(errors, HasSubstr("overrides the pin"));
}

TEST_F(CommandLine, TheVerdictSaysWhatItRestsOn) {
    Project part = test::paperPart();
    part.operations.resize(3);
    part.alternatives.clear();
    part.precedence.clear();
    const std::string loose = file("loose.rwp", projectText(part));
    ASSERT_EQ(run({"solve", loose}), 0) << errors;
    EXPECT_THAT(output, AllOf(HasSubstr("best possible"), HasSubstr("There are no edges")));
    ASSERT_EQ(run({"solve", loose, "--json"}), 0);
    EXPECT_EQ(nlohmann::json::parse(output)["caveats"][0]["kind"], "no_edges");
    ASSERT_EQ(run({"solve", loose, flange}), 0);
    EXPECT_THAT(errors, HasSubstr("loose.rwp: The verdict rests on thin data."));
}

TEST_F(CommandLine, RunsEverySolverByItsKey) {
    for (const std::string key : algorithmKeys) {
        EXPECT_EQ(run({"solve", flange, "--algorithm", key}), 0);
        EXPECT_THAT(output, testing::HasSubstr("Found by " + key + " with"));
    }
}

TEST_F(CommandLine, ASwarmClaimsNoProof) {
    ASSERT_EQ(run({"solve", flange, "--algorithm", "sa-pso", "--json"}), 0) << errors;
    const auto route = nlohmann::json::parse(output);
    EXPECT_EQ(route["optimal"], false);
    EXPECT_TRUE(route["lower_bound"].is_null());
    EXPECT_EQ(route["history"].size(), 101);
}

TEST_F(CommandLine, ChecksTheRouteThatItPrinted) {
    ASSERT_EQ(run({"solve", flange, "--json"}), 0);
    auto route = nlohmann::json::parse(output);
    EXPECT_EQ(run({"check", flange, file("路线.json", output)}), 0) << errors;
    EXPECT_THAT(output, HasSubstr("25.5"));

    route["batch_size"] = 7;
    route["value"] = 30;
    EXPECT_EQ(run({"check", flange, file("batch.json", route.dump())}), 0);
    EXPECT_THAT(errors, AllOf(HasSubstr("states a value of 30"), HasSubstr("is for a batch of 7")));

    std::swap(route["steps"][1], route["steps"][2]);
    EXPECT_EQ(run({"check", flange, file("swapped.json", route.dump())}), 1);
    EXPECT_THAT(errors, AllOf(HasSubstr("swapped.json"), HasSubstr("must come after")));
}

TEST_F(CommandLine, BadInputHasStatusOneAndNamesTheFile) {
    Project part = test::paperPart();
    part.precedence.push_back({part.precedence[0].after, part.precedence[0].before});
    const std::string cyclic = file("cyclic.rwp", projectText(part));
    for (const char* command : {"solve", "check"}) {
        EXPECT_EQ(run({command, cyclic}), 1);
        EXPECT_THAT(errors, AllOf(HasSubstr("cyclic.rwp"), HasSubstr("cycle")));
        EXPECT_EQ(output, "");
        EXPECT_EQ(run({command, "missing.rwp"}), 1);
        EXPECT_THAT(errors, HasSubstr("missing.rwp"));
    }
}

TEST_F(CommandLine, WrongUsageHasStatusTwo) {
    EXPECT_EQ(run({}), 2);
    EXPECT_EQ(run({"solve"}), 2);
    EXPECT_EQ(run({"solve", flange, "--algorithm", "ga"}), 2);
    EXPECT_EQ(run({"solve", flange, "--time-limit", "-1"}), 2);
    EXPECT_THAT(errors, HasSubstr("time limit"));
}

TEST_F(CommandLine, TellsItsUseAndVersion) {
    EXPECT_EQ(run({"--help"}), 0);
    EXPECT_THAT(output, AllOf(HasSubstr("solve"), HasSubstr("check")));
    EXPECT_EQ(run({"--version"}), 0);
    EXPECT_THAT(output, testing::StartsWith("routewright-cli "));
}

} // namespace
} // namespace rw
