#include "core/io/import/form_rows.h"

#include "core/io/import/text/words.h"

#include <algorithm>
#include <functional>

namespace rw {
namespace {

bool isFormLabel(std::string_view text) {
    constexpr std::size_t longestLabel = 40;
    return text.size() <= longestLabel && !text.empty() && !isAsciiDigit(text[0]) &&
           isAmong(foldedWord(text),
                   "rev|revision|changenotice|signed|signature|date|preparedby|checkedby|approvedby|"
                   "drawnby|standardisedby|standardizedby|issuedby|plannedby|prepared|approved|part|"
                   "partno|partnumber|零件|零件号|note|notes|remark|remarks|标记|处数|更改文件号|签字|"
                   "签名|日期|编制|设计|校对|审核|会签|标准化|批准|描图|描校|底图号|装订号|编制日期|"
                   "设计日期|审核日期|校对日期|会签日期|标准化日期|批准日期|注|备注|技术要求|产品型号|"
                   "产品名称|零件图号|零件名称|材料牌号|毛坯种类");
}

} // namespace

bool isFormRow(const Cells& row) {
    int labels = 0;
    int filled = 0;
    for (const Cell& cell : row) {
        const std::string_view text = trimmedText(cell.text);
        if (text.empty()) {
            continue;
        }
        // An operation may be called 校对 or Note, but its number comes first.
        if (++filled == 1 && isAsciiDigit(text[0])) {
            return false;
        }
        const std::size_t colon = std::min(text.find(':'), text.find("："));
        if (isFormLabel(text.substr(0, colon)) && (++labels > 1 || (filled == 1 && colon < text.size()))) {
            return true;
        }
    }
    return false;
}

std::string partNamedIn(const Cells& row) {
    for (auto cell = row.begin(); cell != row.end(); ++cell) {
        const std::string text = plainLower(cell->text);
        const std::size_t colon = text.find(':');
        if (!isAmong(foldedWord(text.substr(0, colon)), "part|partno|partnumber|零件|零件号|零件图号")) {
            continue;
        }
        if (colon != std::string::npos && colon + 1 < text.size()) {
            const std::size_t wide = cell->text.find("：");
            return std::string(
                trimmedText(std::string_view(cell->text)
                                .substr(wide == std::string::npos ? cell->text.find(':') + 1 : wide + 3)));
        }
        const auto value = std::find_if_not(cell + 1, row.end(), std::mem_fn(&Cell::empty));
        return value == row.end() || isFormLabel(value->text) ? "" : value->text;
    }
    return {};
}

bool FormRows::take(int row, const Cells& cells, const std::string& id) {
    const bool labelled = isFormRow(cells);
    const bool tableGoesOn = !id.empty() && (isAsciiDigit(id[0]) || id[0] == lastIdStart_);
    inForm_ = labelled || (inForm_ && !tableGoesOn && !afterRemark_);
    afterRemark_ = labelled && std::ranges::count_if(cells, std::not_fn(&Cell::empty)) == 1;
    if (inForm_) {
        rows_.push_back(row);
    } else if (!id.empty()) {
        lastIdStart_ = id[0];
    }
    return inForm_;
}

bool mentionsTotal(const Cells& row) {
    return std::ranges::any_of(row, meansTotal, &Cell::text);
}

} // namespace rw
