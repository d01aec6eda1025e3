#include "ui/kit/diagram/diagram.h"

#include "core/io/text/qt_text.h"
#include "core/model/precedence_graph.h"

#include <QLineF>

#include <algorithm>

namespace rw {
namespace {

constexpr QMarginsF chainMargins(6, frameRoomAbove - 1, 6, 5);
constexpr QMarginsF alternativeMargins(5, 5, 5, 5);

QRectF curveBounds(const Curve& curve) {
    const auto [left, right] = std::ranges::minmax(curve, {}, &Point::x);
    const auto [top, bottom] = std::ranges::minmax(curve, {}, &Point::y);
    constexpr double markRoom = 7;
    return QRectF(QPointF(left.x, top.y), QPointF(right.x, bottom.y))
        .adjusted(-markRoom, -markRoom, markRoom, markRoom);
}

double distanceToCurve(QPointF point, const Curve& curve) {
    const int pieces = 8 * static_cast<int>(curve.size());
    QPointF start = toQt(curve.front());
    double least = QLineF(point, start).length();
    for (int i = 1; i <= pieces; ++i) {
        const QPointF along = toQt(pointOn(curve, static_cast<double>(i) / pieces)) - start;
        const double share =
            QPointF::dotProduct(point - start, along) / (QPointF::dotProduct(along, along) + 1e-9);
        least = std::min(least, QLineF(point, start + along * std::clamp(share, 0.0, 1.0)).length());
        start += along;
    }
    return least;
}

} // namespace

Diagram::Diagram(const Project& project, Points positions) : groups_(GroupOutline::allOf(project)) {
    const std::vector<ChainPlace> places = chainPlaces(project);
    nodes_.reserve(places.size());
    for (const Operation& operation : project.operations) {
        const Pin& pin = operation.pin;
        nodes_.push_back({qt(operation.id), qt(operation.name).simplified(), places[nodes_.size()],
                          !pin.machine.empty() || !pin.tool.empty() || !pin.setup.empty(), operation.skip});
    }
    const IdIndex operations(project.operations);
    PrecedenceGraph graph(size());
    for (int i = 0; i < std::ssize(project.precedence); ++i) {
        const Edge& edge = project.precedence[i];
        if (const int from = operations[edge.before], to = operations[edge.after];
            from != none && to != none) {
            links_.push_back({i, from, to, EdgeRules::fromKey(edge.rule)});
            graph.addEdge(from, to);
        }
    }
    const std::vector<int> cycle = graph.findCycle();
    std::vector<int> nextOnCycle(size(), none);
    for (std::size_t i = 0; i < cycle.size(); ++i) {
        nextOnCycle[cycle[i]] = cycle[(i + 1) % cycle.size()];
    }
    for (Link& link : links_) {
        link.onCycle = nextOnCycle[link.from] == link.to;
    }
    collectChains(project);
    moveTo(std::move(positions));
}

void Diagram::collectChains(const Project& project) {
    for (const Alternative& alternative : project.alternatives) {
        const QString title = qt(alternative.name.empty() ? alternative.id : alternative.name).simplified();
        const int index = static_cast<int>(alternatives_.size());
        const int count = static_cast<int>(alternative.chains.size());
        std::vector<Chain>& chains = alternatives_.emplace_back();
        for (int chain = 0; chain < count; ++chain) {
            const QString caption =
                tr("%1: chain %2 of %3").arg(title, QString::number(chain + 1), QString::number(count));
            chains.push_back({{{index, chain}, {}, caption, alternative.pin == chain}});
        }
    }
    for (int node = 0; node < size(); ++node) {
        if (const ChainPlace place = nodes_[node].place; place.alternative != none) {
            alternatives_[place.alternative][place.chain].nodes.push_back(node);
        }
    }
}

void Diagram::moveTo(Points positions) {
    const Points old = std::exchange(positions_, std::move(positions));
    // Going round nodes takes time for each pair of node and edge, and would not clear up a huge graph.
    constexpr std::size_t mostPairs = 120'000;
    const bool goRound = nodes_.size() * links_.size() <= mostPairs;
    bounds_ = {};
    for (Link& link : links_) {
        const Point from = positions_[link.from];
        const Point to = positions_[link.to];
        if (goRound || old.empty() || old[link.from] != from || old[link.to] != to) {
            link.curve = edgeCurve(from, to, std::span(positions_).first(goRound ? size() : 0), link.from);
            link.bounds = curveBounds(link.curve);
        }
        bounds_ |= link.bounds;
    }
    frameChains();
    for (const Frame& frame : frames_) {
        bounds_ |= frame.box;
    }
    for (GroupOutline& group : groups_) {
        group.follow(positions_);
        bounds_ |= group.bounds();
    }
    for (const Point position : positions_) {
        bounds_ |= nodeBox(position);
    }
}

bool Diagram::holdsStranger(const QRectF& area, ChainPlace place) const {
    const double left = area.left() - nodeWidth;
    const double top = area.top() - nodeHeight;
    for (int node = 0; node < size(); ++node) {
        const Point at = positions_[node];
        if (at.x > left && at.x < area.right() && at.y > top && at.y < area.bottom()) {
            const ChainPlace own = nodes_[node].place;
            if (own.alternative != place.alternative || (place.chain != none && own.chain != place.chain)) {
                return true;
            }
        }
    }
    return false;
}

// A frame must never take in a node that does not belong, so a scattered chain gets several.
void Diagram::frameChains() {
    frames_.clear();
    for (std::vector<Chain>& chains : alternatives_) {
        QRectF whole;
        for (Chain& chain : chains) {
            std::ranges::stable_sort(chain.nodes, {}, [this](int node) { return positions_[node].x; });
            for (const int node : chain.nodes) {
                const QRectF own = box(node) + chainMargins;
                if (node == chain.nodes.front() ||
                    holdsStranger(frames_.back().box | own, chain.frame.place)) {
                    frames_.push_back(chain.frame);
                }
                frames_.back().box |= own;
                whole |= own;
            }
        }
        if (whole.isNull()) {
            continue;
        }
        if (const ChainPlace place{chains.front().frame.place.alternative, none};
            !holdsStranger(whole, place)) {
            frames_.push_back({place, whole + alternativeMargins});
        }
    }
}

void Diagram::showRoute(const Project& project, const Steps& steps, bool outOfDate) {
    hasRoute_ = !steps.empty();
    routeOutOfDate_ = outOfDate;
    for (Node& node : nodes_) {
        node.step = 0;
    }
    if (!hasRoute_) {
        return;
    }
    const IdIndex operations(project.operations);
    const IdIndex machines(project.machines);
    for (int i = 0; i < std::ssize(steps); ++i) {
        if (const int node = operations[steps[i].operation]; node != none && !nodes_[node].skipped) {
            nodes_[node].step = i + 1;
            nodes_[node].machine = qt(steps[i].machine);
            nodes_[node].machineIndex = machines[steps[i].machine];
        }
    }
}

void Diagram::showFaults(const Findings& findings) {
    for (const Finding& finding : findings) {
        const Place& place = finding.place;
        if (finding.severity == Severity::Error && place.section == Section::Operations && place.index >= 0) {
            nodes_[place.index].faulty = true;
        }
    }
}

void Diagram::showRedundant(const std::vector<int>& edges) {
    for (Link& link : links_) {
        link.redundant = std::ranges::binary_search(edges, link.edge);
    }
}

int Diagram::nodeAt(QPointF point, double reach) const {
    for (const double margin : {0.0, reach}) {
        for (int node = size() - 1; node >= 0; --node) {
            if (box(node).adjusted(-margin, -margin, margin, margin).contains(point)) {
                return node;
            }
        }
    }
    return none;
}

int Diagram::linkAt(QPointF point, double reach) const {
    int nearest = none;
    for (int i = 0; i < std::ssize(links_); ++i) {
        if (links_[i].bounds.adjusted(-reach, -reach, reach, reach).contains(point)) {
            if (const double distance = distanceToCurve(point, links_[i].curve); distance <= reach) {
                reach = distance;
                nearest = i;
            }
        }
    }
    return nearest;
}

int Diagram::frameAt(QPointF point) const {
    const auto found =
        std::ranges::find_if(frames_, [&](const Frame& frame) { return frame.box.contains(point); });
    return found == frames_.end() ? none : static_cast<int>(found - frames_.begin());
}

int Diagram::groupAt(QPointF point) const {
    const auto found = std::find_if(groups_.rbegin(), groups_.rend(),
                                    [&](const GroupOutline& group) { return group.contains(point); });
    return static_cast<int>(groups_.rend() - found) - 1;
}

int Diagram::linkOfEdge(int edge) const {
    const auto found = std::ranges::lower_bound(links_, edge, {}, &Link::edge);
    return found == links_.end() || found->edge != edge ? none : static_cast<int>(found - links_.begin());
}

} // namespace rw
