#pragma once

#include "core/solve/auto/problem_analysis.h"
#include "core/solve/auto/search/linked_route.h"
#include "core/solve/random.h"

#include <limits>

namespace rw::automatic {

/// Puts an operation where it adds least. Equal places are drawn at random. If the clamping rules leave it
/// no place, an insertion returns false and changes nothing.
class Inserter {
public:
    Inserter(const ProblemAnalysis& analysis, LinkedRoute& route, Random& random);

    /// With any of its options; `avoided` is a machine to use only if there is no other.
    bool insert(int operation, int avoided = none);
    /// With one of the options from `first` up to `end`, which share their operation and machine.
    bool insertOneOf(int first, int end);
    /// Options priced so far.
    std::int64_t work() const { return work_; }

private:
    struct Place {
        double price = std::numeric_limits<double>::infinity();
        int after = none;
        int option = none;
    };

    bool insertBest(int operation, std::span<const OptionGroup> groups, int avoided);
    void tryUnderRules(int operation, std::span<const OptionGroup> groups, int avoided);
    LinkedRoute::Window windowOfItsGroups(int operation, LinkedRoute::Window window);
    void tryAllJoining(std::span<const OptionGroup> groups, int avoided);
    void tryEachOpening(std::span<const OptionGroup> groups, int avoided, Stay within);
    void tryJoining(const OptionGroup& group);
    void tryOpening(std::span<const OptionGroup> groups, int avoided);
    int drawBoundary();
    void tryGap(int after, const OptionGroup& group);
    void tryFirst(const OptionGroup& group);
    template <class PriceOf>
    void tryAllowed(int after, const OptionGroup& group, const PriceOf& priceOf);

    const ProblemAnalysis& analysis_;
    const Problem& problem_;
    LinkedRoute& route_;
    Random& random_;
    LinkedRoute::Window window_;
    Place best_;
    std::int64_t work_ = 0;
};

} // namespace rw::automatic
