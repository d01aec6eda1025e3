#include "core/solve/problem.h"

#include "core/model/project_index.h"
#include "core/model/resources.h"
#include "core/model/validation.h"
#include "core/solve/constraints/pin_constraint.h"

#include <algorithm>
#include <tuple>

namespace rw {

Problem::Problem(const Project& project, std::optional<Goal> goal)
    : Problem(std::make_shared<const Project>(project), goal) {}

Problem::Problem(std::shared_ptr<const Project> project, std::optional<Goal> goal)
    : project_(std::move(project)), goal_(goal.value_or(Goal::of(project_->objective))) {
    throwErrors(validate(*project_));
    graph_ = PrecedenceGraph(*project_).reduced();
    closure_ = graph_.closure();
    const Tariff tariff(*project_);
    compileOptions(tariff);
    numberStates();
    compileMoves(tariff);
}

void Problem::compileChoices(const std::vector<bool>& usable, std::vector<bool>& performable) {
    const IdIndex operations(project_->operations);
    choiceOf_.assign(operationCount(), none);
    chainOf_.assign(operationCount(), none);
    for (int index = 0; index < std::ssize(project_->alternatives); ++index) {
        const Alternative& alternative = project_->alternatives[index];
        Choice choice{index, {}};
        for (int chain = 0; chain < std::ssize(alternative.chains); ++chain) {
            std::vector<int> members;
            for (const std::string& id : alternative.chains[chain]) {
                members.push_back(operations[id]);
            }
            if (PinConstraint::allowsChain(alternative, chain) &&
                std::ranges::all_of(members, [&](int member) { return usable[member]; })) {
                choice.chains.push_back(std::move(members));
            } else {
                std::ranges::for_each(members, [&](int member) { performable[member] = false; });
            }
        }
        if (choice.chains.size() < 2) {
            continue;
        }
        for (int chain = 0; chain < std::ssize(choice.chains); ++chain) {
            for (const int member : choice.chains[chain]) {
                choiceOf_[member] = static_cast<int>(choices_.size());
                chainOf_[member] = chain;
            }
        }
        choices_.push_back(std::move(choice));
    }
    for (int operation = 0; operation < operationCount(); ++operation) {
        if (performable[operation] && choiceOf_[operation] == none) {
            required_.push_back(operation);
        }
    }
}

void Problem::compileOptions(const Tariff& tariff) {
    const Project& part = *project_;
    const ProjectIndex index(part);
    std::vector<bool> usable;
    for (const Operation& operation : part.operations) {
        usable.push_back(index.optionCount(operation) > 0);
    }
    std::vector<bool> performable = usable;
    compileChoices(usable, performable);

    const std::string noTool;
    firstOption_.push_back(0);
    for (int operation = 0; operation < operationCount(); ++operation) {
        const Operation& entry = part.operations[operation];
        for (int way = 0; performable[operation] && way < std::ssize(entry.methods); ++way) {
            const Method& method = entry.methods[way];
            const auto allowed = [&](ResourceKind kind) {
                std::vector<int> resources = index.usable(method, {}, kind);
                std::erase_if(resources, [&](int resource) {
                    return !PinConstraint::allowsResource(part, operation, kind, resource);
                });
                return resources;
            };
            const std::vector<int> tools = allowed(ResourceKind::Tool);
            const std::vector<int> setups = allowed(ResourceKind::Setup);
            for (const int machine : allowed(ResourceKind::Machine)) {
                const double setupChange = goal_.value(tariff.setupChange(machine));
                const double toolChange = goal_.value(tariff.toolChange(machine));
                for (const int tool : tools) {
                    const double seconds = cuttingSeconds(method, part.machines[machine].id,
                                                          tool == none ? noTool : part.tools[tool].id);
                    const double use = goal_.value(tariff.cutting(machine, tool, seconds));
                    for (const int setup : setups) {
                        options_.push_back({.operation = operation,
                                            .method = way,
                                            .machine = machine,
                                            .tool = tool,
                                            .setup = setup,
                                            .use = use,
                                            .setupChange = setup == none ? 0 : setupChange,
                                            .toolChange = tool == none ? 0 : toolChange});
                    }
                }
            }
        }
        std::sort(options_.begin() + firstOption_.back(), options_.end(),
                  [](const Option& a, const Option& b) {
                      return std::tie(a.machine, a.setup, a.tool, a.use, a.method) <
                             std::tie(b.machine, b.setup, b.tool, b.use, b.method);
                  });
        firstOption_.push_back(optionCount());
    }
}

void Problem::numberStates() {
    using Numbers = std::unordered_map<std::int64_t, int>;
    const auto number = [](Numbers& numbers, std::int64_t major, int minor) {
        return numbers.try_emplace((major << 32) + minor + 1, static_cast<int>(numbers.size())).first->second;
    };
    Numbers clampings;
    Numbers mountings;
    Numbers states;
    for (Option& entry : options_) {
        entry.clamping = number(clampings, entry.machine, entry.setup);
        entry.mounting = number(mountings, entry.machine, entry.tool);
        entry.state = number(states, entry.clamping, entry.tool);
    }
    clampingCount_ = static_cast<int>(clampings.size());
    mountingCount_ = static_cast<int>(mountings.size());
    stateCount_ = static_cast<int>(states.size());
}

void Problem::compileMoves(const Tariff& tariff) {
    for (int machine = 0; machine < std::ssize(project_->machines); ++machine) {
        preparation_.push_back(goal_.value(tariff.preparation(machine)));
    }
    const double general = goal_.value(tariff.machineChange(none, none));
    const IdIndex machines(project_->machines);
    std::vector<std::tuple<int, int, double>> special;
    pairClass_.assign(machineCount(), 0);
    for (const MachinePair& pair : project_->changes.pairs) {
        const int from = machines[pair.from];
        const int to = machines[pair.to];
        const double price = goal_.value(tariff.machineChange(from, to));
        if (from == to || price == general) {
            continue;
        }
        for (const int end : {from, to}) {
            if (pairClass_[end] == 0) {
                pairClass_[end] = pairClasses_++;
            }
        }
        special.emplace_back(pairClass_[from], pairClass_[to], price);
    }
    moves_.assign(static_cast<std::size_t>(pairClasses_) * pairClasses_, general);
    for (const auto& [from, to, price] : special) {
        moves_[from * pairClasses_ + to] = price;
    }
}

double Problem::start(const Option& first) const {
    const StepChanges changes = changesAtStart(project_->changes.firstStep);
    return first.plusChanges(preparation_[first.machine] + (changes.machine ? moves_.front() : 0), changes);
}

double Problem::value(const Route& route) const {
    double total = 0;
    const Option* previous = nullptr;
    for (const int index : route) {
        const Option& next = options_[index];
        total += next.use + (previous ? link(*previous, next) : start(next));
        previous = &next;
    }
    return total;
}

Steps Problem::steps(const Route& route) const {
    const Project& part = *project_;
    Steps result;
    result.reserve(route.size());
    for (const int index : route) {
        const Option& entry = options_[index];
        result.push_back({part.operations[entry.operation].id, entry.method, part.machines[entry.machine].id,
                          entry.tool == none ? "" : part.tools[entry.tool].id,
                          entry.setup == none ? "" : part.setups[entry.setup].id});
    }
    return result;
}

Route Problem::routeOf(const Steps& steps) const {
    const Project& part = *project_;
    const IdIndex operations(part.operations);
    const auto names = [](const auto& entries, int position, const std::string& id) {
        return position == none ? id.empty() : entries[position].id == id;
    };
    Route route;
    for (const Step& step : steps) {
        const int operation = operations[step.operation];
        if (operation == none) {
            continue;
        }
        for (int index = firstOption(operation); index < endOption(operation); ++index) {
            const Option& entry = options_[index];
            if (entry.method == step.method && names(part.machines, entry.machine, step.machine) &&
                names(part.tools, entry.tool, step.tool) && names(part.setups, entry.setup, step.setup)) {
                route.push_back(index);
                break;
            }
        }
    }
    return route;
}

} // namespace rw
