#include "core/io/import/table_writer.h"
#include "core/io/import/tables/references.h"
#include "core/io/import/tables/tables.h"
#include "core/model/input_limits.h"

#include <algorithm>

namespace rw {
namespace {

/// A group may have one row with all its operations, or a row for each.
void readGroups(TableReader& table) {
    std::vector<OperationGroup>& groups = table.project().together;
    OperationNames names(table.run());
    NameIndex known(groups);
    const std::size_t before = groups.size();
    std::set<int> seen;
    std::map<std::string, Stretch> stated;
    std::string id;
    while (table.nextRow()) {
        id = table.peek("id").empty() && !id.empty() && !table.run().readsOwnWorkbook()
                 ? id
                 : table.requiredText("id");
        if (known.exactly(id) == none) {
            if (!table.within(groups.size() + 1, limits::groups)) {
                return;
            }
            known.add(id, {}, static_cast<int>(groups.size()));
            groups.emplace_back().id = id;
        }
        OperationGroup& group = groups[known.exactly(id)];
        if (seen.insert(known.exactly(id)).second) {
            group.operations.clear();
        }
        table.run().gives(table.place().item, id);
        table.cell("name", group.name);
        if (const auto stretch = table.choice("in", {"clamping|oneclamping|inoneclamping|setup|onesetup|安装|"
                                                     "一次安装|同一安装|装夹|一次装夹|同一装夹",
                                                     "visit|onevisit|machine|onemachine|ononemachine|工序|"
                                                     "同一工序|机床|设备|同一机床|同一设备"})) {
            group.in = static_cast<Stretch>(*stretch);
            if (stated.try_emplace(id, group.in).first->second != group.in) {
                table.error("in", Message::tr("an earlier row of group %1 says otherwise.").arg(id));
            }
        }
        std::ranges::move(names.list(table.text("operations"), table.place("operations")),
                          std::back_inserter(group.operations));
    }
    table.summariseCounts(groups.size() - before, seen.size());
}

void writeGroups(const Project& project, TableWriter& table) {
    for (const OperationGroup& group : project.together) {
        table.addRow();
        table.put("id", group.id);
        table.put("name", group.name);
        table.put("operations", joined(group.operations));
        table.put("in", stretchKeys[static_cast<int>(group.in)]);
    }
}

} // namespace

TableKind groupsTable() {
    return {"groups",
            Message::tr("Groups"),
            "group|together|工步组|同一安装|一次装夹",
            {{"id", Message::tr("Group"), Quantity::Text, "group id|together|工步组|组号|组|~id", true},
             {"name", Message::tr("Name"), Quantity::Text, "名称"},
             {"operations", Message::tr("Operations"), Quantity::Text,
              "operations together|members|steps|operation|组内工步|工步", true},
             {"in", Message::tr("Kept in"), Quantity::Text, "in one|within|保持在|范围"}},
            readGroups,
            writeGroups};
}

} // namespace rw
