#include "core/process/standard_sizes.h"

#include <algorithm>
#include <cmath>

namespace rw {
namespace {

using ToolSizes = std::vector<double>;

/// Runs of sizes, each from the end of the last one up to a limit, in even steps.
ToolSizes sizesInSteps(double from, std::initializer_list<std::pair<double, double>> stepsAndLimits) {
    ToolSizes sizes{from};
    for (const auto& [step, limit] : stepsAndLimits) {
        while (sizes.back() < limit - 1e-6) {
            sizes.push_back(rounded(sizes.back() + step, 4));
        }
    }
    return sizes;
}

/// The tools of one kind that a dealer has in stock.
struct ToolSeries {
    ToolKind kind;
    const char* stem;
    /// With the size as %1.
    Message name;
    double costPerMinute;
    /// With none, the tool has no size. Those of a gear cutter are modules.
    ToolSizes sizes;
    /// No larger one is bought if a smaller one will do.
    double usualSize = 0;
    /// The usual and the longest reach, in diameters. Zero for a tool that goes any depth.
    double usualReach = 0;
    double longestReach = 0;
};

const std::vector<ToolSeries>& toolSeries() {
    using enum ToolKind;
    static const ToolSizes bars{4, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100};
    static const ToolSizes blades{0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6};
    static const ToolSizes modules{0.5, 0.6, 0.7, 0.75, 0.8, 1, 1.25, 1.5, 1.75, 2,  2.25, 2.5, 2.75, 3,
                                   3.5, 4,   4.5, 5,    5.5, 6, 7,    8,   9,    10, 12,   14,  16};
    // clang-format off
    static const std::vector<ToolSeries> series{
        {FaceMill, "Face", Message::tr("Face mill Ø%1"), 0.7, {40, 50, 63, 80, 100, 125}, 100},
        {EndMill, "End", Message::tr("End mill Ø%1"), 0.4,
         {0.5, 0.8, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40}, 20, 2.5, 6},
        {ChamferMill, "Chamfer", Message::tr("Chamfer mill Ø%1"), 0.25, {16, 25, 40}, 16},
        {Drill, "Drill", Message::tr("Twist drill Ø%1"), 0.15,
         sizesInSteps(0.3, {{0.05, 3}, {0.1, 14}, {0.25, 32}, {0.5, 51}, {1, 80}}), 30, 8, 25},
        {CoreDrill, "Core", Message::tr("Core drill Ø%1"), 0.25, sizesInSteps(8, {{1, 60}}), 60, 7, 12},
        {Counterbore, "Cbore", Message::tr("Counterbore Ø%1"), 0.2, sizesInSteps(3, {{0.5, 20}, {1, 66}})},
        {Reamer, "Ream", Message::tr("Reamer Ø%1"), 0.35, sizesInSteps(1, {{0.5, 16}, {1, 50}}), 50},
        {BoringBar, "Bore", Message::tr("Boring bar from Ø%1"), 0.4, bars, 100, 6, 10},
        {TurningTool, "Turn", Message::tr("Turning tool 95°"), 0.3},
        {GroovingTool, "Groove", Message::tr("Grooving tool %1 mm"), 0.3, blades, 3},
        {SurfaceWheel, "WheelFlat", Message::tr("Surface wheel Ø%1"), 0.2, {300}},
        {CylindricalWheel, "WheelCyl", Message::tr("Cylindrical wheel Ø%1"), 0.2, {400}},
        {InternalWheel, "WheelInt", Message::tr("Internal wheel Ø%1"), 0.3, {4, 6, 10, 16, 25, 32, 40, 50}, 50},
        {CentreDrill, "Centre", Message::tr("Centre drill Ø%1"), 0.12,
         {0.5, 0.63, 0.8, 1, 1.25, 1.5, 1.6, 2, 2.5, 3, 3.15, 4, 5, 6, 6.3, 8, 10}},
        {CentreLap, "CentreLap", Message::tr("Centre lap 60°"), 0.1},
        {Countersink, "Csink", Message::tr("Countersink Ø%1"), 0.2,
         {6.3, 8.3, 10.4, 12.4, 16.5, 20.5, 25, 31, 40, 50, 63}},
        {ThreadingTool, "Thread", Message::tr("Threading tool"), 0.35},
        {InternalThreadingTool, "ThreadInt", Message::tr("Internal threading tool from Ø%1"), 0.4, bars, 25},
        {InternalGroovingTool, "GrooveInt", Message::tr("Internal grooving tool %1 mm"), 0.35, blades, 3},
        {RadiusCutter, "Radius", Message::tr("Radius cutter Ø%1"), 0.4, sizesInSteps(1, {{1, 12}, {2, 40}})},
        {SlottingTool, "Slot", Message::tr("Slotting tool %1 mm"), 0.15, {2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20}, 20},
        {Hob, "Hob", Message::tr("Hob, module %1"), 0.9, modules},
        {SplineHob, "SplineHob", Message::tr("Spline hob"), 0.8},
        {ShaperCutter, "Shaper", Message::tr("Shaper cutter, module %1"), 0.8, modules},
        {GearWheel, "WheelGear", Message::tr("Gear grinding wheel Ø%1"), 0.5, {300}},
        {PolishingWheel, "Polish", Message::tr("Polishing wheel"), 0.1}};
    // clang-format on
    return series;
}

bool isAmongSizes(double size, const ToolSizes& sizes) {
    return std::ranges::any_of(sizes, [&](double one) { return std::abs(one - size) < 1e-3; });
}

bool isInchFraction(double size, double parts) {
    return size < 51 && std::abs(std::remainder(size, 25.4 / parts)) < 0.006;
}

/// Besides those of the series, drills and reamers come in inches, and the tools that go before a reamer
/// come a little under size.
ToolSizes sizesFor(const ToolSeries& series, const ToolWish& wish) {
    ToolSizes sizes = series.sizes;
    const bool reamer = wish.kind == ToolKind::Reamer;
    if (wish.most && wish.least == wish.most) {
        if ((wish.kind == ToolKind::Drill && isInchFraction(*wish.most, 64)) ||
            (reamer && isInchFraction(*wish.most, 32))) {
            sizes.push_back(*wish.most);
        }
    } else if (reamer || wish.kind == ToolKind::CoreDrill) {
        for (double& size : sizes) {
            const int band = size < 12 ? 0 : size < 19 ? 1 : size <= 30 ? 2 : 3;
            size = rounded(
                size - (reamer ? std::array{0.04, 0.05, 0.06, 0.07} : std::array{0.2, 0.15, 0.2, 0.25})[band],
                2);
        }
    } else if (wish.kind == ToolKind::Drill && wish.most.value_or(0) - wish.least.value_or(0) > 2) {
        // Where the size hardly matters, a round one will serve again.
        std::erase_if(sizes, [](double size) { return size != std::floor(size); });
    }
    return sizes;
}

std::optional<double> bestSizeOf(const ToolSeries& series, const ToolWish& wish) {
    ToolSizes sizes = sizesFor(series, wish);
    std::erase_if(sizes, [&](double size) {
        return size < wish.least.value_or(0) - 1e-3 || size > wish.most.value_or(size) + 1e-3 ||
               (series.longestReach > 0 && wish.reach > series.longestReach * size);
    });
    if (sizes.empty()) {
        return std::nullopt;
    }
    double best = wish.best.value_or(wish.most.value_or(series.usualSize));
    if (series.usualSize > 0 && wish.most.value_or(HUGE_VAL) - wish.least.value_or(0) > 2) {
        best = std::min(best, series.usualSize);
    }
    return std::ranges::min(sizes, {}, [&](double size) { return std::abs(size - best); });
}

std::optional<Tool> standardTap(const ToolWish& wish, const Message::Translator& translate) {
    static const ToolSizes metricPitches{0.2,  0.25, 0.3,  0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.75, 0.8, 1,
                                         1.25, 1.5,  1.75, 2,    2.5, 3,    3.5, 4,   4.5, 5,    5.5, 6};
    constexpr double largestTap = 68;
    const double diameter = *wish.best;
    const bool metric = isAmongSizes(*wish.pitch, metricPitches) &&
                        std::abs(std::remainder(diameter, diameter < 3 ? 0.1 : 0.5)) < 1e-3;
    const bool inch = std::abs(std::remainder(25.4 / *wish.pitch, 0.5)) < 0.1;
    if (diameter > largestTap || !(metric || inch)) {
        return std::nullopt;
    }
    std::string id = "Tap";
    for (const char letter : wish.thread) {
        const bool plain = letter > ' ' && letter != '"' && letter != ',' && letter != '#' && letter < 127;
        id += plain ? std::string(1, letter) : letter == "×"[1] ? "x" : "";
    }
    return Tool{.id = id,
                .name = Message::tr("Tap %1").arg(wish.thread).text(translate),
                .costPerMinute = 0.3,
                .diameter = rounded(diameter, 3),
                .pitch = rounded(*wish.pitch, 4)};
}

std::optional<Tool> toolOfSeries(const ToolSeries& series, const ToolWish& wish,
                                 const Message::Translator& translate) {
    Tool tool{.id = series.stem, .costPerMinute = series.costPerMinute};
    if (series.sizes.empty()) {
        tool.name = series.name.text(translate);
        return tool;
    }
    const std::optional<double> size = wish.pitch ? wish.pitch : bestSizeOf(series, wish);
    if (!size || (wish.pitch && !isAmongSizes(*size, series.sizes)) ||
        (wish.angle && !isAmongSizes(*wish.angle, {60, 82, 90, 100, 120}))) {
        return std::nullopt;
    }
    tool.id += numberText(*size);
    tool.name = series.name.arg(*size).text(translate);
    tool.pitch = wish.pitch;
    // A gear cutter grows with its teeth.
    tool.diameter = wish.pitch ? std::round(50 + 10 * *size) : *size;
    if (series.usualReach > 0) {
        tool.fluteLength = std::ceil(std::max(series.usualReach * *size, wish.reach));
        if (wish.reach > series.usualReach * *size) {
            tool.id += "L";
            tool.name = Message::tr("%1, long").arg(tool.name).text(translate);
        }
    }
    if (wish.angle) {
        tool.id += wish.angle == 90 ? "" : "x" + numberText(*wish.angle);
        tool.name += " " + numberText(*wish.angle) + "°";
    }
    return tool;
}

} // namespace

std::optional<Tool> standardTool(const ToolWish& wish, const Message::Translator& translate) {
    const auto series = std::ranges::find(toolSeries(), wish.kind, &ToolSeries::kind);
    std::optional<Tool> tool;
    if (!wish.thread.empty()) {
        tool = standardTap(wish, translate);
    } else if (series != toolSeries().end()) {
        tool = toolOfSeries(*series, wish, translate);
    }
    if (tool) {
        tool->type = toolKindWords()[static_cast<int>(wish.kind)].key;
        tool->toBuy = true;
    }
    return tool;
}

} // namespace rw
