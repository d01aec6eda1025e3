#pragma once

#include "core/model/message.h"
#include "core/model/precedence_graph.h"
#include "core/solve/tariff.h"

namespace rw {

// Changes by hand to a feasible route that keep it feasible.

/// Where some steps may go, together and in their order. Gap i lies before step i of the route as it is.
class StepMove {
public:
    /// `moving` holds positions in ascending order. The project and the steps must outlive it.
    StepMove(const Project& project, const Steps& steps, std::vector<int> moving);

    /// Precedence allows the gaps from the first to the last. There may be none.
    int firstGap() const { return earlier_.step + 1; }
    int lastGap() const { return later_.step; }
    bool allows(int gap) const { return obstacle(gap).empty(); }
    /// Names the edge, the path through operations not performed, or the clamping rule that forbids the gap.
    Message obstacle(int gap) const;
    Steps movedTo(int gap) const;

private:
    /// The nearest step that must stay on one side, and the moving operation that it is tied to.
    struct Limit {
        int step = 0;
        int operation = 0;
        int tiedTo = 0;
    };
    Limit findLimit(const std::vector<int>& stepOf, bool forwards) const;

    const Project& project_;
    const Steps& steps_;
    std::vector<int> moving_;
    PrecedenceGraph graph_;
    Limit earlier_;
    Limit later_;
};

/// A step as it would be with another resource, and the whole route and its price then.
struct ResourceOffer {
    Step step;
    Steps route;
    Charge total;
    /// The clamping rule that the route breaks, if any. Such an offer cannot be taken.
    Message obstacle;
};

/// One offer for each available machine (or tool, or setup) of the step's operation, whatever is pinned of
/// that kind. Each changes the step's other resources as little as it can, and then as cheaply. The steps
/// that a group keeps with it go along to its machine and setup.
std::vector<ResourceOffer> offersFor(const Project& project, const Steps& steps, int position,
                                     ResourceKind kind);

} // namespace rw
