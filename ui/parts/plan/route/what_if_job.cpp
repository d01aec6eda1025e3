#include "ui/parts/plan/route/what_if_job.h"

#include "core/io/text/qt_text.h"
#include "ui/frame/document/document.h"

namespace rw {

WhatIfJob::WhatIfJob(const Document& document, QObject* parent) : JobRunner(parent), document_(document) {
    setObjectName(QLatin1String(searchName));
    connect(&document, &Document::planChanged, this, &JobRunner::abandon);
}

void WhatIfJob::outlastRenaming() {
    disconnect(&document_, &Document::planChanged, this, &JobRunner::abandon);
    connect(&document_, &Document::problemChanged, this, &JobRunner::abandon);
    connect(&document_, &Document::replaced, this, &JobRunner::abandon);
}

QString WhatIfJob::obstacle() const {
    for (const Finding& finding : document_.findings()) {
        if (finding.severity == Severity::Error) {
            return tr("The part cannot be planned yet. %1").arg(translated(finding.message));
        }
    }
    return {};
}

void WhatIfJob::ask(double seconds, Work work) {
    start([project = document_.snapshot(), seconds, task = std::move(work)](const std::stop_token& token,
                                                                            const Post& post) {
        task(project, Budget(project->solver, seconds, token), post);
    });
}

} // namespace rw
