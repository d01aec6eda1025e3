#include "core/whatif/supposition.h"

#include "core/model/id_index.h"
#include "core/model/resources.h"
#include "core/whatif/pin_override.h"

#include <algorithm>

namespace rw {
namespace {

struct Supposer {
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
};

} // namespace

Project supposing(Project project, const Suppositions& suppositions) {
    for (const Supposition& supposition : suppositions) {
        std::visit(Supposer{project}, supposition);
    }
    releaseContradictedPins(project, suppositions);
    return project;
}

Message describe(const Project& project, const Supposition& supposition) {
    return std::visit(Describer{project}, supposition);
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

std::optional<ChainSeat> findChain(const Project& project, const std::string& operation) {
    for (int alternative = 0; alternative < std::ssize(project.alternatives); ++alternative) {
        const auto& chains = project.alternatives[alternative].chains;
        for (int chain = 0; chain < std::ssize(chains); ++chain) {
            if (std::ranges::count(chains[chain], operation) > 0) {
                return ChainSeat{alternative, chain};
            }
        }
    }
    return std::nullopt;
}

} // namespace rw
