#pragma once

#include "ui/frame/shell/shell.h"

#include <map>

class QDockWidget;
class QMainWindow;
class QTabWidget;

namespace rw {

/// The centre of the window and the docks around it, each a group of tabs, and their remembered layout.
class Panels : public QObject {
    Q_OBJECT
public:
    using Area = Shell::Area;

    explicit Panels(QMainWindow& window);

    void addPage(Area area, QWidget* page, const QString& title);
    /// Brings the page, or the page that holds this widget, into sight.
    void showPage(QWidget* page);
    /// See Shell::cover().
    void cover(QWidget* page);
    void addAbove(Area area, QWidget* strip);
    void fillMenu(QMenu& menu);

    void restoreLayout();
    void saveLayout();

private:
    struct Panel {
        /// The dock, or the central widget.
        QWidget* frame = nullptr;
        QTabWidget* tabs = nullptr;
        QAction* enlarge = nullptr;
    };

    QWidget* addPanel(Area area, const QString& title);
    void addDock(Area area, const char* name, const QString& title);
    QDockWidget* dock(Area area) const;
    void resetLayout();
    void updateTitleBars();
    void orderTabs();
    /// Gives the whole window to one panel, or with none, brings the others back.
    void enlarge(std::optional<Area> area);
    void toggleEnlarged(Area area);
    Area focusedArea() const;

    QMainWindow& window_;
    std::map<Area, Panel> panels_;
    QList<QDockWidget*> docks_;
    QAction* rearrange_;
    QWidget* cover_ = nullptr;
    /// Not empty while a panel is enlarged.
    QByteArray layoutBeforeEnlarging_;
};

} // namespace rw
