#include "core/process/feature_sizes.h"
#include "core/process/tooling.h"

#include <algorithm>
#include <numbers>
#include <numeric>

namespace rw {
namespace {

/// Open on one side, at both ends, or nowhere.
enum class Recess { Step, Slot, Pocket };

Tools anyOf(const Workshop& shop, ToolKind kind) {
    return shop.require({kind});
}

TooledStep millFace(const StockLayer& layer, const Workshop& shop, double length, double width) {
    TooledStep tooled{&layer.step, "milling", "face milling"};
    const ToolWish faceMill{ToolKind::FaceMill, 0};
    const Tools endMills = shop.fitting({ToolKind::EndMill, 0});
    if (endMills.empty() || !shop.fitting(faceMill).empty()) {
        tooled.offer(shop.require(faceMill), [&](double mill) {
            return Cutting{.diameter = mill, .length = length, .width = width, .stock = layer.stock};
        });
        return tooled;
    }
    tooled.cuttingProcess = "end milling";
    tooled.offer(endMills, [&](double mill) {
        return Cutting{
            .diameter = mill, .length = clearingPath(length + mill, width, mill), .stock = layer.stock};
    });
    return tooled;
}

TooledStep millRecess(const StockLayer& layer, const Workshop& shop, Recess kind) {
    const Feature& recess = layer.feature;
    const bool closed = kind == Recess::Pocket;
    const double length = closed ? std::max(*recess.length, *recess.width) : *recess.length;
    const double width = (closed ? std::min(*recess.length, *recess.width) : *recess.width) - 2 * layer.left;
    ToolWish wish{ToolKind::EndMill, 0, std::nullopt, *recess.depth};
    if (kind != Recess::Step) {
        wish.most = width;
    }
    if (const auto radius = sizeOrUsual(recess, &Feature::cornerRadius); radius && layer.left == 0) {
        wish.most = 2 * *radius;
    }
    TooledStep tooled{&layer.step, "milling", "end milling"};
    tooled.offer(shop.require(wish), [&](double mill) {
        const double strip = closed ? std::max(length - mill, mill) : length + mill;
        // After the first cut, one pass over the floor and one along the walls do.
        const double walls = layer.first ? 0 : strip * (kind == Recess::Step ? 1 : 2);
        return Cutting{
            .diameter = mill, .length = clearingPath(strip, width, mill) + walls, .stock = layer.stock};
    });
    return tooled;
}

TooledStep turnOrGrind(const StockLayer& layer, const Workshop& shop, const char* process,
                       const Cutting& cutting) {
    const bool grinds = layer.step.action == Action::Grind;
    TooledStep tooled{&layer.step, "turning", process};
    if (grinds) {
        tooled.machineProcess = tooled.cuttingProcess = "cylindrical grinding";
    }
    tooled.offer(anyOf(shop, grinds ? ToolKind::CylindricalWheel : ToolKind::TurningTool),
                 [&](double) { return cutting; });
    return tooled;
}

} // namespace

TooledStep cutPlane(const StockLayer& layer, const Workshop& shop) {
    const double length = *layer.feature.length;
    const double width = *layer.feature.width;
    if (layer.step.action == Action::Mill) {
        return millFace(layer, shop, std::max(length, width), std::min(length, width));
    }
    TooledStep tooled{&layer.step, "surface grinding", "surface grinding"};
    tooled.offer(anyOf(shop, ToolKind::SurfaceWheel),
                 [&](double) { return Cutting{.length = length, .width = width, .stock = layer.stock}; });
    return tooled;
}

TooledStep cutEndFace(const StockLayer& layer, const Workshop& shop) {
    const double diameter = *layer.feature.diameter;
    if (layer.step.action == Action::Mill) {
        return millFace(layer, shop, diameter, diameter);
    }
    const double width = layer.feature.width.value_or(diameter / 2);
    return turnOrGrind(
        layer, shop, "facing",
        {.diameter = diameter, .endDiameter = diameter - 2 * width, .length = width, .stock = layer.stock});
}

TooledStep cutOuterDiameter(const StockLayer& layer, const Workshop& shop) {
    const double after = *layer.feature.diameter + 2 * layer.left;
    TooledStep tooled = turnOrGrind(layer, shop, "turning",
                                    {.diameter = after + 2 * layer.stock,
                                     .endDiameter = after,
                                     .length = *layer.feature.length,
                                     .stock = layer.stock});
    tooled.size = diameterText(after);
    return tooled;
}

TooledStep millStep(const StockLayer& layer, const Workshop& shop) {
    return millRecess(layer, shop, Recess::Step);
}

TooledStep millSlot(const StockLayer& layer, const Workshop& shop) {
    return millRecess(layer, shop, Recess::Slot);
}

TooledStep millPocket(const StockLayer& layer, const Workshop& shop) {
    return millRecess(layer, shop, Recess::Pocket);
}

TooledStep turnGroove(const StockLayer& layer, const Workshop& shop) {
    const Feature& groove = layer.feature;
    TooledStep tooled{&layer.step, "turning", "grooving"};
    tooled.offer(shop.require({ToolKind::GroovingTool, 0, groove.width, *groove.depth}), [&](double blade) {
        return Cutting{
            .diameter = *groove.diameter, .length = layer.stock, .width = *groove.width, .depthOfCut = blade};
    });
    return tooled;
}

TooledStep cutChamfer(const StockLayer& layer, const Workshop& shop) {
    const Feature& chamfer = layer.feature;
    const double width = *chamfer.width;
    if (layer.step.action == Action::TurnChamfer) {
        TooledStep tooled{&layer.step, "turning", "turning"};
        tooled.offer(anyOf(shop, ToolKind::TurningTool), [&](double) {
            return Cutting{.diameter = *chamfer.diameter,
                           .endDiameter = std::max(0.0, *chamfer.diameter - 2 * width),
                           .length = width * std::numbers::sqrt2};
        });
        return tooled;
    }
    TooledStep tooled{&layer.step, "milling", "chamfer milling"};
    const double edge = chamfer.length.value_or(std::numbers::pi * chamfer.diameter.value_or(0));
    tooled.offer(shop.require({ToolKind::ChamferMill, 2 * width}),
                 [&](double mill) { return Cutting{.diameter = mill, .length = edge, .stock = width}; });
    return tooled;
}

TooledChain toolSurface(const Feature& feature, const ChainSteps& steps, const Workshop& shop) {
    const double stock = feature.type == FeatureType::OuterDiameter
                             ? (*sizeOrUsual(feature, &Feature::blankDiameter) - *feature.diameter) / 2
                             : sizeOrUsual(feature, &Feature::depth).value_or(0);
    std::vector<double> shares;
    for (const ChainStep* step : steps) {
        shares.push_back(shares.empty() ? 0 : allowanceFor(*step));
    }
    // Where stock is short, the later cuts shrink, so that the first still has something to take.
    const double wanted = std::accumulate(shares.begin(), shares.end(), 0.0);
    const double scale = wanted > 0.6 * stock ? 0.6 * stock / wanted : 1;
    TooledChain tooled(steps.size());
    double left = 0;
    for (std::size_t i = steps.size(); i-- > 0;) {
        const double share = i == 0 ? stock - left : shares[i] * scale;
        tooled[i] = descriptorOf(feature.type).tool({feature, *steps[i], share, left, i == 0}, shop);
        left += share;
    }
    return tooled;
}

} // namespace rw
