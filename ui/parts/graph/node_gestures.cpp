#include "ui/kit/diagram/diagram_style.h"
#include "ui/parts/graph/gestures.h"
#include "ui/parts/graph/overlays.h"

#include <QPainter>

#include <algorithm>

namespace rw {

MoveGesture::MoveGesture(GraphScene& scene, GraphEditor& editor, int grabbed, QPointF start)
    : scene_(scene), editor_(editor), grabbed_(grabbed), start_(start), before_(scene.diagram().positions()),
      moving_(before_.size()), edge_(scene, editor, grabbed, false) {
    for (const int node : scene.selectedNodes()) {
        moving_[node] = true;
    }
}

/// The shift that brings the grabbed node in line with one that stays, if there is one within reach.
double MoveGesture::aligned(double Point::*axis, double shift, double reach) const {
    double best = shift;
    for (std::size_t node = 0; node < before_.size(); ++node) {
        const double inLine = before_[node].*axis - before_[grabbed_].*axis;
        if (!moving_[node] && std::abs(inLine - shift) < reach) {
            reach = std::abs(inLine - shift);
            best = inLine;
        }
    }
    return best;
}

void MoveGesture::moveTo(QPointF point, double zoom) {
    int under = none;
    for (int node = 0; node < std::ssize(before_) && scene_.selectedNodes().size() == 1; ++node) {
        under = !moving_[node] && nodeBox(before_[node]).contains(point) ? node : under;
    }
    connecting_ = under != none;
    edge_.aimAt(under);
    Points positions = before_;
    if (!connecting_) {
        const double reach = std::min(6 / zoom, 12.0);
        const Point shift{aligned(&Point::x, point.x() - start_.x(), reach),
                          aligned(&Point::y, point.y() - start_.y(), reach)};
        for (const int node : scene_.selectedNodes()) {
            positions[node] = {before_[node].x + shift.x, before_[node].y + shift.y};
        }
    }
    scene_.preview(std::move(positions));
}

int MoveGesture::finish() {
    if (connecting_) {
        return edge_.finish();
    }
    const Points after = scene_.diagram().positions();
    cancel();
    editor_.move(after);
    return none;
}

void MoveGesture::cancel() {
    scene_.preview(before_);
}

void MoveGesture::paint(QPainter& painter, const QPalette& palette, double zoom) const {
    if (connecting_) {
        edge_.paint(painter, palette, zoom);
    }
}

BandGesture::BandGesture(GraphScene& scene, QPointF start) : scene_(scene), band_(start, start) {}

void BandGesture::moveTo(QPointF point, double /*zoom*/) {
    band_.setBottomRight(point);
}

std::vector<int> BandGesture::touched() const {
    const QRectF area = band_.normalized().adjusted(0, 0, 1, 1);
    const Points& positions = scene_.diagram().positions();
    std::vector<int> nodes;
    for (int node = 0; node < std::ssize(positions); ++node) {
        if (nodeBox(positions[node]).intersects(area)) {
            nodes.push_back(node);
        }
    }
    std::ranges::sort(nodes, {}, [&](int node) { return std::pair(positions[node].x, positions[node].y); });
    return nodes;
}

int BandGesture::finish() {
    std::vector<int> nodes = scene_.selectedNodes();
    std::ranges::copy_if(touched(), std::back_inserter(nodes),
                         [&](int node) { return std::ranges::count(scene_.selectedNodes(), node) == 0; });
    scene_.select(std::move(nodes), scene_.selectedEdges());
    return none;
}

void BandGesture::paint(QPainter& painter, const QPalette& palette, double zoom) const {
    QColor colour = accentColour(palette);
    for (const int node : touched()) {
        paintHalo(painter, scene_.diagram().box(node), colour, zoom);
    }
    painter.setPen(QPen(colour, 0));
    colour.setAlpha(30);
    painter.setBrush(colour);
    painter.drawRect(band_.normalized());
}

} // namespace rw
