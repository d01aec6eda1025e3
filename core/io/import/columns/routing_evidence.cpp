#include "core/io/import/columns/column_judging.h"
#include "core/io/import/columns/heading_hints.h"
#include "core/io/import/text/keywords.h"
#include "core/io/import/text/words.h"

#include <algorithm>

namespace rw {
namespace {

/// 10, 20, 30, or OP1, OP2.
bool areOperationNumbers(const ColumnValues& ids) {
    const auto all = [&](const auto& fits) {
        return ids.filled() > 0 && std::ranges::all_of(ids.texts(), [&](const std::string& id) {
                   return id.empty() || fits(plainLower(id));
               });
    };
    const auto startsLow = [](const std::string& id) {
        return isAmong(id.substr(std::min(id.find_first_not_of('0'), id.size())), "5|10");
    };
    return all([](const std::string& id) { return id.starts_with("op"); }) ||
           (std::ranges::any_of(ids.texts(), startsLow) && all([](const std::string& id) {
                return isAllDigits(id) && (id.ends_with('0') || id.ends_with('5'));
            }));
}

/// With no ids, it is the times that tell a routing from a list of machines.
IsRouting isRoutingWithoutIds(const HeadedColumns& columns, const SheetLayout& layout) {
    const int seconds = layout.columnOf("seconds");
    if (seconds == none) {
        return IsRouting::No;
    }
    const int machines = layout.columnOf("machines");
    const int name = layout.columnOf("name");
    if (layout.columnOf("part") != none || columns[machines].values.repeat() ||
        (name != none && name < machines)) {
        return IsRouting::Yes;
    }
    return Keywords(columns[seconds].heading).has("run*|cycle|piece|单件|加工") ? IsRouting::Unclear
                                                                                : IsRouting::No;
}

} // namespace

IsRouting isRouting(const HeadedColumns& columns, const SheetLayout& layout) {
    const int id = layout.columnOf("id");
    if (id == none) {
        return isRoutingWithoutIds(columns, layout);
    }
    const int name = layout.columnOf("name");
    const int machines = layout.columnOf("machines");
    const int tools = layout.columnOf("tools");
    const auto has = [&](std::string_view key) { return layout.columnOf(key) != none; };
    if (layout.columns[id].basis != ColumnLayout::Basis::VagueHeading || has("seconds") || has("after") ||
        has("before") || has("feature") || suggestsOperations(columns[id].heading) ||
        (name != none && suggestsOperations(columns[name].heading)) ||
        areOperationNumbers(columns[id].values)) {
        return IsRouting::Yes;
    }
    if (machines == none) {
        return tools == none && !has("setups") ? IsRouting::Yes : IsRouting::No;
    }
    if (tools != none || has("setups")) {
        const bool listsTools = tools != none && tools < machines && !columns[tools].values.repeat();
        return listsTools ? IsRouting::Unclear : IsRouting::Yes;
    }
    // A list names each machine once and then describes it. A routing says first what is done.
    const bool describedFirst = name != none && name < machines;
    if (name != none && columns[machines].values.repeat()) {
        return describedFirst ? IsRouting::Yes : IsRouting::Unclear;
    }
    return describedFirst ? IsRouting::Unclear : IsRouting::No;
}

} // namespace rw
