#pragma once

#include "ui/parts/graph/graph_editor.h"

class QPainter;

namespace rw {

/// Something that the user has begun and not yet finished. Points are in the diagram's coordinates.
class Gesture {
public:
    virtual ~Gesture() = default;

    virtual void moveTo(QPointF point, double zoom) = 0;
    /// Returns a node that it has added, or `none`.
    virtual int finish() = 0;
    virtual void cancel() {}
    virtual void paint(QPainter& /*painter*/, const QPalette& /*palette*/, double /*zoom*/) const {}
    /// What finishing now would do, or why it cannot be done.
    virtual QString hint() const { return {}; }
    virtual bool refused() const { return false; }
};

/// Draws an edge from a node. Over a target that would close a cycle it shows the cycle.
class EdgeGesture : public Gesture {
    Q_DECLARE_TR_FUNCTIONS(rw::EdgeGesture)
public:
    /// With `addsOperation`, letting go over nothing adds a successor there.
    EdgeGesture(GraphScene& scene, GraphEditor& editor, int from, bool addsOperation);

    int from() const { return from_; }
    int target() const { return target_; }
    void aimAt(int node);

    void moveTo(QPointF point, double zoom) override;
    int finish() override;
    void paint(QPainter& painter, const QPalette& palette, double zoom) const override;
    QString hint() const override;
    bool refused() const override { return !cycle_.empty(); }

private:
    bool wouldAdd() const;

    GraphScene& scene_;
    GraphEditor& editor_;
    int from_;
    bool addsOperation_;
    int target_ = none;
    QPointF tip_;
    /// The path from the target back to `from_`.
    std::vector<int> cycle_;
};

/// Drags the selected nodes. A single node that is dragged onto another goes back, and draws an edge instead.
class MoveGesture : public Gesture {
public:
    MoveGesture(GraphScene& scene, GraphEditor& editor, int grabbed, QPointF start);

    void moveTo(QPointF point, double zoom) override;
    int finish() override;
    void cancel() override;
    void paint(QPainter& painter, const QPalette& palette, double zoom) const override;
    QString hint() const override { return connecting_ ? edge_.hint() : QString(); }
    bool refused() const override { return connecting_ && edge_.refused(); }

private:
    double aligned(double Point::*axis, double shift, double reach) const;

    GraphScene& scene_;
    GraphEditor& editor_;
    int grabbed_;
    QPointF start_;
    Points before_;
    std::vector<bool> moving_;
    EdgeGesture edge_;
    bool connecting_ = false;
};

/// Selects the nodes that a rectangle touches.
class BandGesture : public Gesture {
public:
    BandGesture(GraphScene& scene, QPointF start);

    void moveTo(QPointF point, double zoom) override;
    int finish() override;
    void paint(QPainter& painter, const QPalette& palette, double zoom) const override;

private:
    std::vector<int> touched() const;

    GraphScene& scene_;
    QRectF band_;
};

} // namespace rw
