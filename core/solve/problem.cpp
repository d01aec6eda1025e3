#include "core/solve/problem.h"

#include "core/model/project_index.h"
#include "core/model/resources.h"
#include "core/model/validation.h"
#include "core/solve/constraints/pin_constraint.h"
#include "core/solve/feasibility/option_filter.h"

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
    compileRules();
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
                if (!project_->operations[operations[id]].skip) {
                    members.push_back(operations[id]);
                }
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
        usable.push_back(!operation.skip && index.optionCount(operation) > 0);
    }
    std::vector<bool> performable = usable;
    compileChoices(usable, performable);

    firstOption_.push_back(0);
    for (int operation = 0; operation < operationCount(); ++operation) {
        if (performable[operation]) {
            addOptions(tariff, index, operation);
        }
        firstOption_.push_back(optionCount());
    }
}

void Problem::addOptions(const Tariff& tariff, const ProjectIndex& index, int operation) {
    const Project& part = *project_;
    const auto withAllowance = [&](int machine, Charge piece) {
        return piece += tariff.allowance(machine, piece.seconds);
    };
    const std::string noTool;
    std::vector<std::pair<Option, double>> ranked;
    for (int way = 0; way < std::ssize(part.operations[operation].methods); ++way) {
        const Method& method = part.operations[operation].methods[way];
        const auto allowed = [&](ResourceKind kind) {
            std::vector<int> resources = index.usable(method, {}, kind);
            std::erase_if(resources, [&](int resource) {
                return !PinConstraint::allowsResource(part, operation, kind, resource);
            });
            return resources;
        };
        const std::vector<int> tools = allowed(ResourceKind::Tool);
        const std::vector<int> setups = allowed(ResourceKind::Setup);
        std::vector<double> setupChanges(setups.size());
        for (const int machine : allowed(ResourceKind::Machine)) {
            std::ranges::transform(setups, setupChanges.begin(), [&](int setup) {
                return setup == none
                           ? 0
                           : goal_.value(withAllowance(machine, tariff.setupChange(machine, setup)) +=
                                         tariff.setupPreparation(machine, setup));
            });
            const double toolChange = goal_.value(withAllowance(machine, tariff.toolChange(machine)));
            for (const int tool : tools) {
                const double seconds = cuttingSeconds(method, part.machines[machine].id,
                                                      tool == none ? noTool : part.tools[tool].id);
                Charge use = withAllowance(machine, tariff.cutting(machine, tool, seconds) +=
                                                    tariff.auxiliary(machine, method));
                use += tariff.methodPreparation(machine, method);
                for (std::size_t setup = 0; setup < setups.size(); ++setup) {
                    ranked.emplace_back(Option{.operation = operation,
                                               .method = way,
                                               .machine = machine,
                                               .tool = tool,
                                               .setup = setups[setup],
                                               .use = goal_.value(use),
                                               .setupChange = setupChanges[setup],
                                               .toolChange = tool == none ? 0 : toolChange},
                                        use.value(part.objective));
                }
            }
        }
    }
    std::ranges::sort(ranked, {}, [](const auto& entry) {
        const auto& [option, use] = entry;
        return std::tie(option.machine, option.setup, option.tool, use, option.method);
    });
    for (const auto& [option, use] : ranked) {
        options_.push_back(option);
    }
}

void Problem::compileRules() {
    std::vector<bool> performed(operationCount());
    for (const Option& entry : options_) {
        performed[entry.operation] = true;
    }
    rules_ = ClampingRules(*project_, performed);
    if (rules_.empty()) {
        return;
    }
    const std::vector<bool> allowed = optionsThatRulesAllow(*this);
    int kept = 0;
    for (int operation = 0, index = 0; operation < operationCount(); ++operation) {
        for (; index < firstOption_[operation + 1]; ++index) {
            if (allowed[index]) {
                options_[kept++] = options_[index];
            }
        }
        firstOption_[operation + 1] = kept;
    }
    options_.resize(kept);
    numberStates();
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
    setupPreparation_.resize(clampingCount_);
    for (int index = 0; index < optionCount(); ++index) {
        if (const Option& entry = options_[index];
            index == 0 || options_[index - 1].clamping != entry.clamping) {
            setupPreparation_[entry.clamping] =
                goal_.value(tariff.setupPreparation(entry.machine, entry.setup));
        }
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
    const double preparation =
        preparation_[first.machine] + (changes.setup ? 0 : setupPreparation_[first.clamping]);
    return first.plusChanges(preparation + (changes.machine ? moves_.front() : 0), changes);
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

std::vector<int> Problem::orderOf(Route route) const {
    for (int& entry : route) {
        entry = options_[entry].operation;
    }
    return route;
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
