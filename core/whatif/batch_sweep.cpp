#include "core/whatif/batch_sweep.h"

#include "core/model/input_limits.h"
#include "core/solve/pricing.h"
#include "core/whatif/trial_edit.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace rw {
namespace {

bool hasPreparation(const Project& project) {
    const auto prepared = [](const auto& resource) {
        return resource.available && resource.preparationSeconds > 0;
    };
    return std::ranges::any_of(project.machines, prepared) || std::ranges::any_of(project.setups, prepared) ||
           std::ranges::any_of(project.operations, [](const Operation& operation) {
               return std::ranges::any_of(operation.methods,
                                          [](const Method& method) { return method.preparationSeconds > 0; });
           });
}

/// A route's price is a straight line in 1 / batch size. So a route that is best at both ends of a range is
/// best all through it, and only the ends of the ranges need a search.
class BatchSweeper {
public:
    BatchSweeper(const Project& project, const std::vector<double>& sizes, const Steps& start)
        : project_(project), start_(start), least_(std::ranges::min(sizes)),
          greatest_(std::ranges::max(sizes)), sizeMatters_(hasPreparation(project)) {}

    void search(const std::vector<double>& sizes, const Budget& budget) {
        if (!sizeMatters_) {
            searchAt(least_, budget);
            return;
        }
        for (std::set<double> open(sizes.begin(), sizes.end()); !open.empty(); open = unsearchedEnds()) {
            const Budget round = budget.share(0.7);
            auto left = static_cast<double>(open.size());
            for (const double size : open) {
                if (!found_.empty() && budget.over()) {
                    return;
                }
                searchAt(size, round.share(1 / left--));
            }
        }
    }

    std::vector<BatchRange> ranges() const {
        std::vector<BatchRange> result;
        for (double from = least_; from <= greatest_; from = result.back().to + 1) {
            BatchRange range = bestAt(from);
            range.from = from;
            range.to = greatest_;
            for (const BatchRange& rival : found_) {
                const double gain = range.perPart - rival.perPart * (1 + priceTolerance);
                if (gain > 0) {
                    const double crossing = (rival.perBatch * (1 + priceTolerance) - range.perBatch) / gain;
                    range.to = std::clamp(std::floor(crossing), from, range.to);
                }
            }
            range.proven = provenAt(range.from) && provenAt(range.to);
            result.push_back(std::move(range));
        }
        return result;
    }

    Answer answerAt(double size, const BatchRange& range) const {
        Answer answer = Answer::priced(withEdits(project_, {MakeBatchOf{size}}), range.steps);
        answer.optimal = range.proven || provenAt(size);
        const Verdict* verdict = verdictAt(size);
        if (answer.optimal) {
            answer.lowerBound = answer.value;
        } else if (verdict && verdict->lowerBound) {
            answer.lowerBound = std::min(answer.value, *verdict->lowerBound);
        }
        return answer;
    }

private:
    struct Verdict {
        bool optimal = false;
        std::optional<double> lowerBound;
    };

    const Verdict* verdictAt(double size) const {
        const auto verdict = searched_.find(sizeMatters_ ? size : least_);
        return verdict == searched_.end() ? nullptr : &verdict->second;
    }
    bool provenAt(double size) const { return verdictAt(size) && verdictAt(size)->optimal; }

    /// Of equals, the one that stays best longest as batches grow.
    const BatchRange& bestAt(double size) const {
        const BatchRange* best = &found_.front();
        for (const BatchRange& route : found_) {
            const double value = route.valueAt(size);
            const double least = best->valueAt(size);
            if (cheaper(value, least) || (noDearer(value, least) && cheaper(route.perPart, best->perPart))) {
                best = &route;
            }
        }
        return *best;
    }

    void searchAt(double size, const Budget& budget) {
        const Problem problem(withEdits(project_, {MakeBatchOf{size}}));
        const Solution solution =
            budget.search(problem, problem.routeOf(found_.empty() ? start_ : bestAt(size).steps));
        searched_[size] = {solution.optimal, solution.lowerBound};
        BatchRange route{.steps = problem.steps(solution.route)};
        for (const StepPrice& step : priceRoute(problem.project(), route.steps).steps) {
            route.perBatch += step.preparation.value(project_.objective) * size;
            for (const Charge& part :
                 {step.cutting, step.move, step.setup, step.tool, step.auxiliary, step.allowance}) {
                route.perPart += part.value(project_.objective);
            }
        }
        found_.push_back(std::move(route));
    }

    std::set<double> unsearchedEnds() const {
        std::set<double> ends;
        for (const BatchRange& range : ranges()) {
            ends.insert({range.from, range.to});
        }
        std::erase_if(ends, [this](double size) { return searched_.contains(size); });
        return ends;
    }

    const Project& project_;
    const Steps& start_;
    double least_;
    double greatest_;
    bool sizeMatters_;
    std::vector<BatchRange> found_;
    std::map<double, Verdict> searched_;
};

} // namespace

void checkBatchSizes(const std::vector<double>& sizes) {
    if (sizes.empty() || sizes.size() > mostBatchSizes) {
        throw InputError(Message::tr("A sweep takes from 1 to %1 batch sizes.").arg(mostBatchSizes));
    }
    for (const double size : sizes) {
        if (!(size >= 1 && size <= limits::number) || size != std::floor(size)) {
            throw InputError(Message::tr("The batch size is %1, but must be a whole number from 1 to %2.")
                                 .arg(size)
                                 .arg(limits::number));
        }
    }
}

BatchSweep sweepBatchSizes(const Project& project, const std::vector<double>& sizes, const Steps& start,
                           const Budget& budget) {
    checkBatchSizes(sizes);
    BatchSweeper sweeper(project, sizes, start);
    sweeper.search(sizes, budget);
    BatchSweep sweep{{}, sweeper.ranges()};
    for (const double size : sizes) {
        sweep.routes.push_back(
            sweeper.answerAt(size, *std::ranges::lower_bound(sweep.ranges, size, {}, &BatchRange::to)));
    }
    return sweep;
}

} // namespace rw
