#pragma once

#include "core/whatif/answer.h"
#include "ui/frame/shell/shell.h"

namespace rw {

/// A route that the planner makes or takes, and the edit of the project that goes with it, if any.
struct RouteChange {
    /// The name of the step of undo, and that of the route.
    QString name;
    QString title;
    Steps steps;
    /// A bound that is proven for the project after the edit. Without an edit, the known one stays.
    std::optional<double> lowerBound;
    std::function<void(Project&)> edit;
};

/// Edits the project and shows the route, as one step of undo. The steps must fit the edited project.
void changeRoute(Shell& shell, RouteChange change);

/// A feasible answer with its proof, ready to be shown.
PlannedRoute plannedRoute(const QString& title, std::shared_ptr<const Project> project, const Answer& answer);

/// The shown route, or null if there is none or it is out of date.
const PlannedRoute* freshRoute(Shell& shell);
/// The same, but null for a preview too: to change that would replace the part's route unasked.
const PlannedRoute* editableRoute(Shell& shell);
/// The steps of the shown route, out of date or not, as a start for a search.
Steps shownSteps(Shell& shell);

} // namespace rw
