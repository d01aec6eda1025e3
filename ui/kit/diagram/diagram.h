#pragma once

#include "core/layout/edge_curve.h"
#include "core/model/finding.h"
#include "core/model/order/components.h"
#include "ui/kit/diagram/edge_rules.h"
#include "ui/kit/diagram/group_outline.h"

#include <QRectF>

namespace rw {

inline QPointF toQt(Point point) {
    return {point.x, point.y};
}

inline QRectF nodeBox(Point position) {
    return {position.x, position.y, nodeWidth, nodeHeight};
}

/// A project's graph as it is drawn: plain values for painting and for finding what is under the pointer.
class Diagram {
    Q_DECLARE_TR_FUNCTIONS(rw::Diagram)
public:
    /// In the order of Project::operations.
    struct Node {
        QString id;
        QString name;
        ChainPlace place;
        bool pinned = false;
        bool skipped = false;
        bool faulty = false;
        /// Its place in the route from 1, or 0; with the machine's id and position.
        int step = 0;
        QString machine;
        int machineIndex = none;
    };
    /// An edge whose two ends are known.
    struct Link {
        /// The position in Project::precedence.
        int edge = none;
        int from = none;
        int to = none;
        EdgeRule rule = EdgeRule::None;
        bool redundant = false;
        bool onCycle = false;
        Curve curve;
        QRectF bounds;
    };
    /// Around the nodes of a chain, or with no chain, around a whole alternative.
    struct Frame {
        ChainPlace place;
        QRectF box;
        QString caption;
        bool pinned = false;
    };

    Diagram() = default;
    Diagram(const Project& project, Points positions);

    void moveTo(Points positions);
    void showRoute(const Project& project, const Steps& steps, bool outOfDate = false);
    void showFaults(const Findings& findings);
    /// `edges` are positions in Project::precedence, in ascending order.
    void showRedundant(const std::vector<int>& edges);

    int size() const { return static_cast<int>(nodes_.size()); }
    const std::vector<Node>& nodes() const { return nodes_; }
    const Points& positions() const { return positions_; }
    const std::vector<Link>& links() const { return links_; }
    const std::vector<Frame>& frames() const { return frames_; }
    /// The outermost first.
    const std::vector<GroupOutline>& groups() const { return groups_; }
    QRectF box(int node) const { return nodeBox(positions_[node]); }
    QRectF bounds() const { return bounds_; }
    bool hasRoute() const { return hasRoute_; }
    bool routeOutOfDate() const { return routeOutOfDate_; }

    // Each gives a position in its list, or `none`.
    int nodeAt(QPointF point, double reach = 0) const;
    int linkAt(QPointF point, double reach) const;
    int frameAt(QPointF point) const;
    int groupAt(QPointF point) const;
    int linkOfEdge(int edge) const;

private:
    /// What frames are made from.
    struct Chain {
        Frame frame;
        std::vector<int> nodes;
    };

    void collectChains(const Project& project);
    void frameChains();
    bool holdsStranger(const QRectF& area, ChainPlace place) const;

    std::vector<Node> nodes_;
    Points positions_;
    std::vector<Link> links_;
    std::vector<std::vector<Chain>> alternatives_;
    std::vector<Frame> frames_;
    std::vector<GroupOutline> groups_;
    QRectF bounds_;
    bool hasRoute_ = false;
    bool routeOutOfDate_ = false;
};

} // namespace rw
