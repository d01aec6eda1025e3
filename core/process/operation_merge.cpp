#include "core/process/operation_merge.h"

#include <algorithm>
#include <utility>

namespace rw {
namespace {

// In each merge `mine` is what the project has, `base` what deriving last wrote, and `fresh` what it
// would write now.

void mergeCandidates(std::vector<std::string>& mine, const std::vector<std::string>& base,
                     const std::vector<std::string>& fresh) {
    if (mine == base) {
        mine = fresh;
        return;
    }
    const auto has = [](const std::vector<std::string>& ids, const std::string& id) {
        return std::ranges::count(ids, id) > 0;
    };
    const bool hadSome = !mine.empty();
    std::erase_if(mine, [&](const std::string& id) { return has(base, id) && !has(fresh, id); });
    for (const std::string& id : fresh) {
        if (!has(base, id) && !has(mine, id)) {
            mine.push_back(id);
        }
    }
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

} // namespace

void mergeOperation(Operation& operation, const PlannedStep& planned, const Message::Translator& translate) {
    Derivation& derived = operation.derived;
    if (!stillNames(derived.name, planned)) {
        const std::string old = std::exchange(derived.name, planned.name.text(translate));
        operation.name = operation.name == old ? derived.name : operation.name;
    }
    if (operation.stage == stageOfKey(derived.key)) {
        operation.stage = stageOfKey(planned.key);
    }
    if (operation.methods.empty()) {
        operation.methods.push_back(derived.method);
    }
    Method& mine = operation.methods.front();
    mergeCandidates(mine.machines, derived.method.machines, planned.method.machines);
    mergeCandidates(mine.tools, derived.method.tools, planned.method.tools);
    mergeCandidates(mine.setups, derived.method.setups, planned.method.setups);
    mergeTimes(mine, derived.method, planned.method);
    derived.key = planned.key;
    derived.method = planned.method;
}

bool hasOwnTime(const Operation& operation) {
    const Method& written = operation.derived.method;
    return !operation.methods.empty() && (operation.methods.front().seconds != written.seconds ||
                                          operation.methods.front().secondsOn != written.secondsOn);
}

bool hasOwnWork(const Operation& operation) {
    const Derivation& derived = operation.derived;
    return operation.name != derived.name || operation.stage != stageOfKey(derived.key) ||
           operation.pin != Pin{} || operation.skip || operation.methods != std::vector{derived.method};
}

} // namespace rw
