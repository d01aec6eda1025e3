#include "core/solve/feasibility/order_repair.h"

namespace rw {

OrderRepair::OrderRepair(const Problem& problem, const Route& known)
    : table_(problem), partial_({table_, problem.graph(), problem.rules()}),
      finder_({table_, problem.graph(), problem.rules()}), known_(problem.orderOf(known)) {}

void OrderRepair::repair(std::vector<int>& order) {
    if (follow(order)) {
        order = followed_;
        return;
    }
    const std::int64_t mostWork = 100'000 + 4 * std::ssize(order) * std::ssize(order);
    order = finder_.find(order, mostWork, {}) == Existence::Exists ? finder_.order() : known_;
}

bool OrderRepair::follow(const std::vector<int>& order) {
    partial_.restart(order);
    followed_.clear();
    held_.clear();
    for (int operation = partial_.firstReady(); operation != none;) {
        operation = tryNext(operation) ? partial_.firstReady() : partial_.nextReady(operation);
    }
    return followed_.size() == order.size();
}

bool OrderRepair::tryNext(int operation) {
    const Stay stay = partial_.stay();
    next_.clear();
    for (const int clamping : table_.clampingsOf[operation]) {
        const ClampingTable::Entry& entry = table_.clampings[clamping];
        const bool mayBegin = partial_.mayBegin(entry.setup);
        const auto leadsHere = [&](int held) {
            return keeps(mayBegin ? stay : Stay::Clamping, &table_.clampings[held], entry);
        };
        if ((mayBegin && stay == Stay::Free) || std::ranges::any_of(held_, leadsHere)) {
            next_.push_back(clamping);
        }
    }
    if (!next_.empty() && (partial_.beginsGroup(operation) || partial_.closesSetup(operation))) {
        partial_.keepThoseThatFinish(operation, next_);
    }
    if (next_.empty()) {
        return false;
    }
    std::swap(held_, next_);
    partial_.perform(operation);
    followed_.push_back(operation);
    return true;
}

} // namespace rw
