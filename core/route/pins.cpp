#include "core/route/pins.h"

#include "core/model/id_index.h"
#include "core/model/order/chain_place.h"
#include "core/model/resources.h"

#include <algorithm>

namespace rw {
namespace {

void setPins(Project& project, const Step& step, std::optional<ResourceKind> kind, bool pinned) {
    Pin& pin = findById(project.operations, step.operation)->pin;
    for (const ResourceKind each : resourceKinds) {
        if (each == kind.value_or(each)) {
            resourceOf(pin, each) = pinned ? resourceOf(step, each) : std::string();
        }
    }
}

int countPinsOf(const Operation& operation) {
    return static_cast<int>(std::ranges::count_if(
        resourceKinds, [&](ResourceKind kind) { return !resourceOf(operation.pin, kind).empty(); }));
}

} // namespace

bool isPinned(const Project& project, const Step& step, std::optional<ResourceKind> kind) {
    const Pin& pin = findById(project.operations, step.operation)->pin;
    return kind ? !resourceOf(pin, *kind).empty()
                : std::ranges::all_of(resourceKinds, [&](ResourceKind each) {
                      return resourceOf(pin, each) == resourceOf(step, each);
                  });
}

void pinStep(Project& project, const Step& step, std::optional<ResourceKind> kind) {
    setPins(project, step, kind, true);
    if (const auto place = findChain(project, step.operation)) {
        project.alternatives[place->alternative].pin = place->chain;
    }
}

void unpinStep(Project& project, const Step& step, std::optional<ResourceKind> kind) {
    setPins(project, step, kind, false);
    if (const auto place = findChain(project, step.operation)) {
        Alternative& alternative = project.alternatives[place->alternative];
        if (std::ranges::none_of(alternative.chains[place->chain], [&](const std::string& id) {
                return countPinsOf(*findById(project.operations, id)) > 0;
            })) {
            alternative.pin.reset();
        }
    }
}

int countPins(const Project& project) {
    int count = 0;
    for (const Operation& operation : project.operations) {
        count += countPinsOf(operation);
    }
    for (const Alternative& alternative : project.alternatives) {
        count += alternative.pin ? 1 : 0;
    }
    return count;
}

void clearPins(Project& project) {
    for (Operation& operation : project.operations) {
        operation.pin = {.extras = operation.pin.extras};
    }
    for (Alternative& alternative : project.alternatives) {
        alternative.pin.reset();
    }
}

} // namespace rw
