#include "ui/frame/window/panels.h"

#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/icons.h"
#include "ui/kit/widgets/tab_order.h"

#include <QDockWidget>
#include <QMainWindow>
#include <QMenu>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>
#include <QVBoxLayout>

namespace rw {
namespace {

constexpr const char* geometryKey = "window/geometry";
constexpr const char* layoutKey = "window/layout";

} // namespace

Panels::Panels(QMainWindow& window)
    : QObject(&window), window_(window),
      rearrange_(makeAction(this, "rearrangePanels", tr("Re&arrange Panels"), nullptr, {},
                            tr("Show title bars by which the panels can be dragged"))) {
    window.setDockOptions(QMainWindow::AllowNestedDocks | QMainWindow::AllowTabbedDocks);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setCentralWidget(addPanel(Area::Centre, tr("Part")));
    addDock(Area::Tables, "tablesDock", tr("Tables"));
    addDock(Area::RouteViews, "routeDock", tr("Route"));
    addDock(Area::Charts, "chartsDock", tr("Charts and Problems"));
    rearrange_->setCheckable(true);
    connect(rearrange_, &QAction::toggled, this, &Panels::updateTitleBars);
    updateTitleBars();

    const QSize room = window.screen()->availableSize() - QSize(4, 28);
    window.resize(QSize(1600, 960).boundedTo(room).expandedTo({1024, 600}));
}

QWidget* Panels::addPanel(Area area, const QString& title) {
    auto* body = new QWidget;
    auto* tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    tabs->setAccessibleName(title);
    // Some pages make their controls when they are first shown.
    connect(tabs, &QTabWidget::currentChanged, this, &Panels::orderTabs, Qt::QueuedConnection);
    auto* column = new QVBoxLayout(body);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(tabs, 1);

    QAction* action = makeAction(this, "enlargePanel", tr("Enlarge"), "enlarge", {},
                                 tr("Give this panel the whole window, or bring the others back (F11)"));
    connect(action, &QAction::triggered, this, [this, area] { toggleEnlarged(area); });
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    button->setFocusPolicy(Qt::NoFocus);
    tabs->setCornerWidget(button);
    panels_[area] = {body, tabs, action};
    return body;
}

void Panels::addDock(Area area, const char* name, const QString& title) {
    auto* added = new QDockWidget(title, &window_);
    added->setObjectName(QLatin1String(name));
    added->setWidget(addPanel(area, title));
    panels_[area].frame = added;
    docks_ << added;
    window_.addDockWidget(area == Area::Tables ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea, added);
}

QDockWidget* Panels::dock(Area area) const {
    return qobject_cast<QDockWidget*>(panels_.at(area).frame);
}

void Panels::addPage(Area area, QWidget* page, const QString& title) {
    QTabWidget* tabs = panels_.at(area).tabs;
    tabs->addTab(page, title);
    connect(page, &QWidget::windowTitleChanged, tabs,
            [tabs, page](const QString& text) { tabs->setTabText(tabs->indexOf(page), text); });
}

void Panels::showPage(QWidget* page) {
    cover(nullptr);
    for (const auto& [area, panel] : panels_) {
        for (int i = 0; i < panel.tabs->count(); ++i) {
            if (!panel.tabs->widget(i)->isAncestorOf(page)) {
                continue;
            }
            if (panel.frame->isHidden()) {
                enlarge({});
                panel.frame->show();
            }
            panel.frame->raise();
            panel.tabs->setCurrentIndex(i);
        }
    }
}

void Panels::cover(QWidget* page) {
    if (page == cover_) {
        return;
    }
    if (QWidget* old = std::exchange(cover_, page)) {
        old->hide();
    }
    enlarge({});
    const Panel& centre = panels_.at(Area::Centre);
    centre.tabs->setVisible(!page);
    window_.statusBar()->setVisible(!page);
    if (page) {
        // The layout that this keeps holds the tool bar's visibility too.
        enlarge(Area::Centre);
        window_.findChild<QToolBar*>(QString(), Qt::FindDirectChildrenOnly)->hide();
        static_cast<QVBoxLayout*>(centre.frame->layout())->insertWidget(0, page, 1);
        page->show();
    }
    // Views fit a new part to their size, so they need it now.
    window_.layout()->activate();
    if (QWidget* focused = page ? page : centre.tabs->currentWidget()) {
        focused->setFocus();
    }
}

void Panels::addAbove(Area area, QWidget* strip) {
    auto* column = static_cast<QVBoxLayout*>(panels_.at(area).tabs->parentWidget()->layout());
    column->insertWidget(column->count() - 1, strip);
}

void Panels::fillMenu(QMenu& menu) {
    QMenu* list = menu.addMenu(tr("&Panels"));
    for (const QDockWidget* each : std::as_const(docks_)) {
        list->addAction(each->toggleViewAction());
    }
    list->addSeparator();
    list->addAction(rearrange_);

    QAction* next = makeAction(this, "nextPanel", tr("Go to &Next Panel"), nullptr, Qt::Key_F6);
    connect(next, &QAction::triggered, this, [this] {
        const auto after = panels_.upper_bound(focusedArea());
        const QTabWidget* tabs = (after == panels_.end() ? panels_.begin() : after)->second.tabs;
        showPage(tabs->currentWidget());
        tabs->tabBar()->setFocus(Qt::TabFocusReason);
    });
    QAction* whole =
        makeAction(this, "enlargeCurrentPanel", tr("&Enlarge Current Panel"), "enlarge", Qt::Key_F11);
    connect(whole, &QAction::triggered, this, [this] { toggleEnlarged(focusedArea()); });
    QAction* reset = makeAction(this, "resetLayout", tr("&Reset Layout"));
    connect(reset, &QAction::triggered, this, &Panels::resetLayout);
    menu.addActions({next, whole, reset});
}

Panels::Area Panels::focusedArea() const {
    for (const auto& [area, panel] : panels_) {
        if (panel.frame->isAncestorOf(window_.focusWidget())) {
            return area;
        }
    }
    return Area::Centre;
}

// The tabs already name what a panel holds, and a small screen has no height to spare.
void Panels::updateTitleBars() {
    for (QDockWidget* each : std::as_const(docks_)) {
        const QWidget* old = each->titleBarWidget();
        each->setTitleBarWidget(rearrange_->isChecked() || each->isFloating() ? nullptr : new QWidget);
        delete old;
    }
}

void Panels::toggleEnlarged(Area area) {
    cover(nullptr);
    enlarge(layoutBeforeEnlarging_.isEmpty() ? std::optional(area) : std::nullopt);
}

void Panels::enlarge(std::optional<Area> area) {
    if (area) {
        layoutBeforeEnlarging_ = window_.saveState();
        for (const auto& [other, panel] : panels_) {
            panel.frame->setVisible(other == area || (other == Area::Centre && dock(*area)->isFloating()));
        }
    } else if (!layoutBeforeEnlarging_.isEmpty()) {
        window_.centralWidget()->show();
        window_.restoreState(std::exchange(layoutBeforeEnlarging_, {}));
    }
    for (const auto& [other, panel] : panels_) {
        panel.enlarge->setIcon(themedIcon(area ? "shrink" : "enlarge"));
    }
}

void Panels::resetLayout() {
    cover(nullptr);
    enlarge({});
    for (QDockWidget* each : std::as_const(docks_)) {
        each->setFloating(false);
        window_.removeDockWidget(each);
        window_.addDockWidget(each == dock(Area::Tables) ? Qt::BottomDockWidgetArea : Qt::RightDockWidgetArea,
                              each);
        each->show();
    }
    updateTitleBars();
    const int height = window_.height();
    window_.resizeDocks({dock(Area::RouteViews)}, {window_.width() * 44 / 100}, Qt::Horizontal);
    window_.resizeDocks({dock(Area::RouteViews), dock(Area::Charts), dock(Area::Tables)},
                        {height * 55 / 100, height * 33 / 100, height * 33 / 100}, Qt::Vertical);
}

void Panels::orderTabs() {
    QList<QWidget*> frames;
    for (const auto& [area, panel] : panels_) {
        frames << panel.frame;
    }
    orderTabsAsLaidOut(frames << window_.statusBar());
}

void Panels::restoreLayout() {
    orderTabs();
    const QSettings settings;
    window_.restoreGeometry(settings.value(geometryKey).toByteArray());
    if (window_.restoreState(settings.value(layoutKey).toByteArray())) {
        updateTitleBars();
    } else {
        resetLayout();
    }
}

void Panels::saveLayout() {
    QSettings settings;
    settings.setValue(geometryKey, window_.saveGeometry());
    settings.setValue(layoutKey,
                      layoutBeforeEnlarging_.isEmpty() ? window_.saveState() : layoutBeforeEnlarging_);
}

} // namespace rw
