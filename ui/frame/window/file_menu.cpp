#include "ui/frame/window/file_menu.h"

#include "ui/frame/shell/known_files.h"
#include "ui/frame/window/project_files.h"
#include "ui/kit/widgets/actions.h"

#include <QActionEvent>
#include <QCoreApplication>
#include <QDir>
#include <QMenu>
#include <QToolBar>

namespace rw {
namespace {

/// Stands for a stretch of another menu: what is added to it shows there.
class MenuSection : public QMenu {
public:
    explicit MenuSection(QMenu& host) : QMenu(&host), host_(host), end_(host.addSeparator()) {}

protected:
    void actionEvent(QActionEvent* event) override {
        if (event->type() == QEvent::ActionAdded) {
            host_.insertAction(end_, event->action());
        }
        QMenu::actionEvent(event);
    }

private:
    QMenu& host_;
    QAction* end_;
};

QString withoutMnemonics(QString text) {
    return text.replace(u'&', QStringLiteral("&&"));
}

class FileMenu {
    Q_DECLARE_TR_FUNCTIONS(rw::FileMenu)
public:
    FileMenu(QMenu& menu, ProjectFiles& files) : menu_(menu), files_(files) {}

    std::map<Shell::Menu, QMenu*> fill(QToolBar& toolBar) {
        std::map<Shell::Menu, QMenu*> places;
        toolBar.addAction(add("newPart", tr("&New"), "new", QKeySequence::New, &ProjectFiles::startEmpty));
        places[Shell::Menu::New] = new MenuSection(menu_);
        toolBar.addAction(add("open", tr("&Open…"), "open", QKeySequence::Open, &ProjectFiles::askToOpen));
        addList("recentFiles", tr("Open &Recent"), listRecent);
        addList("examples", tr("Open E&xample"), listExamples);
        menu_.addSeparator();
        toolBar.addAction(add("save", tr("&Save"), "save", QKeySequence::Save, &ProjectFiles::save));
        add("saveAs", tr("Save &As…"), nullptr, Qt::CTRL | Qt::SHIFT | Qt::Key_S, &ProjectFiles::saveAs);
        menu_.addSeparator();
        places[Shell::Menu::Import] = new MenuSection(menu_);
        places[Shell::Menu::Export] = menu_.addMenu(tr("&Export"));
        places[Shell::Menu::Print] = new MenuSection(menu_);
        QAction* quit = makeAction(&menu_, "quit", tr("&Quit"), nullptr, Qt::CTRL | Qt::Key_Q);
        quit->setMenuRole(QAction::QuitRole);
        QObject::connect(quit, &QAction::triggered, toolBar.window(), &QWidget::close);
        menu_.addAction(quit);
        return places;
    }

private:
    QAction* add(const char* name, const QString& text, const char* icon, const QKeySequence& key,
                 bool (ProjectFiles::*command)()) {
        QAction* action = makeAction(&menu_, name, text, icon, key);
        action->setPriority(QAction::LowPriority);
        QObject::connect(action, &QAction::triggered, &files_, command);
        menu_.addAction(action);
        return action;
    }

    /// A submenu that is filled each time it opens.
    void addList(const char* name, const QString& title, void (*fillList)(QMenu&, ProjectFiles&)) {
        QMenu* list = menu_.addMenu(title);
        list->setObjectName(QLatin1String(name));
        QObject::connect(list, &QMenu::aboutToShow, &files_, [list, fillList, &files = files_] {
            list->clear();
            fillList(*list, files);
        });
    }

    static void listRecent(QMenu& list, ProjectFiles& files) {
        const QStringList paths = recentFiles();
        int number = 0;
        for (const QString& path : paths) {
            const QString shown =
                list.fontMetrics().elidedText(QDir::toNativeSeparators(path), Qt::ElideMiddle, 520);
            list.addAction(QStringLiteral("&%1  %2").arg(QString::number(++number), withoutMnemonics(shown)),
                           &files, [&files, path] { files.open(path); });
        }
        list.addSeparator();
        list.addAction(tr("&Clear List"), &files, clearRecentFiles)->setEnabled(!paths.isEmpty());
    }

    static void listExamples(QMenu& list, ProjectFiles& files) {
        for (const Example& example : bundledExamples()) {
            list.addAction(withoutMnemonics(example.name), &files,
                           [&files, path = example.path] { files.open(path); });
        }
    }

    QMenu& menu_;
    ProjectFiles& files_;
};

} // namespace

std::map<Shell::Menu, QMenu*> fillFileMenu(QMenu& menu, QToolBar& toolBar, ProjectFiles& files) {
    return FileMenu(menu, files).fill(toolBar);
}

} // namespace rw
