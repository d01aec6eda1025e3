#pragma once

#include "core/model/project.h"

#include <QCoreApplication>

class QMenu;

namespace rw {

class Shell;

/// What a planner can do to the shown route by hand. Each is one step of undo, and keeps it feasible.
/// Steps are given by their positions, in ascending order, and the route must not be out of date.
class HandEdits {
    Q_DECLARE_TR_FUNCTIONS(HandEdits)
public:
    explicit HandEdits(Shell& shell) : shell_(shell) {}

    /// Puts them before step `gap`, or says in the status bar which edge or clamping rule is in the way.
    void move(const std::vector<int>& positions, int gap) const;
    /// To the next gap that is allowed, which may lie beyond a group.
    void nudge(const std::vector<int>& positions, bool down) const;
    /// Lists the step's other machines, tools or setups, each with what it would add to the price.
    void fillWithOffers(QMenu& menu, int position, ResourceKind kind) const;

    /// Without a kind, each is about the whole of the steps.
    bool pinned(const std::vector<int>& positions, std::optional<ResourceKind> kind) const;
    void togglePins(const std::vector<int>& positions, std::optional<ResourceKind> kind) const;
    void clearAllPins() const;

private:
    void take(const Steps& steps, int position, ResourceKind kind) const;

    Shell& shell_;
};

} // namespace rw
