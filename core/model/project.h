#pragma once

#include "core/model/feature.h"
#include "core/model/operation.h"
#include "core/model/shop.h"
#include "core/model/solver_settings.h"

namespace rw {

enum class Objective { Cost, Time };

/// The five terms of a route's cost: the paper's MC, TC, MCC, SCC and TCC.
enum Term { MachineUse, ToolUse, MachineChange, SetupChange, ToolChange };
inline constexpr int termCount = 5;
using Terms = std::array<double, termCount>;
inline constexpr std::array<const char*, termCount> termKeys{"machine_use", "tool_use", "machine_change",
                                                             "setup_change", "tool_change"};

struct Weights {
    Terms factors{1, 1, 1, 1, 1};
    Extras extras;
    bool operator==(const Weights&) const = default;
};

/// Where an operation is drawn in the graph.
struct NodePosition {
    std::string operation;
    double x = 0;
    double y = 0;
    Extras extras;
    bool operator==(const NodePosition&) const = default;
};

/// A route kept with the project. It stays when an edit makes it infeasible.
struct KeptRoute {
    std::string name;
    /// The route that the shop runs today, against which savings are told.
    bool current = false;
    Steps steps;
    Extras extras;
    /// An import has made edges of the order of these steps, for want of any other.
    bool setsOrder = false;
    bool operator==(const KeptRoute&) const = default;
};

/// What a solver has proven about the part. It holds for as long as the problem is the same.
struct Proof {
    /// A digest of all that the solver read; empty if nothing is proven.
    std::string problem;
    /// No route is below it. A route that reaches it is the best possible.
    double lowerBound = 0;
    Extras extras;
    bool operator==(const Proof&) const = default;
};

/// The head and foot of the process card.
struct CardHeader {
    std::string factory;
    std::string productModel;
    std::string productName;
    std::string partNumber;
    std::string partName;
    std::string material;
    std::string blankType;
    std::string blankSize;
    std::string partsPerBlank;
    std::string partsPerProduct;
    std::string preparedBy;
    std::string checkedBy;
    std::string standardisedBy;
    std::string approvedBy;
    Extras extras;
    bool operator==(const CardHeader&) const = default;
};

/// Everything in a project file, as plain values. It may be unfinished: see validate().
struct Project {
    std::string name;
    std::string source;
    Objective objective = Objective::Cost;
    double batchSize = 1;
    std::vector<Machine> machines;
    std::vector<Tool> tools;
    std::vector<Setup> setups;
    Changes changes;
    Weights weights;
    std::vector<Operation> operations;
    std::vector<Alternative> alternatives;
    std::vector<Edge> precedence;
    /// The part's material, as the cutting data names it. Empty means steel.
    std::string material;
    std::vector<Feature> features;
    std::vector<Stage> stages;
    Rules rules;
    Knowledge knowledge;
    std::vector<NodePosition> layout;
    SolverSettings solver;
    CardHeader card;
    std::vector<KeptRoute> routes;
    Steps lastRoute;
    Extras extras;
    Proof proof;
    std::vector<OperationGroup> together;
    /// Servicing and rest, on top of piece time.
    double allowancePercent = 0;
    std::optional<Blank> blank;
    bool operator==(const Project&) const = default;
};

/// Whether two projects agree in all that a solver reads.
bool samePlan(const Project& a, const Project& b);

} // namespace rw
