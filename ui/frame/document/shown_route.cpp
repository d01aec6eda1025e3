#include "ui/frame/document/shown_route.h"

#include "core/io/text/qt_text.h"
#include "core/route/stored_results.h"
#include "core/solve/price_tolerance.h"
#include "ui/frame/document/document.h"

#include <algorithm>

namespace rw {
namespace {

/// Whether views of a route would find the same names in both.
bool sameTables(const Project& a, const Project& b) {
    return a.operations == b.operations && a.machines == b.machines && a.tools == b.tools &&
           a.setups == b.setups && a.alternatives == b.alternatives && a.precedence == b.precedence;
}

} // namespace

PlannedRoute PlannedRoute::priced(QString title, std::shared_ptr<const Project> project, Steps steps,
                                  std::shared_ptr<const ProblemIdentity> problem) {
    RoutePrice price = priceRoute(*project, steps);
    PlannedRoute route{std::move(title), std::move(project), std::move(steps), std::move(price)};
    route.problem = problem ? std::move(problem) : std::make_shared<const ProblemIdentity>(*route.project);
    return route;
}

void PlannedRoute::judgeBy(std::optional<double> bound) {
    optimal = bound && noDearer(value(), *bound);
    lowerBound = optimal ? value() : bound;
}

ShownRoute::ShownRoute(Document& document, QObject* parent) : QObject(parent), document_(document) {
    connect(&document, &Document::replaced, this, [this] {
        own_.reset();
        dropPreview();
        outOfDate_ = false;
        if (!aside_) {
            earlier_.clear();
        }
        emit changed();
    });
    connect(&document, &Document::opened, this, [this] {
        own_ = std::exchange(aside_, std::nullopt);
        outOfDate_ = own_ && !isCurrent(*own_);
        if (own_ || restore()) {
            emit changed();
        }
    });
    connect(&document, &Document::changeSeen, this, &ShownRoute::followEdit);
}

bool ShownRoute::outOfDate() const {
    return outOfDate_ && !preview_;
}

bool ShownRoute::previewing() const {
    return preview_ && !(own_ && !outOfDate_ && own_->steps == preview_->steps);
}

bool ShownRoute::shows(const PlannedRoute& route) const {
    const PlannedRoute* shown = get();
    return shown && *shown->problem == *route.problem && shown->title == route.title &&
           shown->steps == shown->problem->renamed(route.steps, *route.problem);
}

void ShownRoute::show(PlannedRoute route) {
    ++choices_;
    dropPreview();
    setOwn(std::move(route));
    emit chosen();
    emit changed();
}

void ShownRoute::clear(Steps unfit) {
    ++choices_;
    own_.reset();
    dropPreview();
    outOfDate_ = false;
    std::erase_if(earlier_,
                  [this](const EarlierRoute& each) { return *each.problem == *document_.problem(); });
    document_.rememberRoute(std::move(unfit));
    emit chosen();
    emit changed();
}

ShownRoute::Search ShownRoute::beginSearch() {
    bool differs = dropPreview();
    const std::shared_ptr<const Project> part = document_.snapshot();
    const auto consider = [&](const QString& title, const Steps& steps) {
        const std::optional<double> value = feasibleValue(*part, steps);
        if (value && (!own_ || outOfDate_ || cheaper(*value, own_->value()))) {
            setOwn(current(title, steps));
            differs = true;
        }
    };
    // The project's copy has followed the edits that renamed or renumbered what the steps name.
    if (own_ && outOfDate_) {
        consider(own_->title, part->lastRoute);
    }
    if (const auto inUse = std::ranges::find(part->routes, true, &KeptRoute::current);
        inUse != part->routes.end()) {
        consider(qt(inUse->name), inUse->steps);
    }
    if (differs) {
        emit changed();
    }
    return {++searches_, choices_};
}

void ShownRoute::offer(Search& search, PlannedRoute route, const Take& take) {
    if (!isCurrent(route)) {
        return;
    }
    route = renamed(std::move(route));
    learnFrom(route);
    const bool better = !own_ || outOfDate_ || cheaper(route.value(), own_->value());
    const bool revises = !better && finder_ == search.number && noDearer(route.value(), own_->value()) &&
                         (route.steps != own_->steps || route.title != own_->title);
    if (search.choices != choices_ || !(better || revises)) {
        if (judge()) {
            emit changed();
        }
        return;
    }
    if (take) {
        take(route);
        search.choices = choices_;
    } else {
        setOwn(std::move(route));
        emit changed();
    }
    finder_ = search.number;
}

void ShownRoute::preview(PlannedRoute route) {
    if (isCurrent(route)) {
        dropPreview();
        learnFrom(route);
        preview_ = renamed(std::move(route));
        judge();
        emit changed();
    }
}

void ShownRoute::endPreview() {
    if (dropPreview()) {
        emit changed();
    }
}

void ShownRoute::putAside() {
    aside_ = std::exchange(own_, std::nullopt);
    dropPreview();
    outOfDate_ = false;
}

bool ShownRoute::dropPreview() {
    const bool had = std::exchange(preview_, std::nullopt).has_value();
    if (had) {
        emit previewLeft();
    }
    return had;
}

bool ShownRoute::isCurrent(const PlannedRoute& route) const {
    return *route.problem == *document_.problem();
}

PlannedRoute ShownRoute::current(const QString& title, Steps steps) const {
    return PlannedRoute::priced(title, document_.snapshot(), std::move(steps), document_.problem());
}

// The problem is the same, and so are the price and the proof.
PlannedRoute ShownRoute::renamed(PlannedRoute route) const {
    route.steps = document_.problem()->renamed(std::move(route.steps), *route.problem);
    route.project = document_.snapshot();
    route.problem = document_.problem();
    return route;
}

void ShownRoute::setOwn(PlannedRoute route) {
    outOfDate_ = !isCurrent(route);
    own_ = outOfDate_ ? std::move(route) : renamed(std::move(route));
    finder_ = 0;
    std::erase_if(earlier_, [this](const EarlierRoute& each) { return *each.problem == *own_->problem; });
    earlier_.push_front({own_->problem, own_->title, own_->steps});
    earlier_.resize(std::min(earlier_.size(), Document::problemsRemembered));
    document_.rememberRoute(own_->steps);
    if (!outOfDate_) {
        learnFrom(*own_);
    }
    judge();
}

/// Looks for a route that the part has had for the current problem.
bool ShownRoute::restore() {
    const ProblemIdentity& problem = *document_.problem();
    const auto earlier =
        std::ranges::find_if(earlier_, [&](const EarlierRoute& each) { return *each.problem == problem; });
    if (earlier != earlier_.end()) {
        setOwn(current(earlier->title, problem.renamed(earlier->steps, *earlier->problem)));
        return true;
    }
    const Project& part = document_.project();
    if (own_ || part.lastRoute.empty() || hasErrors(document_.findings()) ||
        !feasibleValue(part, part.lastRoute)) {
        return false;
    }
    setOwn(current(tr("Saved route"), part.lastRoute));
    return true;
}

void ShownRoute::followEdit() {
    const PlannedRoute* before = get();
    bool differs = before && isCurrent(*before) && !sameTables(*before->project, document_.project());
    if (preview_ && isCurrent(*preview_)) {
        preview_ = renamed(std::move(*preview_));
    } else if (dropPreview()) {
        differs = true;
    }
    if (own_ && isCurrent(*own_)) {
        differs = differs || outOfDate_;
        const quint64 finder = finder_;
        setOwn(*own_);
        finder_ = finder;
    } else if (restore() || (own_ && !std::exchange(outOfDate_, true))) {
        differs = true;
    }
    if (differs) {
        emit changed();
    }
}

// A feasible route is a fact, and a bound that it beats was none.
void ShownRoute::learnFrom(const PlannedRoute& route) {
    const auto holds = [&](std::optional<double> bound) {
        return bound && noDearer(*bound, route.value()) ? bound : std::nullopt;
    };
    const std::optional<double> known = holds(document_.lowerBound());
    const std::optional<double> brought = holds(route.optimal ? route.value() : route.lowerBound);
    document_.rememberBound(known && brought && noDearer(*brought, *known) ? known
                                                                           : std::max(known, brought));
}

/// Gives both routes the document's bound. True if that changes what is said of either.
bool ShownRoute::judge() {
    bool differs = false;
    for (std::optional<PlannedRoute>* slot : {&own_, &preview_}) {
        if (std::optional<PlannedRoute>& route = *slot; route && isCurrent(*route)) {
            const auto before = std::pair(route->optimal, route->lowerBound);
            route->judgeBy(document_.lowerBound());
            differs = differs || before != std::pair(route->optimal, route->lowerBound);
        }
    }
    return differs;
}

} // namespace rw
