#pragma once

#include "core/solve/problem.h"
#include "core/solve/random.h"

#include <mutex>

namespace rw::automatic {

/// Good routes that differ from each other, shared by all threads as parents for new ones.
class RoutePool {
public:
    explicit RoutePool(const Problem& problem) : problem_(problem) {}

    /// The route takes the place of a worse one that is much like it, or else of the worst.
    void add(Route route);
    /// A mix of two members, which may need repair, or nothing while the pool wants routes made from scratch.
    std::optional<Route> breed(Random& random);
    /// Grows each time that the pool goes stale: how long to work on each route.
    double effort() const;
    bool empty() const;

private:
    struct Member {
        Route route;
        double value = 0;
        /// By operation: a hash of its clamping and the machine that the part comes from.
        std::vector<int> traits;
    };

    Member describe(Route route) const;
    Route cross(const Route& mother, const Route& father, Random& random) const;

    const Problem& problem_;
    mutable std::mutex mutex_;
    std::vector<Member> members_;
    int founded_ = 0;
    int stale_ = 0;
    double capacity_ = 12;
    double effort_ = 1;
};

} // namespace rw::automatic
