#include "ui/parts/import/import_part.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/widgets/actions.h"
#include "ui/kit/widgets/dialogs.h"
#include "ui/parts/import/import_dialog.h"

#include <QFileInfo>
#include <QMenu>

namespace rw {
namespace {

void importFiles(Shell& shell, const QStringList& paths) {
    if (paths.isEmpty()) {
        return;
    }
    commitPendingEdit();
    ImportDialog dialog(shell.document(), paths, &shell.widget());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    Project project = dialog.project();
    const QFileInfo first(paths.constFirst());
    const QString status = ImportDialog::tr("Imported. %1").arg(dialog.summary());
    if (dialog.startsNewPart()) {
        if (!shell.startProject(std::move(project))) {
            return;
        }
    } else {
        const QString name = paths.size() == 1 ? ImportDialog::tr("Import %1").arg(first.fileName())
                                               : ImportDialog::tr("Import %1 files").arg(paths.size());
        shell.document().edit(name, [&](Project& edited) { edited = std::move(project); });
    }
    shell.showStatus(status);
}

QString patternsOf(const QStringList& suffixes) {
    return QStringLiteral("*.") + suffixes.join(QStringLiteral(" *."));
}

} // namespace

void installImport(Shell& shell) {
    const QString sheets = ImportDialog::tr("Sheets (%1)").arg(patternsOf(sheetSuffixes()));
    const QString libraries = ImportDialog::tr("Tool libraries (%1)").arg(patternsOf(toolLibrarySuffixes()));
    const auto add = [&](QAction* action, const QString& title, const QStringList& filters) {
        QObject::connect(action, &QAction::triggered, action, [&shell, title, filters] {
            importFiles(shell, askOpenPaths(&shell.widget(), title,
                                            filters + QStringList{ImportDialog::tr("All files (*)")}, true));
        });
        shell.menu(Shell::Menu::Import).addAction(action);
    };
    add(makeAction(
            &shell.widget(), "importSheets", ImportDialog::tr("&Import Sheets…"), nullptr,
            QKeySequence(Qt::CTRL | Qt::Key_I),
            ImportDialog::tr("Read operations, machines, tools, setups or precedence from CSV or XLSX")),
        ImportDialog::tr("Import sheets"), {sheets, libraries});
    add(makeAction(&shell.widget(), "importTools", ImportDialog::tr("Import &Tool Library…"), nullptr, {},
                   ImportDialog::tr("Read the tools of FreeCAD, Fusion or LinuxCNC")),
        ImportDialog::tr("Import a tool library"), {libraries, sheets});
    shell.addFileHandler(sheetSuffixes() + toolLibrarySuffixes(),
                         [&shell](const QStringList& paths) { importFiles(shell, paths); });
}

} // namespace rw
