#include "core/process/reachability.h"

#include <algorithm>
#include <bit>

namespace rw {
namespace {

/// The columns that are set in one row and not in another.
std::vector<int> onlyIn(const BitMatrix& matrix, int row, int other) {
    std::vector<int> columns;
    const auto mine = matrix.row(row);
    const auto theirs = matrix.row(other);
    for (std::size_t word = 0; word < mine.size(); ++word) {
        for (std::uint64_t bits = mine[word] & ~theirs[word]; bits != 0; bits &= bits - 1) {
            columns.push_back(static_cast<int>(word) * 64 + std::countr_zero(bits));
        }
    }
    return columns;
}

} // namespace

Reachability::Reachability(int size) : after_(size), before_(size) {
    for (int node = 0; node < size; ++node) {
        after_.set(node, node);
        before_.set(node, node);
    }
}

void Reachability::addEdge(int from, int to) {
    if (reaches(from, to)) {
        return;
    }
    // Only the rows that gain something are touched, so all edges together cost no more than the closure.
    const std::vector<int> sources = onlyIn(before_, from, to);
    const std::vector<int> targets = onlyIn(after_, to, from);
    for (const int source : sources) {
        after_.mergeRow(source, to);
    }
    for (const int target : targets) {
        before_.mergeRow(target, from);
    }
}

int Reachability::countBetween(int from, int to) const {
    const auto after = after_.row(from);
    const auto before = before_.row(to);
    int onPaths = 0;
    for (std::size_t word = 0; word < after.size(); ++word) {
        onPaths += std::popcount(after[word] & before[word]);
    }
    return std::max(0, onPaths - 2);
}

} // namespace rw
