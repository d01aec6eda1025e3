#include "ui/parts/plan/whatif/comparison_view.h"

#include "core/io/text/qt_text.h"
#include "core/route/saving.h"
#include "core/solve/wording.h"
#include "ui/frame/document/selection.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/labels.h"
#include "ui/kit/widgets/letter_width.h"
#include "ui/parts/plan/route/route_text.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QTableView>

#include <algorithm>

namespace rw {

ComparedRoute ComparedRoute::of(const QString& title, const Project& project, Steps steps) {
    try {
        const auto price = steps.empty() ? std::nullopt : std::optional(priceRoute(project, steps).total);
        return {title, std::move(steps), price};
    } catch (const InputError&) {
        return {title, std::move(steps), std::nullopt};
    }
}

ComparisonView::ComparisonView(Selection& selection)
    : message_(sentenceLabel("comparisonMessage")), body_(new QWidget), saving_(sentenceLabel("saving")),
      steps_(new QTableView) {
    message_->setAlignment(Qt::AlignCenter);
    message_->setMargin(16);
    steps_->setObjectName("comparedSteps");
    steps_->setAccessibleName(tr("The two routes side by side"));
    steps_->setModel(&model_);
    steps_->setSelectionBehavior(QTableView::SelectRows);
    steps_->setSelectionMode(QTableView::SingleSelection);
    steps_->setTabKeyNavigation(false);
    steps_->setWordWrap(false);
    steps_->verticalHeader()->hide();
    steps_->verticalHeader()->setMinimumSectionSize(1);
    steps_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 4);
    QHeaderView* header = steps_->horizontalHeader();
    header->setHighlightSections(false);
    header->setTextElideMode(Qt::ElideRight);
    header->setSectionResizeMode(QHeaderView::Stretch);
    header->setSectionResizeMode(DifferenceModel::Change, QHeaderView::Fixed);
    header->resizeSection(DifferenceModel::Change, 14 * letterWidth(fontMetrics()));
    connect(steps_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this, &selection](const QItemSelection& rows) {
                if (!rows.isEmpty()) {
                    selection.select({model_.operationAt(rows.front().top())}, this);
                }
            });

    auto* column = new QVBoxLayout(body_);
    column->setContentsMargins({});
    column->setSpacing(3);
    column->addWidget(saving_);
    column->addWidget(steps_, 1);
    column->addWidget(createTerms());
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(message_);
    whole->addWidget(body_);
    say({});
}

QWidget* ComparisonView::createTerms() {
    auto* terms = new QWidget;
    terms->setObjectName("comparedTerms");
    auto* grid = new QGridLayout(terms);
    grid->setContentsMargins(2, 0, 2, 0);
    grid->setVerticalSpacing(0);
    // Without it, the cost of the changes reads as their number.
    auto* costs = new QLabel(tr("Cost per part"));
    costs->setAlignment(Qt::AlignCenter);
    costs->setBackgroundRole(QPalette::Base);
    costs->setAutoFillBackground(true);
    grid->addWidget(costs, 0, 1, 1, termCount + 1);
    const QStringList lines{tr("Before"), tr("After"), tr("Change")};
    for (int line = 0; line < lines.size(); ++line) {
        grid->addWidget(new QLabel(lines[line]), line + 2, 0);
    }
    for (int figure = 0; figure < std::ssize(figures_); ++figure) {
        QLabel* heading = sentenceLabel("");
        heading->setText(figure < termCount    ? translated(nameOf(static_cast<Term>(figure)))
                         : figure == termCount ? tr("Total")
                                               : tr("Time (s)"));
        heading->setAlignment(Qt::AlignRight | Qt::AlignBottom);
        grid->addWidget(heading, 1, figure + 1);
        grid->setColumnStretch(figure + 1, 1);
        for (int line = 0; line < lines.size(); ++line) {
            QLabel* label = figures_[figure][line] = new QLabel;
            label->setAlignment(Qt::AlignRight);
            label->setMinimumWidth(1);
            QFont face = font();
            face.setBold(line + 1 == lines.size());
            label->setFont(face);
            grid->addWidget(label, line + 2, figure + 1);
        }
    }
    return terms;
}

void ComparisonView::showTerms(const std::optional<Charge>& before, const std::optional<Charge>& after) {
    for (int figure = 0; figure < std::ssize(figures_); ++figure) {
        const auto of = [figure](const Charge& price) {
            return figure < termCount    ? price.terms[figure]
                   : figure == termCount ? price.cost()
                                         : price.seconds;
        };
        const QString unknown = QStringLiteral("–");
        figures_[figure][0]->setText(before ? shownNumber(of(*before)) : unknown);
        figures_[figure][1]->setText(after ? shownNumber(of(*after)) : unknown);
        figures_[figure][2]->setText(before && after ? RouteText::difference(of(*after) - of(*before))
                                                     : unknown);
    }
}

void ComparisonView::compare(const ComparedRoute& before, const ComparedRoute& after, double batchSize,
                             bool fewestMoves) {
    model_.setRoutes(before.steps, after.steps, tr("Before: %1").arg(before.title),
                     tr("After: %1").arg(after.title));
    QStringList sentences;
    if (before.price && after.price) {
        sentences << translated(saving(*before.price, *after.price, batchSize, Objective::Cost));
        if (before.price->seconds > 0 || after.price->seconds > 0) {
            sentences << translated(saving(*before.price, *after.price, batchSize, Objective::Time));
        }
    }
    if (!before.steps.empty() && !after.steps.empty()) {
        sentences << translated(stepsMoved(model_.difference().moved, fewestMoves));
    }
    saving_->setText(sentences.join(u' '));
    showTerms(before.price, after.price);
    message_->hide();
    message_->clear();
    body_->show();

    const std::vector<DifferenceRow>& rows = model_.difference().rows;
    const auto firstChange =
        std::ranges::find_if(rows, [](const DifferenceRow& row) { return row.kind != DifferenceRow::Same; });
    if (firstChange != rows.end()) {
        steps_->scrollTo(model_.index(std::max(0, static_cast<int>(firstChange - rows.begin()) - 1), 0),
                         QTableView::PositionAtTop);
    }
}

void ComparisonView::say(const QString& sentence) {
    body_->hide();
    saving_->clear();
    message_->setText(sentence);
    message_->show();
}

} // namespace rw
