#include "core/process/setups/clamping_search.h"

#include "core/process/setups/holding_fitness.h"

#include <algorithm>
#include <bit>
#include <map>
#include <set>

namespace rw {
namespace {

/// What the search weighs. Holding::drawback is on the same scale.
namespace weight {
constexpr double clamping = 10;
constexpr double rawAgain = 30;
constexpr double weakRule = 3;
constexpr double strongRule = 4;
constexpr double untied = 2;
constexpr double onlyChamfers = 4;
/// For each task that a clamping leaves to a later one.
constexpr double putOff = 0.01;
/// By ToleranceWay.
constexpr std::array<double, 4> way{0, 0.5, 2.5, 60};
/// Guesses at what is still to come: for each approach that is left and each station that it takes to cover
/// them, and for a tolerance of which one side is finished in a way that can or cannot be repeated.
constexpr double approach = 1;
constexpr double cover = 7;
constexpr double openTie = 1;
constexpr double doubtfulTie = 8;
} // namespace weight

/// A holding with this drawback is a last resort, for which any rule may give way.
constexpr double lastResort = 20;

struct SearchState {
    ClampingOrder order;
    NodeSet done;
    int left = 0;
    bool held = false;
    double cost = 0;
    double estimate = 0;
};

/// Which demands a clamping passes over.
enum class Leniency { None, Weak, Strong };

class ClampingSearch {
public:
    ClampingSearch(const ClampingWork& work, const ToleranceJudge& judge)
        : work_(work), tasks_(work.tasks()), judge_(judge), operations_(work.project().operations),
          features_(work.project().features), tiesOf_(tasks_.size()) {
        for (const Tie& tie : work.ties()) {
            tiesOf_[tie.task].push_back(&tie);
            tiesOf_[tie.datumTask].push_back(&tie);
        }
        std::size_t size = 1;
        for (const Station& station : work.stations()) {
            size += station.tasks.size();
            std::uint64_t reach = 0;
            std::ranges::for_each(station.tasks, [&](int task) { reach |= bitOf(tasks_[task]); });
            reaches_.insert(reach);
        }
        constexpr std::size_t workPerClamping = 24'000;
        width_ = std::clamp<std::size_t>(workPerClamping / (size + 8 * tasks_.size()), 1, 24);
    }

    ClampingOrder run() {
        SearchState first{{{}, std::vector<int>(tasks_.size(), none)},
                          NodeSet(work_.nodeCount()),
                          static_cast<int>(tasks_.size())};
        for (int node = 0; node < work_.nodeCount(); ++node) {
            if (work_.taskOf(node) == none) {
                first.done.insert(node);
            }
        }
        doUnclamped(first);
        SearchState best = first;
        for (std::vector<SearchState> beam{first}; !beam.empty() && first.left > 0;) {
            next_.clear();
            for (SearchState& state : beam) {
                if (state.left > 0 && (best.left > 0 || state.cost + weight::clamping < best.cost)) {
                    expand(state);
                }
            }
            beam.clear();
            for (auto& [signature, state] : next_) {
                if (std::pair(state.left, state.cost) < std::pair(best.left, best.cost)) {
                    best = state;
                }
                beam.push_back(std::move(state));
            }
        }
        return std::move(best.order);
    }

private:
    void finish(SearchState& state, int task, int rank) const {
        state.order.ranks[task] = rank;
        std::ranges::for_each(tasks_[task].nodes, [&](int node) { state.done.insert(node); });
        --state.left;
    }

    void undo(SearchState& state, int task) const {
        state.order.ranks[task] = none;
        std::ranges::for_each(tasks_[task].nodes, [&](int node) { state.done.erase(node); });
        ++state.left;
    }

    void doUnclamped(SearchState& state) const {
        for (int task = 0; task < std::ssize(tasks_); ++task) {
            if (tasks_[task].unclamped && state.order.ranks[task] == none &&
                tasks_[task].firm.within(state.done)) {
                finish(state, task, 2 * static_cast<int>(state.order.clampings.size()));
            }
        }
    }

    bool canBegin(const SearchState& state, const Station& station) const {
        if (station.holding) {
            return canHold(*station.holding, work_, state.order);
        }
        const auto lead = [&](const std::string& id) {
            return operations_.contains(id) && work_.taskOf(operations_[id]) != none;
        };
        const auto done = [&](const std::string& id) {
            return lead(id) && state.done.contains(operations_[id]);
        };
        return !station.named || (std::ranges::none_of(station.named->until, done) &&
                                  std::ranges::all_of(station.named->after, [&](const std::string& id) {
                                      return !lead(id) || done(id);
                                  }));
    }

    void expand(SearchState& state) {
        for (const bool stuck : {false, true}) {
            bool moved = false;
            for (const Station& station : work_.stations()) {
                moved = (canBegin(state, station) && tryStation(state, station, stuck)) || moved;
            }
            if (moved) {
                return;
            }
        }
    }

    /// Tries the station with all that it can do, and with less for the sake of rules and tolerances.
    bool tryStation(SearchState& state, const Station& station, bool stuck) {
        const Holding* holding = station.holding;
        const int clamping = static_cast<int>(state.order.clampings.size());
        const Leniency most =
            stuck || (holding && holding->drawback >= lastResort) ? Leniency::Strong : Leniency::Weak;
        state.order.clampings.push_back({&station});
        std::size_t lastCount = 0;
        for (int level = 0; level <= static_cast<int>(most); ++level) {
            const auto leniency = static_cast<Leniency>(level);
            std::vector<int> deferred;
            std::vector<int> taken = take(state, station, leniency, deferred);
            if (taken.size() > std::exchange(lastCount, taken.size())) {
                state.order.clampings.back().locating =
                    holding ? locatingIn(*holding, clamping, work_, state.order)
                    : station.named
                        ? locatingOf(*station.named, work_.project(), features_, work_.planner().bundled())
                        : Locating{};
                offer(state, taken, leniency);
                for (const bool datumsToo : {false, true}) {
                    const std::size_t before = deferred.size();
                    while (deferTied(state, taken, datumsToo, deferred)) {
                        std::ranges::for_each(taken, [&](int task) { undo(state, task); });
                        taken = take(state, station, leniency, deferred);
                    }
                    if (deferred.size() > before && !taken.empty()) {
                        offer(state, taken, leniency);
                    }
                }
            }
            std::ranges::for_each(taken, [&](int task) { undo(state, task); });
        }
        state.order.clampings.pop_back();
        return lastCount > 0;
    }

    /// Does every task of the station that is ready, in the state's last clamping.
    std::vector<int> take(SearchState& state, const Station& station, Leniency leniency,
                          const std::vector<int>& deferred) const {
        const std::optional<Blank>& blank = work_.part().project.blank;
        // A rough casting does not put a hole where it belongs, so only planes are finished early on it.
        const bool inexact = station.holding && station.holding->locators.empty() &&
                             !work_.part().shape.turned() && blank && blank->kind >= BlankKind::Forging;
        const auto isReady = [&](const Task& task) {
            const bool early = leniency == Leniency::Strong ||
                               (leniency == Leniency::Weak &&
                                (!inexact || task.roughs || isFlat(work_.part().feature(task.feature).type)));
            return task.firm.within(state.done) &&
                   (leniency == Leniency::Strong || task.strong.within(state.done)) &&
                   (early || task.weak.within(state.done));
        };
        std::vector<int> taken;
        for (std::size_t before = 1; std::exchange(before, taken.size()) != taken.size();) {
            for (const int index : station.tasks) {
                if (state.order.ranks[index] == none && isReady(tasks_[index]) &&
                    std::ranges::count(deferred, index) == 0) {
                    finish(state, index, 2 * static_cast<int>(state.order.clampings.size()) - 1);
                    taken.push_back(index);
                }
            }
        }
        return taken;
    }

    ToleranceWay wayOf(const SearchState& state, const Tie& tie) const {
        if (state.order.ranks[tie.task] == state.order.ranks[tie.datumTask]) {
            return ToleranceWay::OneClamping;
        }
        if (!tie.tolerance) {
            return ToleranceWay::Unmet;
        }
        const CutHistory history = historyOf(work_, state.order);
        return judge_.rule(*tie.tolerance, tasks_[tie.task].feature, tasks_[tie.datumTask].feature, history)
            .way;
    }

    /// Puts off what would spoil a tolerance, or is finished ahead of its partner. Returns whether any was.
    bool deferTied(const SearchState& state, const std::vector<int>& taken, bool datumsToo,
                   std::vector<int>& deferred) const {
        const std::size_t before = deferred.size();
        for (const int task : taken) {
            const auto defers = [&](const Tie* tie) {
                if (!tie->tolerance && !tie->required) {
                    return false;
                }
                if (state.order.ranks[tie->partnerOf(task)] != none) {
                    return tie->tolerance && wayOf(state, *tie) == ToleranceWay::Unmet;
                }
                // A keyway cannot wait for the grinding of its diameter.
                const bool canWait = tasks_[task].grinds || !tasks_[tie->partnerOf(task)].grinds;
                return canWait && (tie->required || task == tie->task || (datumsToo && tie->joinable));
            };
            if (std::ranges::any_of(tiesOf_[task], defers)) {
                deferred.push_back(task);
            }
        }
        return deferred.size() > before;
    }

    double costOf(const SearchState& state, const std::vector<int>& taken, Leniency leniency) const {
        const Holding* holding = state.order.clampings.back().station->holding;
        double cost = weight::clamping;
        if (holding) {
            cost += drawbackOf(*holding, taken, work_, state.order) +
                    (holding->locators.empty() && state.held ? weight::rawAgain : 0);
        }
        bool early = false;
        for (const int task : taken) {
            early = early || (leniency != Leniency::None && !tasks_[task].weak.within(state.done));
            cost += leniency == Leniency::Strong && !tasks_[task].strong.within(state.done)
                        ? weight::strongRule
                        : 0;
            for (const Tie* tie : tiesOf_[task]) {
                const int other = state.order.ranks[tie->partnerOf(task)];
                if (other != none && other != state.order.ranks[task]) {
                    cost += tie->tolerance || tie->required
                                ? weight::way[static_cast<int>(wayOf(state, *tie))]
                                : weight::untied;
                }
            }
        }
        const bool edgesOnly = std::ranges::all_of(taken, [&](int task) {
            return tasks_[task].feature != none &&
                   breaksAnEdge(work_.part().feature(tasks_[task].feature).type);
        });
        return cost + (early ? weight::weakRule : 0) + (edgesOnly ? weight::onlyChamfers : 0) +
               weight::putOff * state.left;
    }

    /// Beyond 64 approaches some share a bit, which only blurs the guess.
    static std::uint64_t bitOf(const Task& task) { return std::uint64_t{1} << (task.approach % 64); }

    /// By taking the station that serves the most of them, again and again.
    int stationsToCover(std::uint64_t approaches) const {
        const auto [known, isNew] = covers_.try_emplace(approaches, 0);
        for (; isNew && approaches != 0; ++known->second) {
            approaches &= ~std::ranges::max(
                reaches_, {}, [&](std::uint64_t reach) { return std::popcount(reach & approaches); });
        }
        return known->second;
    }

    /// Guesses the cost still to come. `signature` gets what, beside the work done, the future depends on.
    double outlookOf(const SearchState& state, std::vector<std::uint64_t>& signature) const {
        std::array<std::uint64_t, 2> approaches{};
        for (std::size_t task = 0; task < tasks_.size(); ++task) {
            if (state.order.ranks[task] == none && !tasks_[task].unclamped) {
                approaches[tasks_[task].roughs ? 0 : 1] |= bitOf(tasks_[task]);
            }
        }
        double outlook = 0;
        for (const std::uint64_t left : approaches) {
            outlook += weight::approach * std::popcount(left) + weight::cover * stationsToCover(left);
        }
        for (const Tie& tie : work_.ties()) {
            const auto [open, clamping] =
                std::minmax({state.order.clampingOf(tie.task), state.order.clampingOf(tie.datumTask)});
            if (open != none || clamping == none) {
                continue;
            }
            if (!tie.tolerance) {
                outlook += tie.required ? weight::way.back() : weight::untied;
                continue;
            }
            const Locating& locating = state.order.clampings[clamping].locating;
            const bool repeats = locating.device && !locating.features.empty() &&
                                 judge_.repeatsWellEnough(*tie.tolerance, *locating.device);
            outlook += repeats || state.order.ranks[tie.task] == none ? weight::openTie : weight::doubtfulTie;
            signature.push_back(repeats ? locating.features.front() + 1 : 0);
        }
        return outlook;
    }

    void offer(const SearchState& state, const std::vector<int>& taken, Leniency leniency) {
        std::vector<std::uint64_t> signature(state.done.words().begin(), state.done.words().end());
        const double cost = state.cost + costOf(state, taken, leniency);
        const double estimate = cost + outlookOf(state, signature);
        auto rival = next_.find(signature);
        if (rival == next_.end() && next_.size() >= width_) {
            rival =
                std::ranges::max_element(next_, {}, [](const auto& entry) { return entry.second.estimate; });
        }
        if (rival != next_.end()) {
            if (rival->second.estimate <= estimate + 1e-9) {
                return;
            }
            next_.erase(rival);
        }
        SearchState& added = next_.emplace(std::move(signature), state).first->second;
        added.cost = cost;
        added.estimate = estimate;
        added.held = added.held || state.order.clampings.back().station->holding;
        doUnclamped(added);
    }

    const ClampingWork& work_;
    const std::vector<Task>& tasks_;
    const ToleranceJudge& judge_;
    IdIndex operations_;
    IdIndex features_;
    std::vector<std::vector<const Tie*>> tiesOf_;
    /// The approaches that a station serves, as bits.
    std::set<std::uint64_t> reaches_;
    mutable std::map<std::uint64_t, int> covers_;
    std::size_t width_ = 1;
    std::map<std::vector<std::uint64_t>, SearchState> next_;
};

} // namespace

ClampingOrder searchClampings(const ClampingWork& work, const ToleranceJudge& judge) {
    return ClampingSearch(work, judge).run();
}

std::vector<int> ranksOf(const ClampingWork& work, const ClampingOrder& order) {
    std::vector<int> ranks(work.nodeCount(), none);
    for (int node = 0; node < work.nodeCount(); ++node) {
        if (const int task = work.taskOf(node); task != none) {
            ranks[node] =
                order.ranks[task] == none ? 2 * static_cast<int>(order.clampings.size()) : order.ranks[task];
        }
    }
    return ranks;
}

CutHistory historyOf(const ClampingWork& work, const ClampingOrder& order) {
    return {[&](int feature) {
                std::vector<CutHistory::Entry> cuts;
                for (const int task : work.tasksOf(feature)) {
                    if (order.clampingOf(task) != none) {
                        cuts.push_back({order.clampingOf(task), work.tasks()[task].grinds});
                    }
                }
                return cuts;
            },
            [&](int clamping) -> const Locating& { return order.clampings[clamping].locating; }};
}

Locating locatingIn(const Holding& holding, int clamping, const ClampingWork& work,
                    const ClampingOrder& order) {
    Locating locating{holding.device, holding.locators};
    const auto isDone = [&](int task) {
        return order.ranks[task] != none && order.ranks[task] <= 2 * clamping;
    };
    const auto serves = [&](int feature) {
        const std::vector<int>& tasks = work.tasksOf(feature);
        return !tasks.empty() &&
               isDone(holding.cuts[feature] || holding.grinds[feature] ? tasks.back() : tasks.front());
    };
    for (const std::vector<int>& stops : holding.stops) {
        if (const auto stop = std::ranges::find_if(stops, serves);
            stop != stops.end() && !holding.locators.empty()) {
            locating.features.push_back(*stop);
        }
    }
    return locating;
}

} // namespace rw
