#include "core/solve/space/state_graph.h"

#include <numeric>

namespace rw {

std::optional<StateGraph> StateGraph::of(const Problem& problem, const StateSpace& space, Limits limits,
                                         const KeepGoing& keepGoing) {
    constexpr int nodesBetweenChecks = 256;
    if (space.words() > 1) {
        return std::nullopt;
    }
    StateGraph graph(space.operations());
    graph.members_ = ~SetWord{0} >> (mostMembers - space.size());
    SetIndex& sets = graph.sets_;
    SetWord next = 0;
    sets.add(&next);
    for (int node = 0; node < sets.size(); ++node) {
        const SetWord closed = *sets[node];
        space.forEachSuccessor(&closed, &next, [&](int member) {
            graph.addArc(problem, member, sets.add(&next));
            if (space.restrictsSteps()) {
                graph.stays_.resize(graph.slotCount_, Stay::Free);
                space.restrictStep(&closed, member, &next,
                                   std::span(graph.stays_).subspan(graph.arcs_.back().firstSlot));
            }
        });
        graph.firstArc_.push_back(static_cast<int>(graph.arcs_.size()));
        if (graph.slotCount_ > limits.slotCount || sets.size() > limits.nodeCount ||
            std::ssize(graph.arcs_) > limits.arcCount ||
            (keepGoing && node % nodesBetweenChecks == 0 && !keepGoing(0))) {
            return std::nullopt;
        }
    }
    graph.sortNodes();
    graph.listArrivals();
    if (const int fullest = graph.backwards_.front(); std::popcount(graph.closed(fullest)) == space.size()) {
        graph.end_ = fullest;
    }
    return graph;
}

std::optional<StateGraph> StateGraph::ofAllOrders(const Problem& problem, const BitMatrix& order,
                                                  int slotLimit, const KeepGoing& keepGoing) {
    const std::vector<int> operations = performableOperations(problem);
    if (std::ssize(operations) > mostMembers) {
        return std::nullopt;
    }
    return of(problem, StateSpace(problem, order, operations),
              {.slotCount = slotLimit, .arcCount = slotLimit / slotsLikeOneArc}, keepGoing);
}

StateGraph StateGraph::ofOrder(const Problem& problem, const Route& route) {
    StateGraph graph(problem.orderOf(route));
    for (int step = 0; step < std::ssize(route); ++step) {
        graph.addArc(problem, step, step + 1);
        graph.firstArc_.push_back(step + 1);
    }
    if (!problem.rules().empty()) {
        const OrderStays stays(problem.rules(), problem.operationCount(), graph.operations_);
        for (int step = 0; step < std::ssize(route); ++step) {
            const int operation = graph.operations_[step];
            for (int index = problem.firstOption(operation); index < problem.endOption(operation); ++index) {
                graph.stays_.push_back(stays.at(step, problem.option(index).setup));
            }
        }
    }
    graph.end_ = static_cast<int>(route.size());
    graph.firstArc_.push_back(graph.end_);
    graph.backwards_.resize(route.size() + 1);
    std::iota(graph.backwards_.rbegin(), graph.backwards_.rend(), 0);
    graph.listArrivals();
    return graph;
}

void StateGraph::addArc(const Problem& problem, int member, int to) {
    arcs_.push_back({member, to, slotCount_});
    slotCount_ += problem.optionCountOf(operations_[member]);
}

// Every arc closes at least one member, so the fullest sets come first.
void StateGraph::sortNodes() {
    std::array<int, mostMembers + 1> ends{};
    const auto rank = [this](int node) { return mostMembers - std::popcount(closed(node)); };
    for (int node = 0; node < sets_.size(); ++node) {
        ++ends[rank(node)];
    }
    std::partial_sum(ends.begin(), ends.end(), ends.begin());
    backwards_.resize(sets_.size());
    for (int node = 0; node < sets_.size(); ++node) {
        backwards_[--ends[rank(node)]] = node;
    }
}

void StateGraph::listArrivals() {
    firstArrival_.resize(nodeCount() + 1);
    for (const Arc& arc : arcs_) {
        ++firstArrival_[arc.to];
    }
    std::partial_sum(firstArrival_.begin(), firstArrival_.end(), firstArrival_.begin());
    arrivals_.resize(arcs_.size());
    for (int arc = 0; arc < std::ssize(arcs_); ++arc) {
        arrivals_[--firstArrival_[arcs_[arc].to]] = arc;
    }
}

} // namespace rw
