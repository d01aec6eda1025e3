#include "ui/parts/plan/whatif/front_question.h"

#include "core/io/text/qt_text.h"
#include "core/route/route_difference.h"
#include "ui/kit/widgets/labels.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/route/route_text.h"
#include "ui/parts/plan/whatif/choice_plot.h"

#include <QVBoxLayout>

namespace rw {

FrontQuestion::FrontQuestion(Shell& shell)
    : QuestionPanel(shell), plot_(new ChoicePlot(QCPGraph::lsStepLeft)),
      verdict_(sentenceLabel("frontVerdict")) {
    plot_->setObjectName("frontPlot");
    plot_->setAccessibleName(tr("Cost against time"));
    plot_->xAxis->setLabel(tr("Cost per part"));
    plot_->yAxis->setLabel(tr("Time per part (s)"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(plot_, 1);
    column->addWidget(verdict_);
    connect(plot_, &ChoicePlot::chosenChanged, this, &FrontQuestion::present);
    connect(plot_, &ChoicePlot::activated, this, &QuestionPanel::acceptRequested);
}

void FrontQuestion::forget() {
    front_ = {};
    plot_->setPoints({});
    plot_->setHint(tr("No front yet."));
    verdict_->clear();
}

void FrontQuestion::ask() {
    forget();
    job().ask(secondsForManyRoutes,
              [this, start = shownSteps(shell())](const auto& project, const Budget& budget,
                                                  const JobRunner::Post& post) {
                  post([this, front = tradeOff(project, start, budget)] { receive(front); });
              });
}

void FrontQuestion::receive(const TradeOff& front) {
    front_ = front;
    std::vector<ChoicePlot::Point> points;
    for (const Answer& route : front_.routes) {
        points.push_back({route.price.cost(), route.price.seconds,
                          RouteText::charge(route.price) + u'\n' + qt(machinePath(route.steps))});
    }
    plot_->setPoints(std::move(points));
    plot_->setHint({});
    verdict_->setText(translated(verdict(front_)));
    present();
}

void FrontQuestion::present() {
    const PlannedRoute* shown = freshRoute(shell());
    plot_->setReference(shown ? std::optional(QPointF(shown->price.total.cost(), shown->price.total.seconds))
                              : std::nullopt);
    if (const auto point = plot_->chosen()) {
        emit proposed({tr("From the front"), {}, front_.routes[*point]});
    } else if (front_.routes.empty()) {
        emit said(tr("Searching…"));
    } else if (front_.routes.front().price.seconds == 0) {
        emit said(tr("The route takes no time, so there is nothing to trade. Give the operations cutting "
                     "times to see a front."));
    } else {
        emit said(tr("Click a point to see its route against the one that is shown, which the cross marks."));
    }
}

} // namespace rw
