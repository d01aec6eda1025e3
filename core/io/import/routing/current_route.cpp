#include "core/io/import/routing/sheet_order.h"
#include "core/io/text/qt_text.h"
#include "core/model/project_index.h"
#include "core/model/resources.h"
#include "core/model/route_check.h"

#include <algorithm>

namespace rw {
namespace {

/// The first method that can be used, with the first of each of its candidates.
Step firstListedStep(const Project& project, const ProjectIndex& index, const Operation& operation) {
    for (int method = 0; method < std::ssize(operation.methods); ++method) {
        Step step{operation.id, method};
        const bool usable = std::ranges::all_of(resourceKinds, [&](ResourceKind kind) {
            const std::vector<int> candidates = index.usable(operation.methods[method], operation.pin, kind);
            if (!candidates.empty() && candidates.front() != none) {
                resourceOf(step, kind) = withResources(
                    project, kind, [&](const auto& entries) { return entries[candidates.front()].id; });
            }
            return !candidates.empty();
        });
        if (usable) {
            return step;
        }
    }
    return {operation.id};
}

} // namespace

void keepCurrentRoute(ImportRun& run, const std::vector<ListedOperation>& operations, bool setsOrder) {
    Project& project = run.project();
    if (operations.empty()) {
        return;
    }
    std::unordered_set<std::string> passed;
    for (const Alternative& alternative : project.alternatives) {
        for (int chain = 0; chain < std::ssize(alternative.chains); ++chain) {
            if (chain != alternative.pin.value_or(0)) {
                passed.insert(alternative.chains[chain].begin(), alternative.chains[chain].end());
            }
        }
    }
    const ProjectIndex index(project);
    KeptRoute route{translated(Message::tr("As in the sheet")).toStdString(), true};
    route.setsOrder = setsOrder;
    for (const ListedOperation& listed : operations) {
        const std::string& id = listed.id;
        if (index.operations().contains(id) && !project.operations[index.operations()[id]].skip &&
            passed.insert(id).second) {
            route.steps.push_back(
                firstListedStep(project, index, project.operations[index.operations()[id]]));
        }
    }
    if (const Findings faults = checkRoute(project, route.steps); hasErrors(faults)) {
        run.note(
            {}, Message::tr(
                    "The order of the rows is not a feasible route, so it is not kept as the current one. %1")
                    .arg(faults.front().message));
        return;
    }
    std::erase_if(project.routes, [&](const KeptRoute& kept) { return kept.name == route.name; });
    for (KeptRoute& kept : project.routes) {
        kept.current = false;
        kept.setsOrder = false;
    }
    project.routes.push_back(std::move(route));
    run.note({},
             Message::tr("The order of the rows is kept as the shop's current route, with the first machine, "
                         "tool and setup that each row lists."));
}

} // namespace rw
