#pragma once

#include "core/whatif/answer.h"
#include "core/whatif/trial_edit.h"
#include "ui/parts/plan/route/what_if_job.h"

#include <QWidget>

namespace rw {

class Shell;

/// A route that the planner may accept, and what would have to hold for it.
struct Proposal {
    QString title;
    TrialEdits edits;
    Answer answer;
    /// The route that it is shown against; if there is none, the one that the window shows.
    Steps before;
};

/// One kind of what-if, with its controls. It changes nothing: it only proposes.
class QuestionPanel : public QWidget {
    Q_OBJECT
public:
    explicit QuestionPanel(Shell& shell);

    /// Drops what was found, and asks again as soon as the question is in sight.
    void askAgain();
    /// Shows again what it last proposed, or says what to do.
    virtual void present() = 0;
    /// The window shows another route.
    virtual void followRoute();

    WhatIfJob& job() { return job_; }

signals:
    void proposed(const rw::Proposal& proposal);
    /// In place of a proposal: what to do next, or why there is none.
    void said(const QString& sentence);
    void acceptRequested();

protected:
    virtual void forget() = 0;
    /// Only called for a project that can be planned.
    virtual void ask() = 0;

    Shell& shell() const { return shell_; }
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void askIfDue();

    Shell& shell_;
    WhatIfJob job_;
    QTimer soon_;
    bool due_ = true;
    /// The revision of the plan that the answers are of.
    quint64 askedOf_ = 0;
};

} // namespace rw
