#include "core/solve/solver_table.h"

#include "core/solve/auto/auto_solver.h"
#include "core/solve/constraints/constraints.h"
#include "core/solve/solver.h"

namespace rw {
namespace {

Solution runAuto(const SolverRun& run) {
    return automatic::solve(run.problem, run.settings, run.stop, run.progress, run.start);
}

Solution runEitherSwarm(const SolverRun& run) {
    return runSwarm(run.problem, run.algorithm, run.settings, run.stop, run.progress, run.observer);
}

} // namespace

std::span<const SolverDescriptor> solverTable() {
    static const auto table = std::to_array<SolverDescriptor>({
        {Algorithm::Auto, Message::tr("Auto"), false, runAuto},
        {Algorithm::SaPso, Message::literal("SA-PSO"), true, runEitherSwarm},
        {Algorithm::Pso, Message::literal("PSO"), true, runEitherSwarm},
    });
    static_assert(std::tuple_size_v<decltype(table)> == algorithmKeys.size());
    return table;
}

Solution runSolver(const SolverRun& run) {
    checkLimits(run.settings);
    Solution solution = descriptorOf(run.algorithm).run(run);
    if (!isFeasible(run.problem, solution.route)) {
        throw std::logic_error("The solver " + std::string(keyOf(run.algorithm)) + " broke a constraint.");
    }
    solution.algorithm = run.algorithm;
    solution.seed = run.settings.seed;
    return solution;
}

} // namespace rw
