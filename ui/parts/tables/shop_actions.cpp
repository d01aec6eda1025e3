#include "ui/parts/tables/shop_actions.h"

#include "core/io/files/shop_file.h"
#include "core/io/text/qt_text.h"
#include "ui/frame/shell/known_files.h"
#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/tables/tables.h"

#include <QDir>
#include <QMenu>
#include <QSettings>

namespace rw {
namespace {

constexpr const char* recentShopsKey = "shops/recent";

QStringList recentShops() {
    return QSettings().value(recentShopsKey).toStringList();
}

void rememberShop(const QString& path) {
    constexpr int mostShops = 8;
    QStringList paths = recentShops();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue(recentShopsKey, paths.mid(0, mostShops));
}

void startFromShop(Shell& shell, const QString& path) {
    Project part;
    if (!attempt(&shell.widget(), Tables::tr("The shop cannot be read."),
                 [&] { part = shopOf(loadShop(path)); })) {
        return;
    }
    const QString counts = Tables::tr("A new part. Machines: %1, tools: %2, setups: %3.")
                               .arg(part.machines.size())
                               .arg(part.tools.size())
                               .arg(part.setups.size());
    if (shell.startProject(std::move(part))) {
        shell.showStatus(counts);
        if (!path.startsWith(u':')) {
            rememberShop(path);
        }
    }
}

void saveAsShop(Shell& shell) {
    commitPendingEdit();
    const QString path = askSavePath(&shell.widget(), Tables::tr("Save as Shop"), Tables::tr("My shop.rws"),
                                     {Tables::tr("Shops (*.rws)")});
    if (path.isEmpty()) {
        return;
    }
    Project shop = shopOf(shell.document().project());
    shop.name = QFileInfo(path).completeBaseName().toStdString();
    if (attempt(&shell.widget(), Tables::tr("The shop was not saved."), [&] { saveShop(shop, path); })) {
        rememberShop(path);
        shell.showStatus(Tables::tr("Saved. The shop is now listed under File > New from Shop."));
    }
}

void listShops(Shell& shell, QMenu& list) {
    const auto offer = [&](QString title, const QString& path) {
        return list.addAction(title.replace(u'&', QStringLiteral("&&")), &list,
                              [&shell, path] { startFromShop(shell, path); });
    };
    list.clear();
    for (const QString& path : recentShops()) {
        offer(QFileInfo(path).completeBaseName(), path)->setStatusTip(QDir::toNativeSeparators(path));
    }
    list.addSeparator();
    for (const QString& path : bundledFiles(QStringLiteral(":/shops"))) {
        offer(qt(loadShop(path).name), path);
    }
    list.addSeparator();
    list.addAction(Tables::tr("&Other Shop or Part…"), &list, [&shell] {
        const QStringList paths = askOpenPaths(&shell.widget(), Tables::tr("New from Shop"),
                                               {Tables::tr("Shops and parts (*.rws *.rwp)")});
        if (!paths.isEmpty()) {
            startFromShop(shell, paths.front());
        }
    });
}

} // namespace

void installShopActions(Shell& shell) {
    auto* list = new QMenu(Tables::tr("New from S&hop"), &shell.widget());
    list->setObjectName(QStringLiteral("newFromShop"));
    QObject::connect(list, &QMenu::aboutToShow, list, [&shell, list] { listShops(shell, *list); });
    shell.menu(Shell::Menu::New).addMenu(list);

    QAction* save = makeAction(
        &shell.widget(), "saveAsShop", Tables::tr("Save as S&hop…"), nullptr, {},
        Tables::tr("Keep the machines, tools, workholding, setups and change costs for other parts"));
    QObject::connect(save, &QAction::triggered, save, [&shell] { saveAsShop(shell); });
    shell.menu(Shell::Menu::Part).addAction(save);

    shell.addFileHandler({QStringLiteral("rws")},
                         [&shell](const QStringList& paths) { startFromShop(shell, paths.front()); });
}

} // namespace rw
