#pragma once

#include "core/solve/problem.h"

namespace rw {

/// The successors that StateSpace gives along one growing order whose chains are chosen beforehand. It
/// counts in-degrees (Kahn, 1962), so a whole order takes time in proportion to the edges.
class ReadyOperations {
public:
    explicit ReadyOperations(const Problem& problem) : problem_(problem) {
        for (int operation = 0; operation < problem.operationCount(); ++operation) {
            inDegree_.push_back(static_cast<int>(problem.graph().predecessors(operation).size()));
            if (inDegree_.back() == 0) {
                sources_.push_back(operation);
            }
        }
    }

    /// Begins an empty order.
    void restart() {
        waitingFor_ = inDegree_;
        freed_ = sources_;
    }
    void perform(int operation) {
        for (const int next : problem_.graph().successors(operation)) {
            if (--waitingFor_[next] == 0) {
                freed_.push_back(next);
            }
        }
    }
    /// Calls `visit` with each operation that has become ready. `chains` has the chosen one of each choice.
    template <class Visit>
    void takeNew(const std::vector<int>& chains, Visit&& visit) {
        while (!freed_.empty()) {
            const int operation = freed_.back();
            freed_.pop_back();
            const int choice = problem_.choiceOf(operation);
            if (choice == none ? problem_.performable(operation)
                               : problem_.chainOf(operation) == chains[choice]) {
                visit(operation);
            } else {
                // An operation that is left out still orders its neighbours.
                perform(operation);
            }
        }
    }

private:
    const Problem& problem_;
    std::vector<int> inDegree_;
    std::vector<int> sources_;
    std::vector<int> waitingFor_;
    std::vector<int> freed_;
};

} // namespace rw
