// Chamfers, countersinks and radii.

#include "core/process/tooling.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

double edgeLengthOf(const Feature& edge) {
    return edge.length.value_or(std::numbers::pi * edge.diameter.value_or(0));
}

/// Takes `width` off the corner of this diameter, along `path`.
TooledStep turnEdge(const StockLayer& layer, double width, double path) {
    const double diameter = *layer.feature.diameter;
    return cutOutside(
        layer, "turning",
        {.diameter = diameter, .endDiameter = std::max(0.0, diameter - 2 * width), .length = path});
}

TooledStep turnRadius(const StockLayer& layer, const Workshop& shop) {
    const Feature& radius = layer.feature;
    const double arc = std::numbers::pi * *radius.radius / 2;
    if (!radius.internal || layer.step.action == Action::Polish) {
        return turnEdge(layer, layer.stock, arc);
    }
    const bool ground = layer.step.action == Action::Grind;
    const double bore = *radius.diameter;
    TooledStep tooled{&layer.step, ground ? "internal grinding" : "turning",
                      ground ? "internal grinding" : "boring"};
    tooled.offer(
        shop.require({ground ? ToolKind::InternalWheel : ToolKind::BoringBar, 0, 0.9 * bore}), [&](double) {
            return Cutting{
                .diameter = bore, .endDiameter = bore + 2 * layer.stock, .length = arc, .stock = layer.stock};
        });
    return tooled;
}

/// With a cutter of that radius, or else in close strips under CNC.
TooledStep millRadius(const StockLayer& layer, const Workshop& shop) {
    constexpr double strips = 8;
    const double size = 2 * *layer.feature.radius;
    const ToolWish form{ToolKind::RadiusCutter, size, size};
    const Tools mills = shop.fitting({ToolKind::EndMill, 0, size});
    const bool formed = mills.empty() || !shop.fitting(form).empty();
    TooledStep tooled{&layer.step, "milling", "chamfer milling"};
    tooled.contourAxes = formed ? 0 : 3;
    tooled.offer(formed ? shop.require(form) : mills, [&](double mill) {
        return Cutting{.diameter = mill,
                       .length = edgeLengthOf(layer.feature) * (formed ? 1 : strips),
                       .stock = layer.stock};
    });
    return tooled;
}

} // namespace

TooledStep cutChamfer(const StockLayer& layer, const Workshop& shop) {
    const double width = *layer.feature.width;
    if (layer.step.action == Action::TurnChamfer) {
        return turnEdge(layer, width, width * std::numbers::sqrt2);
    }
    TooledStep tooled{&layer.step, "milling", "chamfer milling"};
    const ToolWish wish{ToolKind::ChamferMill, 2 * width};
    const Tools countersinks = shop.fitting({.kind = ToolKind::Countersink, .least = 2 * width, .angle = 90});
    tooled.offer(countersinks.empty() || !shop.fitting(wish).empty() ? shop.require(wish) : countersinks,
                 [&](double mill) {
                     return Cutting{.diameter = mill, .length = edgeLengthOf(layer.feature), .stock = width};
                 });
    return tooled;
}

TooledStep cutCountersink(const StockLayer& layer, const Workshop& shop) {
    const Feature& countersink = layer.feature;
    const double mouth = *countersink.diameter;
    const double width = (mouth - countersink.endDiameter.value_or(mouth / 2)) / 2;
    const double depth = width / std::tan(*countersink.angle * std::numbers::pi / 360);
    TooledStep tooled{&layer.step, "drilling", "countersinking"};
    if (layer.step.action == Action::TurnChamfer) {
        tooled = turnEdge(layer, width, std::hypot(width, depth));
    } else {
        tooled.offer(shop.require({.kind = ToolKind::Countersink,
                                   .least = mouth,
                                   .most = std::max(3 * mouth, 10.0),
                                   .angle = countersink.angle,
                                   .best = mouth}),
                     [&](double) { return Cutting{.diameter = mouth, .length = depth}; });
    }
    tooled.size = diameterText(mouth) + "×" + numberText(*countersink.angle) + "°";
    tooled.leaves = mouth;
    return tooled;
}

TooledStep cutRadius(const StockLayer& layer, const Workshop& shop) {
    TooledStep tooled = layer.step.action == Action::Mill ? millRadius(layer, shop) : turnRadius(layer, shop);
    tooled.size = "R" + roundedText(*layer.feature.radius, 2);
    return tooled;
}

} // namespace rw
