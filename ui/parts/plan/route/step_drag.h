#pragma once

#include "core/route/route_editing.h"
#include "ui/frame/document/shown_route.h"

#include <QCoreApplication>

#include <map>

class QTableView;

namespace rw {

/// Steps on their way to another row of a table: where they may go, and what the route would then cost.
class StepDrag {
    Q_DECLARE_TR_FUNCTIONS(StepDrag)
public:
    StepDrag(const QTableView& table, PlannedRoute route, const std::vector<int>& moving);
    StepDrag(const StepDrag&) = delete;
    StepDrag& operator=(const StepDrag&) = delete;

    /// `y` is in the table's viewport.
    void hover(int y);
    int gap() const { return gap_; }
    /// The price at the gap, or the edge or rule that forbids it.
    const QString& note() const { return note_; }
    void paint() const;

private:
    int gapTop(int gap) const;
    bool allows(int gap) const;

    const QTableView& table_;
    PlannedRoute route_;
    StepMove move_;
    /// By gap. Each takes a check of the whole route, which is too slow for every frame.
    mutable std::map<int, bool> allowed_;
    int gap_ = -1;
    QString note_;
};

} // namespace rw
