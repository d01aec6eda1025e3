#include "core/solve/swarm/decoder.h"

#include "core/solve/price_tolerance.h"

#include <algorithm>
#include <limits>

namespace rw {
namespace {

/// Trying tied operations multiplies the work of one evaluation, which Stop has to wait for.
int tiedLimit(const Problem& problem) {
    constexpr int most = 6;
    constexpr int optionsTried = 2'000'000;
    return std::clamp(optionsTried / std::max(1, problem.optionCount()), 1, most);
}

} // namespace

Decoder::Decoder(const Problem& problem, double tieWindow, const Route& known)
    : problem_(problem), chooser_(problem), tieWindow_(tieWindow),
      mostTied_(tieWindow > 0 ? tiedLimit(problem) : 1),
      cheapestUse_(problem.operationCount(), std::numeric_limits<double>::infinity()), operations_(problem),
      chains_(problem.choices().size()) {
    for (int i = 0; i < problem.optionCount(); ++i) {
        const Option& option = problem.option(i);
        cheapestUse_[option.operation] = std::min(cheapestUse_[option.operation], option.use);
    }
    if (!problem.rules().empty()) {
        repair_.emplace(problem, known);
    }
}

// The paper's topological sort: take an operation of in-degree zero, delete its edges, and repeat.
double Decoder::value(std::span<const double> position) {
    for (std::size_t choice = 0; choice < chains_.size(); ++choice) {
        const int count = static_cast<int>(problem_.choices()[choice].chains.size());
        chains_[choice] =
            std::min(static_cast<int>(position[problem_.operationCount() + choice] * count), count - 1);
    }
    operations_.restart();
    order_.clear();
    chooser_.restart();
    double total = 0;
    for (admitReady(position); !ready_.empty(); admitReady(position)) {
        total = takeNext(tieWindow_ * position.back(), total);
        operations_.perform(order_.back());
    }
    if (repair_) {
        repair_->repair(order_);
        return chooser_.value(order_);
    }
    return total;
}

Route Decoder::route(std::span<const double> position) {
    value(position);
    return chooser_.route(order_);
}

void Decoder::admitReady(std::span<const double> position) {
    operations_.takeNew(chains_, [&](int operation) {
        const double priority = position[operation];
        ready_.insert(std::ranges::upper_bound(ready_, priority, {}, &Ready::priority),
                      {priority, operation});
    });
}

/// Appends the tied operation that adds least beside its own cheapest use; returns the new total.
double Decoder::takeNext(double window, double before) {
    // Keeps rounding from overruling the priorities.
    const double noise = before * (priceTolerance / 10);
    int taken = static_cast<int>(ready_.size()) - 1;
    const double lowest = ready_[taken].priority - window;
    const int last = std::max(0, taken + 1 - mostTied_);
    double total = 0;
    double leastExtra = std::numeric_limits<double>::infinity();
    for (int i = taken; i >= last && ready_[i].priority >= lowest && leastExtra > noise; --i) {
        const double tried = chooser_.tryNext(ready_[i].operation);
        const double extra = tried - before - cheapestUse_[ready_[i].operation];
        if (extra < leastExtra - noise) {
            taken = i;
            total = tried;
            leastExtra = extra;
        }
    }
    order_.push_back(ready_[taken].operation);
    chooser_.append(order_.back());
    ready_.erase(ready_.begin() + taken);
    return total;
}

} // namespace rw
