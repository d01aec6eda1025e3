#pragma once

#include "core/solve/auto/bound/completion_bound.h"

#include <deque>

namespace rw::automatic {

/// A bounded dynamic programme (Morin and Marsten, 1976) over the state space, layer by layer. It drops every
/// partial route whose value and completion bound reach a ceiling.
class BoundedDp {
public:
    enum class Outcome { Complete, OutOfWork, OutOfMemory };
    struct Limits {
        /// It looks for routes below this, and below the incumbent's cutoff.
        double ceiling;
        std::int64_t work;
        std::size_t bytes;
        /// If not zero, only so many of each layer's most promising partial routes go on: a beam search.
        int width = 0;
    };

    BoundedDp(const ProblemAnalysis& analysis, const StateSpace& space, CompletionBound& completion,
              Incumbent& incumbent, KeepGoing keepGoing, Limits limits);

    /// When complete, the incumbent has the best route if that lies below the ceiling, and a bound.
    Outcome run();
    std::int64_t work() const { return work_; }

private:
    /// The best known way to a set that ends in one option.
    struct Label {
        double value;
        int option;
        /// The step before, in `steps_`.
        int parent;
        /// The next label of the same set.
        int next;
        /// Its value with the completion bound, rounded down.
        float estimate = 0;
    };
    struct Layer {
        SetIndex sets;
        std::vector<int> firstLabel;
        /// A vector would hold up a request to stop while it moves to larger storage.
        std::deque<Label> labels;
        std::size_t bytes() const;
    };
    struct Step {
        int option;
        int parent;
    };
    /// A label being extended.
    struct End {
        double value;
        const Option* option;
        int step;
    };
    struct Successor {
        int member;
        int closedCount;
    };

    /// Once false, it stays so, and nothing may be concluded from the layers.
    bool goesOn();
    float beamEdge(const Layer& layer);
    void expand(int closedCount, const SetWord* closed);
    bool extendForFree(const End& end, const SetWord* closed, int closedCount);
    void extend(const SetWord* closed, std::size_t successor);
    void offer(std::size_t successor, const Label& label);
    bool dominates(const SetWord* closed, const Label& one, const Label& other) const;
    void finish(const Layer& last);
    std::size_t bytes() const;

    const ProblemAnalysis& analysis_;
    const Problem& problem_;
    const StateSpace& space_;
    CompletionBound& completion_;
    Incumbent& incumbent_;
    KeepGoing keepGoing_;
    Limits limits_;
    std::vector<Layer> layers_;
    std::deque<Step> steps_;
    std::vector<End> ends_;
    std::vector<Successor> successors_;
    std::vector<SetWord> successorSets_;
    std::vector<SetWord> next_;
    std::vector<Stay> stays_;
    /// The least estimate among the partial routes that the ceiling dropped.
    double leastDropped_;
    std::int64_t work_ = 0;
    std::int64_t reportedWork_ = 0;
    std::optional<Outcome> cutShort_;
};

} // namespace rw::automatic
