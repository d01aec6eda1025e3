#include "core/solve/auto/search/ruin_and_recreate.h"

#include "core/solve/auto/search/placement_rules.h"

#include <algorithm>

namespace rw::automatic {
namespace {

// The shares and lengths in this file come from trials on published and generated parts. None is delicate.
constexpr int longestRun = 40;
constexpr int longestString = 5;
constexpr int mostFollowers = 24;
constexpr int mostPushed = 12;
constexpr int mostForced = 2;

// Exchanging segments pays only with pair costs, and the more so the fewer steps can share a machine.
double exchangeShareFor(const ProblemAnalysis& analysis) {
    const Problem& problem = analysis.problem();
    const double crowding =
        static_cast<double>(problem.operationCount()) / static_cast<double>(analysis.machines().size());
    return problem.hasPairCosts() ? std::clamp(0.8 / crowding, 0.1, 0.8) : 0;
}

} // namespace

RuinAndRecreate::RuinAndRecreate(const ProblemAnalysis& analysis, LinkedRoute& route, Random& random)
    : analysis_(analysis), problem_(analysis.problem()), route_(route), random_(random),
      inserter_(analysis, route, random), exchange_(problem_, route),
      exchangeShare_(exchangeShareFor(analysis)) {}

bool RuinAndRecreate::tryMove(double ceiling) {
    waiting_.clear();
    avoided_ = leader_ = none;
    const double draw = random_.uniform();
    if (!problem_.choices().empty() && (route_.steps().empty() || random_.chance(0.15))) {
        switchChain();
    } else if (random_.chance(exchangeShare_)) {
        const int step = random_.pick(route_.steps());
        return exchange_.tryBeside(step, random_.chance(0.5), ceiling - route_.value());
    } else if (draw < 0.2) {
        ruinRun();
    } else if (draw < 0.43) {
        attract();
    } else if (draw < 0.84) {
        shiftBlock();
    } else {
        ruinStrings();
    }
    if (route_.rules()) {
        takeRestOfGroups();
    }
    if (recreate(ceiling)) {
        route_.commit();
        return true;
    }
    route_.rollBack();
    return false;
}

bool RuinAndRecreate::recreate(double ceiling) {
    // Keeps a move on operations with thousands of options from outlasting a request to stop.
    const std::int64_t workLimit = inserter_.work() + 4'000'000;
    random_.shuffle(waiting_);
    if (random_.chance(0.3)) {
        const auto machines = [this](int operation) { return analysis_.groups(operation).size(); };
        for (auto next = waiting_.begin(); next != waiting_.end(); ++next) {
            std::rotate(std::ranges::upper_bound(waiting_.begin(), next, machines(*next), {}, machines), next,
                        next + 1);
        }
    }
    double toCome = 0;
    for (const int operation : waiting_) {
        toCome += analysis_.leastUse(operation);
    }
    if (route_.rules()) {
        lineUpGroups();
    }
    int forcings = route_.rules() ? random_.below(mostForced + 1) : 0;
    // Steps that have to make way join the queue.
    for (std::size_t next = 0; next < waiting_.size();) {
        const int operation = waiting_[next++];
        if ((analysis_.metric() && route_.value() + toCome >= ceiling) || inserter_.work() > workLimit) {
            return false;
        }
        const std::size_t ejected = waiting_.size();
        if (!inserter_.insert(operation, avoided_) &&
            !(forcings-- > 0 && force(operation, drawOption(operation)))) {
            return false;
        }
        for (std::size_t index = ejected; index < waiting_.size(); ++index) {
            toCome += analysis_.leastUse(waiting_[index]);
        }
        toCome -= analysis_.leastUse(operation);
    }
    return route_.value() < ceiling;
}

// A step can only return to the stretch in which the rest of its group stands, unless that goes with it.
void RuinAndRecreate::takeRestOfGroups() {
    const ClampingRules& rules = problem_.rules();
    if (random_.chance(0.3)) {
        return;
    }
    for (std::size_t next = 0; next < waiting_.size() && waiting_.size() < std::size_t{2} * longestRun;
         ++next) {
        for (const int group : rules.groupsOf(waiting_[next])) {
            takeGroup(group);
        }
    }
}

// The first of a group chooses the stretch, and the others follow before other steps get in their way.
void RuinAndRecreate::lineUpGroups() {
    const ClampingRules& rules = problem_.rules();
    for (auto next = waiting_.begin(); next != waiting_.end(); ++next) {
        const std::vector<int>& groups = rules.groupsOf(*next);
        auto end = next + 1;
        for (auto other = end; !groups.empty() && other != waiting_.end(); ++other) {
            if (std::ranges::find_first_of(groups, rules.groupsOf(*other)) != groups.end()) {
                std::rotate(end++, other, other + 1);
            }
        }
    }
}

// Into a gap at an end of its window or beside a step on its machine, whatever has to make way.
bool RuinAndRecreate::force(int operation, int option) {
    const LinkedRoute::Window window = route_.window(operation);
    int gap = random_.chance(0.5) ? window.after : route_[window.before].previous;
    const std::vector<int>& near = route_.stepsOn(problem_.option(option).machine);
    if (const int step = near.empty() ? none : random_.pick(near);
        step != none && route_.inside(window, step)) {
        gap = step;
    }
    return pushInto(gap, option, waiting_.size() + mostPushed);
}

// Takes out the steps that are in the way, while fewer than `mostWaiting` wait. `gap` moves with them.
bool RuinAndRecreate::pushInto(int& gap, int option, std::size_t mostWaiting) {
    for (int blocker = none; (blocker = route_.blocker(gap, problem_.option(option))) != none;) {
        if (waiting_.size() >= mostWaiting || !route_.holds(blocker)) {
            return false;
        }
        gap = blocker == gap ? route_[gap].previous : gap;
        take(blocker);
    }
    route_.insertAfter(gap, option);
    gap = problem_.option(option).operation;
    return true;
}

// A few short strings, in places between which steps can be exchanged.
void RuinAndRecreate::ruinStrings() {
    int step = random_.pick(route_.steps());
    for (int strings = random_.between(1, 3); strings > 0 && step != none; --strings) {
        take(stringAround(step, random_.between(1, longestString)));
        step = relatedStep(random_.pick(waiting_));
    }
}

// Whole runs, since only the last step to leave one saves its change.
void RuinAndRecreate::ruinRun() {
    int step = random_.pick(route_.steps());
    const double draw = random_.uniform();
    const Level level = draw < 0.2 ? Level::Visit : draw < 0.8 ? Level::Clamping : Level::State;
    if (level == Level::Visit && random_.chance(0.5)) {
        avoided_ = route_[step].machine;
    }
    take(runAround(step, level));
    while (random_.chance(0.4) && (step = relatedStep(random_.pick(waiting_))) != none) {
        take(runAround(step, random_.chance(0.5) ? Level::Clamping : Level::State));
    }
}

// Forces one step onto another option, and invites others to follow: no single step would pay for
// a new visit or clamping.
void RuinAndRecreate::attract() {
    const int leader = random_.pick(route_.steps());
    const int option = drawOption(leader);
    const Option& target = problem_.option(option);
    const bool wholeMachine = route_[leader].machine != target.machine && random_.chance(0.3);
    if (random_.chance(0.5)) {
        take(runAround(leader, wholeMachine && random_.chance(0.5) ? Level::Visit : Level::Clamping));
        std::erase(waiting_, leader);
    } else {
        route_.remove(leader);
    }
    const std::vector<int>& able =
        wholeMachine ? analysis_.ableOn(target.machine) : analysis_.ableIn(target.clamping);
    const int count = static_cast<int>(able.size());
    for (int left = std::min<int>(count, random_.between(1, mostFollowers)), slot = random_.below(count);
         left > 0; --left) {
        const int follower = able[slot];
        slot = slot + 1 == count ? 0 : slot + 1;
        if (route_.holds(follower) && route_[follower].machine != (wholeMachine ? target.machine : none)) {
            take(follower);
        }
    }
    leader_ = leader;
    if (route_.rules()) {
        for (const int group : problem_.rules().groupsOf(leader)) {
            takeGroup(group);
        }
    }
    if (!inserter_.insertOneOf(option, option + 1) && !force(leader, option)) {
        waiting_.push_back(leader);
    }
}

// Moves neighbouring steps together, as they are. Steps that are not allowed there, or
// the steps in their way, are put back one by one.
void RuinAndRecreate::shiftBlock() {
    const int step = random_.pick(route_.steps());
    Segment segment = runAround(step, random_.chance(0.5) ? Level::Visit : Level::Clamping);
    while (random_.chance(0.3) && route_[segment.last].next != route_.tail()) {
        segment.last = runAround(route_[segment.last].next, Level::Visit).last;
    }
    const int origin = route_[segment.first].previous;
    block_.clear();
    for (const int end = route_[segment.last].next; route_[origin].next != end;) {
        block_.push_back(route_[route_[origin].next].option);
        route_.remove(route_[origin].next);
    }

    int gap = random_.chance(0.75) ? nearGap(origin) : anyGap(origin);
    const bool push = random_.chance(0.5);
    for (const int option : block_) {
        if (!pushInto(gap, option, push ? mostPushed + 1 : 0)) {
            waiting_.push_back(problem_.option(option).operation);
        }
    }
}

// The cheapest of a few gaps anywhere in the route.
int RuinAndRecreate::anyGap(int origin) {
    const Option& first = problem_.option(block_.front());
    const Option& last = problem_.option(block_.back());
    int gap = origin;
    double least = std::numeric_limits<double>::infinity();
    for (int tries = random_.between(1, 4); tries > 0 && !route_.steps().empty(); --tries) {
        const std::vector<int>& near = route_.stepsOn(first.machine);
        const bool join = !near.empty() && random_.chance(0.6);
        const Segment run =
            runAround(random_.pick(join ? near : route_.steps()), join ? Level::Clamping : Level::Visit);
        const int after = random_.chance(0.5) ? run.last : route_[run.first].previous;
        const int before = route_[after].next;
        const double price =
            route_.linkAfter(after, first) + route_.linkBefore(last, before) - route_[before].link;
        if (after != origin && price < least) {
            least = price;
            gap = after;
        }
    }

    return gap;
}

// A gap between two visits, as far from `origin` as precedence lets the block go, or a little further.
int RuinAndRecreate::nearGap(int origin) {
    const bool forward = random_.chance(0.5);
    int gap = forward ? route_[route_.tail()].previous : route_.head();
    for (const int option : block_) {
        const LinkedRoute::Window window = route_.window(problem_.option(option).operation);
        const int limit = forward ? route_[window.before].previous : window.after;
        gap = (route_[limit].label < route_[gap].label) == forward ? limit : gap;
    }
    const bool onwards = forward == random_.chance(0.35);
    while (gap != origin && route_[gap].machine != none &&
           route_[gap].machine == route_[route_[gap].next].machine) {
        gap = onwards ? route_[gap].next : route_[gap].previous;
    }
    return gap;
}

void RuinAndRecreate::switchChain() {
    do {
        const Choice& choice = random_.pick(problem_.choices());
        for (const std::vector<int>& chain : choice.chains) {
            for (const int member : chain) {
                std::erase(waiting_, member);
                if (route_.holds(member)) {
                    route_.remove(member);
                }
            }
        }
        const std::vector<int>& chain = random_.pick(choice.chains);
        waiting_.insert(waiting_.end(), chain.begin(), chain.end());
    } while (random_.chance(0.3));
    if (const int step = waiting_.empty() ? none : relatedStep(random_.pick(waiting_));
        step != none && random_.chance(0.5)) {
        take(runAround(step, Level::Clamping));
    }
}

RuinAndRecreate::Segment RuinAndRecreate::runAround(int step, Level level) {
    const LinkedRoute::Node& centre = route_[step];
    const auto belongs = [&](int node) {
        const StepChanges changes = changesBetween(centre, route_[node]);
        return level == Level::Visit ? !changes.machine
                                     : !changes.setup && (level == Level::Clamping || !changes.tool);
    };
    Segment run{step, step};
    int length = 1;
    for (; length < longestRun && belongs(route_[run.first].previous); ++length) {
        run.first = route_[run.first].previous;
    }
    for (; length < longestRun && belongs(route_[run.last].next); ++length) {
        run.last = route_[run.last].next;
    }
    return run;
}

RuinAndRecreate::Segment RuinAndRecreate::stringAround(int step, int length) {
    Segment string{step, step};
    for (int back = random_.below(length); back > 0 && route_[string.first].previous != route_.head();
         --back, --length) {
        string.first = route_[string.first].previous;
    }
    for (; length > 1 && route_[string.last].next != route_.tail(); --length) {
        string.last = route_[string.last].next;
    }
    return string;
}

// A step that bounds the operation's window, or one on a machine that it could use; `none` in an empty route.
int RuinAndRecreate::relatedStep(int operation) {
    if (random_.chance(0.4)) {
        const LinkedRoute::Window window = route_.window(operation);
        const int bound = random_.chance(0.5) ? window.after : window.before;
        if (route_.holds(bound)) {
            return bound;
        }
    }
    const std::vector<int>& near = route_.stepsOn(random_.pick(analysis_.groups(operation)).machine);
    return !near.empty() ? random_.pick(near) : route_.steps().empty() ? none : random_.pick(route_.steps());
}

int RuinAndRecreate::drawOption(int operation) {
    const auto groups = analysis_.groups(operation);
    const int count = static_cast<int>(groups.size());
    const OptionGroup& group = groups[std::min(random_.below(count), random_.below(count))];
    return random_.between(group.first, group.end - 1);
}

void RuinAndRecreate::take(int operation) {
    route_.remove(operation);
    waiting_.push_back(operation);
}

void RuinAndRecreate::takeGroup(int group) {
    for (const int operation : problem_.rules().groups()[group].operations) {
        if (route_.holds(operation) && operation != leader_) {
            take(operation);
        }
    }
}

void RuinAndRecreate::take(const Segment& segment) {
    const int before = route_[segment.first].previous;
    for (const int end = route_[segment.last].next; route_[before].next != end;) {
        take(route_[before].next);
    }
}

} // namespace rw::automatic
