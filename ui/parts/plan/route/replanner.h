#pragma once

#include "core/whatif/answer.h"
#include "ui/frame/document/shown_route.h"
#include "ui/parts/plan/route/what_if_job.h"

#include <QAction>

namespace rw {

class Shell;

/// Solves again from the shown route, keeping its pins and moving as little as it can: when asked, or in
/// live mode after each edit.
class Replanner : public QObject {
    Q_OBJECT
public:
    Replanner(Shell& shell, QObject* parent);

    QAction* resolveAction() const { return resolve_; }
    QAction* liveAction() const { return live_; }

private:
    void followEdit();
    void start(bool undoable);
    void showLatest();

    Shell& shell_;
    WhatIfJob job_;
    QAction* resolve_;
    QAction* live_;
    /// Lets one step of undo end before its project is solved.
    QTimer afterEdit_;
    /// Only the last of the routes that arrive together is worth showing.
    std::optional<Answer> latest_;
    ShownRoute::Search search_;
    std::shared_ptr<const Project> askedOf_;
    bool needsUndoStep_ = false;
    bool showing_ = false;
};

} // namespace rw
