#include "core/io/report/card.h"
#include "core/io/report/card_workbook.h"
#include "core/io/report/route_rows.h"
#include "core/io/sheets/csv_writer.h"
#include "tests/core/io/import/importing.h"
#include "tests/support/clamping_parts.h"

namespace rw::test {
namespace {

Routing routingOf(const Project& part) {
    return {std::make_shared<const Project>(part), part.routes.at(0).steps};
}

/// It comes back to the grinder.
Project spindle() {
    Project part = readyProject(importFiles(
        {{"a.csv", "Op,Name,Machine,Tool,Time (s),After\nG1,Grind the seat,Grinder,W1,120,\nH,Hob the "
                   "spline,Hobber,H2,300,G1\n"
                   "G2,Grind the cone,Grinder,W1,90,H\n"},
         {"b.csv",
          "Machine,Name,Cost per hour,Preparation (min)\nGrinder,Round grinder,90,15\nHobber,,120,40\n"}}));
    part.name = "Spindle";
    return part;
}

std::vector<std::pair<std::string, double>> visitsOf(const Project& project) {
    std::vector<std::pair<std::string, double>> visits;
    for (const Step& step : project.routes.at(0).steps) {
        const double seconds =
            std::ranges::find(project.operations, step.operation, &Operation::id)->methods.at(0).seconds;
        if (visits.empty() || visits.back().first != step.machine) {
            visits.emplace_back(step.machine, 0);
        }
        visits.back().second += seconds;
    }
    for (auto& visit : visits) {
        visit.second = std::round(visit.second);
    }
    return visits;
}

Project fromCard(const Project& part, CardLanguage language) {
    return readyProject(importFiles({{"card.xlsx", cardXlsx(layOutCard(routingOf(part), language))}}));
}

} // namespace

TEST(OwnExports, ErpRowsComeBackInOrder) {
    for (const CardLanguage language : {CardLanguage::English, CardLanguage::Chinese}) {
        const Project erpNext = fromCsv(csvText(erpNextRows(routingOf(spindle()), language)));
        EXPECT_EQ(visitsOf(erpNext), visitsOf(spindle()));
        EXPECT_EQ(erpNext.operations.size(), 3U);
        EXPECT_EQ(erpNext.precedence.size(), 2U);
        EXPECT_EQ(erpNext.machines.at(1).costPerMinute, 2);
        EXPECT_EQ(erpNext.operations.at(1).methods.at(0).preparationSeconds, 2400);
        EXPECT_THAT(erpNext.operations.at(2).name, testing::StartsWith("1. Grind the cone"));
        const Project odoo = fromCsv(csvText(odooRows(routingOf(spindle()), language)));
        EXPECT_EQ(visitsOf(odoo), visitsOf(spindle()));
        EXPECT_EQ(edgesOf(odoo), "10>20 20>30");
    }
}

TEST(OwnExports, ACardComesBackWithItsNames) {
    for (const CardLanguage language : {CardLanguage::English, CardLanguage::Chinese}) {
        const Project part = fromCard(spindle(), language);
        EXPECT_EQ(methodsOf(part), (Ids{"10 Grind the seat on Grinder with W1: 120",
                                        "20 Hob the spline on Hobber with H2: 300",
                                        "30 Grind the cone on Grinder with W1: 90"}));
        EXPECT_EQ(edgesOf(part), "10>20 20>30");
        EXPECT_EQ(part.machines.at(0).name, "Round grinder");
        EXPECT_EQ(part.operations.at(0).methods.at(0).preparationSeconds, 900);
    }
}

TEST(OwnExports, ACardOfSeveralPagesKeepsItsStepsSetupsAndTimes) {
    std::string sheet = "Op,Name,Machine,Tool,Setup,Time (s)\n";
    for (int step = 0; step < 90; ++step) {
        const std::string number = std::to_string(step);
        sheet += joined({'S' + number, "Cut " + number + " (deep)",
                         step < 50 ? "Mill" : 'M' + std::to_string(step / 3), 'T' + std::to_string(step % 4),
                         "Side" + std::to_string(step / 7), "60\n"},
                        ",");
    }
    const Project part = fromCsv(sheet);
    for (const CardLanguage language : {CardLanguage::English, CardLanguage::Chinese}) {
        const Project back = fromCard(part, language);
        ASSERT_EQ(back.operations.size(), part.operations.size());
        EXPECT_EQ(back.precedence.size(), part.precedence.size());
        EXPECT_EQ(visitsOf(back), visitsOf(part));
        for (std::size_t at = 0; at < part.operations.size(); ++at) {
            EXPECT_EQ(back.operations[at].name, part.operations[at].name);
            EXPECT_EQ(back.operations[at].methods.at(0).tools, part.operations[at].methods.at(0).tools);
            EXPECT_EQ(back.operations[at].methods.at(0).setups, part.operations[at].methods.at(0).setups);
        }
    }
}

TEST(OwnExports, ACardThatSplitsItsTimesComesBackWithEachKindApart) {
    Project part = sleeve();
    part.routes.push_back({.steps = part.lastRoute});
    for (const CardLanguage language : {CardLanguage::English, CardLanguage::Chinese}) {
        const TimeStandard time = routingOf(fromCard(part, language)).time();
        EXPECT_NEAR(time.cutting, 280, 1);
        EXPECT_NEAR(time.auxiliary, 80, 1);
        EXPECT_NEAR(time.allowance, 36, 1);
        EXPECT_NEAR(time.preparation, 900, 1);
    }
}

TEST(OwnExports, ANumberedSheetsCardKeepsNamesThatEndInBrackets) {
    const Project part = fromCsv("Op,Name,Machine,Time (s)\n10,Turn (rough),L,60\n20,Mill,M,30\n");
    EXPECT_EQ(methodsOf(fromCard(part, CardLanguage::English)), methodsOf(part));
}

} // namespace rw::test
