#include "ui/parts/plan/run/run_commands.h"

#include "core/io/text/qt_text.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/appearance.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/plan/route/route_change.h"
#include "ui/parts/plan/run/route_switch.h"
#include "ui/parts/plan/run/run_settings_dialog.h"

#include <QMenu>
#include <QProgressBar>

#include <algorithm>

namespace rw {

RunCommands::RunCommands(Shell& shell, SolveSession& session, RouteSwitch& routes)
    : QObject(&shell.widget()), shell_(shell), session_(session), routes_(routes) {
    addActions();
    addProgressBar();
    connect(&session, &SolveSession::started, this, [this] {
        clock_.start();
        stopped_ = false;
        shell_.showStatus(tr("Running. Shift+F5 stops and keeps the best route so far."));
    });
    connect(&session, &SolveSession::finished, this, [this] {
        const std::optional<NoRouteError> noRoute = session_.noRoute();
        shell_.document().rememberNoRoute(noRoute);
        if (noRoute) {
            shell_.showStatus(translated(noRoute->inBrief()));
            shell_.selection().revealProblems();
            return;
        }
        const QString seconds = shownNumber(static_cast<double>(clock_.elapsed()) / 1000);
        const QString end = stopped_ ? tr("Stopped after %1 s, with the best route so far.")
                                     : tr("The run ended after %1 s.");
        shell_.showStatus(QStringList{end.arg(seconds), routes_.outcome()}.join(u' ').trimmed());
    });
    connect(&session, &SolveSession::interrupted, this,
            [this] { shell_.showStatus(tr("The run was stopped because the part changed.")); });
    connect(&session, &SolveSession::failed, this,
            [this](const InputError& error) { showError(&shell_.widget(), tr("The run failed."), error); });
    connect(&session, &SolveSession::runningChanged, this, &RunCommands::updateActions);
    connect(&shell.shownRoute(), &ShownRoute::changed, this, &RunCommands::updateActions);
    // The other parts are there once the event loop runs.
    QTimer::singleShot(0, this, [this] {
        for (const JobRunner* search : otherSearches()) {
            connect(search, &JobRunner::runningChanged, this, &RunCommands::updateActions);
        }
        updateActions();
    });
    updateActions();
}

QList<JobRunner*> RunCommands::otherSearches() const {
    return shell_.widget().findChildren<JobRunner*>(QLatin1String(JobRunner::searchName));
}

void RunCommands::addActions() {
    QAction* all = makeAction(this, "run", tr("&Run"), "run", Qt::Key_F5,
                              tr("Find the best route, with Auto and both swarms side by side"));
    connect(all, &QAction::triggered, this, [this] { run(SolveSession::allAlgorithms()); });
    stop_ = makeAction(this, "stop", tr("&Stop"), "stop", Qt::SHIFT | Qt::Key_F5,
                       tr("Stop, and keep the best route so far"));
    connect(stop_, &QAction::triggered, this, [this] {
        stopped_ = true;
        session_.stop();
        std::ranges::for_each(otherSearches(), &JobRunner::stop);
    });
    improve_ = makeAction(this, "keepImproving", tr("&Keep Improving"), "improve", Qt::CTRL | Qt::Key_F5,
                          tr("Search on from the route that is shown, unless it is proven best"));
    connect(improve_, &QAction::triggered, this, &RunCommands::improve);
    QAction* settings = makeAction(this, "runSettings", tr("Run Se&ttings…"), "settings", {},
                                   tr("Seed, time limit and threads"));
    settings->setPriority(QAction::LowPriority);
    connect(settings, &QAction::triggered, this,
            [this] { RunSettingsDialog(shell_.document(), &shell_.widget()).exec(); });

    QMenu& menu = shell_.menu(Shell::Menu::Run);
    menu.addActions({all, stop_, improve_});
    QMenu* alone = menu.addMenu(tr("Run One &Alone"));
    for (const Algorithm algorithm : SolveSession::allAlgorithms()) {
        alone->addAction(SolveSession::title(algorithm), this, [this, algorithm] { run({algorithm}); })
            ->setObjectName(QStringLiteral("run-") + qt(keyOf(algorithm)));
    }
    menu.addAction(settings);
    for (QAction* action : {all, stop_, improve_, settings}) {
        shell_.addToolBarAction(action);
    }
}

void RunCommands::addProgressBar() {
    auto* bar = new QProgressBar;
    bar->setObjectName(QStringLiteral("runProgress"));
    bar->setAccessibleName(tr("Progress of the run"));
    bar->setFixedSize(160, bar->fontMetrics().height() + 2);
    shell_.addWidget(Shell::Spot::StatusBar, bar);
    bar->hide();
    connect(&session_, &SolveSession::runningChanged, bar, &QWidget::setVisible);
    connect(&session_, &SolveSession::updated, bar,
            [this, bar] { bar->setValue(static_cast<int>(session_.fraction() * bar->maximum())); });
}

bool RunCommands::readyToRun() {
    commitPendingEdit();
    const Findings& findings = shell_.document().findings();
    try {
        throwErrors(findings);
        return true;
    } catch (const InputError& errors) {
        constexpr int mostShown = 6;
        const Place first = std::ranges::find(findings, Severity::Error, &Finding::severity)->place;
        if (confirm(&shell_.widget(), tr("The part cannot be planned yet."), translated(errors, mostShown),
                    tr("&Go to First Problem"))) {
            shell_.selection().reveal(first);
        }
        return false;
    }
}

void RunCommands::run(const std::vector<Algorithm>& algorithms) {
    if (readyToRun()) {
        tries_ = 0;
        routes_.beginRun();
        // The part's route may have taken long to find, so `auto` starts from it.
        session_.start(algorithms, shell_.document().project().solver, shownSteps(shell_));
    }
}

void RunCommands::improve() {
    if (readyToRun() && shell_.shownRoute().get()) {
        SolverSettings settings = shell_.document().project().solver;
        settings.seed += ++tries_;
        // Each try takes twice as long as the last, since a proof cannot be made in instalments.
        constexpr std::uint64_t mostDoublings = 10;
        const double seconds = settings.timeLimit.value_or(5 << std::min(tries_, mostDoublings));
        settings.timeLimit = seconds;
        const Steps from = shownSteps(shell_);
        routes_.beginRun();
        session_.start({Algorithm::Auto}, settings, from);
        shell_.showStatus(tr("Improving for up to %1 s. Shift+F5 stops and keeps the best route so far.")
                              .arg(shownNumber(seconds)));
    }
}

void RunCommands::updateActions() {
    const PlannedRoute* route = shell_.shownRoute().get();
    stop_->setEnabled(session_.running() || std::ranges::any_of(otherSearches(), &JobRunner::running));
    improve_->setEnabled(!session_.running() && route &&
                         (!route->optimal || shell_.shownRoute().outOfDate()));
}

} // namespace rw
