#include "core/io/import/columns/part_column.h"

#include "core/io/import/text/keywords.h"
#include "core/io/import/text/lists.h"

#include <algorithm>
#include <map>
#include <set>

namespace rw {
namespace {

/// How the values of a column group the rows. An empty cell goes with the one above.
struct Grouping {
    std::vector<std::string> groupOfRow;
    std::size_t groups = 0;
    /// Each group's rows stand together.
    bool inBlocks = true;
    bool idsComeAgain = false;
    /// An id comes again within its own group, and not in the very next row.
    bool idsRepeatWithin = false;

    bool hasSeveralRowsEach() const { return groups > 1 && 3 * groups <= 2 * groupOfRow.size(); }
};

Grouping groupingOf(const ColumnValues& column, const ColumnValues& ids) {
    Grouping grouping;
    std::set<std::string> groups;
    std::map<std::string, std::string> groupOfId;
    std::string group;
    for (std::size_t row = 0; row < column.texts().size(); ++row) {
        const std::string& text = column.texts()[row];
        if (!text.empty() && text != group && !groups.insert(group = text).second) {
            grouping.inBlocks = false;
        }
        grouping.groupOfRow.push_back(group);
        if (row >= ids.texts().size() || ids.texts()[row].empty()) {
            continue;
        }
        const std::string& id = ids.texts()[row];
        if (const auto [last, isNew] = groupOfId.try_emplace(id, group); !isNew) {
            const bool sameGroup = std::exchange(last->second, group) == group;
            grouping.idsComeAgain = grouping.idsComeAgain || !sameGroup;
            grouping.idsRepeatWithin = grouping.idsRepeatWithin || (sameGroup && id != ids.texts()[row - 1]);
        }
    }
    grouping.groups = groups.size();
    return grouping;
}

/// Whether an operation waits for one of another group, as it would not for one of another part.
bool orderCrosses(const Grouping& grouping, const ColumnValues& order, const ColumnValues& ids) {
    NameIndex rowOf;
    for (int row = 0; row < std::ssize(ids.texts()); ++row) {
        rowOf.add(ids.texts()[row], {}, row);
    }
    for (std::size_t row = 0; row < order.texts().size(); ++row) {
        for (const std::string& name : splitOperationList(order.texts()[row], rowOf)) {
            if (const int other = rowOf.find(name);
                other != none && grouping.groupOfRow[other] != grouping.groupOfRow[row]) {
                return true;
            }
        }
    }
    return false;
}

bool tellsPartsApart(const HeadedColumn& column, const Grouping& grouping) {
    const Keywords heading(column.heading);
    if (!grouping.hasSeveralRowsEach() || grouping.groupOfRow[0].empty()) {
        return false;
    }
    if (heading.has("item|material|article|artikel*|job|order|parent|component|sku|model|存货|物料|母件|货号|"
                    "订单|工单")) {
        return grouping.idsComeAgain || grouping.inBlocks;
    }
    // A drawing may be the sketch of one operation, so it takes more.
    if (heading.has("rev|revision*|version|variant|drawing|dwg|图号|版本|版次")) {
        return grouping.idsComeAgain;
    }
    return grouping.idsComeAgain && grouping.inBlocks && !grouping.idsRepeatWithin;
}

} // namespace

void settlePartColumn(const HeadedColumns& columns, SheetLayout& layout) {
    const ColumnValues& ids = valuesAt(columns, layout.columnOf("id"));
    const auto isOnePart = [&](const Grouping& grouping) {
        return !grouping.idsComeAgain &&
               (orderCrosses(grouping, valuesAt(columns, layout.columnOf("after")), ids) ||
                orderCrosses(grouping, valuesAt(columns, layout.columnOf("before")), ids));
    };
    const int named = layout.columnOf("part");
    if (named != none) {
        const Grouping grouping = groupingOf(columns[named].values, ids);
        if (columns[named].mapped || (grouping.groups > 1 && !isOnePart(grouping))) {
            return;
        }
        if (grouping.groups > 1) {
            layout.assign(named, nullptr, ColumnLayout::Basis::Heading);
        }
    }
    for (int at = 0; at < std::ssize(columns); ++at) {
        if (at == named || layout.columns[at].field || columns[at].mapped) {
            continue;
        }
        if (const Grouping grouping = groupingOf(columns[at].values, ids);
            tellsPartsApart(columns[at], grouping) && !isOnePart(grouping)) {
            if (named != none) {
                layout.assign(named, nullptr, ColumnLayout::Basis::Heading);
            }
            layout.assign(at, layout.kind->field("part"), ColumnLayout::Basis::Guess);
            return;
        }
    }
}

} // namespace rw
