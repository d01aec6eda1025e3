#include "core/route/route_editing.h"

#include "core/model/project_index.h"
#include "core/model/resources.h"
#include "core/model/route_check.h"
#include "core/route/route_difference.h"
#include "core/solve/clamping_rules.h"
#include "core/solve/pricing.h"

#include <algorithm>
#include <map>

namespace rw {
namespace {

/// The ids to try for one kind of resource; only `kept` if the method allows it.
std::vector<std::string> idsToTry(const Project& project, const ProjectIndex& index, const Method& method,
                                  const Pin& pin, ResourceKind kind, const std::string* kept) {
    std::vector<std::string> ids;
    for (const int position : index.usable(method, pin, kind)) {
        ids.push_back(position == none ? "" : withResources(project, kind, [&](const auto& entries) {
            return entries[position].id;
        }));
    }
    return kept && std::ranges::count(ids, *kept) > 0 ? std::vector{*kept} : ids;
}

/// Calls `visit` with each way to do the step's operation, but for those that change a resource needlessly.
/// `free` is the kind of which every resource is tried.
template <class Visit>
void forEachVariant(const Project& project, const ProjectIndex& index, const Step& step, const Pin& pin,
                    std::optional<ResourceKind> free, const Visit& visit) {
    const Operation& operation = project.operations[index.operations()[step.operation]];
    for (int way = 0; way < std::ssize(operation.methods); ++way) {
        const auto ids = [&](ResourceKind kind) {
            return idsToTry(project, index, operation.methods[way], pin, kind,
                            kind == free ? nullptr : &resourceOf(step, kind));
        };
        for (const std::string& machine : ids(ResourceKind::Machine)) {
            for (const std::string& tool : ids(ResourceKind::Tool)) {
                for (const std::string& setup : ids(ResourceKind::Setup)) {
                    visit(Step{step.operation, way, machine, tool, setup, step.extras});
                }
            }
        }
    }
}

/// By position: what the groups ask the step to share with the one before it.
std::vector<Stay> staysOfGroups(const Project& project, const ProjectIndex& index, const Steps& steps) {
    std::vector<int> order;
    order.reserve(steps.size());
    for (const Step& step : steps) {
        order.push_back(index.operations()[step.operation]);
    }
    const int count = static_cast<int>(project.operations.size());
    const OrderStays all(ClampingRules(project, std::vector<bool>(count, true)), count, order);
    std::vector<Stay> stays;
    stays.reserve(steps.size());
    for (int position = 0; position < std::ssize(steps); ++position) {
        stays.push_back(all.at(position, none));
    }
    return stays;
}

/// Takes the steps that must stay with the one at `position` to its machine and setup, as far as they can go.
void bringAlong(const Project& project, const ProjectIndex& index, const std::vector<Stay>& stays,
                int position, Steps& steps) {
    for (const int way : {-1, 1}) {
        for (int from = position, to = from + way; to >= 0 && to < std::ssize(steps); from = to, to += way) {
            const Stay stay = stays[std::max(from, to)];
            if (keeps(stay, &steps[from], steps[to])) {
                break;
            }
            Step wanted = steps[to];
            wanted.machine = steps[from].machine;
            wanted.setup = stay == Stay::Clamping ? steps[from].setup : wanted.setup;
            std::optional<Step> nearest;
            const auto distance = [&](const Step& step) {
                return std::pair(countOtherResources(wanted, step), step.method != wanted.method);
            };
            forEachVariant(project, index, wanted,
                           project.operations[index.operations()[wanted.operation]].pin, {},
                           [&](const Step& step) {
                               if (keeps(stay, &steps[from], step) &&
                                   (!nearest || distance(step) < distance(*nearest))) {
                                   nearest = step;
                               }
                           });
            if (!nearest) {
                break;
            }
            steps[to] = *nearest;
        }
    }
}

} // namespace

StepMove::StepMove(const Project& project, const Steps& steps, std::vector<int> moving)
    : project_(project), steps_(steps), moving_(std::move(moving)), graph_(project) {
    const IdIndex operations(project.operations);
    std::vector<int> stepOf(graph_.size(), none);
    for (int step = 0; step < std::ssize(steps); ++step) {
        stepOf[operations[steps[step].operation]] = step;
    }
    earlier_ = findLimit(stepOf, false);
    later_ = findLimit(stepOf, true);
}

StepMove::Limit StepMove::findLimit(const std::vector<int>& stepOf, bool forwards) const {
    Limit limit{forwards ? static_cast<int>(steps_.size()) : -1};
    std::vector<int> tiedTo(graph_.size(), none);
    std::vector<int> reached;
    for (int operation = 0; operation < graph_.size(); ++operation) {
        if (std::ranges::binary_search(moving_, stepOf[operation])) {
            tiedTo[operation] = operation;
            reached.push_back(operation);
        }
    }
    for (std::size_t next = 0; next < reached.size(); ++next) {
        const int from = reached[next];
        for (const int other : forwards ? graph_.successors(from) : graph_.predecessors(from)) {
            if (tiedTo[other] != none) {
                continue;
            }
            tiedTo[other] = tiedTo[from];
            if (stepOf[other] == none) {
                reached.push_back(other);
            } else if (forwards ? stepOf[other] < limit.step : stepOf[other] > limit.step) {
                limit = {stepOf[other], other, tiedTo[other]};
            }
        }
    }
    return limit;
}

Message StepMove::obstacle(int gap) const {
    if (gap >= firstGap() && gap <= lastGap()) {
        return brokenClampingRule(project_, movedTo(gap));
    }
    std::vector<std::string> ids;
    for (const int operation : gap < firstGap() ? graph_.path(earlier_.operation, earlier_.tiedTo)
                                                : graph_.path(later_.tiedTo, later_.operation)) {
        ids.push_back(project_.operations[operation].id);
    }
    const std::string path = joined(ids, " → ");
    if (ids.size() > 2) {
        return Message::tr("The edges %1 are in the way.").arg(path);
    }
    const auto edge = std::ranges::find_if(project_.precedence, [&](const Edge& one) {
        return one.before == ids.front() && one.after == ids.back();
    });
    return edge->rule.empty() ? Message::tr("The edge %1 is in the way.").arg(path)
                              : Message::tr("The edge %1 (%2) is in the way.").arg(path).arg(edge->rule);
}

Steps StepMove::movedTo(int gap) const {
    Steps result;
    for (int step = 0; step <= std::ssize(steps_); ++step) {
        if (step == gap) {
            std::ranges::for_each(moving_, [&](int moved) { result.push_back(steps_[moved]); });
        }
        if (step < std::ssize(steps_) && !std::ranges::binary_search(moving_, step)) {
            result.push_back(steps_[step]);
        }
    }
    return result;
}

std::vector<ResourceOffer> offersFor(const Project& project, const Steps& steps, int position,
                                     ResourceKind kind) {
    const ProjectIndex index(project);
    const Step& now = steps[position];
    const Operation& operation = project.operations[index.operations()[now.operation]];
    Pin pin = operation.pin;
    resourceOf(pin, kind).clear();

    std::map<int, ResourceOffer> offers;
    const std::vector<Stay> stays = staysOfGroups(project, index, steps);
    const auto rank = [&](const ResourceOffer& offer) {
        return std::tuple(!offer.obstacle.empty(), countOtherResources(now, offer.step), offer.step != now,
                          offer.total.value(project.objective));
    };
    forEachVariant(project, index, now, pin, kind, [&](const Step& step) {
        ResourceOffer offer{step, steps};
        offer.route[position] = step;
        bringAlong(project, index, stays, position, offer.route);
        offer.total = priceRoute(project, offer.route).total;
        offer.obstacle = brokenClampingRule(project, offer.route);
        const int resource = index.resources(kind)[resourceOf(step, kind)];
        if (const auto known = offers.find(resource);
            known == offers.end() || rank(offer) < rank(known->second)) {
            offers[resource] = std::move(offer);
        }
    });
    std::vector<ResourceOffer> result;
    result.reserve(offers.size());
    for (auto& [resource, offer] : offers) {
        result.push_back(std::move(offer));
    }
    return result;
}

} // namespace rw
