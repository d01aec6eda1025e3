// Flat and milled surfaces.

#include "core/process/feature_sizes.h"
#include "core/process/tooling.h"

#include <algorithm>
#include <numbers>

namespace rw {
namespace {

/// Open on one side, at both ends, or nowhere.
enum class Recess { Step, Slot, Pocket };

TooledStep grindFlat(const StockLayer& layer, double length, double width) {
    // The wheel runs off the work on every side.
    constexpr double overtravel = 25;
    TooledStep tooled{&layer.step, "surface grinding", "surface grinding"};
    tooled.offer(layer.job.shop.require({ToolKind::SurfaceWheel}), [&](double) {
        return Cutting{.length = length + overtravel, .width = width + overtravel, .stock = layer.stock};
    });
    return tooled;
}

TooledStep grindRecess(const StockLayer& layer, Recess kind) {
    // A wheel can be dressed this thin.
    constexpr double thinnestWheel = 3;
    const Feature& recess = layer.feature;
    if (kind == Recess::Pocket || (kind == Recess::Slot && recess.width < thinnestWheel)) {
        throw Lack{Message::tr("no grinding wheel can enter it")};
    }
    return grindFlat(layer, *recess.length, *recess.width + *recess.depth * (kind == Recess::Step ? 1 : 2));
}

TooledStep millRecess(const StockLayer& layer, double length, double width, Recess kind) {
    const Feature& recess = layer.feature;
    ToolWish wish{ToolKind::EndMill, 0, std::nullopt, *recess.depth};
    if (kind != Recess::Step) {
        wish.most = width;
    }
    if (const auto radius = sizeOrUsual(recess, &Feature::cornerRadius); radius && layer.left == 0) {
        wish.most = 2 * *radius;
    }
    TooledStep tooled{&layer.step, "milling", "end milling"};
    tooled.offer(layer.job.shop.require(wish), [&](double mill) {
        const double strip = kind == Recess::Pocket ? std::max(length - mill, mill) : length + mill;
        // After the first cut, one pass over the floor and one along the walls do.
        const double walls = layer.first ? 0 : strip * (kind == Recess::Step ? 1 : 2);
        return Cutting{
            .diameter = mill, .length = clearingPath(strip, width, mill) + walls, .stock = layer.stock};
    });
    return tooled;
}

TooledStep cutRecess(const StockLayer& layer, Recess kind) {
    const Feature& recess = layer.feature;
    const bool closed = kind == Recess::Pocket;
    const double length = closed ? std::max(*recess.length, *recess.width) : *recess.length;
    const double width = closed ? std::min(*recess.length, *recess.width) : *recess.width;
    // A narrow slot cannot spare on its walls what it has on its floor.
    const double spare = std::min(layer.left, width / 8) * (kind == Recess::Step ? 1 : 2);
    TooledStep tooled =
        grinds(layer.step.action) ? grindRecess(layer, kind) : millRecess(layer, length, width - spare, kind);
    tooled.leaves = *recess.width - spare;
    return tooled;
}

} // namespace

TooledStep cutFlat(const StockLayer& layer, double length, double width) {
    if (grinds(layer.step.action)) {
        return grindFlat(layer, length, width);
    }
    const Workshop& shop = layer.job.shop;
    TooledStep tooled{&layer.step, "milling", "face milling"};
    const ToolWish faceMill{.kind = ToolKind::FaceMill, .least = 0, .best = 1.25 * width};
    const Tools endMills = shop.fitting({ToolKind::EndMill, 0});
    if (endMills.empty() || (!layer.job.confined && !shop.fitting(faceMill).empty())) {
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

TooledStep cutPlane(const StockLayer& layer, const Workshop& shop) {
    const auto [width, length] = std::minmax(*layer.feature.length, *layer.feature.width);
    if (layer.step.action == Action::BackFace) {
        const Feature& bore = *layer.job.face;
        const Cutting cutting{.diameter = width,
                              .endDiameter = *bore.diameter,
                              .length = (width - *bore.diameter) / 2,
                              .stock = layer.stock};
        TooledStep tooled{&layer.step, "boring", "facing"};
        tooled.offer(
            shop.require({ToolKind::BoringBar, *bore.diameter / 3, bore.diameter, bore.depth.value_or(0)}),
            [&](double) { return cutting; });
        return tooled;
    }
    return cutFlat(layer, length, width);
}

TooledStep millStep(const StockLayer& layer, const Workshop& /*shop*/) {
    return cutRecess(layer, Recess::Step);
}

TooledStep millSlot(const StockLayer& layer, const Workshop& /*shop*/) {
    return cutRecess(layer, Recess::Slot);
}

TooledStep millPocket(const StockLayer& layer, const Workshop& /*shop*/) {
    return cutRecess(layer, Recess::Pocket);
}

TooledStep cutProfile(const StockLayer& layer, const Workshop& shop) {
    const Feature& profile = layer.feature;
    if (layer.step.action == Action::Turn) {
        const double after = *profile.diameter + 2 * layer.left;
        const double length =
            profile.length ? *profile.length : *profile.area / (std::numbers::pi * *profile.diameter);
        TooledStep tooled = cutOutside(
            layer, "turning", {.diameter = after + 2 * layer.stock, .endDiameter = after, .length = length});
        tooled.contourAxes = 2;
        return tooled;
    }
    // The share of its diameter by which the mill steps over a curved surface.
    const double stepOver = layer.step.cut == Cut::Rough ? 0.5 : 0.08;
    TooledStep tooled{&layer.step, "milling", "end milling"};
    tooled.contourAxes = profile.area ? 3 : 2;
    tooled.offer(shop.require({ToolKind::EndMill, 0, std::nullopt, *profile.depth}), [&](double mill) {
        return Cutting{.diameter = mill,
                       .length = profile.area ? *profile.area / (stepOver * mill) : *profile.length,
                       .stock = layer.stock};
    });
    return tooled;
}

} // namespace rw
