#include "core/io/files/project_fields.h"

#include "core/model/format_version.h"
#include "core/model/input_limits.h"
#include "core/model/problem_identity.h"

#include <algorithm>

namespace rw {

void describeEdges(JsonFields& fields, const std::string& key, std::vector<Edge>& edges) {
    std::vector<JsonFields::Texts> rows;
    for (const Edge& edge : edges) {
        rows.push_back({edge.before, edge.after});
        if (!edge.rule.empty()) {
            rows.back().push_back(edge.rule);
        }
    }
    fields.field(key, rows);
    for (std::size_t i = edges.size(); i < rows.size(); ++i) {
        const JsonFields::Texts& row = rows[i];
        if (row.size() != 2 && row.size() != 3) {
            fields.fail(key + "[" + std::to_string(i) + "]",
                        Message::tr("expected [before, after] or [before, after, rule], found [%1].")
                            .arg(joined(row, ", ", 5)));
        }
        edges.push_back({row[0], row[1], row.size() == 3 ? row[2] : ""});
    }
}

static void describe(JsonFields& fields, Weights& weights) {
    for (int term = 0; term < termCount; ++term) {
        fields.field(termKeys[term], weights.factors[term], 1.0);
    }
    fields.extras(weights.extras);
}

static void describe(JsonFields& fields, NodePosition& position) {
    fields.field("operation", position.operation);
    fields.field("x", position.x, std::nullopt);
    fields.field("y", position.y, std::nullopt);
    fields.extras(position.extras);
}

static void describe(JsonFields& fields, KeptRoute& route) {
    fields.field("name", route.name);
    fields.field("current", route.current);
    fields.laterKey("sets_order", [&](JsonFields& later) { later.field("sets_order", route.setsOrder); });
    fields.records("steps", route.steps);
    fields.extras(route.extras);
}

static void describe(JsonFields& fields, CardHeader& card) {
    fields.field("factory", card.factory);
    fields.field("product_model", card.productModel);
    fields.field("product_name", card.productName);
    fields.field("part_number", card.partNumber);
    fields.field("part_name", card.partName);
    fields.field("material", card.material);
    fields.field("blank_type", card.blankType);
    fields.field("blank_size", card.blankSize);
    fields.field("parts_per_blank", card.partsPerBlank);
    fields.field("parts_per_product", card.partsPerProduct);
    fields.field("prepared_by", card.preparedBy);
    fields.field("checked_by", card.checkedBy);
    fields.field("standardised_by", card.standardisedBy);
    fields.field("approved_by", card.approvedBy);
    fields.extras(card.extras);
}

// A file of an earlier release may hold a key of this name that means something else. That one stays.
static void describeProof(JsonFields& fields, Project& project) {
    const std::string key = "proof";
    const bool taken = std::ranges::count(project.extras, key, &Extras::value_type::first) > 0;
    if (!fields.reading() && (taken || project.proof.problem.empty())) {
        return;
    }
    const auto describeMembers = [&](JsonFields& members) {
        Proof proof = project.proof;
        std::optional<double> bound = members.reading() ? std::nullopt : std::optional(proof.lowerBound);
        members.field("problem", proof.problem);
        members.field("lower_bound", bound);
        members.extras(proof.extras);
        if (!ProblemIdentity::isDigest(proof.problem) || !bound || *bound < 0) {
            members.fail("", {});
        }
        proof.lowerBound = *bound;
        project.proof = std::move(proof);
    };
    fields.laterKey(key, [&](JsonFields& later) { later.object(key, describeMembers); });
}

void describe(JsonFields& fields, Project& project) {
    describeFormat(fields, "routewright-project",
                   fields.reading() ? newestFormatVersion : formatVersionOf(project));
    fields.field("name", project.name);
    fields.field("source", project.source);
    fields.choice("objective", project.objective, {"cost", "time"});
    fields.field("batch_size", project.batchSize, 1.0);
    fields.records("machines", project.machines, limits::resources);
    fields.ensure("machines", "[]");
    fields.records("tools", project.tools, limits::resources);
    fields.records("setups", project.setups, limits::resources);
    fields.record("changes", project.changes);
    fields.record("weights", project.weights);
    fields.records("operations", project.operations, limits::operations);
    fields.ensure("operations", "[]");
    fields.records("alternatives", project.alternatives, limits::operations);
    describeEdges(fields, "precedence", project.precedence);
    fields.field("material", project.material);
    fields.records("features", project.features, limits::features);
    fields.records("stages", project.stages, limits::stages);
    fields.record("rules", project.rules);
    fields.record("knowledge", project.knowledge);
    fields.records("layout", project.layout);
    fields.record("solver", project.solver);
    fields.record("card", project.card);
    fields.records("routes", project.routes);
    fields.records("last_route", project.lastRoute);
    describeProof(fields, project);
    describeSinceVersion2(fields, addedKeys::project, project.extras, [&] {
        fields.field("allowance_percent", project.allowancePercent);
        fields.records("together", project.together, limits::groups);
        if (fields.reading() || project.blank) {
            fields.object("blank", [&](JsonFields& blank) {
                describe(blank, project.blank ? *project.blank : project.blank.emplace());
            });
        }
    });
}

} // namespace rw
