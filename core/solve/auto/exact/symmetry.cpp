#include "core/solve/auto/exact/symmetry.h"

namespace rw::automatic {
namespace {

bool sameOptions(const Problem& problem, int one, int other) {
    const int count = problem.optionCountOf(one);
    if (count != problem.optionCountOf(other)) {
        return false;
    }
    for (int offset = 0; offset < count; ++offset) {
        const Option& a = problem.option(problem.firstOption(one) + offset);
        const Option& b = problem.option(problem.firstOption(other) + offset);
        if (a.state != b.state || a.use != b.use) {
            return false;
        }
    }
    return true;
}

bool freerToComeEarly(const Problem& problem, int early, int late) {
    for (int other = 0; other < problem.operationCount(); ++other) {
        if ((problem.precedes(other, early) && !problem.precedes(other, late)) ||
            (problem.precedes(late, other) && !problem.precedes(early, other))) {
            return false;
        }
    }
    return true;
}

} // namespace

BitMatrix symmetryBreakingOrder(const Problem& problem) {
    constexpr int mostCompared = 200;
    BitMatrix order = problem.closure();
    if (problem.operationCount() > mostCompared) {
        return order;
    }
    for (const int early : problem.required()) {
        for (const int late : problem.required()) {
            if (early != late && sameOptions(problem, early, late) &&
                (problem.rules().empty() || problem.rules().treatsAlike(early, late)) &&
                freerToComeEarly(problem, early, late) &&
                (early < late || !freerToComeEarly(problem, late, early))) {
                order.set(early, late);
            }
        }
    }
    return order;
}

} // namespace rw::automatic
