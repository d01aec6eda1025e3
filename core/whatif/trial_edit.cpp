#include "core/whatif/trial_edit.h"

#include "core/model/id_index.h"
#include "core/model/order/chain_place.h"
#include "core/model/resources.h"
#include "core/whatif/pin_override.h"

#include <algorithm>

namespace rw {
namespace {

struct EditApplier {
    Project& project;

    void operator()(const RunOn& run) const {
        if (Operation* operation = findById(project.operations, run.operation)) {
            operation->pin.machine = run.machine;
        }
        if (const auto place = findChain(project, run.operation)) {
            project.alternatives[place->alternative].pin = place->chain;
        }
    }
    void operator()(const TakeChain& take) const {
        if (Alternative* alternative = findById(project.alternatives, take.alternative)) {
            alternative->pin = take.chain;
        }
    }
    void operator()(const DropEdge& drop) const {
        std::erase_if(project.precedence, [&](const Edge& edge) {
            return edge.before == drop.before && edge.after == drop.after;
        });
    }
    void operator()(const SwitchOff& off) const {
        withResources(project, off.kind, [&](auto& entries) {
            if (auto* entry = findById(entries, off.id)) {
                entry->available = false;
            }
        });
    }
    void operator()(const MakeBatchOf& batch) const { project.batchSize = batch.size; }
    void operator()(const DropRule& drop) const { removeRule(project, drop.rule); }
};

struct Describer {
    const Project& project;

    Message operator()(const RunOn& run) const {
        return Message::tr("%1 on %2").arg(run.operation).arg(run.machine);
    }
    Message operator()(const TakeChain& take) const {
        const Alternative* alternative = findById(project.alternatives, take.alternative);
        const bool known = alternative && take.chain >= 0 && take.chain < std::ssize(alternative->chains);
        return Message::tr("%1 by chain %2 (%3)")
            .arg(take.alternative)
            .arg(take.chain + 1)
            .arg(known ? joined(alternative->chains[take.chain], ", ", 4) : "");
    }
    Message operator()(const DropEdge& drop) const {
        return Message::tr("Without the edge %1 → %2").arg(drop.before).arg(drop.after);
    }
    Message operator()(const SwitchOff& off) const {
        return Message::tr("Without %1 %2").arg(nameOf(off.kind)).arg(off.id);
    }
    Message operator()(const MakeBatchOf& batch) const {
        return Message::tr("A batch of %1").arg(batch.size);
    }
    Message operator()(const DropRule& drop) const {
        const std::array phrases{Message::tr("Without group %1"), Message::tr("Setup %1 from the start"),
                                 Message::tr("Setup %1 to the end")};
        return phrases[drop.rule.kind].arg(drop.rule.id);
    }
};

} // namespace

Project withEdits(Project project, const TrialEdits& edits) {
    for (const TrialEdit& edit : edits) {
        std::visit(EditApplier{project}, edit);
    }
    releaseContradictedPins(project, edits);
    return project;
}

Message describe(const Project& project, const TrialEdit& edit) {
    return std::visit(Describer{project}, edit);
}

std::vector<SwitchOff> resourcesNamed(const Project& project, const std::string& name) {
    std::vector<SwitchOff> found;
    const auto look = [&](ResourceKind kind, const std::string& id) {
        if (withResources(project, kind,
                          [&](const auto& entries) { return findById(entries, id) != nullptr; })) {
            found.push_back({kind, id});
        }
    };
    for (const ResourceKind kind : resourceKinds) {
        look(kind, name);
    }
    for (const ResourceKind kind : resourceKinds) {
        const std::string prefix = std::string(keyOf(kind)) + ':';
        if (found.empty() && name.starts_with(prefix)) {
            look(kind, name.substr(prefix.size()));
        }
    }
    return found;
}

} // namespace rw
