#include "core/model/input_limits.h"
#include "ui/parts/tables/reference_columns.h"
#include "ui/parts/tables/shop_words.h"
#include "ui/parts/tables/tables.h"

namespace rw {
namespace {

Column stretchColumn() {
    return enumColumn(
        {Tables::tr("Kept"),
         {},
         "in",
         Tables::tr("In one clamping: the part is not let go of between them. On one machine: it may "
                    "be clamped anew, but does not leave the machine."),
         16},
        fieldOf(&Project::together, &OperationGroup::in),
        {{stretchKeys[0], Message::tr("In one clamping")}, {stretchKeys[1], Message::tr("On one machine")}});
}

} // namespace

Table groupTable() {
    Table table;
    table.objectName = QStringLiteral("groupTable");
    table.title = Tables::tr("Groups");
    table.emptyText =
        Tables::tr("To keep operations in one clamping or on one machine, pick them above, or select "
                   "them in the graph and press C or M.");
    table.columns = {
        idColumn({Tables::tr("Id"), {}, "id", Tables::tr("What messages call the group"), 6},
                 &Project::together),
        stretchColumn(),
        operationsColumn({Tables::tr("Operations"),
                          {},
                          "operations",
                          Tables::tr("Other steps may stand between them, and groups may overlap"),
                          36},
                         fieldOf(&Project::together, &OperationGroup::operations)),
        textColumn({Tables::tr("Name"), {}, "name", Tables::tr("Free text"), 16},
                   fieldOf(&Project::together, &OperationGroup::name))};
    table.rows = [](const Project& project) { return plainRows(project.together.size()); };
    table.append = [](Project& project, const QStringList& cells) {
        return appendEntry(project.together, cells.front(), "G", limits::groups);
    };
    table.appendTitle = Tables::tr("Add Group");
    table.entryColumn = 2;
    table.remove = [](Project& project, const Rows& rows) { eraseRows(project.together, rows); };
    table.locate = locateIn(Section::Groups);
    return table;
}

} // namespace rw
