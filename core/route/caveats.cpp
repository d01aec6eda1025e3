#include "core/route/caveats.h"

#include "core/model/clamping_rule.h"
#include "core/model/id_index.h"
#include "core/model/resources.h"
#include "core/solve/pricing.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

using ListedIds = std::set<std::string>;

ListedIds listedIds(const Project& project, ResourceKind kind) {
    ListedIds ids;
    for (const Operation& operation : project.operations) {
        for (const Method& method : operation.methods) {
            ids.insert(candidatesOf(method, kind).begin(), candidatesOf(method, kind).end());
        }
    }
    return ids;
}

class CaveatFinder {
public:
    CaveatFinder(const Project& project, const Steps& steps)
        : project_(project), steps_(steps), price_(priceRoute(project, steps)),
          machines_(listedIds(project, ResourceKind::Machine)),
          tools_(listedIds(project, ResourceKind::Tool)) {}

    bool lacksEdges() const {
        return steps_.size() > 1 && project_.precedence.empty() && !hasClampingRules(project_);
    }

    /// Published parts are priced by each use or by the moves between machines, and need no times.
    bool lacksTimes() const {
        const bool pricedWithout = !timed() && !anyListed(&Machine::costPerMinute, &Tool::costPerMinute) &&
                                   (anyListed(&Machine::costPerUse, &Tool::costPerUse) || pricesMoves());
        return !cutsTakeTime() && !pricedWithout;
    }

    bool lacksChangeCosts() const {
        const bool mayChange =
            machines_.size() > 1 || tools_.size() > 1 || listedIds(project_, ResourceKind::Setup).size() > 1;
        if (steps_.size() < 2 || !mayChange || pricesMoves()) {
            return false;
        }
        const Tariff tariff(project_);
        std::vector<int> ownPrices;
        for (int setup = 0; setup < std::ssize(project_.setups); ++setup) {
            if (project_.setups[setup].change != ChangeRate() ||
                project_.setups[setup].preparationSeconds > 0) {
                ownPrices.push_back(setup);
            }
        }
        Charge all = tariff.machineChange(none, none);
        for (int machine = 0; machine < std::ssize(project_.machines); ++machine) {
            if (machines_.contains(project_.machines[machine].id)) {
                all += tariff.preparation(machine);
                all += tariff.setupChange(machine);
                all += tariff.toolChange(machine);
                for (const int setup : ownPrices) {
                    all += tariff.setupChange(machine, setup);
                    all += tariff.setupPreparation(machine, setup);
                }
            }
        }
        return all.value(project_.objective) == 0;
    }

    /// Of those that the route uses.
    std::vector<std::string> freeMachines() const {
        const bool onlySequenced = pricesMoves() && !cutsTakeTime() &&
                                   !anyListed(&Machine::costPerUse, &Tool::costPerUse) &&
                                   !anyListed(&Machine::costPerMinute, &Tool::costPerMinute);
        std::vector<std::string> ids;
        if (timed() || project_.weights.factors[MachineUse] == 0 || onlySequenced) {
            return ids;
        }
        for (const Machine& machine : project_.machines) {
            if (machine.costPerUse == 0 && machine.costPerMinute == 0 &&
                std::ranges::count(steps_, machine.id, &Step::machine) > 0) {
                ids.push_back(machine.id);
            }
        }
        return ids;
    }

    bool timed() const { return project_.objective == Objective::Time; }

private:
    bool cutsTakeTime() const {
        return std::ranges::any_of(price_.steps, [](const StepPrice& step) {
            return step.cutting.seconds + step.auxiliary.seconds > 0;
        });
    }

    bool pricesMoves() const {
        return std::ranges::any_of(project_.changes.pairs, [this](const MachinePair& pair) {
            return (timed() ? pair.rate.seconds : pair.rate.cost).value_or(0) > 0;
        });
    }

    /// Whether a machine or a tool that an operation lists has this kind of price.
    bool anyListed(double Machine::*ofMachine, double Tool::*ofTool) const {
        const auto any = [](const auto& entries, const ListedIds& listed, auto price) {
            return std::ranges::any_of(
                entries, [&](const auto& entry) { return entry.*price > 0 && listed.contains(entry.id); });
        };
        return any(project_.machines, machines_, ofMachine) || any(project_.tools, tools_, ofTool);
    }

    const Project& project_;
    const Steps& steps_;
    RoutePrice price_;
    ListedIds machines_;
    ListedIds tools_;
};

} // namespace

const char* Caveat::key() const {
    constexpr std::array keys{"no_edges", "no_times", "no_change_costs", "free_machine"};
    return keys[static_cast<int>(kind)];
}

std::vector<Caveat> caveatsOf(const Project& project, const Steps& steps) {
    using Kind = Caveat::Kind;
    const CaveatFinder finder(project, steps);
    std::vector<Caveat> caveats;
    if (finder.lacksEdges()) {
        caveats.push_back({Kind::NoEdges, Message::tr("There are no edges, so any order is allowed.")});
    }
    if (finder.lacksTimes()) {
        caveats.push_back({Kind::NoTimes, Message::tr("The steps have no times.")});
    }
    if (finder.lacksChangeCosts()) {
        caveats.push_back({Kind::NoChangeCosts,
                           finder.timed() ? Message::tr("Changes of machine, setup and tool take no time.")
                                          : Message::tr("Changes of machine, setup and tool cost nothing.")});
    }
    if (const std::vector<std::string> ids = finder.freeMachines(); !ids.empty()) {
        constexpr std::size_t mostNamed = 4;
        const Message text = ids.size() == 1 ? Message::tr("Machine %1 costs nothing.")
                                             : Message::tr("Machines %1 cost nothing.");
        caveats.push_back({Kind::FreeMachine, text.arg(joined(ids, ", ", mostNamed))});
    }
    return caveats;
}

Message describeCaveats(const std::vector<Caveat>& caveats) {
    if (caveats.empty()) {
        return {};
    }
    Message all = Message::tr("The verdict rests on thin data.");
    for (const Caveat& caveat : caveats) {
        all = Message::tr("%1 %2").arg(all).arg(caveat.text);
    }
    return all;
}

} // namespace rw
