#include "core/solve/auto/auto_solver.h"

#include "core/solve/auto/exact/proof.h"
#include "core/solve/auto/search/search.h"
#include "core/solve/constraints/constraints.h"
#include "core/solve/feasibility/first_route.h"
#include "core/solve/solver.h"

#include <cmath>
#include <future>

namespace rw::automatic {
namespace {

constexpr std::size_t proofBytes = std::size_t{320} << 20;
constexpr std::int64_t endless = std::int64_t{1} << 60;

double leastUse(const ProblemAnalysis& analysis) {
    double total = 0;
    for (const int operation : analysis.problem().required()) {
        total += analysis.leastUse(operation);
    }
    return total;
}

// How long the search runs after each turn of the proof. Most parts are proven in the first few turns;
// a proof that is still far off after many gives way.
std::int64_t movesInTurn(std::int64_t turn, const Incumbent& incumbent, int threads) {
    constexpr std::int64_t earlyTurns = 40;
    constexpr std::int64_t manyTurns = 1000;
    if (turn < earlyTurns || threads > 2) {
        return 32;
    }
    const bool farOff = turn > manyTurns && incumbent.bound() < 0.95 * incumbent.best();
    return (threads == 1 ? 400 : 100) * (farOff ? 4 : 1);
}

// Turns go by work done and not by the clock, so that one thread repeats its result.
void searchAndProve(const ProblemAnalysis& analysis, Incumbent& incumbent, Search& search, int threads) {
    constexpr std::int64_t workInTurn = 100'000;
    constexpr std::int64_t headStart = 256;
    bool running = search.advance(headStart);
    std::int64_t turn = 0;
    std::int64_t owed = 0;
    const KeepGoing keepGoing = [&](std::int64_t work) {
        running = running && (work > 0 || !incumbent.over());
        for (owed += work; running && owed >= workInTurn; owed -= workInTurn) {
            running = search.advance(movesInTurn(turn++, incumbent, threads));
        }
        return running;
    };
    if (running) {
        prove(analysis, incumbent, keepGoing, proofBytes);
    }
    search.advance(endless);
}

} // namespace

double defaultTimeLimit(const Problem& problem) {
    return std::clamp(problem.operationCount() / 100.0, 2.0, 10.0);
}

Solution solve(const Problem& problem, const SolverSettings& settings, const std::stop_token& stop,
               const ProgressCallback& progress, const Route& start) {
    const auto started = Incumbent::Clock::now();
    const ProblemAnalysis analysis(problem);
    const double seconds = settings.timeLimit.value_or(
        settings.searchIterations ? std::numeric_limits<double>::infinity() : defaultTimeLimit(problem));
    Incumbent incumbent(analysis, started, seconds, stop, progress);
    const Route first = !problem.rules().empty() && isFeasible(problem, start)
                            ? start
                            : firstRoute(problem, std::isinf(seconds) ? secondsForFirstRoute : seconds, stop);
    incumbent.offer(first);
    incumbent.offer(start);
    incumbent.raiseBound(leastUse(analysis));

    RoutePool pool(problem);
    const int threads = threadCount(settings.threads);
    const auto work = [&](int thread) {
        try {
            Search search(analysis, incumbent, pool, Random(settings.seed, thread), settings.searchIterations,
                          first, thread + 1 == threads ? start : Route{});
            if (thread == 0) {
                searchAndProve(analysis, incumbent, search, threads);
            } else {
                search.advance(endless);
            }
        } catch (...) {
            incumbent.end();
            throw;
        }
    };
    std::vector<std::future<void>> others;
    for (int thread = 1; thread < threads && !incumbent.over(); ++thread) {
        others.push_back(std::async(std::launch::async, work, thread));
    }
    work(0);
    for (std::future<void>& other : others) {
        other.get();
    }
    return incumbent.finish();
}

} // namespace rw::automatic
