#pragma once

#include "ui/parts/plan/route/what_if_job.h"
#include "ui/parts/plan/whatif/why_model.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace rw {

class Shell;

/// What each other choice would cost, for the selected operations or for the whole part. It asks by itself
/// while it is in sight.
class WhyPage : public QWidget {
    Q_OBJECT
public:
    explicit WhyPage(Shell& shell);

signals:
    /// The planner wants to see the route behind an answer.
    void opened(const rw::TrialEdit& question);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void askAgain();
    void askIfDue();
    void receive(const Explanations& answers);
    std::optional<Answer> knownBest() const;
    QString headline() const;

    Shell& shell_;
    WhatIfJob job_;
    WhyModel model_;
    QLabel* headline_;
    QTimer soon_;
    bool due_ = true;
    /// The best route that any question has turned up since the last edit.
    std::shared_ptr<const Answer> best_;
};

} // namespace rw
