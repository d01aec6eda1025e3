#pragma once

#include "core/solve/feasibility/order_repair.h"
#include "core/solve/resource_chooser.h"
#include "core/solve/space/ready_operations.h"

namespace rw {

/// Turns a particle's position into a feasible route. A position holds a priority in [0, 1] for each
/// operation, then one number for each open alternative, which picks its chain, and last the share of the
/// tie window that the particle uses. That share can be zero, so every feasible order has a position.
/// An order that breaks a clamping rule is repaired.
class Decoder {
public:
    /// Ready operations within the window of the highest priority count as tied. `known` is a feasible route,
    /// which only a problem with clamping rules needs.
    Decoder(const Problem& problem, double tieWindow, const Route& known = {});

    int dimensions() const {
        return problem_.operationCount() + static_cast<int>(problem_.choices().size()) + 1;
    }
    /// The value of the position's route.
    double value(std::span<const double> position);
    Route route(std::span<const double> position);

private:
    struct Ready {
        double priority = 0;
        int operation = none;
    };

    void admitReady(std::span<const double> position);
    double takeNext(double window, double before);

    const Problem& problem_;
    ResourceChooser chooser_;
    double tieWindow_;
    int mostTied_;
    std::vector<double> cheapestUse_;

    ReadyOperations operations_;
    std::vector<int> chains_;
    /// By rising priority.
    std::vector<Ready> ready_;
    std::vector<int> order_;
    std::optional<OrderRepair> repair_;
};

} // namespace rw
