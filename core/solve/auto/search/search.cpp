#include "core/solve/auto/search/search.h"

#include <algorithm>
#include <cmath>

namespace rw::automatic {
namespace {

/// Moves between two looks at the clock and the temperature.
constexpr int movesInBatch = 32;
/// Moves for each step in one annealing. Past a hundred steps, few long annealings beat many short ones.
constexpr double movesPerStep = 40;
/// Temperatures, as shares of a typical change: first for a new route and for a bred one, and last.
constexpr double hotForNew = 0.8;
constexpr double hotForBred = 0.22;
constexpr double cold = 0.025;

} // namespace

Search::Search(const ProblemAnalysis& analysis, Incumbent& incumbent, RoutePool& pool, Random random,
               std::optional<std::int64_t> moveLimit, const Route& known, Route start)
    : analysis_(analysis), problem_(analysis.problem()), incumbent_(incumbent), pool_(pool), random_(random),
      moveLimit_(moveLimit), start_(std::move(start)), route_(problem_), moves_(analysis, route_, random_),
      chooser_(problem_) {
    if (!problem_.rules().empty()) {
        repair_.emplace(problem_, known);
    }
}

bool Search::advance(std::int64_t moves) {
    const auto running = [this] { return !incumbent_.over() && (!moveLimit_ || made_ < *moveLimit_); };
    for (const std::int64_t goal = made_ + moves; made_ < goal && running();) {
        if (annealing_) {
            anneal();
        } else {
            beginAnnealing();
        }
    }
    return running();
}

void Search::beginAnnealing() {
    const std::optional<Route> draft = start_.empty() ? pool_.breed(random_) : std::exchange(start_, {});
    rebuild(draft.value_or(Route{}));
    if (incumbent_.over()) {
        return;
    }
    bestValue_ = std::numeric_limits<double>::infinity();
    chooseResources();
    keepIfBest();

    const double steps = static_cast<double>(route_.steps().size()) + 1;
    const double length = movesPerStep * steps * std::max(1.0, std::pow(steps / 100, 3)) * pool_.effort();
    const double scale = typicalChange();
    // No one temperature suits every part, so each annealing after the first draws its own.
    const double heat = pool_.empty() ? 1 : std::exp2(2 * random_.uniform() - 0.5);
    hottest_ = scale * heat * (draft ? hotForBred : hotForNew);
    coldest_ = scale * cold;
    firstMove_ = made_;
    endMove_ = made_ + static_cast<std::int64_t>(std::min(length, 1e15));
    endMove_ = std::min(endMove_, moveLimit_.value_or(endMove_));
    secondsAtFirst_ = incumbent_.secondsLeft();
    annealing_ = true;
}

void Search::anneal() {
    const double done = progress();
    const double temperature = hottest_ > 0 ? hottest_ * std::pow(coldest_ / hottest_, done) : 0;
    const std::int64_t workLimit = moves_.work() + 1'000'000;
    // Copying a long route at every small gain would take longer than finding the gains.
    const bool keepEachGain = route_.steps().size() < 300;
    int made = 0;
    for (; made < movesInBatch && made_ + made < endMove_ && moves_.work() < workLimit; ++made) {
        if (moves_.tryMove(route_.value() - temperature * std::log(1 - random_.uniform())) && keepEachGain) {
            keepIfBest();
        }
    }
    made_ += made;
    incumbent_.count(made, moveLimit_ ? static_cast<double>(made_) / static_cast<double>(*moveLimit_) : 0);
    annealing_ = made_ < endMove_;
    if (made_ >= nextChoice_ || !annealing_) {
        chooseResources();
        keepIfBest();
    } else if (done > 0.99) {
        keepIfBest();
    }
    if (!annealing_) {
        pool_.add(std::move(best_));
    }
}

// An annealing that the time limit would cut short cools by the clock instead.
double Search::progress() const {
    const double byMoves =
        static_cast<double>(made_ - firstMove_) / static_cast<double>(endMove_ - firstMove_);
    return moveLimit_ ? byMoves : std::max(byMoves, 1 - incumbent_.secondsLeft() / secondsAtFirst_);
}

// Keeps all of the draft that is feasible as it stands, and inserts the rest. If the clamping rules leave
// some without a place, the order is repaired as a whole.
void Search::rebuild(const Route& draft) {
    route_.assign({});
    std::vector<int> chains(problem_.choices().size(), none);
    for (const int option : draft) {
        const int operation = problem_.option(option).operation;
        if (const int choice = problem_.choiceOf(operation); choice != none) {
            chains[choice] = chains[choice] == none ? problem_.chainOf(operation) : chains[choice];
            if (chains[choice] != problem_.chainOf(operation)) {
                continue;
            }
        }
        if (const int last = route_[route_.tail()].previous;
            !route_.holds(operation) && route_.blocker(last, problem_.option(option)) == none) {
            route_.insertAfter(last, option);
        }
        if (incumbent_.over()) {
            return;
        }
    }
    std::vector<int> wanted = problem_.required();
    for (std::size_t choice = 0; choice < chains.size(); ++choice) {
        const auto& all = problem_.choices()[choice].chains;
        const std::vector<int>& chain = chains[choice] == none ? random_.pick(all) : all[chains[choice]];
        wanted.insert(wanted.end(), chain.begin(), chain.end());
    }
    std::erase_if(wanted, [this](int operation) { return route_.holds(operation); });
    random_.shuffle(wanted);
    Inserter inserter(analysis_, route_, random_);
    std::vector<int> unplaced;
    for (const int operation : wanted) {
        if (incumbent_.over()) {
            return;
        }
        if (!inserter.insert(operation)) {
            unplaced.push_back(operation);
        }
    }
    for (const int operation : unplaced) {
        route_.insertAfter(route_.window(operation).after, problem_.firstOption(operation));
    }
    route_.commit();
    if (!unplaced.empty()) {
        std::vector<int> order = problem_.orderOf(route_.route());
        repair_->repair(order);
        route_.assign(chooser_.route(order));
    }
}

// The best machines, tools and setups for the order as it stands.
void Search::chooseResources() {
    const std::vector<int> order = problem_.orderOf(route_.route());
    route_.assign(chooser_.route(order));
    nextChoice_ = made_ + 4 * std::ssize(order);
}

void Search::keepIfBest() {
    if (route_.value() < bestValue_) {
        bestValue_ = route_.value();
        best_ = route_.route();
        if (bestValue_ < incumbent_.cutoff()) {
            incumbent_.offer(best_);
        }
    }
}

// The scale of the temperature: the mean price of the route's changes, less the few dearest, which may
// be prices that are only meant to forbid a move.
double Search::typicalChange() const {
    std::vector<double> prices;
    for (const int step : route_.steps()) {
        const LinkedRoute::Node& node = route_[step];
        double price = node.link;
        // A machine that only this step can use is entered and left whatever the order.
        if (analysis_.ableOn(node.machine).size() == 1 && analysis_.groups(step).size() == 1) {
            price -= analysis_.split().entries[node.machine] + analysis_.split().exits[node.machine];
        }
        if (price > 0) {
            prices.push_back(price);
        }
    }
    std::ranges::sort(prices);
    prices.resize(prices.size() - prices.size() / 10);
    double sum = 0;
    for (const double price : prices) {
        sum += price;
    }
    return prices.empty() ? 0 : sum / static_cast<double>(prices.size());
}

} // namespace rw::automatic
