#include "core/io/text/qt_text.h"
#include "tests/app/endurance/user.h"
#include "ui/parts/graph/graph_page.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QMenuBar>
#include <QScrollBar>

#include <array>

namespace rw::test {
namespace {

const QList<QKeySequence>& someKeys() {
    static const QList<QKeySequence> keys = QKeySequence::listFromString(QStringLiteral(
        "Up; Down; Left; Right; Home; End; PgUp; PgDown; Tab; Shift+Backtab; Return; Return; Esc; Space; "
        "Del; "
        "Del; Backspace; Ins; F2; F2; Menu; Shift+Down; Shift+Right; Shift+Up; Ctrl+Down; Ctrl+Right; "
        "Ctrl+End; "
        "Alt+Up; Alt+Down; Ctrl+Return; Ctrl+Space; Ctrl+A; Ctrl+C; Ctrl+X; Ctrl+V; Ctrl+D; Ctrl+F; Ctrl+Z; "
        "Ctrl+Y; Ctrl+K; Ctrl+E; Ctrl+L; Ctrl+G; Ctrl++; Ctrl+-; Ctrl+0; Ctrl+1; Ctrl+2; F5; Shift+F5; F7; "
        "F6"));
    return keys;
}

/// How often a widget is aimed at: those that hold the part most, and those that only lay others out never.
int appealOf(const QWidget& widget) {
    if (const auto* area = qobject_cast<const QAbstractScrollArea*>(widget.parentWidget());
        area && area->viewport() == &widget) {
        return qobject_cast<const QHeaderView*>(area) ? 2 : 14;
    }
    if (qobject_cast<const QAbstractScrollArea*>(&widget) || qobject_cast<const QMenuBar*>(&widget)) {
        return 0;
    }
    if (widget.inherits("QCustomPlot") || widget.inherits("rw::TimelineView")) {
        return 8;
    }
    if (widget.focusPolicy() != Qt::NoFocus || qobject_cast<const QAbstractButton*>(&widget)) {
        return 2;
    }
    return widget.findChild<QWidget*>() ? 0 : 1;
}

QWidget* someTargetIn(QWidget& area, Random& random) {
    QList<QWidget*> targets;
    for (QWidget* widget : area.findChildren<QWidget*>() + QWidgetList{&area}) {
        if (widget->isVisible() && widget->isEnabled() && widget->window() == area.window() &&
            !widget->visibleRegion().isEmpty()) {
            targets += QList<QWidget*>(appealOf(*widget), widget);
        }
    }
    return targets.isEmpty() ? nullptr : random.pick(targets);
}

QString placeOf(QPoint point) {
    return QStringLiteral(" at %1,%2").arg(point.x()).arg(point.y());
}

} // namespace

QString User::someText() {
    const Project& part = window().document().project();
    QStringList ids{QStringLiteral("new")};
    const auto offer = [&](const auto& entries) {
        if (!entries.empty()) {
            ids << qt(random.pick(entries).id);
        }
    };
    offer(part.operations);
    offer(part.machines);
    offer(part.tools);
    offer(part.setups);
    offer(part.features);
    static const QStringList odd =
        QStringLiteral("0|-1|0.001|1e9|1e999|nan|2,5|3 min|yes| |a, b|粗铣|<b>&x|%1%2|=1+1|\"|[*]|😀|H7")
            .split(u'|');
    const int kind = random.below(10);
    return kind < 5 ? QString::number(random.between(1, 40)) : kind < 8 ? random.pick(ids) : random.pick(odd);
}

QPoint User::somePointOn(QWidget& target) {
    QRect room = target.visibleRegion().boundingRect();
    // Most of a graph or of a short table is empty.
    QRect filled;
    if (const auto* graph = window().findChild<GraphPage*>(); graph->view().viewport() == &target) {
        if (const Diagram& diagram = graph->scene().diagram(); diagram.size() > 0) {
            const QRectF box = diagram.box(random.below(diagram.size()));
            filled = QRectF(graph->view().toPixel(box.topLeft()), graph->view().toPixel(box.bottomRight()))
                         .toRect()
                         .adjusted(-6, -2, 6, 2);
        }
    } else if (const auto* view = qobject_cast<QAbstractItemView*>(target.parentWidget());
               view && view->model()) {
        const QModelIndex last = view->model()->index(view->model()->rowCount() - 1, 0);
        filled = QRect(0, 0, target.width(), view->visualRect(last).bottom());
    }
    if (room.intersects(filled) && random.chance(0.8)) {
        room &= filled;
    }
    return {random.between(room.left(), room.right()), random.between(room.top(), room.bottom())};
}

void User::fiddle(QWidget& area) {
    QWidget* focused = area.window()->focusWidget();
    if (focused && focused->isVisible() && area.isAncestorOf(focused) && random.chance(0.45)) {
        useKeys(*focused);
    } else if (QWidget* target = someTargetIn(area, random)) {
        useMouse(*target);
    }
}

void User::useMouse(QWidget& target) {
    const QPoint point = somePointOn(target);
    const Qt::KeyboardModifier modifier =
        random.chance(0.75)
            ? Qt::NoModifier
            : random.pick(std::array{Qt::ControlModifier, Qt::ShiftModifier, Qt::AltModifier});
    const QString aim =
        describe(target) + u' ' + target.property("text").toString().left(30) + placeOf(point);
    const int kind = qobject_cast<QAbstractButton*>(&target) ? 0 : random.below(12);
    if (kind < 4) {
        act(QStringLiteral("click ") + aim, [&] { input.click(target, point, Qt::LeftButton, modifier); });
    } else if (kind < 6) {
        act(QStringLiteral("double-click ") + aim, [&] { input.doubleClick(target, point); });
    } else if (kind < 8) {
        act(QStringLiteral("right-click ") + aim, [&] { input.click(target, point, Qt::RightButton); });
    } else if (kind < 10) {
        const QPoint to = somePointOn(target);
        const QKeySequence keys = random.chance(0.2) ? random.pick(someKeys()) : QKeySequence();
        const QPointer<QWidget> top = target.window();
        act(QStringLiteral("drag %1, drop%2 %3").arg(aim, placeOf(to), keys.toString()), [&] {
            input.drag(target, point, to, modifier, [&] {
                if (top && !keys.isEmpty()) {
                    input.press(*top, keys[0]);
                }
            });
        });
    } else if (kind == 10) {
        act(QStringLiteral("scroll ") + aim,
            [&] { input.turnWheel(target, point, random.between(-3, 3), modifier); });
    } else {
        act(QStringLiteral("hover ") + aim, [&] { input.hover(target, point); });
    }
}

void User::useKeys(QWidget& target) {
    const QPointer<QWidget> top = target.window();
    const QString aim = QStringLiteral(" in ") + describe(target);
    const int kind = random.below(10);
    if (kind < 6) {
        const QKeySequence keys = random.pick(someKeys());
        act(QStringLiteral("press ") + keys.toString() + aim, [&] { input.press(*top, keys[0]); });
    } else if (kind < 9) {
        const QString text = someText();
        const bool enters = random.chance(0.7);
        act(QStringLiteral("type ") + text + (enters ? QStringLiteral(" and Return") : QString()) + aim, [&] {
            input.type(*top, text);
            if (enters && top) {
                input.press(*top, Qt::Key_Return);
            }
        });
    } else {
        QString cells = someText();
        for (int more = random.below(6); more > 0; --more) {
            cells += random.chance(0.6) ? u'\t' : u'\n';
            cells += someText();
        }
        QApplication::clipboard()->setText(cells);
        act(QStringLiteral("paste ") + cells.replace(u'\n', QStringLiteral("\\n")) + aim,
            [&] { input.press(*top, Qt::CTRL | Qt::Key_V); });
    }
}

} // namespace rw::test
