#include "core/process/operation_merge.h"

#include <algorithm>
#include <utility>

namespace rw {
namespace {

bool hasId(const std::vector<std::string>& ids, const std::string& id) {
    return std::ranges::count(ids, id) > 0;
}

void mergeCandidates(std::vector<std::string>& mine, const std::vector<std::string>& base,
                     const std::vector<std::string>& fresh) {
    const bool hadSome = !mine.empty();
    mergeIds(mine, base, fresh);
    if (hadSome && mine.empty()) {
        mine = fresh; // All that the planner had chosen has ceased to fit.
    }
}

const TimeOn* timeFor(const Method& method, const TimeOn& like) {
    const auto found = std::ranges::find_if(method.secondsOn, [&](const TimeOn& entry) {
        return entry.machine == like.machine && entry.tool == like.tool;
    });
    return found == method.secondsOn.end() ? nullptr : &*found;
}

bool overlaps(const TimeOn& a, const TimeOn& b) {
    const auto agree = [](const std::string& x, const std::string& y) {
        return x.empty() || y.empty() || x == y;
    };
    return agree(a.machine, b.machine) && agree(a.tool, b.tool);
}

void mergeTimes(Method& mine, const Method& base, const Method& fresh) {
    const bool ownSeconds = mine.seconds != base.seconds;
    if (!ownSeconds) {
        mine.seconds = fresh.seconds;
        if (mine.secondsOn == base.secondsOn) {
            mine.secondsOn = fresh.secondsOn;
            return;
        }
    }
    std::vector<TimeOn> own;
    std::vector<TimeOn> merged;
    for (const TimeOn& entry : mine.secondsOn) {
        const TimeOn* written = timeFor(base, entry);
        if (!written || *written != entry) {
            own.push_back(entry);
            merged.push_back(entry);
        } else if (const TimeOn* update = timeFor(fresh, entry)) {
            merged.push_back(*update);
        }
    }
    // A new special time must not hide one of the planner's.
    for (const TimeOn& entry : fresh.secondsOn) {
        if (!ownSeconds && !timeFor(base, entry) &&
            std::ranges::none_of(own, [&](const TimeOn& other) { return overlaps(entry, other); })) {
            merged.push_back(entry);
        }
    }
    mine.secondsOn = std::move(merged);
}

/// A name stays in the language in which it was derived for as long as it says the same.
bool stillNames(const std::string& name, const PlannedStep& planned) {
    const auto endsAfter = [&](const char* colon) {
        return name.ends_with(planned.size + colon + planned.subject);
    };
    const bool hasLostSize = planned.size.empty() && name.find("Ø") < name.size() - planned.subject.size();
    return !planned.subject.empty() && (endsAfter(": ") || endsAfter("：")) && !hasLostSize;
}

std::string stageOfKey(const std::string& key) {
    const std::optional<StepKey> read = readStepKey(key);
    return read ? cutKeys[static_cast<int>(read->step->cut)] : "";
}

bool shareAMachine(const Method& a, const Method& b) {
    return std::ranges::find_first_of(a.machines, b.machines) != a.machines.end();
}

/// For each method that deriving wrote, the position of what has become of it, or `none` if it was deleted.
std::vector<int> heirsOf(const std::vector<Method>& base, const std::vector<Method>& mine) {
    std::vector<int> heirs(base.size(), none);
    const auto claim = [&](const auto& fits) {
        for (std::size_t old = 0; old < base.size(); ++old) {
            for (int own = 0; own < std::ssize(mine) && own < std::ssize(base) && heirs[old] == none; ++own) {
                heirs[old] = std::ranges::count(heirs, own) == 0 && fits(base[old], mine[own]) ? own : none;
            }
        }
    };
    claim([](const Method& old, const Method& own) { return old.machines == own.machines; });
    claim(shareAMachine);
    claim([](const Method&, const Method&) { return true; });
    return heirs;
}

/// The derived methods with the planner's changes, which follow a machine into whichever method it now has.
std::vector<Method> changedMethods(const std::vector<Method>& mine, const std::vector<Method>& base,
                                   const std::vector<int>& heirs, const std::vector<Method>& fresh) {
    const auto isRemoved = [&](const std::string& machine) {
        for (std::size_t old = 0; old < base.size(); ++old) {
            if (hasId(base[old].machines, machine)) {
                return heirs[old] == none || !hasId(mine[heirs[old]].machines, machine);
            }
        }
        return false;
    };
    std::vector<Method> merged;
    std::vector<bool> used(base.size());
    for (const Method& wanted : fresh) {
        int old = none;
        for (int i = 0; i < std::ssize(base); ++i) {
            old = heirs[i] != none && (old == none ||
                                       (shareAMachine(base[i], wanted) && !shareAMachine(base[old], wanted)))
                      ? i
                      : old;
        }
        Method method = mine[heirs[old]];
        std::vector<std::string> machines = wanted.machines;
        std::erase_if(machines, isRemoved);
        for (const std::string& id : method.machines) {
            if (!used[old] && !hasId(base[old].machines, id) && !hasId(machines, id)) {
                machines.push_back(id);
            }
        }
        used[old] = true;
        if (!std::ranges::is_permutation(machines, method.machines)) {
            method.machines = std::move(machines);
        }
        mergeCandidates(method.tools, base[old].tools, wanted.tools);
        mergeCandidates(method.setups, base[old].setups, wanted.setups);
        mergeTimes(method, base[old], wanted);
        mergeValue(method.auxiliarySeconds, base[old].auxiliarySeconds, wanted.auxiliarySeconds);
        mergeValue(method.preparationSeconds, base[old].preparationSeconds, wanted.preparationSeconds);
        if (!method.machines.empty()) {
            merged.push_back(std::move(method));
        }
    }
    return merged;
}

} // namespace

void mergeIds(std::vector<std::string>& mine, const std::vector<std::string>& base,
              const std::vector<std::string>& fresh) {
    if (mine == base) {
        mine = fresh;
        return;
    }
    std::erase_if(mine, [&](const std::string& id) { return hasId(base, id) && !hasId(fresh, id); });
    for (const std::string& id : fresh) {
        if (!hasId(base, id) && !hasId(mine, id)) {
            mine.push_back(id);
        }
    }
}

void mergeOperation(Operation& operation, const PlannedStep& planned, const Message::Translator& translate) {
    Derivation& derived = operation.derived;
    if (!stillNames(derived.name, planned)) {
        const std::string old = std::exchange(derived.name, planned.name.text(translate));
        operation.name = operation.name == old ? derived.name : operation.name;
    }
    if (operation.stage == stageOfKey(derived.key)) {
        operation.stage = stageOfKey(planned.key);
    }
    derived.key = planned.key;
}

void mergeMethods(Operation& operation, std::vector<Method> fresh) {
    const std::vector<Method> base = derivedMethodsOf(operation);
    std::vector<Method> merged;
    if (!operation.methods.empty() && operation.methods != base) {
        const std::vector<int> heirs = heirsOf(base, operation.methods);
        merged = changedMethods(operation.methods, base, heirs, fresh);
        if (merged.empty()) {
            merged = fresh; // All that the planner had chosen has ceased to fit.
        }
        for (int own = 0; own < std::ssize(operation.methods); ++own) {
            if (std::ranges::count(heirs, own) == 0) {
                merged.push_back(operation.methods[own]);
            }
        }
    }
    operation.methods = merged.empty() ? fresh : std::move(merged);
    operation.derived.method = std::move(fresh.front());
    operation.derived.moreMethods.assign(std::make_move_iterator(fresh.begin() + 1),
                                         std::make_move_iterator(fresh.end()));
}

std::vector<Method> derivedMethodsOf(const Operation& operation) {
    std::vector<Method> methods{operation.derived.method};
    methods.insert(methods.end(), operation.derived.moreMethods.begin(), operation.derived.moreMethods.end());
    return methods;
}

bool hasOwnTime(const Operation& operation) {
    const std::vector<Method> base = derivedMethodsOf(operation);
    const std::vector<int> heirs = heirsOf(base, operation.methods);
    for (std::size_t old = 0; old < base.size(); ++old) {
        if (heirs[old] != none && (operation.methods[heirs[old]].seconds != base[old].seconds ||
                                   operation.methods[heirs[old]].secondsOn != base[old].secondsOn)) {
            return true;
        }
    }
    return false;
}

bool hasOwnWork(const Operation& operation) {
    const Derivation& derived = operation.derived;
    return operation.name != derived.name || operation.stage != stageOfKey(derived.key) ||
           operation.pin != Pin{} || operation.skip || operation.methods != derivedMethodsOf(operation);
}

} // namespace rw
