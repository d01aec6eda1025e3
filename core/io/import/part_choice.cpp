#include "core/io/import/part_choice.h"

#include "core/io/import/form_rows.h"

#include <algorithm>

namespace rw {

Field partField() {
    return {"part",
            Message::tr("Part number"),
            Quantity::Text,
            "part number|part no|part num|part id|part code|item number|item no|item code|item id|"
            "material number|material no|matnr|product code|product id|product number|routing name|"
            "routing no|routing id|routing number|route id|route code|bom id|bill of material|"
            "bill of materials|零件号|零件图号|零件编号|零件代号|零件编码|件号|料号|品号|物料编码|"
            "物料编号|物料号|物料代码|母件编码|存货编码|产品编码|产品编号|产品代码|工件号|工件编号|"
            "物料清单|工艺路线编号|teilenummer|artikelnummer|sachnummer|品番|部品番号|part|part name|"
            "product|product name|routing|bom|stückliste|零件|零件名称|工件|工件名称|产品|产品名称",
            false,
            true};
}

std::vector<int> rowsOfOnePart(TableReader& table) {
    std::vector<int> rows;
    while (table.nextRow()) {
        rows.push_back(table.place().row);
    }
    // Many sheets name the part only in its first row, and cards name it in their heads.
    std::vector<std::string> partOfRow;
    std::vector<std::string> parts;
    NameIndex known;
    std::string part;
    for (int row = 0; partOfRow.size() < rows.size(); ++row) {
        const bool isData = row == rows[partOfRow.size()];
        const bool isHeading = row >= table.layout().headingRow && row < table.layout().firstRow;
        const std::string given = isData                           ? table.peek("part", row)
                                  : table.has("part") || isHeading ? ""
                                                                   : partNamedIn(table.sheet().rows[row]);
        part = given.empty() ? part : given;
        if (isData) {
            partOfRow.push_back(part);
        }
        if (isData && !part.empty() && known.exactly(part) == none) {
            known.add(part, {}, static_cast<int>(parts.size()));
            parts.push_back(part);
        }
    }
    if (parts.empty() || (parts.size() == 1 && !table.has("part"))) {
        return rows;
    }
    table.run().partIsNamed = true;
    ImportRun& run = table.run();
    const Question::Key key{table.place().item, table.place("part").column, Topic::Part};
    const ImportPlace heading{key.item, table.layout().headingRow, key.column};
    std::string chosen = run.answerTo(key);
    if (parts.size() > 1) {
        std::vector<TopicInfo::Choice> choices;
        choices.reserve(parts.size());
        for (const std::string& name : parts) {
            choices.push_back({name, Message::literal(excerptOf(name))});
        }
        run.ask({key,
                 heading,
                 Message::tr("the sheet holds %1 parts, and a project holds one: %2. Which is it to be?")
                     .arg(parts.size())
                     .arg(joined(parts, ", ", 20)),
                 {},
                 std::move(choices)});
    } else if (chosen.empty()) {
        chosen = parts[0];
    }
    const int found = known.find(chosen);
    if (found == none) {
        if (!chosen.empty()) {
            run.error(heading, Message::tr("there is no part \"%1\". The sheet holds: %2.")
                                   .arg(excerptOf(chosen))
                                   .arg(joined(parts, ", ", 20)));
        }
        return {};
    }
    std::vector<int> kept;
    for (std::size_t at = 0; at < rows.size(); ++at) {
        if (partOfRow[at] == parts[found] || parts.size() == 1) {
            kept.push_back(rows[at]);
        }
    }
    if (kept.size() < rows.size()) {
        table.summarise(Message::tr("only part %1 is read. Rows of other parts that are left out: %2.")
                            .arg(excerptOf(parts[found]))
                            .arg(rows.size() - kept.size()));
    }
    std::string& partNumber = table.project().card.partNumber;
    partNumber = partNumber.empty() ? parts[found] : partNumber;
    return kept;
}

} // namespace rw
