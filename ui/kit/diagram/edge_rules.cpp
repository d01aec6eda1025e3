#include "ui/kit/diagram/edge_rules.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/diagram/diagram_style.h"
#include "ui/kit/widgets/appearance.h"

#include <QPainter>

#include <algorithm>

namespace rw {
namespace {

constexpr std::array<std::string_view, settableRules.size()> edgeRuleKeys{
    "", "datum-first", "face-before-hole", "rough-before-finish", "main-first"};

} // namespace

EdgeRule EdgeRules::fromKey(std::string_view key) {
    return static_cast<EdgeRule>(std::ranges::find(edgeRuleKeys, key) - edgeRuleKeys.begin());
}

std::string EdgeRules::key(EdgeRule rule) {
    return std::string(edgeRuleKeys.at(static_cast<std::size_t>(rule)));
}

QString EdgeRules::title(EdgeRule rule) {
    switch (rule) {
    case EdgeRule::None:
        return tr("No rule");
    case EdgeRule::DatumFirst:
        return tr("Datum first");
    case EdgeRule::FaceBeforeHole:
        return tr("Face before hole");
    case EdgeRule::RoughBeforeFinish:
        return tr("Rough before finish");
    case EdgeRule::MainFirst:
        return tr("Main before secondary");
    case EdgeRule::Other:
        break;
    }
    return tr("Other rule");
}

QString EdgeRules::titleOfKey(std::string_view key) {
    return fromKey(key) == EdgeRule::Other ? qt(key) : title(fromKey(key));
}

QColor EdgeRules::colour(EdgeRule rule, const QPalette& palette) {
    return rule == EdgeRule::None || rule == EdgeRule::Other
               ? inkColour(palette, 0.6)
               : seriesColour(static_cast<int>(rule) - 1, palette);
}

void EdgeRules::paintMark(QPainter& painter, EdgeRule rule, QPointF centre, const QPalette& palette) {
    if (rule == EdgeRule::None) {
        return;
    }
    painter.setPen(QPen(colour(rule, palette), 1.2));
    painter.setBrush(rule == EdgeRule::Other ? palette.base() : QBrush(colour(rule, palette)));
    if (rule == EdgeRule::DatumFirst) {
        painter.drawPolygon(QPolygonF({{0, -5.5}, {5, 3.5}, {-5, 3.5}}).translated(centre));
    } else if (rule == EdgeRule::RoughBeforeFinish) {
        painter.drawPolygon(QPolygonF({{0, -6}, {4, 0}, {0, 6}, {-4, 0}}).translated(centre));
    } else if (rule == EdgeRule::MainFirst) {
        painter.drawRect(QRectF(-4, -4, 8, 8).translated(centre));
    } else {
        painter.drawEllipse(centre, 4.2, 4.2);
    }
}

} // namespace rw
