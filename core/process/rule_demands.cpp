#include "core/process/rule_demands.h"

#include "core/process/drawing/fits.h"
#include "core/process/feature_types.h"

#include <algorithm>

namespace rw {
namespace {

class FirmDemands {
public:
    FirmDemands(const Project& project, const PartWork& work, const DemandVisitor& visit)
        : project_(project), work_(work), part_(work.part()), visit_(visit),
          features_(part_.project.features) {}

    void withinFeatures() const {
        for (const auto& [feature, work] : work_.byFeature()) {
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

    void aroundStages(const std::vector<PlannedStage>& stages) const {
        int last = none;
        for (const PlannedStage& stage : stages) {
            const auto found = std::ranges::find(
                project_.operations, stageKey(stage.id),
                [](const Operation& operation) -> const std::string& { return operation.derived.key; });
            const int node = static_cast<int>(found - project_.operations.begin());
            if (found == project_.operations.end() || node == last) {
                continue;
            }
            if (stage.beforeTeeth) {
                beforeTeeth(node);
                continue;
            }
            if (last != none) {
                visit_({last, node, cutRule()});
            }
            last = node;
            for (const StagedOperation& operation : work_.operations()) {
                if (operation.node != node) {
                    visit_(operation.cut <= stage.after ? Demand{operation.node, node, cutRule()}
                                                        : Demand{node, operation.node, cutRule()});
                }
            }
        }
    }

    void datumsFirst() const {
        std::map<double, std::vector<int>> ranks;
        for (int i = 0; i < part_.size(); ++i) {
            const Feature& feature = part_.feature(i);
            for (const std::string& datum : feature.datums) {
                // A face that is square to its own bore is still cut first.
                if (const int leader = features_[datum];
                    leader != none && !(part_.shape.site(leader).placed &&
                                        std::ranges::count(part_.shape.site(leader).faces, i) > 0)) {
                    follow(i, leader, DatumFirst, Cut::Superfinish);
                }
            }
            if (feature.datumOrder && !work_.of(i).operations().empty()) {
                ranks[*feature.datumOrder].push_back(i);
            }
        }
        std::vector<int> earlier;
        for (const auto& [order, datums] : ranks) {
            for (const int datum : datums) {
                for (const int first : earlier) {
                    beginAfter(datum, first);
                }
            }
            earlier.insert(earlier.end(), datums.begin(), datums.end());
        }
        if (ranks.empty()) {
            return;
        }
        // A feature that names no datum is located from the first, unless that itself rests on it.
        const std::vector<int>& firsts = ranks.begin()->second;
        const std::vector<bool> under = supportsOf(firsts);
        for (int i = 0; i < part_.size(); ++i) {
            if (!under[i] && part_.feature(i).datums.empty() && !part_.feature(i).datumOrder) {
                for (const int first : firsts) {
                    beginAfter(i, first);
                }
            }
        }
    }

    void facesFirst() const {
        for (int i = 0; i < part_.size(); ++i) {
            const Site& site = part_.shape.site(i);
            const FeatureType type = part_.feature(i).type;
            for (const int face : site.faces) {
                const FeatureType under = part_.feature(face).type;
                const bool beforeItIsSized = isThread(under) || canPrecedeFinishing(part_, i) ||
                                             (type == FeatureType::Countersink && isHole(under));
                if (descriptorOf(type).shallow && !beforeItIsSized) {
                    connect(work_.of(face).closers(Cut::Finish), work_.of(i).openers(),
                            {.rule = FaceBeforeHole, .direct = true}, visit_);
                } else if (!site.placed || beforeItIsSized || type == FeatureType::CentreHole) {
                    connect(work_.of(face).openers(), work_.of(i).openers(),
                            {.rule = FaceBeforeHole, .direct = true}, visit_);
                } else if (!opensAtBothEnds(site)) {
                    follow(i, face, FaceBeforeHole, Cut::Finish);
                }
            }
        }
    }

private:
    std::optional<Rule> cutRule() const {
        return project_.rules.on[RoughBeforeFinish] ? std::optional(RoughBeforeFinish) : std::nullopt;
    }

    void beforeTeeth(int node) const {
        for (int i = 0; i < part_.size(); ++i) {
            if (part_.feature(i).type == FeatureType::GearTeeth) {
                connect({node}, work_.of(i).openers(), {.rule = cutRule()}, visit_);
            } else if (part_.shape.site(i).onAxis && !descriptorOf(part_.feature(i).type).shallow) {
                connect(work_.of(i).closers(Cut::Finish), {node}, {.rule = cutRule()}, visit_);
            }
        }
    }

    /// Roughing cannot wait for a datum of a drawn part that is first cut when roughing is over.
    bool comesTooLate(int datum, const StagedOperation& operation) const {
        return operation.cut == Cut::Rough && part_.shape.site(datum).placed &&
               work_.of(datum).upTo(Cut::Rough).empty();
    }

    void beginAfter(int feature, int datum) const {
        const std::vector<int> sources = work_.of(datum).openers();
        for (const StagedOperation& operation : work_.of(feature).operations()) {
            if (work_.of(feature).opens(operation) && !comesTooLate(datum, operation)) {
                connect(sources, {operation.node}, {.rule = DatumFirst}, visit_);
            }
        }
    }

    /// Each cut of a feature waits until another has come as far, but no further than `finest`.
    void follow(int feature, int leader, Rule rule, Cut finest) const {
        if (leader == feature) {
            return;
        }
        const FeatureWork& work = work_.of(feature);
        const auto awaitedBy = [&](const StagedOperation& operation) {
            return rule == DatumFirst && comesTooLate(leader, operation)
                       ? std::vector<int>()
                       : work_.of(leader).closers(std::min(operation.cut, finest));
        };
        for (const StagedOperation& operation : work.operations()) {
            std::vector<int> sources = awaitedBy(operation);
            for (const StagedOperation& earlier : work.operations()) {
                if (cutRule() && FeatureWork::leadsTo(earlier, operation)) {
                    for (const int awaited : awaitedBy(earlier)) {
                        std::erase(sources, awaited);
                    }
                }
            }
            connect(sources, {operation.node}, {.rule = rule, .direct = true}, visit_);
        }
    }

    /// For each feature, whether it is one of these or, by face or datum, under one.
    std::vector<bool> supportsOf(std::vector<int> waiting) const {
        std::vector<bool> under(part_.size());
        while (!waiting.empty()) {
            const int feature = waiting.back();
            waiting.pop_back();
            if (feature == none || under[feature]) {
                continue;
            }
            under[feature] = true;
            std::ranges::copy(part_.shape.site(feature).faces, std::back_inserter(waiting));
            for (const std::string& id : part_.feature(feature).datums) {
                waiting.push_back(features_[id]);
            }
        }
        return under;
    }

    const Project& project_;
    const PartWork& work_;
    const DrawnPart& part_;
    const DemandVisitor& visit_;
    IdIndex features_;
};

} // namespace

void connect(const std::vector<int>& sources, const std::vector<int>& targets, Demand pattern,
             const DemandVisitor& visit) {
    for (const int target : targets) {
        for (const int source : sources) {
            pattern.before = source;
            pattern.after = target;
            if (source != target) {
                visit(pattern);
            }
        }
    }
}

void forEachFirmDemand(const Project& project, const PartWork& work, const std::vector<PlannedStage>& stages,
                       const DemandVisitor& visit) {
    const FirmDemands demands(project, work, visit);
    demands.withinFeatures();
    demands.aroundStages(stages);
    if (project.rules.on[DatumFirst]) {
        demands.datumsFirst();
    }
    if (project.rules.on[FaceBeforeHole]) {
        demands.facesFirst();
    }
}

} // namespace rw
