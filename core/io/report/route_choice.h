#pragma once

#include "core/model/message.h"
#include "core/model/project.h"

#include <memory>
#include <stop_token>

namespace rw {

struct ChosenRoute {
    Steps steps;
    /// Where it comes from, and what was passed over.
    std::vector<Message> notes;
};

struct RouteSearch {
    /// Its time limit only sets the number of moves, and its threads are not used.
    SolverSettings settings;
    /// Search even if the project has a saved route.
    bool always = false;
    /// Ends the search by the clock, at the price of a result that may not repeat.
    std::optional<double> deadlineSeconds;
};

/// The route to export when none is named, the same on every call: the saved one if it is feasible, or else
/// that of a search of fixed length. The search replaces a route of the planner's only with a better one.
/// The project must be valid.
ChosenRoute chooseRoute(const std::shared_ptr<const Project>& project, const RouteSearch& search,
                        const std::stop_token& stop = {});

} // namespace rw
