// Surfaces that are round about an axis, holes aside.

#include "core/process/feature_sizes.h"
#include "core/process/tooling.h"

#include <algorithm>
#include <numbers>

namespace rw {
namespace {

void requireOnAxis(const StockLayer& layer) {
    if (!layer.job.turned) {
        throw Lack{Message::tr("it lies off the axis on which the part is turned")};
    }
}

/// Round a boss that cannot be turned, in layers down its length.
TooledStep millBoss(const StockLayer& layer, double after) {
    const double length = *layer.feature.length;
    TooledStep tooled{&layer.step, "milling", "end milling"};
    tooled.contourAxes = 2;
    tooled.offer(layer.job.shop.require({ToolKind::EndMill, 0, std::nullopt, length}), [&](double mill) {
        return Cutting{.diameter = mill,
                       .length = clearingPath(std::numbers::pi * (after + mill), layer.stock, mill),
                       .stock = length};
    });
    return tooled;
}

TooledStep plungeGroove(const StockLayer& layer, TooledStep tooled, const ToolWish& wish, double diameter) {
    const double width = *layer.feature.width;
    tooled.offer(layer.job.shop.require(wish), [&](double blade) {
        return Cutting{.diameter = diameter, .length = layer.stock, .width = width, .depthOfCut = blade};
    });
    tooled.leaves = width;
    return tooled;
}

} // namespace

TooledStep cutOutside(const StockLayer& layer, const char* process, const Cutting& cutting) {
    requireOnAxis(layer);
    TooledStep tooled{&layer.step, "turning", process};
    ToolKind kind = layer.job.confined ? ToolKind::GroovingTool : ToolKind::TurningTool;
    if (layer.step.action == Action::Grind) {
        tooled.machineProcess = tooled.cuttingProcess = "cylindrical grinding";
        kind = ToolKind::CylindricalWheel;
    } else if (layer.step.action == Action::Polish) {
        tooled.machineProcess = tooled.cuttingProcess = "polishing";
        kind = ToolKind::PolishingWheel;
    }
    // A narrower blade would bend when fed sideways.
    constexpr double narrowestBlade = 3;
    const ToolWish wish{kind, kind == ToolKind::GroovingTool ? std::optional(narrowestBlade) : std::nullopt};
    tooled.offer(layer.job.shop.require(wish), [&](double) {
        // Polishing only takes the tops off the marks of the cut before.
        constexpr double polished = 0.005;
        Cutting cut = cutting;
        cut.stock = kind == ToolKind::PolishingWheel ? polished : layer.stock;
        return cut;
    });
    return tooled;
}

TooledStep turnThread(const ChainStep& step, const Feature& thread, double length, const Tools& tools) {
    constexpr double threadHeight = 0.6134;
    TooledStep tooled{&step, "turning", "threading", threadText(thread)};
    tooled.offer(tools, [&](double) {
        return Cutting{.diameter = *thread.diameter,
                       .length = length,
                       .stock = threadHeight * *thread.pitch,
                       .feed = *thread.pitch};
    });
    tooled.leaves = thread.diameter;
    return tooled;
}

TooledStep cutEndFace(const StockLayer& layer, const Workshop& /*shop*/) {
    const double diameter = *layer.feature.diameter;
    const double width = layer.feature.width.value_or(diameter / 2);
    if (layer.job.turned || layer.step.action == Action::Polish) {
        return cutOutside(layer, "facing",
                          {.diameter = diameter, .endDiameter = diameter - 2 * width, .length = width});
    }
    // A mill goes round a narrow ring, and straight across anything else.
    const bool ring = 4 * width < diameter && layer.step.action == Action::Mill;
    return ring ? cutFlat(layer, std::numbers::pi * (diameter - width), width)
                : cutFlat(layer, diameter, diameter);
}

TooledStep cutOuterDiameter(const StockLayer& layer, const Workshop& /*shop*/) {
    const Feature& feature = layer.feature;
    const double end = feature.type == FeatureType::Taper ? *feature.endDiameter : *feature.diameter;
    const double after = *feature.diameter + 2 * layer.left;
    // The first cut of a taper goes down to its small end; the others follow it, at the speed of its large
    // one.
    const double reached =
        (layer.first ? std::min(*feature.diameter, end) : std::max(*feature.diameter, end)) + 2 * layer.left;
    if (feature.type == FeatureType::Taper) {
        requireOnAxis(layer);
    }
    TooledStep tooled =
        layer.step.action == Action::Mill
            ? millBoss(layer, after)
            : cutOutside(
                  layer, "turning",
                  {.diameter = reached + 2 * layer.stock, .endDiameter = reached, .length = *feature.length});
    tooled.size =
        diameterText(after) + (end == *feature.diameter ? "" : "–" + diameterText(end + 2 * layer.left));
    tooled.leaves = after;
    return tooled;
}

TooledStep cutExternalThread(const StockLayer& layer, const Workshop& shop) {
    requireOnAxis(layer);
    return layer.step.action == Action::Thread ? turnThread(layer.step, layer.feature, *layer.feature.length,
                                                            shop.require({ToolKind::ThreadingTool}))
                                               : cutOuterDiameter(layer, shop);
}

TooledStep turnGroove(const StockLayer& layer, const Workshop& /*shop*/) {
    const Feature& groove = layer.feature;
    requireOnAxis(layer);
    if (grinds(layer.step.action)) {
        TooledStep tooled = cutOutside(
            layer, "grooving", {.diameter = *groove.diameter, .length = *groove.width + 2 * *groove.depth});
        tooled.leaves = groove.width;
        return tooled;
    }
    return plungeGroove(layer, {&layer.step, "turning", "grooving"},
                        {ToolKind::GroovingTool, 0, groove.width, *groove.depth}, *groove.diameter);
}

TooledStep turnInternalGroove(const StockLayer& layer, const Workshop& /*shop*/) {
    // The blade stands out from a shank of so many blade widths, and both must pass the bore.
    constexpr double shank = 4;
    const Feature& groove = layer.feature;
    const double blade = std::min(*groove.width, (*groove.diameter - *groove.depth) / shank);
    if (blade <= 0) {
        throw Lack{Message::tr("no tool for so deep a groove passes the bore")};
    }
    const double root = *groove.diameter + 2 * (*groove.depth - layer.left);
    return plungeGroove(layer, {&layer.step, "boring", "internal grooving", diameterText(root)},
                        {ToolKind::InternalGroovingTool, 0, blade, *groove.depth}, root);
}

TooledStep cutCentreHole(const StockLayer& layer, const Workshop& shop) {
    const double pilot = *layer.feature.diameter;
    const double mouth = centreHoleMouth(pilot);
    TooledStep tooled{&layer.step, "drilling", "centre drilling", diameterText(pilot)};
    if (layer.step.action == Action::Lap) {
        tooled.machineProcess = tooled.cuttingProcess = "lapping";
        // The side of a 60° cone is as long as its diameters differ.
        tooled.offer(shop.require({ToolKind::CentreLap}),
                     [&](double) { return Cutting{.diameter = mouth, .length = mouth - pilot}; });
    } else {
        tooled.offer(shop.require({ToolKind::CentreDrill, pilot, pilot}),
                     [&](double) { return Cutting{.diameter = mouth, .length = *layer.feature.depth}; });
    }
    tooled.leaves = pilot;
    return tooled;
}

} // namespace rw
