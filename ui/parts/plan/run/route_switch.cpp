#include "ui/parts/plan/run/route_switch.h"

#include "core/io/text/qt_text.h"
#include "core/solve/price_tolerance.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/appearance.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>

namespace rw {
namespace {

constexpr Qt::Key earlierRouteKey = Qt::Key_4;

} // namespace

RouteSwitch::RouteSwitch(Shell& shell, const SolveSession& session)
    : document_(shell.document()), shown_(shell.shownRoute()), session_(session),
      showEarlier_(makeAction(this, "showEarlierRoute", tr("Route Before the Run"), nullptr,
                              Qt::CTRL | earlierRouteKey,
                              tr("Show the route that the latest run has beaten"))) {
    setObjectName(QStringLiteral("routeSwitch"));
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 2, 2, 3);
    row->setSpacing(3);
    row->addWidget(new QLabel(tr("Route by:")));
    int key = Qt::Key_1;
    for (const Algorithm algorithm : SolveSession::allAlgorithms()) {
        const QString title = SolveSession::title(algorithm);
        key += key == earlierRouteKey ? 1 : 0;
        QAction* action = makeAction(this, "", title, nullptr, Qt::CTRL | static_cast<Qt::Key>(key++),
                                     tr("Show the route that %1 found").arg(title));
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, algorithm] { pick(algorithm); });
        actions_[algorithm] = action;

        auto* button = new QToolButton;
        button->setObjectName(QStringLiteral("show-") + qt(keyOf(algorithm)));
        button->setDefaultAction(action);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        row->addWidget(button, 1);
    }
    connect(showEarlier_, &QAction::triggered, this, [this] { shown_.preview(*earlier_); });
    connect(&session, &SolveSession::updated, this, &RouteSwitch::follow);
    connect(&shown_, &ShownRoute::changed, this, &RouteSwitch::updateButtons);
    connect(&shown_, &ShownRoute::previewLeft, this, [this] { picked_.reset(); });
    connect(&document_, &Document::planChanged, this, &RouteSwitch::updateButtons);
    connect(&document_, &Document::replaced, this, [this] { earlier_.reset(); });
    updateButtons();
}

void RouteSwitch::addMenu(QMenu& runMenu) {
    QMenu* menu = runMenu.addMenu(tr("Show Route &By"));
    for (const Algorithm algorithm : SolveSession::allAlgorithms()) {
        menu->addAction(actions_[algorithm]);
    }
    menu->addAction(showEarlier_);
}

void RouteSwitch::beginRun() {
    search_ = shown_.beginSearch();
    earlier_ = shown_.own() && !shown_.outOfDate() ? std::optional(*shown_.own()) : std::nullopt;
}

QString RouteSwitch::outcome() const {
    const PlannedRoute* best = bestOfRun();
    const PlannedRoute* own = shown_.own();
    if (!best || !own) {
        return {};
    }
    if (cheaper(best->value(), own->value())) {
        return tr("The route that you chose stays. %1 has found a better one.").arg(best->title);
    }
    if (replacedEarlier()) {
        return tr("Ctrl+4 shows the route that the part had before.");
    }
    return earlier_ ? tr("It found nothing better, so the part keeps its route.") : QString();
}

void RouteSwitch::pick(Algorithm algorithm) {
    const PlannedRoute& route = *session_.route(algorithm);
    shown_.endPreview();
    if (!shown_.shows(route)) {
        shown_.preview(route);
        picked_ = algorithm;
    }
    updateButtons();
}

const PlannedRoute* RouteSwitch::bestOfRun() const {
    const std::optional<Algorithm> best = session_.best(session_.algorithms());
    return best ? session_.route(*best) : nullptr;
}

void RouteSwitch::follow() {
    if (const PlannedRoute* best = bestOfRun()) {
        shown_.offer(search_, *best);
    }
    const std::optional<Algorithm> picked = picked_;
    if (const PlannedRoute* route = picked ? session_.route(*picked) : nullptr;
        route && !shown_.shows(*route)) {
        shown_.preview(*route);
        picked_ = picked;
    }
    updateButtons();
}

bool RouteSwitch::replacedEarlier() const {
    return earlier_ && *earlier_->problem == *document_.problem() && shown_.own() &&
           cheaper(shown_.own()->value(), earlier_->value());
}

void RouteSwitch::updateButtons() {
    for (const auto& [algorithm, action] : actions_) {
        const PlannedRoute* route = session_.route(algorithm);
        QString text = SolveSession::title(algorithm);
        if (route && session_.outOfDate()) {
            text = tr("%1: out of date").arg(text);
        } else if (route) {
            const bool timed = route->project->objective == Objective::Time;
            text = (timed ? tr("%1: %2 s") : tr("%1: cost %2")).arg(text, shownNumber(route->value()));
        }
        action->setText(text);
        action->setEnabled(route && !session_.outOfDate());
        action->setChecked(route && shown_.shows(*route));
        QFont face = font();
        face.setBold(action->isChecked());
        action->setFont(face);
    }
    showEarlier_->setEnabled(replacedEarlier());
}

} // namespace rw
