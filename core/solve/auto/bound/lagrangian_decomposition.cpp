#include "core/solve/auto/bound/lagrangian_decomposition.h"

#include <cmath>
#include <limits>
#include <numeric>

namespace rw::automatic {

LagrangianDecomposition::LagrangianDecomposition(const ProblemAnalysis& analysis, const BitMatrix& order,
                                                 Incumbent& incumbent, KeepGoing keepGoing)
    : analysis_(analysis), problem_(analysis.problem()), order_(order), incumbent_(incumbent),
      keepGoing_(std::move(keepGoing)), costs_(analysis) {
    for (const int operation : problem_.required()) {
        add({operation}, analysis.leastUse(operation));
    }
    for (const Choice& choice : problem_.choices()) {
        std::vector<int> operations;
        double leastUse = std::numeric_limits<double>::infinity();
        for (const std::vector<int>& chain : choice.chains) {
            double use = 0;
            for (const int member : chain) {
                operations.push_back(member);
                use += analysis.leastUse(member);
            }
            leastUse = std::min(leastUse, use);
        }
        add(operations, leastUse);
    }
    listHolders();
    for (const std::vector<Holder>& holders : holders_) {
        for (const Holder& holder : holders) {
            members_[holder.member].shares[holder.resource] = 1 / static_cast<double>(holders.size());
        }
    }
}

void LagrangianDecomposition::add(const std::vector<int>& operations, double leastUse) {
    constexpr int largestFirstSubproblem = 50'000;
    std::optional<Subproblem> subproblem;
    if (keepGoing_(0)) {
        subproblem = Subproblem::of(problem_, order_, costs_, operations, largestFirstSubproblem);
    }
    if (!subproblem) {
        leftOut_ += leastUse;
        return;
    }
    keepGoing_(20 * subproblem->size());
    const std::vector<double> zeros(subproblem->resources().size());
    members_.push_back({std::move(*subproblem), zeros, zeros, zeros});
}

void LagrangianDecomposition::listHolders() {
    holders_.assign(costs_.resourceCount(), {});
    for (int member = 0; member < std::ssize(members_); ++member) {
        const std::vector<int>& resources = members_[member].subproblem.resources();
        for (int resource = 0; resource < std::ssize(resources); ++resource) {
            if (costs_[resources[resource]] > 0) {
                holders_[resources[resource]].push_back({member, resource});
            }
        }
    }
}

std::vector<double> LagrangianDecomposition::costsOf(const Member& member) const {
    std::vector<double> costs(member.shares.size());
    for (std::size_t resource = 0; resource < costs.size(); ++resource) {
        costs[resource] = member.shares[resource] * costs_[member.subproblem.resources()[resource]];
    }
    return costs;
}

std::int64_t LagrangianDecomposition::size() const {
    return std::accumulate(
        members_.begin(), members_.end(), std::int64_t{0},
        [](std::int64_t sum, const Member& member) { return sum + member.subproblem.size(); });
}

// Projected subgradient ascent: an entry cost goes to the subproblems that pay it most often.
double LagrangianDecomposition::tune(int rounds, double firstStep) {
    const double lastStep = firstStep * 0.03;
    double best = -std::numeric_limits<double>::infinity();
    for (int round = 0; round < rounds; ++round) {
        const std::optional<double> total = solveAll();
        if (!total) {
            return best;
        }
        if (*total > best) {
            best = *total;
            for (Member& member : members_) {
                member.bestShares = member.shares;
            }
            incumbent_.raiseBound(leftOut_ + EntryCosts::less(best, costs_.routeRefund()));
        }
        const double step = firstStep * std::pow(lastStep / firstStep, static_cast<double>(round) / rounds);
        for (const std::vector<Holder>& holders : holders_) {
            if (holders.size() > 1) {
                reshare(holders, step);
            }
        }
    }
    for (Member& member : members_) {
        member.shares = member.bestShares;
    }
    return best;
}

std::optional<double> LagrangianDecomposition::solveAll() {
    constexpr double memory = 0.7;
    double total = 0;
    for (Member& member : members_) {
        entries_.resize(member.shares.size());
        total += member.subproblem.solve(costsOf(member), entries_);
        for (std::size_t resource = 0; resource < entries_.size(); ++resource) {
            member.demand[resource] = memory * member.demand[resource] + (1 - memory) * entries_[resource];
        }
        if (!keepGoing_(member.subproblem.size() + 4 * std::ssize(entries_))) {
            return std::nullopt;
        }
    }
    return total;
}

// Michelot's projection onto the simplex: lower all shares alike, and leave at zero those that reach it.
void LagrangianDecomposition::reshare(const std::vector<Holder>& holders, double step) {
    scratch_.clear();
    step /= std::sqrt(static_cast<double>(holders.size()));
    for (const auto [member, resource] : holders) {
        scratch_.push_back(members_[member].shares[resource] + step * members_[member].demand[resource]);
    }
    double level = -1;
    for (std::size_t above = scratch_.size() + 1;;) {
        double sum = 0;
        std::size_t count = 0;
        for (const double share : scratch_) {
            sum += share > level ? share : 0;
            count += share > level ? 1 : 0;
        }
        if (count >= above) {
            break;
        }
        above = count;
        level = (sum - 1) / static_cast<double>(count);
    }
    for (std::size_t index = 0; index < holders.size(); ++index) {
        members_[holders[index].member].shares[holders[index].resource] =
            std::max(0.0, scratch_[index] - level);
    }
}

// Order costs most between operations that are tied to each other and have few machines to agree on.
double LagrangianDecomposition::affinity(const Subproblem& one, const Subproblem& other,
                                         MergeRule rule) const {
    const ClampingRules& rules = problem_.rules();
    const auto grouped = [&](int a, int b) {
        return !rules.empty() &&
               std::ranges::find_first_of(rules.groupsOf(a), rules.groupsOf(b)) != rules.groupsOf(a).end();
    };
    double sum = 0;
    for (const int a : one.operations()) {
        for (const int b : other.operations()) {
            const auto freedom = static_cast<double>(analysis_.groups(a).size() * analysis_.groups(b).size());
            sum += (order_(a, b) || order_(b, a) || grouped(a, b) ? 1 : rule.unordered) / freedom;
        }
    }
    return sum /
           std::pow(static_cast<double>(one.operations().size() * other.operations().size()), rule.evenness);
}

bool LagrangianDecomposition::join(int sizeLimit, MergeRule rule) {
    // In a large part only subproblems that are near each other in the list are compared.
    const int reach = std::max(8, 40'000 / std::max(1, static_cast<int>(members_.size())));
    bool any = false;
    for (bool changed = true; changed && keepGoing_(0);) {
        changed = false;
        const int count = static_cast<int>(members_.size());
        std::vector<std::tuple<double, int, int>> pairs;
        for (int one = 0; one < count && keepGoing_(0); ++one) {
            for (int other = one + 1; other < std::min(count, one + reach); ++other) {
                if (members_[one].subproblem.size() + members_[other].subproblem.size() <= sizeLimit) {
                    pairs.emplace_back(-affinity(members_[one].subproblem, members_[other].subproblem, rule),
                                       one, other);
                }
            }
        }
        std::ranges::sort(pairs);
        std::vector<bool> used(count);
        std::vector<Member> next;
        int refusals = 0;
        for (const auto& [ignored, one, other] : pairs) {
            if (used[one] || used[other]) {
                continue;
            }
            std::vector<int> operations = members_[one].subproblem.operations();
            const std::vector<int>& more = members_[other].subproblem.operations();
            operations.insert(operations.end(), more.begin(), more.end());
            if (std::optional<Subproblem> subproblem =
                    Subproblem::of(problem_, order_, costs_, operations, sizeLimit)) {
                next.push_back(joined(std::move(*subproblem), members_[one], members_[other]));
                used[one] = used[other] = changed = any = true;
            } else {
                ++refusals;
            }
            if (!keepGoing_(sizeLimit / 2) || refusals > count || std::ssize(next) * 10 > count) {
                break;
            }
        }
        for (int member = 0; member < count; ++member) {
            if (!used[member]) {
                next.push_back(std::move(members_[member]));
            }
        }
        members_ = std::move(next);
    }
    listHolders();
    return any;
}

void LagrangianDecomposition::adopt(LagrangianDecomposition other) {
    members_ = std::move(other.members_);
    listHolders();
}

LagrangianDecomposition::Member LagrangianDecomposition::joined(Subproblem subproblem, const Member& one,
                                                                const Member& other) const {
    const std::vector<double> zeros(subproblem.resources().size());
    Member member{std::move(subproblem), zeros, zeros, zeros};
    const std::vector<int>& resources = member.subproblem.resources();
    for (const Member* source : {&one, &other}) {
        for (std::size_t resource = 0; resource < source->shares.size(); ++resource) {
            const auto position =
                std::ranges::lower_bound(resources, source->subproblem.resources()[resource]) -
                resources.begin();
            member.shares[position] += source->shares[resource];
            member.demand[position] = std::max(member.demand[position], source->demand[resource]);
        }
    }
    return member;
}

} // namespace rw::automatic
