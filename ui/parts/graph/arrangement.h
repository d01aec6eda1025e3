#pragma once

#include "core/layout/placement.h"
#include "core/model/order/components.h"
#include "ui/kit/jobs/job_runner.h"

namespace rw {

/// Where the nodes of a project stand: at their saved positions, and the others laid out.
/// A large graph gets a quick layout at once and a better one from a worker.
class Arrangement : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    /// Lays out again only if the graph or the saved positions have changed.
    const Points& update(const std::shared_ptr<const Project>& project, double aspect);
    /// For another project, which starts afresh.
    void forget();
    bool busy() const { return worker_.running(); }

    /// Up to this many nodes are laid out thoroughly while the user waits.
    static constexpr int mostAtOnce = 150;

signals:
    /// The next update() gives better positions.
    void improved();

private:
    /// All that a layout depends on.
    struct Shape {
        KnownPositions known;
        std::vector<std::vector<int>> successors;
        std::vector<ChainPlace> places;
        bool operator==(const Shape&) const = default;
    };

    void layOutLater(const std::shared_ptr<const Project>& project, double aspect);

    Shape shape_;
    Points laidOut_;
    Points saved_;
    JobRunner worker_;
};

} // namespace rw
