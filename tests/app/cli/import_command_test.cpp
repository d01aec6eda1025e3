#include "tests/app/cli/command_line.h"

#include <nlohmann/json.hpp>

namespace rw {
namespace {

class ImportCommand : public CommandLine {
protected:
    std::string solvedOrder() {
        EXPECT_EQ(run({"solve", part, "--json"}), 0) << errors;
        route = nlohmann::json::parse(output);
        std::string order;
        for (const auto& step : route["steps"]) {
            order += step["operation"].get<std::string>() + ' ';
        }
        return order;
    }
    std::string savedText() const { return readFile(QString::fromStdString(part)); }

    const std::string sheet =
        file("sheet.csv", "Op,Name,Machine,Run (min)\n5,Face,Lathe,2\n10,Slot,Mill,3\n15,Part off,Lathe,1\n");
    const std::string machines =
        file("shop.csv", "Machine,Cost per hour,Preparation (min)\nLathe,60,12\nMill,90,10\n");
    const std::string part = folder.filePath(QStringLiteral("part.rwp")).toStdString();
    nlohmann::json route;
};

TEST_F(ImportCommand, ASheetIsPlannedInItsOwnOrder) {
    ASSERT_EQ(run({"import", sheet, machines, "--output", part}), 0) << errors;
    EXPECT_THAT(output, testing::HasSubstr("5 → 10 → 15. (To change this: --order free)"));
    EXPECT_EQ(errors, "");
    EXPECT_EQ(solvedOrder(), "5 10 15 ");
}

TEST_F(ImportCommand, AFreeOrderShowsWhatItSaves) {
    ASSERT_EQ(run({"import", sheet, machines, "--order", "free", "--output", part, "--json"}), 0) << errors;
    EXPECT_EQ(nlohmann::json::parse(output)["warnings"].size(), 1U);
    EXPECT_NE(solvedOrder(), "5 10 15 ");
    EXPECT_EQ(route["in_use"]["saving"], 12);
    ASSERT_EQ(run({"solve", part}), 0);
    EXPECT_THAT(output, testing::HasSubstr("Against the route in use: It saves 12 of cost per part."));
}

TEST_F(ImportCommand, AFreeOrderThatSavesNothingStays) {
    const std::string rates = file("rates.csv", "Machine,Cost per hour\nLathe,60\nMill,90\n");
    const std::string upsideDown =
        file("b.csv", "Op,Machine,Time (min)\n30,Lathe,1\n20,Mill,3\n10,Lathe,2\n");
    ASSERT_EQ(run({"import", upsideDown, rates, "--order", "free", "--output", part}), 0) << errors;
    EXPECT_EQ(solvedOrder(), "10 20 30 ");
}

TEST_F(ImportCommand, SeveralPartsNeedAName) {
    const std::string two =
        file("two.csv", "Part No,Op,Machine,Time (s)\nCap,10,M,5\nLid,10,N,6\nLid,20,M,7\n");
    EXPECT_EQ(run({"import", two, "--output", part}), 1);
    EXPECT_THAT(errors, testing::AllOf(testing::HasSubstr("Cap, Lid"), testing::HasSubstr("--part NAME")));
    ASSERT_EQ(run({"import", two, "--part", "Lid", "--output", part}), 0) << errors;
    EXPECT_EQ(solvedOrder(), "10 20 ");
}

TEST_F(ImportCommand, TheJsonCountsWhatWasReadAndTheFileHoldsItConverted) {
    ASSERT_EQ(run({"import", sheet, machines, "--output", part, "--json"}), 0) << errors;
    auto report = nlohmann::json::parse(output);
    EXPECT_THAT(report.at("notes").dump(), testing::HasSubstr("Run (min)"));
    report.erase("notes");
    EXPECT_EQ(report, nlohmann::json::parse(R"({"operations": 3, "machines": 2, "tools": 0, "setups": 0,
        "edges": 2, "holders_left_out": 0, "probes_left_out": 0, "valid": true, "warnings": []})"));

    const auto project = nlohmann::json::parse(savedText());
    EXPECT_EQ(project.at("operations").at(1).at("methods"),
              nlohmann::json::parse(R"([{"machines": ["Mill"], "seconds": 180}])"));
    EXPECT_EQ(project.at("machines").at(1),
              nlohmann::json::parse(R"({"id": "Mill", "cost_per_minute": 1.5, "preparation_seconds": 600})"));
}

TEST_F(ImportCommand, AToolTableIsAddedToAPartOnceItsUnitIsGiven) {
    ASSERT_EQ(run({"import", sheet, machines, "--output", part}), 0) << errors;
    const std::string before = savedText();
    const std::string table = file("tool.tbl", "T1 P1 D0.25 ;end mill\n");
    EXPECT_EQ(run({"import", table, "--into", part}), 1);
    EXPECT_THAT(errors, testing::AllOf(testing::HasSubstr("tool.tbl"), testing::HasSubstr("--unit mm|inch")));
    EXPECT_EQ(savedText(), before);

    const QString copy = folder.filePath(QStringLiteral("copy.rwp"));
    ASSERT_EQ(run({"import", table, "--unit", "inch", "--into", part, "--output", copy.toStdString()}), 0)
        << errors;
    EXPECT_EQ(savedText(), before);

    ASSERT_EQ(run({"import", table, "--unit", "inch", "--into", part}), 0) << errors;
    EXPECT_EQ(savedText(), readFile(copy));
    const auto project = nlohmann::json::parse(savedText());
    EXPECT_EQ(project.at("operations").size(), 3U);
    EXPECT_EQ(project.at("tools").at(0).at("id"), "T1");
    EXPECT_NEAR(project.at("tools").at(0).at("diameter"), 6.35, 1e-9);
}

TEST_F(ImportCommand, MapReadsColumnsByHeadingOrLetter) {
    const std::string finnish = file("vaiheet.csv", "Vaihe,Kone,Kesto\n10,Sorvi,2\n20,Jyrsin,3\n");
    ASSERT_EQ(run({"import", finnish, "--map", "Vaihe=id", "--map", "Kone=machines", "--map", "C=time (min)",
                   "--output", part}),
              0)
        << errors;
    const auto second = nlohmann::json::parse(savedText()).at("operations").at(1);
    EXPECT_EQ(second.at("id"), "20");
    EXPECT_EQ(second.at("methods"), nlohmann::json::parse(R"([{"machines": ["Jyrsin"], "seconds": 180}])"));
}

TEST_F(ImportCommand, ABadCellIsNamedAndTheOutputIsLeftAlone) {
    file("part.rwp", "earlier work");
    const std::string bad = file("bad.csv", "Op,Machine,Time (min)\n10,Lathe,2\n20,Mill,soon\n");
    EXPECT_EQ(run({"import", bad, "--output", part}), 1);
    EXPECT_THAT(errors, testing::AllOf(testing::HasSubstr("bad.csv, row 3, column C"),
                                       testing::HasSubstr("\"soon\" is not a number")));
    EXPECT_EQ(output, "");
    EXPECT_EQ(savedText(), "earlier work");
}

TEST_F(ImportCommand, WrongUsageNamesTheCauseAndWritesNothing) {
    file("part.rwp", "earlier work");
    const auto expectRefusal = [&](const char* flag, const char* value, const char* cause) {
        EXPECT_EQ(run({"import", sheet, "--output", part, flag, value}), 2) << value;
        EXPECT_THAT(errors, testing::HasSubstr(cause));
    };
    expectRefusal("--map", "Machine", "--map Machine: expected COLUMN=FIELD");
    expectRefusal("--map", "Kone=machines", "--map Kone=machines: no sheet has such a column");
    expectRefusal("--kind", "invoices", "--kind invoices: the kind is not one of");
    expectRefusal("--kind", "other.csv=skip", "there is no such sheet");
    expectRefusal("--encoding", "runes", "--encoding runes: the encoding is unknown");
    EXPECT_EQ(savedText(), "earlier work");

    EXPECT_EQ(run({"import", sheet}), 2);
    EXPECT_THAT(errors, testing::HasSubstr("give --output"));
    EXPECT_EQ(run({"import", sheet, "--output", sheet}), 2);
    EXPECT_THAT(errors, testing::HasSubstr("sheet.csv is one of the files to import"));
    EXPECT_THAT(readFile(QString::fromStdString(sheet)), testing::StartsWith("Op,Name,Machine"));
}

} // namespace
} // namespace rw
