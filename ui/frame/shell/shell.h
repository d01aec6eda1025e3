#pragma once

#include "ui/frame/document/document.h"
#include "ui/frame/document/selection.h"
#include "ui/frame/document/shown_route.h"

class QAction;
class QMenu;
class QWidget;

namespace rw {

/// What the window offers to a part of the interface. Each part has one `install…(Shell&)` function
/// that adds its pages and actions; parts meet only through the document, the selection and the route.
class Shell {
public:
    /// Groups of tabs: the middle of the window, the part's data, and the two halves of the results.
    enum class Area { Centre, Tables, RouteViews, Charts };
    enum class Menu { New, Import, Export, Print, Edit, View, Part, Run, Help };
    /// Places for a small widget outside the tabs: the end of the tool bar, above the route, the status bar.
    enum class Spot { ToolBar, AboveRoute, StatusBar };

    virtual ~Shell() = default;

    /// The parent for dialogs and actions. Its children are destroyed before the document is.
    virtual QWidget& widget() = 0;
    virtual Document& document() = 0;
    virtual Selection& selection() = 0;
    virtual ShownRoute& shownRoute() = 0;

    /// Takes the page, which needs an object name. Tabs stand in the order in which they are added.
    /// The tab follows later changes of the page's window title.
    virtual void addPage(Area area, QWidget* page, const QString& title) = 0;
    virtual void showPage(QWidget* page) = 0;
    /// Shows a child of widget() in place of the panels, until another project is opened, the part or its
    /// route changes, a page is asked for, or this is called with null.
    virtual void cover(QWidget* page) = 0;
    virtual QMenu& menu(Menu which) = 0;
    /// An action with an icon shows its text too, unless it has QAction::LowPriority.
    virtual void addToolBarAction(QAction* action) = 0;
    virtual void addWidget(Spot spot, QWidget* widget) = 0;

    /// As File > Open does, with its questions and error dialogs.
    virtual bool openFile(const QString& path) = 0;
    /// Opens a project that has no file yet, after asking about unsaved work. False if the user declines.
    virtual bool startProject(Project project) = 0;
    /// Takes the files with these suffixes (lower case, no dot) that are dropped on the window or opened.
    virtual void addFileHandler(const QStringList& suffixes,
                                std::function<void(const QStringList&)> open) = 0;
    /// A passing note in the status bar.
    virtual void showStatus(const QString& text) = 0;
};

} // namespace rw
