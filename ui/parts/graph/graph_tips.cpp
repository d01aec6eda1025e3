#include "ui/parts/graph/graph_tips.h"

#include "core/io/text/qt_text.h"
#include "core/model/clamping_rule.h"
#include "core/model/order/edges.h"
#include "ui/kit/diagram/edge_wording.h"

#include <algorithm>

namespace rw {

QString GraphTips::ofNode(const GraphScene& scene, int node) {
    const Operation& operation = scene.project().operations[node];
    const Diagram::Node& shown = scene.diagram().nodes()[node];
    QStringList lines{shown.name.isEmpty() ? shown.id : tr("%1: %2").arg(shown.id, shown.name)};
    const auto addField = [&](const QString& pattern, const std::string& value) {
        if (!value.empty()) {
            lines.append(pattern.arg(qt(value)));
        }
    };
    addField(tr("Feature: %1"), operation.feature);
    const PlannedRoute* route = scene.shell().shownRoute().get();
    if (route && shown.step > 0) {
        lines.append(tr("Step %1, on machine %2").arg(QString::number(shown.step), shown.machine));
        addField(tr("Tool: %1"), route->steps[shown.step - 1].tool);
        addField(tr("Setup: %1"), route->steps[shown.step - 1].setup);
    } else if (operation.skip) {
        lines.append(tr("Switched off: no route holds it."));
    } else if (route) {
        lines.append(tr("Not in the route"));
    }
    addField(tr("Pinned to machine %1"), operation.pin.machine);
    addField(tr("Pinned to tool %1"), operation.pin.tool);
    addField(tr("Pinned to setup %1"), operation.pin.setup);
    constexpr int mostLines = 12;
    for (const ClampingRule& rule : clampingRulesOf(scene.project())) {
        if (lines.size() < mostLines &&
            std::ranges::count(operationsOf(scene.project(), rule), operation.id) > 0) {
            lines.append(translated(describe(scene.project(), rule)));
        }
    }
    for (const Finding& finding : scene.shell().document().findings()) {
        if (finding.place.section == Section::Operations && finding.place.index == node &&
            lines.size() < mostLines) {
            lines.append(translated(finding.message));
        }
    }
    return lines.join(u'\n');
}

QString GraphTips::ofLink(const GraphScene& scene, int link) {
    const Diagram::Link& shown = scene.diagram().links()[link];
    const Edge& edge = scene.project().precedence[shown.edge];
    QStringList lines{EdgeWording::edge(edge)};
    if (isDerived(scene.project(), edge)) {
        lines.append(tr("It comes from a rule. Delete waives it."));
    }
    if (shown.redundant) {
        lines.append(tr("Redundant: other edges give the same order."));
    }
    if (shown.onCycle) {
        lines.append(tr("It lies on a cycle, so no route is possible."));
    }
    return lines.join(u'\n');
}

QString GraphTips::at(const GraphScene& scene, QPointF point, double reach) {
    const Diagram& diagram = scene.diagram();
    if (const int node = diagram.nodeAt(point); node != none) {
        return ofNode(scene, node);
    }
    if (const int link = diagram.linkAt(point, reach); link != none) {
        return ofLink(scene, link);
    }
    if (const int outline = diagram.groupAt(point); outline != none) {
        const OperationGroup& group = scene.project().together[diagram.groups()[outline].group()];
        return translated(describe(scene.project(), {ClampingRule::Together, group.id}));
    }
    if (const int frame = diagram.frameAt(point); frame != none) {
        const QString rule =
            tr("The route takes exactly one chain of an alternative, and all of that chain.");
        return (diagram.frames()[frame].caption + u'\n' + rule).trimmed();
    }
    return {};
}

} // namespace rw
