#pragma once

#include "core/solve/auto/search/linked_route.h"

namespace rw::automatic {

/// Exchanges two neighbouring segments of a route, of any length, with their resources as they are.
/// It is the SOP-3-exchange of Gambardella and Dorigo (2000), which pair costs need most.
class SegmentExchange {
public:
    SegmentExchange(const Problem& problem, LinkedRoute& route) : problem_(problem), route_(route) {}

    /// Makes the best exchange that begins beside `step`, if it adds less than `allowance` and keeps the
    /// clamping rules.
    bool tryBeside(int step, bool forward, double allowance);

private:
    /// The segments are line_[1..middle] and line_[middle + 1..end].
    struct Cut {
        double added;
        int middle = 0;
        int end = 0;
    };

    template <bool forward>
    Cut findCut(int anchor, double allowance);
    template <bool forward>
    double price(int near, int far) const;
    template <bool forward>
    void mark(int step);
    template <bool forward>
    bool tiedToMarked(int step) const;

    const Problem& problem_;
    LinkedRoute& route_;
    /// Nodes in the direction of the scan, from the one that stays in place.
    std::vector<int> line_;
    std::vector<std::uint64_t> marks_;
    std::vector<int> moved_;
};

} // namespace rw::automatic
