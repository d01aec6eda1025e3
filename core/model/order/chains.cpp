#include "core/model/order/chains.h"

#include "core/model/editing.h"
#include "core/model/order/components.h"

#include <algorithm>

namespace rw {

int makeAlternative(Project& project, const std::vector<std::string>& operations) {
    Project chosen;
    chosen.precedence = project.precedence;
    for (const std::string& id : operations) {
        if (!findById(chosen.operations, id)) {
            chosen.operations.push_back({id});
        }
    }
    Alternative alternative;
    for (const Component& component : componentsOf(chosen)) {
        std::vector<std::string>& chain = alternative.chains.emplace_back();
        for (const int operation : component.operations) {
            chain.push_back(chosen.operations[operation].id);
        }
    }
    removeFromChains(project, operations);
    alternative.id = freeId(project.alternatives, "ALT");
    project.alternatives.push_back(alternative);
    return static_cast<int>(alternative.chains.size());
}

void moveToChain(Project& project, const std::vector<std::string>& operations, ChainPlace place) {
    std::vector<std::vector<std::string>>& chains = project.alternatives[place.alternative].chains;
    chains.resize(std::max<std::size_t>(chains.size(), place.chain + 1));
    // Chains that become empty are dropped and the rest move up, so the target is held by a marker
    // that is no valid UTF-8 and thus no id.
    const std::string marker = "\xFF";
    chains[place.chain].push_back(marker);
    removeFromChains(project, operations);
    for (Alternative& alternative : project.alternatives) {
        for (std::vector<std::string>& chain : alternative.chains) {
            if (std::erase(chain, marker) > 0) {
                chain.insert(chain.end(), operations.begin(), operations.end());
            }
        }
    }
}

} // namespace rw
