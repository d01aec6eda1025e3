#include "ui/parts/plan/whatif/question.h"

#include "core/io/text/qt_text.h"
#include "ui/frame/shell/shell.h"

namespace rw {

QuestionPanel::QuestionPanel(Shell& shell) : shell_(shell), job_(shell.document(), this) {
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &QuestionPanel::askIfDue);
    connect(&shell.document(), &Document::planChanged, this, &QuestionPanel::askAgain);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &QuestionPanel::followRoute);
    connect(&job_, &JobRunner::failed, this,
            [this](const InputError& error) { emit said(translated(error)); });
}

void QuestionPanel::askAgain() {
    job_.abandon();
    forget();
    due_ = true;
    emit said({});
    soon_.start();
}

void QuestionPanel::followRoute() {
    // The route hears of a changed part before this panel does, whose answers then fit it no longer.
    if (!due_ && isVisible() && askedOf_ == shell_.document().planRevision()) {
        present();
    }
}

void QuestionPanel::askIfDue() {
    if (!due_ || !isVisible()) {
        return;
    }
    if (const QString obstacle = job_.obstacle(); !obstacle.isEmpty()) {
        emit said(obstacle);
        return;
    }
    due_ = false;
    askedOf_ = shell_.document().planRevision();
    ask();
    present();
}

void QuestionPanel::showEvent(QShowEvent* /*event*/) {
    if (due_) {
        askIfDue();
    } else {
        followRoute();
    }
}

// An answer that nobody looks at would only take the processor from those that are wanted.
void QuestionPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && job_.running()) {
        askAgain();
    }
}

} // namespace rw
