#include "core/solve/space/graph_size.h"

#include "core/solve/space/state_space.h"

namespace rw {
namespace {

/// Counts the subsets of `set` in which no two members are related. Each connected piece counts by itself.
std::int64_t countAntichains(const std::vector<SetWord>& related, SetWord set) {
    std::int64_t count = 1;
    while (set != 0) {
        SetWord piece = set & -set;
        int pivot = std::countr_zero(piece);
        for (SetWord seen = 0; seen != piece;) {
            const int member = std::countr_zero(piece & ~seen);
            seen |= SetWord{1} << member;
            piece |= related[member] & set;
            pivot =
                std::popcount(related[member] & set) > std::popcount(related[pivot] & set) ? member : pivot;
        }
        count *= countAntichains(related, piece & ~(SetWord{1} << pivot)) +
                 countAntichains(related, piece & ~related[pivot]);
        set &= ~piece;
    }
    return count;
}

} // namespace

// An operation is ready in one closed set for each antichain of the operations that are unrelated to it.
std::optional<GraphSize> estimateGraphSize(const Problem& problem, const BitMatrix& order) {
    const std::vector<int> operations = performableOperations(problem);
    if (std::ssize(operations) > mostOperationsEstimated) {
        return std::nullopt;
    }
    std::vector<SetWord> related(operations.size());
    for (std::size_t one = 0; one < operations.size(); ++one) {
        for (std::size_t other = 0; other < operations.size(); ++other) {
            const int a = operations[one];
            const int b = operations[other];
            const bool rivals =
                problem.choiceOf(a) == problem.choiceOf(b) && problem.chainOf(a) != problem.chainOf(b);
            related[one] |= SetWord{a == b || rivals || order(a, b) || order(b, a)} << other;
        }
    }
    const SetWord all = (SetWord{1} << operations.size()) - 1;
    GraphSize size;
    for (std::size_t member = 0; member < operations.size(); ++member) {
        const std::int64_t arcs = countAntichains(related, all & ~related[member]);
        size.arcCount += arcs;
        size.slotCount += arcs * problem.optionCountOf(operations[member]);
    }
    return size;
}

} // namespace rw
