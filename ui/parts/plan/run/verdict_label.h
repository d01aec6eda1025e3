#pragma once

#include "ui/parts/plan/session/solve_session.h"

#include <QWidget>

class QLabel;

namespace rw {

/// What the shown route costs, and one sentence on how good it is.
class VerdictLabel : public QWidget {
    Q_OBJECT
public:
    VerdictLabel(const Document& document, const ShownRoute& shown, const SolveSession& session);

private:
    static QString figuresOf(const PlannedRoute& route);
    /// What to do to get a route.
    QString nextStep() const;
    void refresh();
    void say(const char* icon, const QString& figures, const QString& sentence);

    const Document& document_;
    const ShownRoute& shown_;
    const SolveSession& session_;
    QLabel* icon_;
    QLabel* figures_;
    QLabel* sentence_;
};

} // namespace rw
