#include "core/process/derive.h"

#include "core/model/input_limits.h"
#include "core/process/feature_checks.h"
#include "core/process/operation_writer.h"
#include "core/process/rule_edges.h"

#include <algorithm>

namespace rw {
namespace {

void appendFindings(Findings& findings, const Findings& more) {
    findings.insert(findings.end(), more.begin(), more.end());
}

bool failsAt(const Findings& findings, int feature) {
    return std::ranges::any_of(findings, [&](const Finding& finding) {
        return finding.severity == Severity::Error && finding.place.section == Section::Features &&
               finding.place.index == feature;
    });
}

/// Throws Lack.
PlannedStep planStage(const Project& project, int index, const Workshop& shop) {
    constexpr std::array processes{"heat treatment", "hardening", "inspection", "deburring",
                                   "washing",        "plating",   "bench work"};
    const Stage& stage = project.stages[index];
    if (stage.id.empty() || findById(project.stages, stage.id) != &stage) {
        throw Lack{Message::tr("it needs an id of its own")};
    }
    if (!(stage.seconds >= 0 && stage.seconds <= limits::number)) {
        throw Lack{Message::tr("a time of %1 s is impossible").arg(stage.seconds)};
    }
    const int kind = static_cast<int>(stage.kind);
    PlannedStep planned{stageKey(stage.id),
                        stage.name.empty() ? stageKindWords()[kind].label : Message::literal(stage.name)};
    planned.method.seconds = stage.seconds;
    planned.method.machines = stage.machines;
    for (const std::string& id : stage.machines) {
        if (!findById(project.machines, id)) {
            throw Lack{Message::tr("the machine %1 is unknown").arg(id)};
        }
    }
    if (stage.machines.empty()) {
        for (const Machine* machine : shop.machinesFor(processes[kind])) {
            planned.method.machines.push_back(machine->id);
        }
    }
    return planned;
}

void writeStages(const Project& project, const Workshop& shop, OperationWriter& writer, Findings& findings) {
    for (int i = 0; i < std::ssize(project.stages); ++i) {
        const Stage& stage = project.stages[i];
        try {
            writer.writeStage(stage, planStage(project, i, shop));
        } catch (const Lack& lack) {
            writer.keepStage(stage);
            findings.push_back({Severity::Error,
                                {Section::Stages, i, "id"},
                                Message::tr("Stage %1 cannot be done: %2.")
                                    .arg(stage.id.empty() ? std::to_string(i + 1) : stage.id)
                                    .arg(lack.what)});
        }
    }
}

Findings checkMaterial(const Project& project, const ProcessTables& tables) {
    const std::vector<std::string> known = tables.materials();
    if (project.features.empty() || std::ranges::any_of(known, [&](const std::string& name) {
            return sameMaterial(name, tables.material());
        })) {
        return {};
    }
    return {{Severity::Error,
             {Section::Features, -1, "material"},
             Message::tr("There is no cutting data for the material %1, only for: %2.")
                 .arg(tables.material())
                 .arg(joined(known, ", ", 12))}};
}

void reportPresets(const FeaturePlan& plan, PresetReport& presets) {
    for (const PlannedChain& chain : plan.chains) {
        for (const PlannedStep& step : chain.steps) {
            for (const TimedOption& option : step.options) {
                presets.add(option.tool, option.source);
            }
        }
    }
}

void writeFeatures(const Project& project, const Planner& planner, OperationWriter& writer,
                   Findings& findings, PresetReport& presets) {
    const Findings material = checkMaterial(project, planner.tables());
    const Findings faults = checkFeatures(project);
    appendFindings(findings, material);
    appendFindings(findings, faults);
    const std::vector<bool> handMade = handMadeFeatures(project);
    for (int i = 0; i < std::ssize(project.features); ++i) {
        const Feature& feature = project.features[i];
        const bool sound = material.empty() && !failsAt(faults, i);
        if (sound && handMade[i]) {
            continue;
        }
        FeaturePlan plan = sound ? planner.plan(i) : FeaturePlan{};
        appendFindings(findings, plan.findings);
        reportPresets(plan, presets);
        if (plan.chains.empty()) {
            writer.keepFeature(feature);
        } else {
            writer.writeFeature(feature, std::move(plan.chains));
        }
    }
}

} // namespace

Derived derive(const Project& project, const Knowledge& bundled, const Message::Translator& translate) {
    const Planner planner(project, bundled);
    Derived result{project, planner.tables().faults()};
    OperationWriter writer(result.project, translate);
    PresetReport presets;
    writeFeatures(project, planner, writer, result.findings, presets);
    result.notes = presets.lines();
    writeStages(project, planner.shop(), writer, result.findings);
    appendFindings(result.findings, writer.finish());
    if (result.project.operations.size() > limits::operations) {
        return {project,
                {{Severity::Error,
                  {Section::Features},
                  Message::tr("The features call for %1 operations; the limit is %2.")
                      .arg(result.project.operations.size())
                      .arg(limits::operations)}}};
    }
    RuleOutcome outcome = applyRules(result.project);
    appendFindings(result.findings, outcome.findings);
    result.gaveWay = std::move(outcome.gaveWay);
    std::ranges::stable_sort(result.findings, {}, &Finding::severity);
    return result;
}

Findings derivingWarnings(const Project& project, const Knowledge& bundled,
                          const Message::Translator& translate) {
    const auto derivedOperation = [](const Operation& operation) { return !operation.derived.key.empty(); };
    if (project.features.empty() && project.stages.empty() && project.rules.derived.empty() &&
        std::ranges::none_of(project.operations, derivedOperation)) {
        return ProcessTables(project, bundled).faults();
    }
    Derived result = derive(project, bundled, translate);
    for (Finding& finding : result.findings) {
        finding.severity = Severity::Warning;
    }
    if (result.project.operations != project.operations ||
        result.project.alternatives != project.alternatives ||
        result.project.precedence != project.precedence) {
        result.findings.insert(
            result.findings.begin(),
            {Severity::Warning,
             {Section::Features, -1, "derive"},
             Message::tr("The operations are behind the features, the shop or the rules: derive them.")});
    }
    return std::move(result.findings);
}

std::map<std::string, PlannedStep> plannedSteps(const Project& project, const Knowledge& bundled) {
    std::map<std::string, PlannedStep> steps;
    for (const Operation& operation : project.operations) {
        steps[operation.id].options = optionsOf(project, bundled, operation);
    }
    return steps;
}

std::vector<TimedOption> optionsOf(const Project& project, const Knowledge& bundled,
                                   const Operation& operation) {
    const int index = IdIndex(project.features)[operation.feature];
    if (index == none || handMadeFeatures(project)[index] || failsAt(checkFeatures(project), index)) {
        return {};
    }
    for (const PlannedChain& chain : Planner(project, bundled).plan(index).chains) {
        const auto step = std::ranges::find(chain.steps, operation.derived.key, &PlannedStep::key);
        if (step != chain.steps.end()) {
            return step->options;
        }
    }
    return {};
}

std::vector<Message> workingsOf(const TimedOption& option) {
    std::vector<Message> lines = workingsOf(option.cutting);
    if (!option.source.empty()) {
        lines.insert(lines.begin(), option.source);
    }
    std::ranges::copy(workingsOf(option.handling), std::back_inserter(lines));
    return lines;
}

} // namespace rw
