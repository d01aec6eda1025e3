#include "tests/app/endurance/user.h"
#include "tests/support/widgets/driving.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMenu>
#include <QPushButton>
#include <gtest/gtest.h>

namespace rw::test {
namespace {

bool isOpen(const QPointer<QWidget>& widget) {
    return widget && widget->isVisible();
}

QAbstractButton* agreeingButton(const QWidget& dialog) {
    using Box = QDialogButtonBox;
    const auto* box = dialog.findChild<Box*>();
    for (const Box::ButtonRole role : {Box::DestructiveRole, Box::AcceptRole, Box::YesRole}) {
        for (QAbstractButton* button : box ? box->buttons() : QList<QAbstractButton*>()) {
            if (box->buttonRole(button) == role) {
                return button;
            }
        }
    }
    return nullptr;
}

} // namespace

void User::answer(QWidget& opened, const Intent& intent) {
    const QPointer<QWidget> widget(&opened);
    input.letGo();
    if (!isOpen(widget)) {
        return;
    }
    if (auto* menu = qobject_cast<QMenu*>(&opened)) {
        answerMenu(*menu, intent);
    } else if (auto* files = qobject_cast<QFileDialog*>(&opened)) {
        answerFileDialog(*files, intent);
    } else if (!opened.inherits("QPrintDialog")) {
        answerDialog(opened, intent);
    }
    if (isOpen(widget)) {
        leave(opened, intent);
    }
}

void User::answerMenu(QMenu& menu, const Intent& intent) {
    const QPointer<QWidget> widget(&menu);
    if (!intent.item && random.chance(0.15)) {
        // A run may end, or the file change, under an open menu.
        waitFor([] { return false; }, 150);
    }
    QList<QAction*> items = isOpen(widget) ? menu.actions() : QList<QAction*>();
    items.removeIf([&](const QAction* item) {
        return item->isSeparator() || !item->isVisible() || !item->isEnabled() ||
               (intent.item && !leadsTo(*item, intent.item));
    });
    if (items.isEmpty() || (!intent.item && random.chance(0.1))) {
        return;
    }
    QAction* item = random.pick(items);
    const bool opensMore = QMenu::menuInAction(item) != nullptr;
    act(
        QStringLiteral("pick ") + item->text(),
        [&] {
            input.click(menu, menu.actionGeometry(item).center());
            if (opensMore && QApplication::activePopupWidget() == widget && widget) {
                input.press(menu, Qt::Key_Right);
            }
        },
        intent);
}

// No random gesture goes to a file dialog, where it could rename or delete any file.
void User::answerFileDialog(QFileDialog& dialog, const Intent& intent) {
    QString path = intent.file;
    if (path.isEmpty() && random.chance(0.8)) {
        const bool saving = dialog.acceptMode() == QFileDialog::AcceptSave;
        path = saving ? sandbox.nameToSave(random) : sandbox.anyFile(random);
        if (const QStringList filters = dialog.nameFilters(); saving && random.chance(0.6)) {
            const QString& filter = random.pick(filters);
            path += filter.section(u'*', 1, 1).section(u' ', 0, 0).remove(u')');
        }
    }
    if (!path.isEmpty()) {
        act(
            QStringLiteral("choose ") + path, [&] { chooseFile(dialog, path); }, intent);
    }
}

void User::answerDialog(QWidget& dialog, Intent intent) {
    const QPointer<QWidget> widget(&dialog);
    const QString wanted = std::exchange(intent.button, {});
    for (QAbstractButton* button : dialog.findChildren<QAbstractButton*>()) {
        if (!wanted.isEmpty() && button->text().contains(wanted)) {
            click(*button, intent);
            return;
        }
    }
    const int fiddles = dialog.inherits("QMessageBox") ? 1 : dialog.isModal() ? 10 : 2;
    for (int left = intent.agrees ? 0 : random.between(0, fiddles); left > 0 && isOpen(widget); --left) {
        fiddle(dialog);
    }
    if (isOpen(widget) && (intent.agrees || random.chance(0.7))) {
        // An import is read in the background.
        const QPointer<QAbstractButton> button = agreeingButton(dialog);
        if (button && waitFor([&] { return !button || button->isEnabled(); }, 1500) &&
            isOpen(button.data())) {
            click(*button, intent);
        }
    }
}

void User::leave(QWidget& opened, const Intent& intent) {
    const QPointer<QWidget> widget(&opened);
    // The first may only close an editor within it.
    for (int tries = 0; tries < 4 && isOpen(widget); ++tries) {
        act(
            QStringLiteral("leave ") + describe(opened), [&] { input.press(opened, Qt::Key_Escape); },
            intent);
    }
    if (isOpen(widget)) {
        ADD_FAILURE() << "Escape does not close " << describe(opened).toStdString();
        opened.hide();
    }
}

} // namespace rw::test
