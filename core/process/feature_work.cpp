#include "core/process/feature_work.h"

#include "core/model/id_index.h"
#include "core/model/order/chain_place.h"
#include "core/process/feature_types.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

bool comesWith(const StagedOperation& operation, const StagedOperation& given) {
    return operation.alternative == none ||
           (operation.alternative == given.alternative && operation.chain == given.chain);
}

bool laps(const std::optional<StepKey>& key) {
    return key && key->step->action == Action::Lap;
}

} // namespace

bool FeatureWork::precedes(const StagedOperation& a, const StagedOperation& b) {
    if (a.alternative == b.alternative && a.chain != b.chain) {
        return false;
    }
    return a.key && b.key && a.key->chain == b.key->chain ? a.key->position < b.key->position : a.cut < b.cut;
}

bool FeatureWork::leadsTo(const StagedOperation& a, const StagedOperation& b) {
    return comesWith(a, b) && precedes(a, b);
}

bool FeatureWork::opens(const StagedOperation& operation) const {
    return std::ranges::none_of(operations_,
                                [&](const StagedOperation& other) { return leadsTo(other, operation); });
}

std::vector<int> FeatureWork::openers() const {
    std::vector<int> nodes;
    for (const StagedOperation& operation : operations_) {
        if (opens(operation)) {
            nodes.push_back(operation.node);
        }
    }
    return nodes;
}

std::vector<int> FeatureWork::closers(Cut cut) const {
    std::vector<int> nodes;
    for (const StagedOperation& operation : operations_) {
        const auto goesFurther = [&](const StagedOperation& other) {
            return other.cut <= cut && comesWith(other, operation) && precedes(operation, other);
        };
        if ((operation.cut <= cut || opens(operation)) && std::ranges::none_of(operations_, goesFurther)) {
            nodes.push_back(operation.node);
        }
    }
    return nodes;
}

std::vector<int> FeatureWork::upTo(Cut cut) const {
    std::vector<int> nodes = closers(cut);
    std::erase_if(nodes, [&](int node) {
        return std::ranges::find(operations_, node, &StagedOperation::node)->cut > cut;
    });
    return nodes;
}

std::vector<int> FeatureWork::firstBeyond(Cut cut) const {
    std::vector<int> nodes;
    for (const StagedOperation& operation : operations_) {
        const auto isEarlier = [&](const StagedOperation& other) {
            return other.cut > cut && leadsTo(other, operation);
        };
        if (operation.cut > cut && !laps(operation.key) && std::ranges::none_of(operations_, isEarlier)) {
            nodes.push_back(operation.node);
        }
    }
    return nodes;
}

PartWork::PartWork(const Project& project, const DrawnPart& part)
    : part_(part), sizesAHole_(project.operations.size()) {
    const std::vector<ChainPlace> places = chainPlaces(project);
    const IdIndex features(part.project.features);
    std::set<std::pair<std::string, std::string>> boredChains;
    for (int node = 0; node < std::ssize(project.operations); ++node) {
        const Operation& operation = project.operations[node];
        if (const std::optional<Cut> cut = cutOf(operation.stage)) {
            const std::optional<StepKey> key = readStepKey(operation.derived.key);
            operations_.push_back({node, *cut, key, places[node].alternative, places[node].chain});
            if (key && (key->step->action == Action::Bore || key->step->cut == Cut::Superfinish)) {
                boredChains.emplace(operation.feature, key->chain);
            }
        }
    }
    for (StagedOperation& staged : operations_) {
        const std::string& id = project.operations[staged.node].feature;
        if (const int feature = features[id]; feature != none && staged.key) {
            const FeatureType type = part.feature(feature).type;
            sizesAHole_[staged.node] = isHole(type) && type != FeatureType::CentreHole &&
                                       !boredChains.contains({id, staged.key->chain});
            // Unless the planner has moved them, such cuts all stand with finishing, so that no stage parts
            // them.
            const bool late =
                part.shape.site(feature).placed &&
                (sizesAHole_[staged.node] || (part.offAxis(feature) && !needsTurning(part.feature(feature))));
            if (late && staged.cut == staged.key->step->cut) {
                staged.cut = std::max(staged.cut, Cut::Finish);
            }
        }
        if (!id.empty()) {
            byFeature_[id].add(staged);
        }
    }
    static const FeatureWork nothing;
    for (const Feature& feature : part.project.features) {
        const auto found = byFeature_.find(feature.id);
        work_.push_back(found == byFeature_.end() ? &nothing : &found->second);
    }
}

bool renewsACentre(const Operation& operation) {
    return laps(readStepKey(operation.derived.key));
}

} // namespace rw
