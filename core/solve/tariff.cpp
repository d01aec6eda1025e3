#include "core/solve/tariff.h"

#include "core/model/id_index.h"

#include <numeric>

namespace rw {

double Charge::cost() const {
    return std::accumulate(terms.begin(), terms.end(), 0.0);
}

Charge& Charge::operator+=(const Charge& other) {
    for (int term = 0; term < termCount; ++term) {
        terms[term] += other.terms[term];
    }
    seconds += other.seconds;
    return *this;
}

Tariff::Tariff(const Project& project) : project_(project) {
    const IdIndex machines(project.machines);
    for (const MachinePair& pair : project.changes.pairs) {
        if (machines.contains(pair.from) && machines.contains(pair.to)) {
            pairs_.emplace(pairKey(machines[pair.from], machines[pair.to]), &pair.rate);
        }
    }
}

Charge Tariff::cutting(int machine, int tool, double seconds) const {
    Charge charge = busy(machine, seconds);
    charge.terms[MachineUse] += weighted(MachineUse, project_.machines[machine].costPerUse);
    if (tool != none) {
        const Tool& used = project_.tools[tool];
        charge.terms[ToolUse] = weighted(ToolUse, used.costPerUse + used.costPerMinute * seconds / 60);
    }
    return charge;
}

Charge Tariff::preparation(int machine) const {
    return busy(machine, project_.machines[machine].preparationSeconds / project_.batchSize);
}

Charge Tariff::setupChange(int machine) const {
    return change(machine, SetupChange, project_.machines[machine].setupChange, project_.changes.setup);
}

Charge Tariff::setupChange(int machine, int setup) const {
    if (setup == none) {
        return setupChange(machine);
    }
    const ChangeRate& own = project_.setups[setup].change;
    const ChangeRate& onMachine = project_.machines[machine].setupChange;
    return change(machine, SetupChange,
                  {own.cost ? own.cost : onMachine.cost, own.seconds ? own.seconds : onMachine.seconds},
                  project_.changes.setup);
}

Charge Tariff::toolChange(int machine) const {
    return change(machine, ToolChange, project_.machines[machine].toolChange, project_.changes.tool);
}

Charge Tariff::machineChange(int from, int to) const {
    const ChangeRate& general = project_.changes.machine;
    const auto pair = from == none || to == none ? pairs_.end() : pairs_.find(pairKey(from, to));
    const ChangeRate& own = pair == pairs_.end() ? general : *pair->second;
    Charge charge;
    charge.terms[MachineChange] = weighted(MachineChange, own.cost.value_or(general.cost.value_or(0)));
    charge.seconds = own.seconds.value_or(general.seconds.value_or(0));
    return charge;
}

Charge Tariff::allowance(int machine, double pieceSeconds) const {
    return busy(machine, pieceSeconds * project_.allowancePercent / 100);
}

Charge Tariff::methodPreparation(int machine, const Method& method) const {
    return busy(machine, method.preparationSeconds / project_.batchSize);
}

Charge Tariff::setupPreparation(int machine, int setup) const {
    return setup == none ? Charge()
                         : busy(machine, project_.setups[setup].preparationSeconds / project_.batchSize);
}

Charge Tariff::busy(int machine, double seconds) const {
    Charge charge;
    charge.terms[MachineUse] = weighted(MachineUse, project_.machines[machine].costPerMinute * seconds / 60);
    charge.seconds = seconds;
    return charge;
}

Charge Tariff::change(int machine, Term term, const ChangeRate& own, const ChangeRate& general) const {
    Charge charge = busy(machine, own.seconds.value_or(general.seconds.value_or(0)));
    charge.terms[term] = weighted(term, own.cost.value_or(general.cost.value_or(0)));
    return charge;
}

std::int64_t Tariff::pairKey(int from, int to) const {
    return from * std::ssize(project_.machines) + to;
}

} // namespace rw
