#include "ui/parts/plan/route/hand_edits.h"

#include "core/io/text/qt_text.h"
#include "core/model/resources.h"
#include "core/route/pins.h"
#include "core/route/route_difference.h"
#include "core/route/route_editing.h"
#include "ui/kit/widgets/dialogs.h"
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

void HandEdits::nudge(const std::vector<int>& positions, bool down) const {
    const PlannedRoute& route = *freshRoute(shell_);
    const StepMove range(*route.project, route.steps, positions);
    const int next = down ? positions.back() + 2 : positions.front() - 1;
    int gap = next;
    while (gap >= range.firstGap() && gap <= range.lastGap() && !range.allows(gap)) {
        gap += down ? 1 : -1;
    }
    move(positions, range.allows(gap) ? gap : next);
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
        const QString effect =
            offer.obstacle.empty() ? RouteText::shift(route.price.total, offer.total) : tr("breaks a rule");
        QAction* action = menu.addAction(present ? text : text + u'\t' + effect);
        action->setEnabled(offer.obstacle.empty());
        if (!offer.obstacle.empty()) {
            menu.setToolTipsVisible(true);
            action->setToolTip(plainToolTip(translated(offer.obstacle)));
        }
        action->setCheckable(true);
        action->setChecked(present);
        if (!present) {
            QObject::connect(
                action, &QAction::triggered, &menu,
                [edits = *this, steps = offer.route, position, kind] { edits.take(steps, position, kind); });
        }
    }
}

void HandEdits::take(const Steps& steps, int position, ResourceKind kind) const {
    const PlannedRoute route = *freshRoute(shell_);
    const Step& step = steps[position];
    RouteChange change{tr("Change Step"), tr("Changed by hand"), steps};
    // A pin goes with the choice.
    if (pinned({position}, kind)) {
        change.edit = [&](Project& project) {
            resourceOf(findById(project.operations, step.operation)->pin, kind) = resourceOf(step, kind);
        };
    }
    changeRoute(shell_, std::move(change));
    const QString price = RouteText::change(route.price.total, freshRoute(shell_)->price.total);
    shell_.showStatus(
        compareRoutes(route.steps, steps).moved > 1 ? tr("Its group went with it. %1").arg(price) : price);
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
