#include "ui/kit/diagram/group_outline.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/diagram/diagram.h"
#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/widgets/appearance.h"

#include <QPainter>

#include <algorithm>
#include <span>

namespace rw {
namespace {

constexpr int tagPixels = 11;

/// No machine and no rule of an edge has this colour.
QColor groupColour(const QPalette& palette) {
    return isDark(palette) ? QColor(0xC3A6FF) : QColor(0x6A3FB5);
}

/// From the box to the nearest of the others.
QPainterPath bandTo(const QRectF& box, std::span<const QRectF> others) {
    const auto pointOf = [](const QRectF& one, const QRectF& toward) {
        constexpr double inset = 14;
        return QPointF(std::clamp(toward.center().x(), one.left() + inset, one.right() - inset),
                       std::clamp(toward.center().y(), one.top() + inset, one.bottom() - inset));
    };
    const auto lineTo = [&](const QRectF& other) { return QLineF(pointOf(box, other), pointOf(other, box)); };
    const QLineF line =
        lineTo(std::ranges::min(others, {}, [&](const QRectF& other) { return lineTo(other).length(); }));
    QPainterPath path(line.p1());
    path.lineTo(line.p2());
    return QPainterPathStroker(QPen(Qt::black, 9, Qt::SolidLine, Qt::FlatCap)).createStroke(path);
}

} // namespace

std::vector<GroupOutline> GroupOutline::allOf(const Project& project) {
    std::vector<GroupOutline> outlines;
    if (project.together.empty()) {
        return outlines;
    }
    const IdIndex operations(project.operations);
    for (const OperationGroup& group : project.together) {
        GroupOutline outline;
        outline.group_ = static_cast<int>(&group - project.together.data());
        outline.in_ = group.in;
        outline.caption_ = (group.in == Stretch::Clamping ? tr("%1: one clamping") : tr("%1: one machine"))
                               .arg(qt(group.name.empty() ? group.id : group.name).simplified());
        for (const std::string& id : group.operations) {
            outline.nodes_.push_back(operations[id]);
        }
        std::erase(outline.nodes_, none);
        std::ranges::sort(outline.nodes_);
        if (!outline.nodes_.empty()) {
            outlines.push_back(std::move(outline));
        }
    }
    std::ranges::stable_sort(outlines, {},
                             [](const GroupOutline& one) { return std::pair(one.nodes_.size(), one.in_); });
    constexpr int deepest = 3;
    std::vector<int> taken(project.operations.size());
    for (GroupOutline& outline : outlines) {
        std::ranges::for_each(outline.nodes_,
                              [&](int node) { outline.depth_ = std::max(outline.depth_, taken[node]); });
        std::ranges::for_each(outline.nodes_,
                              [&](int node) { taken[node] = std::min(outline.depth_ + 1, deepest); });
    }
    std::ranges::reverse(outlines);
    return outlines;
}

QPen GroupOutline::penOf(Stretch in, const QPalette& palette) {
    return {groupColour(palette), 1.6, in == Stretch::Clamping ? Qt::SolidLine : Qt::DashDotLine};
}

std::vector<QRectF> GroupOutline::clusters(const Points& positions) const {
    const auto holdsStranger = [&](const QRectF& area) {
        for (int node = 0; node < std::ssize(positions); ++node) {
            if (area.intersects(nodeBox(positions[node])) && !std::ranges::binary_search(nodes_, node)) {
                return true;
            }
        }
        return false;
    };
    // The search takes long in a huge group, whose nodes then each get a box.
    constexpr std::size_t mostJoined = 40;
    std::vector<QRectF> boxes;
    for (const int node : nodes_) {
        const QRectF own = nodeBox(positions[node]);
        const auto joined = std::ranges::find_if(boxes, [&](const QRectF& box) {
            return nodes_.size() <= mostJoined && !holdsStranger(box | own);
        });
        (joined == boxes.end() ? boxes.emplace_back() : *joined) |= own;
    }
    const double margin = 5 + 4 * depth_;
    std::ranges::for_each(boxes, [margin](QRectF& box) { box.adjust(-margin, -margin, margin, margin); });
    return boxes;
}

void GroupOutline::follow(const Points& positions) {
    std::vector<QRectF> boxes = clusters(positions);
    if (boxes == boxes_) {
        return;
    }
    boxes_ = std::move(boxes);
    // Uniting many paths takes too long for a drag.
    constexpr std::size_t mostUnited = 12;
    shape_ = {};
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        QPainterPath piece;
        piece.addRoundedRect(boxes_[i], 10, 10);
        if (i > 0 && boxes_.size() <= mostUnited) {
            shape_ = shape_ | piece | bandTo(boxes_[i], std::span(boxes_).first(i));
        } else {
            shape_.addPath(piece);
        }
    }
    // Overlapping groups put their tags at different ends.
    const QRectF lowest = std::ranges::max(boxes_, {}, &QRectF::bottom);
    const double width =
        std::min(QFontMetricsF(diagramFont(tagPixels)).horizontalAdvance(caption_) + 10, lowest.width() - 16);
    tag_ = QRectF(depth_ % 2 == 0 ? lowest.left() + 8 : lowest.right() - 8 - width, lowest.bottom() - 4,
                  width, tagPixels + 3);
}

void GroupOutline::paint(QPainter& painter, const QPalette& palette) const {
    painter.setPen(penOf(in_, palette));
    painter.setBrush(tintColour(groupColour(palette), palette, 0.1));
    painter.drawPath(shape_);
}

void GroupOutline::paintTag(QPainter& painter, const QPalette& palette) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(groupColour(palette));
    painter.drawRoundedRect(tag_, 4, 4);
    painter.setFont(diagramFont(tagPixels));
    painter.setPen(palette.color(QPalette::Base));
    painter.drawText(tag_, Qt::AlignCenter | Qt::TextDontClip,
                     QFontMetricsF(painter.font()).elidedText(caption_, Qt::ElideMiddle, tag_.width() - 8));
}

} // namespace rw
