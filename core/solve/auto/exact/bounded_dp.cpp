#include "core/solve/auto/exact/bounded_dp.h"

#include <cmath>
#include <limits>

namespace rw::automatic {

std::size_t BoundedDp::Layer::bytes() const {
    return sets.bytes() + firstLabel.capacity() * sizeof(int) + labels.size() * sizeof(Label);
}

BoundedDp::BoundedDp(const ProblemAnalysis& analysis, const StateSpace& space, CompletionBound& completion,
                     Incumbent& incumbent, KeepGoing keepGoing, Limits limits)
    : analysis_(analysis), problem_(analysis.problem()), space_(space), completion_(completion),
      incumbent_(incumbent), keepGoing_(std::move(keepGoing)), limits_(limits),
      layers_(space.size() + 1, Layer{SetIndex(space.words())}), next_(space.words()),
      leastDropped_(std::numeric_limits<double>::infinity()) {}

BoundedDp::Outcome BoundedDp::run() {
    const std::vector<SetWord> nothing(space_.words());
    ends_ = {{0, nullptr, none}};
    expand(0, nothing.data());
    for (int closedCount = 1; closedCount < space_.size() && !cutShort_; ++closedCount) {
        Layer& layer = layers_[closedCount];
        const float edge = beamEdge(layer);
        int atEdge = 0;
        for (int set = 0; set < layer.sets.size() && goesOn(); ++set) {
            ends_.clear();
            for (int index = layer.firstLabel[set]; index != none; index = layer.labels[index].next) {
                const Label& label = layer.labels[index];
                if (label.estimate > edge || (label.estimate == edge && ++atEdge > limits_.width / 4)) {
                    leastDropped_ = std::min<double>(leastDropped_, label.estimate);
                    continue;
                }
                ends_.push_back(
                    {label.value, &problem_.option(label.option), static_cast<int>(steps_.size())});
                steps_.push_back({label.option, label.parent});
            }
            if (!ends_.empty()) {
                expand(closedCount, layer.sets[set]);
            }
        }
        layer = {SetIndex(space_.words())};
    }
    if (cutShort_) {
        return *cutShort_;
    }
    finish(layers_.back());
    return Outcome::Complete;
}

bool BoundedDp::goesOn() {
    constexpr std::int64_t workBetweenChecks = 20'000;
    if (!cutShort_ && work_ - reportedWork_ >= workBetweenChecks) {
        if (!keepGoing_(work_ - std::exchange(reportedWork_, work_)) || work_ > limits_.work) {
            cutShort_ = Outcome::OutOfWork;
        } else if (bytes() > limits_.bytes) {
            cutShort_ = Outcome::OutOfMemory;
        }
    }
    return !cutShort_;
}

float BoundedDp::beamEdge(const Layer& layer) {
    if (limits_.width == 0 || std::ssize(layer.labels) <= limits_.width) {
        return std::numeric_limits<float>::infinity();
    }
    std::vector<float> estimates;
    for (const int first : layer.firstLabel) {
        for (int index = first; index != none; index = layer.labels[index].next) {
            estimates.push_back(layer.labels[index].estimate);
        }
    }
    const auto edge = estimates.begin() + std::min<std::ptrdiff_t>(limits_.width, std::ssize(estimates) - 1);
    std::ranges::nth_element(estimates, edge);
    return *edge;
}

void BoundedDp::expand(int closedCount, const SetWord* closed) {
    limits_.ceiling = std::min(limits_.ceiling, incumbent_.cutoff());
    successors_.clear();
    successorSets_.clear();
    space_.forEachSuccessor(closed, next_.data(), [&](int member) {
        for (const SetWord word : next_) {
            successorSets_.push_back(word);
        }
        successors_.push_back({member, space_.count(next_.data())});
    });
    work_ += space_.size() * space_.words() / 2;
    if (analysis_.metric() && closedCount > 0) {
        std::erase_if(ends_, [&](const End& end) { return extendForFree(end, closed, closedCount); });
    }
    for (std::size_t successor = 0; successor < successors_.size() && !ends_.empty() && goesOn();
         ++successor) {
        extend(closed, successor);
    }
}

// An operation that is ready, decides no chain, and can be done at its least use with no change, is best
// done now: taking it out of any later place cannot add to the price or break a rule.
bool BoundedDp::extendForFree(const End& end, const SetWord* closed, int closedCount) {
    for (std::size_t successor = 0; successor < successors_.size(); ++successor) {
        const int operation = space_.operations()[successors_[successor].member];
        if (successors_[successor].closedCount != closedCount + 1 ||
            (space_.restrictsSteps() && !space_.mayComeEarly(closed, successors_[successor].member))) {
            continue;
        }
        const double leastUse = analysis_.leastUse(operation);
        for (int index = problem_.firstOption(operation); index < problem_.endOption(operation); ++index) {
            if (problem_.option(index).state == end.option->state && problem_.option(index).use == leastUse) {
                completion_.aim(&successorSets_[successor * space_.words()]);
                offer(successor, {end.value + leastUse, index, end.step, none});
                return true;
            }
        }
        work_ += problem_.optionCountOf(operation) / 4;
    }
    return false;
}

void BoundedDp::extend(const SetWord* closed, std::size_t successor) {
    const SetWord* next = &successorSets_[successor * space_.words()];
    const int operation = space_.operations()[successors_[successor].member];
    completion_.aim(next);
    work_ += 4 + completion_.work();
    const bool restricted = space_.restrictsSteps();
    if (restricted) {
        stays_.assign(problem_.optionCountOf(operation), Stay::Free);
        space_.restrictStep(closed, successors_[successor].member, next, stays_);
    }
    for (const OptionGroup& group : analysis_.groups(operation)) {
        for (int index = group.first; index < group.end; ++index) {
            const Option& option = problem_.option(index);
            const Stay stay = restricted ? stays_[index - problem_.firstOption(operation)] : Stay::Free;
            Label label{std::numeric_limits<double>::infinity(), index, none, none};
            for (const End& end : ends_) {
                const double value =
                    end.value + (end.option ? problem_.link(*end.option, option) : problem_.start(option));
                if (value < label.value && keeps(stay, end.option, option)) {
                    label.value = value;
                    label.parent = end.step;
                }
            }
            label.value += option.use;
            work_ += std::ssize(ends_) / 2;
            if (stay == Stay::Free || !std::isinf(label.value)) {
                offer(successor, label);
            }
        }
    }
}

void BoundedDp::offer(std::size_t successor, const Label& label) {
    work_ += 1 + completion_.work();
    const double estimate = label.value + completion_.after(problem_.option(label.option));
    if (estimate >= limits_.ceiling) {
        leastDropped_ = std::min(leastDropped_, estimate);
        return;
    }
    Layer& layer = layers_[successors_[successor].closedCount];
    const SetWord* closed = &successorSets_[successor * space_.words()];
    const int set = layer.sets.add(closed);
    layer.firstLabel.resize(layer.sets.size(), none);
    work_ += 12;
    int freed = none;
    for (int* link = &layer.firstLabel[set]; *link != none; ++work_) {
        Label& rival = layer.labels[*link];
        if (freed == none && dominates(closed, rival, label)) {
            return;
        }
        if (dominates(closed, label, rival)) {
            freed = std::exchange(*link, rival.next);
        } else {
            link = &rival.next;
        }
    }
    if (freed == none) {
        freed = static_cast<int>(layer.labels.size());
        layer.labels.emplace_back();
    }
    layer.labels[freed] = label;
    layer.labels[freed].estimate = std::nextafter(static_cast<float>(estimate), 0.0F);
    layer.labels[freed].next = std::exchange(layer.firstLabel[set], freed);
}

// A label is of no use if another could change to its state and still be no dearer.
bool BoundedDp::dominates(const SetWord* closed, const Label& one, const Label& other) const {
    const Option& from = problem_.option(one.option);
    const Option& to = problem_.option(other.option);
    return (from.machine == to.machine || analysis_.metric()) &&
           one.value + problem_.link(from, to) <= other.value &&
           (!space_.restrictsSteps() || from.clamping == to.clamping ||
            keeps(space_.stayAfter(closed, to), &from, to));
}

void BoundedDp::finish(const Layer& last) {
    const Label* best = nullptr;
    for (int index = last.sets.size() > 0 ? last.firstLabel[0] : none; index != none;
         index = last.labels[index].next) {
        best = !best || last.labels[index].value < best->value ? &last.labels[index] : best;
    }
    if (best) {
        Route route{best->option};
        for (int step = best->parent; step != none; step = steps_[step].parent) {
            route.push_back(steps_[step].option);
        }
        std::ranges::reverse(route);
        incumbent_.offer(route);
    }
    incumbent_.raiseBound(best ? std::min(best->value, leastDropped_) : leastDropped_);
}

std::size_t BoundedDp::bytes() const {
    std::size_t total = steps_.size() * sizeof(Step);
    for (const Layer& layer : layers_) {
        total += layer.bytes();
    }
    return total;
}

} // namespace rw::automatic
