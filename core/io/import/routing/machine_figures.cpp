#include "core/io/import/routing/machine_figures.h"

namespace rw {

void MachineFigures::read(const std::vector<std::string>& machines, std::optional<double> fixedSeconds) {
    std::optional<double> preparation = fixedSeconds;
    if (!preparation) {
        table_.cell("preparation_seconds", preparation);
    }
    double perUse = 0;
    double perMinute = 0;
    table_.costs(perUse, perMinute);
    const std::string workshop = table_.peek("workshop");
    for (const std::string& machine : machines) {
        if (preparation > 0) {
            preparations_[machine].insert(*preparation);
        }
        if (perMinute > 0) {
            rates_[machine].insert(perMinute);
        }
        if (!meansNothing(workshop)) {
            workshops_.try_emplace(machine, workshop);
        }
    }
}

void MachineFigures::storeFigures(const Figures& given, double Machine::*figure, const Message& stored,
                                  const Message& differing, const Message& kept) {
    std::array<std::vector<std::string>, 3> ids;
    auto& [storedIds, differingIds, keptIds] = ids;
    for (Machine& machine : table_.project().machines) {
        const auto found = given.find(machine.id);
        if (found == given.end()) {
            continue;
        }
        const double largest = *found->second.rbegin();
        if (machine.*figure == 0) {
            machine.*figure = largest;
            (found->second.size() == 1 ? storedIds : differingIds).push_back(machine.id);
        } else if (found->second != std::set{machine.*figure}) {
            keptIds.push_back(machine.id);
        }
    }
    if (!storedIds.empty()) {
        table_.summarise(stored.arg(joined(storedIds, " · ", 20)));
    }
    if (!differingIds.empty()) {
        table_.warn(differing.arg(joined(differingIds, " · ", 20)));
    }
    if (!keptIds.empty()) {
        table_.warn(kept.arg(joined(keptIds, " · ", 20)));
    }
}

void MachineFigures::store() {
    storeFigures(
        preparations_, &Machine::preparationSeconds,
        Message::tr("preparation belongs to a machine, and is taken from the rows for: %1."),
        Message::tr(
            "a machine has one preparation time, and the rows give several. The longest is taken for: %1."),
        Message::tr("the rows' preparation times are left out for machines that already have another: %1."));
    storeFigures(
        rates_, &Machine::costPerMinute, Message::tr("the rate is taken from the rows for: %1."),
        Message::tr("a machine has one rate, and the rows give several. The highest is taken for: %1."),
        Message::tr("the rows' rates are left out for machines that already have another: %1."));
    for (Machine& machine : table_.project().machines) {
        if (const auto found = workshops_.find(machine.id);
            found != workshops_.end() && machine.workshop.empty()) {
            machine.workshop = found->second;
        }
    }
}

} // namespace rw
