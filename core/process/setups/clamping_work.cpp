#include "core/process/setups/clamping_work.h"

#include "core/model/order/chain_place.h"
#include "core/process/feature_types.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace rw {
namespace {

/// A bore of this grade or finer is finished together with its face.
constexpr double coarsestBearingGrade = 8;

int countOf(std::span<const std::uint64_t> bits) {
    return std::accumulate(bits.begin(), bits.end(), 0,
                           [](int sum, std::uint64_t word) { return sum + std::popcount(word); });
}

std::vector<std::string> setupsOf(const Operation& operation) {
    std::vector<std::string> ids;
    for (const Method& method : operation.methods) {
        for (const std::string& id : method.setups.empty() ? std::vector<std::string>{""} : method.setups) {
            if ((operation.pin.setup.empty() || operation.pin.setup == id) &&
                std::ranges::count(ids, id) == 0) {
                ids.push_back(id);
            }
        }
    }
    return ids;
}

void keepCommon(std::vector<bool>& machines, const std::vector<bool>& others) {
    for (std::size_t i = 0; i < machines.size(); ++i) {
        machines[i] = machines[i] && others[i];
    }
}

} // namespace

ClampingWork::ClampingWork(const Project& project, const PartPlanner& planner, const PartWork& work,
                           RuleEdges& edges, std::vector<const PlannedStep*> proposed)
    : project_(project), planner_(planner), machines_(project.machines), proposed_(std::move(proposed)),
      cuts_(project.operations.size()), taskOf_(project.operations.size(), none), chains_(part().size()),
      tasksOf_(part().size()) {
    const IdIndex features(project.features);
    const std::vector<ChainPlace> places = chainPlaces(project);
    std::vector<bool> lead;
    for (int node = 0; node < nodeCount(); ++node) {
        const Operation& operation = project.operations[node];
        featureOf_.push_back(operation.feature.empty() ? none : features[operation.feature]);
        const ChainPlace& place = places[node];
        lead.push_back(!operation.skip &&
                       (place.alternative == none ||
                        place.chain == project.alternatives[place.alternative].pin.value_or(0)));
    }
    for (const StagedOperation& operation : work.operations()) {
        cuts_[operation.node] = operation.cut;
    }
    readChains(lead);
    joinHoles(work, edges);
    makeTasks(lead, edges.order(), edges.softDemands());
    makeStations();
    makeTies();
}

void ClampingWork::readChains(const std::vector<bool>& lead) {
    std::map<std::pair<int, std::string>, std::map<int, int>> steps;
    for (int node = 0; node < nodeCount(); ++node) {
        const std::optional<StepKey> key = readStepKey(project_.operations[node].derived.key);
        if (key && featureOf_[node] != none && !project_.operations[node].skip) {
            steps[{featureOf_[node], key->chain}][key->position] = node;
        }
    }
    for (const auto& [chain, nodes] : steps) {
        std::vector<std::vector<int>>& chains = chains_[chain.first];
        std::vector<int>& added =
            *chains.emplace(lead[nodes.begin()->second] ? chains.begin() : chains.end());
        for (const auto& [position, node] : nodes) {
            added.push_back(node);
        }
    }
}

void ClampingWork::joinHoles(const PartWork& work, RuleEdges& edges) {
    const Reachability& order = edges.order();
    const auto shareAStation = [&](const std::vector<int>& nodes) {
        const std::vector<std::string> setups =
            proposed_[nodes[0]] ? std::vector<std::string>{""} : setupsOf(project_.operations[nodes[0]]);
        return std::ranges::any_of(setups, [&](const std::string& setup) {
            std::vector<bool> machines(project_.machines.size(), true);
            for (const int node : nodes) {
                keepCommon(machines, machinesOf(node, nullptr, setup));
            }
            return std::ranges::count(machines, true) > 0;
        });
    };
    for (const std::vector<std::vector<int>>& chains : chains_) {
        for (const std::vector<int>& chain : chains) {
            std::vector<int> run;
            const auto close = [&] {
                if (run.size() > 1) {
                    edges.keepTogether(run.front(), run.back());
                    holeRuns_.push_back(run);
                }
            };
            for (const int node : chain) {
                std::vector<int> longer = run;
                longer.push_back(node);
                if (!run.empty() && work.sizesAHole(node) && order.reaches(run.back(), node) &&
                    order.countBetween(run.front(), node) < std::ssize(run) && shareAStation(longer)) {
                    run = std::move(longer);
                } else {
                    close();
                    run = {node};
                }
            }
            close();
        }
    }
}

void ClampingWork::makeTasks(const std::vector<bool>& lead, const Reachability& order,
                             const std::vector<Demand>& soft) {
    std::vector<std::vector<int>> members(nodeCount());
    for (int node = 0; node < nodeCount(); ++node) {
        members[node] = {node};
    }
    for (const std::vector<int>& run : holeRuns_) {
        std::ranges::for_each(run, [&](int node) { members[node].clear(); });
        members[run.front()] = run;
    }
    // By the features and not by the operations' positions, which depend on what was derived before.
    std::vector<std::array<int, 3>> firsts;
    for (int node = 0; node < nodeCount(); ++node) {
        if (lead[node] && !members[node].empty()) {
            firsts.push_back({countOf(order.ancestorsOf(node)), featureOf_[node], node});
        }
    }
    std::ranges::sort(firsts);
    std::map<std::string, int> approaches;
    for (const auto& [ancestors, feature, first] : firsts) {
        const NodeSet nothing(nodeCount());
        Task task{members[first],
                  feature,
                  cuts_[members[first].back()] == Cut::Rough,
                  cuts_[first] == Cut::Superfinish,
                  false,
                  0,
                  nothing,
                  nothing,
                  nothing};
        task.firm.merge(order.ancestorsOf(first));
        task.approach = approachOf(task, approaches);
        task.unclamped =
            !proposed_[first] && setupsOf(project_.operations[first]) == std::vector<std::string>{""};
        for (const int node : task.nodes) {
            task.firm.erase(node);
            taskOf_[node] = static_cast<int>(tasks_.size());
        }
        if (feature != none && !renewsACentre(project_.operations[first])) {
            tasksOf_[feature].push_back(taskOf_[first]);
        }
        tasks_.push_back(std::move(task));
    }
    for (const Demand& demand : soft) {
        if (taskOf_[demand.after] != none && demand.force != Demand::Force::Preferred &&
            !order.reaches(demand.after, demand.before)) {
            Task& task = tasks_[taskOf_[demand.after]];
            (demand.force == Demand::Force::Strong ? task.strong : task.weak).insert(demand.before);
        }
    }
}

int ClampingWork::approachOf(const Task& task, std::map<std::string, int>& known) const {
    const int node = task.nodes.front();
    std::string key = task.roughs ? "rough " : task.grinds ? "ground " : "finish ";
    if (!proposed_[node]) {
        key += joined(setupsOf(project_.operations[node]));
    } else if (const Site& site = part().shape.site(task.feature); site.onAxis) {
        key += std::to_string((site.reachedFrom[LeftEnd] ? 1 : 0) + (site.reachedFrom[RightEnd] ? 2 : 0));
    } else {
        key += directionText(site.axis);
    }
    return known.try_emplace(key, static_cast<int>(known.size())).first->second;
}

std::vector<bool> ClampingWork::machinesOf(int node, const Holding* holding, const std::string& setup) const {
    const Operation& operation = project_.operations[node];
    std::vector<bool> offered(project_.machines.size());
    const auto offer = [&](const std::string& id) {
        if (machines_.contains(id)) {
            offered[machines_[id]] = true;
        }
    };
    if (proposed_[node]) {
        std::ranges::for_each(proposed_[node]->options, offer, &TimedOption::machine);
    }
    for (const Method& method : operation.methods) {
        if (!proposed_[node] &&
            (setup.empty() ? method.setups.empty() : std::ranges::count(method.setups, setup) > 0)) {
            std::ranges::for_each(method.machines, offer);
        }
    }
    // A machine that is off, or that a pin rules out, is planned on only where there is no other.
    std::vector<bool> usable = offered;
    for (std::size_t i = 0; i < usable.size(); ++i) {
        const Machine& machine = project_.machines[i];
        usable[i] = usable[i] && machine.available &&
                    (operation.pin.machine.empty() || operation.pin.machine == machine.id);
    }
    std::vector<bool>& machines = std::ranges::count(usable, true) > 0 ? usable : offered;
    if (holding) {
        keepCommon(machines, holding->machines);
    }
    return machines;
}

void ClampingWork::addStations(const Holding* holding, const Setup* named,
                               const std::vector<int>& candidates) {
    std::vector<std::vector<int>> byMachine(project_.machines.size());
    for (const int task : candidates) {
        const std::vector<int>& nodes = tasks_[task].nodes;
        std::vector<bool> machines(byMachine.size(), true);
        for (const int node : nodes) {
            keepCommon(machines, machinesOf(node, holding, named ? named->id : ""));
        }
        for (std::size_t machine = 0; machine < machines.size(); ++machine) {
            if (machines[machine]) {
                byMachine[machine].push_back(task);
            }
        }
    }
    // A machine that does only part of what another does would save no clamping.
    std::ranges::stable_sort(byMachine, std::greater(),
                             [](const std::vector<int>& tasks) { return tasks.size(); });
    const std::size_t first = stations_.size();
    for (std::vector<int>& tasks : byMachine) {
        const auto covers = [&](const Station& station) {
            return std::ranges::includes(station.tasks, tasks);
        };
        if (!tasks.empty() && std::none_of(stations_.begin() + first, stations_.end(), covers)) {
            stations_.push_back({holding, named, std::move(tasks)});
        }
    }
}

void ClampingWork::makeStations() {
    std::map<std::string, std::vector<int>> bySetup;
    std::vector<int> open;
    for (int task = 0; task < std::ssize(tasks_); ++task) {
        const int node = tasks_[task].nodes.front();
        // Work that names no setup has to wait its turn if a rule may give way for it.
        const NodeSet nothing(nodeCount());
        tasks_[task].unclamped = tasks_[task].unclamped && tasks_[task].strong.within(nothing) &&
                                 tasks_[task].weak.within(nothing);
        if (proposed_[node]) {
            open.push_back(task);
        } else if (!tasks_[task].unclamped) {
            for (const std::string& setup : setupsOf(project_.operations[node])) {
                bySetup[setup].push_back(task);
            }
        }
    }
    for (const Holding& holding : planner_.holdings()) {
        std::vector<int> reached;
        std::ranges::copy_if(open, std::back_inserter(reached), [&](int task) {
            return planner_.reaches(holding, tasks_[task].feature, cuts_[tasks_[task].nodes.back()]);
        });
        addStations(&holding, nullptr, reached);
    }
    for (const auto& [id, tasks] : bySetup) {
        addStations(nullptr, findById(project_.setups, id), tasks);
    }
    // What no station can do, such as an operation with no machine, must not hold the rest up.
    std::vector<bool> served(tasks_.size());
    for (const Station& station : stations_) {
        std::ranges::for_each(station.tasks, [&](int task) { served[task] = true; });
    }
    for (std::size_t task = 0; task < tasks_.size(); ++task) {
        tasks_[task].unclamped = !served[task];
    }
}

void ClampingWork::tie(Tie tie) {
    if (tie.task == none || tie.datumTask == none || tie.task == tie.datumTask) {
        return;
    }
    tie.joinable = std::ranges::any_of(stations_, [&](const Station& station) {
        return std::ranges::binary_search(station.tasks, tie.task) &&
               std::ranges::binary_search(station.tasks, tie.datumTask);
    });
    if (tie.joinable || (tie.tolerance && !tasks_[tie.task].unclamped && !tasks_[tie.datumTask].unclamped)) {
        ties_.push_back(tie);
    }
}

void ClampingWork::makeTies() {
    const IdIndex features(project_.features);
    const auto lastOf = [&](int feature, bool ground) {
        int last = none;
        for (const int task : feature == none ? std::vector<int>() : tasksOf_[feature]) {
            last = ground || !tasks_[task].grinds ? task : last;
        }
        return last;
    };
    for (int i = 0; i < part().size(); ++i) {
        const Feature& feature = part().feature(i);
        for (const Tolerance& tolerance : feature.tolerances) {
            for (const std::string& datum : tolerance.to) {
                tie({lastOf(i, true), lastOf(features[datum], true), &tolerance});
            }
        }
        const Site& site = part().shape.site(i);
        if (site.faces.empty()) {
            continue;
        }
        const bool bearing = isHole(feature.type) && feature.type != FeatureType::ThreadedHole &&
                             feature.grade.value_or(18) <= coarsestBearingGrade &&
                             isFlat(part().feature(site.faces.front()).type);
        const bool round = feature.type == FeatureType::InternalGroove ||
                           (site.onAxis && descriptorOf(feature.type).shallow);
        if (bearing || round) {
            tie({lastOf(i, false), lastOf(site.faces.front(), false)});
        }
    }
    const IdIndex operations(project_.operations);
    for (const OperationGroup& group : project_.together) {
        int last = none;
        for (const std::string& id : group.operations) {
            const int task = operations.contains(id) ? taskOf_[operations[id]] : none;
            if (task != none && group.in == Stretch::Clamping &&
                !findById(project_.rules.derivedGroups, group.id)) {
                tie({task, std::exchange(last, task), nullptr, true});
            }
        }
    }
}

std::vector<int> ClampingWork::counterpartsOf(int node) const {
    std::vector<int> nodes{node};
    const int feature = featureOf_[node];
    if (feature == none) {
        return nodes;
    }
    const auto holdsIt = [&](const std::vector<int>& chain) { return std::ranges::count(chain, node) > 0; };
    const auto own = std::ranges::find_if(chains_[feature], holdsIt);
    for (const std::vector<int>& chain : chains_[feature]) {
        if (own == chains_[feature].end() || holdsIt(chain)) {
            continue;
        }
        int match = chain.front();
        for (const int other : chain) {
            match = node == own->back() || cuts_[other] <= cuts_[node] ? other : match;
        }
        nodes.push_back(match);
    }
    return nodes;
}

} // namespace rw
