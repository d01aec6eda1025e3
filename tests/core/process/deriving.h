#pragma once

#include "core/io/files/knowledge_file.h"
#include "core/model/id_index.h"
#include "core/model/precedence_graph.h"
#include "core/process/derive.h"
#include "tests/support/feature_parts.h"

#include <gtest/gtest.h>

namespace rw::test {

inline Feature plane(const std::string& id, double grade = 12) {
    return {.id = id, .length = 100, .width = 50, .grade = grade, .setups = {"+Z"}};
}

inline Feature hole(const std::string& id, double diameter, double grade = 12, const std::string& face = {}) {
    return {.id = id,
            .type = FeatureType::ThroughHole,
            .diameter = diameter,
            .depth = 30,
            .grade = grade,
            .setups = {"+Z"},
            .face = face};
}

inline Project partWith(std::vector<Feature> features) {
    Project part = starterShop();
    part.features = std::move(features);
    return part;
}

inline std::string textOf(const Findings& findings) {
    std::string text;
    for (const Finding& finding : findings) {
        text += finding.message.text() + "\n";
    }
    return text;
}

/// What deriving has to say.
inline std::string reportOn(const Project& part) {
    return textOf(derive(part, bundledKnowledge()).findings);
}

/// Derives a part that must have no error, and that deriving again must leave alone.
inline Project derived(const Project& part) {
    const Derived result = derive(part, bundledKnowledge());
    EXPECT_FALSE(hasErrors(result.findings)) << textOf(result.findings);
    EXPECT_TRUE(derive(result.project, bundledKnowledge()).project == result.project);
    return result.project;
}

inline Operation& operationIn(Project& part, const std::string& id) {
    return part.operations.at(IdIndex(part.operations)[id]);
}

/// Of all its methods.
inline std::vector<std::string> machinesOf(const Operation& operation) {
    std::vector<std::string> machines;
    for (const Method& method : operation.methods) {
        machines.insert(machines.end(), method.machines.begin(), method.machines.end());
    }
    return machines;
}

inline bool ordered(const Project& part, const std::string& before, const std::string& after) {
    const IdIndex positions(part.operations);
    if (!positions.contains(before) || !positions.contains(after)) {
        throw std::out_of_range(before + " or " + after + " is no operation");
    }
    return !PrecedenceGraph(part).path(positions[before], positions[after]).empty();
}

#define EXPECT_SAYS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)

} // namespace rw::test
