#include "core/io/text/qt_text.h"
#include "core/model/precedence_graph.h"
#include "ui/kit/diagram/diagram_painter.h"
#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/diagram/edge_wording.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/parts/graph/gestures.h"
#include "ui/parts/graph/overlays.h"

#include <QPainter>

#include <algorithm>

namespace rw {

EdgeGesture::EdgeGesture(GraphScene& scene, GraphEditor& editor, int from, bool addsOperation)
    : scene_(scene), editor_(editor), from_(from), addsOperation_(addsOperation),
      tip_(portOf(scene.diagram().box(from)) + QPointF(30, 0)) {}

void EdgeGesture::aimAt(int node) {
    node = node == from_ ? none : node;
    if (std::exchange(target_, node) != node) {
        cycle_ = node == none ? std::vector<int>() : PrecedenceGraph(scene_.project()).path(node, from_);
    }
}

void EdgeGesture::moveTo(QPointF point, double zoom) {
    tip_ = point;
    aimAt(scene_.diagram().nodeAt(point, 6 / zoom));
}

bool EdgeGesture::wouldAdd() const {
    constexpr double leastPull = 24;
    return addsOperation_ && target_ == none &&
           !(scene_.diagram().box(from_) + QMarginsF(leastPull, leastPull, leastPull, leastPull))
                .contains(tip_);
}

int EdgeGesture::finish() {
    if (wouldAdd()) {
        return editor_.addOperation({tip_.x(), tip_.y() - nodeHeight / 2}, from_);
    }
    if (target_ != none) {
        editor_.connectNodes(from_, target_);
    }
    return none;
}

void EdgeGesture::paint(QPainter& painter, const QPalette& palette, double zoom) const {
    const Diagram& diagram = scene_.diagram();
    const QColor colour = refused() ? errorColour(palette) : accentColour(palette);
    QPen pen(colour, std::max(2.5, 2 / zoom));
    for (const Diagram::Link& link : diagram.links()) {
        const auto at = std::ranges::find(cycle_, link.from);
        if (cycle_.end() - at > 1 && at[1] == link.to) {
            paintCurve(painter, link.curve, pen);
        }
    }
    for (const int node : cycle_) {
        paintHalo(painter, diagram.box(node), colour, zoom);
    }
    pen.setStyle(refused() || target_ == none ? Qt::DashLine : Qt::SolidLine);
    if (target_ != none) {
        paintHalo(painter, diagram.box(target_), colour, zoom);
        paintCurve(painter, edgeCurve(diagram.positions()[from_], diagram.positions()[target_]), pen);
        return;
    }
    const QPointF port = portOf(diagram.box(from_));
    painter.setPen(pen);
    painter.drawLine(port, tip_);
    if (wouldAdd()) {
        painter.setPen(QPen(colour, 1 / zoom, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(nodeBox({tip_.x(), tip_.y() - nodeHeight / 2}), 6, 6);
    }
    paintArrowhead(painter, port, tip_, colour);
}

QString EdgeGesture::hint() const {
    const Project& project = scene_.project();
    const std::string& id = project.operations[from_].id;
    if (refused()) {
        return EdgeWording::cycle(project, cycle_);
    }
    if (target_ != none) {
        return EdgeWording::edge({id, project.operations[target_].id});
    }
    return (addsOperation_ ? tr("Drop on the operation that follows %1, or on a free spot to add one.")
                           : tr("Click the operation that follows %1, or use the arrow keys and Enter."))
        .arg(qt(id));
}

} // namespace rw
