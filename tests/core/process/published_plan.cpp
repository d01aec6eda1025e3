#include "tests/core/process/published_plan.h"

#include "core/io/files/knowledge_file.h"
#include "core/io/files/project_file.h"
#include "core/io/report/plan_file.h"
#include "core/io/report/route_choice.h"
#include "core/process/derive.h"
#include "tests/support/feature_parts.h"
#include "tests/support/paths.h"

#include <nlohmann/json.hpp>

#include <algorithm>

namespace rw::test {
namespace {

Project derivedInStarterShop(const std::string& name) {
    const Project drawing = loadProject(sourcePath(("tests/data/parts/" + name + ".rwp").c_str()));
    Project part = starterShop();
    part.batchSize = drawing.batchSize;
    part.material = drawing.material;
    part.blank = drawing.blank;
    part.features = drawing.features;
    part.stages = drawing.stages;
    Derived derived = derive(part, bundledKnowledge(), {}, DeriveOptions{.addTools = true});
    throwErrors(derived.findings);
    return std::move(derived.project);
}

nlohmann::json solvedPlan(const Project& part) {
    const auto project = std::make_shared<const Project>(part);
    RouteSearch search;
    search.settings.searchIterations = 200'000;
    return nlohmann::json::parse(
        planText(Routing(project, chooseRoute(project, search).steps), CardLanguage::English));
}

template <class Value>
std::optional<Value> unlessNull(const nlohmann::json& value) {
    return value.is_null() ? std::nullopt : std::optional(value.get<Value>());
}

} // namespace

bool PlanRow::locates(const std::string& surface) const {
    return std::ranges::count(locatesOn, surface) > 0;
}

bool PlanRow::machineDoes(const std::string& process) const {
    return std::ranges::count(machine->processes, process) > 0;
}

PublishedPlan::PublishedPlan(const std::string& name) : project_(derivedInStarterShop(name)) {
    const nlohmann::json plan = solvedPlan(project_);
    for (const nlohmann::json& operation : plan.at("operations")) {
        for (const nlohmann::json& clamping : operation.at("clampings")) {
            PlanRow row{.machine = findById(project_.machines, operation.at("machine").get<std::string>())};
            if (const auto setup = unlessNull<std::string>(clamping.at("setup"))) {
                row.clamping = ++clampings_;
                row.device =
                    findById(bundledKnowledge().workholding, findById(project_.setups, *setup)->workholding);
                row.locatesOn = clamping.at("locates_on").get<std::vector<std::string>>();
            }
            for (const nlohmann::json& step : clamping.at("steps")) {
                row.at = static_cast<int>(rows_.size());
                row.feature = unlessNull<std::string>(step.at("feature")).value_or("");
                row.stage = unlessNull<std::string>(step.at("stage")).value_or("");
                row.text = QString::fromStdString(step.at("text").get<std::string>()).toLower().toStdString();
                row.size = unlessNull<double>(step.at("size"));
                row.upper = unlessNull<double>(step.at("upper"));
                row.lower = unlessNull<double>(step.at("lower"));
                rows_.push_back(row);
            }
        }
    }
    for (const nlohmann::json& tolerance : plan.at("tolerances")) {
        if (tolerance.at("met_by").is_null()) {
            unmet_.push_back(tolerance.at("text").get<std::string>());
        }
    }
}

std::string PublishedPlan::listing() const {
    std::string text;
    for (const PlanRow& row : rows_) {
        text += joined({'\n' + std::to_string(row.at), row.machine->id, row.device ? row.device->id : "",
                        joined(row.locatesOn, "+"), row.feature, row.text},
                       " | ");
    }
    return text;
}

PlanRows PublishedPlan::cuts() const {
    PlanRows found = rows_;
    std::erase_if(found, [](const PlanRow& row) { return row.feature.empty(); });
    return found;
}

PlanRows PublishedPlan::matching(const std::string& feature, const std::string& word) const {
    PlanRows found = rows_;
    std::erase_if(found, [&](const PlanRow& row) { return row.feature != feature || !row.says(word); });
    if (found.empty()) {
        throw std::runtime_error("The plan has no step \"" + word + "\" for \"" + feature +
                                 "\":" + listing());
    }
    return found;
}

PlanRows PublishedPlan::cuts(const std::string& feature) const {
    return matching(feature, {});
}

PlanRow PublishedPlan::first(const std::string& feature, const std::string& word) const {
    return matching(feature, word).front();
}

PlanRow PublishedPlan::last(const std::string& feature, const std::string& word) const {
    return matching(feature, word).back();
}

} // namespace rw::test
