#include "app/cli/route_output.h"

#include "app/cli/console.h"
#include "core/model/id_index.h"
#include "core/route/caveats.h"
#include "core/solve/pricing.h"
#include "core/solve/wording.h"

namespace rw::cli {

void printRoute(const Project& project, const Steps& steps) {
    const RoutePrice price = priceRoute(project, steps);
    const IdIndex operations(project.operations);
    const auto number = [](double value) { return Message::literal(roundedText(value, 2)); };
    const auto marked = [](const std::string& id, bool changed) {
        return Message::literal((changed ? "* " : "  ") + (id.empty() ? "-" : id));
    };
    std::vector<std::vector<Message>> rows{
        {Message::tr("Step"), Message::tr("Operation"), Message::tr("Name"), Message::tr("Machine"),
         Message::tr("Tool"), Message::tr("Setup"), Message::tr("Time (s)"), Message::tr("Cost")}};
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const Step& step = steps[i];
        const StepPrice& own = price.steps[i];
        rows.push_back({Message::literal(std::to_string(i + 1)), Message::literal(step.operation),
                        Message::literal(project.operations[operations[step.operation]].name),
                        marked(step.machine, own.machineChange), marked(step.tool, own.toolChange),
                        marked(step.setup, own.setupChange), number(own.total.seconds),
                        number(own.total.cost())});
    }
    printTable(rows, "rlllllrr");
    print(Message::tr("* marks a change that is charged."));
    printRaw("\n");

    rows.clear();
    for (int term = 0; term < termCount; ++term) {
        rows.push_back({nameOf(static_cast<Term>(term)), number(price.total.terms[term])});
    }
    rows.push_back({Message::tr("Cost per part"), number(price.total.cost())});
    rows.push_back({Message::tr("Time per part (s)"), number(price.total.seconds)});
    printTable(rows, "lr");
}

void printVerdict(const Project& project, const Steps& steps, bool optimal,
                  std::optional<double> lowerBound) {
    print(verdict(priceRoute(project, steps).total.value(project.objective), optimal, lowerBound));
    if (const Message thin = describeCaveats(caveatsOf(project, steps)); !thin.empty()) {
        print(thin);
    }
}

} // namespace rw::cli
