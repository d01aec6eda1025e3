#include "ui/parts/plan/whatif/switch_off_question.h"

#include "core/io/text/qt_text.h"
#include "core/model/resources.h"
#include "core/whatif/explanation.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/route/route_text.h"

#include <QTreeWidget>
#include <QVBoxLayout>

#include <algorithm>

namespace rw {

SwitchOffQuestion::SwitchOffQuestion(Shell& shell) : QuestionPanel(shell), list_(new QTreeWidget) {
    list_->setObjectName("switchOffList");
    list_->setAccessibleName(tr("Resources to do without"));
    list_->setHeaderHidden(true);
    list_->setUniformRowHeights(true);
    list_->setIndentation(12);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(list_);
    connect(list_, &QTreeWidget::itemChanged, this, &SwitchOffQuestion::readTicks);
    connect(&shell.document(), &Document::replaced, this, [this] { ticked_.clear(); });
    // The list shows names and unused resources too, which are no part of the plan.
    connect(&shell.document(), &Document::changed, this, [this](const Project& before) {
        const Project& now = this->shell().document().project();
        if (listedRevision_ == this->shell().document().planRevision() &&
            (before.machines != now.machines || before.tools != now.tools || before.setups != now.setups)) {
            listedRevision_.reset();
            askAgain();
        }
    });
}

void SwitchOffQuestion::tryEdit(const TrialEdit& edit) {
    ticked_ = {edit};
    listedRevision_.reset();
    askAgain();
}

void SwitchOffQuestion::followRoute() {
    if (!ticked_.empty()) {
        askAgain();
    }
}

void SwitchOffQuestion::forget() {
    proposal_.reset();
    // A question that came from elsewhere was about the part as it was.
    if (listedRevision_ && listedRevision_ != shell().document().planRevision()) {
        std::erase_if(ticked_, [](const TrialEdit& one) { return !std::holds_alternative<SwitchOff>(one); });
        listedRevision_.reset();
        list_->clear();
    }
}

void SwitchOffQuestion::addChoice(QTreeWidgetItem& parent, const TrialEdit& edit, const QString& text) {
    auto* item = new QTreeWidgetItem(&parent, {text.simplified()});
    item->setData(0, Qt::UserRole, static_cast<int>(choices_.size()));
    item->setCheckState(0, std::ranges::count(ticked_, edit) > 0 ? Qt::Checked : Qt::Unchecked);
    choices_.push_back(edit);
}

void SwitchOffQuestion::fillList() {
    const QSignalBlocker quiet(list_);
    const Project& project = shell().document().project();
    list_->clear();
    choices_.clear();
    for (const TrialEdit& edit : ticked_) {
        if (!std::holds_alternative<SwitchOff>(edit)) {
            addChoice(*list_->invisibleRootItem(), edit, translated(describe(project, edit)));
        }
    }
    const QStringList headings{tr("Without machine"), tr("Without tool"), tr("Without setup")};
    for (const ResourceKind kind : resourceKinds) {
        auto* group = new QTreeWidgetItem(list_, {headings[static_cast<int>(kind)]});
        withResources(project, kind, [&](const auto& entries) {
            for (const auto& entry : entries) {
                if (entry.available) {
                    addChoice(*group, SwitchOff{kind, entry.id}, RouteText::named(entry.id, entry.name));
                }
            }
        });
        group->setHidden(group->childCount() == 0);
    }
    list_->expandAll();
    std::erase_if(ticked_, [this](const TrialEdit& one) { return std::ranges::count(choices_, one) == 0; });
    if (const QTreeWidgetItemIterator first(list_, QTreeWidgetItemIterator::Checked); *first) {
        list_->scrollToItem(*first);
    }
    listedRevision_ = shell().document().planRevision();
}

void SwitchOffQuestion::readTicks() {
    ticked_.clear();
    for (QTreeWidgetItemIterator item(list_, QTreeWidgetItemIterator::Checked); *item; ++item) {
        ticked_.push_back(choices_[(*item)->data(0, Qt::UserRole).toInt()]);
    }
    askAgain();
}

void SwitchOffQuestion::ask() {
    if (!listedRevision_) {
        fillList();
    }
    if (ticked_.empty()) {
        return;
    }
    QStringList phrases;
    for (const TrialEdit& edit : ticked_) {
        phrases << translated(describe(shell().document().project(), edit));
    }
    const bool fresh = freshRoute(shell()) != nullptr;
    const Proposal asked{phrases.join(QStringLiteral("; ")), ticked_, {}, shownSteps(shell())};
    job().ask(fresh ? secondsForOneRoute : 2 * secondsForOneRoute,
              [this, asked, fresh](const auto& project, const Budget& budget, const JobRunner::Post& post) {
                  Proposal found = asked;
                  if (!fresh) {
                      found.before = bestRoute(project, asked.before, budget.share(0.35)).steps;
                  }
                  found.answer = whatIf(std::make_shared<const Project>(withEdits(*project, asked.edits)),
                                        found.before, budget);
                  post([this, found] {
                      proposal_ = found;
                      present();
                  });
              });
}

void SwitchOffQuestion::present() {
    if (!proposal_) {
        emit said(ticked_.empty() ? tr("Tick a machine, tool or setup to see the best route without it.")
                                  : tr("Searching…"));
    } else if (proposal_->answer.feasible()) {
        emit proposed(*proposal_);
    } else {
        emit said(translated(whyNoRoute(proposal_->answer)));
    }
}

} // namespace rw
