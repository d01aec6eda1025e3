#pragma once

#include "core/layout/geometry.h"
#include "core/model/project.h"

#include <QCoreApplication>
#include <QPainterPath>

class QPainter;
class QPalette;
class QPen;

namespace rw {

/// The line round the nodes of a group: one box where that takes in no other node, and otherwise a box for
/// each cluster of them, joined by bands.
class GroupOutline {
    Q_DECLARE_TR_FUNCTIONS(rw::GroupOutline)
public:
    /// One for each group that has a node. A group stands further out than the smaller ones that it overlaps.
    static std::vector<GroupOutline> allOf(const Project& project);
    static QPen penOf(Stretch in, const QPalette& palette);

    void follow(const Points& positions);

    /// Its position in Project::together.
    int group() const { return group_; }
    Stretch in() const { return in_; }
    const std::vector<int>& nodes() const { return nodes_; }
    QRectF bounds() const { return shape_.boundingRect() | tag_; }
    QRectF tag() const { return tag_; }
    bool contains(QPointF point) const { return shape_.contains(point) || tag_.contains(point); }

    void paint(QPainter& painter, const QPalette& palette) const;
    void paintTag(QPainter& painter, const QPalette& palette) const;

private:
    GroupOutline() = default;
    std::vector<QRectF> clusters(const Points& positions) const;

    int group_ = 0;
    Stretch in_ = Stretch::Clamping;
    QString caption_;
    /// In ascending order.
    std::vector<int> nodes_;
    /// How many smaller groups lie between it and a node.
    int depth_ = 0;
    std::vector<QRectF> boxes_;
    QPainterPath shape_;
    QRectF tag_;
};

} // namespace rw
