#include "core/process/derive.h"

#include "core/model/editing.h"
#include "core/model/input_limits.h"
#include "core/process/operation_merge.h"
#include "core/process/operation_writer.h"
#include "core/process/setups/setup_writer.h"
#include "core/process/standard_tools.h"
#include "core/process/step_methods.h"

#include <algorithm>
#include <unordered_set>

namespace rw {
namespace {

void appendFindings(Findings& findings, const Findings& more) {
    findings.insert(findings.end(), more.begin(), more.end());
}

void writeFeatures(const PartPlanner& planner, OperationWriter& writer, Derived& result) {
    appendFindings(result.findings, planner.faults());
    for (int i = 0; i < planner.part().size(); ++i) {
        if (planner.sound(i) && planner.handMade(i)) {
            continue;
        }
        FeaturePlan plan = planner.sound(i) ? planner.plan(i) : FeaturePlan{};
        appendFindings(result.findings, plan.findings);
        if (plan.chains.empty()) {
            writer.keepFeature(planner.part().feature(i));
        } else {
            writer.writeFeature(planner.part().feature(i), std::move(plan.chains));
        }
    }
    PresetReport presets;
    for (const auto& [id, step] : writer.steps()) {
        for (const TimedOption& option : step.options) {
            presets.add(option.tool, option.source);
        }
    }
    result.notes = presets.lines();
}

/// Writes the methods of the operations whose setups are known, and returns the steps of the others.
std::vector<const PlannedStep*> writeNamedSetups(Project& project, const DrawnPart& part,
                                                 const OperationWriter& writer) {
    const IdIndex features(project.features);
    std::vector<const PlannedStep*> open(project.operations.size());
    for (std::size_t node = 0; node < open.size(); ++node) {
        Operation& operation = project.operations[node];
        const auto step = writer.steps().find(operation.id);
        if (step == writer.steps().end()) {
            continue;
        }
        const int feature = features[operation.feature];
        const bool inTheHand = renewsACentre(operation);
        if (part.proposesSetupsFor(feature) && !inTheHand) {
            open[node] = &step->second;
        } else {
            mergeMethods(operation, methodsOf(step->second.options, [&](const std::string&) {
                             return inTheHand ? std::vector<std::string>() : part.feature(feature).setups;
                         }));
        }
    }
    return open;
}

void writeProposedSetups(Project& project, const ClampingWork& work, const SetupProposal& proposal) {
    const IdIndex machines(project.machines);
    for (int node = 0; node < work.nodeCount(); ++node) {
        const auto setupsOn = [&](const std::string& machine) {
            std::vector<std::string> ids;
            for (const int candidate : proposal.candidates[node]) {
                if (proposal.setups[candidate].holding->machines[machines[machine]]) {
                    ids.push_back(proposal.setups[candidate].setup.id);
                }
            }
            return ids.empty() && !proposal.candidates[node].empty() ? std::nullopt : std::optional(ids);
        };
        if (work.proposed(node)) {
            mergeMethods(project.operations[node], methodsOf(work.proposed(node)->options, setupsOn));
        }
    }
    removeUnusedSetups(project, proposal);
}

/// The firm rules order the operations, the clampings are chosen under them, and the other rules then hold
/// wherever they cost no clamping. `open` has the steps whose setups are to be proposed.
void writeOrderAndSetups(const PartPlanner& planner, std::vector<const PlannedStep*> open,
                         const std::vector<PlannedStage>& stages, const Message::Translator& translate,
                         Derived& result) {
    Project& project = result.project;
    const PartWork features(project, planner.part());
    RuleEdges edges(project, features, stages);
    const ClampingWork work(project, planner, features, edges, std::move(open));
    const ToleranceJudge judge(planner.part().project, planner.bundled());
    const ClampingOrder order = searchClampings(work, judge);
    RuleOutcome outcome = edges.finish(ranksOf(work, order));
    SetupProposal proposal = proposeSetups(work, order, judge, edges.order());

    writeSetups(project, proposal, translate);
    writeProposedSetups(project, work, proposal);
    writeGroups(project, std::move(proposal.groups));
    appendFindings(result.findings, proposal.findings);
    appendFindings(result.findings, outcome.findings);
    std::ranges::move(proposal.notes, std::back_inserter(result.notes));
    result.gaveWay = std::move(outcome.gaveWay);
}

void flagLooseOperations(const Project& project, Findings& findings) {
    std::unordered_set<std::string_view> ordered;
    for (const Edge& edge : project.precedence) {
        ordered.insert({edge.before, edge.after});
    }
    for (int i = 0; i < std::ssize(project.operations); ++i) {
        const Operation& operation = project.operations[i];
        if (operation.derived.key.empty() && !operation.skip && !ordered.contains(operation.id)) {
            findings.push_back({Severity::Warning,
                                {Section::Operations, i, "stage"},
                                Message::tr("Operation %1 has no edge, so a route could put it anywhere. "
                                            "Draw its edges, or give it a feature and a stage.")
                                    .arg(operation.id)});
        }
    }
}

bool hasDerivedWork(const Project& project) {
    return std::ranges::any_of(project.operations,
                               [](const Operation& operation) { return !operation.derived.key.empty(); });
}

/// Every step that the tables yield for the feature, by its key.
std::map<std::string, PlannedStep> stepsOf(const PartPlanner& planner, int feature) {
    std::map<std::string, PlannedStep> steps;
    if (feature != none && planner.sound(feature) && !planner.handMade(feature)) {
        for (PlannedChain& chain : planner.plan(feature).chains) {
            for (PlannedStep& step : chain.steps) {
                steps.emplace(step.key, std::move(step));
            }
        }
    }
    return steps;
}

} // namespace

Derived derive(const Project& project, const Knowledge& bundled, const Message::Translator& translate,
               DeriveOptions options) {
    Derived result{project};
    if (options.addTools) {
        for (Tool& tool : standardToolsFor(project, bundled, translate)) {
            result.addedTools.push_back(tool.id);
            result.project.tools.push_back(std::move(tool));
        }
    }
    const PartPlanner planner(result.project, bundled);
    result.findings = planner.planner().tables().faults();
    OperationWriter writer(result.project, translate);
    writeFeatures(planner, writer, result);
    const std::vector<PlannedStage> stages =
        planStages(planner.part(), planner.planner(), bundled, planner.size(), result.findings);
    std::ranges::for_each(stages, [&](const PlannedStage& stage) { writer.writeStage(stage); });
    appendFindings(result.findings, writer.finish());
    if (result.project.operations.size() > limits::operations) {
        return {project,
                {{Severity::Error,
                  {Section::Features},
                  Message::tr("The features call for %1 operations; the limit is %2.")
                      .arg(result.project.operations.size())
                      .arg(limits::operations)}}};
    }
    writeOrderAndSetups(planner, writeNamedSetups(result.project, planner.part(), writer), stages, translate,
                        result);
    if (!writer.steps().empty()) {
        const double allowance = figureOf(RuleFigure::AllowancePercent, project.knowledge, bundled);
        mergeValue(result.project.allowancePercent,
                   std::exchange(result.project.rules.derivedAllowancePercent, allowance), allowance);
        refitSteps(result.project);
    }
    if (hasDerivedWork(result.project)) {
        flagLooseOperations(result.project, result.findings);
    }
    std::ranges::stable_sort(result.findings, {}, &Finding::severity);
    return result;
}

void applyRules(Project& project, const Knowledge& bundled, const Message::Translator& translate) {
    if (!project.rules.derivedSetups.empty()) {
        project = derive(project, bundled, translate).project;
        return;
    }
    const PartPlanner planner(project, bundled);
    Derived result{std::move(project)};
    writeOrderAndSetups(
        planner, std::vector<const PlannedStep*>(result.project.operations.size()),
        planStages(planner.part(), planner.planner(), bundled, planner.size(), result.findings), translate,
        result);
    project = std::move(result.project);
}

Findings derivingWarnings(const Project& project, const Knowledge& bundled,
                          const Message::Translator& translate) {
    if (project.features.empty() && project.stages.empty() && project.rules.derived.empty() &&
        !hasDerivedWork(project)) {
        return ProcessTables(project, bundled).faults();
    }
    Derived result = derive(project, bundled, translate);
    for (Finding& finding : result.findings) {
        finding.severity = Severity::Warning;
    }
    if (result.project.operations != project.operations ||
        result.project.alternatives != project.alternatives ||
        result.project.precedence != project.precedence || result.project.setups != project.setups ||
        result.project.together != project.together) {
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
    if (!hasDerivedWork(project)) {
        return steps;
    }
    const PartPlanner planner(project, bundled);
    const IdIndex features(project.features);
    std::map<int, std::map<std::string, PlannedStep>> byFeature;
    for (const Operation& operation : project.operations) {
        const auto [feature, isNew] = byFeature.try_emplace(features[operation.feature]);
        if (isNew) {
            feature->second = stepsOf(planner, feature->first);
        }
        if (auto step = feature->second.extract(operation.derived.key)) {
            steps.emplace(operation.id, std::move(step.mapped()));
        }
    }
    return steps;
}

std::vector<TimedOption> optionsOf(const Project& project, const Knowledge& bundled,
                                   const Operation& operation) {
    std::vector<TimedOption> options =
        stepsOf(PartPlanner(project, bundled),
                IdIndex(project.features)[operation.feature])[operation.derived.key]
            .options;
    // A machine that takes none of the operation's setups is no candidate.
    const std::vector<Method> methods = derivedMethodsOf(operation);
    const auto isLeftOut = [&](const TimedOption& option) {
        return std::ranges::none_of(methods, [&](const Method& method) {
            return std::ranges::count(method.machines, option.machine) > 0;
        });
    };
    if (!std::ranges::all_of(options, isLeftOut)) {
        std::erase_if(options, isLeftOut);
    }
    return options;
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
