#include "ui/parts/tables/table_pages.h"

#include "ui/frame/shell/shell.h"
#include "ui/kit/grid/grid_page.h"
#include "ui/parts/tables/features/feature_tables.h"
#include "ui/parts/tables/part_form.h"
#include "ui/parts/tables/shop_actions.h"
#include "ui/parts/tables/tables.h"

#include <algorithm>

namespace rw {
namespace {

GridPage& addGridPage(Shell& shell, const char* name, const QString& title, Table first) {
    auto* page = new GridPage(shell, QString::fromLatin1(name));
    page->addTable(std::move(first));
    shell.addPage(Shell::Area::Tables, page, title);
    return *page;
}

void addPairMatrix(GridPage& page, Document& document, PairFigure figure) {
    GridView& view = page.addTable(pairMatrix(figure));
    view.labelCorner(Tables::tr("From ↓  To →"));
    GridModel& model = view.grid();
    const auto rebuild = [&model, &document, figure] {
        model.setColumns(pairColumns(document.project(), figure));
    };
    QObject::connect(&document, &Document::replaced, &model, rebuild);
    QObject::connect(&document, &Document::changed, &model, [&document, rebuild](const Project& before) {
        if (!std::ranges::equal(before.machines, document.project().machines, {}, &Machine::id,
                                &Machine::id)) {
            rebuild();
        }
    });
    rebuild();
}

} // namespace

void installTables(Shell& shell) {
    GridPage& operations = addGridPage(shell, "operationsPage", Tables::tr("Operations"), operationTable());
    operations.addTable(specialTimeTable());
    operations.addTable(precedenceTable());
    operations.addTable(alternativeTable());
    addGridPage(shell, "machinesPage", Tables::tr("Machines"), machineTable());
    addGridPage(shell, "toolsPage", Tables::tr("Tools"), toolTable());
    GridPage& setups = addGridPage(shell, "setupsPage", Tables::tr("Setups"), setupTable());
    setups.addTable(groupTable());
    setups.addTable(workholdingTable());
    GridPage& changes = addGridPage(shell, "changesPage", Tables::tr("Changes"), changeTable());
    addPairMatrix(changes, shell.document(), PairFigure::Cost);
    addPairMatrix(changes, shell.document(), PairFigure::Seconds);
    changes.addTable(pairList());
    shell.addPage(Shell::Area::Tables, new PartForm(shell), Tables::tr("Part"));
    installShopActions(shell);
}

} // namespace rw
