#include "core/io/report/card_body.h"

#include "core/io/report/card_text.h"
#include "core/io/text/qt_text.h"
#include "core/solve/wording.h"

#include <algorithm>

namespace rw {

CardRows summaryPage(const Routing& routing, const CardForm& form, double room) {
    const ShopWords& words = form.words();
    const Charge& total = routing.price().total;
    const std::vector<StepPrice>& steps = routing.price().steps;
    const auto count = [&](bool StepPrice::*change) { return std::ranges::count(steps, true, change); };
    const std::array<std::ptrdiff_t, termCount> counts{
        std::ssize(steps),
        std::ranges::count_if(routing.steps(), [](const Step& step) { return !step.tool.empty(); }),
        count(&StepPrice::machineChange), count(&StepPrice::setupChange), count(&StepPrice::toolChange)};
    constexpr std::array<const char*, termCount> chineseTerms{"机床使用", "刀具使用", "更换机床", "更换装夹",
                                                              "更换刀具"};
    constexpr std::array edges{46, 90, 125, 163, 201, 238, cardWidth};
    const bool weighted = routing.project().weights.factors != Weights().factors;

    CardRows rows;
    for (const QString& label :
         {words("Costs", "成本项目"),
          weighted ? words("Weighted cost per part", "单件成本（加权）") : words("Cost per part", "单件成本"),
          words("Share (%)", "占比（%）"), words("Times counted", "次数")}) {
        rows.push_back({{{0, edges[0], CardCell::Label, label}}});
    }
    for (int term = 0; term <= termCount; ++term) {
        const CardColumn column{edges[term], edges[term + 1]};
        const bool sum = term == termCount;
        const double cost = sum ? total.cost() : total.terms[term];
        rows[0].cells.push_back(
            column.cell(CardCell::Label,
                        sum ? words("Total", "合计")
                            : words(nameOf(static_cast<Term>(term)).text().c_str(), chineseTerms[term])));
        rows[1].cells.push_back(numberCell(column.left, column.right, cost, 2));
        rows[2].cells.push_back(total.cost() > 0
                                    ? numberCell(column.left, column.right, 100 * cost / total.cost(), 1)
                                    : column.cell(CardCell::Value));
        rows[3].cells.push_back(
            sum ? column.cell(CardCell::Value)
                : numberCell(column.left, column.right, static_cast<double>(counts[term]), 0));
    }
    rows.push_back({{{0, cardWidth, CardCell::Label, words("Precedence graph", "工步优先关系图")}}});
    fitHeights(rows);
    rows.push_back({{{0, cardWidth, CardCell::Figure}}, room - heightOf(rows)});
    return rows;
}

} // namespace rw
