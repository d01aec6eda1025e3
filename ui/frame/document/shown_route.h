#pragma once

#include "core/model/problem_identity.h"
#include "core/solve/pricing.h"

#include <QObject>

#include <deque>
#include <functional>
#include <memory>

namespace rw {

class Document;

/// A route with the state of the project that it was made for.
struct PlannedRoute {
    /// Where it comes from, for the user: "SA-PSO", "Edited by hand", a kept route's name.
    QString title;
    std::shared_ptr<const Project> project;
    Steps steps;
    RoutePrice price;
    bool optimal = false;
    /// Proven for `project`, whichever solver found it.
    std::optional<double> lowerBound;
    std::shared_ptr<const ProblemIdentity> problem;

    /// Throws InputError as priceRoute() does. `problem` is that of the project, if the caller has it.
    static PlannedRoute priced(QString title, std::shared_ptr<const Project> project, Steps steps,
                               std::shared_ptr<const ProblemIdentity> problem = {});
    double value() const { return price.total.value(project->objective); }
    /// Sets `lowerBound` and `optimal` from a bound that is proven for `project`.
    void judgeBy(std::optional<double> bound);
};

/// The one route that the table, the graph, the charts and the card all show. That is the part's own route,
/// which is saved with it, unless another is being previewed.
///
/// The part's route changes in two ways only: the planner asks, or a search offers a better one.
class ShownRoute : public QObject {
    Q_OBJECT
public:
    /// A search that offers its routes.
    struct Search {
        quint64 number = 0;
        /// How many routes the planner had chosen when it began.
        quint64 choices = 0;
    };

    using Take = std::function<void(const PlannedRoute&)>;

    explicit ShownRoute(Document& document, QObject* parent = nullptr);

    /// Null when there is none.
    const PlannedRoute* get() const { return preview_ ? &*preview_ : own(); }
    /// The part's route, or null.
    const PlannedRoute* own() const { return own_ ? &*own_ : nullptr; }
    /// Whether the project has been edited since, in a way that a solver would notice.
    bool outOfDate() const;
    /// Whether the steps in sight are not those of the part's route.
    bool previewing() const;
    /// Whether this is the route in sight, whatever has been renamed since it was made.
    bool shows(const PlannedRoute& route) const;

    /// Makes it the part's route because the planner asks. Searches under way then offer in vain.
    void show(PlannedRoute route);
    /// Leaves the part without a route in sight, and with these steps, which do not fit it, to be saved.
    void clear(Steps unfit = {});

    /// Makes the best that the planner has the route to beat: the part's route at today's prices if it is
    /// still feasible, or the route in use.
    Search beginSearch();
    /// Takes the route if it is better than the part's, or is no worse and revises what the same search
    /// offered. Its bound is kept either way. `take` stands in for show(), to make a step of undo.
    void offer(Search& search, PlannedRoute route, const Take& take = {});

    /// Shows a route of the current problem and leaves the part's own alone.
    void preview(PlannedRoute route);
    void endPreview();

    /// Hides the route from views that are being built, until the document is announced to them.
    void putAside();

signals:
    /// Another route, none, other names in it, or a change of outOfDate() or of what is proven.
    void changed();
    /// Before `changed`, for show() and clear().
    void chosen();
    /// Before `changed`, when a preview ends or gives way to another.
    void previewLeft();

private:
    /// What was the part's route for an earlier problem.
    struct EarlierRoute {
        std::shared_ptr<const ProblemIdentity> problem;
        QString title;
        Steps steps;
    };

    bool dropPreview();
    bool isCurrent(const PlannedRoute& route) const;
    PlannedRoute current(const QString& title, Steps steps) const;
    PlannedRoute renamed(PlannedRoute route) const;
    void setOwn(PlannedRoute route);
    bool restore();
    void followEdit();
    void learnFrom(const PlannedRoute& route);
    bool judge();

    Document& document_;
    std::optional<PlannedRoute> own_;
    std::optional<PlannedRoute> preview_;
    std::optional<PlannedRoute> aside_;
    /// The latest first.
    std::deque<EarlierRoute> earlier_;
    bool outOfDate_ = false;
    quint64 choices_ = 0;
    quint64 searches_ = 0;
    /// The search that the part's route came from, or 0.
    quint64 finder_ = 0;
};

} // namespace rw
