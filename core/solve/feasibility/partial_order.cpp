#include "core/solve/feasibility/partial_order.h"

#include "core/solve/constraints/constraint.h"

#include <algorithm>
#include <bit>

namespace rw {

PartialOrder::PartialOrder(const Requirements& requirements)
    : table_(requirements.table), graph_(requirements.graph), rules_(requirements.rules),
      waitingFor_(graph_.size()), setupsNotClosed_(graph_.size()), isEntailed_(graph_.size()) {}

void PartialOrder::restart(std::span<const int> operations) {
    operations_.assign(operations.begin(), operations.end());
    rankOf_.assign(graph_.size(), none);
    left_.assign(graph_.size(), 0);
    ready_.assign((operations.size() + 63) / 64, 0);
    groups_.assign(rules_.groups().size(), {});
    setups_.assign(rules_.setups().size(), {});
    unfinishedGroups_ = {};
    stranded_ = 0;
    for (int rank = 0; rank < std::ssize(operations); ++rank) {
        const int operation = operations[rank];
        rankOf_[operation] = rank;
        left_[operation] = 1;
        for (const int group : rules_.groupsOf(operation)) {
            groups_[group].left = ++groups_[group].size;
        }
        for (const int setup : rules_.opens(operation)) {
            ++setups_[setup].awaited;
        }
        for (const int setup : table_.setupsOf[operation]) {
            if (setup != none) {
                ++setups_[setup].usersLeft;
            }
        }
    }
    for (int operation = 0; operation < graph_.size(); ++operation) {
        waitingFor_[operation] = static_cast<int>(graph_.predecessors(operation).size());
        setupsNotClosed_[operation] = static_cast<int>(table_.setupsOf[operation].size());
    }
    for (int operation = 0; operation < graph_.size(); ++operation) {
        if (!graph_.predecessors(operation).empty()) {
            continue;
        }
        if (rankOf_[operation] == none) {
            countSuccessors(operation, -1);
        } else {
            markReady(operation, true);
        }
    }
    work_ += std::int64_t{8} * graph_.size();
}

// `change` is what happens to the number of operations that are left.
void PartialOrder::count(int operation, int change) {
    work_ += 16;
    if (change > 0) {
        countClosing(operation, -1);
    }
    left_[operation] = static_cast<char>(change > 0);
    markReady(operation, change > 0);
    stranded_ += setupsNotClosed_[operation] == 0 ? change : 0;
    for (const int index : rules_.groupsOf(operation)) {
        GroupCount& group = groups_[index];
        int& unfinished = unfinishedGroups_[static_cast<int>(rules_.groups()[index].stay)];
        unfinished -= group.unfinished() ? 1 : 0;
        group.left += change;
        unfinished += group.unfinished() ? 1 : 0;
    }
    for (const int setup : rules_.opens(operation)) {
        setups_[setup].awaited += change;
    }
    for (const int setup : table_.setupsOf[operation]) {
        if (setup != none) {
            setups_[setup].usersLeft += change;
        }
    }
    countSuccessors(operation, change);
    if (change < 0) {
        countClosing(operation, 1);
    }
}

// An operation that is left out still orders its neighbours, so it counts as done as soon as it is ready.
void PartialOrder::countSuccessors(int operation, int change) {
    for (passing_.assign(1, operation); !passing_.empty();) {
        const int from = passing_.back();
        passing_.pop_back();
        for (const int next : graph_.successors(from)) {
            waitingFor_[next] += change;
            if (waitingFor_[next] != (change > 0 ? 1 : 0)) {
                continue;
            }
            if (rankOf_[next] == none) {
                passing_.push_back(next);
            } else {
                markReady(next, change < 0);
            }
        }
    }
}

void PartialOrder::countClosing(int operation, int change) {
    for (const int setup : rules_.closes(operation)) {
        setups_[setup].closedBy += change;
        if (setups_[setup].closedBy != (change > 0 ? 1 : 0)) {
            continue;
        }
        for (const int user : table_.usersOf[setup]) {
            setupsNotClosed_[user] -= change;
            stranded_ += left_[user] != 0 && setupsNotClosed_[user] == (change > 0 ? 0 : 1) ? change : 0;
        }
        work_ += std::ssize(table_.usersOf[setup]);
    }
}

void PartialOrder::markReady(int operation, bool ready) {
    setMember(ready_.data(), rankOf_[operation], ready);
}

int PartialOrder::firstReady(int rank) const {
    work_ += 4;
    for (int word = rank / 64; word < std::ssize(ready_); ++word) {
        const std::uint64_t later =
            word == rank / 64 ? ready_[word] >> (rank % 64) << (rank % 64) : ready_[word];
        if (later != 0) {
            return operations_[word * 64 + std::countr_zero(later)];
        }
    }
    return none;
}

Stay PartialOrder::stay() const {
    if (stranded_ > 0 || unfinishedGroups_[static_cast<int>(Stay::Clamping)] > 0) {
        return Stay::Clamping;
    }
    return unfinishedGroups_[static_cast<int>(Stay::Visit)] > 0 ? Stay::Visit : Stay::Free;
}

bool PartialOrder::inUnfinishedGroup(int operation) const {
    return std::ranges::any_of(rules_.groupsOf(operation),
                               [this](int group) { return groups_[group].unfinished(); });
}

bool PartialOrder::beginsGroup(int operation) const {
    return std::ranges::any_of(rules_.groupsOf(operation), [this](int group) {
        return groups_[group].size > 1 && groups_[group].left == groups_[group].size;
    });
}

bool PartialOrder::closesSetup(int operation) const {
    return std::ranges::any_of(rules_.closes(operation), [&](int setup) {
        return setups_[setup].closedBy == 0 &&
               setups_[setup].usersLeft > std::ranges::count(table_.setupsOf[operation], setup);
    });
}

bool PartialOrder::keepThoseThatFinish(int operation, std::vector<int>& clampings) {
    bool closes = false;
    entail(operation);
    std::size_t inClamping = 0;
    for (; inClamping < entailed_.size() && !clampings.empty(); ++inClamping) {
        const int next = entailed_[inClamping];
        if (left_[next] != 0) {
            std::erase_if(clampings, [&](int clamping) {
                return std::ranges::count(table_.clampingsOf[next], clamping) == 0;
            });
            closes = closes || closesSetup(next);
            countClosing(next, 1);
        }
        entailAround(next, Stay::Clamping);
    }
    for (std::size_t index = 0; index < entailed_.size() && !clampings.empty(); ++index) {
        const int next = entailed_[index];
        if (index >= inClamping && left_[next] != 0) {
            std::erase_if(clampings, [&](int clamping) { return !canFollowOnMachine(next, clamping); });
            closes = closes || closesSetup(next);
        }
        entailAround(next, Stay::Visit);
    }
    for (std::size_t index = 0; index < entailed_.size(); ++index) {
        if (index < inClamping && left_[entailed_[index]] != 0) {
            countClosing(entailed_[index], -1);
        }
        isEntailed_[entailed_[index]] = 0;
    }
    work_ += 16 * std::ssize(entailed_);
    entailed_.clear();
    return closes;
}

void PartialOrder::entail(int operation) {
    const bool passed = rankOf_[operation] == none ? waitingFor_[operation] == 0 : left_[operation] == 0;
    if (!passed && isEntailed_[operation] == 0) {
        isEntailed_[operation] = 1;
        entailed_.push_back(operation);
    }
}

void PartialOrder::entailAround(int operation, Stay level) {
    for (const int before : graph_.predecessors(operation)) {
        entail(before);
    }
    if (left_[operation] == 0) {
        return;
    }
    const auto entailIfLeft = [this](int other) {
        if (left_[other] != 0) {
            entail(other);
        }
    };
    for (const int group : rules_.groupsOf(operation)) {
        if (rules_.groups()[group].stay >= level) {
            std::ranges::for_each(rules_.groups()[group].operations, entailIfLeft);
        }
    }
    for (std::size_t i = 0; level == Stay::Clamping && stranded_ > 0 && i < rules_.closes(operation).size();
         ++i) {
        for (const int user : table_.usersOf[rules_.closes(operation)[i]]) {
            if (setupsNotClosed_[user] == 0) {
                entailIfLeft(user);
            }
        }
    }
}

bool PartialOrder::canFollowOnMachine(int operation, int clamping) const {
    const auto onMachine = [&](int other) {
        return table_.clampings[other].machine == table_.clampings[clamping].machine;
    };
    const auto canBeDoneHere = [&](int awaited) {
        return left_[awaited] == 0 || std::ranges::any_of(table_.clampingsOf[awaited], onMachine);
    };
    return std::ranges::any_of(table_.clampingsOf[operation], [&](int other) {
        const int setup = table_.clampings[other].setup;
        return other == clamping ||
               (onMachine(other) &&
                (setup == none || (setups_[setup].closedBy == 0 &&
                                   std::ranges::all_of(rules_.setups()[setup].after, canBeDoneHere))));
    });
}

} // namespace rw
