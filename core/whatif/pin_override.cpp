#include "core/whatif/pin_override.h"

#include "core/model/order/chain_place.h"
#include "core/model/project_index.h"
#include "core/model/resources.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

class PinReleaser {
public:
    PinReleaser(Project& project, const TrialEdits& questions) : project_(project), index_(project) {
        for (const TrialEdit& question : questions) {
            if (const auto* run = std::get_if<RunOn>(&question)) {
                askedMachines_.insert(run->operation);
                asked_.push_back(*run);
                if (const auto place = findChain(project, run->operation)) {
                    askedChains_.insert(project.alternatives[place->alternative].id);
                }
            } else if (const auto* take = std::get_if<TakeChain>(&question)) {
                askedChains_.insert(take->alternative);
            }
        }
    }

    void run() {
        std::set<std::string> inChains;
        for (Alternative& alternative : project_.alternatives) {
            releaseWithin(alternative);
            for (const Chain& chain : alternative.chains) {
                inChains.insert(chain.begin(), chain.end());
            }
        }
        for (Operation& operation : project_.operations) {
            if (!inChains.contains(operation.id)) {
                release(operation);
            }
        }
        for (const RunOn& run : asked_) {
            releaseGroupsOf(run, inChains);
        }
    }

private:
    using Chain = std::vector<std::string>;

    bool hasWay(const Operation& operation) const {
        return operation.skip || index_.optionCount(operation) > 0;
    }

    /// The most of its pins that leave the operation a way, or nothing if it has none even without them.
    std::optional<Pin> pinsToKeep(const Operation& operation) const {
        if (hasWay(operation)) {
            return operation.pin;
        }
        Operation trial = operation;
        trial.pin = {.machine = askedMachines_.contains(operation.id) ? operation.pin.machine : "",
                     .extras = operation.pin.extras};
        if (index_.optionCount(trial) == 0) {
            return std::nullopt;
        }
        for (const ResourceKind kind : resourceKinds) {
            resourceOf(trial.pin, kind) = resourceOf(operation.pin, kind);
            if (index_.optionCount(trial) == 0) {
                resourceOf(trial.pin, kind).clear();
            }
        }
        return trial.pin;
    }

    void release(Operation& operation) const {
        if (std::optional<Pin> pin = pinsToKeep(operation)) {
            operation.pin = std::move(*pin);
        }
    }

    // What a group keeps with the operation must come to the same machine.
    void releaseGroupsOf(const RunOn& run, const std::set<std::string>& inChains) {
        std::vector<std::string> tied{run.operation};
        for (std::size_t next = 0; next < tied.size(); ++next) {
            for (const OperationGroup& group : project_.together) {
                if (std::ranges::count(group.operations, tied[next]) == 0) {
                    continue;
                }
                for (const std::string& id : group.operations) {
                    Operation* member = findById(project_.operations, id);
                    if (!member || member->skip || inChains.contains(id) ||
                        std::ranges::count(tied, id) > 0) {
                        continue;
                    }
                    tied.push_back(id);
                    if (member->pin.machine != run.machine && !askedMachines_.contains(id)) {
                        member->pin.machine.clear();
                    }
                }
            }
        }
    }

    template <class Test>
    bool allOf(const Chain& chain, Test test) const {
        return std::ranges::all_of(chain, [&](const std::string& id) {
            const int position = index_.operations()[id];
            return position != none && test(project_.operations[position]);
        });
    }

    // A pin in one chain contradicts nothing while the route may take another.
    void releaseWithin(Alternative& alternative) {
        const auto open = [&](const Chain& chain) {
            return allOf(chain, [&](const Operation& operation) { return hasWay(operation); });
        };
        const auto canOpen = [&](const Chain& chain) {
            return allOf(chain,
                         [&](const Operation& operation) { return pinsToKeep(operation).has_value(); });
        };
        std::vector<Chain> allowed = alternative.chains;
        if (const int pin = alternative.pin.value_or(none); pin >= 0 && pin < std::ssize(allowed)) {
            if (askedChains_.contains(alternative.id) || canOpen(allowed[pin])) {
                allowed = {alternative.chains[pin]};
            } else if (std::ranges::any_of(allowed, canOpen)) {
                alternative.pin.reset();
            }
        }
        if (std::ranges::any_of(allowed, open)) {
            return;
        }
        std::erase_if(allowed, std::not_fn(canOpen));
        for (const Chain& chain : allowed) {
            for (const std::string& id : chain) {
                release(project_.operations[index_.operations()[id]]);
            }
        }
    }

    Project& project_;
    ProjectIndex index_;
    std::vector<RunOn> asked_;
    /// The operations and the alternatives whose pin is a question's.
    std::set<std::string> askedMachines_;
    std::set<std::string> askedChains_;
};

Message phraseOf(const OverriddenPin& pin) {
    return pin.kind ? Message::tr("%1 to %2 %3").arg(pin.owner).arg(nameOf(*pin.kind)).arg(pin.resource)
                    : Message::tr("%1 to chain %2").arg(pin.owner).arg(pin.chain + 1);
}

} // namespace

void releaseContradictedPins(Project& edited, const TrialEdits& questions) {
    const auto onlyWidens = [](const TrialEdit& question) {
        return std::holds_alternative<DropEdge>(question) || std::holds_alternative<DropRule>(question) ||
               std::holds_alternative<MakeBatchOf>(question);
    };
    if (!std::ranges::all_of(questions, onlyWidens)) {
        PinReleaser(edited, questions).run();
    }
}

OverriddenPins overriddenPins(const Project& project, const Project& edited) {
    OverriddenPins pins;
    for (std::size_t i = 0; i < project.operations.size(); ++i) {
        for (const ResourceKind kind : resourceKinds) {
            const std::string& pinned = resourceOf(project.operations[i].pin, kind);
            if (!pinned.empty() && pinned != resourceOf(edited.operations[i].pin, kind)) {
                pins.push_back({project.operations[i].id, kind, pinned});
            }
        }
    }
    for (std::size_t i = 0; i < project.alternatives.size(); ++i) {
        const std::optional<int> chain = project.alternatives[i].pin;
        if (chain && chain != edited.alternatives[i].pin) {
            pins.push_back({.owner = project.alternatives[i].id, .chain = *chain});
        }
    }
    return pins;
}

Message describe(const OverriddenPins& pins) {
    constexpr std::size_t mostNamed = 4;
    Message list;
    for (std::size_t i = 0; i < pins.size() && i <= mostNamed; ++i) {
        const Message next = i < mostNamed ? phraseOf(pins[i]) : Message::literal("…");
        list = i == 0 ? next : Message::tr("%1; %2").arg(list).arg(next);
    }
    return (pins.size() == 1 ? Message::tr("This overrides the pin of %1.")
                             : Message::tr("This overrides the pins of %1."))
        .arg(list);
}

} // namespace rw
