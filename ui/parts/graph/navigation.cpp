#include "ui/parts/graph/navigation.h"

#include "core/io/text/qt_text.h"

#include <limits>

namespace rw {
namespace {

constexpr double outOfReach = std::numeric_limits<double>::infinity();

template <class Distance>
int leastDistant(const Diagram& diagram, const Distance& distanceOf) {
    int best = none;
    double least = outOfReach;
    for (int node = 0; node < diagram.size(); ++node) {
        if (const double distance = distanceOf(diagram.box(node).center()); distance < least) {
            least = distance;
            best = node;
        }
    }
    return best;
}

} // namespace

int nodeTowards(const Diagram& diagram, int from, QPointF direction) {
    return leastDistant(diagram, [&](QPointF centre) {
        const QPointF way = centre - diagram.box(from).center();
        const double ahead = QPointF::dotProduct(way, direction);
        return ahead < 1 ? outOfReach : ahead + 2 * (way - ahead * direction).manhattanLength();
    });
}

int nodeNearest(const Diagram& diagram, QPointF point) {
    return leastDistant(diagram, [&](QPointF centre) { return (centre - point).manhattanLength(); });
}

std::vector<int> nodesMatching(const Project& project, const QString& text) {
    const auto holds = [&](const std::string& field) {
        return qt(field).contains(text, Qt::CaseInsensitive);
    };
    std::vector<int> nodes;
    for (int node = 0; node < std::ssize(project.operations) && !text.isEmpty(); ++node) {
        const Operation& operation = project.operations[node];
        if (qt(operation.id).compare(text, Qt::CaseInsensitive) == 0) {
            nodes.insert(nodes.begin(), node);
        } else if (holds(operation.id) || holds(operation.name) || holds(operation.feature)) {
            nodes.push_back(node);
        }
    }
    return nodes;
}

} // namespace rw
