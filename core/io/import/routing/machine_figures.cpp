#include "core/io/import/routing/machine_figures.h"

namespace rw {

void MachineFigures::read(const std::vector<std::string>& machines) {
    double perUse = 0;
    double perMinute = 0;
    table_.costs(perUse, perMinute);
    const std::string workshop = table_.peek("workshop");
    for (const std::string& machine : machines) {
        if (perMinute > 0) {
            rates_[machine].insert(perMinute);
        }
        if (!meansNothing(workshop)) {
            workshops_.try_emplace(machine, workshop);
        }
    }
}

void MachineFigures::storeRates() {
    std::array<std::vector<std::string>, 3> ids;
    auto& [storedIds, differingIds, keptIds] = ids;
    for (Machine& machine : table_.project().machines) {
        const auto found = rates_.find(machine.id);
        if (found == rates_.end()) {
            continue;
        }
        const double largest = *found->second.rbegin();
        if (machine.costPerMinute == 0) {
            machine.costPerMinute = largest;
            (found->second.size() == 1 ? storedIds : differingIds).push_back(machine.id);
        } else if (found->second != std::set{machine.costPerMinute}) {
            keptIds.push_back(machine.id);
        }
    }
    if (!storedIds.empty()) {
        table_.summarise(
            Message::tr("the rate is taken from the rows for: %1.").arg(joined(storedIds, " · ", 20)));
    }
    if (!differingIds.empty()) {
        table_.warn(
            Message::tr("a machine has one rate, and the rows give several. The highest is taken for: %1.")
                .arg(joined(differingIds, " · ", 20)));
    }
    if (!keptIds.empty()) {
        table_.warn(Message::tr("the rows' rates are left out for machines that already have another: %1.")
                        .arg(joined(keptIds, " · ", 20)));
    }
}

void MachineFigures::store() {
    storeRates();
    for (Machine& machine : table_.project().machines) {
        if (const auto found = workshops_.find(machine.id);
            found != workshops_.end() && machine.workshop.empty()) {
            machine.workshop = found->second;
        }
    }
}

} // namespace rw
