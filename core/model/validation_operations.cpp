#include "core/model/resources.h"
#include "core/model/validation_parts.h"

#include <algorithm>
#include <set>

namespace rw {
namespace {

constexpr std::array<const char*, 3> candidateKeys{"machines", "tools", "setups"};

void checkKnown(Validation& check, ResourceKind kind, const std::string& id, const Place& place) {
    if (!check.index.resources(kind).contains(id)) {
        check.error(place, Message::tr("Operation %1 names the unknown %2 %3.")
                               .arg(check.project.operations[place.index].id)
                               .arg(nameOf(kind))
                               .arg(id));
    }
}

void checkMethod(Validation& check, int operationIndex, int methodIndex) {
    const Operation& operation = check.project.operations[operationIndex];
    const Method& method = operation.methods[methodIndex];
    const auto place = [&](const char* key) {
        return Place{Section::Operations, operationIndex, key, methodIndex};
    };
    const auto owner = [&] {
        return Message::tr("Operation %1, method %2").arg(operation.id).arg(methodIndex + 1);
    };
    if (method.machines.empty()) {
        check.error(place("machines"), Message::tr("%1 has no machine.").arg(owner()));
    }
    for (const ResourceKind kind : resourceKinds) {
        const Place candidates = place(candidateKeys[static_cast<int>(kind)]);
        for (const std::string& id : candidatesOf(method, kind)) {
            checkKnown(check, kind, id, candidates);
        }
    }
    check.number(method.seconds, place("seconds"), owner);
    check.number(method.auxiliarySeconds, place("auxiliary_seconds"), owner);
    check.number(method.preparationSeconds, place("preparation_seconds"), owner);

    const Place times = place("seconds_on");
    std::set<std::pair<std::string_view, std::string_view>> timed;
    for (const TimeOn& entry : method.secondsOn) {
        check.number(entry.seconds, times, owner);
        if (entry.machine.empty() && entry.tool.empty()) {
            check.error(times,
                        Message::tr("%1 has a special time that names no machine and no tool.").arg(owner()));
        } else if (!timed.emplace(entry.machine, entry.tool).second) {
            const std::string separator = entry.machine.empty() || entry.tool.empty() ? "" : " / ";
            check.error(times, Message::tr("%1 has two times for %2.")
                                   .arg(owner())
                                   .arg(entry.machine + separator + entry.tool));
        }
        if (!entry.machine.empty()) {
            checkKnown(check, ResourceKind::Machine, entry.machine, times);
        }
        if (!entry.tool.empty()) {
            checkKnown(check, ResourceKind::Tool, entry.tool, times);
        }
    }
}

/// Why an operation whose entries are all in order still has no option.
Message whyUnusable(const Validation& check, const Operation& operation) {
    Operation unpinned = operation;
    unpinned.pin = {};
    if (check.index.optionCount(unpinned) > 0) {
        std::vector<std::string> pinned{operation.pin.machine, operation.pin.tool, operation.pin.setup};
        std::erase(pinned, "");
        return Message::
            tr("Operation %1 has no usable resource: it is pinned to %2, which no available method offers.")
                .arg(operation.id)
                .arg(joined(pinned));
    }
    std::set<std::string> off;
    for (const Method& method : operation.methods) {
        for (const ResourceKind kind : resourceKinds) {
            if (check.index.usable(method, {}, kind).empty()) {
                off.insert(candidatesOf(method, kind).begin(), candidatesOf(method, kind).end());
            }
        }
    }
    return Message::tr("Operation %1 has no usable resource, with %2 unavailable.")
        .arg(operation.id)
        .arg(joined({off.begin(), off.end()}, ", ", 8));
}

/// Returns whether the operation's entries are in order.
bool checkEntries(Validation& check, int index) {
    const Operation& operation = check.project.operations[index];
    const std::size_t before = check.findings.size();
    if (operation.methods.empty()) {
        check.error({Section::Operations, index, "machines"},
                    Message::tr("Operation %1 has no method: give it a machine.").arg(operation.id));
    }
    for (int method = 0; method < std::ssize(operation.methods); ++method) {
        checkMethod(check, index, method);
    }
    for (const ResourceKind kind : resourceKinds) {
        if (const std::string& id = resourceOf(operation.pin, kind); !id.empty()) {
            checkKnown(check, kind, id, {Section::Operations, index, "pin"});
        }
    }
    return check.findings.size() == before;
}

void checkChainMembers(Validation& check, int index, std::vector<bool>& inChain) {
    const Alternative& alternative = check.project.alternatives[index];
    const Place place{Section::Alternatives, index, "chains"};
    const auto skipped = [&](const std::string& id) {
        const int operation = check.index.operations()[id];
        return operation != none && check.project.operations[operation].skip;
    };
    if (alternative.chains.empty()) {
        check.error(place, Message::tr("Alternative %1 has no chain.").arg(alternative.id));
    }
    for (int chain = 0; chain < std::ssize(alternative.chains); ++chain) {
        if (alternative.chains[chain].empty()) {
            check.error(place,
                        Message::tr("Alternative %1: chain %2 is empty.").arg(alternative.id).arg(chain + 1));
        } else if (std::ranges::all_of(alternative.chains[chain], skipped)) {
            check.error(place,
                        Message::tr("Alternative %1: every operation of chain %2 is switched off. Switch "
                                    "one on, or pin another chain instead.")
                            .arg(alternative.id)
                            .arg(chain + 1));
        }
        for (const std::string& id : alternative.chains[chain]) {
            const int operation = check.index.operations()[id];
            if (operation == none) {
                check.error(place, Message::tr("Alternative %1 names the unknown operation %2.")
                                       .arg(alternative.id)
                                       .arg(id));
            } else if (inChain[operation]) {
                check.error(place, Message::tr("Alternative %1: operation %2 is already in a chain.")
                                       .arg(alternative.id)
                                       .arg(id));
            } else {
                inChain[operation] = true;
            }
        }
    }
}

/// An operation without a resource is no error while its alternative has another chain to take.
void excuseByOtherChains(Validation& check, int index, const std::vector<bool>& unusable,
                         std::vector<bool>& excused) {
    const Alternative& alternative = check.project.alternatives[index];
    const int chains = static_cast<int>(alternative.chains.size());
    if (alternative.pin && (*alternative.pin < 0 || *alternative.pin >= chains)) {
        check.error({Section::Alternatives, index, "pin"},
                    Message::tr("Alternative %1 has pin %2, but its chains count from 0 to %3.")
                        .arg(alternative.id)
                        .arg(*alternative.pin)
                        .arg(chains - 1));
    }
    const auto allowed = [&](int chain) { return alternative.pin.value_or(chain) == chain; };
    const auto blocked = [&](const std::string& id) {
        const int operation = check.index.operations()[id];
        return operation != none && unusable[operation];
    };
    bool hasWay = false;
    for (int chain = 0; chain < chains; ++chain) {
        hasWay = hasWay || (allowed(chain) && std::ranges::none_of(alternative.chains[chain], blocked));
    }
    for (int chain = 0; chain < chains; ++chain) {
        for (const std::string& id : alternative.chains[chain]) {
            if (blocked(id)) {
                excused[check.index.operations()[id]] = hasWay || !allowed(chain);
            }
        }
    }
}

} // namespace

void checkOperations(Validation& validation) {
    const Project& project = validation.project;
    const int count = static_cast<int>(project.operations.size());
    if (count == 0 && !project.features.empty()) {
        validation.error({Section::Features, 0},
                         Message::tr("The part has no operations yet: derive them from its features."));
    } else if (count == 0) {
        validation.error({Section::Operations}, Message::tr("The part has no operations yet."));
    } else if (std::ranges::all_of(project.operations, &Operation::skip)) {
        validation.error({Section::Operations, 0, "skip"}, Message::tr("Every operation is switched off."));
    } else if (project.operations.size() > limits::operations) {
        validation.error(
            {Section::Operations},
            Message::tr("The part has %1 operations; the limit is %2.").arg(count).arg(limits::operations));
    }
    validation.ids(project.operations, validation.index.operations(), Section::Operations,
                   Message::tr("operation"));
    validation.ids(project.alternatives, IdIndex(project.alternatives), Section::Alternatives,
                   Message::tr("alternative"));

    std::vector<bool> unusable(count);
    double options = 0;
    for (int i = 0; i < count; ++i) {
        const double own = validation.index.optionCount(project.operations[i]);
        unusable[i] = checkEntries(validation, i) && own == 0 && !project.operations[i].skip;
        options += own;
    }
    if (options > static_cast<double>(limits::options)) {
        validation.error(
            {Section::Operations},
            Message::tr("The operations allow %1 combinations of machine, tool and setup; the limit is %2.")
                .arg(options)
                .arg(limits::options));
    }

    std::vector<bool> inChain(count);
    std::vector<bool> excused(count);
    for (int i = 0; i < std::ssize(project.alternatives); ++i) {
        checkChainMembers(validation, i, inChain);
        excuseByOtherChains(validation, i, unusable, excused);
    }
    for (int i = 0; i < count; ++i) {
        if (unusable[i]) {
            validation.findings.push_back({excused[i] ? Severity::Warning : Severity::Error,
                                           {Section::Operations, i, "machines"},
                                           whyUnusable(validation, project.operations[i])});
        }
    }
}

} // namespace rw
