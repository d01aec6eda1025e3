#pragma once

#include <QWidget>

class QLabel;

namespace rw {

class Shell;
struct PlannedRoute;

/// The shown route as a table, with its totals and the commands that change it.
class RoutePage : public QWidget {
    Q_OBJECT
public:
    explicit RoutePage(Shell& shell);

private:
    void refresh();
    void showTotals(const PlannedRoute* route);

    Shell& shell_;
    QLabel* outOfDate_;
    QLabel* totals_;
};

void installRoute(Shell& shell);

} // namespace rw
