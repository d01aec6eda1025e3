#include "core/solve/constraints/pin_constraint.h"

#include "core/model/order/chain_place.h"
#include "core/model/resources.h"

#include <algorithm>

namespace rw {

bool PinConstraint::allowsResource(const Project& project, int operation, ResourceKind kind, int resource) {
    const std::string& pinned = resourceOf(project.operations[operation].pin, kind);
    return pinned.empty() || (resource != none && withResources(project, kind, [&](const auto& entries) {
                                  return entries[resource].id == pinned;
                              }));
}

void PinConstraint::findViolations(std::span<const Option> steps, Violations& found) const {
    const bool pinsChains = std::ranges::any_of(project_.alternatives,
                                                [](const Alternative& one) { return one.pin.has_value(); });
    const std::vector<ChainPlace> places = pinsChains ? chainPlaces(project_) : std::vector<ChainPlace>();
    for (const Option& step : steps) {
        const ChainPlace place = pinsChains ? places[step.operation] : ChainPlace();
        const auto allowed = [&](ResourceKind kind) {
            return allowsResource(project_, step.operation, kind, resourceOf(step, kind));
        };
        if (!std::ranges::all_of(resourceKinds, allowed) ||
            (place.alternative != none &&
             !allowsChain(project_.alternatives[place.alternative], place.chain))) {
            found.push_back({"pins", step.operation});
        }
    }
}

} // namespace rw
