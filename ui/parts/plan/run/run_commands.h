#pragma once

#include "ui/frame/shell/shell.h"
#include "ui/parts/plan/session/solve_session.h"

#include <QElapsedTimer>

namespace rw {

class RouteSwitch;

/// Run, Stop and Keep Improving, with the progress of a run and the word on how it ended.
class RunCommands : public QObject {
    Q_OBJECT
public:
    RunCommands(Shell& shell, SolveSession& session, RouteSwitch& routes);

private:
    void addActions();
    void addProgressBar();
    bool readyToRun();
    void run(const std::vector<Algorithm>& algorithms);
    void improve();
    void updateActions();
    QList<JobRunner*> otherSearches() const;

    Shell& shell_;
    SolveSession& session_;
    RouteSwitch& routes_;
    QAction* stop_ = nullptr;
    QAction* improve_ = nullptr;
    QElapsedTimer clock_;
    bool stopped_ = false;
    /// Added to the seed, so that each try at improving searches elsewhere.
    std::uint64_t tries_ = 0;
};

} // namespace rw
