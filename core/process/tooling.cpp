#include "core/process/tooling.h"

#include "core/process/feature_sizes.h"
#include "core/process/thread_names.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace rw {
namespace {

/// All that the chain takes off one side.
double wholeStockOf(const Feature& feature) {
    constexpr double toothHeight = 2.25;
    switch (feature.type) {
    case FeatureType::OuterDiameter:
    case FeatureType::ExternalThread:
        return (*feature.blankDiameter - *feature.diameter) / 2;
    case FeatureType::Taper:
        return (*feature.blankDiameter - std::min(*feature.diameter, *feature.endDiameter)) / 2;
    case FeatureType::GearTeeth:
        return toothHeight * *feature.module;
    case FeatureType::Radius:
        // From the sharp corner to the arc.
        return 0.414 * *feature.radius;
    default:
        return sizeOrUsual(feature, &Feature::depth).value_or(0);
    }
}

} // namespace

void TooledStep::offer(const Tools& tools, const std::function<Cutting(double)>& shape) {
    // Every tool of a large library that merely fits would slow the solver and help nobody.
    constexpr std::size_t mostTools = 4;
    for (std::size_t i = 0; i < tools.size() && i < mostTools; ++i) {
        Cutting cutting = shape(tools[i]->diameter.value_or(0));
        cutting.formula = formulaOf(cuttingProcess);
        cuts.emplace_back(tools[i], cutting);
    }
}

Allowances::Allowances(const Knowledge& own, const Knowledge& bundled)
    : afterRoughing_(figureOf(RuleFigure::StockAfterRoughing, own, bundled)),
      finishing_(figureOf(RuleFigure::StockFinishing, own, bundled)),
      fineCut_(figureOf(RuleFigure::StockFineCut, own, bundled)),
      grinding_(figureOf(RuleFigure::StockGrinding, own, bundled)),
      finishGrinding_(figureOf(RuleFigure::StockFinishGrinding, own, bundled)) {}

double Allowances::between(const ChainStep& before, const ChainStep& step, double diameter) const {
    // The figures hold up to this diameter. Beyond it they grow as ISO tolerances do, with the cube root.
    constexpr double tabledDiameter = 120;
    constexpr double leastCut = 0.005;
    if (step.action == Action::Thread || step.action == Action::Lap || step.action == Action::Polish) {
        return 0;
    }
    double stock = finishing_;
    if (grinds(step.action)) {
        stock = grinds(before.action) ? finishGrinding_ : grinding_;
    } else if (before.cut == Cut::Rough) {
        stock = afterRoughing_;
    } else if (before.cut == Cut::Finish && (step.action == Action::Turn || step.action == Action::Bore)) {
        stock = fineCut_;
    }
    return std::max(leastCut, diameter > tabledDiameter
                                  ? std::ceil(20 * stock * std::cbrt(diameter / tabledDiameter)) / 20
                                  : stock);
}

TooledChain toolSurface(const ToolingJob& job, const ChainSteps& steps) {
    const Feature& feature = job.feature;
    const double stock = wholeStockOf(feature);
    const bool round = feature.type == FeatureType::OuterDiameter || feature.type == FeatureType::Taper;
    std::vector<double> shares{0};
    double ground = 0;
    for (std::size_t i = 1; i < steps.size(); ++i) {
        shares.push_back(job.allowances.between(*steps[i - 1], *steps[i], round ? *feature.diameter : 0));
        ground += grinds(steps[i]->action) ? shares.back() : 0;
    }
    // Where stock is short, the later cuts shrink, so that the first still has something to take. Grinding
    // shrinks last, since its stock must cover what hardening distorts.
    const double room =
        0.7 * (feature.type == FeatureType::Taper
                   ? std::max(stock - std::abs(*feature.diameter - *feature.endDiameter) / 2, stock / 10)
                   : stock);
    const double wanted = std::accumulate(shares.begin(), shares.end(), 0.0);
    const double spared = ground < 0.6 * room ? ground : 0;
    const double scale = wanted > room ? (room - spared) / (wanted - spared) : 1;
    TooledChain tooled(steps.size());
    double left = 0;
    for (std::size_t i = steps.size(); i-- > 0;) {
        const double later = shares[i] * (spared > 0 && grinds(steps[i]->action) ? 1 : scale);
        const double share = i == 0         ? stock - left
                             : later > 0.05 ? std::floor(200 * later + 1e-6) / 200
                                            : later;
        tooled[i] = descriptorOf(feature.type).tool({feature, *steps[i], share, left, i == 0, job}, job.shop);
        left += share;
    }
    return tooled;
}

std::string diameterText(double diameter) {
    return "Ø" + roundedText(diameter, 2);
}

std::string threadText(const Feature& thread) {
    const std::optional<ThreadName> name = readThreadName(thread.thread);
    const bool told = (name && name->pitch) || coarsePitch(*thread.diameter) == thread.pitch;
    const bool metric =
        rounded(*thread.diameter, 1) == *thread.diameter && rounded(*thread.pitch, 2) == *thread.pitch;
    return (name ? thread.thread : (metric ? "M" : "Ø") + numberText(*thread.diameter)) +
           (told ? "" : "×" + numberText(*thread.pitch));
}

double clearingPath(double length, double width, double toolDiameter) {
    constexpr double stepOver = 0.7;
    const double rest = std::max(0.0, width - toolDiameter);
    return length * (1 + std::ceil(rest / (stepOver * toolDiameter) - 1e-9));
}

} // namespace rw
