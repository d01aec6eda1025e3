#include "core/model/order/fragment.h"

#include "core/model/editing.h"
#include "core/model/id_index.h"
#include "core/model/resources.h"

#include <algorithm>
#include <functional>
#include <unordered_set>

namespace rw {
namespace {

using IdSet = std::unordered_set<std::string>;

template <class Entry>
void adoptResources(std::vector<Entry>& into, const std::vector<Entry>& from,
                    const std::vector<Operation>& users, ResourceKind kind) {
    IdSet wanted;
    for (const Operation& operation : users) {
        for (const Method& method : operation.methods) {
            wanted.insert(candidatesOf(method, kind).begin(), candidatesOf(method, kind).end());
        }
    }
    for (const Entry& entry : into) {
        wanted.erase(entry.id);
    }
    std::ranges::copy_if(from, std::back_inserter(into),
                         [&](const Entry& entry) { return wanted.erase(entry.id) > 0; });
}

void adoptShop(Project& into, const Project& from, const std::vector<Operation>& users) {
    adoptResources(into.machines, from.machines, users, ResourceKind::Machine);
    adoptResources(into.tools, from.tools, users, ResourceKind::Tool);
    adoptResources(into.setups, from.setups, users, ResourceKind::Setup);
}

/// "OP7" gives "OP", so that its copy is numbered like its neighbours.
std::string stemOf(const std::string& id) {
    return id.substr(0, id.find_last_not_of("0123456789") + 1);
}

void renameTaken(Project& fragment, const Project& project) {
    const IdIndex inProject(project.operations);
    const IdIndex inFragment(fragment.operations);
    std::unordered_map<std::string, int> lastNumber;
    IdSet given;
    for (const Operation& operation : fragment.operations) {
        if (!inProject.contains(operation.id)) {
            continue;
        }
        const std::string stem = stemOf(operation.id);
        std::string id = operation.id;
        while (inProject.contains(id) || inFragment.contains(id) || !given.insert(id).second) {
            id = stem + std::to_string(++lastNumber[stem]);
        }
        renameOperation(fragment, operation.id, id);
    }
}

} // namespace

Project fragmentOf(const Project& project, std::vector<int> nodes) {
    std::ranges::sort(nodes);
    Project fragment;
    for (const int node : nodes) {
        fragment.operations.push_back(project.operations[node]);
    }
    const IdIndex inside(fragment.operations);
    const auto isInside = [&](const std::string& id) { return inside.contains(id); };
    std::ranges::copy_if(project.precedence, std::back_inserter(fragment.precedence),
                         [&](const Edge& edge) { return isInside(edge.before) && isInside(edge.after); });
    for (const Alternative& alternative : project.alternatives) {
        const auto whole = [&](const auto& chain) {
            return !chain.empty() && std::ranges::all_of(chain, isInside);
        };
        if (!alternative.chains.empty() && std::ranges::all_of(alternative.chains, whole)) {
            fragment.alternatives.push_back(alternative);
        }
    }
    std::ranges::copy_if(
        project.together, std::back_inserter(fragment.together), [&](const OperationGroup& group) {
            return !group.operations.empty() && std::ranges::all_of(group.operations, isInside);
        });
    adoptShop(fragment, project, fragment.operations);
    for (Setup& setup : fragment.setups) {
        std::erase_if(setup.after, std::not_fn(isInside));
        std::erase_if(setup.until, std::not_fn(isInside));
    }
    return fragment;
}

std::vector<std::string> pasteFragment(Project& project, Project fragment) {
    renameTaken(fragment, project);
    for (Setup& setup : fragment.setups) {
        // Features do not come along.
        std::erase_if(setup.locatesOn, [&](const std::string& id) {
            return id != rawSurface && !findById(project.features, id);
        });
    }
    adoptShop(project, fragment, fragment.operations);
    // Copies are hand-made: deriving must not take them for its own.
    std::vector<std::string> ids;
    for (Operation& operation : fragment.operations) {
        operation.derived = {};
        ids.push_back(operation.id);
        project.operations.push_back(std::move(operation));
    }
    for (Alternative& alternative : fragment.alternatives) {
        if (findById(project.alternatives, alternative.id)) {
            alternative.id = freeId(project.alternatives, stemOf(alternative.id));
        }
        alternative.feature.clear();
        project.alternatives.push_back(std::move(alternative));
    }
    for (OperationGroup& group : fragment.together) {
        if (findById(project.together, group.id)) {
            group.id = freeId(project.together, stemOf(group.id));
        }
        project.together.push_back(std::move(group));
    }
    std::ranges::move(fragment.precedence, std::back_inserter(project.precedence));
    return ids;
}

} // namespace rw
