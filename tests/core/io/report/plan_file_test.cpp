#include "core/io/report/plan_file.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/report/route_choice.h"
#include "core/io/report/route_rows.h"
#include "core/process/derive.h"
#include "tests/support/feature_parts.h"
#include "tests/support/report_support.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace rw::test {
namespace {

using nlohmann::json;
using testing::Contains;
using testing::HasSubstr;
using testing::IsSupersetOf;
using testing::StartsWith;

constexpr Vector3 leftward{-1, 0, 0};
constexpr Vector3 rightward{1, 0, 0};

/// Hardened, so that its keyway is cut before its seat is ground. Its bar has no length.
Project keyedPin() {
    Project pin = starterShop();
    pin.material = "45";
    pin.blank = Blank{.diameter = 45};
    const auto add = [&](Feature feature, Vector3 origin, Vector3 axis, const char* fit = "") {
        feature.origin = origin;
        feature.axis = axis;
        feature.fit = fit;
        pin.features.push_back(std::move(feature));
    };
    using enum FeatureType;
    add({.id = "E1", .type = EndFace, .diameter = 40, .roughness = 6.3}, {}, leftward);
    add({.id = "C1", .type = CentreHole, .diameter = 2.5}, {}, leftward);
    add({.id = "SEAT", .type = OuterDiameter, .diameter = 40, .length = 80, .roughness = 0.8}, {}, leftward,
        "u6");
    add({.id = "END", .type = OuterDiameter, .diameter = 30, .length = 70}, {150, 0, 0}, rightward, "h6");
    pin.features.back().tolerances = {{ToleranceKind::Runout, 0.02, {"SEAT"}}};
    add({.id = "E2", .type = EndFace, .diameter = 30, .roughness = 6.3}, {150, 0, 0}, rightward);
    add({.id = "C2", .type = CentreHole, .diameter = 2.5}, {150, 0, 0}, rightward);
    add({.id = "KEY", .type = Keyway, .length = 40, .width = 12, .depth = 5}, {40, 0, 20}, {0, 0, 1}, "N9");
    add({.id = "SET", .type = ThreadedHole, .diameter = 6, .depth = 10}, {120, 0, 15}, {0, 0, 1});
    pin.stages = {{.id = "HARD", .name = "Harden to 50 HRC", .kind = StageKind::Hardening, .seconds = 60}};
    Derived derived = derive(pin, bundledKnowledge(), {}, DeriveOptions{.addTools = true});
    throwErrors(derived.findings);
    return std::move(derived.project);
}

Routing solvedRouting(const Project& part) {
    const auto project = std::make_shared<const Project>(part);
    RouteSearch search;
    search.settings.searchIterations = 20'000;
    return {project, chooseRoute(project, search).steps};
}

json planJsonOf(const Routing& routing, CardLanguage language = CardLanguage::English) {
    return json::parse(planText(routing, language));
}

std::vector<json> stepsOn(const json& plan, const json& feature) {
    std::vector<json> steps;
    for (const json& operation : plan["operations"]) {
        for (const json& clamping : operation["clampings"]) {
            std::ranges::copy_if(clamping["steps"], std::back_inserter(steps),
                                 [&](const json& step) { return step["feature"] == feature; });
        }
    }
    return steps;
}

std::string textOfLast(const json& plan, const char* feature) {
    const std::vector<json> steps = stepsOn(plan, feature);
    return steps.empty() ? std::string() : steps.back()["text"].get<std::string>();
}

std::vector<std::string> operationNames(const json& plan) {
    std::vector<std::string> names;
    for (const json& operation : plan["operations"]) {
        names.push_back(operation["name"]);
    }
    return names;
}

TEST(PlanFile, AHandMadeOperationHasOnlyWhatIsKnown) {
    const json plan = planJsonOf(plainRouting(bracket()));
    EXPECT_EQ(plan["format"], "routewright-plan");
    EXPECT_EQ(plan["tolerances"], json::array());
    EXPECT_EQ(plan["operations"][1], json::parse(R"({
        "number": 20, "name": "Deburr", "machine": "Bench", "piece_seconds": 60, "preparation_seconds": 0,
        "clampings": [{"setup": null, "workholding": null, "locates_on": null, "steps": [{
            "operation": "OP4", "feature": null, "stage": null, "text": "Deburr", "tool": null, "gauge": null,
            "size": null, "upper": null, "lower": null, "rpm": null, "feed": null, "depth_of_cut": null,
            "passes": null, "cutting_seconds": 60, "auxiliary_seconds": 0}]}]})"));
}

TEST(PlanFile, EachCutLeavesStockAtTheWorstLimits) {
    const json plan = planJsonOf(solvedRouting(keyedPin()));
    const std::vector<json> cuts = stepsOn(plan, "SEAT");
    ASSERT_GE(cuts.size(), 3U);
    for (std::size_t i = 0; i + 1 < cuts.size(); ++i) {
        EXPECT_EQ(cuts[i]["upper"], 0);
        EXPECT_GT(cuts[i]["size"].get<double>() + cuts[i]["lower"].get<double>(),
                  cuts[i + 1]["size"].get<double>() + cuts[i + 1]["upper"].get<double>());
        EXPECT_TRUE(cuts[i]["rpm"] > 0 && cuts[i]["feed"] > 0 && cuts[i]["depth_of_cut"] > 0 &&
                    cuts[i]["passes"] > 0);
    }
    EXPECT_THAT(textOfLast(plan, "SEAT"), HasSubstr("Ø40 u6 (+0.076/+0.06) × 80, Ra 0.8"));
    EXPECT_EQ(cuts.back()["gauge"], "Micrometer 25–50");
}

TEST(PlanFile, StepsStateTheSizesThatTheyAreCutTo) {
    const json plan = planJsonOf(solvedRouting(keyedPin()));
    EXPECT_EQ(stepsOn(plan, nullptr).at(0)["text"], "Saw Ø45 × 156");
    EXPECT_EQ(textOfLast(plan, "SET"), "Tap M6, 10 deep");
    EXPECT_THAT(textOfLast(plan, "E1") + textOfLast(plan, "E2"), HasSubstr("to 150 from E"));

    const std::vector<json> seat = stepsOn(plan, "SEAT");
    const double turned = std::find_if(seat.rbegin(), seat.rend(), [](const json& step) {
                              return step["stage"] != "superfinish";
                          })->at("size");
    EXPECT_THAT(textOfLast(plan, "KEY"), HasSubstr("12 N9 (0/−0.043) × 40, " +
                                                   roundedText(5 + (turned - 40) / 2, 3) + " deep (5 from"));
}

TEST(PlanFile, NamesOperationsAsAShopDoesAndAsTheErpRowsDo) {
    const Routing routing = solvedRouting(keyedPin());
    const std::vector<std::string> names = operationNames(planJsonOf(routing));
    EXPECT_THAT(names, IsSupersetOf({"Saw", "Harden", "Grind"}));
    EXPECT_THAT(names, Contains(StartsWith("Mill keyway")));
    EXPECT_THAT(operationNames(planJsonOf(routing, CardLanguage::Chinese)), Contains("磨外圆"));
    const Sheet odoo = odooRows(routing, CardLanguage::English);
    for (std::size_t i = 0; i < names.size(); ++i) {
        EXPECT_EQ(odoo.rows.at(i + 1).at(0).text, names[i]);
    }
}

TEST(PlanFile, SaysHowThePartIsHeldAndItsToleranceMet) {
    const json plan = planJsonOf(solvedRouting(keyedPin()));
    const json& first = plan["operations"][1]["clampings"][0];
    EXPECT_EQ(first["locates_on"][0], "blank");
    EXPECT_TRUE(first["workholding"].is_string());
    ASSERT_EQ(plan["tolerances"].size(), 1U);
    EXPECT_EQ(plan["tolerances"][0]["to"], json::array({"SEAT"}));
    EXPECT_TRUE(plan["tolerances"][0]["met_by"].is_string());
}

TEST(PlanFile, APlannersNameStaysAndAStaleSizeIsNotStated) {
    Project pin = keyedPin();
    findById(pin.operations, "KEY.1")->name = "Sink the key seat";
    findById(pin.features, "END")->diameter = 28;
    const json plan = planJsonOf(solvedRouting(pin));
    EXPECT_EQ(stepsOn(plan, "KEY").at(0)["text"], "Sink the key seat");
    EXPECT_EQ(stepsOn(plan, "KEY").at(0)["size"], 12);
    EXPECT_THAT(textOfLast(plan, "END"), HasSubstr("Ø30"));
    EXPECT_EQ(stepsOn(plan, "END").back()["size"], nullptr);
}

} // namespace
} // namespace rw::test
