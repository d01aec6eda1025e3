#pragma once

#include "ui/frame/document/open_work.h"
#include "ui/frame/shell/shell.h"

#include <QMainWindow>

#include <map>

namespace rw {

class Panels;
class ProjectFiles;

/// The frame: menus, tool bar, panels and the project's file.
class MainWindow : public QMainWindow, public Shell {
    Q_OBJECT
public:
    /// An empty frame; installParts() fills it.
    explicit MainWindow(std::shared_ptr<OpenWork> work = std::make_shared<OpenWork>());
    ~MainWindow() override;

    ProjectFiles& files() { return *files_; }
    /// Hides the window without asking about its work, which another window is about to take.
    void retire();

    QWidget& widget() override { return *this; }
    Document& document() override { return document_; }
    Selection& selection() override { return selection_; }
    ShownRoute& shownRoute() override { return shownRoute_; }
    void addPage(Area area, QWidget* page, const QString& title) override;
    void showPage(QWidget* page) override;
    void cover(QWidget* page) override;
    QMenu& menu(Menu which) override { return *menus_.at(which); }
    void addToolBarAction(QAction* action) override;
    void addWidget(Spot spot, QWidget* widget) override;
    bool openFile(const QString& path) override;
    bool startProject(Project project) override;
    void addFileHandler(const QStringList& suffixes, std::function<void(const QStringList&)> open) override;
    void showStatus(const QString& text) override;

    void setVisible(bool visible) override;

signals:
    /// The user has picked another language, which only a new window can show.
    void languageChosen();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void addEditMenu();
    void updateTitle();

    std::shared_ptr<OpenWork> work_;
    Document& document_ = work_->document;
    Selection& selection_ = work_->selection;
    ShownRoute& shownRoute_ = work_->shownRoute;
    std::map<Menu, QMenu*> menus_;
    QToolBar* toolBar_;
    /// Parts' actions stand before it, and their widgets after.
    QAction* toolBarEnd_ = nullptr;
    Panels* panels_;
    ProjectFiles* files_;
    bool shownBefore_ = false;
};

} // namespace rw
