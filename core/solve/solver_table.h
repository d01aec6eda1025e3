#pragma once

#include "core/model/message.h"
#include "core/solve/swarm/swarm.h"

namespace rw {

/// All that a solver is given. The callbacks may be empty, and only a swarm calls the observer.
struct SolverRun {
    const Problem& problem;
    Algorithm algorithm;
    const SolverSettings& settings;
    const std::stop_token& stop;
    const ProgressCallback& progress;
    const Route& start;
    const SwarmObserver& observer;
};

/// The command line, the window and the tests know a solver by its row alone.
struct SolverDescriptor {
    Algorithm algorithm;
    Message title;
    /// A swarm's curve goes by iteration, and that of another solver by seconds.
    bool swarm;
    Solution (*run)(const SolverRun&);
};

/// In the order of Algorithm, in which they are preferred when their routes cost the same.
std::span<const SolverDescriptor> solverTable();
inline const SolverDescriptor& descriptorOf(Algorithm algorithm) {
    return solverTable()[static_cast<std::size_t>(algorithm)];
}

/// As solve(), with an observer. Throws std::logic_error rather than return a route that breaks a constraint.
Solution runSolver(const SolverRun& run);

} // namespace rw
