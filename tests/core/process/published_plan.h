#pragma once

#include "core/model/project.h"

#include <functional>

namespace rw::test {

/// A step of a plan file, with what its operation and its clamping say.
struct PlanRow {
    /// Its place in the route.
    int at = 0;
    /// From 1, over the whole route; 0 where nothing is clamped.
    int clamping = 0;
    std::string feature;
    std::string stage;
    /// In lower case.
    std::string text;
    const Machine* machine = nullptr;
    /// Null where nothing is clamped.
    const Workholding* device = nullptr;
    std::vector<std::string> locatesOn;
    std::optional<double> size;
    std::optional<double> upper;
    std::optional<double> lower;

    bool says(const std::string& word) const { return text.find(word) != std::string::npos; }
    bool locates(const std::string& surface) const;
    bool heldIn(WorkholdingKind kind) const { return device && device->kind == kind; }
    bool machineDoes(const std::string& process) const;
};
using PlanRows = std::vector<PlanRow>;

/// A drawing of tests/data/parts, derived in the starter shop, solved, and read back from its plan file.
/// Whatever is asked for and is not there throws, which fails the test.
class PublishedPlan {
public:
    explicit PublishedPlan(const std::string& name);
    PublishedPlan(const PublishedPlan&) = delete;

    const Project& project() const { return project_; }
    const PlanRows& rows() const { return rows_; }
    int clampings() const { return clampings_; }
    /// The tolerances that the plan does not meet, as its sentences.
    const std::vector<std::string>& unmet() const { return unmet_; }
    /// One line a step, for the message of a failure.
    std::string listing() const;

    /// The cuts of all features.
    PlanRows cuts() const;
    /// Those of one feature, of which there is at least one.
    PlanRows cuts(const std::string& feature) const;
    /// Among the cuts of a feature whose text holds the word; without a feature, among the stages.
    PlanRow first(const std::string& feature, const std::string& word = {}) const;
    PlanRow last(const std::string& feature, const std::string& word = {}) const;

private:
    PlanRows matching(const std::string& feature, const std::string& word) const;

    Project project_;
    PlanRows rows_;
    int clampings_ = 0;
    std::vector<std::string> unmet_;
};

} // namespace rw::test
