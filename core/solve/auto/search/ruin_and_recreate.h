#pragma once

#include "core/solve/auto/search/inserter.h"
#include "core/solve/auto/search/segment_exchange.h"

namespace rw::automatic {

/// Ruin and recreate (Schrimpf and others, 2000): takes some steps out of a route, and puts each back where
/// it adds least.
class RuinAndRecreate {
public:
    RuinAndRecreate(const ProblemAnalysis& analysis, LinkedRoute& route, Random& random);

    /// Makes one random move, and keeps it if the route's value stays below `ceiling`.
    bool tryMove(double ceiling);
    std::int64_t work() const { return inserter_.work(); }

private:
    enum class Level { State, Clamping, Visit };
    /// Neighbouring steps, both ends included.
    struct Segment {
        int first;
        int last;
    };

    void ruinStrings();
    void ruinRun();
    void attract();
    void shiftBlock();
    int anyGap(int origin);
    int nearGap(int origin);
    void switchChain();
    bool recreate(double ceiling);
    void takeRestOfGroups();
    void lineUpGroups();
    bool force(int operation, int option);
    bool pushInto(int& gap, int option, std::size_t mostWaiting);

    Segment runAround(int step, Level level);
    Segment stringAround(int step, int length);
    int relatedStep(int operation);
    int drawOption(int operation);
    void take(int operation);
    void take(const Segment& segment);
    void takeGroup(int group);

    const ProblemAnalysis& analysis_;
    const Problem& problem_;
    LinkedRoute& route_;
    Random& random_;
    Inserter inserter_;
    SegmentExchange exchange_;
    double exchangeShare_;
    /// Operations that wait to be put back, and a machine that they should keep off.
    std::vector<int> waiting_;
    int avoided_ = none;
    /// The step that attracts others, and so stays.
    int leader_ = none;
    std::vector<int> block_;
};

} // namespace rw::automatic
