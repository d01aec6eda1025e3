#include "ui/parts/graph/arrangement.h"

#include "core/model/precedence_graph.h"

#include <algorithm>

namespace rw {
namespace {

/// A stand-in that takes no time: nodes without a position stay where they were, or else form a grid.
Points interimPositions(const KnownPositions& known, const Points& old) {
    const auto columns = static_cast<std::size_t>(std::sqrt(known.size())) + 1;
    const double top = old.empty() ? 0 : std::ranges::max(old, {}, &Point::y).y + rowPitch;
    Points positions(known.size());
    for (std::size_t i = 0; i < known.size(); ++i) {
        const std::size_t place = i - std::min(i, old.size());
        const std::size_t row = place / columns;
        const Point inGrid{static_cast<double>(place % columns) * columnPitch,
                           top + static_cast<double>(row) * rowPitch};
        positions[i] = known[i].value_or(i < old.size() ? old[i] : inGrid);
    }
    return positions;
}

} // namespace

const Points& Arrangement::update(const std::shared_ptr<const Project>& project, double aspect) {
    Shape shape{knownPositions(project->operations, project->layout)};
    const auto missing = std::count(shape.known.begin(), shape.known.end(), std::optional<Point>());
    if (missing == 0) {
        // The last layout is kept, so that undoing the first move brings back the same picture.
        if (busy()) {
            forget();
        }
        return saved_ = completePositions(*project, shape.known);
    }
    const PrecedenceGraph graph(*project);
    for (int node = 0; node < graph.size(); ++node) {
        shape.successors.push_back(graph.successors(node));
    }
    shape.places = chainPlaces(*project);
    if (shape == shape_) {
        return laidOut_;
    }
    shape_ = std::move(shape);
    worker_.abandon();
    if (missing <= mostAtOnce) {
        return laidOut_ = completePositions(*project, shape_.known, {aspect});
    }
    constexpr std::size_t mostQuickly = 5000;
    const bool smallEdit = std::abs(std::ssize(laidOut_) - graph.size()) < mostAtOnce / 2;
    laidOut_ = smallEdit || project->operations.size() + project->precedence.size() > mostQuickly
                   ? interimPositions(shape_.known, smallEdit ? laidOut_ : Points())
                   : completePositions(*project, shape_.known, {aspect, false});
    layOutLater(project, aspect);
    return laidOut_;
}

void Arrangement::layOutLater(const std::shared_ptr<const Project>& project, double aspect) {
    worker_.start([this, project, aspect, known = shape_.known](const std::stop_token& stop,
                                                                const JobRunner::Post& post) {
        post([this, positions = completePositions(*project, known, {aspect, true, stop})] {
            laidOut_ = positions;
            emit improved();
        });
    });
}

void Arrangement::forget() {
    worker_.abandon();
    shape_ = {};
    laidOut_.clear();
}

} // namespace rw
