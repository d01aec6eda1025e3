#include "core/process/feature_sizes.h"
#include "core/process/thread_names.h"
#include "core/process/tooling.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace rw {
namespace {

/// No bar enters a smaller hole.
constexpr double smallestBored = 4;
/// From this size on, a bar or a wheel serves any larger bore.
constexpr double boringHead = 100;
constexpr double largestInternalWheel = 50;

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
        // The charts round a half to the even tenth: 6.8 for M8, and 10.2 for M12.
        const double charted = std::nearbyint(rounded(10 * (diameter - pitch), 3)) / 10;
        return {least, diameter - 0.92 * pitch, pitch < 0.5 ? diameter - pitch : charted};
    }
    // Inch drills come in coarser steps. The charts name one near to a 75 % thread, and for 9/16-18
    // and 5/8-18 that is only 0.84 pitch under size.
    return {least, diameter - 0.83 * pitch, diameter - 0.974 * pitch};
}

class HoleTooling {
public:
    explicit HoleTooling(const ToolingJob& job)
        : hole_(job.feature), shop_(job.shop), allowances_(job.allowances), turned_(job.turned),
          pitch_(sizeOrUsual(hole_, &Feature::pitch).value_or(0)),
          thread_(pitch_ > 0 ? readThreadName(hole_.thread) : std::nullopt),
          // A tap needs room for its lead and its chips.
          depth_(isTaperBore(hole_) ? *hole_.length : *hole_.depth + 3 * pitch_),
          flare_(isTaperBore(hole_) ? std::abs(*hole_.diameter - *hole_.endDiameter) : 0),
          diameter_(isTaperBore(hole_) ? std::max(*hole_.diameter, *hole_.endDiameter) : *hole_.diameter) {}

    TooledChain chain(const ChainSteps& steps) const {
        std::vector<double> sizes(steps.size());
        Opening wanted{diameter_, diameter_};
        for (std::size_t i = steps.size(); i-- > 0;) {
            if (steps[i]->action == Action::Counterbore) {
                continue;
            }
            sizes[i] = sizeLeft(*steps[i], wanted);
            if (i > 0) {
                const ChainStep& before = *steps[i - (steps[i - 1]->action == Action::Counterbore ? 2 : 1)];
                wanted = openingFor(before, *steps[i], sizes[i]);
            }
        }
        TooledChain tooled;
        double open = sizeOrUsual(hole_, &Feature::blankDiameter).value_or(0);
        for (std::size_t i = 0; i < steps.size(); ++i) {
            if (steps[i]->action == Action::Counterbore) {
                tooled.push_back(counterbore(*steps[i]));
                tooled.back().leaves = hole_.counterboreDiameter;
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
        ToolWish wish{.kind = action == Action::Ream ? ToolKind::Reamer : ToolKind::Drill,
                      .least = wanted.least,
                      .most = wanted.most,
                      .reach = depth_,
                      .best = wanted.best};
        ToolWish core = wish;
        core.kind = ToolKind::CoreDrill;
        // A twist drill will do for a core drill.
        const bool cores =
            action == Action::Enlarge && (!shop_.fitting(core).empty() || shop_.fitting(wish).empty());
        return shop_.require(cores ? core : wish);
    }

    Tools taps() const {
        const bool leftHand = thread_ && thread_->leftHand;
        const bool tapered = thread_ && thread_->tapered;
        if (leftHand && tapered) {
            throw Lack{Message::tr("no left-hand taper tap")};
        }
        // Catalogues give the size of a pipe tap at different places on it.
        const double slack = tapered ? 0.15 : thread_ ? 0.03 : 0;
        ToolWish wish{.kind = leftHand  ? ToolKind::LeftHandTap
                              : tapered ? ToolKind::TaperPipeTap
                                        : ToolKind::Tap,
                      .least = diameter_ - slack,
                      .most = diameter_ + slack,
                      .reach = *hole_.depth,
                      .pitch = pitch_,
                      .best = diameter_};
        if (Tools found = shop_.fitting(wish); !found.empty()) {
            return found;
        }
        wish.least = wish.most = diameter_;
        wish.thread = threadText(hole_);
        return shop_.require(wish);
    }

    double sizeLeft(const ChainStep& step, Opening wanted) const {
        if (step.action == Action::Tap) {
            taps(); // Without the tap, it does not matter whether there is a drill for it.
        }
        if (step.action != Action::Drill && step.action != Action::Enlarge && step.action != Action::Ream) {
            return wanted.best;
        }
        const auto miss = [&](const Tool* tool) { return std::abs(*tool->diameter - wanted.best); };
        return *std::ranges::min(sizedTools(step.action, wanted), {}, miss)->diameter;
    }

    Opening openingFor(const ChainStep& before, const ChainStep& step, double size) const {
        switch (step.action) {
        case Action::Tap:
        case Action::Thread:
            if (thread_ && thread_->tapDrill) {
                return {*thread_->tapDrill - 0.13 * pitch_, *thread_->tapDrill + 0.13 * pitch_,
                        *thread_->tapDrill};
            }
            return before.action == Action::Bore && step.action == Action::Thread ? Opening{0, size - pitch_}
                                                                                  : tapDrillFor(size, pitch_);
        case Action::Ream:
            return before.action == Action::Ream ? Opening{size - 0.15, size - 0.02}
                                                 : Opening{size - std::max(0.3, 0.025 * size), size - 0.1};
        case Action::Enlarge:
            return {0.5 * size, size - 0.8};
        default:
            const double stock = allowances_.between(before, step, size);
            if (step.cut != Cut::Rough) {
                return {size - 6 * stock, size - 2 * stock};
            }
            // Only a rough cut takes whatever the largest drill has left, if a bar can then enter.
            const double most = size - flare_ - 2 * std::max(stock, 1.0);
            return {std::min(most, smallestBored), most};
        }
    }

    TooledStep cut(const ChainStep& step, double from, double to) const {
        if (step.action == Action::Thread) {
            return turnThread(step, hole_, *hole_.depth,
                              shop_.require({ToolKind::InternalThreadingTool, 0, from, *hole_.depth}));
        }
        TooledStep tooled{&step, "drilling", "drilling", diameterText(to)};
        tooled.leaves = to;
        Cutting cutting{.diameter = to, .length = depth_, .stock = (to - from) / 2};
        const double entry = std::min(from, to - flare_);
        Tools tools;
        if (step.action == Action::Tap) {
            tooled.machineProcess = tooled.cuttingProcess = "tapping";
            tooled.size = threadText(hole_);
            cutting = {.diameter = to, .length = *hole_.depth, .feed = pitch_};
            tools = taps();
        } else if (step.action == Action::Bore) {
            tooled.cuttingProcess = "boring";
            // A taper needs the slide of a lathe.
            tooled.machineProcess = flare_ > 0 ? "turning" : "boring";
            cutting = {.diameter = from, .endDiameter = to, .length = depth_};
            // It must enter the hole, and a bar much thinner than the hole cannot be set out to it.
            tools = shop_.require(
                {ToolKind::BoringBar, std::min({to / 2, entry * 0.75, boringHead}), entry, depth_});
        } else if (step.action == Action::Grind) {
            tooled.machineProcess = tooled.cuttingProcess = "internal grinding";
            tools = shop_.require(
                {ToolKind::InternalWheel, std::min(0.25 * entry, largestInternalWheel), 0.9 * entry, depth_});
        } else {
            if (step.action == Action::Ream) {
                tooled.machineProcess = tooled.cuttingProcess = "reaming";
            } else if (step.action == Action::Enlarge) {
                tooled.cuttingProcess = "enlarging";
            }
            tools = sizedTools(step.action, {to, to});
        }
        if (flare_ > 0 && step.action != Action::Drill) {
            const bool narrows = *hole_.diameter == diameter_;
            tooled.leaves = narrows ? to : to - flare_;
            tooled.size = diameterText(*tooled.leaves) + "–" + diameterText(narrows ? to - flare_ : to);
        }
        tooled.offer(tools, [&](double) { return cutting; });
        return tooled;
    }

    /// With a counterbore of that size, or else bored on the axis and milled off it.
    TooledStep counterbore(const ChainStep& step) const {
        const double size = *hole_.counterboreDiameter;
        const double depth = *hole_.counterboreDepth;
        const ToolWish exact{ToolKind::Counterbore, size, size, depth};
        const Tools mills = shop_.fitting({ToolKind::EndMill, size / 5, size, depth});
        TooledStep tooled{&step, "drilling", "counterboring", diameterText(size)};
        const ToolWish bar{ToolKind::BoringBar, std::min(*hole_.diameter / 2, boringHead), hole_.diameter,
                           depth};
        if (turned_ && shop_.fitting(exact).empty() && !shop_.fitting(bar).empty()) {
            tooled.machineProcess = tooled.cuttingProcess = "boring";
            tooled.offer(shop_.fitting(bar), [&](double) {
                return Cutting{.diameter = *hole_.diameter, .endDiameter = size, .length = depth};
            });
            return tooled;
        }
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
    const Allowances& allowances_;
    bool turned_;
    double pitch_;
    std::optional<ThreadName> thread_;
    double depth_;
    /// By how much a taper bore widens. Its sizes are worked out at its large end.
    double flare_;
    double diameter_;
};

} // namespace

TooledChain toolHole(const ToolingJob& job, const ChainSteps& steps) {
    return HoleTooling(job).chain(steps);
}

} // namespace rw
