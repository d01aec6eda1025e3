#include "core/io/import/part_choice.h"
#include "core/io/import/table_writer.h"
#include "core/io/import/tables/references.h"
#include "core/io/import/tables/tables.h"
#include "core/io/sheets/sheet_limits.h"
#include "core/model/input_limits.h"

#include <algorithm>

namespace rw {
namespace {

void readEdges(TableReader& table) {
    OperationNames names(table.run());
    const std::size_t before = table.project().precedence.size();
    std::size_t total = 0;
    for (const int row : rowsOfOnePart(table)) {
        table.goTo(row);
        const auto earlier = names.list(table.requiredText("before"), table.place("before"));
        const auto later = names.list(table.requiredText("after"), table.place("after"));
        // In the order of ruleKeys.
        const std::array<std::string_view, 4> ruleWords{"roughbeforefinish|先粗后精", "datumfirst|基准先行",
                                                        "facebeforehole|先面后孔", "mainfirst|先主后次"};
        std::string rule = table.text("rule");
        const auto known = std::ranges::find_if(
            ruleWords, [&](std::string_view words) { return isAmong(foldedWord(rule), words); });
        if (known == ruleWords.end() && !meansNothing(rule)) {
            table.note("rule", Message::tr("\"%1\" is none of the four rules, so the edge has no rule.")
                                   .arg(excerptOf(rule)));
        }
        rule = known == ruleWords.end() ? "" : ruleKeys[known - ruleWords.begin()];
        if (earlier.empty() || later.empty()) {
            table.note({}, Message::tr("the row gives no edge."));
        }
        total += earlier.size() * later.size();
        if (!table.within(total, limits::importedEdges)) {
            return;
        }
        for (const std::string& from : earlier) {
            for (const std::string& to : later) {
                table.run().addEdge({from, to, rule}, table.place());
            }
        }
    }
    table.summariseCounts(table.project().precedence.size() - before, total);
}

void writeEdges(const Project& project, TableWriter& table) {
    for (const Edge& edge : project.precedence) {
        table.addRow();
        table.put("before", edge.before);
        table.put("after", edge.after);
        table.put("rule", edge.rule);
    }
}

/// Each row is one chain.
void readAlternatives(TableReader& table) {
    std::vector<Alternative>& alternatives = table.project().alternatives;
    OperationNames names(table.run());
    NameIndex known(alternatives);
    const std::size_t before = alternatives.size();
    std::set<int> seen;
    while (table.nextRow()) {
        const std::string id = table.requiredText("id");
        if (known.exactly(id) == none) {
            if (!table.within(alternatives.size() + 1, limits::operations)) {
                return;
            }
            known.add(id, {}, static_cast<int>(alternatives.size()));
            alternatives.emplace_back().id = id;
        }
        Alternative& alternative = alternatives[known.exactly(id)];
        if (seen.insert(known.exactly(id)).second) {
            alternative.chains.clear();
            alternative.pin.reset();
        }
        table.run().gives(table.place().item, id);
        table.cell("name", alternative.name);
        bool pinned = false;
        table.cell("pin", pinned);
        alternative.pin = pinned ? static_cast<int>(alternative.chains.size()) : alternative.pin;
        alternative.chains.push_back(names.list(table.text("chain"), table.place("chain")));
    }
    table.summariseCounts(alternatives.size() - before, seen.size());
}

void writeAlternatives(const Project& project, TableWriter& table) {
    for (const Alternative& alternative : project.alternatives) {
        for (int chain = 0; chain < std::ssize(alternative.chains); ++chain) {
            table.addRow();
            table.put("id", alternative.id);
            table.put("name", alternative.name);
            table.put("chain", joined(alternative.chains[chain]));
            table.put("pin", alternative.pin == chain ? "yes" : "");
        }
    }
}

} // namespace

TableKind edgesTable() {
    return {"edges",
            Message::tr("Precedence"),
            "edge|precedence|order|constraint|约束|优先|顺序",
            {{"before", Message::tr("First"), Quantity::Text,
              "before|from|predecessor|predecessor step|predecessor operation|predecessor op|first|"
              "earlier|source|from operation|from op|before operation|紧前工步|紧前工序|前工步|前工序|"
              "前置工步|前置工序|前序工步|前序|前驱|紧前|先|前|从|起点",
              true},
             {"after", Message::tr("Then"), Quantity::Text,
              "after|to|successor|successor step|successor operation|successor op|then|later|second|"
              "target|to operation|to op|after operation|紧后工步|紧后工序|后工步|后工序|后续工步|"
              "后续工序|后置工步|后序工步|后序|后继|紧后|后|到|终点",
              true},
             {"rule", Message::tr("Rule"), Quantity::Text, "reason|规则|原则|约束类型"},
             partField()},
            readEdges,
            writeEdges};
}

TableKind alternativesTable() {
    return {"alternatives",
            Message::tr("Alternatives"),
            "alternative|方案",
            {{"id", Message::tr("Alternative"), Quantity::Text, "~id|备选方案|可选方案", true},
             {"name", Message::tr("Name"), Quantity::Text, "名称"},
             {"chain", Message::tr("Chain"), Quantity::Text, "加工链|工步链", true},
             {"pin", Message::tr("Pinned"), Quantity::Flag, "指定"}},
            readAlternatives,
            writeAlternatives};
}

} // namespace rw
