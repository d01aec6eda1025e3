#include "tests/app/endurance/user.h"

#include "core/io/text/language.h"
#include "tests/support/widgets/driving.h"
#include "ui/parts/start/start_page.h"

#include <QApplication>
#include <QDeadlineTimer>
#include <QMenuBar>
#include <QTimer>
#include <gtest/gtest.h>

#include <algorithm>
#include <cstdio>

namespace rw::test {

QString describe(const QObject& object) {
    const QObject* named = &object;
    while (named->parent() && (named->objectName().isEmpty() || named->objectName().startsWith(u"qt_"))) {
        named = named->parent();
    }
    return QStringLiteral("%1 (%2)").arg(QLatin1String(object.metaObject()->className()),
                                         named->objectName());
}

bool leadsTo(const QAction& action, const QAction* item) {
    const QMenu* menu = QMenu::menuInAction(&action);
    return &action == item || (menu && std::ranges::any_of(menu->actions(), [&](QAction* each) {
                                   return leadsTo(*each, item);
                               }));
}

User::User(std::uint64_t seed) : random(seed), sandbox(seed) {
    // An earlier user in this process may have chosen Chinese.
    useLanguage(Language::English);
    startIfClosed();
}

void User::startIfClosed() {
    if (workbench_ && window().isVisible()) {
        return;
    }
    std::puts("start the program");
    invariants_.reset();
    workbench_.reset();
    workbench_ = std::make_unique<Workbench>();
    invariants_ = std::make_unique<Invariants>(window());
    window().resize(1366, 740);
    showActive(window());
    showStartPage(window());
}

void User::act(const QString& description, const std::function<void()>& gesture, const Intent& intent) {
    // Flushed, so that it is there after a crash.
    std::printf("%*s%s\n", 2 * static_cast<int>(answering_.size() + 1), "", qUtf8Printable(description));
    std::fflush(stdout);
    ++gestures_;
    attend(
        gesture, [] { return true; }, intent);
    invariants_->check();
}

bool User::waitFor(const std::function<bool()>& condition, int milliseconds) {
    const QDeadlineTimer deadline(milliseconds);
    bool met = condition();
    if (!met) {
        attend([] {}, [&] { return (met = condition()) || deadline.hasExpired(); }, {});
        invariants_->check();
    }
    return met;
}

void User::attend(const std::function<void()>& gesture, const std::function<bool()>& done,
                  const Intent& intent) {
    QEventLoop loop;
    bool made = false;
    // A gesture that opens a dialog returns only when that is closed, so a timer has to answer it.
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, [&] {
        QWidget* popup = QApplication::activePopupWidget();
        QWidget* opened = popup ? popup : QApplication::activeModalWidget();
        if (opened && std::ranges::count(answering_, opened, &QPointer<QWidget>::data) == 0) {
            answering_.emplace_back(opened);
            answer(*opened, intent);
            answering_.pop_back();
        } else if (made && done()) {
            loop.quit();
        }
    });
    watcher.start(2);
    // At once, since a timer could first let the target be destroyed.
    gesture();
    made = true;
    loop.exec();
}

bool User::command(const char* name, Intent intent) {
    const QPointer<QAction> action = window().findChild<QAction*>(QLatin1String(name));
    if (!action) {
        ADD_FAILURE() << "no action is named " << name;
    }
    if (!action || !action->isEnabled() || !window().isVisible()) {
        return false;
    }
    bool given = false;
    const QObject listener;
    QObject::connect(action, &QAction::triggered, &listener, [&] { given = true; });
    if (const QKeySequence keys = action->shortcut(); !keys.isEmpty() && random.chance(0.6)) {
        act(
            QStringLiteral("press %1 for %2").arg(keys.toString(), QLatin1String(name)),
            [&] { input.press(window(), keys[0]); }, intent);
    } else {
        intent.item = action;
        openMenu(intent);
    }
    return given;
}

void User::click(QWidget& widget, const Intent& intent) {
    act(
        QStringLiteral("click %1 %2").arg(describe(widget), widget.property("text").toString()),
        [&] { input.click(widget, widget.rect().center()); }, intent);
}

void User::openMenu(const Intent& intent) {
    QMenuBar& bar = *window().menuBar();
    QList<QAction*> titles = bar.actions();
    titles.removeIf([&](const QAction* title) { return intent.item && !leadsTo(*title, intent.item); });
    ASSERT_FALSE(titles.isEmpty()) << "no menu holds " << intent.item->objectName().toStdString();
    QAction* title = random.pick(titles);
    act(
        QStringLiteral("open the menu ") + title->text(),
        [&] { input.click(bar, bar.actionGeometry(title).center()); }, intent);
}

} // namespace rw::test
