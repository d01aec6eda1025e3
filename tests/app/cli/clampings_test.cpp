#include "core/io/files/project_file.h"
#include "core/model/id_index.h"
#include "tests/app/cli/command_line.h"
#include "tests/support/clamping_parts.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

using testing::HasSubstr;

class Clampings : public CommandLine {
protected:
    nlohmann::json printed() const { return nlohmann::json::parse(output); }

    const std::string sleeve = file("sleeve.rwp", projectText(test::sleeve()));
    const std::string conflict = file("conflict.rwp", projectText(test::sleeveInConflict()));
};

TEST_F(Clampings, EverySolverKeepsTheRulesOrProvesThatNoRouteDoes) {
    for (const char* algorithm : {"auto", "pso", "sa-pso"}) {
        ASSERT_EQ(run({"solve", sleeve, "--algorithm", algorithm, "--json"}), 0) << errors;
        EXPECT_NEAR(printed()["value"].get<double>(), 49.6, 1e-9);
        EXPECT_EQ(run({"check", sleeve, file("route.json", output)}), 0) << errors;

        EXPECT_EQ(run({"solve", conflict, "--algorithm", algorithm, "--json"}), 1);
        EXPECT_THAT(errors, testing::AllOf(HasSubstr("No route exists"), HasSubstr("G1")));
        EXPECT_EQ(printed()["conflict"].dump(), R"([{"id":"G1","rule":"together"}])");
        EXPECT_EQ(printed()["proven"], true);
    }
}

TEST_F(Clampings, EveryOtherCommandNamesTheConflictToo) {
    const std::string out = folder.filePath(QStringLiteral("steps.csv")).toStdString();
    for (std::vector<std::string> command : {std::vector<std::string>{"explain", conflict},
                                             {"sweep", conflict, "--batch-sizes", "1,10"},
                                             {"compare", conflict, "--runs", "2"},
                                             {"export", conflict, "--output", out}}) {
        EXPECT_EQ(run(command), 1) << command[0];
        EXPECT_THAT(errors, testing::AllOf(HasSubstr("No route exists"), HasSubstr("G1"))) << command[0];
        EXPECT_EQ(output, "") << command[0];

        command.emplace_back("--json");
        EXPECT_EQ(run(command), 1) << command[0];
        EXPECT_EQ(printed()["conflict"].dump(), R"([{"id":"G1","rule":"together"}])") << command[0];
    }
    EXPECT_EQ(run({"check", conflict, "--json"}), 0);
    EXPECT_EQ(printed()["no_route"]["proven"], true);
}

TEST_F(Clampings, AConflictNamesItsFileAndWhatIsUnavailable) {
    Project part = test::sleeve();
    part.machines.push_back({.id = "Mill"});
    findById(part.operations, "Bore")->methods[0].machines = {"Mill", "Grinder"};
    findById(part.operations, "Face")->methods[0].machines = {"Mill", "Lathe"};
    EXPECT_EQ(run({"solve", file("mill.rwp", projectText(part)), "--without", "Mill"}), 1);
    EXPECT_THAT(errors, HasSubstr("runs only on Grinder, in Jaws. Not available: Mill."));
    EXPECT_EQ(run({"solve", sleeve, conflict}), 1);
    EXPECT_THAT(errors, HasSubstr("conflict.rwp: No route exists"));
}

TEST_F(Clampings, ExplainSaysWhatEachRuleCosts) {
    ASSERT_EQ(run({"explain", sleeve}), 0) << errors;
    EXPECT_THAT(output,
                HasSubstr("Keeping “Finish the bore” and “Finish its face” in one clamping costs 9.55"));
    EXPECT_THAT(output, HasSubstr("Using setup Centres only after “Centre” costs nothing"));
}

} // namespace
} // namespace rw
