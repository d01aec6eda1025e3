#include "core/io/import/tables_workbook.h"

#include "core/io/import/import.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/tables.h"
#include "core/io/sheets/xlsx_writer.h"

namespace rw {

std::vector<Sheet> tableSheets(const Project& project) {
    std::vector<Sheet> sheets;
    for (const TableKind& kind : tableKinds()) {
        TableWriter table(kind);
        if (kind.write) {
            kind.write(project, table);
        }
        if (!table.empty()) {
            sheets.push_back(table.sheet());
        }
    }
    // Reading the tables back shows exactly what they leave for the last sheet to hold.
    sheets.push_back(otherDataSheet({}, {}));
    ImportItems items;
    for (const Sheet& sheet : sheets) {
        items.push_back({{},
                         Message::literal(sheet.name),
                         std::make_shared<const Sheet>(sheet),
                         {},
                         recogniseLayout(sheet)});
    }
    const ImportResult readBack = importItems({}, items);
    if (!readBack.errors.empty()) {
        throw InputError(Message::tr("the tables would not import again, so mend the part first. %1")
                             .arg(readBack.errors.front().message));
    }
    sheets.back() = otherDataSheet(readBack.project, project);
    return sheets;
}

std::string tablesWorkbook(const Project& project) {
    return xlsxBytes(tableSheets(project));
}

} // namespace rw
