#include "core/process/standard_tools.h"

#include "core/process/part_planner.h"
#include "core/process/standard_sizes.h"

#include <algorithm>
#include <list>

namespace rw {
namespace {

/// A way to make a feature, and what would have to be bought for it.
struct ToolPurchase {
    ChainSteps steps;
    std::vector<Tool> tools;
    /// The feature is then made as its siting and its hardening ask.
    bool preferred = true;
};

class ToolBuyer {
public:
    ToolBuyer(const PartPlanner& part, const Message::Translator& translate)
        : part_(part), planner_(part.part().project, part.bundled()), translate_(translate) {}

    /// Returns whether it bought anything.
    bool provideFor(int feature) {
        const FeaturePlan now = plan(feature);
        std::vector<ToolPurchase> ways;
        ways.reserve(now.chains.size() + now.lacking.size());
        for (const PlannedChain& chain : now.chains) {
            ways.push_back({chain.actions, {}, !now.fellBack});
        }
        for (const LackingChain& chain : now.lacking) {
            const auto doesAsWell = [&](const ToolPurchase& way) {
                return way.preferred && way.tools.empty() && !clearlyLonger(way.steps, chain.actions);
            };
            if (std::ranges::none_of(ways, doesAsWell)) {
                if (std::optional<ToolPurchase> way = complete(feature, chain)) {
                    ways.push_back(std::move(*way));
                }
            }
        }
        if (ways.empty()) {
            return false;
        }
        const ToolPurchase& best = *std::ranges::min_element(ways, {}, [&](const ToolPurchase& way) {
            return std::tuple(!way.preferred, isOutdone(way, ways), way.tools.size());
        });
        for (const Tool& tool : best.tools) {
            stock(tool);
        }
        return !best.tools.empty();
    }

    /// Gives back what a later purchase has made needless, such as a pilot drill.
    void returnSpares(const std::vector<int>& served) {
        std::vector<std::pair<int, FeaturePlan>> plans;
        plans.reserve(served.size());
        for (const int feature : served) {
            plans.emplace_back(feature, plan(feature));
        }
        for (auto tool = bought_.begin(); tool != bought_.end();) {
            planner_.shop().remove(*tool);
            const bool spare = std::ranges::all_of(plans, [&](auto& entry) {
                if (!uses(entry.second, *tool)) {
                    return true;
                }
                FeaturePlan without = plan(entry.first);
                const bool asGood = meritOf(without) <= meritOf(entry.second);
                if (asGood) {
                    std::ranges::move(without.chains, std::back_inserter(entry.second.chains));
                }
                return asGood;
            });
            if (!spare) {
                planner_.shop().add(*tool);
            }
            tool = spare ? bought_.erase(tool) : std::next(tool);
        }
    }

    std::vector<Tool> bought() const { return {bought_.begin(), bought_.end()}; }

private:
    FeaturePlan plan(int feature) const { return planner_.plan(feature, part_.sitingOf(feature)); }

    static bool clearlyLonger(const ChainSteps& steps, const ChainSteps& other) {
        return 2 * steps.size() >= 3 * other.size();
    }

    /// A large drill or reamer costs more than the cuts that it would save.
    static bool isOutdone(const ToolPurchase& way, const std::vector<ToolPurchase>& ways) {
        constexpr double largestWorthBuying = 32;
        return std::ranges::any_of(ways, [&](const ToolPurchase& other) {
            return other.preferred == way.preferred && clearlyLonger(way.steps, other.steps) &&
                   std::ranges::none_of(other.tools,
                                        [&](const Tool& tool) { return tool.diameter > largestWorthBuying; });
        });
    }

    /// Less is better.
    static std::tuple<bool, bool, std::size_t> meritOf(const FeaturePlan& plan) {
        std::size_t fewest = SIZE_MAX;
        for (const PlannedChain& chain : plan.chains) {
            fewest = std::min(fewest, chain.steps.size());
        }
        return {plan.chains.empty(), plan.fellBack, fewest};
    }

    static bool uses(const FeaturePlan& plan, const Tool& tool) {
        return std::ranges::any_of(plan.chains, [&](const PlannedChain& chain) {
            return std::ranges::any_of(chain.steps, [&](const PlannedStep& step) {
                return std::ranges::count(step.options, tool.id, &TimedOption::tool) > 0;
            });
        });
    }

    void stock(Tool tool) {
        const std::string stem = tool.id;
        for (int number = 2; findById(part_.part().project.tools, tool.id) ||
                             std::ranges::count(bought_, tool.id, &Tool::id) > 0;
             ++number) {
            tool.id = stem + "-" + std::to_string(number);
        }
        planner_.shop().add(bought_.emplace_back(std::move(tool)));
    }

    /// Tries the chain with one more tool after another, and leaves the shop as it was.
    std::optional<ToolPurchase> complete(int feature, const LackingChain& chain) {
        ToolPurchase way{chain.actions};
        std::optional<ToolWish> wish = chain.lack.tool;
        bool done = false;
        while (wish && way.tools.size() < chain.actions.size()) {
            std::optional<Tool> tool = standardTool(*wish, translate_);
            if (!tool) {
                break;
            }
            way.tools.push_back(*tool);
            stock(std::move(*tool));
            const FeaturePlan then = plan(feature);
            const auto lacking = std::ranges::find(then.lacking, chain.actions, &LackingChain::actions);
            wish = lacking == then.lacking.end() ? std::nullopt : lacking->lack.tool;
            done = std::ranges::count(then.chains, chain.actions, &PlannedChain::actions) > 0;
            way.preferred = !then.fellBack;
        }
        for (std::size_t i = 0; i < way.tools.size(); ++i) {
            planner_.shop().remove(bought_.back());
            bought_.pop_back();
        }
        return done ? std::optional(std::move(way)) : std::nullopt;
    }

    const PartPlanner& part_;
    Planner planner_;
    const Message::Translator& translate_;
    /// The workshop points into it.
    std::list<Tool> bought_;
};

} // namespace

std::vector<Tool> standardToolsFor(const Project& project, const Knowledge& bundled,
                                   const Message::Translator& translate) {
    const PartPlanner part(project, bundled);
    std::vector<int> sound;
    for (int i = 0; i < part.part().size(); ++i) {
        if (part.sound(i) && !part.handMade(i)) {
            sound.push_back(i);
        }
    }
    ToolBuyer buyer(part, translate);
    // A new drill may become the pilot of a hole that was served before, which then needs another bar.
    constexpr int mostRounds = 3;
    bool buying = true;
    for (int round = 0; buying && round < mostRounds; ++round) {
        buying = false;
        for (const int feature : sound) {
            buying = buyer.provideFor(feature) || buying;
        }
    }
    if (!buyer.bought().empty()) {
        buyer.returnSpares(sound);
    }
    return buyer.bought();
}

} // namespace rw
