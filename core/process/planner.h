#pragma once

#include "core/model/id_index.h"
#include "core/process/knowledge.h"
#include "core/process/presets.h"
#include "core/process/step_standard.h"
#include "core/process/tooling.h"

namespace rw {

/// One machine with one tool, and the figures from which its time comes.
struct TimedOption {
    std::string machine;
    std::string tool;
    Cutting cutting;
    /// For a tool with presets, a sentence that says which one gave the speed and feed.
    Message source;
    /// Approach, return and gauging, for each part; and getting the step ready, once a batch.
    double auxiliarySeconds = 0;
    double preparationSeconds = 0;
    /// What those two are made of.
    StepHandling handling;
};

/// An operation as the tables would have it.
struct PlannedStep {
    /// See StepKey.
    std::string key;
    Message name;
    /// The parts of the name that are the same in every language: "Ø12", and the feature's name.
    std::string size;
    std::string subject;
    /// Machine by machine, each with the same tools.
    std::vector<TimedOption> options;
    /// The diameter, or else the width, that it leaves.
    std::optional<double> leaves;
};

struct PlannedChain {
    /// The row that it came from, which states the grade and the roughness that it reaches.
    const MethodChain* source = nullptr;
    ChainSteps actions;
    std::vector<PlannedStep> steps;
};

/// A chain that would make the feature, and the first thing that the shop lacks for it.
struct LackingChain {
    ChainSteps actions;
    Lack lack;
};

struct FeaturePlan {
    /// The most ordinary comes first. Empty if the shop cannot make the feature; an error then says what is
    /// missing.
    std::vector<PlannedChain> chains;
    Findings findings;
    std::vector<LackingChain> lacking;
    /// None of the chains that its siting or its hardening ask for could be had.
    bool fellBack = false;
};

/// What the shape of the whole part says about one of its features.
struct Siting {
    /// Whether it is round about the axis on which the part is turned. Absent if the feature has no place.
    std::optional<bool> onAxis;
    /// Its last cut is grinding, if any chain can grind it.
    bool ground = false;
    /// It is a face that a tool reaches only through the bore that it lies on.
    bool behindBore = false;
    /// It runs into a wall, where a face mill or a turning tool would not fit.
    bool confined = false;
};

/// Chooses chains, machines and tools for features, and works out their times.
class Planner {
public:
    /// Both must outlive it.
    Planner(const Project& project, const Knowledge& bundled);

    const ProcessTables& tables() const { return tables_; }
    const Workshop& shop() const { return shop_; }
    /// To try a tool that the project does not have.
    Workshop& shop() { return shop_; }
    /// The feature at this position must have passed checkFeatures().
    FeaturePlan plan(int index, const Siting& siting = {}) const;

private:
    const Feature* faceOf(const Feature& feature) const;
    bool seemsOnAxis(const Feature& feature) const;
    bool isDatum(const Feature& feature) const;
    Feature sizedFeature(const Feature& feature, bool turned) const;
    bool needsGrindingWhenHard(const Feature& feature) const;
    bool runsOut(const Feature& feature, Action action) const;
    ChainSteps stepsFor(const ToolingJob& job, const Siting& siting, ChainSteps steps) const;
    ChainSteps holeStepsFor(const Feature& hole, const Siting& siting, ChainSteps steps) const;
    void planChains(const ToolingJob& job, const std::vector<PlannedChain>& wanted, FeaturePlan& plan) const;
    std::vector<PlannedStep> planSteps(const ToolingJob& job, const ChainSteps& steps) const;
    PlannedStep planStep(const ToolingJob& job, const TooledStep& tooled, bool last) const;

    const Project& project_;
    ProcessTables tables_;
    PresetChooser presets_;
    Workshop shop_;
    IdIndex features_;
    Allowances allowances_;
    StepStandard standard_;
    double drillPressDiameter_;
    /// The sound rows that serve the material, with their steps.
    std::vector<PlannedChain> chains_;
    bool hardened_ = false;
    /// The levels of cut that follow a heat treatment, roughest first.
    std::set<Cut> afterHeat_;
    double largestOuterDiameter_ = 0;
};

} // namespace rw
