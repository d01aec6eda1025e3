#include "core/process/rule_demands.h"

#include "core/model/id_index.h"
#include "core/process/feature_types.h"
#include "core/process/feature_work.h"

#include <algorithm>
#include <map>

namespace rw {
namespace {

class Demands {
public:
    Demands(const Project& project, const std::function<void(const Demand&)>& visit)
        : project_(project), visit_(visit), features_(project.features), staged_(stagedOperations(project)) {
        for (const StagedOperation& operation : staged_) {
            if (const std::string& feature = project.operations[operation.node].feature; !feature.empty()) {
                work_[feature].add(operation);
            }
        }
    }

    void withinFeatures() const {
        for (const auto& [feature, work] : work_) {
            for (const StagedOperation& a : work.operations()) {
                for (const StagedOperation& b : work.operations()) {
                    const bool needed = a.key && b.key && a.key->step->action != b.key->step->action;
                    if (FeatureWork::precedes(a, b) && (needed || cutRule())) {
                        visit_({a.node, b.node, cutRule()});
                    }
                }
            }
        }
    }

    void aroundStages() const {
        std::vector<std::pair<Cut, int>> stages;
        for (const Stage& stage : project_.stages) {
            const auto found = std::ranges::find(
                project_.operations, stageKey(stage.id),
                [](const Operation& operation) -> const std::string& { return operation.derived.key; });
            if (found != project_.operations.end()) {
                stages.emplace_back(lastCutBefore(stage),
                                    static_cast<int>(found - project_.operations.begin()));
            }
        }
        std::ranges::stable_sort(stages, {}, &std::pair<Cut, int>::first);
        for (std::size_t i = 0; i < stages.size(); ++i) {
            const auto [cut, node] = stages[i];
            if (i > 0 && stages[i - 1].second != node) {
                visit_({stages[i - 1].second, node, cutRule()});
            }
            for (const StagedOperation& operation : staged_) {
                if (operation.node != node) {
                    visit_(operation.cut <= cut ? Demand{operation.node, node, cutRule()}
                                                : Demand{node, operation.node, cutRule()});
                }
            }
        }
    }

    void datumsFirst() const {
        std::map<double, std::vector<const Feature*>> ranks;
        for (const Feature& feature : project_.features) {
            for (const std::string& datum : feature.datums) {
                locate(feature, datum);
            }
            if (feature.datumOrder && work_.contains(feature.id)) {
                ranks[*feature.datumOrder].push_back(&feature);
            }
        }
        std::vector<const Feature*> earlier;
        for (const auto& [order, datums] : ranks) {
            for (const Feature* datum : datums) {
                for (const Feature* first : earlier) {
                    connect(openers(first->id), openers(datum->id), DatumFirst, false);
                }
            }
            earlier.insert(earlier.end(), datums.begin(), datums.end());
        }
        if (ranks.empty()) {
            return;
        }
        // A feature that names no datum is located from the first, unless that itself rests on it.
        const std::vector<const Feature*>& firsts = ranks.begin()->second;
        const std::vector<bool> under = supportsOf(firsts);
        for (std::size_t i = 0; i < under.size(); ++i) {
            const Feature& feature = project_.features[i];
            if (!under[i] && feature.datums.empty() && !feature.datumOrder) {
                for (const Feature* first : firsts) {
                    connect(openers(first->id), openers(feature.id), DatumFirst, false);
                }
            }
        }
    }

    void facesFirst() const {
        for (const Feature& feature : project_.features) {
            const auto face = work_.find(feature.face);
            if (face == work_.end() || feature.face == feature.id) {
                continue;
            }
            const int position = features_[feature.face];
            const bool tapped =
                position != none && project_.features[position].type == FeatureType::ThreadedHole;
            connect(descriptorOf(feature.type).shallow && !tapped ? face->second.closers(Cut::Finish)
                                                                  : face->second.openers(),
                    openers(feature.id), FaceBeforeHole, true);
        }
    }

    void mainsFirst() const {
        std::vector<bool> isDatum(project_.features.size());
        std::vector<int> mains;
        for (const Feature& feature : project_.features) {
            for (const std::string& datum : feature.datums) {
                if (features_.contains(datum)) {
                    isDatum[features_[datum]] = true;
                }
            }
            if (feature.main) {
                std::ranges::copy(openers(feature.id), std::back_inserter(mains));
            }
        }
        for (std::size_t i = 0; i < isDatum.size(); ++i) {
            const Feature& feature = project_.features[i];
            if (!feature.main && !feature.datumOrder && !isDatum[i]) {
                connect(mains, openers(feature.id), MainFirst, false);
            }
        }
    }

private:
    std::optional<Rule> cutRule() const {
        return project_.rules.on[RoughBeforeFinish] ? std::optional(RoughBeforeFinish) : std::nullopt;
    }

    std::vector<int> openers(const std::string& feature) const {
        const auto found = work_.find(feature);
        return found == work_.end() ? std::vector<int>() : found->second.openers();
    }

    void connect(const std::vector<int>& sources, const std::vector<int>& targets, Rule rule,
                 bool direct) const {
        for (const int target : targets) {
            for (const int source : sources) {
                if (source != target) {
                    visit_({source, target, rule, direct});
                }
            }
        }
    }

    /// Each cut of a feature waits until its datum has come as far.
    void locate(const Feature& feature, const std::string& datumId) const {
        const auto work = work_.find(feature.id);
        const auto datum = work_.find(datumId);
        if (work == work_.end() || datum == work_.end() || work == datum) {
            return;
        }
        for (const StagedOperation& operation : work->second.operations()) {
            std::vector<int> sources = datum->second.closers(operation.cut);
            for (const StagedOperation& earlier : work->second.operations()) {
                if (cutRule() && FeatureWork::leadsTo(earlier, operation)) {
                    for (const int awaited : datum->second.closers(earlier.cut)) {
                        std::erase(sources, awaited);
                    }
                }
            }
            connect(sources, {operation.node}, DatumFirst, true);
        }
    }

    /// For each feature, whether it is one of these or, by face or datum, under one.
    std::vector<bool> supportsOf(std::vector<const Feature*> waiting) const {
        std::vector<bool> under(project_.features.size());
        while (!waiting.empty()) {
            const Feature& feature = *waiting.back();
            waiting.pop_back();
            under[&feature - project_.features.data()] = true;
            std::vector<std::string> ids = feature.datums;
            ids.push_back(feature.face);
            for (const std::string& id : ids) {
                if (features_.contains(id) && !under[features_[id]]) {
                    waiting.push_back(&project_.features[features_[id]]);
                }
            }
        }
        return under;
    }

    const Project& project_;
    const std::function<void(const Demand&)>& visit_;
    IdIndex features_;
    std::vector<StagedOperation> staged_;
    std::map<std::string, FeatureWork> work_;
};

} // namespace

Cut lastCutBefore(const Stage& stage) {
    return stage.kind == StageKind::Hardening ? Cut::Finish : stage.after;
}

void forEachDemand(const Project& project, const std::function<void(const Demand&)>& visit) {
    const Demands demands(project, visit);
    demands.withinFeatures();
    demands.aroundStages();
    if (project.rules.on[DatumFirst]) {
        demands.datumsFirst();
    }
    if (project.rules.on[FaceBeforeHole]) {
        demands.facesFirst();
    }
    if (project.rules.on[MainFirst]) {
        demands.mainsFirst();
    }
}

} // namespace rw
