// Gear teeth, splines and internal keyways.

#include "core/process/tooling.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

/// Cuts `count` grooves of the feature's length and width along a bore.
TooledStep slotGrooves(const StockLayer& layer, double count) {
    const Feature& feature = layer.feature;
    TooledStep tooled{&layer.step, "slotting", "slotting"};
    tooled.offer(layer.job.shop.require({ToolKind::SlottingTool, 0, feature.width, *feature.length}),
                 [&](double blade) {
                     return Cutting{.length = *feature.length,
                                    .width = *feature.width,
                                    .stock = count * layer.stock,
                                    .depthOfCut = blade};
                 });
    return tooled;
}

TooledStep pullBroach(const StockLayer& layer, ToolKind kind, double size) {
    constexpr double usualBroachLength = 600;
    const Feature* bore = layer.job.face;
    if (bore && (bore->type == FeatureType::BlindHole ||
                 (bore->type == FeatureType::ThroughHole && layer.feature.length < bore->depth))) {
        throw Lack{Message::tr("a broach needs a way through the bore")};
    }
    TooledStep tooled{&layer.step, "broaching", "broaching"};
    tooled.offer(layer.job.shop.require({kind, size, size}), [&](double) { return Cutting{}; });
    for (auto& [tool, cutting] : tooled.cuts) {
        cutting.length =
            *layer.feature.length + (tool->fluteLength > 0 ? *tool->fluteLength : usualBroachLength);
    }
    return tooled;
}

/// A hob or a worm wheel, which is fed along the teeth while it rolls with them.
TooledStep generateTeeth(const StockLayer& layer, const ToolWish& wish, double length) {
    const bool ground = grinds(layer.step.action);
    const char* process = ground ? "gear grinding" : "hobbing";
    TooledStep tooled{&layer.step, process, process};
    tooled.offer(layer.job.shop.require(wish), [&](double stated) {
        const double cutter = stated > 0 ? stated : ground ? 300 : 80;
        const double depth = std::min(layer.stock, cutter / 2);
        return Cutting{.diameter = cutter,
                       .length = length,
                       .stock = layer.stock,
                       .teeth = *layer.feature.teeth,
                       .leadIn = std::sqrt(depth * (cutter - depth))};
    });
    return tooled;
}

} // namespace

TooledStep cutInternalKeyway(const StockLayer& layer, const Workshop& /*shop*/) {
    TooledStep tooled = layer.step.action == Action::Broach
                            ? pullBroach(layer, ToolKind::KeywayBroach, *layer.feature.width)
                            : slotGrooves(layer, 1);
    tooled.leaves = layer.feature.width;
    return tooled;
}

TooledStep cutGearTeeth(const StockLayer& layer, const Workshop& shop) {
    const Feature& gear = layer.feature;
    TooledStep tooled{&layer.step, "gear shaping", "gear shaping"};
    if (layer.step.action == Action::Shape) {
        tooled.offer(shop.require({.kind = ToolKind::ShaperCutter, .pitch = gear.module}), [&](double) {
            return Cutting{
                .diameter = *gear.module * *gear.teeth, .length = *gear.width, .stock = layer.stock};
        });
    } else {
        tooled =
            generateTeeth(layer,
                          grinds(layer.step.action) ? ToolWish{ToolKind::GearWheel}
                                                    : ToolWish{.kind = ToolKind::Hob, .pitch = gear.module},
                          *gear.width);
    }
    tooled.size = "m" + numberText(*gear.module) + " z" + numberText(*gear.teeth);
    return tooled;
}

TooledStep cutSpline(const StockLayer& layer, const Workshop& shop) {
    const Feature& spline = layer.feature;
    TooledStep tooled{&layer.step, "milling", "end milling"};
    if (layer.step.action == Action::Mill) {
        tooled.offer(shop.require({ToolKind::EndMill, 0, spline.width, *spline.depth}), [&](double mill) {
            return Cutting{.diameter = mill,
                           .length = *spline.teeth * clearingPath(*spline.length + mill, *spline.width, mill),
                           .stock = layer.stock};
        });
    } else if (layer.step.action == Action::Slot) {
        tooled = slotGrooves(layer, *spline.teeth);
    } else if (layer.step.action == Action::Broach) {
        tooled = pullBroach(layer, ToolKind::SplineBroach, *spline.diameter);
    } else {
        tooled = generateTeeth(layer, {grinds(layer.step.action) ? ToolKind::GearWheel : ToolKind::SplineHob},
                               *spline.length);
    }
    tooled.size = numberText(*spline.teeth) + "×" + diameterText(*spline.diameter);
    return tooled;
}

} // namespace rw
