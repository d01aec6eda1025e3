#pragma once

#include "ui/parts/plan/whatif/question.h"

class QLabel;
class QPushButton;
class QTabWidget;

namespace rw {

class ComparisonView;
class SwitchOffQuestion;

/// A question on the left, and on the right the route that it proposes against the one that is shown.
/// Only Accept edits the project.
class WhatIfPage : public QWidget {
    Q_OBJECT
public:
    explicit WhatIfPage(Shell& shell);

    /// Comes forward with the best route under this edit.
    void tryEdit(const TrialEdit& edit);

private:
    void addQuestion(QuestionPanel* question, const QString& title, const QString& tip);
    void showProposal(const Proposal& proposal);
    void withdraw(const QString& sentence);
    void accept();

    Shell& shell_;
    QTabWidget* questions_;
    SwitchOffQuestion* switchOff_;
    ComparisonView* comparison_;
    QLabel* verdict_;
    QPushButton* stop_;
    QPushButton* accept_;
    std::optional<Proposal> proposal_;
};

} // namespace rw
