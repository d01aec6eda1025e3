#include "ui/kit/widgets/tab_order.h"

#include <QLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace rw {
namespace {

void collectLaidOut(const QLayout& layout, QList<QWidget*>& widgets) {
    for (int i = 0; i < layout.count(); ++i) {
        QLayoutItem* item = layout.itemAt(i);
        if (item->widget()) {
            widgets << item->widget();
        } else if (item->layout()) {
            collectLaidOut(*item->layout(), widgets);
        }
    }
}

void collectTabStops(QWidget& widget, QList<QWidget*>& stops) {
    if ((widget.focusPolicy() & Qt::TabFocus) != 0 && !widget.focusProxy()) {
        stops << &widget;
    }
    QList<QWidget*> inner;
    if (const auto* tabs = qobject_cast<QTabWidget*>(&widget)) {
        inner << tabs->tabBar();
    } else if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int i = 0; i < splitter->count(); ++i) {
            inner << splitter->widget(i);
        }
    } else if (widget.layout()) {
        collectLaidOut(*widget.layout(), inner);
    }
    for (QWidget* child : widget.findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (!child->isWindow() && !inner.contains(child)) {
            inner << child;
        }
    }
    for (QWidget* child : std::as_const(inner)) {
        collectTabStops(*child, stops);
    }
}

} // namespace

void orderTabsAsLaidOut(const QList<QWidget*>& widgets) {
    QList<QWidget*> stops;
    for (QWidget* widget : widgets) {
        collectTabStops(*widget, stops);
    }
    for (qsizetype i = 1; i < stops.size(); ++i) {
        // A floating panel is a window of its own.
        if (stops[i - 1]->window() == stops[i]->window()) {
            QWidget::setTabOrder(stops[i - 1], stops[i]);
        }
    }
}

} // namespace rw
