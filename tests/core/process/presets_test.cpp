#include "core/io/files/project_file.h"
#include "core/io/files/shop_file.h"
#include "core/io/import/import.h"
#include "core/io/import/tables_workbook.h"
#include "core/model/validation.h"
#include "tests/core/process/deriving.h"

namespace rw::test {
namespace {

bool presetServes(const std::string& name, const std::string& material) {
    const Tool tool{.presets = {{.name = name, .cuttingSpeed = 100}}};
    return PresetChooser(material).choose(tool, Cut::Rough) != nullptr;
}

std::string servedBy(const std::string& name) {
    std::vector<std::string> served;
    for (const Word& material : materialWords()) {
        if (presetServes(name, material.key)) {
            served.push_back(material.key);
        }
    }
    return joined(served);
}

constexpr const char* millWithPresets = R"({"data": [{"type": "flat end mill", "unit": "millimeters",
    "description": "Mill 12", "post-process": {"number": 5}, "geometry": {"DC": 12, "NOF": 4},
    "start-values": {"presets": [{"name": "Oak", "n": 16000, "v_c": 603, "f_z": 0.12},
                                 {"name": "Alu 7075", "n": 8000, "v_c": 301, "f_z": 0.08},
                                 {"name": "Baustahl", "n": 2000, "v_c": 75, "f_z": 0.03}]}}]})";

ImportResult withMill(const Project& part) {
    return importItems(part, readImportBytes(millWithPresets, QStringLiteral("a.json")));
}

Project slotIn(const std::string& material) {
    Project part = partWith({{.id = "S", .type = FeatureType::Slot, .length = 80, .width = 12, .depth = 4}});
    part.tools.clear();
    part.material = material;
    return part;
}

std::pair<double, double> speedAndFeedIn(const Project& part) {
    const Project planned = derived(part);
    const Cutting cut = optionsOf(planned, bundledKnowledge(), planned.operations.at(0)).at(0).cutting;
    return {cut.speed, cut.feed};
}

TEST(Presets, ServeOnlyTheMaterialThatTheyName) {
    const std::vector<std::pair<const char*, std::vector<const char*>>> cases{
        {"steel, alloy steel",
         {"Steel", "Low Carbon Steel - Slotting", "MildSteel_rough", "AISI 4140", "1018", "C45", "S235JR",
          "42CrMo4", "45钢", "45#", "Q235 粗加工", "碳鋼", "Baustahl", "Vergütungsstähle", "Steel 30 HRC",
          "Steel 420 MPa", "ＳＴＥＥＬ", "ISO P"}},
        {"stainless steel",
         {"Stainless 304", "Stainless Steel", "Steel, stainless", "Steel 316L", "SS304", "316L", "17-4 PH",
          "不锈钢", "304不鏽鋼", "06Cr19Ni10", "Edelstahl", "Stahl rostfrei", "Nichtrostender Stahl", "V2A",
          "1.4301", "X5CrNi18-10"}},
        {"aluminium",
         {"Alu 6061", "Aluminum", "6061-T6", "Al7075 finishing", "AlMg3", "铝", "铝合金精加工", "2A12",
          "Cast aluminium", "Aluguss", "Alu 1050", "Alu, not for steel", "Non-ferrous"}},
        {"cast iron", {"Cast Iron", "Grauguss", "EN-GJL-250", "HT200", "球墨铸铁"}},
        {"bronze", {"Aluminium bronze", "铝青铜", "CuSn8"}},
        {"brass", {"Brass 360"}},
        {"plastics", {"Plastics", "塑料"}},
        {"steel, aluminium, alloy steel", {"Steel / Aluminium"}},
        {"steel, cast iron, aluminium, stainless steel, alloy steel, bronze, brass, plastics",
         {"", "Default preset", "Preset 2", "Roughing", "Slotting 6000 rpm", "默认预设", "Schlichten"}},
        {"", {"Hardwood",     "Walnut",     "Sperrholz", "硬木",          "Acrylic",
              "Nylon 1010",   "PA 1010",    "Ti-6Al-4V", "玻璃钢",        "Hardened steel",
              "Steel 58 HRC", "Tool Steel", "D2 steel",  "Werkzeugstahl", "Stahl gehärtet",
              "淬火钢",       "Ironwood",   "Дуб",       "Inconel 718",   "F1000 S18000"}}};
    for (const auto& [materials, names] : cases) {
        for (const char* name : names) {
            EXPECT_EQ(servedBy(name), materials) << name;
        }
    }
}

TEST(Presets, ServeAShopsOwnMaterials) {
    EXPECT_TRUE(presetServes("Messing", "brass"));
    EXPECT_TRUE(presetServes("Steel", "45钢"));
    EXPECT_TRUE(presetServes("Ureol roughing", "Ureol"));
    EXPECT_FALSE(presetServes("Softwood", "hardwood"));
    const Tool tool{
        .presets = {{.name = "Alu 6061", .feedRate = 900}, {.name = "Alu 7075", .feedRate = 1000}}};
    EXPECT_EQ(PresetChooser("7075").choose(tool, Cut::Rough), &tool.presets[1]);
}

TEST(Presets, TheStatedMaterialCountsButNeverAgainstTheName) {
    const auto serves = [](const char* name, const char* stated) {
        return PresetChooser("steel").choose({.presets = {{name, stated, 100}}}, Cut::Rough) != nullptr;
    };
    EXPECT_TRUE(serves("Job 4711", "steel"));
    EXPECT_FALSE(serves("Default preset", "plastics"));
    EXPECT_FALSE(serves("Hardwood", "steel"));
}

TEST(Presets, TheChoiceFollowsTheCutAndNotTheOrder) {
    Tool tool{.presets = {{.name = "Default preset", .feedRate = 50},
                          {.name = "Steel adaptive", .feedRate = 900},
                          {.name = "Steel finishing", .feedRate = 300},
                          {.name = "Steel roughing", .feedRate = 400}}};
    const PresetChooser steel("steel");
    do {
        EXPECT_EQ(steel.choose(tool, Cut::Rough)->name, "Steel roughing");
        EXPECT_EQ(steel.choose(tool, Cut::Finish)->name, "Steel finishing");
        EXPECT_EQ(PresetChooser("cast iron").choose(tool, Cut::Rough)->name, "Default preset");
    } while (std::ranges::next_permutation(tool.presets, {}, &CuttingPreset::name).found);
}

TEST(Presets, TheMaterialMayChangeAfterTheImport) {
    const ImportResult result = withMill(slotIn("steel"));
    EXPECT_SAYS(result.notes.back().message.text(),
                "T5: In steel, speed and feed come from the preset \"Baustahl\"");
    Project part = parseProject(projectText(result.project));
    EXPECT_EQ(part.tools.at(0).cuttingSpeed, 75);
    EXPECT_EQ(speedAndFeedIn(part), std::pair(75.0, 0.03));
    part.material = "aluminium";
    EXPECT_EQ(speedAndFeedIn(part), std::pair(301.0, 0.08));
    EXPECT_SAYS(derive(part, bundledKnowledge()).notes.at(0).text(), "\"Alu 7075\"");

    part.material = "cast iron";
    Project bare = slotIn("cast iron");
    bare.tools = {{.id = "T5", .type = "end mill", .diameter = 12, .flutes = 4}};
    EXPECT_EQ(speedAndFeedIn(part), speedAndFeedIn(bare));
    EXPECT_SAYS(derive(part, bundledKnowledge()).notes.at(0).text(), "come from the cutting table");
    EXPECT_FALSE(withMill(slotIn("cast iron")).project.tools.at(0).cuttingSpeed);
}

TEST(Presets, WhatThePlannerTypesWinsAndOutlastsAnotherImport) {
    Project part = withMill(slotIn("steel")).project;
    // Also a figure that another preset happens to have.
    part.tools.at(0).cuttingSpeed = 301;
    EXPECT_EQ(speedAndFeedIn(part), std::pair(301.0, 0.03));
    part = withMill(part).project;
    EXPECT_EQ(speedAndFeedIn(part), std::pair(301.0, 0.03));

    part = withMill(slotIn("steel")).project;
    part.tools.at(0).spindleRpm = 1000;
    part.tools.at(0).feedRate = 200;
    EXPECT_NEAR(speedAndFeedIn(part).first, 37.7, 0.01);
    EXPECT_DOUBLE_EQ(speedAndFeedIn(part).second, 0.05);
}

TEST(Presets, ImportingAgainReplacesAnUnmarkedCopyOfTheFirst) {
    Project part = slotIn("steel");
    part.tools = {{"T5", "Mill 12", true, 0, 0, "end mill", 12, 4, {}, {}, 5, 603, 16000, 0.12}};
    EXPECT_EQ(speedAndFeedIn(withMill(part).project), std::pair(75.0, 0.03));
}

TEST(Presets, SurviveShopFilesAndTheWorkbook) {
    Project part = withMill(slotIn("steel")).project;
    part.tools.at(0).reach = 40;
    EXPECT_EQ(parseShop(shopText(part)).tools, part.tools);
    EXPECT_EQ(importItems({}, readImportBytes(tablesWorkbook(part), QStringLiteral("a.xlsx"))).project.tools,
              part.tools);
}

TEST(Presets, KeysOfTheSameNameInAnotherFormAreKept) {
    for (const std::string keys : {R"("reach": "long", "presets": {"a": 1})",
                                   R"("reach": -3, "presets": ["x"])", R"("reach": [1], "presets": [])",
                                   R"("reach": null, "presets": [{"name": "A", "cutting_speed": "fast"}])",
                                   R"("reach": {}, "presets": [{"name": ""}])"}) {
        Project part = parseProject(
            R"({"format": "routewright-project", "version": 1, "tools": [{"id": "T", )" + keys + "}]}");
        EXPECT_EQ(part.tools.at(0).extras.size(), 2U) << keys;
        EXPECT_EQ(parseProject(projectText(part)), part) << keys;
        for (const Finding& finding : validate(part)) {
            EXPECT_TRUE(finding.severity == Severity::Warning || finding.place.section != Section::Tools)
                << keys;
        }
        part.tools[0].reach = 30;
        const Tool saved = parseProject(projectText(part)).tools.at(0);
        EXPECT_EQ(saved.reach, 30);
        EXPECT_EQ(saved.extras.at(1), std::pair(std::string("reach_"), part.tools[0].extras.at(1).second));
    }
}

TEST(Presets, ServeAGradeOfTheirFamily) {
    EXPECT_TRUE(presetServes("Steel", "40Cr"));
    EXPECT_TRUE(presetServes("Steel", "20"));
    EXPECT_TRUE(presetServes("Plastics", "POM"));
    EXPECT_FALSE(presetServes("Acrylic", "POM"));
}

} // namespace
} // namespace rw::test
