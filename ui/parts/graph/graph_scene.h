#pragma once

#include "ui/frame/shell/shell.h"
#include "ui/kit/diagram/diagram.h"
#include "ui/parts/graph/arrangement.h"

namespace rw {

/// Keeps a diagram in step with the document and the route, and knows what is selected in it.
/// Nodes are positions in Project::operations, and edges in Project::precedence.
class GraphScene : public QObject {
    Q_OBJECT
public:
    explicit GraphScene(Shell& shell, QObject* parent = nullptr);

    Shell& shell() const { return shell_; }
    const Project& project() const { return shell_.document().project(); }
    const Diagram& diagram() const { return diagram_; }
    bool layingOut() const { return arrangement_.busy(); }
    /// Width over height of the view, which layouts try to fill.
    double aspect() const { return aspect_; }
    void setAspect(double aspect) { aspect_ = aspect; }
    /// Shows nodes at other positions until the next change, as during a drag.
    void preview(Points positions);

    bool showsRedundant() const { return showsRedundant_; }
    void showRedundant(bool shown);

    /// In the order in which they were picked.
    const std::vector<int>& selectedNodes() const { return nodes_; }
    const std::vector<int>& selectedEdges() const { return edges_; }
    std::vector<std::string> selectedIds() const;
    /// The node picked last, from which the keyboard goes on, or `none`. It outlasts the selection.
    int currentNode() const { return current_; }
    void select(std::vector<int> nodes, std::vector<int> edges = {});
    void selectIds(const std::vector<std::string>& ids);

signals:
    /// The diagram is another: positions in its lists no longer hold.
    void rebuilt();
    /// Only its look has changed.
    void restyled();
    void selectionChanged();
    /// Another view has selected these nodes.
    void selectedElsewhere();

private:
    void rebuild();
    void followEdit(const Project& before);
    void followRoute();
    void followSelection();
    std::vector<int> nodesOf(const std::vector<std::string>& ids) const;

    Shell& shell_;
    /// The state that the diagram shows.
    std::shared_ptr<const Project> built_;
    Arrangement arrangement_;
    Diagram diagram_;
    double aspect_ = 2;
    bool showsRedundant_ = false;
    std::vector<int> nodes_;
    std::vector<int> edges_;
    int current_ = none;
};

} // namespace rw
