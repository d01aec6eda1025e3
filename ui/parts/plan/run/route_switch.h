#pragma once

#include "ui/frame/shell/shell.h"
#include "ui/parts/plan/session/solve_session.h"

#include <QWidget>

namespace rw {

/// Offers the best route of a run to the part, and previews that of the algorithm which the user picks.
class RouteSwitch : public QWidget {
    Q_OBJECT
public:
    RouteSwitch(Shell& shell, const SolveSession& session);

    void addMenu(QMenu& runMenu);
    /// Before the session starts: notes the route that the run has to beat.
    void beginRun();
    /// What the run has done to the route that the part had before it, if it had one.
    QString outcome() const;

private:
    void pick(Algorithm algorithm);
    void follow();
    const PlannedRoute* bestOfRun() const;
    bool replacedEarlier() const;
    void updateButtons();

    const Document& document_;
    ShownRoute& shown_;
    const SolveSession& session_;
    std::map<Algorithm, QAction*> actions_;
    QAction* showEarlier_;
    ShownRoute::Search search_;
    /// The part's route as the latest run began.
    std::optional<PlannedRoute> earlier_;
    /// The preview follows this algorithm's progress.
    std::optional<Algorithm> picked_;
};

} // namespace rw
