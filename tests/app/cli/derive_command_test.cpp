#include "tests/app/cli/command_line.h"

#include <QFile>
#include <nlohmann/json.hpp>

namespace rw {
namespace {

/// A face with a tapped hole in it. The tools carry their own speeds and feeds, so that the times do not
/// rest on the bundled cutting data.
class DeriveCommand : public CommandLine {
protected:
    /// The block with one more hole, for which the shop has no drill.
    std::string blockWithPinHole() const {
        auto project = nlohmann::json::parse(blockText);
        project["features"].push_back(
            {{"id", "Pin"}, {"type", "through-hole"}, {"diameter", 6}, {"depth", 10}});
        return file("pin.rwp", project.dump());
    }
    static void expectOperation(const nlohmann::json& operation, const char* id, const char* tool,
                                double seconds) {
        SCOPED_TRACE(id);
        EXPECT_EQ(operation.at("id"), id);
        const auto& method = operation.at("methods").at(0);
        EXPECT_EQ(method.at("machines"), nlohmann::json::array({"VMC"}));
        EXPECT_EQ(method.at("tools"), nlohmann::json::array({tool}));
        EXPECT_NEAR(method.at("seconds"), seconds, 1e-9);
    }

    const std::string blockText = R"({"format": "routewright-project", "version": 1,
        "machines": [{"id": "VMC", "cost_per_minute": 2,
                      "processes": ["milling", "drilling", "reaming", "tapping"]},
                     {"id": "Lathe", "cost_per_minute": 1, "processes": ["turning"]}],
        "tools": [{"id": "F50", "type": "face mill", "diameter": 50, "spindle_rpm": 1000, "feed_rate": 300},
                  {"id": "D8.5", "type": "drill", "diameter": 8.5, "spindle_rpm": 1000, "feed_rate": 130},
                  {"id": "M10", "type": "tap", "diameter": 10, "pitch": 1.5, "spindle_rpm": 200}],
        "features": [{"id": "Top", "type": "plane", "length": 100, "width": 30, "depth": 2},
                     {"id": "Thread", "type": "threaded-hole", "diameter": 10, "depth": 15,
                      "face": "Top"}]})";
    const std::string block = file("block.rwp", blockText);
    const QString plannedPath = folder.filePath(QStringLiteral("planned.rwp"));
    const std::string planned = plannedPath.toStdString();
};

TEST_F(DeriveCommand, FeaturesBecomeTimedOperationsAndEdges) {
    ASSERT_EQ(run({"derive", block, "--output", planned}), 0) << errors;
    EXPECT_THAT(output, testing::HasSubstr("Operations: 3 added, 0 changed, 0 removed. Edges: 2 added"));
    EXPECT_EQ(errors, "");
    EXPECT_EQ(readFile(QString::fromStdString(block)), blockText);

    const auto project = nlohmann::json::parse(readFile(plannedPath));
    const auto& operations = project.at("operations");
    ASSERT_EQ(operations.size(), 3U);
    // The mill travels the face and its own diameter. The tap drill goes three pitches deeper than the
    // thread, and the tap goes in and out. Each leads in by 2, the drill also by its point, and the mill runs
    // out by 2.
    expectOperation(operations[0], "Top.1", "F50", 60.0 * (100 + 50 + 4) / 300);
    expectOperation(operations[1], "Thread.1", "D8.5", 60.0 * (15 + 3 * 1.5 + 2 + 0.3 * 8.5) / 130);
    expectOperation(operations[2], "Thread.2", "M10", 60.0 * 2 * 17 / (1.5 * 200));
    EXPECT_THAT(
        project.at("precedence").get<std::vector<std::vector<std::string>>>(),
        testing::UnorderedElementsAre(testing::ElementsAre("Top.1", "Thread.1", "face-before-hole"),
                                      testing::ElementsAre("Thread.1", "Thread.2", "rough-before-finish")));

    // At 2 a minute: the cuts and 6 + 6 + 14 seconds of auxiliary time with 8 % on top, and 90 to prepare
    // each.
    ASSERT_EQ(run({"solve", planned, "--json"}), 0) << errors;
    EXPECT_NEAR(nlohmann::json::parse(output).at("value"), 2 * ((48.7 + 26) * 1.08 + 3 * 90) / 60, 1e-9);
}

TEST_F(DeriveCommand, TheJsonCountsThePlanAndListsItsChanges) {
    ASSERT_EQ(run({"derive", block, "--output", planned, "--json"}), 0) << errors;
    const auto report = nlohmann::json::parse(output);
    EXPECT_EQ(report.at("written"), true);
    EXPECT_EQ(report.at("operations"), 3);
    EXPECT_EQ(report.at("alternatives"), 0);
    EXPECT_EQ(report.at("edges"), 2);
    for (const char* list : {"waived", "gave_way", "problems", "notes"}) {
        EXPECT_EQ(report.at(list), nlohmann::json::array()) << list;
    }
    std::vector<std::string> changes;
    for (const auto& change : report.at("changes")) {
        EXPECT_EQ(change.at("change"), "added");
        changes.push_back(change.at("subject").get<std::string>() + ' ' + change.at("id").get<std::string>());
    }
    EXPECT_THAT(changes, testing::UnorderedElementsAre("operation Top.1", "operation Thread.1",
                                                       "operation Thread.2", "edge Top.1 → Thread.1",
                                                       "edge Thread.1 → Thread.2", "group G Thread.1"));
}

TEST_F(DeriveCommand, WithoutAnOutputItShowsTheWorkAndWritesNothing) {
    ASSERT_EQ(run({"derive", block, "--formulas"}), 0) << errors;
    EXPECT_THAT(output, testing::HasSubstr("2 × 17 / (1.5 × 200) = 0.1133 min"));
    EXPECT_THAT(errors, testing::HasSubstr("Nothing was written: name a file with --output."));
    EXPECT_EQ(readFile(QString::fromStdString(block)), blockText);
}

TEST_F(DeriveCommand, DerivingTwiceChangesNothing) {
    ASSERT_EQ(run({"derive", block, "--output", planned}), 0) << errors;
    const std::string once = readFile(plannedPath);
    ASSERT_EQ(run({"derive", planned, "--output", planned, "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output).at("changes"), nlohmann::json::array());
    EXPECT_EQ(readFile(plannedPath), once);
}

TEST_F(DeriveCommand, AFeatureThatCannotBeMadeLeavesTheOutputAlone) {
    writeFile(plannedPath, "earlier work");
    EXPECT_EQ(run({"derive", blockWithPinHole(), "--output", planned, "--json"}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("pin.rwp: Feature Pin cannot be made: no drill of 6 mm"));
    const auto report = nlohmann::json::parse(output);
    EXPECT_EQ(report.at("written"), false);
    EXPECT_EQ(report.at("problems").at(0).at("severity"), "error");
    EXPECT_EQ(readFile(plannedPath), "earlier work");
}

TEST_F(DeriveCommand, AddToolsAddsWhatTheErrorHintsAt) {
    EXPECT_EQ(run({"derive", blockWithPinHole(), "--output", planned}), 1);
    EXPECT_THAT(errors,
                testing::HasSubstr("--add-tools adds the standard tools that the shop lacks: Drill6."));

    ASSERT_EQ(run({"derive", blockWithPinHole(), "--output", planned, "--add-tools"}), 0) << errors;
    EXPECT_THAT(output, testing::HasSubstr("Tools to buy:\nDrill6  Twist drill Ø6"));
    const std::string once = readFile(plannedPath);
    EXPECT_EQ(nlohmann::json::parse(once).at("tools").back().at("to_buy"), true);

    ASSERT_EQ(run({"derive", planned, "--output", planned, "--add-tools", "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output).at("tools_to_buy"),
              nlohmann::json::parse(
                  R"([{"id": "Drill6", "name": "Twist drill Ø6", "type": "drill", "diameter": 6}])"));
    EXPECT_EQ(readFile(plannedPath), once);
}

TEST_F(DeriveCommand, PartialWritesTheFeaturesThatCanBeMade) {
    ASSERT_EQ(run({"derive", blockWithPinHole(), "--output", planned, "--partial"}), 0) << errors;
    EXPECT_THAT(errors, testing::HasSubstr("Feature Pin cannot be made"));
    const auto project = nlohmann::json::parse(readFile(plannedPath));
    EXPECT_EQ(project.at("operations").size(), 3U);
    EXPECT_EQ(project.at("features").size(), 3U);
}

TEST_F(DeriveCommand, AFileThatCannotBeReadOrSavedIsNamed) {
    EXPECT_EQ(run({"derive", file("cut.rwp", "{\n\"format\": "), "--output", planned}), 1);
    EXPECT_THAT(errors, testing::AllOf(testing::HasSubstr("cut.rwp"), testing::HasSubstr("line 2")));
    EXPECT_FALSE(QFile::exists(plannedPath));

    const std::string nowhere = folder.filePath(QStringLiteral("absent/planned.rwp")).toStdString();
    EXPECT_EQ(run({"derive", block, "--output", nowhere}), 1);
    EXPECT_THAT(errors, testing::HasSubstr("absent/planned.rwp: the file cannot be saved"));

    EXPECT_EQ(run({"derive", "--output", planned}), 2);
    EXPECT_THAT(errors, testing::HasSubstr("PROJECT"));
}

} // namespace
} // namespace rw
