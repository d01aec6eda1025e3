#include "core/process/feature_work.h"

#include "core/model/id_index.h"
#include "core/model/order/chain_place.h"

#include <algorithm>

namespace rw {
namespace {

bool comesWith(const StagedOperation& operation, const StagedOperation& given) {
    return operation.alternative == none ||
           (operation.alternative == given.alternative && operation.chain == given.chain);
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

std::vector<StagedOperation> stagedOperations(const Project& project) {
    const std::vector<ChainPlace> places = chainPlaces(project);
    std::vector<StagedOperation> staged;
    for (int node = 0; node < std::ssize(project.operations); ++node) {
        const Operation& operation = project.operations[node];
        if (const std::optional<Cut> cut = cutOf(operation.stage)) {
            staged.push_back({node, *cut, readStepKey(operation.derived.key), places[node].alternative,
                              places[node].chain});
        }
    }
    return staged;
}

} // namespace rw
