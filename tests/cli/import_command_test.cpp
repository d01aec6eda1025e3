#include "tests/cli/command_line.h"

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

} // namespace
} // namespace rw
