#include "ui/frame/window/main_window.h"

#include "ui/frame/window/file_drop.h"
#include "ui/frame/window/file_menu.h"
#include "ui/frame/window/language_menu.h"
#include "ui/frame/window/menu_keys.h"
#include "ui/frame/window/panels.h"
#include "ui/frame/window/project_files.h"
#include "ui/frame/window/theme.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/icons.h"

#include <QCloseEvent>
#include <QMenuBar>
#include <QStatusBar>
#include <QToolBar>

namespace rw {

MainWindow::MainWindow(std::shared_ptr<OpenWork> work)
    : work_(std::move(work)), toolBar_(addToolBar(tr("Tool bar"))), panels_(new Panels(*this)),
      files_(new ProjectFiles(*this)) {
    setWindowIcon(themedIcon("routewright"));
    keepLettersForMenus(*this);
    toolBar_->setObjectName(QStringLiteral("toolBar"));
    toolBar_->setMovable(false);
    toolBar_->setIconSize({20, 20});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    // It holds the verdict, which stays in sight.
    toolBar_->toggleViewAction()->setVisible(false);
    statusBar()->setSizeGripEnabled(false);
    panels_->addAbove(Area::Centre, files_->notice());

    menus_ = fillFileMenu(*menuBar()->addMenu(tr("&File")), *toolBar_, *files_);
    addEditMenu();
    menus_[Menu::View] = menuBar()->addMenu(tr("&View"));
    panels_->fillMenu(menu(Menu::View));
    addThemeMenu(menu(Menu::View));
    addLanguageMenu(menu(Menu::View), [this] { emit languageChosen(); });
    menu(Menu::View).addSeparator();
    menus_[Menu::Part] = menuBar()->addMenu(tr("&Part"));
    menus_[Menu::Run] = menuBar()->addMenu(tr("&Run"));
    menus_[Menu::Help] = menuBar()->addMenu(tr("&Help"));
    toolBarEnd_ = toolBar_->addSeparator();

    connect(&document_, &Document::pathChanged, this, &MainWindow::updateTitle);
    connect(&document_, &Document::changed, this, &MainWindow::updateTitle);
    connect(&document_, &Document::replaced, this, [this] { selection_.select({}); });
    connect(&document_, &Document::modifiedChanged, this, &MainWindow::updateTitle);
    updateTitle();

    const auto uncover = [this] { cover(nullptr); };
    connect(&document_, &Document::replaced, this, uncover);
    connect(&document_, &Document::changed, this, uncover);
    connect(&shownRoute_, &ShownRoute::changed, this, uncover);
}

MainWindow::~MainWindow() {
    disconnect(&document_, &Document::modifiedChanged, this, nullptr);
    // An open editor commits as it loses the focus, which must happen while all views are whole.
    if (QWidget* editor = focusWidget()) {
        editor->clearFocus();
    }
    // The parts hold references to the members, which would otherwise go first.
    while (!children().isEmpty()) {
        delete children().constLast();
    }
}

void MainWindow::addEditMenu() {
    QAction* undo = document_.undoStack().createUndoAction(this, tr("&Undo"));
    QAction* redo = document_.undoStack().createRedoAction(this, tr("&Redo"));
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts({QKeySequence(Qt::CTRL | Qt::SHIFT | Qt::Key_Z), QKeySequence(Qt::CTRL | Qt::Key_Y)});
    for (const auto& [action, name] : {std::pair(undo, "undo"), std::pair(redo, "redo")}) {
        action->setObjectName(QLatin1String(name));
        action->setIcon(themedIcon(name));
        action->setPriority(QAction::LowPriority);
    }
    menus_[Menu::Edit] = menuBar()->addMenu(tr("&Edit"));
    menu(Menu::Edit).addActions({undo, redo});
    menu(Menu::Edit).addSeparator();
    toolBar_->addSeparator();
    toolBar_->addActions({undo, redo});
    toolBar_->addSeparator();
}

void MainWindow::updateTitle() {
    // Qt reads a doubled placeholder as text.
    const QString name = files_->projectName().replace(QStringLiteral("[*]"), QStringLiteral("[*][*]"));
    setWindowTitle(tr("%1[*] — Routewright").arg(name));
    setWindowModified(document_.modified());
}

void MainWindow::setVisible(bool visible) {
    // Only now are all the parts there whose sizes the layout depends on.
    const bool first = visible && !std::exchange(shownBefore_, true);
    if (first) {
        panels_->restoreLayout();
    }
    QMainWindow::setVisible(visible);
    if (first) {
        acceptFileDrops(*this, [this](const QStringList& paths) { files_->openAny(paths); });
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_->close());
    if (event->isAccepted()) {
        panels_->saveLayout();
    }
}

void MainWindow::retire() {
    commitPendingEdit();
    panels_->saveLayout();
    hide();
}

bool MainWindow::openFile(const QString& path) {
    return files_->openAny({path});
}

void MainWindow::addPage(Area area, QWidget* page, const QString& title) {
    panels_->addPage(area, page, title);
}

void MainWindow::showPage(QWidget* page) {
    panels_->showPage(page);
}

void MainWindow::cover(QWidget* page) {
    panels_->cover(page);
}

void MainWindow::addToolBarAction(QAction* action) {
    toolBar_->insertAction(toolBarEnd_, action);
}

void MainWindow::addWidget(Spot spot, QWidget* widget) {
    switch (spot) {
    case Spot::ToolBar:
        toolBar_->addWidget(widget);
        break;
    case Spot::AboveRoute:
        panels_->addAbove(Area::RouteViews, widget);
        break;
    case Spot::StatusBar:
        statusBar()->addPermanentWidget(widget);
        break;
    }
}

bool MainWindow::startProject(Project project) {
    return files_->start(std::move(project));
}

void MainWindow::addFileHandler(const QStringList& suffixes, std::function<void(const QStringList&)> open) {
    files_->addHandler(suffixes, std::move(open));
}

void MainWindow::showStatus(const QString& text) {
    constexpr int milliseconds = 12'000;
    statusBar()->showMessage(text, milliseconds);
}

} // namespace rw
