#pragma once

#include "ui/parts/graph/graph_view.h"

namespace rw {

class GraphActions;

/// The graph editor with its tool bar.
class GraphPage : public QWidget {
    Q_OBJECT
public:
    explicit GraphPage(Shell& shell);

    GraphScene& scene() const { return *scene_; }
    GraphEditor& editor() const { return *editor_; }
    GraphView& view() const { return *view_; }

private:
    QWidget* makeBar(const GraphActions& commands);
    /// Shown while redundant edges are.
    QWidget* makeRedundancyStrip(const GraphActions& commands);
    void reveal(const Place& place);

    GraphScene* scene_;
    GraphEditor* editor_;
    GraphView* view_;
};

void installGraph(Shell& shell);

} // namespace rw
