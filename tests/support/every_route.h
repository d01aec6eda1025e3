#pragma once

#include "core/model/validation.h"
#include "core/whatif/budget.h"
#include "tests/support/brute_force.h"
#include "tests/support/parts.h"

#include <cmath>
#include <functional>

namespace rw::test {

/// Enough for any small part, however slow the machine.
inline Budget ampleBudget() {
    return {{.threads = 1}, 120};
}

inline double toleranceAt(double value) {
    return 1e-8 * (1 + value);
}

inline void forEveryRoute(const Problem& problem, const std::function<void(const Route&)>& visit) {
    forEachOrder(problem, [&](const std::vector<int>& order) { forEachRoute(problem, order, visit); });
}

/// The part in a shop whose faster machines are dearer to run and to prepare, so that cost fights time.
inline Project withDearerFastMachines(Project project) {
    for (std::size_t i = 0; i < project.machines.size(); ++i) {
        const auto speed = static_cast<double>(i + 1);
        project.machines[i].costPerMinute = 10 * speed * speed;
        project.machines[i].preparationSeconds = 300 * speed;
    }
    double seconds = 40;
    for (Operation& operation : project.operations) {
        for (Method& method : operation.methods) {
            seconds = 40 + std::fmod(seconds * 7 + 13, 211);
            method.secondsOn.clear();
            for (const std::string& machine : method.machines) {
                const auto speed = findById(project.machines, machine) - project.machines.data() + 1;
                method.secondsOn.push_back({machine, "", seconds / static_cast<double>(speed)});
            }
        }
    }
    return project;
}

/// Cheap changes and a free choice of machines, which makes for a long front with dents in it.
inline Project partWithManyTrades(std::uint64_t seed) {
    Project project = shopPart(seed, 5, 3);
    project.batchSize = 100;
    project.changes = {{2, 5}, {1, 3}, {1, 1}};
    for (Operation& operation : project.operations) {
        operation.methods.front().tools.resize(1);
        operation.methods.front().setups.resize(1);
    }
    for (Machine& machine : project.machines) {
        machine.costPerUse = 0;
    }
    return withDearerFastMachines(std::move(project));
}

/// The first `count` random parts with few enough routes to list them all.
inline std::vector<std::shared_ptr<const Project>> listableParts(std::size_t count) {
    std::vector<std::shared_ptr<const Project>> parts;
    for (std::uint64_t seed = 1; parts.size() < count; ++seed) {
        const auto project =
            std::make_shared<const Project>(seed % 4 == 0   ? partWithManyTrades(seed)
                                            : seed % 2 == 0 ? withDearerFastMachines(randomPart(seed, 6))
                                                            : randomPart(seed, 6));
        const double routes = countRoutes(Problem(project));
        if (routes >= 20 && routes <= 4000) {
            parts.push_back(project);
        }
    }
    return parts;
}

/// Nothing if the project has no route.
inline std::optional<double> optimumOf(const Project& project) {
    return hasErrors(validate(project)) ? std::nullopt : std::optional(bruteForceOptimum(Problem(project)));
}

} // namespace rw::test
