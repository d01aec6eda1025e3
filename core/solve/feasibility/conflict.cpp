#include "core/solve/feasibility/conflict.h"

#include "core/solve/feasibility/conflict_causes.h"
#include "core/solve/feasibility/existence.h"
#include "core/solve/feasibility/minimal_subset.h"

#include <numeric>

namespace rw {
namespace {

/// Positions in a list of rules, or of operations and choices.
using Subset = std::vector<int>;

Subset everyOneOf(std::size_t count) {
    Subset all(count);
    std::iota(all.begin(), all.end(), 0);
    return all;
}

Subset without(Subset all, const Subset& some) {
    std::erase_if(all, [&](int one) { return std::ranges::count(some, one) > 0; });
    return all;
}

class ConflictFinder {
public:
    ConflictFinder(const Project& project, const KeepGoing& keepGoing)
        : keepGoing_(keepGoing), problem_(withoutClampingRules(project)), table_(problem_),
          compiled_(project, std::vector<bool>(project.operations.size(), true)),
          rules_(clampingRulesOf(project)) {
        for (const ClampingRule& rule : rules_) {
            rows_.push_back(placeOf(project, rule).index);
        }
    }

    Conflict run() {
        Subset conflict = everyOneOf(rules_.size());
        ConflictScope scope = whole_;
        // One hard trial must not take the time of all the others, so each round allows it more.
        for (trialWork_ = 10'000'000; undecided_ && keepGoing_(0); trialWork_ *= 4) {
            narrow(conflict, scope);
            const std::size_t found = conflict.size();
            undecided_ = false;
            conflict = smallest(std::move(conflict));
            scope = conflict.size() < found ? narrowedScope(only(conflict), whole_) : scope;
        }
        Conflict result{.smallest = !undecided_ || conflict.size() == 1};
        for (const int rule : conflict) {
            result.rules.push_back(rules_[rule]);
        }
        const ClampingRules rules = only(conflict);
        const bool orderMatters =
            exists(rules, PrecedenceGraph(problem_.operationCount()), scope) != Existence::None;
        result.causes = describeCauses(problem_, table_, rules, scope, orderMatters);
        return result;
    }

private:
    ClampingRules only(const Subset& kept) const {
        std::vector<ClampingRules::Group> groups;
        std::vector<ClampingRules::Locating> setups(compiled_.setups().size());
        for (const int rule : kept) {
            const int row = rows_[rule];
            if (rules_[rule].kind == ClampingRule::Together) {
                groups.push_back(compiled_.groups()[row]);
            } else if (rules_[rule].kind == ClampingRule::After) {
                setups[row].after = compiled_.setups()[row].after;
            } else {
                setups[row].until = compiled_.setups()[row].until;
            }
        }
        return {problem_.operationCount(), std::move(groups), std::move(setups)};
    }

    OrderSearch search(const ClampingRules& rules, const PrecedenceGraph& graph, const ConflictScope& scope,
                       std::int64_t mostWork) {
        std::int64_t spent = 0;
        const KeepGoing whileBrief = [&](std::int64_t work) {
            return keepGoing_(work) && (spent += work) < mostWork;
        };
        return keepGoing_(problem_.operationCount())
                   ? searchOrder({table_, graph, rules}, scope.required, scope.choices, whileBrief)
                   : OrderSearch();
    }
    Existence exists(const ClampingRules& rules, const PrecedenceGraph& graph, const ConflictScope& scope) {
        return search(rules, graph, scope, trialWork_).existence;
    }
    Existence exists(const Subset& kept, const ConflictScope& scope) {
        return exists(only(kept), problem_.graph(), scope);
    }

    void narrow(Subset& conflict, ConflictScope& scope) {
        const OrderSearch proof = search(only(conflict), problem_.graph(), scope, 5 * trialWork_);
        if (proof.existence == Existence::None && !(proof.operations.empty() && proof.choices.empty())) {
            scope = {proof.operations, proof.choices};
        } else {
            conflict = withFewUntils(conflict, scope);
            if (proof.existence != Existence::None && conflict.size() == rules_.size()) {
                return;
            }
            conflict = narrowed(conflict, scope);
        }
        scope = narrowedScope(only(conflict), scope);
        conflict = narrowed(conflict, scope);
    }

    /// A trial is quick while at most one setup closes, and one is often enough for the conflict.
    Subset withFewUntils(const Subset& conflict, const ConflictScope& scope) {
        Subset untils = conflict;
        std::erase_if(untils, [this](int rule) { return rules_[rule].kind != ClampingRule::Until; });
        const Subset others = without(conflict, untils);
        for (const int until : untils) {
            if (exists({until}, scope) == Existence::None) {
                return {until};
            }
        }
        for (const int until : untils) {
            Subset trial = others;
            trial.insert(std::ranges::upper_bound(trial, until), until);
            if (exists(trial, scope) == Existence::None) {
                return trial;
            }
        }
        return conflict;
    }

    Subset narrowed(const Subset& conflict, const ConflictScope& scope) {
        return minimalSubset(conflict,
                             [&](const Subset& kept) { return exists(kept, scope) == Existence::None; });
    }

    // Every conflict has a rule of each remedy (Reiter, 1987). So if no smaller set has, this one is
    // smallest.
    Subset smallest(Subset conflict) {
        const Subset all = everyOneOf(rules_.size());
        for (Subset trial;
             !undecided_ && conflict.size() > 1 && takeOneFromEachRemedy(trial, conflict.size() - 1);
             trial.clear()) {
            if (const Existence existence = exists(trial, whole_); existence == Existence::None) {
                std::ranges::sort(trial);
                conflict = narrowed(trial, whole_);
            } else if (existence == Existence::Exists) {
                remedies_.push_back(minimalSubset(without(all, trial), [&](const Subset& removed) {
                    return exists(without(all, removed), whole_) == Existence::Exists;
                }));
            } else {
                undecided_ = true;
            }
        }
        return conflict;
    }

    bool takeOneFromEachRemedy(Subset& taken, std::size_t most) {
        const auto missed = std::ranges::find_if(remedies_, [&](const Subset& remedy) {
            return std::ranges::find_first_of(remedy, taken) == remedy.end();
        });
        if (missed == remedies_.end()) {
            return true;
        }
        undecided_ = undecided_ || !keepGoing_(std::ssize(remedies_));
        for (std::size_t i = 0; i < missed->size() && taken.size() < most && !undecided_; ++i) {
            taken.push_back((*missed)[i]);
            if (takeOneFromEachRemedy(taken, most)) {
                return true;
            }
            taken.pop_back();
        }
        return false;
    }

    static ConflictScope partOf(const ConflictScope& scope, const Subset& kept) {
        ConflictScope part;
        for (const int index : kept) {
            if (index < std::ssize(scope.required)) {
                part.required.push_back(scope.required[index]);
            } else {
                part.choices.push_back(scope.choices[index - scope.required.size()]);
            }
        }
        return part;
    }

    ConflictScope narrowedScope(const ClampingRules& rules, const ConflictScope& scope) {
        return partOf(scope, minimalSubset(everyOneOf(scope.required.size() + scope.choices.size()),
                                           [&](const Subset& kept) {
                                               return exists(rules, problem_.graph(), partOf(scope, kept)) ==
                                                      Existence::None;
                                           }));
    }

    const KeepGoing& keepGoing_;
    /// Without the rules, so that its options are not narrowed by those that a trial leaves out.
    Problem problem_;
    ClampingTable table_;
    ClampingRules compiled_;
    ConflictScope whole_{problem_.required(), problem_.choices()};
    std::vector<ClampingRule> rules_;
    /// By rule: the position of its group or setup.
    std::vector<int> rows_;
    /// Sets of rules without which there is a route.
    std::vector<Subset> remedies_;
    /// Whether a smaller conflict may exist.
    bool undecided_ = true;
    std::int64_t trialWork_ = 0;
};

} // namespace

Conflict findConflict(const Project& project, const KeepGoing& keepGoing) {
    return ConflictFinder(project, keepGoing).run();
}

} // namespace rw
