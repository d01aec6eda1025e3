#pragma once

#include "ui/parts/graph/graph_view.h"

#include <QLineEdit>

namespace rw {

/// Goes to the operations that match as the user types. Enter takes the next, Escape returns to the graph.
class FindField : public QLineEdit {
    Q_OBJECT
public:
    FindField(GraphScene& scene, GraphView& view);

signals:
    /// Such as "2 of 5"; empty when nothing is sought.
    void counted(const QString& text);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void goToMatch(int match);

    GraphScene& scene_;
    GraphView& view_;
    int match_ = 0;
};

} // namespace rw
