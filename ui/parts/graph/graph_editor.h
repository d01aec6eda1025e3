#pragma once

#include "ui/parts/graph/graph_scene.h"

namespace rw {

/// The edits of the graph, each one named step of undo. Most work on the scene's selection.
class GraphEditor : public QObject {
    Q_OBJECT
public:
    explicit GraphEditor(GraphScene& scene, QObject* parent = nullptr);

    /// At the first free spot from `position` down, with an edge from `predecessor` if that is not `none`.
    /// Returns its node, or `none` if the project is full.
    int addOperation(Point position, int predecessor = none);
    /// What is wrong with this id for the node, or nothing.
    QString idFault(int node, const QString& id) const;
    void rename(int node, const QString& id, const QString& name);
    void move(const Points& positions);
    void removeSelected();
    void clearPins();
    /// A large graph is laid out on a worker, and dropped if the project changes meanwhile.
    void arrange();
    bool arranging() const { return layoutJob_.running(); }

    /// Refuses, and says why, if the edge is there or would close a cycle.
    void connectNodes(int from, int to);
    /// Joins the selected nodes in the order in which they were picked.
    void connectInOrder();
    void setRule(EdgeRule rule);
    void restoreWaived(int waived);
    void removeRedundant();

    void groupAsAlternative();
    void joinChain(ChainPlace place);
    void leaveChains();
    void renameAlternative(int alternative, const QString& name);
    void pinChain(int alternative, std::optional<int> chain);
    void dissolveAlternative(int alternative);

    void keepTogether(Stretch in);
    void leaveGroups();
    void switchOff(bool off);

    void copy() const;
    /// With the top left corner at `position`, or else where they were copied; lower if that is taken.
    void paste(std::optional<Point> position = {});
    void duplicate();

signals:
    void told(const QString& text);
    void refused(const QString& reason);
    /// Before a step of undo that leaves all nodes that it does not move where they are.
    void editing();
    void arranged();

private:
    /// Saves the positions as they are shown along with the change, so that no node jumps.
    void edit(const QString& name, const std::function<void(Project&)>& change);
    bool hasRoomFor(std::size_t operations);
    void insert(const Project& fragment, std::optional<Point> position);

    GraphScene& scene_;
    JobRunner layoutJob_;
};

} // namespace rw
