#include "ui/parts/plan/whatif/why_page.h"

#include "core/io/text/qt_text.h"
#include "core/route/saving.h"
#include "ui/kit/widgets/labels.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/plan/route/route_change.h"

#include <QHeaderView>
#include <QPushButton>
#include <QStyledItemDelegate>
#include <QTreeView>
#include <QVBoxLayout>

namespace rw {
namespace {

/// A tree view wraps text, but does not make its rows higher for that.
class WrappingDelegate : public QStyledItemDelegate {
public:
    explicit WrappingDelegate(QTreeView& table) : QStyledItemDelegate(&table), table_(table) {
        table.setWordWrap(true);
        connect(
            table.header(), &QHeaderView::sectionResized, this, [this] { emit sizeHintChanged({}); },
            Qt::QueuedConnection);
    }

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        QStyleOptionViewItem bounded = option;
        bounded.rect = {0, 0, table_.columnWidth(index.column()), 1};
        return QStyledItemDelegate::sizeHint(bounded, index) + QSize(0, 4);
    }

private:
    const QTreeView& table_;
};

} // namespace

WhyPage::WhyPage(Shell& shell)
    : shell_(shell), job_(shell.document(), this), headline_(sentenceLabel("whyHeadline")) {
    setObjectName("whyPage");
    auto* table = new QTreeView;
    table->setObjectName("whyTable");
    table->setAccessibleName(tr("What other choices would cost"));
    table->setModel(&model_);
    table->setRootIsDecorated(false);
    table->setItemDelegate(new WrappingDelegate(*table));
    table->setAlternatingRowColors(true);
    QHeaderView* header = table->header();
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::Stretch);
    // The answers are sentences, and need more room than the questions.
    header->setSectionResizeMode(WhyModel::Asked, QHeaderView::Interactive);
    header->resizeSection(WhyModel::Asked, 30 * letterWidth(fontMetrics()));
    for (const int column : {WhyModel::Value, WhyModel::Proof}) {
        header->setSectionResizeMode(column, QHeaderView::Fixed);
        header->resizeSection(column, (column == WhyModel::Value ? 10 : 12) * letterWidth(fontMetrics()));
    }
    connect(table, &QTreeView::activated, this, [this](const QModelIndex& cell) {
        emit opened(TrialEdit(model_.answers().list[cell.row()].question));
    });
    auto* stop = new QPushButton(tr("Stop"));
    stop->setToolTip(tr("Stop, and keep the answers so far (Shift+F5)"));
    connect(stop, &QPushButton::clicked, &job_, &JobRunner::stop);
    connect(&job_, &JobRunner::runningChanged, stop, &QWidget::setVisible);
    connect(&job_, &JobRunner::failed, this,
            [this](const InputError& error) { headline_->setText(translated(error)); });

    auto* top = new QHBoxLayout;
    top->addWidget(headline_, 1);
    top->addWidget(stop);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(3, 3, 2, 2);
    column->setSpacing(2);
    column->addLayout(top);
    column->addWidget(table, 1);
    stop->hide();

    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &WhyPage::askIfDue);
    connect(&shell.selection(), &Selection::changed, this, &WhyPage::askAgain);
    connect(&shell.document(), &Document::planChanged, this, [this] {
        best_.reset();
        askAgain();
    });
    connect(&shell.shownRoute(), &ShownRoute::changed, this, [this] {
        const PlannedRoute* route = freshRoute(shell_);
        if (route && best_ && route->steps != best_->steps && noDearer(route->value(), best_->value)) {
            askAgain();
        } else if (model_.answers().best) {
            headline_->setText(headline());
        }
    });
}

void WhyPage::askAgain() {
    job_.abandon();
    model_.setAnswers({}, {});
    due_ = true;
    soon_.start();
}

// Of equals, the shown route: the questions are about its steps.
std::optional<Answer> WhyPage::knownBest() const {
    const PlannedRoute* route = freshRoute(shell_);
    if (route && (best_ ? noDearer(route->value(), best_->value) : route->optimal)) {
        Answer shown{route->steps, route->price.total, route->value(),
                     route->optimal || (best_ && best_->optimal), route->lowerBound};
        return shown;
    }
    return best_ ? std::optional(*best_) : std::nullopt;
}

void WhyPage::askIfDue() {
    if (!due_ || !isVisible()) {
        return;
    }
    if (const QString obstacle = job_.obstacle(); !obstacle.isEmpty()) {
        headline_->setText(obstacle);
        return;
    }
    due_ = false;
    headline_->setText(tr("Searching for the best route…"));
    job_.ask(secondsForManyRoutes,
             [this, known = knownBest(), start = shownSteps(shell_), about = shell_.selection().operations()](
                 const auto& project, const Budget& budget, const JobRunner::Post& post) {
                 const Answer best = known ? *known : whatIf(project, start, budget.share(0.15));
                 if (!best.feasible()) {
                     throw InputError(whyNoRoute(best));
                 }
                 const auto send = [&](Explanations answers) {
                     post([this, sent = std::move(answers)] { receive(sent); });
                 };
                 send(explain(*project, best,
                              about.empty() ? allQuestions(*project, best.steps)
                                            : questionsAbout(*project, best.steps, about),
                              budget, send));
             });
}

void WhyPage::receive(const Explanations& answers) {
    best_ = answers.best;
    model_.setAnswers(shell_.document().snapshot(), answers);
    headline_->setText(headline());
}

QString WhyPage::headline() const {
    const Objective objective = shell_.document().project().objective;
    const std::vector<std::string>& about = shell_.selection().operations();
    QStringList sentences{
        (best_->optimal ? tr("The best route comes to %1.") : tr("The best route found comes to %1."))
            .arg(translated(amountOf(best_->value, objective)))};
    if (const PlannedRoute* route = freshRoute(shell_); route && cheaper(best_->value, route->value())) {
        sentences << tr("The one shown is %1 above it.")
                         .arg(translated(amountOf(route->value() - best_->value, objective)));
    }
    sentences << (about.empty() ? tr("Select a step to ask about it alone.")
                                : tr("About %1:").arg(qt(joined(about, ", ", 4))));
    return sentences.join(u' ');
}

void WhyPage::showEvent(QShowEvent* /*event*/) {
    askIfDue();
}

void WhyPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous() && job_.running()) {
        askAgain();
    }
}

} // namespace rw
