#include "ui/parts/plan/whatif/what_if_page.h"

#include "core/io/text/qt_text.h"
#include "core/route/caveats.h"
#include "core/solve/wording.h"
#include "core/whatif/pin_override.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/whatif/batch_question.h"
#include "ui/parts/plan/whatif/comparison_view.h"
#include "ui/parts/plan/whatif/front_question.h"
#include "ui/parts/plan/whatif/side_by_side.h"
#include "ui/parts/plan/whatif/switch_off_question.h"

#include <QPushButton>
#include <QTabWidget>
#include <QVBoxLayout>

namespace rw {

WhatIfPage::WhatIfPage(Shell& shell)
    : shell_(shell), questions_(new QTabWidget), switchOff_(new SwitchOffQuestion(shell)),
      comparison_(new ComparisonView(shell.selection())), verdict_(sentenceLabel("whatIfVerdict")),
      stop_(new QPushButton(tr("Stop"))), accept_(new QPushButton(tr("&Accept"))) {
    setObjectName("whatIfPage");
    questions_->setObjectName("whatIfQuestions");
    questions_->setAccessibleName(tr("Questions"));
    addQuestion(switchOff_, tr("Switch Off"), tr("The best route without a machine, tool or setup"));
    addQuestion(new BatchQuestion(shell), tr("Batch"), tr("The batch sizes at which the best route changes"));
    addQuestion(new FrontQuestion(shell), tr("Cost/Time"), tr("The routes that trade cost against time"));
    accept_->setObjectName("acceptWhatIf");
    accept_->setToolTip(
        tr("Take this route, and change the part as the question did. Undo takes both back."));
    connect(accept_, &QPushButton::clicked, this, &WhatIfPage::accept);
    stop_->setToolTip(tr("Stop, and show the best that has been found (Shift+F5)"));

    auto* answer = new QWidget;
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(verdict_, 1);
    buttons->addWidget(stop_);
    buttons->addWidget(accept_);
    auto* column = new QVBoxLayout(answer);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(comparison_, 1);
    column->addLayout(buttons);
    layOutSideBySide(*this, questions_, answer);
    stop_->hide();
    withdraw({});
}

void WhatIfPage::addQuestion(QuestionPanel* question, const QString& title, const QString& tip) {
    questions_->setTabToolTip(questions_->addTab(question, title), tip);
    // The tab that comes forward is shown before it is current, and the one that goes is hidden first.
    const auto inFront = [this, question] { return question->isVisibleTo(questions_); };
    connect(question, &QuestionPanel::proposed, this, [this, inFront](const Proposal& proposal) {
        if (inFront()) {
            showProposal(proposal);
        }
    });
    connect(question, &QuestionPanel::said, this, [this, inFront](const QString& sentence) {
        if (inFront()) {
            withdraw(sentence);
        }
    });
    connect(question, &QuestionPanel::acceptRequested, accept_, &QPushButton::click);
    connect(&question->job(), &JobRunner::runningChanged, stop_, &QWidget::setVisible);
    connect(stop_, &QPushButton::clicked, &question->job(), &JobRunner::stop);
}

void WhatIfPage::tryEdit(const TrialEdit& edit) {
    switchOff_->tryEdit(edit);
    questions_->setCurrentWidget(switchOff_);
    shell_.showPage(this);
}

void WhatIfPage::showProposal(const Proposal& proposal) {
    proposal_ = proposal;
    const Project edited = withEdits(shell_.document().project(), proposal.edits);
    const PlannedRoute* shown = freshRoute(shell_);
    const Steps& before = proposal.before.empty() && shown ? shown->steps : proposal.before;
    const Answer& answer = proposal.answer;
    comparison_->compare(ComparedRoute::of(shown            ? tr("as shown")
                                           : before.empty() ? tr("no route")
                                                            : tr("the best found"),
                                           edited, before),
                         {proposal.title, answer.steps, answer.price}, edited.batchSize, answer.fewestMoves);
    // A point on the front is not meant to be the best by one measure.
    const bool traded = proposal.edits.empty() && !answer.optimal;
    QStringList sentences;
    if (!traded) {
        sentences << translated(verdict(answer.value, answer.optimal, answer.lowerBound))
                  << translated(describeCaveats(caveatsOf(edited, answer.steps)));
    }
    if (const OverriddenPins pins = overriddenPins(shell_.document().project(), edited); !pins.empty()) {
        sentences << translated(describe(pins));
    }
    sentences.removeAll(QString());
    verdict_->setText(sentences.join(u' '));
    accept_->setEnabled(true);
}

void WhatIfPage::withdraw(const QString& sentence) {
    proposal_.reset();
    comparison_->say(sentence);
    verdict_->clear();
    accept_->setEnabled(false);
}

void WhatIfPage::accept() {
    const Proposal taken = *proposal_;
    changeRoute(shell_, {tr("Accept What-If"), taken.title, taken.answer.steps, taken.answer.lowerBound,
                         [&](Project& project) { project = withEdits(std::move(project), taken.edits); }});
    shell_.showStatus(tr("Accepted: %1. Undo takes it back.").arg(taken.title));
}

} // namespace rw
