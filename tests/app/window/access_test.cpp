#include "core/model/message.h"
#include "tests/app/window/window_fixture.h"

#include <QAbstractButton>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QAccessible>
#include <QApplication>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QShortcut>
#include <QTabWidget>
#include <QToolButton>

#include <set>

namespace rw::test {
namespace {

std::string whereIs(const QObject* object) {
    std::string path;
    for (; object; object = object->parent()) {
        const std::string name = object->objectName().toStdString();
        path.insert(0, "/" + (name.empty() ? object->metaObject()->className() : name));
    }
    return path;
}

/// Not the pieces that Qt puts into a control of its own.
bool isControl(const QWidget& widget) {
    for (const QWidget* outer = widget.parentWidget(); outer; outer = outer->parentWidget()) {
        if (qobject_cast<const QComboBox*>(outer) || qobject_cast<const QAbstractSpinBox*>(outer) ||
            qobject_cast<const QAbstractItemView*>(outer) || outer->inherits("QLineEdit") ||
            outer->inherits("QTabBar")) {
            return false;
        }
    }
    const bool takesInput = (widget.focusPolicy() & Qt::TabFocus) != 0 || widget.inherits("QAbstractButton");
    const bool unused = widget.inherits("QToolButton") && widget.isHidden() && widget.actions().isEmpty();
    return takesInput && !unused && !widget.focusProxy() && !widget.objectName().startsWith(u"qt_");
}

bool hasSpokenName(QWidget& widget) {
    const QAccessibleInterface* spoken = QAccessible::queryAccessibleInterface(&widget);
    // Qt speaks a combo box's value as its name, which does not say what the box is for.
    if (qobject_cast<QComboBox*>(&widget)) {
        return !widget.accessibleName().isEmpty() || !spoken->relations(QAccessible::Label).isEmpty();
    }
    return widget.inherits("QTabBar") || !spoken->text(QAccessible::Name).isEmpty();
}

void expectNamedControls(QWidget& window) {
    int controls = 0;
    for (QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->window() != &window || !isControl(*widget)) {
            continue;
        }
        ++controls;
        EXPECT_TRUE(hasSpokenName(*widget)) << whereIs(widget) << " has no name";
        const auto* button = qobject_cast<QToolButton*>(widget);
        EXPECT_TRUE(!button || !button->toolTip().isEmpty()) << whereIs(widget) << " has no tip";
    }
    EXPECT_GT(controls, 0) << whereIs(&window);
}

struct KeyUse {
    QKeySequence key;
    const QObject* owner;
    /// The key works while the focus is in this widget.
    const QWidget* scope;
};

QList<KeyUse> keysOf(const QWidget& window) {
    QList<KeyUse> uses;
    const auto add = [&](const QKeySequence& key, const QObject* owner, const QWidget* host, bool local) {
        if (!key.isEmpty() && host->isVisible() && host->window() == &window) {
            uses.append({key, owner, local ? host : &window});
        }
    };
    const std::function<void(const QWidget&, const QWidget&)> addActions = [&](const QWidget& list,
                                                                               const QWidget& host) {
        for (const QAction* action : list.actions()) {
            const bool local = action->shortcutContext() == Qt::WidgetShortcut ||
                               action->shortcutContext() == Qt::WidgetWithChildrenShortcut;
            for (const QKeySequence& key :
                 local&&& list != &host ? QList<QKeySequence>() : action->shortcuts()) {
                add(key, action, &host, local);
            }
            if (action->menu()) {
                addActions(*action->menu(), host);
            }
            if (qobject_cast<const QMenuBar*>(&list)) {
                add(QKeySequence::mnemonic(action->text()), action, &host, false);
            }
        }
    };
    addActions(window, window);
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        addActions(*widget, *widget);
        if (const auto* button = qobject_cast<const QAbstractButton*>(widget)) {
            add(button->shortcut(), button, button, false);
        } else if (const auto* label = qobject_cast<const QLabel*>(widget); label && label->buddy()) {
            add(QKeySequence::mnemonic(label->text()), label, label, false);
        }
    }
    for (const QShortcut* shortcut : window.findChildren<QShortcut*>()) {
        add(shortcut->key(), shortcut, qobject_cast<QWidget*>(shortcut->parent()),
            shortcut->context() != Qt::WindowShortcut);
    }
    return uses;
}

/// Qt does nothing on a key that two commands claim.
void noteKeyClashes(const QWidget& window, std::set<std::string>& faults) {
    const QList<KeyUse> uses = keysOf(window);
    for (const KeyUse& one : uses) {
        for (const KeyUse& other : uses) {
            if (one.owner != other.owner && one.key == other.key && one.scope->isAncestorOf(other.scope)) {
                const auto [first, second] = std::minmax({whereIs(one.owner), whereIs(other.owner)});
                faults.insert(joined({one.key.toString().toStdString(), "is on", first, "and", second}, " "));
            }
        }
    }
}

/// Within one page, Tab may go up only on its way to a column farther right.
void noteBackwardTabs(const QWidget& window, std::set<std::string>& faults) {
    const auto box = [&](const QWidget* widget) {
        return QRect(widget->mapTo(&window, QPoint()), widget->size());
    };
    const QWidget* last = nullptr;
    for (const QWidget* next = window.nextInFocusChain(); next != &window; next = next->nextInFocusChain()) {
        if (next->window() != &window || !next->isVisible() || (next->focusPolicy() & Qt::TabFocus) == 0 ||
            next->focusProxy()) {
            continue;
        }
        if (last && !next->isAncestorOf(last) && !last->isAncestorOf(next)) {
            const bool up = box(next).bottom() < box(last).top() && box(next).left() < box(last).right();
            const bool left = box(next).right() < box(last).left() && box(next).top() < box(last).bottom();
            if (up || left) {
                faults.insert("Tab goes back from " + whereIs(last) + " to " + whereIs(next));
            }
        }
        last = next;
    }
}

void expectUsableByKeyboard(QWidget& window) {
    std::set<std::string> faults;
    const auto look = [&] {
        QCoreApplication::processEvents();
        noteKeyClashes(window, faults);
        noteBackwardTabs(window, faults);
    };
    look();
    for (QTabWidget* tabs : window.findChildren<QTabWidget*>()) {
        for (int i = 0; tabs->isVisible() && i < tabs->count(); ++i) {
            tabs->setCurrentIndex(i);
            look();
        }
    }
    for (const std::string& fault : faults) {
        ADD_FAILURE() << fault;
    }
    expectNamedControls(window);
}

class Access : public WindowTest {
protected:
    Access() {
        window->openFile(QStringLiteral(":/examples/paper-part.rwp"));
        press(Qt::Key_F5);
        awaitEndOfRun();
    }

    void checkDialog(const std::function<void()>& cause) {
        withDialog(cause, [](QWidget& dialog) {
            expectUsableByKeyboard(dialog);
            dialog.close();
        });
    }
};

TEST_F(Access, TheWindow) {
    expectUsableByKeyboard(*window);
    trigger("showStartPage");
    expectUsableByKeyboard(*window);
}

TEST_F(Access, TheOtherWindowsAndDialogs) {
    trigger("manual");
    expectUsableByKeyboard(child<QWidget>(*window, "helpWindow"));
    trigger("compare");
    expectUsableByKeyboard(child<QWidget>(*window, "compareWindow"));
    for (const char* action : {"runSettings", "swarmSettings", "printCard", "about"}) {
        checkDialog([&] { trigger(action); });
    }
    QFile sheet(pathOf("routing.csv"));
    ASSERT_TRUE(sheet.open(QIODevice::WriteOnly));
    sheet.write("Operation,Machines,Time\n10,Mill,5\n");
    sheet.close();
    checkDialog([&] { window->openFile(sheet.fileName()); });
    answer([&] { window->openFile(QStringLiteral(":/examples/bracket.rwp")); }, "Discard");
    window->document().edit(QStringLiteral("Deeper"), [](Project& part) { part.features[0].depth = 9; });
    checkDialog([&] { trigger("derive"); });
}

TEST_F(Access, NoTwoEntriesOfAMenuShareALetter) {
    for (const QMenu* menu : window->findChildren<QMenu*>()) {
        QMap<QKeySequence, QString> taken;
        for (const QAction* action : menu->actions()) {
            const QKeySequence key = QKeySequence::mnemonic(action->text());
            if (!key.isEmpty() && action->isVisible()) {
                EXPECT_FALSE(taken.contains(key))
                    << action->text().toStdString() << " and " << taken[key].toStdString();
                taken[key] = action->text();
            }
        }
    }
}

} // namespace
} // namespace rw::test
