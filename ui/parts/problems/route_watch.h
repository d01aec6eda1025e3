#pragma once

#include "ui/frame/document/document.h"
#include "ui/kit/jobs/job_runner.h"

namespace rw {

/// After each edit of a part with clamping rules, finds out on a worker whether they still leave a route. So
/// a conflict is told as it arises, and not at the next run.
class RouteWatch : public QObject {
    Q_OBJECT
public:
    RouteWatch(Document& document, QObject* parent);

private:
    void look();

    Document& document_;
    QTimer soon_;
    JobRunner job_;
};

} // namespace rw
