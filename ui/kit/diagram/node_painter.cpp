#include "ui/kit/diagram/diagram_painter.h"
#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/widgets/appearance.h"

#include <QPainter>

#include <algorithm>

namespace rw {
namespace {

class NodePainter {
public:
    NodePainter(QPainter& painter, const Diagram& diagram, const PaintSettings& settings)
        : painter_(painter), diagram_(diagram), palette_(settings.palette),
          zoom_(settings.screenZoom.value_or(1)) {}

    /// For nodes too small to read.
    void paintSpeck(int index) {
        const Diagram::Node& node = diagram_.nodes()[index];
        painter_.fillRect(diagram_.box(index), node.faulty     ? errorColour(palette_)
                                               : node.step > 0 ? machineColour(node)
                                                               : inkColour(palette_, 0.55));
    }

    void paint(int index) {
        const Diagram::Node& node = diagram_.nodes()[index];
        const QRectF box = diagram_.box(index);
        const bool routed = node.step > 0;
        const bool leftOut = node.skipped || (!routed && diagram_.hasRoute() && !diagram_.routeOutOfDate());
        // A pen no wider than a pixel takes Qt's fast way.
        painter_.setPen(QPen(routed ? machineColour(node) : inkColour(palette_, 0.55),
                             zoom_ < 1 ? 0.99 / zoom_ : 1, leftOut ? Qt::DashLine : Qt::SolidLine));
        painter_.setBrush(routed ? tintColour(machineColour(node), palette_, 0.2)
                                 : inkColour(palette_, 0.03));
        painter_.drawRoundedRect(box, 6, 6);

        ink_ = inkColour(palette_, leftOut ? 0.6 : 1);
        const QRectF inner = box.adjusted(6, 3, -6, -3);
        if (zoom_ < 0.55 || (node.name.isEmpty() && !routed)) {
            paintHeading(node, inner, std::clamp(qRound(11 / zoom_), 16, 30), false);
        } else if (node.name.isEmpty()) {
            const QRectF rest = paintStep(node, inner, 18);
            paintText(node.id, rest.adjusted(0, 0, 0, -rest.height() / 2 + 2), 16, true, Qt::AlignLeft);
            paintText(node.machine, rest.adjusted(0, rest.height() / 2, 0, 0), 15, false, Qt::AlignLeft);
        } else {
            paintHeading(node, inner.adjusted(0, 0, 0, -inner.height() / 2), 14, routed);
            paintText(node.name, inner.adjusted(0, inner.height() / 2, 0, 0), 14, false, Qt::AlignLeft);
        }
        if (node.skipped) {
            painter_.setPen(QPen(ink_, 1));
            painter_.drawLine(box.bottomLeft() + QPointF(3, -3), box.topRight() + QPointF(-3, 3));
        }
        if (node.pinned) {
            paintPin(painter_, box.topRight() + QPointF(-1, -1), palette_);
        }
        if (node.faulty) {
            paintFault(painter_, box.bottomRight() + QPointF(-2, -2), palette_);
        }
    }

private:
    QColor machineColour(const Diagram::Node& node) const {
        if (node.machineIndex == none) {
            return inkColour(palette_, 0.5);
        }
        return tintColour(seriesColour(node.machineIndex, palette_), palette_,
                          diagram_.routeOutOfDate() ? 0.4 : 1);
    }

    /// Returns what is left of `area`.
    QRectF paintStep(const Diagram::Node& node, const QRectF& area, int pixels) {
        if (node.step == 0) {
            return area;
        }
        const QString number = QString::number(node.step);
        const QFont font = diagramFont(pixels, true);
        const double width = std::max(pixels * 1.4, QFontMetricsF(font).horizontalAdvance(number) + 6);
        const QRectF badge(area.left() - 2, area.top() + 1, width, area.height() - 2);
        const QColor colour = machineColour(node);
        painter_.setPen(Qt::NoPen);
        painter_.setBrush(colour);
        painter_.drawRoundedRect(badge, 4, 4);
        painter_.setPen(qGray(colour.rgb()) > 135 ? Qt::black : Qt::white);
        painter_.setFont(font);
        painter_.drawText(badge, Qt::AlignCenter | Qt::TextDontClip, number);
        return area.adjusted(width + 3, 0, 0, 0);
    }

    void paintHeading(const Diagram::Node& node, const QRectF& area, int pixels, bool withMachine) {
        QRectF rest = paintStep(node, area, pixels);
        if (withMachine) {
            const double idWidth = QFontMetricsF(diagramFont(pixels, true)).horizontalAdvance(node.id) + 4;
            const double split = std::min(idWidth, rest.width() * 0.6);
            paintText(node.machine, rest.adjusted(split, 0, -3, 0), 13, false, Qt::AlignRight);
            rest.setWidth(split);
        }
        const bool alone = area.height() > nodeHeight / 2;
        paintText(node.id, rest, pixels, zoom_ >= 0.55, alone ? Qt::AlignHCenter : Qt::AlignLeft);
    }

    /// Long text is set a little smaller before it is cut.
    void paintText(const QString& text, const QRectF& area, int pixels, bool bold, Qt::Alignment alignment) {
        QFont font = diagramFont(pixels, bold);
        QString shown = text.left(200);
        if (const double width = QFontMetricsF(font).horizontalAdvance(shown); width > area.width()) {
            font.setPixelSize(std::max(pixels * 3 / 4 + 1, static_cast<int>(pixels * area.width() / width)));
            shown = QFontMetricsF(font).elidedText(shown, Qt::ElideRight, area.width() + 1);
        }
        painter_.setFont(font);
        painter_.setPen(ink_);
        painter_.drawText(
            area, static_cast<int>(alignment) | Qt::AlignVCenter | Qt::TextSingleLine | Qt::TextDontClip,
            shown);
    }

    QPainter& painter_;
    const Diagram& diagram_;
    const QPalette& palette_;
    double zoom_;
    QColor ink_;
};

} // namespace

void paintNodes(QPainter& painter, const Diagram& diagram, const PaintSettings& settings) {
    const QRectF visible = settings.visible.adjusted(-10, -10, 10, 10);
    std::vector<int> shown;
    for (int node = 0; node < diagram.size(); ++node) {
        if (diagram.box(node).intersects(visible)) {
            shown.push_back(node);
        }
    }
    constexpr std::size_t mostLabels = 300;
    const bool specks = settings.screenZoom && (*settings.screenZoom < 0.18 || shown.size() > mostLabels);
    painter.setRenderHint(QPainter::Antialiasing, !specks);
    NodePainter nodes(painter, diagram, settings);
    for (const int node : shown) {
        if (specks) {
            nodes.paintSpeck(node);
        } else {
            nodes.paint(node);
        }
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const GroupOutline& group : diagram.groups()) {
        if (!specks && settings.screenZoom.value_or(1) >= 0.45 && group.bounds().intersects(visible)) {
            group.paintTag(painter, settings.palette);
        }
    }
}

} // namespace rw
