#pragma once

#include "core/model/message.h"
#include "core/process/part_size.h"
#include "core/process/planning_figures.h"
#include "core/process/shape/drawn_part.h"
#include "core/process/workshop.h"

namespace rw {

/// A way to hold the part: a device, the surfaces that it locates on, and the side that it shows to the tool.
struct Holding {
    const Workholding* device = nullptr;
    /// The side in a few letters for the setup's id, and in words for its name.
    std::string facing;
    Message attitude;
    /// The features that it locates on, the main one first. With none it holds the blank.
    std::vector<int> locators;
    /// Of a holding on the blank: once these features are all begun, nothing is left for it to grip.
    std::vector<int> grippedStock;
    /// Stops for the freedoms that are left. Of each list, the first that has been cut is used.
    std::vector<std::vector<int>> stops;
    /// By position in the project: the machines that take it, and the features that a cutter or a wheel
    /// reaches.
    std::vector<bool> machines;
    std::vector<bool> cuts;
    std::vector<bool> grinds;
    /// How much a planner would rather not use it, where one more clamping counts as 10.
    double drawback = 0;
    /// What the planner is told if it is used.
    Message caution;
    /// It shows several sides to the tool by turning the table.
    bool indexes = false;
};
using Holdings = std::vector<Holding>;

/// How a machine presents the part to its tool, which decides the workholding that it takes.
enum class Mounting { Spindle, Table, IndexTable, FiveAxes, SurfaceGrinder, GearMachine };

/// Those on which the part stands still, and shows one side to the tool.
inline constexpr std::initializer_list<Mounting> oneSided{Mounting::Table, Mounting::SurfaceGrinder,
                                                          Mounting::GearMachine};

/// What every kind of holding is built from.
class HoldingMaker {
public:
    /// All must outlive it, and the holdings.
    HoldingMaker(const DrawnPart& part, const Workshop& shop, const Knowledge& bundled, const PartSize& size);

    const DrawnPart& part() const { return part_; }
    const PartSize& size() const { return size_; }
    double figure(RuleFigure figure) const { return figureOf(figure, part_.project.knowledge, bundled_); }
    /// Whether a tolerance of this feature, or of any, names the datum.
    bool refersTo(int feature, int datum) const;
    bool isDatum(int datum) const;
    /// For each feature, whether `test` holds of its position and it is placed.
    std::vector<bool> featuresWhere(const std::function<bool(int)>& test) const;
    /// The directions from which features that pass the test are cut, each once.
    std::vector<Vector3> directionsOf(const std::function<bool(int)>& test) const;

    /// Adds `pattern` once for each device of this kind that takes the size and some machine so mounted.
    void add(const Holding& pattern, WorkholdingKind kind, double size,
             std::initializer_list<Mounting> mountings);
    /// The same, for the tool coming from one direction alone. `pattern.cuts` may narrow its reach.
    void addFacing(Holding pattern, const Vector3& direction, WorkholdingKind kind, double size,
                   std::initializer_list<Mounting> mountings);
    Holdings take() { return std::move(holdings_); }

private:
    bool isMounted(const Machine& machine, Mounting mounting) const;

    const DrawnPart& part_;
    const Workshop& shop_;
    const Knowledge& bundled_;
    PartSize size_;
    Holdings holdings_;
};

/// Every way in which the shop can hold the part.
Holdings holdingsOf(HoldingMaker maker);
void addTurnedHoldings(HoldingMaker& maker);
void addBlockHoldings(HoldingMaker& maker);

/// "+Z", or "0.71/0/0.71".
std::string directionText(const Vector3& direction);
/// Why a row of the shop's workholding cannot be used; empty if it can.
Message faultOf(const Workholding& device, const std::vector<Workholding>& all);
/// For loading and unloading a part of this weight.
double loadingSeconds(const Workholding& device, double weight, double liftedWeight);

} // namespace rw
