#include "core/io/import/table_kind.h"

#include "core/io/import/tables/features_table.h"
#include "core/io/import/tables/tables.h"

#include <algorithm>

namespace rw {

Field commonField(Field field) {
    field.common = true;
    return field;
}

Field unitField() {
    return {"unit", Message::tr("Unit"), Quantity::List, "units|单位", false, true};
}

const Field* TableKind::field(std::string_view fieldKey) const {
    const auto found = std::ranges::find(fields, fieldKey, &Field::key);
    return found == fields.end() ? nullptr : &*found;
}

const std::vector<TableKind>& tableKinds() {
    static const std::vector<TableKind> kinds{
        partTable(),       machinesTable(),     toolsTable(),        setupsTable(),    featuresTable(),
        operationsTable(), specialTimesTable(), alternativesTable(), groupsTable(),    edgesTable(),
        matrixTable(),     changesTable(),      machinePairsTable(), otherDataTable(),
    };
    return kinds;
}

const TableKind* tableKind(std::string_view key) {
    const auto found = std::ranges::find(tableKinds(), key, &TableKind::key);
    return found == tableKinds().end() ? nullptr : &*found;
}

} // namespace rw
