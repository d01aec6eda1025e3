#pragma once

#include "core/whatif/budget.h"
#include "ui/kit/jobs/job_runner.h"

namespace rw {

class Document;

/// Works on one question about the document's project in the background. An edit that a solver would
/// notice abandons it, so nothing arrives for a project that has changed. Run > Stop ends it early.
class WhatIfJob : public JobRunner {
    Q_OBJECT
public:
    using Work = std::function<void(const std::shared_ptr<const Project>&, const Budget&, const Post&)>;

    WhatIfJob(const Document& document, QObject* parent);

    /// Lets the work go on when an id changes, for a caller that can rename its answers.
    void outlastRenaming();

    /// Why the project cannot be asked about as it is, or nothing.
    QString obstacle() const;
    /// The work gets the project's time limit or, if it has none, `seconds`.
    void ask(double seconds, Work work);

private:
    const Document& document_;
};

} // namespace rw
