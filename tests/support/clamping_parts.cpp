#include "tests/support/clamping_parts.h"

#include "core/io/files/project_file.h"
#include "core/model/clamping_rule.h"
#include "core/model/validation.h"
#include "core/solve/random.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"
#include "tests/support/paths.h"

#include <algorithm>
#include <map>

namespace rw::test {
namespace {

void drawTimeStandard(Project& part, Random& random) {
    const auto seconds = [&](int most) { return random.chance(0.4) ? random.between(1, most) : 0; };
    part.allowancePercent = random.chance(0.5) ? 25 * random.between(1, 2) : seconds(15);
    for (Setup& setup : part.setups) {
        setup.preparationSeconds = seconds(100);
        setup.change.cost = random.chance(0.3) ? std::optional<double>(seconds(80)) : std::nullopt;
        setup.change.seconds = random.chance(0.3) ? std::optional<double>(seconds(80)) : std::nullopt;
    }
    for (Operation& operation : part.operations) {
        operation.skip = random.chance(0.05);
        for (Method& method : operation.methods) {
            method.auxiliarySeconds = seconds(20);
            method.preparationSeconds = seconds(60);
        }
    }
}

void drawRules(Project& part, Random& random) {
    const auto some = [&](int fewest, int most) {
        std::vector<std::string> ids(random.between(fewest, most));
        std::ranges::generate(ids, [&] { return random.pick(part.operations).id; });
        return ids;
    };
    for (Setup& setup : part.setups) {
        setup.after = random.chance(0.3) ? some(1, 2) : some(0, 0);
        setup.until = random.chance(0.5) ? some(1, 2) : some(0, 0);
    }
    for (int groups = random.below(4); groups > 0; --groups) {
        part.together.push_back({"G" + std::to_string(groups), "", some(2, 3),
                                 random.chance(0.5) ? Stretch::Clamping : Stretch::Visit});
    }
    // Operations that can share a clamping make for rules that bind, and not only for those that conflict.
    for (Operation& operation : part.operations) {
        if (random.chance(0.5)) {
            operation.methods.push_back(random.pick(part.operations.front().methods));
            operation.methods.back().seconds += random.below(30);
        }
    }
}

/// Sets of operations, with a bit for each position in the project.
using Mask = std::uint32_t;

class RuledOptimum {
public:
    explicit RuledOptimum(const Project& project)
        : project_(project), prices_(withoutClampingRules(project)) {
        for (const OperationGroup& group : project.together) {
            groups_.push_back(maskOf(group.operations));
        }
        for (const Setup& setup : project.setups) {
            setups_.emplace_back(maskOf(setup.after), maskOf(setup.until));
        }
    }

    std::optional<double> run() {
        forEachChoiceOfChains(prices_, [this](const std::vector<int>& operations) { lowerTo(operations); });
        return best_;
    }

private:
    Mask maskOf(const std::vector<std::string>& ids) const {
        Mask mask = 0;
        for (const std::string& id : ids) {
            mask |= Mask{1} << (findById(project_.operations, id) - project_.operations.data());
        }
        return mask;
    }

    bool allows(Mask done, Mask left, const Option* last, const Option& next) const {
        const bool sameVisit = last && last->machine == next.machine;
        if (sameVisit && last->setup == next.setup) {
            return true;
        }
        for (std::size_t group = 0; group < groups_.size(); ++group) {
            if ((groups_[group] & done) != 0 && (groups_[group] & left) != 0 &&
                (project_.together[group].in == Stretch::Clamping || !sameVisit)) {
                return false;
            }
        }
        return next.setup == none ||
               ((setups_[next.setup].first & left) == 0 && (setups_[next.setup].second & done) == 0);
    }

    /// By the operations that are done: each last option, with the least value up to it.
    using Layer = std::map<Mask, std::map<int, double>>;

    void extend(Mask done, Mask left, const std::map<int, double>& ends, int operation, Layer& next) const {
        for (int index = prices_.firstOption(operation); index < prices_.endOption(operation); ++index) {
            const Option& option = prices_.option(index);
            for (const auto& [end, value] : ends) {
                const Option* last = end == none ? nullptr : &prices_.option(end);
                if (allows(done, left, last, option)) {
                    const double total =
                        value + option.use + (last ? prices_.link(*last, option) : prices_.start(option));
                    double& least = next[done | Mask{1} << operation].try_emplace(index, total).first->second;
                    least = std::min(least, total);
                }
            }
        }
    }

    void lowerTo(const std::vector<int>& operations) {
        Mask all = 0;
        std::ranges::for_each(operations, [&](int operation) { all |= Mask{1} << operation; });
        Layer layer{{0, {{none, 0}}}};
        for (std::size_t step = 0; step < operations.size(); ++step) {
            Layer next;
            for (const auto& [done, ends] : layer) {
                const Mask left = all & ~done;
                for (const int operation : operations) {
                    const auto blocks = [&](int other) {
                        return (left >> other & 1U) != 0 && prices_.precedes(other, operation);
                    };
                    if ((left >> operation & 1U) != 0 && std::ranges::none_of(operations, blocks)) {
                        extend(done, left, ends, operation, next);
                    }
                }
            }
            layer = std::move(next);
        }
        for (const auto& [last, value] : layer[all]) {
            best_ = std::min(value, best_.value_or(value));
        }
    }

    const Project& project_;
    Problem prices_;
    std::vector<Mask> groups_;
    std::vector<std::pair<Mask, Mask>> setups_;
    std::optional<double> best_;
};

} // namespace

Project sleeve() {
    return loadProject(sourcePath("tests/data/version-2.rwp"));
}

Project sleeveInConflict() {
    Project part = sleeve();
    findById(part.operations, "Bore")->pin.machine = "Grinder";
    return part;
}

Project ruledPart(std::uint64_t seed, int mostOperations) {
    for (Random random(seed, 1);;) {
        Project part = randomPart(seed, mostOperations);
        drawTimeStandard(part, random);
        drawRules(part, random);
        if (!hasErrors(validate(part))) {
            return part;
        }
    }
}

Project withRulesKeptBy(Project part, const Steps& steps, int groups, std::uint64_t seed) {
    Random random(seed);
    const int length = static_cast<int>(steps.size());
    const auto continues = [&](int step, Stretch stretch) {
        return step > 0 && step < length && steps[step].machine == steps[step - 1].machine &&
               (stretch == Stretch::Visit || steps[step].setup == steps[step - 1].setup);
    };
    for (int tries = 100 * groups; tries > 0 && std::ssize(part.together) < groups; --tries) {
        OperationGroup group{"G" + std::to_string(part.together.size() + 1),
                             "",
                             {},
                             random.chance(0.75) ? Stretch::Clamping : Stretch::Visit};
        int step = random.below(length);
        while (continues(step, group.in)) {
            --step;
        }
        do {
            group.operations.push_back(steps[step++].operation);
        } while (continues(step, group.in));
        random.shuffle(group.operations);
        if (const std::size_t size = random.between(2, 4); group.operations.size() >= size) {
            group.operations.resize(size);
            part.together.push_back(std::move(group));
        }
    }
    for (Setup& setup : part.setups) {
        int first = length;
        int last = 0;
        for (int step = 0; step < length; ++step) {
            if (steps[step].setup == setup.id && !continues(step, Stretch::Clamping)) {
                first = std::min(first, step);
                last = step;
            }
        }
        if (first > 0 && random.chance(0.9)) {
            setup.after = {steps[random.below(first)].operation};
        }
        if (random.chance(0.9)) {
            setup.until = {steps[random.between(last, length - 1)].operation};
        }
    }
    return part;
}

std::optional<double> optimumUnderRules(const Project& project) {
    return RuledOptimum(project).run();
}

} // namespace rw::test
