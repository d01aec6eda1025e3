#include "core/solve/clamping_rules.h"

#include "core/model/clamping_rule.h"

#include <algorithm>

namespace rw {

ClampingRules::ClampingRules(int operationCount, std::vector<Group> groups, std::vector<Locating> setups)
    : groups_(std::move(groups)), setups_(std::move(setups)) {
    listMentions(operationCount);
}

ClampingRules::ClampingRules(const Project& project, const std::vector<bool>& performable) {
    if (!hasClampingRules(project)) {
        return;
    }
    const IdIndex index(project.operations);
    const auto positionsOf = [&](const std::vector<std::string>& ids, std::size_t fewest) {
        std::vector<int> positions;
        for (const std::string& id : ids) {
            if (performable[index[id]]) {
                positions.push_back(index[id]);
            }
        }
        std::ranges::sort(positions);
        positions.erase(std::unique(positions.begin(), positions.end()), positions.end());
        return positions.size() < fewest ? std::vector<int>() : positions;
    };
    for (const OperationGroup& group : project.together) {
        groups_.push_back(
            {positionsOf(group.operations, 2), group.in == Stretch::Visit ? Stay::Visit : Stay::Clamping});
    }
    for (const Setup& setup : project.setups) {
        setups_.push_back({positionsOf(setup.after, 1), positionsOf(setup.until, 1)});
    }
    listMentions(static_cast<int>(project.operations.size()));
}

void ClampingRules::listMentions(int operationCount) {
    byOperation_.resize(operationCount);
    for (int group = 0; group < std::ssize(groups_); ++group) {
        for (const int operation : groups_[group].operations) {
            byOperation_[operation].groups.push_back(group);
        }
    }
    for (int setup = 0; setup < std::ssize(setups_); ++setup) {
        for (const int operation : setups_[setup].after) {
            byOperation_[operation].opens.push_back(setup);
        }
        for (const int operation : setups_[setup].until) {
            byOperation_[operation].closes.push_back(setup);
        }
    }
}

OrderStays::OrderStays(const ClampingRules& rules, int operationCount, std::span<const int> order)
    : byPosition_(order.size(), Stay::Free) {
    const int length = static_cast<int>(order.size());
    std::vector<int> positionOf(operationCount, none);
    for (int position = 0; position < length; ++position) {
        positionOf[order[position]] = position;
    }
    const auto spanOf = [&](const std::vector<int>& operations) {
        std::pair span{length, none};
        for (const int operation : operations) {
            if (const int position = positionOf[operation]; position != none) {
                span = {std::min(span.first, position), std::max(span.second, position)};
            }
        }
        return span;
    };
    for (const ClampingRules::Group& group : rules.groups()) {
        const auto [first, last] = spanOf(group.operations);
        for (int position = first + 1; position <= last; ++position) {
            byPosition_[position] = std::max(byPosition_[position], group.stay);
        }
    }
    beginnings_.reserve(rules.setups().size());
    for (const ClampingRules::Locating& setup : rules.setups()) {
        beginnings_.emplace_back(spanOf(setup.after).second + 1, spanOf(setup.until).first);
    }
}

} // namespace rw
