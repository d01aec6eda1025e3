#include "core/model/order/chain_place.h"

namespace rw {
namespace {

template <class Visit>
void forEachChainMember(const Project& project, Visit visit) {
    for (int alternative = 0; alternative < std::ssize(project.alternatives); ++alternative) {
        const auto& chains = project.alternatives[alternative].chains;
        for (int chain = 0; chain < std::ssize(chains); ++chain) {
            for (const std::string& id : chains[chain]) {
                visit(id, ChainPlace{alternative, chain});
            }
        }
    }
}

} // namespace

std::vector<ChainPlace> chainPlaces(const Project& project) {
    std::vector<ChainPlace> places(project.operations.size());
    if (!project.alternatives.empty()) {
        const IdIndex operations(project.operations);
        forEachChainMember(project, [&](const std::string& id, ChainPlace place) {
            if (const int node = operations[id]; node != none && places[node].alternative == none) {
                places[node] = place;
            }
        });
    }
    return places;
}

std::optional<ChainPlace> findChain(const Project& project, const std::string& operation) {
    std::optional<ChainPlace> found;
    forEachChainMember(project, [&](const std::string& id, ChainPlace place) {
        if (!found && id == operation) {
            found = place;
        }
    });
    return found;
}

} // namespace rw
