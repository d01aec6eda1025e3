#include "ui/parts/plan/run/verdict_label.h"

#include "core/io/text/qt_text.h"
#include "core/route/caveats.h"
#include "core/solve/wording.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/icons.h"

#include <QGridLayout>
#include <QLabel>

namespace rw {

VerdictLabel::VerdictLabel(const Document& document, const ShownRoute& shown, const SolveSession& session)
    : document_(document), shown_(shown), session_(session), icon_(new QLabel), figures_(new QLabel),
      sentence_(new QLabel) {
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    figures_->setObjectName(QStringLiteral("routeFigures"));
    sentence_->setObjectName(QStringLiteral("verdict"));
    QFont bold = sentence_->font();
    bold.setBold(true);
    sentence_->setFont(bold);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(8, 0, 0, 0);
    grid->setVerticalSpacing(0);
    grid->setColumnStretch(1, 1);
    grid->addWidget(icon_, 0, 0, 2, 1);
    for (QLabel* line : {sentence_, figures_}) {
        line->setTextFormat(Qt::PlainText);
        // A tool bar would hide the whole of a widget that asks for more room than it has.
        line->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        grid->addWidget(line, line == sentence_ ? 0 : 1, 1);
    }
    connect(&shown, &ShownRoute::changed, this, &VerdictLabel::refresh);
    connect(&document, &Document::changed, this, &VerdictLabel::refresh);
    connect(&document, &Document::opened, this, &VerdictLabel::refresh);
    connect(&document, &Document::noRouteChanged, this, &VerdictLabel::refresh);
    connect(&session, &SolveSession::runningChanged, this, &VerdictLabel::refresh);
    refresh();
}

// Many parts give only costs or only times, and a zero would read as a result.
QString VerdictLabel::figuresOf(const PlannedRoute& route) {
    const Charge& total = route.price.total;
    const QString title = route.title.simplified();
    const QString steps = QString::number(route.steps.size());
    const bool timed = route.project->objective == Objective::Time;
    if (!timed && total.seconds == 0) {
        return tr("%1: cost %2 per part, in %3 steps").arg(title, shownNumber(total.cost()), steps);
    }
    if (timed && total.cost() == 0) {
        return tr("%1: %2 s per part, in %3 steps").arg(title, shownNumber(total.seconds), steps);
    }
    return tr("%1: cost %2 and %3 s per part, in %4 steps")
        .arg(title, shownNumber(total.cost()), shownNumber(total.seconds), steps);
}

QString VerdictLabel::nextStep() const {
    const Project& part = document_.project();
    if (part.operations.empty()) {
        return part.features.empty() ? tr("Draw the part's operations, list its features, or import a sheet.")
                                     : tr("Press Ctrl+J to derive the operations from the features.");
    }
    return hasErrors(document_.findings()) ? tr("Press F8 to see what the part still needs.")
                                           : tr("Press F5 to plan the part.");
}

void VerdictLabel::refresh() {
    const PlannedRoute* route = shown_.get();
    if (session_.running() && (!route || shown_.outOfDate())) {
        say("info", tr("Shift+F5 stops."), tr("Searching for a route…"));
        return;
    }
    if (const std::optional<NoRouteError>& noRoute = document_.noRoute();
        noRoute && (!route || shown_.outOfDate())) {
        say("error",
            noRoute->proven() ? tr("Press F8 to see the rules that conflict.")
                              : tr("Press F8 to see what to try."),
            noRoute->proven() ? tr("No route exists.") : tr("No route found, though one may exist."));
        return;
    }
    if (!route) {
        const bool unfit = !document_.project().lastRoute.empty();
        say(unfit ? "warning" : "info", nextStep(),
            unfit ? tr("The route that was saved with this part no longer fits it.")
                  : tr("There is no route yet."));
        return;
    }
    const QString figures = figuresOf(*route);
    if (shown_.outOfDate()) {
        say("warning", figures, tr("This route is out of date. Press F5 to plan again."));
    } else if (route->value() == 0) {
        // It is the best, but only because nothing has a price.
        say("warning", figures,
            route->project->objective == Objective::Time
                ? tr("This route takes no time. Enter the times under Operations.")
                : tr("This route costs nothing. Enter the rates under Machines and Changes."));
    } else {
        const QString sentence = translated(verdict(route->value(), route->optimal, route->lowerBound));
        if (caveatsOf(*route->project, route->steps).empty()) {
            say(route->optimal ? "proven" : "info", figures, sentence);
        } else {
            say("warning", figures, tr("%1 The data are thin.").arg(sentence));
        }
    }
}

void VerdictLabel::say(const char* icon, const QString& figures, const QString& sentence) {
    icon_->setPixmap(themedIcon(icon).pixmap(22));
    figures_->setText(figures);
    sentence_->setText(sentence);
    setToolTip(plainToolTip(sentence + u'\n' + figures));
}

} // namespace rw
