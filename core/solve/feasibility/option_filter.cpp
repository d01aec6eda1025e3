#include "core/solve/feasibility/option_filter.h"

#include <algorithm>
#include <utility>

namespace rw {
namespace {

class OptionFilter {
public:
    explicit OptionFilter(const Problem& problem)
        : problem_(problem), rules_(problem.rules()), allowed_(problem.optionCount(), true) {}

    std::vector<bool> run() {
        // Groups that overlap pass on what they rule out. A few rounds find nearly all of it.
        constexpr int mostRounds = 8;
        std::vector<std::vector<int>> enclosed;
        for (const ClampingRules::Group& group : rules_.groups()) {
            enclosed.push_back(enclosedBy(group));
        }
        for (int round = 0; round < mostRounds && std::exchange(changed_, false); ++round) {
            for (int operation = 0; operation < problem_.operationCount(); ++operation) {
                keepOnly(operation, [&](const Option& option) { return mayLocate(option); });
            }
            for (std::size_t group = 0; group < enclosed.size(); ++group) {
                keepShared(enclosed[group], rules_.groups()[group].stay);
            }
        }
        return std::move(allowed_);
    }

private:
    bool isRequired(int operation) const { return problem_.choiceOf(operation) == none; }

    /// The group's operations, and those that the order puts between two of them that every route holds.
    std::vector<int> enclosedBy(const ClampingRules::Group& group) const {
        std::vector<int> required = group.operations;
        std::erase_if(required, [this](int member) { return !isRequired(member); });
        std::vector<int> enclosed = group.operations;
        for (int other = 0; required.size() > 1 && other < problem_.operationCount(); ++other) {
            if (problem_.performable(other) &&
                std::ranges::any_of(required, [&](int member) { return problem_.precedes(member, other); }) &&
                std::ranges::any_of(required, [&](int member) { return problem_.precedes(other, member); })) {
                enclosed.push_back(other);
            }
        }
        return enclosed;
    }

    template <class Test>
    bool hasOption(int operation, const Test& test) const {
        for (int index = problem_.firstOption(operation); index < problem_.endOption(operation); ++index) {
            if (allowed_[index] && test(problem_.option(index))) {
                return true;
            }
        }
        return false;
    }

    template <class Test>
    void keepOnly(int operation, const Test& test) {
        if (!hasOption(operation, test)) {
            return;
        }
        for (int index = problem_.firstOption(operation); index < problem_.endOption(operation); ++index) {
            if (allowed_[index] && !test(problem_.option(index))) {
                allowed_[index] = false;
                changed_ = true;
            }
        }
    }

    bool mayLocate(const Option& option) const {
        if (option.setup == none) {
            return true;
        }
        const auto comesTooLate = [&](int awaited) {
            return awaited == option.operation ||
                   (isRequired(awaited) && problem_.precedes(option.operation, awaited));
        };
        const auto endsTooEarly = [&](int ending) {
            return isRequired(ending) && problem_.precedes(ending, option.operation) &&
                   !hasOption(ending, [&](const Option& other) { return other.clamping == option.clamping; });
        };
        const ClampingRules::Locating& setup = rules_.setups()[option.setup];
        return std::ranges::none_of(setup.after, comesTooLate) &&
               std::ranges::none_of(setup.until, endsTooEarly);
    }

    void keepShared(const std::vector<int>& operations, Stay stay) {
        const auto placeOf = [stay](const Option& option) {
            return stay == Stay::Visit ? option.machine : option.clamping;
        };
        std::optional<std::vector<int>> shared;
        for (const int operation : operations) {
            if (!isRequired(operation)) {
                continue;
            }
            std::vector<int> own;
            hasOption(operation, [&](const Option& option) {
                if (!shared || std::ranges::binary_search(*shared, placeOf(option))) {
                    own.push_back(placeOf(option));
                }
                return false;
            });
            std::ranges::sort(own);
            shared = std::move(own);
        }
        for (std::size_t i = 0; shared && i < operations.size(); ++i) {
            keepOnly(operations[i], [&](const Option& option) {
                return std::ranges::binary_search(*shared, placeOf(option));
            });
        }
    }

    const Problem& problem_;
    const ClampingRules& rules_;
    std::vector<bool> allowed_;
    bool changed_ = true;
};

} // namespace

std::vector<bool> optionsThatRulesAllow(const Problem& problem) {
    return OptionFilter(problem).run();
}

} // namespace rw
