#include "core/route/timeline.h"

#include "core/model/resources.h"
#include "core/solve/step_changes.h"

#include <map>

namespace rw {

std::vector<Band> bandsOf(const Steps& steps, const RoutePrice& price, ResourceKind kind) {
    std::vector<Band> bands;
    for (int step = 0; step < std::ssize(steps); ++step) {
        const std::string& id = resourceOf(steps[step], kind);
        if (step > 0 && !changesBetween(steps[step - 1], steps[step]).of(kind)) {
            bands.back().lastStep = step;
            continue;
        }
        const StepPrice& own = price.steps[step];
        if (kind == ResourceKind::Machine) {
            bands.push_back({id, step, step, own.move, own.machineChange});
            bands.back().change += own.machinePreparation;
        } else if (kind == ResourceKind::Setup) {
            bands.push_back({id, step, step, own.setup, own.setupChange});
            bands.back().change += own.setupPreparation;
        } else {
            bands.push_back({id, step, step, own.tool, own.toolChange});
        }
    }
    return bands;
}

std::vector<Band> stepBandsOf(const Steps& steps, const RoutePrice& price) {
    std::vector<Band> bands;
    for (int step = 0; step < std::ssize(steps); ++step) {
        const StepPrice& own = price.steps[step];
        bands.push_back({steps[step].operation, step, step, own.cutting});
        for (const Charge& part : {own.auxiliary, own.allowance, own.methodPreparation}) {
            bands.back().change += part;
        }
    }
    return bands;
}

std::vector<MachineLoad> loadsOf(const Steps& steps, const RoutePrice& price) {
    std::vector<MachineLoad> loads;
    std::map<std::string_view, std::size_t> positions;
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const auto [position, isNew] = positions.try_emplace(steps[step].machine, loads.size());
        if (isNew) {
            loads.push_back({steps[step].machine});
        }
        MachineLoad& load = loads[position->second];
        load.time.add(price.steps[step]);
        ++load.steps;
    }
    return loads;
}

} // namespace rw
