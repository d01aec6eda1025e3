#include "core/model/editing.h"

#include "core/model/resources.h"

#include <algorithm>
#include <functional>
#include <unordered_set>

namespace rw {
namespace {

void forEachStep(Project& project, const std::function<void(Step&)>& visit) {
    std::ranges::for_each(project.lastRoute, visit);
    for (KeptRoute& route : project.routes) {
        std::ranges::for_each(route.steps, visit);
    }
}

/// Copies its ids, because a caller's may be one of the strings that are replaced.
struct Renamer {
    std::string from;
    std::string to;
    void operator()(std::string& id) const {
        if (id == from) {
            id = to;
        }
    }
};

void dropEmptyChains(Alternative& alternative) {
    for (int chain = static_cast<int>(alternative.chains.size()) - 1; chain >= 0; --chain) {
        if (!alternative.chains[chain].empty()) {
            continue;
        }
        alternative.chains.erase(alternative.chains.begin() + chain);
        if (alternative.pin == chain) {
            alternative.pin.reset();
        } else if (alternative.pin > chain) {
            --*alternative.pin;
        }
    }
}

std::array<std::vector<Edge>*, 3> edgeListsOf(Project& project) {
    return {&project.precedence, &project.rules.waived, &project.rules.derived};
}

/// The lists of groups and setups that name operations.
std::vector<std::vector<std::string>*> ruleListsOf(Project& project) {
    std::vector<std::vector<std::string>*> lists;
    for (std::vector<OperationGroup>* groups : {&project.together, &project.rules.derivedGroups}) {
        for (OperationGroup& group : *groups) {
            lists.push_back(&group.operations);
        }
    }
    for (std::vector<Setup>* setups : {&project.setups, &project.rules.derivedSetups}) {
        for (Setup& setup : *setups) {
            lists.insert(lists.end(), {&setup.after, &setup.until});
        }
    }
    return lists;
}

/// The lists of features and setups that name features.
std::vector<std::vector<std::string>*> datumListsOf(Project& project) {
    std::vector<std::vector<std::string>*> lists;
    for (Feature& feature : project.features) {
        lists.push_back(&feature.datums);
        for (Tolerance& tolerance : feature.tolerances) {
            lists.push_back(&tolerance.to);
        }
    }
    for (std::vector<Setup>* setups : {&project.setups, &project.rules.derivedSetups}) {
        for (Setup& setup : *setups) {
            lists.push_back(&setup.locatesOn);
        }
    }
    return lists;
}

void shrinkGroups(std::vector<OperationGroup>& groups, const std::unordered_set<std::string>& gone) {
    for (auto group = groups.begin(); group != groups.end();) {
        const bool shrunk =
            std::erase_if(group->operations, [&](const std::string& id) { return gone.contains(id); }) > 0;
        group = shrunk && group->operations.size() < 2 ? groups.erase(group) : group + 1;
    }
}

void renameInMethod(Method& method, ResourceKind kind, const Renamer& rename) {
    std::ranges::for_each(candidatesOf(method, kind), rename);
    for (TimeOn& entry : method.secondsOn) {
        if (kind != ResourceKind::Setup) {
            rename(kind == ResourceKind::Machine ? entry.machine : entry.tool);
        }
    }
}

/// The lists of features, stages and workholding that name resources of this kind.
std::vector<std::vector<std::string>*> featureListsOf(Project& project, ResourceKind kind) {
    std::vector<std::vector<std::string>*> lists;
    if (kind == ResourceKind::Setup) {
        for (Feature& feature : project.features) {
            lists.push_back(&feature.setups);
        }
    } else if (kind == ResourceKind::Machine) {
        for (Stage& stage : project.stages) {
            lists.push_back(&stage.machines);
        }
        for (Workholding& device : project.knowledge.workholding) {
            lists.push_back(&device.machines);
        }
    }
    return lists;
}

/// Whether that was the method's last candidate of its kind.
bool removeFromMethod(Method& method, ResourceKind kind, const std::string& id) {
    std::erase_if(method.secondsOn, [&](const TimeOn& entry) {
        return (kind == ResourceKind::Machine && entry.machine == id) ||
               (kind == ResourceKind::Tool && entry.tool == id);
    });
    std::vector<std::string>& candidates = candidatesOf(method, kind);
    return std::erase(candidates, id) > 0 && candidates.empty();
}

void removeFromMethods(Project& project, Operation& operation, ResourceKind kind, const std::string& id) {
    removeFromMethod(operation.derived.method, kind, id);
    for (Method& method : operation.derived.moreMethods) {
        removeFromMethod(method, kind, id);
    }
    for (std::size_t i = operation.methods.size(); i-- > 0;) {
        if (removeFromMethod(operation.methods[i], kind, id) && operation.methods.size() > 1) {
            removeMethod(project, operation, static_cast<int>(i));
        }
    }
}

bool offers(const Method& method, const Step& step) {
    return std::ranges::all_of(resourceKinds, [&](ResourceKind kind) {
        const std::vector<std::string>& candidates = candidatesOf(method, kind);
        const std::string& used = resourceOf(step, kind);
        return used.empty() ? candidates.empty() : std::ranges::count(candidates, used) > 0;
    });
}

/// Gives the step the first method that offers its resources, unless its own does.
void refit(Step& step, const std::vector<Method>& methods) {
    if (step.method >= 0 && step.method < std::ssize(methods) && offers(methods[step.method], step)) {
        return;
    }
    const auto fitting =
        std::ranges::find_if(methods, [&](const Method& method) { return offers(method, step); });
    if (fitting != methods.end()) {
        step.method = static_cast<int>(fitting - methods.begin());
    } else if (step.method >= std::ssize(methods)) {
        step.method = 0; // So that the check names a resource, and not an index.
    }
}

} // namespace

void renameOperation(Project& project, const std::string& from, const std::string& to) {
    const Renamer rename{from, to};
    for (Operation& operation : project.operations) {
        rename(operation.id);
    }
    for (std::vector<Edge>* edges : edgeListsOf(project)) {
        for (Edge& edge : *edges) {
            rename(edge.before);
            rename(edge.after);
        }
    }
    for (Alternative& alternative : project.alternatives) {
        for (std::vector<std::string>& chain : alternative.chains) {
            std::ranges::for_each(chain, rename);
        }
    }
    for (std::vector<std::string>* list : ruleListsOf(project)) {
        std::ranges::for_each(*list, rename);
    }
    for (NodePosition& position : project.layout) {
        rename(position.operation);
    }
    forEachStep(project, [&](Step& step) { rename(step.operation); });
}

void removeOperations(Project& project, const std::vector<std::string>& ids) {
    const std::unordered_set<std::string> gone(ids.begin(), ids.end());
    std::erase_if(project.operations,
                  [&](const Operation& operation) { return gone.contains(operation.id); });
    for (std::vector<Edge>* edges : edgeListsOf(project)) {
        std::erase_if(*edges, [&](const Edge& edge) {
            return gone.contains(edge.before) || gone.contains(edge.after);
        });
    }
    std::erase_if(project.layout,
                  [&](const NodePosition& position) { return gone.contains(position.operation); });
    shrinkGroups(project.together, gone);
    shrinkGroups(project.rules.derivedGroups, gone);
    for (std::vector<std::string>* list : ruleListsOf(project)) {
        std::erase_if(*list, [&](const std::string& id) { return gone.contains(id); });
    }
    removeFromChains(project, ids);
}

void removeMethod(Project& project, Operation& operation, int method) {
    operation.methods.erase(operation.methods.begin() + method);
    forEachStep(project, [&](Step& step) {
        if (step.operation == operation.id && step.method == method) {
            refit(step, operation.methods);
        } else if (step.operation == operation.id && step.method > method) {
            --step.method;
        }
    });
}

void refitSteps(Project& project) {
    const IdIndex operations(project.operations);
    forEachStep(project, [&](Step& step) {
        if (operations.contains(step.operation)) {
            refit(step, project.operations[operations[step.operation]].methods);
        }
    });
}

void removeFromChains(Project& project, const std::vector<std::string>& ids) {
    const std::unordered_set<std::string> gone(ids.begin(), ids.end());
    for (Alternative& alternative : project.alternatives) {
        for (std::vector<std::string>& chain : alternative.chains) {
            std::erase_if(chain, [&](const std::string& id) { return gone.contains(id); });
        }
        dropEmptyChains(alternative);
    }
    std::erase_if(project.alternatives,
                  [](const Alternative& alternative) { return alternative.chains.empty(); });
}

void removeFromGroups(Project& project, const std::vector<std::string>& ids) {
    const std::unordered_set<std::string> gone(ids.begin(), ids.end());
    shrinkGroups(project.together, gone);
}

void renameFeature(Project& project, const std::string& from, const std::string& to) {
    const Renamer rename{from, to};
    for (Feature& feature : project.features) {
        rename(feature.id);
    }
    if (rename.from.empty()) {
        return; // Elsewhere an empty id means "none".
    }
    for (Feature& feature : project.features) {
        rename(feature.face);
    }
    for (std::vector<std::string>* list : datumListsOf(project)) {
        std::ranges::for_each(*list, rename);
    }
    for (Operation& operation : project.operations) {
        rename(operation.feature);
    }
    for (Alternative& alternative : project.alternatives) {
        rename(alternative.feature);
    }
}

void removeFeatures(Project& project, const std::vector<std::string>& ids) {
    const std::unordered_set<std::string> gone(ids.begin(), ids.end());
    std::erase_if(project.features, [&](const Feature& feature) { return gone.contains(feature.id); });
    // A tolerance that loses its datum stays, so that deriving asks for another.
    for (std::vector<std::string>* list : datumListsOf(project)) {
        std::erase_if(*list, [&](const std::string& id) { return gone.contains(id); });
    }
    for (Feature& feature : project.features) {
        if (gone.contains(feature.face)) {
            feature.face.clear();
        }
    }
}

void renameResource(Project& project, ResourceKind kind, const std::string& from, const std::string& to) {
    const Renamer rename{from, to};
    withResources(project, kind, [&](auto& entries) {
        for (auto& entry : entries) {
            rename(entry.id);
        }
    });
    if (rename.from.empty()) {
        return; // Elsewhere an empty id means "any" or "none".
    }
    for (Operation& operation : project.operations) {
        rename(resourceOf(operation.pin, kind));
        for (Method& method : operation.methods) {
            renameInMethod(method, kind, rename);
        }
        renameInMethod(operation.derived.method, kind, rename);
        for (Method& method : operation.derived.moreMethods) {
            renameInMethod(method, kind, rename);
        }
    }
    if (kind == ResourceKind::Setup) {
        for (Setup& setup : project.rules.derivedSetups) {
            rename(setup.id);
        }
    }
    for (std::vector<std::string>* list : featureListsOf(project, kind)) {
        std::ranges::for_each(*list, rename);
    }
    if (kind == ResourceKind::Machine) {
        for (MachinePair& pair : project.changes.pairs) {
            rename(pair.from);
            rename(pair.to);
        }
    }
    forEachStep(project, [&](Step& step) { rename(resourceOf(step, kind)); });
}

std::vector<std::string> usersOf(const Project& project, ResourceKind kind, const std::string& id) {
    const auto lists = [&](const Method& method) {
        return std::ranges::count(candidatesOf(method, kind), id) > 0;
    };
    std::vector<std::string> users;
    for (const Operation& operation : project.operations) {
        if ((!id.empty() && resourceOf(operation.pin, kind) == id) ||
            std::ranges::any_of(operation.methods, lists)) {
            users.push_back(operation.id);
        }
    }
    return users;
}

void removeResource(Project& project, ResourceKind kind, const std::string& id) {
    const Renamer clear{id, ""};
    const std::string& gone = clear.from;
    withResources(project, kind, [&](auto& entries) {
        std::erase_if(entries, [&](const auto& entry) { return entry.id == gone; });
    });
    if (gone.empty()) {
        return;
    }
    for (Operation& operation : project.operations) {
        clear(resourceOf(operation.pin, kind));
        removeFromMethods(project, operation, kind, gone);
    }
    for (std::vector<std::string>* list : featureListsOf(project, kind)) {
        std::erase(*list, gone);
    }
    if (kind == ResourceKind::Machine) {
        std::erase_if(project.changes.pairs,
                      [&](const MachinePair& pair) { return pair.from == gone || pair.to == gone; });
    }
}

} // namespace rw
