#include "ui/parts/compare/compare_window.h"

#include "core/io/files/files.h"
#include "core/io/text/qt_text.h"
#include "ui/frame/document/document.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/kit/widgets/tab_order.h"
#include "ui/parts/compare/charts/chart_plot.h"
#include "ui/parts/compare/run_pages.h"
#include "ui/parts/compare/seed_pages.h"
#include "ui/parts/compare/swarm_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QProgressBar>
#include <QScreen>
#include <QSpinBox>
#include <QStatusBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

#include <limits>

namespace rw {

CompareWindow::CompareWindow(Document& document, QWidget* parent)
    : QMainWindow(parent), document_(document), session_(document), pacer_([this] { refresh(); }),
      pages_(new QTabWidget), panel_(new SwarmPanel(document)), seed_(new QSpinBox), runs_(new QSpinBox),
      footing_(new QComboBox), effort_(new QComboBox), progress_(new QProgressBar), state_(new QLabel) {
    setObjectName(QStringLiteral("compareWindow"));
    setContextMenuPolicy(Qt::NoContextMenu);
    setCentralWidget(new QWidget);
    auto* row = new QHBoxLayout(centralWidget());
    row->setContentsMargins(4, 2, 0, 0);
    row->addWidget(pages_, 1);
    row->addWidget(panel_);
    addPages();

    QToolBar& bar = *addToolBar(tr("Tool bar"));
    bar.setMovable(false);
    bar.setIconSize({20, 20});
    bar.setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    addRunControls(bar);
    addSaveControls(bar);
    QAction* settings = makeAction(this, "compareSettings", tr("Settings"), "settings", Qt::Key_F9,
                                   tr("Show or hide the variants and the settings"));
    settings->setCheckable(true);
    settings->setChecked(true);
    connect(settings, &QAction::toggled, panel_, &QWidget::setVisible);
    bar.addAction(settings);
    addAction(tr("Close"), QKeySequence::Close, this, &QWidget::close);
    addAction(tr("Undo"), QKeySequence::Undo, &document.undoStack(), &QUndoStack::undo);

    state_->setObjectName(QStringLiteral("compareState"));
    progress_->setAccessibleName(tr("Progress"));
    progress_->setMaximumSize(220, fontMetrics().height() + 2);
    statusBar()->addWidget(state_, 1);
    statusBar()->addPermanentWidget(progress_);

    connect(&session_, &CompareSession::changed, this, [this] {
        showState();
        if (session_.job().running()) {
            pacer_.drawSoon();
        } else {
            pacer_.drawNow();
        }
    });
    // Queued, since the dialog's event loop must not run inside the job's own signal.
    connect(&session_.job(), &JobRunner::failed, this, [this](const InputError& error) {
        QTimer::singleShot(0, this,
                           [this, error] { showError(this, tr("The comparison cannot run."), error); });
    });
    connect(pages_, &QTabWidget::currentChanged, this, &CompareWindow::refresh);
    connect(effort_, &QComboBox::currentIndexChanged, this, &CompareWindow::refresh);
    resize(QSize(1340, 800).boundedTo(screen()->availableSize() - QSize(16, 48)));
    orderTabsAsLaidOut({&bar, centralWidget()});
    pages_->setFocus();
    refresh();
}

CompareWindow::~CompareWindow() {
    // The pages refer to the session, which as a member would go first.
    disconnect(pages_, nullptr, this, nullptr);
    delete takeCentralWidget();
}

void CompareWindow::addPages() {
    auto* oneRun = new OneRunPage(session_);
    connect(oneRun, &OneRunPage::nextSeedWanted, this, [this] {
        seed_->stepUp();
        run();
    });
    pages_->setObjectName(QStringLiteral("comparePages"));
    pages_->addTab(oneRun, tr("&One run"));
    pages_->addTab(new InsidePage(session_), tr("&Inside the run"));
    pages_->addTab(new ManyRunsPage(session_), tr("&Many runs"));
    pages_->addTab(new SweepPage(session_), tr("S&weep"));
}

void CompareWindow::addRunControls(QToolBar& bar) {
    QAction* start =
        makeAction(this, "compareRun", tr("Run"), "run", Qt::Key_F5, tr("Run what this tab shows"));
    stop_ = makeAction(this, "compareStop", tr("Stop"), "stop", Qt::SHIFT | Qt::Key_F5,
                       tr("Stop, and keep the results so far"));
    connect(start, &QAction::triggered, this, &CompareWindow::run);
    connect(stop_, &QAction::triggered, &session_.job(), &JobRunner::stop);
    bar.addActions({start, stop_});
    bar.addSeparator();

    const auto add = [&](const QString& text, QWidget* field, const char* name, const QString& tip) {
        auto* label = new QLabel(text);
        label->setBuddy(field);
        label->setContentsMargins(8, 0, 4, 0);
        field->setObjectName(QLatin1String(name));
        field->setToolTip(tip);
        bar.addWidget(label);
        bar.addWidget(field);
    };
    seed_->setRange(0, std::numeric_limits<int>::max());
    seed_->setValue(1);
    seed_->setMaximumWidth(90);
    runs_->setRange(1, mostComparedRuns);
    runs_->setValue(ComparisonPlan().runs);
    footing_->addItems({tr("Iterations"), tr("Evaluations")});
    effort_->addItems({tr("Iterations"), tr("Evaluations"), tr("Seconds")});
    add(tr("&Seed:"), seed_, "compareSeed", tr("The seed of the first run; each further run takes the next"));
    add(tr("&Runs:"), runs_, "compareRuns", tr("How many seeds each swarm runs on"));
    add(tr("&Equal:"), footing_, "compareFooting",
        tr("SA-PSO prices more routes in an iteration. On equal evaluations the others get as many."));
    add(tr("A&xis:"), effort_, "compareAxis", tr("What the horizontal axis counts"));
    bar.addSeparator();
}

void CompareWindow::addSaveControls(QToolBar& bar) {
    QAction* chart =
        makeAction(this, "compareSaveChart", tr("Save Chart…"), "save", Qt::CTRL | Qt::Key_E,
                   tr("Save a chart of this tab as PNG, SVG or PDF, with its seeds and settings"));
    QAction* csv =
        makeAction(this, "compareSaveCsv", tr("Save CSV…"), "save", Qt::CTRL | Qt::SHIFT | Qt::Key_E,
                   tr("Save the runs of this tab, each with the command that repeats it"));
    saving_ = {chart, csv};
    bar.addActions(saving_);
    bar.addSeparator();
    connect(csv, &QAction::triggered, this, &CompareWindow::saveCsv);
    connect(chart, &QAction::triggered, this, [this, button = bar.widgetForAction(chart)] {
        refresh();
        const QList<ChartPlot*> plots = page().findChildren<ChartPlot*>();
        if (plots.size() == 1) {
            plots.first()->askToSaveFigure();
            return;
        }
        QMenu choice(this);
        for (ChartPlot* plot : plots) {
            choice.addAction(plot->chart().title, plot, &Plot::askToSaveFigure);
        }
        choice.exec(button->mapToGlobal(button->rect().bottomLeft()));
    });
}

ComparePage& CompareWindow::page() const {
    return *static_cast<ComparePage*>(pages_->currentWidget());
}

void CompareWindow::run() {
    commitPendingEdit();
    attempt(this, tr("The comparison cannot run."), [this] {
        ComparisonPlan plan = panel_->plan();
        plan.settings.seed = seed_->value();
        plan.runs = runs_->value();
        plan.equalEvaluations = footing_->currentIndex() == 1;
        page().start(plan);
    });
}

void CompareWindow::saveCsv() {
    const std::string text = page().csv();
    const QString path = askSavePath(this, tr("Save Runs"), tr("runs"), {tr("CSV table (*.csv)")});
    if (!path.isEmpty()) {
        attempt(this, tr("The runs were not saved."), [&] { writeFile(path, text); });
    }
}

void CompareWindow::refresh() {
    const QString part =
        qt(document_.project().name).simplified().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"));
    setWindowTitle(part.isEmpty() ? tr("Compare Swarms") : tr("Compare Swarms: %1").arg(part));
    page().refresh(static_cast<EffortAxis>(effort_->currentIndex()));
    showState();
}

void CompareWindow::showState() {
    const CompareSession::Kind kind = page().kind();
    const bool running = session_.job().running();
    runs_->setEnabled(kind != CompareSession::Kind::OneRun);
    footing_->setEnabled(kind != CompareSession::Kind::OneRun);
    effort_->setEnabled(kind != CompareSession::Kind::Sweep);
    stop_->setEnabled(running);
    for (QAction* action : std::as_const(saving_)) {
        action->setEnabled(page().hasResults());
    }
    progress_->setVisible(running);
    progress_->setValue(static_cast<int>(100 * session_.fraction().value_or(0)));
    if (running) {
        state_->setText(session_.fraction() ? tr("Running…")
                                            : tr("Looking for the optimum, to compare with…"));
    } else if (page().hasResults() && session_.outOfDate(kind)) {
        state_->setText(tr("Out of date: the part has been edited since. Press F5 to run again."));
    } else {
        state_->clear();
    }
}

void CompareWindow::closeEvent(QCloseEvent* event) {
    session_.job().stop();
    QMainWindow::closeEvent(event);
}

} // namespace rw
