#include "core/io/files/files.h"
#include "core/io/files/project_file.h"
#include "core/io/files/shop_file.h"
#include "core/model/format_version.h"
#include "core/model/route_check.h"
#include "core/model/swarm_setting_table.h"
#include "core/model/validation.h"
#include "core/solve/pricing.h"
#include "core/solve/problem.h"
#include "tests/core/io/files/known_keys.h"
#include "tests/support/clamping_parts.h"
#include "tests/support/flange.h"
#include "tests/support/paths.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <set>

namespace rw {
namespace {

using Json = nlohmann::json;

std::string versionOneBytes() {
    return readFile(test::sourcePath("tests/data/version-1.rwp"));
}

std::string versionTwoBytes() {
    return readFile(test::sourcePath("tests/data/version-2.rwp"));
}

std::string drawingBytes() {
    return readFile(test::sourcePath("tests/data/version-2-drawing.rwp"));
}

int versionOf(const std::string& text) {
    return Json::parse(text)["version"];
}

Json projectSchema() {
    return Json::parse(readFile(test::sourcePath("docs/project.schema.json")));
}

std::string pathTo(const std::string& parent, const std::string& key) {
    return parent.empty() ? key : parent + '.' + key;
}

void collectFileKeys(const Json& value, const std::string& path, std::set<std::string>& keys) {
    for (const auto& [key, member] : value.items()) {
        const std::string inner = value.is_array() ? path + "[]" : pathTo(path, key);
        if (value.is_object()) {
            keys.insert(inner);
        }
        if (member.is_structured()) {
            collectFileKeys(member, inner, keys);
        }
    }
}

/// Returns the rule's type.
std::string collectSchemaKeys(const Json& root, const Json& rule, const std::string& path,
                              test::KeyTypes& keys) {
    if (rule.contains("$ref")) {
        const Json::json_pointer target(rule["$ref"].get<std::string>().substr(1));
        return collectSchemaKeys(root, root.at(target), path, keys);
    }
    if (rule.contains("items")) {
        collectSchemaKeys(root, rule["items"], path + "[]", keys);
    }
    const Json properties = rule.value("properties", Json::object());
    for (const auto& [key, member] : properties.items()) {
        const std::string inner = pathTo(path, key);
        keys[inner] = collectSchemaKeys(root, member, inner, keys);
    }
    const Json type = rule.contains("enum") ? Json("string") : rule.at("type");
    return (type.is_array() ? type.front() : type).get<std::string>();
}

TEST(Versions, TheirFilesHaveEveryKeyThatTheReaderKnowsAndNoOther) {
    std::set<std::string> known;
    for (const auto& [path, type] : test::KnownKeys::ofProject()) {
        known.insert(path);
    }
    std::set<std::string> used;
    collectFileKeys(Json::parse(versionOneBytes()), "", used);
    collectFileKeys(Json::parse(versionTwoBytes()), "", used);
    collectFileKeys(Json::parse(drawingBytes()), "", used);
    // What deriving last wrote has the keys of what it wrote.
    for (const auto& [list, record] :
         {std::pair<std::string, std::string>{"setups[].", "rules.derived_setups[]."},
          {"together[].", "rules.derived_groups[]."},
          {"operations[].methods[].", "operations[].derived.more_methods[]."}}) {
        for (const std::string& key : known) {
            if (key.starts_with(list)) {
                used.insert(record + key.substr(list.size()));
            }
        }
    }
    used.insert(
        {"operations[].derived.method.auxiliary_seconds", "operations[].derived.method.preparation_seconds"});
    // Added to version 1 since its file was written.
    used.insert({"proof", "proof.problem", "proof.lower_bound", "routes[].sets_order", "tools[].reach",
                 "tools[].presets"});
    for (const char* key :
         {"name", "material", "cutting_speed", "spindle_rpm", "feed_per_tooth", "feed_rate", "copied"}) {
        used.insert(std::string("tools[].presets[].") + key);
    }
    EXPECT_THAT(used, testing::Contains("operations[].derived.method.seconds_on[].tool"));
    EXPECT_THAT(used, testing::ContainerEq(known));
}

TEST(VersionOne, SavesToEqualContent) {
    const std::string bytes = versionOneBytes();
    EXPECT_EQ(Json::diff(Json::parse(bytes), Json::parse(projectText(parseProject(bytes)))).dump(), "[]");
}

TEST(VersionOne, KeepsItsPrice) {
    const Project project = parseProject(versionOneBytes());
    EXPECT_NO_THROW(Problem{project});
    EXPECT_TRUE(checkRoute(project, project.lastRoute).empty());
    const Charge total = priceRoute(project, project.lastRoute).total;
    // The VMC is busy for 156 s and 30 s, and the bench for 60 s after a move of 40 s.
    EXPECT_NEAR(total.seconds, 286, 1e-9);
    const Terms weighted{2 * (2 + 18.6 + 1.5), 4 * (0.25 + 3), 3 * 2, 0.5 * 4, 10 * (0.5 + 0.5)};
    EXPECT_THAT(total.terms, testing::Pointwise(testing::DoubleNear(1e-9), weighted));
}

TEST(VersionOne, KeepsAKeyOfVersionTwoWithoutUsingItAndSaysSo) {
    Json file = Json::parse(versionTwoBytes());
    file["version"] = 1;
    file["together"] = "some other program's";
    Project project = parseProject(file.dump());
    EXPECT_FALSE(project.operations[2].skip);
    EXPECT_THAT(validate(project).back().message.text(),
                testing::HasSubstr("kept but not used: allowance_percent, together, until"));
    const Json saved = Json::parse(projectText(project));
    for (const char* key : {"version", "allowance_percent", "together", "setups", "operations"}) {
        EXPECT_EQ(saved[key], file[key]) << key;
    }

    project.together.push_back({.id = "G", .operations = {"Bore", "Face"}});
    const Json raised = Json::parse(projectText(project));
    EXPECT_EQ(raised["version"], 2);
    EXPECT_EQ(raised["together_"], file["together"]);
    EXPECT_EQ(raised["operations"][2]["skip_"], true);
    EXPECT_FALSE(parseProject(raised.dump()).operations[2].skip);
}

TEST(VersionOne, KeepsTheKeysOfADrawingWithoutUsingThem) {
    Json file = Json::parse(drawingBytes());
    file["version"] = 1;
    file["features"] = {file["features"][1]};
    file["features"][0]["origin"] = "Made in Ningbo";
    file.erase("stages");
    Project project = parseProject(file.dump());
    EXPECT_FALSE(project.blank || project.machines[0].swing || project.tools[0].toBuy);
    EXPECT_EQ(project.features[0].fit, "");
    EXPECT_EQ(Json::diff(file, Json::parse(projectText(project))).dump(), "[]");

    project.features[0].origin = {1, 2, 3};
    const Json raised = Json::parse(projectText(project));
    EXPECT_EQ(raised["version"], 2);
    EXPECT_EQ(raised["features"][0]["origin_"], "Made in Ningbo");
    EXPECT_FALSE(parseProject(raised.dump()).blank);
}

TEST(VersionTwo, ADrawingSavesToEqualContent) {
    EXPECT_EQ(Json::diff(Json::parse(drawingBytes()), Json::parse(projectText(parseProject(drawingBytes()))))
                  .dump(),
              "[]");
}

TEST(VersionTwo, IsWrittenForEachKeyOfADrawingOrOfTheShopsPractice) {
    const Json drawing = Json::parse(drawingBytes());
    const Json plain =
        Json::parse(R"({"format": "routewright-project", "version": 2, "machines": [{"id": "M"}],
        "tools": [{"id": "T"}], "setups": [{"id": "S"}], "features": [{"id": "F"}], "stages": [{"id": "H"}]})");
    const auto versionWith = [&](const std::string& place, const Json& value) {
        Json file = plain;
        file[Json::json_pointer(place)] = value;
        return versionOf(projectText(parseProject(file.dump())));
    };
    const auto expectEachRaises = [&](const std::string& place, const Json& entries,
                                      std::span<const std::string_view> keys) {
        for (const std::string_view name : keys) {
            const std::string key(name);
            const auto entry =
                std::ranges::find_if(entries, [&](const Json& one) { return one.contains(key); });
            ASSERT_NE(entry, entries.end()) << key;
            EXPECT_EQ(versionWith(place + key, entry->at(key)), 2) << key;
        }
    };
    EXPECT_EQ(versionWith("/name", "Plain"), 1);
    expectEachRaises("/machines/0/", drawing["machines"], addedKeys::machine);
    expectEachRaises("/tools/0/", drawing["tools"], addedKeys::tool);
    expectEachRaises("/setups/0/", drawing["setups"], std::span(addedKeys::setup).last(2));
    expectEachRaises("/features/0/", drawing["features"], addedKeys::feature);
    expectEachRaises("/rules/", Json::array({drawing["rules"]}), addedKeys::rules);
    expectEachRaises("/knowledge/", Json::array({drawing["knowledge"]}), addedKeys::knowledge);
    EXPECT_EQ(versionWith("/blank", drawing["blank"]), 2);
    EXPECT_EQ(versionWith("/operations", drawing["operations"]), 2);
    EXPECT_EQ(versionWith("/features/0/type", "centre-hole"), 2);
    EXPECT_EQ(versionWith("/stages/0/kind", "washing"), 2);
    EXPECT_EQ(versionWith("/stages/0/after", "blank"), 2);
}

TEST(VersionTwo, AShopKeepsItsPracticeAndNotWhatWasProposedForOnePart) {
    const Project part = parseProject(drawingBytes());
    const Project shop = parseShop(shopText(part));
    EXPECT_EQ(shop.machines, part.machines);
    EXPECT_EQ(shop.knowledge, part.knowledge);
    EXPECT_THAT(shop.setups, testing::IsEmpty());
    EXPECT_FALSE(shop.blank);
}

TEST(VersionTwo, KeepsItsPrice) {
    const Project project = test::sleeve();
    EXPECT_TRUE(checkRoute(project, project.lastRoute).empty());
    const Charge total = priceRoute(project, project.lastRoute).total;
    EXPECT_NEAR(total.seconds, (30 + 180 + 120 + 30) * 1.1 + (600 + 300) / 10.0, 1e-9);
    EXPECT_NEAR(total.cost(), 48.6 + 1, 1e-9);
}

TEST(VersionTwo, AnyPartComesBackAsItWasSaved) {
    for (std::uint64_t seed = 1; seed <= 100; ++seed) {
        const Project part = test::ruledPart(seed);
        EXPECT_EQ(parseProject(projectText(part)), part) << seed;
    }
}

TEST(VersionTwo, IsWrittenForEachOfItsKeysAndOtherwiseNever) {
    Project plain = test::flange();
    plain.setups.push_back({.id = "S"});
    EXPECT_EQ(versionOf(projectText(plain)), 1);
    const std::vector<void (*)(Project&)> uses{
        [](Project& part) { part.together.push_back({.id = "G"}); },
        [](Project& part) { part.allowancePercent = 1; },
        [](Project& part) { part.setups.back().after = {"X"}; },
        [](Project& part) { part.setups.back().until = {"X"}; },
        [](Project& part) { part.setups.back().change.cost = 0; },
        [](Project& part) { part.setups.back().preparationSeconds = 1; },
        [](Project& part) { part.operations[0].skip = true; },
        [](Project& part) { part.operations[0].methods[0].auxiliarySeconds = 1; },
        [](Project& part) { part.operations[0].methods[0].preparationSeconds = 1; }};
    for (const auto use : uses) {
        Project part = plain;
        use(part);
        EXPECT_EQ(versionOf(projectText(part)), 2);
    }
}

TEST(VersionTwo, AShopKeepsTheFiguresOfItsSetupsAndNotTheOperationsOfOnePart) {
    Project part = test::sleeve();
    const Project shop = parseShop(shopText(part));
    EXPECT_EQ(shop.setups[1].change, part.setups[1].change);
    EXPECT_EQ(shop.setups[1].preparationSeconds, 1200);
    EXPECT_THAT(shop.setups[1].after, testing::IsEmpty());
    part.setups.erase(part.setups.begin() + 1);
    EXPECT_EQ(versionOf(shopText(part)), 1);
}

TEST(Schema, HasTheKeysAndTypesOfTheReader) {
    const Json schema = projectSchema();
    test::KeyTypes described;
    collectSchemaKeys(schema, schema, "", described);
    EXPECT_THAT(described, testing::ContainerEq(test::KnownKeys::ofProject()));
}

TEST(Schema, HasTheChoicesAndRangesOfTheReader) {
    const Json parts = projectSchema()["$defs"];
    EXPECT_EQ(parts["feature"]["properties"]["type"]["enum"], Json(featureTypeKeys));
    EXPECT_EQ(parts["stage"]["properties"]["kind"]["enum"], Json(stageKindKeys));
    Json places(cutKeys);
    places.push_back("blank");
    EXPECT_EQ(parts["stage"]["properties"]["after"]["enum"], places);
    EXPECT_EQ(parts["tolerance"]["properties"]["kind"]["enum"], Json(toleranceKindKeys));
    EXPECT_EQ(parts["blank"]["properties"]["kind"]["enum"], Json(blankKindKeys));
    EXPECT_EQ(parts["workholding"]["properties"]["kind"]["enum"], Json(workholdingKindKeys));
    EXPECT_EQ(parts["workholding"]["properties"]["holds"]["enum"], Json(heldSurfacesKeys));
    EXPECT_EQ(parts["standard_stage"]["properties"]["place"]["enum"], Json(stagePlaceKeys));
    for (const SwarmSetting& setting : swarmSettingTable()) {
        const Json& rule = parts["swarm"]["properties"].at(setting.key);
        const bool open = setting.ends == SwarmSetting::Ends::Open;
        EXPECT_EQ(rule.value(open ? "exclusiveMinimum" : "minimum", -1.0), setting.least) << setting.key;
        EXPECT_EQ(rule.value(open ? "exclusiveMaximum" : "maximum", -1.0), setting.most) << setting.key;
    }
}

} // namespace
} // namespace rw
