#include "ui/parts/problems/route_watch.h"

#include "core/solve/feasibility/first_route.h"

namespace rw {

RouteWatch::RouteWatch(Document& document, QObject* parent) : QObject(parent), document_(document) {
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &RouteWatch::look);
    connect(&document, &Document::planChanged, this, [this] {
        job_.abandon();
        soon_.start();
    });
}

void RouteWatch::look() {
    if (!hasClampingRules(document_.project()) || hasErrors(document_.findings())) {
        return;
    }
    job_.start(
        [this, project = document_.snapshot()](const std::stop_token& stop, const JobRunner::Post& post) {
            // That so brief a search finds nothing says little.
            if (const std::optional<NoRouteError> error = lookForARoute(project, stop);
                error && error->proven()) {
                post([this, error] { document_.rememberNoRoute(error); });
            }
        });
}

} // namespace rw
