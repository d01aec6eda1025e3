#include "ui/parts/plan/route/route_change.h"

namespace rw {
namespace {

/// Undo and redo both trade places with the route that the part has by then, so that no route is lost.
class SwapRoute : public QUndoCommand {
public:
    SwapRoute(Shell& shell, PlannedRoute route)
        : document_(shell.document()), shown_(shell.shownRoute()), other_(std::move(route)) {}

    void undo() override { redo(); }
    void redo() override {
        std::optional<PlannedRoute> next =
            std::exchange(other_, shown_.own() ? std::optional(*shown_.own()) : std::nullopt);
        Steps unfit = std::exchange(unfit_, other_ ? Steps() : document_.project().lastRoute);
        if (next) {
            shown_.show(std::move(*next));
        } else {
            shown_.clear(std::move(unfit));
        }
    }

private:
    const Document& document_;
    ShownRoute& shown_;
    std::optional<PlannedRoute> other_;
    /// In place of a route: saved steps that could not be shown.
    Steps unfit_;
};

} // namespace

void changeRoute(Shell& shell, RouteChange change) {
    Document& document = shell.document();
    document.undoStack().beginMacro(change.name);
    if (change.edit) {
        document.edit(change.name, change.edit);
    }
    PlannedRoute route = PlannedRoute::priced(change.title, document.snapshot(), std::move(change.steps));
    route.judgeBy(change.lowerBound);
    document.undoStack().push(new SwapRoute(shell, std::move(route)));
    document.undoStack().endMacro();
}

PlannedRoute plannedRoute(const QString& title, std::shared_ptr<const Project> project,
                          const Answer& answer) {
    PlannedRoute route = PlannedRoute::priced(title, std::move(project), answer.steps);
    route.optimal = answer.optimal;
    route.lowerBound = answer.lowerBound;
    return route;
}

const PlannedRoute* freshRoute(Shell& shell) {
    return shell.shownRoute().outOfDate() ? nullptr : shell.shownRoute().get();
}

const PlannedRoute* editableRoute(Shell& shell) {
    return shell.shownRoute().previewing() ? nullptr : freshRoute(shell);
}

Steps shownSteps(Shell& shell) {
    const PlannedRoute* route = freshRoute(shell);
    return route ? route->steps : shell.document().project().lastRoute;
}

} // namespace rw
