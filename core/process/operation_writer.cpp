#include "core/process/operation_writer.h"

#include "core/model/clamping_rule.h"
#include "core/model/editing.h"
#include "core/process/feature_sizes.h"
#include "core/process/operation_merge.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

/// Whether the operation is in the rule because deriving put it there.
bool derivingPutIt(const Project& project, const ClampingRule& rule, const std::string& operation) {
    if (rule.kind == ClampingRule::Together) {
        const OperationGroup* group = findById(project.rules.derivedGroups, rule.id);
        return group && std::ranges::count(group->operations, operation) > 0;
    }
    const Setup* setup = findById(project.rules.derivedSetups, rule.id);
    return setup &&
           std::ranges::count(rule.kind == ClampingRule::After ? setup->after : setup->until, operation) > 0;
}

} // namespace

OperationWriter::OperationWriter(Project& project, Message::Translator translate)
    : project_(project), translate_(std::move(translate)) {
    std::set<std::pair<std::string, std::string>> seen;
    for (int i = 0; i < std::ssize(project.operations); ++i) {
        Operation& operation = project.operations[i];
        positions_.emplace(operation.id, i);
        if (operation.derived.key.empty()) {
            continue;
        }
        if (seen.emplace(operation.feature, operation.derived.key).second) {
            unclaimed_[operation.feature].push_back(i);
        } else {
            operation.derived = {}; // A copy is the planner's own.
        }
    }
}

int OperationWriter::claim(const std::string& feature, const std::function<bool(const std::string&)>& fits) {
    std::vector<int>& waiting = unclaimed_[feature];
    const auto found =
        std::ranges::find_if(waiting, [&](int i) { return fits(project_.operations[i].derived.key); });
    if (found == waiting.end()) {
        return none;
    }
    const int position = *found;
    waiting.erase(found);
    return position;
}

/// An operation with this id, or with a number after it if it is taken or ends in a point.
int OperationWriter::add(const std::string& feature, std::string id) {
    const std::string stem = id.ends_with('.') ? id : id + ".";
    for (int number = 1; id == stem || positions_.contains(id); ++number) {
        id = stem + std::to_string(number);
    }
    const int position = static_cast<int>(project_.operations.size());
    positions_.emplace(id, position);
    project_.operations.push_back({.id = id, .feature = feature});
    return position;
}

bool OperationWriter::isDerived(const std::string& id) const {
    const auto found = positions_.find(id);
    return found != positions_.end() && !project_.operations[found->second].derived.key.empty();
}

/// The chain of a hand-made alternative into which the planner has put an operation of the feature.
std::vector<std::string>* OperationWriter::plannersChainHolding(const Feature& feature,
                                                                std::string& chainKey) {
    for (Alternative& alternative : project_.alternatives) {
        if (!alternative.feature.empty()) {
            continue;
        }
        for (std::vector<std::string>& chain : alternative.chains) {
            for (const int position : unclaimed_[feature.id]) {
                const Operation& operation = project_.operations[position];
                if (std::ranges::count(chain, operation.id) > 0) {
                    chainKey = readStepKey(operation.derived.key).value_or(StepKey{}).chain;
                    return &chain;
                }
            }
        }
    }
    return nullptr;
}

OperationWriter::IdChains OperationWriter::writeChains(const Feature& feature,
                                                       std::vector<PlannedChain> chains) {
    // Exact matches go first, so that a chain that stays never loses an operation to one that is new.
    std::map<std::string, int> matches;
    for (const PlannedChain& chain : chains) {
        for (const PlannedStep& step : chain.steps) {
            matches[step.key] = claim(feature.id, [&](const std::string& key) { return key == step.key; });
        }
    }
    IdChains ids;
    for (PlannedChain& chain : chains) {
        ids.emplace_back();
        for (std::size_t i = 0; i < chain.steps.size(); ++i) {
            PlannedStep& step = chain.steps[i];
            int position = matches[step.key];
            if (position == none) {
                position = claim(feature.id, [&](const std::string& key) {
                    const std::optional<StepKey> old = readStepKey(key);
                    return old && old->step->label == chain.actions[i]->label;
                });
            }
            Operation& operation =
                project_.operations[position == none ? add(feature.id, feature.id + ".") : position];
            mergeOperation(operation, step, translate_);
            ids.back().push_back(operation.id);
            steps_.emplace(operation.id, std::move(step));
        }
    }
    return ids;
}

void OperationWriter::writeFeature(const Feature& feature, std::vector<PlannedChain> chains) {
    std::string chainKey;
    std::vector<std::string>* home = plannersChainHolding(feature, chainKey);
    if (!home) {
        writeAlternative(feature, writeChains(feature, std::move(chains)));
        return;
    }
    // An operation can be in one alternative only, so the feature keeps to one chain.
    std::stable_partition(chains.begin(), chains.end(), [&](const PlannedChain& chain) {
        return readStepKey(chain.steps.front().key)->chain == chainKey;
    });
    chains.resize(1);
    const auto known = std::ssize(project_.operations);
    const IdChains ids = writeChains(feature, std::move(chains));
    std::ranges::copy_if(ids.front(), std::back_inserter(*home),
                         [&](const std::string& id) { return positions_[id] >= known; });
    writeAlternative(feature, ids);
}

void OperationWriter::writeAlternative(const Feature& feature, IdChains chains) {
    std::vector<Alternative>& alternatives = project_.alternatives;
    auto alternative = std::ranges::find(alternatives, feature.id, &Alternative::feature);
    if (alternative == alternatives.end()) {
        if (chains.size() > 1) {
            const std::string id =
                findById(alternatives, feature.id) ? freeId(alternatives, feature.id + ".") : feature.id;
            alternatives.push_back(
                {.id = id, .name = feature.name, .chains = std::move(chains), .feature = feature.id});
        }
        return;
    }
    const IdChains derived = chains;
    std::optional<int> pin;
    for (int old = 0; old < std::ssize(alternative->chains); ++old) {
        const std::vector<std::string>& members = alternative->chains[old];
        std::vector<std::string> own;
        std::ranges::copy_if(members, std::back_inserter(own),
                             [&](const std::string& id) { return !isDerived(id); });
        const auto heir = std::ranges::find_if(derived, [&](const std::vector<std::string>& chain) {
            return std::ranges::find_first_of(chain, members) != chain.end();
        });
        auto successor = heir - derived.begin();
        if (heir != derived.end()) {
            std::vector<std::string>& chain = chains[successor];
            chain.insert(chain.end(), own.begin(), own.end());
            if (std::ranges::is_permutation(chain, members)) {
                chain = members;
            }
        } else if (own.size() == members.size()) {
            successor = std::ssize(chains);
            chains.push_back(own);
        } else {
            // What the planner added to a chain that is gone cannot make the feature by itself.
            successor = none;
        }
        if (alternative->pin == old && successor != none) {
            pin = static_cast<int>(successor);
        }
    }
    if (alternative->pin && !pin) {
        findings_.push_back(
            {Severity::Warning,
             {Section::Alternatives, static_cast<int>(alternative - alternatives.begin()), "pin"},
             Message::tr("Feature %1: the pinned chain no longer makes it, so the pin goes.")
                 .arg(titleOf(feature))});
    }
    alternative->pin = pin;
    alternative->chains = std::move(chains);
    if (alternative->chains.size() < 2) {
        alternatives.erase(alternative);
    }
}

void OperationWriter::writeStage(const PlannedStage& stage) {
    const int position = claim("", [&](const std::string& key) { return key == stageKey(stage.id); });
    if (!stage.method.machines.empty()) {
        Operation& operation = project_.operations[position == none ? add("", stage.id) : position];
        if (position == none || !stage.bundledName) {
            mergeOperation(operation, {stageKey(stage.id), stage.name}, translate_);
        }
        mergeMethods(operation, {stage.method});
    }
}

void OperationWriter::keepFeature(const Feature& feature) {
    if (!feature.id.empty()) {
        unclaimed_.erase(feature.id);
    }
}

Findings OperationWriter::finish() {
    std::vector<std::string> gone;
    const std::vector<ClampingRule> rules = clampingRulesOf(project_);
    for (const auto& [feature, positions] : unclaimed_) {
        for (const int position : positions) {
            const Operation& operation = project_.operations[position];
            const auto touches = [&](const Edge& edge) {
                return edge.before == operation.id || edge.after == operation.id;
            };
            if (hasOwnWork(operation) || std::ranges::count_if(project_.precedence, touches) >
                                             std::ranges::count_if(project_.rules.derived, touches)) {
                findings_.push_back(
                    {Severity::Warning,
                     {Section::Operations, position},
                     Message::tr(
                         "Operation %1 is no longer needed; deriving removes it with your changes and edges.")
                         .arg(operation.id)});
            }
            for (const ClampingRule& rule : rules) {
                if (std::ranges::count(operationsOf(project_, rule), operation.id) > 0 &&
                    !derivingPutIt(project_, rule, operation.id)) {
                    findings_.push_back({Severity::Warning, placeOf(project_, rule),
                                         Message::tr("Deriving removes operation %1, so it leaves this rule. "
                                                     "Put what replaces it there: %2")
                                             .arg(operation.id)
                                             .arg(describe(project_, rule))});
                }
            }
            gone.push_back(operation.id);
        }
    }
    if (!gone.empty()) {
        removeOperations(project_, gone);
    }
    return std::move(findings_);
}

} // namespace rw
