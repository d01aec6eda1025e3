#include "ui/parts/plan/route/hand_edits.h"

#include "core/io/text/qt_text.h"
#include "core/model/resources.h"
#include "core/route/pins.h"
#include "core/route/route_editing.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/route/route_text.h"

#include <QMenu>

#include <algorithm>

namespace rw {

void HandEdits::move(const std::vector<int>& positions, int gap) const {
    const PlannedRoute route = *freshRoute(shell_);
    const StepMove move(*route.project, route.steps, positions);
    if (!move.allows(gap)) {
        shell_.showStatus(translated(move.obstacle(gap)));
    } else if (Steps moved = move.movedTo(gap); moved != route.steps) {
        changeRoute(shell_, {tr("Move Steps"), tr("Changed by hand"), std::move(moved)});
        shell_.showStatus(RouteText::change(route.price.total, freshRoute(shell_)->price.total));
    }
}

void HandEdits::fillWithOffers(QMenu& menu, int position, ResourceKind kind) const {
    const PlannedRoute& route = *freshRoute(shell_);
    const Project& project = *route.project;
    for (const ResourceOffer& offer : offersFor(project, route.steps, position, kind)) {
        const std::string& id = resourceOf(offer.step, kind);
        QString text = withResources(project, kind, [&](const auto& entries) {
            const auto* entry = findById(entries, id);
            return entry ? RouteText::named(id, entry->name).simplified() : tr("None");
        });
        text.replace(u'&', QStringLiteral("&&"));
        const bool present = offer.step == route.steps[position];
        QAction* action =
            menu.addAction(present ? text : text + u'\t' + RouteText::shift(route.price.total, offer.total));
        action->setCheckable(true);
        action->setChecked(present);
        if (!present) {
            QObject::connect(
                action, &QAction::triggered, &menu,
                [edits = *this, step = offer.step, position, kind] { edits.take(step, position, kind); });
        }
    }
}

void HandEdits::take(const Step& step, int position, ResourceKind kind) const {
    const PlannedRoute route = *freshRoute(shell_);
    RouteChange change{tr("Change Step"), tr("Changed by hand"), route.steps};
    change.steps[position] = step;
    // A pin goes with the choice.
    if (pinned({position}, kind)) {
        change.edit = [&](Project& project) {
            resourceOf(findById(project.operations, step.operation)->pin, kind) = resourceOf(step, kind);
        };
    }
    changeRoute(shell_, std::move(change));
    shell_.showStatus(RouteText::change(route.price.total, freshRoute(shell_)->price.total));
}

bool HandEdits::pinned(const std::vector<int>& positions, std::optional<ResourceKind> kind) const {
    const PlannedRoute& route = *freshRoute(shell_);
    return !positions.empty() && std::ranges::all_of(positions, [&](int position) {
        return isPinned(*route.project, route.steps[position], kind);
    });
}

void HandEdits::togglePins(const std::vector<int>& positions, std::optional<ResourceKind> kind) const {
    const PlannedRoute route = *freshRoute(shell_);
    const bool pinning = !pinned(positions, kind);
    Project edited = shell_.document().project();
    for (const int position : positions) {
        (pinning ? pinStep : unpinStep)(edited, route.steps[position], kind);
    }
    if (!samePlan(edited, *route.project)) {
        // More pins leave fewer routes, so a bound still holds; with fewer it may not.
        changeRoute(shell_,
                    {pinning ? tr("Pin") : tr("Unpin"), route.title, route.steps,
                     pinning ? route.lowerBound : std::nullopt, [&](Project& project) { project = edited; }});
    }
}

void HandEdits::clearAllPins() const {
    shell_.shownRoute().endPreview();
    if (const PlannedRoute* route = freshRoute(shell_)) {
        changeRoute(shell_, {tr("Clear Pins"), route->title, route->steps, {}, clearPins});
    } else {
        shell_.document().edit(tr("Clear Pins"), clearPins);
    }
}

} // namespace rw
