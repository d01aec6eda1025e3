#pragma once

#include "core/model/message.h"
#include "core/solve/no_route.h"
#include "core/whatif/budget.h"

namespace rw {

/// The best route that was found for a project, or why it has none.
struct Answer {
    Steps steps;
    Charge price;
    /// The price by the project's objective.
    double value = 0;
    /// True only with a proof.
    bool optimal = false;
    std::optional<double> lowerBound;
    /// Whether it is proven that no route of this price moves fewer steps. Only whatIf() tries.
    bool fewestMoves = false;
    /// Why there is no route, and the operations that are left without a resource.
    std::vector<Message> obstacles;
    std::vector<std::string> stranded;
    /// Where it is the clamping rules that leave it without one.
    std::optional<NoRouteError> noRoute;

    bool feasible() const { return !steps.empty(); }
    /// False if no route was found and one may exist, or if it is not proven best.
    bool proven() const { return feasible() ? optimal : !noRoute || noRoute->proven(); }
    /// Throws an InputError that says why, if there is no route.
    const Answer& orThrow() const;
    /// Feasible steps with their price, and no proof.
    static Answer priced(const Project& project, Steps steps);
    static Answer of(const Problem& problem, const Solution& solution);
};

/// Gets each better route, from a solver's thread. It must return quickly.
using AnswerCallback = std::function<void(Answer)>;

/// Searches from `start`, which need not fit the project any more.
Answer bestRoute(const std::shared_ptr<const Project>& project, const Steps& start, const Budget& budget,
                 const AnswerCallback& improved = {});

/// As bestRoute(), but of routes of equal price it gives the one that moves the fewest steps of `old`,
/// as compareRoutes() counts them.
Answer whatIf(const std::shared_ptr<const Project>& project, const Steps& old, const Budget& budget,
              const AnswerCallback& improved = {});

/// In a line, such as "No route: OP1, OP4 would have no resource."
Message whyNoRoute(const Answer& answer);

} // namespace rw
