#include "core/solve/auto/bound/completion_bound.h"

namespace rw::automatic {
namespace {

// Touching fresh memory is slow enough to hold up a request to stop, which leaves the list short.
std::vector<double> zerosUnlessStopped(std::size_t count, const KeepGoing& keepGoing) {
    constexpr std::size_t chunk = 1 << 17;
    std::vector<double> zeros;
    zeros.reserve(count);
    while (zeros.size() < count && keepGoing(0)) {
        zeros.resize(std::min(count, zeros.size() + chunk));
    }
    return zeros;
}

} // namespace

CompletionBound::CompletionBound(const ProblemAnalysis& analysis, const StateSpace& space,
                                 const LagrangianDecomposition& decomposition, const KeepGoing& keepGoing)
    : analysis_(analysis), space_(space), costs_(decomposition.costs()),
      places_(std::size_t{64} * space.words()), aimed_(space.words()) {
    std::vector<int> memberOf(analysis.problem().operationCount(), none);
    for (int member = 0; member < space.size(); ++member) {
        memberOf[space.operations()[member]] = member;
    }
    for (const LagrangianDecomposition::Member& member : decomposition.members()) {
        const Subproblem& subproblem = member.subproblem;
        std::vector<double> rest = zerosUnlessStopped(subproblem.restSize(), keepGoing);
        if (rest.size() < subproblem.restSize() || !keepGoing(2 * subproblem.size())) {
            break;
        }
        const int resources = static_cast<int>(subproblem.resources().size());
        Table table{&subproblem, std::move(rest), std::vector<int>(costs_.resourceCount(), resources),
                    subproblem.resources().size() + 1};
        std::vector<double> entries(resources);
        subproblem.solve(decomposition.costsOf(member), entries, &table.rest);
        for (int resource = 0; resource < resources; ++resource) {
            table.columns[subproblem.resources()[resource]] = resource;
        }
        for (int bit = 0; bit < std::ssize(subproblem.operations()); ++bit) {
            places_[memberOf[subproblem.operations()[bit]]] = {static_cast<int>(tables_.size()),
                                                               SetWord{1} << bit};
        }
        tables_.push_back(std::move(table));
    }
    moved_.assign(tables_.size(), true);
}

std::size_t CompletionBound::bytesFor(const LagrangianDecomposition& decomposition) {
    std::size_t bytes = 0;
    for (const LagrangianDecomposition::Member& member : decomposition.members()) {
        bytes += member.subproblem.restSize() * sizeof(double) +
                 decomposition.costs().resourceCount() * sizeof(int);
    }
    return bytes;
}

void CompletionBound::aim(const SetWord* closed) {
    for (int word = 0; word < space_.words(); ++word) {
        for (SetWord flipped = closed[word] ^ aimed_[word]; flipped != 0; flipped &= flipped - 1) {
            if (const Place& place = places_[word * 64 + std::countr_zero(flipped)]; place.table != none) {
                tables_[place.table].closed ^= place.bit;
                moved_[place.table] = true;
            }
        }
        aimed_[word] = closed[word];
    }
    untabled_ = 0;
    for (std::size_t index = 0; index < tables_.size(); ++index) {
        Table& table = tables_[index];
        if (moved_[index]) {
            moved_[index] = false;
            const int row = table.subproblem->rowOf(table.closed);
            table.row = row == none ? nullptr : &table.rest[row * table.width];
        }
        if (table.row) {
            continue;
        }
        // A step outside the subproblem has ruled out one of its chains.
        for (int bit = 0; bit < std::ssize(table.subproblem->operations()); ++bit) {
            const int operation = table.subproblem->operations()[bit];
            if (!hasMember(&table.closed, bit) && analysis_.problem().choiceOf(operation) == none) {
                untabled_ += analysis_.leastUse(operation);
            }
        }
    }
}

double CompletionBound::after(const Option& last) const {
    const EntryCosts::Resources resources = costs_.resourcesOf(last);
    double total = untabled_;
    for (const Table& table : tables_) {
        if (table.row) {
            double least = table.row[table.width - 1];
            for (const int resource : resources) {
                least = std::min(least, table.row[table.columns[resource]]);
            }
            total += least;
        }
    }
    return std::max(0.0, EntryCosts::less(total, costs_.restRefund(last.machine)));
}

} // namespace rw::automatic
