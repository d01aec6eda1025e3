#include "core/process/feature_sizes.h"
#include "core/process/tooling.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

/// The diameters from which a step can start.
struct Opening {
    double least;
    double most;
    double best = most;
};

bool isMultipleOf(double size, double step) {
    return std::abs(std::remainder(size, step)) < 1e-3;
}

Opening tapDrillFor(double diameter, double pitch) {
    const double least = diameter - 1.1 * pitch;
    if (isMultipleOf(diameter, 0.1) && isMultipleOf(pitch, 0.05)) {
        return {least, diameter - 0.92 * pitch};
    }
    // Inch drills come in coarser steps. The charts name one near to a 75 % thread, and for 9/16-18
    // and 5/8-18 that is only 0.84 pitch under size.
    return {least, diameter - 0.83 * pitch, diameter - 0.974 * pitch};
}

class HoleTooling {
public:
    HoleTooling(const Feature& hole, const Workshop& shop)
        : hole_(hole), shop_(shop), pitch_(sizeOrUsual(hole, &Feature::pitch).value_or(0)),
          // A tap needs room for its lead and its chips.
          depth_(*hole.depth + 3 * pitch_) {}

    TooledChain chain(const ChainSteps& steps) const {
        std::vector<double> sizes(steps.size());
        Opening wanted{*hole_.diameter, *hole_.diameter};
        for (std::size_t i = steps.size(); i-- > 0;) {
            if (steps[i]->action != Action::Counterbore) {
                sizes[i] = sizeLeft(*steps[i], wanted);
                wanted = openingFor(*steps[i], sizes[i], i > 0 && steps[i - 1]->action == Action::Ream);
            }
        }
        TooledChain tooled;
        double open = sizeOrUsual(hole_, &Feature::blankDiameter).value_or(0);
        for (std::size_t i = 0; i < steps.size(); ++i) {
            if (steps[i]->action == Action::Counterbore) {
                tooled.push_back(counterbore(*steps[i]));
                continue;
            }
            if (sizes[i] <= open) {
                throw Lack{Message::tr("too little stock for so many cuts")};
            }
            tooled.push_back(cut(*steps[i], open, sizes[i]));
            open = sizes[i];
        }
        return tooled;
    }

private:
    /// The tools whose own diameter is the hole's, largest first.
    Tools sizedTools(Action action, Opening wanted) const {
        ToolWish wish{action == Action::Ream ? ToolKind::Reamer : ToolKind::CoreDrill, wanted.least,
                      wanted.most, depth_};
        if (action == Action::Drill || (action == Action::Enlarge && shop_.fitting(wish).empty())) {
            wish.kind = ToolKind::Drill;
        }
        return shop_.require(wish);
    }

    Tools taps() const {
        Tools found = shop_.require({ToolKind::Tap, hole_.diameter, hole_.diameter, *hole_.depth});
        std::erase_if(found, [&](const Tool* tap) {
            const double pitch = tap->pitch.value_or(coarsePitch(*hole_.diameter).value_or(pitch_));
            return std::abs(pitch - pitch_) > 0.005;
        });
        if (found.empty()) {
            throw Lack{Message::tr("no tap of %1 mm with a pitch of %2 mm").arg(*hole_.diameter).arg(pitch_)};
        }
        return found;
    }

    double sizeLeft(const ChainStep& step, Opening wanted) const {
        if (step.action == Action::Tap) {
            return *taps().front()->diameter;
        }
        if (step.action == Action::Bore || step.action == Action::Grind) {
            return wanted.best;
        }
        const auto miss = [&](const Tool* tool) { return std::abs(*tool->diameter - wanted.best); };
        return *std::ranges::min(sizedTools(step.action, wanted), {}, miss)->diameter;
    }

    Opening openingFor(const ChainStep& step, double size, bool afterReaming) const {
        switch (step.action) {
        case Action::Tap:
            return tapDrillFor(size, pitch_);
        case Action::Ream:
            return afterReaming ? Opening{size - 0.15, size - 0.02}
                                : Opening{size - std::max(0.3, 0.025 * size), size - 0.1};
        case Action::Enlarge:
            return {0.5 * size, size - 0.8};
        default:
            const double most = size - 2 * allowanceFor(step);
            // Only a rough cut takes whatever the largest drill has left.
            return {step.cut == Cut::Rough ? 0 : most - 4 * allowanceFor(step), most};
        }
    }

    TooledStep cut(const ChainStep& step, double from, double to) const {
        TooledStep tooled{&step, "drilling", "drilling", diameterText(to)};
        Cutting cutting{.diameter = to, .length = depth_};
        Tools tools;
        if (step.action == Action::Tap) {
            const bool coarse = coarsePitch(*hole_.diameter) == pitch_;
            tooled = {&step, "tapping", "tapping",
                      "M" + numberText(*hole_.diameter) + (coarse ? "" : "×" + numberText(pitch_))};
            cutting = {.diameter = to, .length = *hole_.depth, .feed = pitch_};
            tools = taps();
        } else if (step.action == Action::Bore) {
            tooled.machineProcess = tooled.cuttingProcess = "boring";
            cutting = {.diameter = from, .endDiameter = to, .length = depth_};
            // It must enter the hole, and a bar much thinner than the hole cannot be set out to it.
            tools = shop_.require({ToolKind::BoringBar, std::min(to / 2, from * 0.75), from, depth_});
        } else if (step.action == Action::Grind) {
            tooled.machineProcess = tooled.cuttingProcess = "internal grinding";
            cutting.stock = (to - from) / 2;
            tools = shop_.require({ToolKind::InternalWheel, 0.25 * from, 0.9 * from, depth_});
        } else {
            if (step.action == Action::Ream) {
                tooled.machineProcess = tooled.cuttingProcess = "reaming";
            } else if (step.action == Action::Enlarge) {
                tooled.cuttingProcess = "enlarging";
            }
            tools = sizedTools(step.action, {to, to});
        }
        tooled.offer(tools, [&](double) { return cutting; });
        return tooled;
    }

    /// With a counterbore of that size, or else milled.
    TooledStep counterbore(const ChainStep& step) const {
        const double size = *hole_.counterboreDiameter;
        const double depth = *hole_.counterboreDepth;
        const ToolWish exact{ToolKind::Counterbore, size, size, depth};
        const Tools mills = shop_.fitting({ToolKind::EndMill, size / 5, size, depth});
        TooledStep tooled{&step, "drilling", "counterboring", diameterText(size)};
        if (mills.empty() || !shop_.fitting(exact).empty()) {
            tooled.offer(shop_.require(exact),
                         [&](double) { return Cutting{.diameter = size, .length = depth}; });
            return tooled;
        }
        tooled = {&step, "milling", "end milling", diameterText(size)};
        tooled.offer(mills, [&](double mill) {
            const double round = std::max(std::numbers::pi * (size - mill), mill);
            return Cutting{.diameter = mill,
                           .length = clearingPath(round, (size - *hole_.diameter) / 2, mill),
                           .stock = depth};
        });
        return tooled;
    }

    const Feature& hole_;
    const Workshop& shop_;
    double pitch_;
    double depth_;
};

} // namespace

TooledChain toolHole(const Feature& hole, const ChainSteps& steps, const Workshop& shop) {
    return HoleTooling(hole, shop).chain(steps);
}

} // namespace rw
