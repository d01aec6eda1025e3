#include "core/solve/auto/exact/proof.h"

#include "core/solve/auto/exact/bounded_dp.h"
#include "core/solve/auto/exact/symmetry.h"
#include "core/solve/space/cost_to_go.h"
#include "core/solve/space/graph_size.h"

namespace rw::automatic {
namespace {

/// Beyond this many operations even a narrow graph is slow to go through.
constexpr int mostOperationsForDp = 2048;
/// Subproblems grow from this size, by this factor at a time.
constexpr int firstSubproblemSize = 1000;
constexpr int subproblemGrowth = 6;
constexpr std::array<LagrangianDecomposition::MergeRule, 4> mergeRules{
    {{0.05, 0.5}, {0.3, 0.5}, {0.05, 1}, {0.3, 1}}};

/// Tries the dynamic programme, and between tries makes the subproblems that prune it larger.
class Prover {
public:
    Prover(const ProblemAnalysis& analysis, Incumbent& incumbent, const KeepGoing& keepGoing,
           std::size_t bytes)
        : analysis_(analysis), incumbent_(incumbent), keepGoing_([this, &keepGoing](std::int64_t work) {
              spent_ += work;
              return keepGoing(work);
          }),
          bytes_(bytes), order_(symmetryBreakingOrder(analysis.problem())),
          decomposition_(analysis, order_, incumbent, keepGoing_) {
        if (const std::vector<int> operations = performableOperations(analysis.problem());
            std::ssize(operations) <= mostOperationsForDp && keepGoing(0)) {
            space_.emplace(analysis.problem(), order_, operations);
        }
    }

    void run() {
        decomposition_.tune(100, 0.5);
        tryBriefly();
        const LagrangianDecomposition unjoined = decomposition_;
        grow(decomposition_, firstSubproblemSize, mergeRules[0]);
        tryBriefly();
        std::int64_t size = firstSubproblemSize * subproblemGrowth;
        const LagrangianDecomposition::MergeRule rule = chooseMergeRule(unjoined, size);
        const auto largest = static_cast<std::int64_t>(bytes_ / 256);
        for (tryBriefly(); keepGoing_(0); tryBriefly()) {
            size *= subproblemGrowth;
            if (size > largest || size * std::ssize(decomposition_.members()) > largest * 8) {
                break;
            }
            grow(decomposition_, size, rule);
        }
        tabulate(StateGraph::mostSlots);
        runDp(std::numeric_limits<std::int64_t>::max());
    }

private:
    static double grow(LagrangianDecomposition& decomposition, std::int64_t size,
                       LagrangianDecomposition::MergeRule rule) {
        return decomposition.tune(decomposition.join(static_cast<int>(size), rule) ? 60 : 1, 0.35);
    }

    // Grows the subproblems to `size` with each rule, and keeps those that give the best bound.
    LagrangianDecomposition::MergeRule chooseMergeRule(const LagrangianDecomposition& unjoined,
                                                       std::int64_t size) {
        LagrangianDecomposition::MergeRule chosen = mergeRules[0];
        double best = grow(decomposition_, size, chosen);
        for (std::size_t index = 1; index < mergeRules.size() && keepGoing_(0); ++index) {
            LagrangianDecomposition rival = unjoined;
            grow(rival, firstSubproblemSize, mergeRules[index]);
            if (const double value = grow(rival, size, mergeRules[index]); value > best) {
                best = value;
                chosen = mergeRules[index];
                decomposition_.adopt(std::move(rival));
            }
        }
        return chosen;
    }

    void tryBriefly() {
        runDp(std::max<std::int64_t>(1'000'000, 50 * decomposition_.size()));
        if (constexpr std::int64_t leastSpent = 2'000'000; spent_ > leastSpent) {
            tabulate(spent_);
        }
    }

    // The bounds can stall on a small part with few edges. Its exact cost to go takes a time that is known
    // beforehand, so it is worked out once a like amount has been spent on bounds.
    void tabulate(std::int64_t affordableSlots) {
        constexpr std::size_t bytesPerSlot = 24;
        if (tabulated_ || !keepGoing_(0)) {
            return;
        }
        const Problem& problem = analysis_.problem();
        const int limit =
            static_cast<int>(std::min<std::size_t>(StateGraph::mostSlots, bytes_ / bytesPerSlot));
        const std::optional<GraphSize> size = estimateGraphSize(problem, order_);
        if (!size || std::max(size->slotCount, size->arcCount * StateGraph::slotsLikeOneArc) >
                         std::min<std::int64_t>(limit, affordableSlots)) {
            return;
        }
        tabulated_ = true;
        const auto graph = StateGraph::ofAllOrders(problem, order_, limit, keepGoing_);
        if (const Route best = graph ? CostToGo(problem, *graph, keepGoing_).bestRoute() : Route();
            !best.empty()) {
            incumbent_.offer(best);
            incumbent_.raiseBound(problem.value(best));
        }
    }

    // Tries for the whole proof, and failing that for ever higher ceilings, each of which becomes a bound.
    void runDp(std::int64_t work) {
        const std::size_t tableBytes = CompletionBound::bytesFor(decomposition_);
        if (!space_ || tableBytes > bytes_ / 2 || !keepGoing_(0)) {
            return;
        }
        CompletionBound completion(analysis_, *space_, decomposition_, keepGoing_);
        const auto completes = [&](double ceiling, std::int64_t allowed, int width = 0) {
            // The other half is for the subproblems, and for what the allocator keeps.
            BoundedDp programme(analysis_, *space_, completion, incumbent_, keepGoing_,
                                {ceiling, allowed, (bytes_ - tableBytes) / 2, width});
            const bool complete = programme.run() == BoundedDp::Outcome::Complete;
            work -= programme.work() + 1000;
            return complete;
        };
        if (completes(incumbent_.cutoff(), work / 3)) {
            return;
        }
        // Where the completion bound is close, a beam finds narrow valleys that annealing passes over.
        if (incumbent_.bound() > 0.88 * incumbent_.best() && keepGoing_(0)) {
            completes(incumbent_.cutoff(), work,
                      static_cast<int>(std::clamp<std::int64_t>(work / 200'000, 20, 2000)));
        }
        // With little work to spend, larger subproblems raise the bound sooner than ceilings do.
        if (constexpr std::int64_t leastWorkForCeilings = 2'000'000; work < leastWorkForCeilings) {
            return;
        }
        const double rise = (incumbent_.cutoff() - incumbent_.bound()) / 8;
        for (bool rising = true; rising && work > 0 && keepGoing_(0);) {
            rising = completes(incumbent_.bound() + rise, work);
        }
    }

    const ProblemAnalysis& analysis_;
    Incumbent& incumbent_;
    std::int64_t spent_ = 0;
    KeepGoing keepGoing_;
    std::size_t bytes_;
    BitMatrix order_;
    LagrangianDecomposition decomposition_;
    std::optional<StateSpace> space_;
    bool tabulated_ = false;
};

} // namespace

void prove(const ProblemAnalysis& analysis, Incumbent& incumbent, const KeepGoing& keepGoing,
           std::size_t bytes) {
    Prover(analysis, incumbent, keepGoing, bytes).run();
}

} // namespace rw::automatic
