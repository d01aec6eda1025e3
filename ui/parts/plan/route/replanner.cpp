#include "ui/parts/plan/route/replanner.h"

#include "core/io/text/qt_text.h"
#include "core/route/route_difference.h"
#include "core/route/saving.h"
#include "ui/kit/widgets/actions.h"
#include "ui/parts/plan/route/route_change.h"

#include <QScopedValueRollback>
#include <QSettings>

namespace rw {
namespace {

constexpr const char* liveKey = "route/live";

} // namespace

Replanner::Replanner(Shell& shell, QObject* parent)
    : QObject(parent), shell_(shell), job_(shell.document(), this),
      resolve_(makeAction(this, "resolveRest", tr("Re-s&olve the Rest"), nullptr, Qt::Key_F7,
                          tr("Keep the pins and find the best route, moving as few steps as it can"))),
      live_(makeAction(this, "liveMode", tr("&Live Mode"), nullptr, Qt::CTRL | Qt::Key_F7,
                       tr("After each edit, solve again in the background from the last route"))) {
    job_.outlastRenaming();
    live_->setCheckable(true);
    live_->setChecked(QSettings().value(QLatin1String(liveKey)).toBool());
    afterEdit_.setSingleShot(true);
    connect(&afterEdit_, &QTimer::timeout, this, &Replanner::followEdit);
    connect(&shell.document(), &Document::problemChanged, &afterEdit_, qOverload<>(&QTimer::start));
    connect(&shell.document(), &Document::opened, &afterEdit_, &QTimer::stop);
    connect(live_, &QAction::toggled, this, [this](bool on) {
        QSettings().setValue(QLatin1String(liveKey), on);
        if (!on) {
            job_.stop();
        } else if (!freshRoute(shell_)) {
            followEdit();
        }
    });
    connect(resolve_, &QAction::triggered, this, [this] {
        commitPendingEdit();
        afterEdit_.stop();
        start(true);
    });
    connect(&shell.shownRoute(), &ShownRoute::chosen, this, [this] {
        if (!showing_) {
            job_.abandon();
        }
    });
    connect(&job_, &JobRunner::delivered, this, &Replanner::showLatest);
    connect(&job_, &JobRunner::failed, this,
            [this](const InputError& error) { shell_.showStatus(translated(error, 1)); });
}

void Replanner::followEdit() {
    const PlannedRoute* route = freshRoute(shell_);
    if (live_->isChecked() && (!route || !route->optimal)) {
        start(false);
    }
}

void Replanner::start(bool undoable) {
    if (const QString obstacle = job_.obstacle(); !obstacle.isEmpty()) {
        shell_.showStatus(obstacle);
        return;
    }
    needsUndoStep_ = undoable;
    latest_.reset();
    search_ = shell_.shownRoute().beginSearch();
    askedOf_ = shell_.document().snapshot();
    job_.ask(secondsForOneRoute, [this, old = shownSteps(shell_)](const auto& project, const Budget& budget,
                                                                  const JobRunner::Post& post) {
        const auto send = [&](Answer found) { post([this, sent = std::move(found)] { latest_ = sent; }); };
        const Answer answer = whatIf(project, old, budget, send);
        send(answer);
        if (!answer.feasible()) {
            post([this, why = whyNoRoute(answer)] { shell_.showStatus(translated(why)); });
        } else if (!old.empty()) {
            post([this, moved = stepsMoved(compareRoutes(old, answer.steps).moved, answer.fewestMoves)] {
                shell_.showStatus(tr("Solved again. %1").arg(translated(moved)));
            });
        }
    });
}

void Replanner::showLatest() {
    const std::optional<Answer> answer = std::exchange(latest_, std::nullopt);
    if (!answer || !answer->feasible()) {
        return;
    }
    const auto takeWithUndo = [this](const PlannedRoute& route) {
        const QScopedValueRollback guard(showing_, true);
        needsUndoStep_ = false;
        changeRoute(shell_, {tr("Re-solve"), route.title, route.steps});
    };
    shell_.shownRoute().offer(search_, plannedRoute(tr("Re-solved"), askedOf_, *answer),
                              needsUndoStep_ ? ShownRoute::Take(takeWithUndo) : nullptr);
}

} // namespace rw
