#include "core/solve/solver.h"

#include "core/model/message.h"
#include "core/solve/solver_table.h"

#include <algorithm>
#include <thread>

namespace rw {

Solution solve(const Problem& problem, Algorithm algorithm, const SolverSettings& settings,
               const std::stop_token& stop, const ProgressCallback& progress, const Route& start) {
    return runSolver({problem, algorithm, settings, stop, progress, start, {}});
}

void checkLimits(const SolverSettings& settings) {
    constexpr double mostSeconds = 1e7;
    constexpr int mostThreads = 256;
    if (settings.timeLimit && !(*settings.timeLimit >= 0 && *settings.timeLimit <= mostSeconds)) {
        throw InputError(Message::tr("The time limit is %1 s, but must be from 0 to %2.")
                             .arg(*settings.timeLimit)
                             .arg(mostSeconds));
    }
    if (settings.threads < 0 || settings.threads > mostThreads) {
        throw InputError(Message::tr("The number of threads is %1, but must be from 0 (all cores) to %2.")
                             .arg(settings.threads)
                             .arg(mostThreads));
    }
    if (settings.searchIterations.value_or(0) < 0) {
        throw InputError(Message::tr("The number of search iterations cannot be negative."));
    }
}

int threadCount(int requested) {
    return requested > 0 ? requested : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

} // namespace rw
