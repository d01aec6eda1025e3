#include "core/solve/pricing.h"

#include "core/model/project_index.h"
#include "core/model/resources.h"
#include "core/solve/step_changes.h"

namespace rw {

RoutePrice priceRoute(const Project& project, const Steps& steps) {
    const ProjectIndex index(project);
    const IdIndex& machines = index.resources(ResourceKind::Machine);
    const Tariff tariff(project);
    RoutePrice route;
    const Step* previous = nullptr;
    for (const Step& step : steps) {
        const int operation = index.operations()[step.operation];
        const int machine = machines[step.machine];
        const int tool = step.tool.empty() ? none : index.resources(ResourceKind::Tool)[step.tool];
        const int setup = step.setup.empty() ? none : index.resources(ResourceKind::Setup)[step.setup];
        if (operation == none || machine == none || (tool == none && !step.tool.empty()) || step.method < 0 ||
            step.method >= std::ssize(project.operations[operation].methods)) {
            throw InputError(Message::tr("Step %1 (%2) names something that the part does not have.")
                                 .arg(route.steps.size() + 1)
                                 .arg(step.operation));
        }
        const StepChanges changes =
            previous ? changesBetween(*previous, step) : changesAtStart(project.changes.firstStep);
        StepPrice price{changes.machine, changes.setup && !step.setup.empty(),
                        changes.tool && !step.tool.empty()};

        const Method& method = project.operations[operation].methods[step.method];
        price.cutting = tariff.cutting(machine, tool, cuttingSeconds(method, step.machine, step.tool));
        price.auxiliary = tariff.auxiliary(machine, method);
        if (!previous || changes.machine) {
            price.machinePreparation = tariff.preparation(machine);
        }
        if (!previous || changes.setup) {
            price.setupPreparation = tariff.setupPreparation(machine, setup);
        }
        price.methodPreparation = tariff.methodPreparation(machine, method);
        price.preparation = price.methodPreparation;
        price.preparation += price.setupPreparation;
        price.preparation += price.machinePreparation;
        if (price.machineChange) {
            price.move = tariff.machineChange(previous ? machines[previous->machine] : none, machine);
        }
        if (price.setupChange) {
            price.setup = tariff.setupChange(machine, setup);
        }
        if (price.toolChange) {
            price.tool = tariff.toolChange(machine);
        }
        price.allowance = tariff.allowance(machine, price.cutting.seconds + price.auxiliary.seconds +
                                                        price.setup.seconds + price.tool.seconds);
        for (const Charge& part : {price.cutting, price.preparation, price.move, price.setup, price.tool,
                                   price.auxiliary, price.allowance}) {
            price.total += part;
        }
        route.total += price.total;
        route.steps.push_back(price);
        previous = &step;
    }
    return route;
}

} // namespace rw
