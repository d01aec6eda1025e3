#include "core/solve/feasibility/existence.h"

#include "core/solve/feasibility/minimal_subset.h"

#include <numeric>
#include <set>

namespace rw {
namespace {

/// Chooses chains, and learns from each choice without a route which of its chains do not go together.
class ChainSearch {
public:
    ChainSearch(const Requirements& requirements, const std::vector<int>& required,
                const std::vector<Choice>& choices, const KeepGoing& keepGoing)
        : requirements_(requirements), required_(required), choices_(choices), keepGoing_(keepGoing),
          finder_(requirements), chains_(choices.size(), none) {}

    OrderSearch run() {
        std::vector<int> all(choices_.size());
        std::iota(all.begin(), all.end(), 0);
        const std::vector<int> first = operationsOf(all);
        if (finder_.find(first, firstWork(first), asked_) == Existence::Exists) {
            return {Existence::Exists, finder_.order()};
        }
        std::vector<bool> required(requirements_.graph.size());
        std::ranges::for_each(required_, [&](int operation) { required[operation] = true; });
        if (std::vector<int> culprits = findLocalConflict(required); !culprits.empty()) {
            return {Existence::None, std::move(culprits)};
        }
        for (int choice = 0; choice < std::ssize(choices_); ++choice) {
            if (std::optional<OrderSearch> conflict = ruleOutLoneChains(choice, required)) {
                return std::move(*conflict);
            }
        }
        while (avoidClashes()) {
            const Existence existence = decide(operationsOf(all));
            if (existence != Existence::None) {
                return {existence, existence == Existence::Exists ? finder_.order() : std::vector<int>()};
            }
            Clash& clash = clashes_.emplace_back();
            for (const int choice : minimalSubset(all, [this](const std::vector<int>& some) {
                     return decide(operationsOf(some)) == Existence::None;
                 })) {
                clash.emplace_back(choice, chainOf(choice));
            }
            std::ranges::fill(chains_, none);
        }
        return {stopped_ ? Existence::Unknown : Existence::None};
    }

private:
    /// Choices, each with a chain, that no route takes all together.
    using Clash = std::vector<std::pair<int, int>>;

    int chainOf(int choice) const { return std::max(0, chains_[choice]); }
    bool goesOn(std::int64_t work) {
        stopped_ = stopped_ || !keepGoing_(work);
        return !stopped_;
    }

    bool avoidClashes() {
        const auto clash = std::ranges::find_if(clashes_, [this](const Clash& one) {
            return std::ranges::all_of(
                one, [this](const auto& taken) { return chainOf(taken.first) == taken.second; });
        });
        if (clash == clashes_.end()) {
            return true;
        }
        for (const auto& [choice, taken] : *clash) {
            if (chains_[choice] != none) {
                continue;
            }
            for (int chain = 0; chain < std::ssize(choices_[choice].chains) && goesOn(std::ssize(clashes_));
                 ++chain) {
                chains_[choice] = chain;
                if (chain != taken && avoidClashes()) {
                    return true;
                }
            }
            chains_[choice] = none;
        }
        return false;
    }

    /// The operations, and those of `among` that a group or one of their setups ties them to.
    std::vector<int> withTied(const std::vector<int>& operations, const std::vector<bool>& among) const {
        const ClampingRules& rules = requirements_.rules;
        std::set<int> tied(operations.begin(), operations.end());
        const auto tie = [&](const std::vector<int>& others) {
            std::ranges::copy_if(others, std::inserter(tied, tied.end()),
                                 [&](int one) { return among[one]; });
        };
        for (const int operation : operations) {
            std::ranges::for_each(rules.groupsOf(operation),
                                  [&](int group) { tie(rules.groups()[group].operations); });
            for (const int setup : requirements_.table.setupsOf[operation]) {
                if (setup != none) {
                    tie(rules.setups()[setup].after);
                    tie(rules.setups()[setup].until);
                }
            }
        }
        return {tied.begin(), tied.end()};
    }

    /// Few operations are quick to try, and most conflicts need only a few. These have no route, if any.
    std::vector<int> findLocalConflict(const std::vector<bool>& required) {
        constexpr std::int64_t mostWork = 50'000;
        for (const int operation : required_) {
            std::vector<int> near = withTied(withTied({operation}, required), required);
            if (goesOn(0) && finder_.find(near, mostWork, asked_) == Existence::None) {
                return near;
            }
        }
        return {};
    }

    /// Gives the conflict if no chain of the choice is left.
    std::optional<OrderSearch> ruleOutLoneChains(int choice, const std::vector<bool>& required) {
        const std::vector<std::vector<int>>& chains = choices_[choice].chains;
        const std::size_t known = clashes_.size();
        std::set<int> culprits;
        for (int chain = 0; chain < std::ssize(chains); ++chain) {
            if (const std::vector<int> tied = withTied(chains[chain], required);
                decide(tied) == Existence::None) {
                clashes_.push_back({{choice, chain}});
                std::ranges::copy_if(tied, std::inserter(culprits, culprits.end()),
                                     [&](int operation) { return required[operation]; });
            }
        }
        if (clashes_.size() - known < chains.size()) {
            return std::nullopt;
        }
        return OrderSearch{Existence::None, {culprits.begin(), culprits.end()}, {choices_[choice]}};
    }

    static std::int64_t firstWork(const std::vector<int>& operations) {
        return 200'000 + 4 * std::ssize(operations) * std::ssize(operations);
    }

    /// The required operations and the chains of these choices.
    std::vector<int> operationsOf(const std::vector<int>& chosen) const {
        std::vector<int> operations = required_;
        for (const int choice : chosen) {
            const std::vector<int>& chain = choices_[choice].chains[chainOf(choice)];
            operations.insert(operations.end(), chain.begin(), chain.end());
        }
        return operations;
    }

    /// One order of trying can be unlucky, so it starts again in others, with ever more work.
    Existence decide(std::vector<int> operations) {
        if (!goesOn(0)) {
            return Existence::Unknown;
        }
        std::int64_t work = firstWork(operations);
        Existence existence = finder_.find(operations, work, asked_);
        if (existence == Existence::Unknown && failsWithOneUntil(operations, work)) {
            return Existence::None;
        }
        for (Random random(operations.size()); existence == Existence::Unknown && goesOn(0);
             work += work / 4) {
            random.shuffle(operations);
            existence = finder_.findAgain(operations, work, asked_);
        }
        return existence;
    }

    /// Setups that close are what the search has to return to, so a conflict is found sooner without the
    /// rest.
    bool failsWithOneUntil(const std::vector<int>& operations, std::int64_t work) const {
        const ClampingRules& rules = requirements_.rules;
        std::vector<ClampingRules::Locating> neverClosing = rules.setups();
        for (ClampingRules::Locating& setup : neverClosing) {
            setup.until.clear();
        }
        for (int kept = none; kept < std::ssize(neverClosing) && !stopped_; ++kept) {
            if (kept != none && rules.setups()[kept].until.empty()) {
                continue;
            }
            std::vector<ClampingRules::Locating> setups = neverClosing;
            if (kept != none) {
                setups[kept] = rules.setups()[kept];
            }
            const ClampingRules fewer(requirements_.graph.size(), rules.groups(), std::move(setups));
            if (OrderFinder({requirements_.table, requirements_.graph, fewer})
                    .find(operations, work, asked_) == Existence::None) {
                return true;
            }
        }
        return false;
    }

    const Requirements& requirements_;
    const std::vector<int>& required_;
    const std::vector<Choice>& choices_;
    const KeepGoing& keepGoing_;
    KeepGoing asked_ = [this](std::int64_t work) { return goesOn(work); };
    OrderFinder finder_;
    /// By choice; `none` stands for its first chain, until a clash asks for another.
    std::vector<int> chains_;
    std::vector<Clash> clashes_;
    bool stopped_ = false;
};

} // namespace

OrderSearch searchOrder(const Requirements& requirements, const std::vector<int>& required,
                        const std::vector<Choice>& choices, const KeepGoing& keepGoing) {
    return ChainSearch(requirements, required, choices, keepGoing).run();
}

} // namespace rw
