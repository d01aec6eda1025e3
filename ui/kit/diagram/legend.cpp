#include "ui/kit/diagram/legend.h"

#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/widgets/appearance.h"

#include <QPainter>

#include <algorithm>
#include <set>

namespace rw {
namespace {

constexpr double legendLine = 20;
constexpr double sampleWidth = 24;
constexpr int legendPixels = 12;

void paintStroke(QPainter& painter, QPointF centre, const QPen& pen) {
    painter.setPen(pen);
    painter.drawLine(centre - QPointF(9, 0), centre + QPointF(9, 0));
}

QRectF sampleBox(QPointF centre) {
    return QRectF(-9, -6, 18, 12).translated(centre);
}

} // namespace

Legend::Legend(const Diagram& diagram, const QPalette& palette, double width)
    : palette_(palette), width_(width) {
    addLinks(diagram);
    addNodes(diagram);
    addGroups(diagram);
}

void Legend::addLinks(const Diagram& diagram) {
    std::set<EdgeRule> rules;
    for (const Diagram::Link& link : diagram.links()) {
        rules.insert(link.rule);
    }
    rules.erase(EdgeRule::None);
    for (const EdgeRule rule : rules) {
        add(EdgeRules::title(rule), [rule, palette = palette_](QPainter& painter, QPointF centre) {
            paintStroke(painter, centre, QPen(EdgeRules::colour(rule, palette), 1.4));
            EdgeRules::paintMark(painter, rule, centre, palette);
        });
    }
    const auto addStroke = [this](const QString& text, const QPen& pen) {
        add(text, [pen](QPainter& painter, QPointF centre) { paintStroke(painter, centre, pen); });
    };
    if (std::ranges::any_of(diagram.links(), &Diagram::Link::redundant)) {
        addStroke(tr("Redundant"), redundantPen(palette_));
    }
    if (std::ranges::any_of(diagram.links(), &Diagram::Link::onCycle)) {
        addStroke(tr("Cycle"), QPen(errorColour(palette_), 3));
    }
}

void Legend::addNodes(const Diagram& diagram) {
    const auto addSign = [this](const QString& text, auto sign) {
        add(text, [sign, palette = palette_](QPainter& painter, QPointF centre) {
            sign(painter, centre, palette);
        });
    };
    if (std::ranges::any_of(diagram.nodes(), &Diagram::Node::pinned) ||
        std::ranges::any_of(diagram.frames(), &Diagram::Frame::pinned)) {
        addSign(tr("Pinned"), paintPin);
    }
    if (std::ranges::any_of(diagram.nodes(), &Diagram::Node::faulty)) {
        addSign(tr("Has a problem"), paintFault);
    }
    if (std::ranges::any_of(diagram.nodes(), &Diagram::Node::skipped)) {
        addSign(tr("Switched off"), [](QPainter& painter, QPointF centre, const QPalette& palette) {
            const QRectF box = sampleBox(centre);
            painter.setPen(QPen(inkColour(palette, 0.6), 1));
            painter.setBrush(Qt::NoBrush);
            painter.drawRoundedRect(box, 3, 3);
            painter.drawLine(box.bottomLeft(), box.topRight());
        });
    }
    if (diagram.hasRoute()) {
        add(diagram.routeOutOfDate() ? tr("Step in the route (out of date)") : tr("Step in the route"),
            [palette = palette_](QPainter& painter, QPointF centre) {
                const QRectF badge = QRectF(-8, -7, 16, 14).translated(centre);
                painter.setPen(Qt::NoPen);
                painter.setBrush(inkColour(palette, 0.6));
                painter.drawRoundedRect(badge, 3, 3);
                painter.setPen(palette.color(QPalette::Base));
                painter.drawText(badge, Qt::AlignCenter | Qt::TextDontClip, QString::number(1));
            });
    }
}

void Legend::addGroups(const Diagram& diagram) {
    for (const Stretch in : {Stretch::Clamping, Stretch::Visit}) {
        if (std::ranges::count(diagram.groups(), in, &GroupOutline::in) > 0) {
            add(in == Stretch::Clamping ? tr("In one clamping") : tr("On one machine"),
                [pen = GroupOutline::penOf(in, palette_)](QPainter& painter, QPointF centre) {
                    painter.setPen(pen);
                    painter.setBrush(Qt::NoBrush);
                    painter.drawRoundedRect(sampleBox(centre), 4, 4);
                });
        }
    }
}

void Legend::add(const QString& text, Sample sample) {
    constexpr double spacing = 10;
    const double width =
        sampleWidth + QFontMetricsF(diagramFont(legendPixels)).horizontalAdvance(text) + spacing;
    if (next_.x() > 0 && next_.x() + width > width_) {
        next_ = {0, next_.y() + legendLine};
    }
    entries_.push_back({text, std::move(sample), next_});
    next_.rx() += width;
    size_ = {std::max(size_.width(), next_.x()), next_.y() + legendLine};
}

QStringList Legend::texts() const {
    QStringList texts;
    for (const Entry& entry : entries_) {
        texts.append(entry.text);
    }
    return texts;
}

void Legend::paint(QPainter& painter, QPointF corner) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(diagramFont(legendPixels));
    for (const Entry& entry : entries_) {
        const QPointF at = corner + entry.corner;
        entry.sample(painter, at + QPointF(sampleWidth / 2 - 1, legendLine / 2));
        painter.setPen(inkColour(palette_, 0.85));
        painter.drawText(QRectF(at.x() + sampleWidth, at.y(), width_, legendLine),
                         Qt::AlignVCenter | Qt::TextDontClip, entry.text);
    }
}

} // namespace rw
