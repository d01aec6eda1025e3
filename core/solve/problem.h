#pragma once

#include "core/model/id_index.h"
#include "core/model/precedence_graph.h"
#include "core/solve/clamping_rules.h"
#include "core/solve/step_changes.h"
#include "core/solve/tariff.h"

#include <memory>

namespace rw {

class ProjectIndex;

/// What a solver minimises: a blend of cost and seconds.
struct Goal {
    double cost = 1;
    double seconds = 0;

    static Goal of(Objective objective) { return objective == Objective::Time ? Goal{0, 1} : Goal{1, 0}; }
    double value(const Charge& charge) const { return cost * charge.cost() + seconds * charge.seconds; }
};

/// One way to perform one operation. Indices are positions in the project's tables, or `none`.
struct Option {
    int operation = none;
    int method = none;
    int machine = none;
    int tool = none;
    int setup = none;
    /// Dense numbers for its (machine, setup), its (machine, tool) and all three together.
    int clamping = none;
    int mounting = none;
    int state = none;
    /// What it adds to the goal: by itself, and when its setup or tool has to be changed. A change of setup
    /// includes the setup's preparation.
    double use = 0;
    double setupChange = 0;
    double toolChange = 0;

    /// The price with its setup change and its tool change added, as far as they count.
    double plusChanges(double price, StepChanges changes) const {
        price = changes.setup ? price + setupChange : price;
        return changes.tool ? price + toolChange : price;
    }
};

/// The options of a route's steps, in order.
using Route = std::vector<int>;

/// An alternative with two or more chains still open.
struct Choice {
    int alternative = none;
    std::vector<std::vector<int>> chains;
};

/// A valid project compiled for solvers. It never changes, so threads can share it.
/// Operations keep their positions; one that is skipped, or whose chain is ruled out, has no options.
/// An option that the clamping rules plainly forbid is left out.
class Problem {
public:
    /// Throws InputError with every error of an invalid project. The default goal is its objective.
    explicit Problem(std::shared_ptr<const Project> project, std::optional<Goal> goal = {});
    explicit Problem(const Project& project, std::optional<Goal> goal = {});

    const Project& project() const { return *project_; }
    const Goal& goal() const { return goal_; }

    int operationCount() const { return graph_.size(); }
    int machineCount() const { return static_cast<int>(preparation_.size()); }
    int clampingCount() const { return clampingCount_; }
    int mountingCount() const { return mountingCount_; }
    int stateCount() const { return stateCount_; }

    /// An operation's options are those from firstOption() up to endOption(), sorted by machine,
    /// setup, tool and their use under the project's objective. So their numbers do not depend on the goal.
    int firstOption(int operation) const { return firstOption_[operation]; }
    int endOption(int operation) const { return firstOption_[operation + 1]; }
    int optionCountOf(int operation) const { return endOption(operation) - firstOption(operation); }
    /// Whether some route can hold the operation.
    bool performable(int operation) const { return optionCountOf(operation) > 0; }
    int optionCount() const { return static_cast<int>(options_.size()); }
    const Option& option(int index) const { return options_[index]; }

    /// Operations that every route holds, those of a pinned or only usable chain among them.
    const std::vector<int>& required() const { return required_; }
    const std::vector<Choice>& choices() const { return choices_; }
    /// The operation's position in choices() and its chain there, or `none`.
    int choiceOf(int operation) const { return choiceOf_[operation]; }
    int chainOf(int operation) const { return chainOf_[operation]; }

    /// The precedence graph without implied edges. Paths count through operations not performed.
    const PrecedenceGraph& graph() const { return graph_; }
    bool precedes(int before, int after) const { return closure_(before, after); }
    const BitMatrix& closure() const { return closure_; }
    const ClampingRules& rules() const { return rules_; }

    /// Whether any move between machines has a price of its own.
    bool hasPairCosts() const { return pairClasses_ > 1; }
    /// Leaving one machine for another, with the preparation of the second.
    double move(int from, int to) const {
        return moves_[pairClass_[from] * pairClasses_ + pairClass_[to]] + preparation_[to];
    }
    /// All that `first` adds, beside its use, as the first step.
    double start(const Option& first) const;
    /// All that `next` adds, beside its use, when it follows `previous`.
    double link(const Option& previous, const Option& next) const {
        const StepChanges changes = changesBetween(previous, next);
        return next.plusChanges(changes.machine ? move(previous.machine, next.machine) : 0, changes);
    }
    double value(const Route& route) const;

    Steps steps(const Route& route) const;
    /// The operations of the route's steps.
    std::vector<int> orderOf(Route route) const;
    /// The options that the steps name; a step that this problem does not offer is left out.
    Route routeOf(const Steps& steps) const;

private:
    void compileChoices(const std::vector<bool>& usable, std::vector<bool>& performable);
    void compileOptions(const Tariff& tariff);
    void addOptions(const Tariff& tariff, const ProjectIndex& index, int operation);
    void compileRules();
    void numberStates();
    void compileMoves(const Tariff& tariff);

    std::shared_ptr<const Project> project_;
    Goal goal_;
    std::vector<Option> options_;
    std::vector<int> firstOption_;
    int clampingCount_ = 0;
    int mountingCount_ = 0;
    int stateCount_ = 0;
    std::vector<int> required_;
    std::vector<Choice> choices_;
    std::vector<int> choiceOf_;
    std::vector<int> chainOf_;
    PrecedenceGraph graph_;
    BitMatrix closure_;
    /// Machines that no pair names share class 0, which keeps `moves_` small in a large shop.
    std::vector<int> pairClass_;
    int pairClasses_ = 1;
    std::vector<double> moves_;
    std::vector<double> preparation_;
    /// By clamping: its setup's preparation, which a first step bears even if it counts no change.
    std::vector<double> setupPreparation_;
    ClampingRules rules_;
};

} // namespace rw
