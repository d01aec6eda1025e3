#pragma once

#include "core/solve/auto/incumbent.h"
#include "core/solve/auto/search/route_pool.h"
#include "core/solve/auto/search/ruin_and_recreate.h"
#include "core/solve/feasibility/order_repair.h"
#include "core/solve/resource_chooser.h"

namespace rw::automatic {

/// One thread's search: anneals route after route, each made from scratch or bred from the pool.
class Search {
public:
    /// It ends after `moveLimit` moves, if there is one. `known` is a feasible route, and `start` may be
    /// empty.
    Search(const ProblemAnalysis& analysis, Incumbent& incumbent, RoutePool& pool, Random random,
           std::optional<std::int64_t> moveLimit, const Route& known, Route start);

    /// Makes about so many more moves. False once the run is over.
    bool advance(std::int64_t moves);

private:
    void beginAnnealing();
    void anneal();
    void rebuild(const Route& draft);
    void chooseResources();
    void keepIfBest();
    double typicalChange() const;
    double progress() const;

    const ProblemAnalysis& analysis_;
    const Problem& problem_;
    Incumbent& incumbent_;
    RoutePool& pool_;
    Random random_;
    std::optional<std::int64_t> moveLimit_;
    Route start_;
    LinkedRoute route_;
    RuinAndRecreate moves_;
    ResourceChooser chooser_;
    std::optional<OrderRepair> repair_;
    std::int64_t made_ = 0;

    /// The annealing under way, which runs from one count of moves to another.
    bool annealing_ = false;
    std::int64_t firstMove_ = 0;
    std::int64_t endMove_ = 0;
    double secondsAtFirst_ = 0;
    double hottest_ = 0;
    double coldest_ = 0;
    Route best_;
    double bestValue_ = 0;
    std::int64_t nextChoice_ = 0;
};

} // namespace rw::automatic
