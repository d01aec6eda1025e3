#include "core/solve/auto/search/segment_exchange.h"

#include "core/solve/auto/search/placement_rules.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace rw::automatic {

template <bool forward>
double SegmentExchange::price(int near, int far) const {
    const int second = forward ? far : near;
    return second == route_.tail()
               ? 0
               : route_.linkAfter(forward ? near : far, problem_.option(route_[second].option));
}

// The closure lists only what follows a step. So a forward scan marks that, and a backward one the step
// itself.
template <bool forward>
void SegmentExchange::mark(int step) {
    if constexpr (forward) {
        std::ranges::transform(marks_, problem_.closure().row(step), marks_.begin(), std::bit_or());
    } else {
        marks_[step / 64] |= std::uint64_t{1} << (step % 64);
    }
}

template <bool forward>
bool SegmentExchange::tiedToMarked(int step) const {
    if constexpr (forward) {
        return ((marks_[step / 64] >> (step % 64)) & 1) != 0;
    }
    const auto later = problem_.closure().row(step);
    std::uint64_t common = 0;
    for (std::size_t word = 0; word < later.size(); ++word) {
        common |= later[word] & marks_[word];
    }
    return common != 0;
}

template <bool forward>
SegmentExchange::Cut SegmentExchange::findCut(int anchor, double allowance) {
    constexpr std::size_t longestScan = 200;
    line_.clear();
    for (int node = anchor; node != none && line_.size() < longestScan;) {
        line_.push_back(node);
        node = forward ? route_[node].next : route_[node].previous;
    }
    const auto cutAfter = [&](int position) { return route_[line_[forward ? position + 1 : position]].link; };
    const int last = static_cast<int>(line_.size()) - 2;
    marks_.assign(problem_.closure().row(0).size(), 0);
    Cut best{allowance};
    for (int middle = 1; middle < last; ++middle) {
        mark<forward>(line_[middle]);
        const double first = price<forward>(anchor, line_[middle + 1]) - cutAfter(0);
        // Some link of a good exchange is a gain by itself, and a scan from there will find it.
        if (first >= allowance) {
            continue;
        }
        for (int end = middle + 1; end <= last && !tiedToMarked<forward>(line_[end]); ++end) {
            const double added = first - cutAfter(middle) - cutAfter(end) +
                                 price<forward>(line_[end], line_[1]) +
                                 price<forward>(line_[middle], line_[end + 1]);
            if (added < best.added) {
                best = {added, middle, end};
            }
        }
    }
    return best;
}

bool SegmentExchange::tryBeside(int step, bool forward, double allowance) {
    const Cut cut = forward ? findCut<true>(route_[step].previous, allowance)
                            : findCut<false>(route_[step].next, allowance);
    if (cut.middle == 0) {
        return false;
    }
    [[maybe_unused]] const double before = route_.value();
    moved_.clear();
    for (int position = 1; position <= cut.middle; ++position) {
        const int node = line_[forward ? position : cut.middle + 1 - position];
        moved_.push_back(route_[node].option);
        route_.remove(node);
    }
    int gap = line_[forward ? cut.end : cut.end + 1];
    for (const int option : moved_) {
        if (route_.rules() && route_.rules()->blocker(gap, problem_.option(option)) != none) {
            route_.rollBack();
            return false;
        }
        route_.insertAfter(gap, option);
        gap = problem_.option(option).operation;
    }
    assert(std::abs(route_.value() - before - cut.added) <= 1e-6 * (1 + before + route_.value()));
    route_.commit();
    return true;
}

} // namespace rw::automatic
