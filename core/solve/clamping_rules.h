#pragma once

#include "core/model/id_index.h"
#include "core/model/project.h"

#include <cstdint>
#include <span>

namespace rw {

/// What a step must share with the step before it. Every rule on clampings comes down to this: a group that
/// has begun keeps the part where it is, and a setup that may no longer begin can only go on.
enum class Stay : std::uint8_t { Free, Visit, Clamping, Never };

/// Both steps have a `machine` and a `setup`. `last` is null before the first step.
template <class Last, class Next>
constexpr bool keeps(Stay stay, const Last* last, const Next& next) {
    return stay == Stay::Free || (stay != Stay::Never && last && last->machine == next.machine &&
                                  (stay == Stay::Visit || last->setup == next.setup));
}

/// A project's groups and its setups' `after` and `until`, by position.
class ClampingRules {
public:
    struct Group {
        std::vector<int> operations;
        Stay stay = Stay::Clamping;
    };
    struct Locating {
        std::vector<int> after;
        std::vector<int> until;
    };

    ClampingRules() = default;
    ClampingRules(int operationCount, std::vector<Group> groups, std::vector<Locating> setups);
    /// Only `performable` operations are named. A group that has fewer than two of them names none.
    ClampingRules(const Project& project, const std::vector<bool>& performable);

    /// If so, nothing else may be asked.
    bool empty() const { return byOperation_.empty(); }
    const std::vector<Group>& groups() const { return groups_; }
    const std::vector<Locating>& setups() const { return setups_; }

    const std::vector<int>& groupsOf(int operation) const { return byOperation_[operation].groups; }
    /// The setups whose `after` names the operation, and those whose `until` does.
    const std::vector<int>& opens(int operation) const { return byOperation_[operation].opens; }
    const std::vector<int>& closes(int operation) const { return byOperation_[operation].closes; }
    /// Whether the two can trade places as far as these rules go.
    bool treatsAlike(int one, int other) const { return byOperation_[one] == byOperation_[other]; }

private:
    struct Mentions {
        std::vector<int> groups;
        std::vector<int> opens;
        std::vector<int> closes;
        bool operator==(const Mentions&) const = default;
    };

    void listMentions(int operationCount);

    std::vector<Group> groups_;
    std::vector<Locating> setups_;
    std::vector<Mentions> byOperation_;
};

/// What the rules ask of each step once the order of all operations is fixed.
class OrderStays {
public:
    OrderStays(const ClampingRules& rules, int operationCount, std::span<const int> order);

    /// For the step at this position, if it uses `setup`, which may be `none`.
    Stay at(int position, int setup) const {
        if (setup == none) {
            return byPosition_[position];
        }
        const auto [first, last] = beginnings_[setup];
        return position < first ? Stay::Never : position > last ? Stay::Clamping : byPosition_[position];
    }

private:
    std::vector<Stay> byPosition_;
    /// By setup: the first and the last position at which a clamping in it may begin.
    std::vector<std::pair<int, int>> beginnings_;
};

} // namespace rw
