#include "core/io/report/card_form.h"

#include "core/io/text/qt_text.h"

namespace rw {
namespace {

constexpr CardColumns chineseColumns{.visit{0, 14},
                                     .name{14, 42},
                                     .step{42, 52},
                                     .content{52, 134},
                                     .workshop{134, 154},
                                     .machine{154, 190},
                                     .tooling{190, 241},
                                     .preparation{241, 259},
                                     .piece{259, 277}};
// A route sheet says first where the part goes.
constexpr CardColumns englishColumns{.visit{0, 14},
                                     .name{14, 42},
                                     .step{96, 108},
                                     .content{108, 184},
                                     .workshop{42, 63},
                                     .machine{63, 96},
                                     .tooling{184, 233},
                                     .preparation{233, 256},
                                     .piece{256, 277}};

constexpr CardColumns chineseSplitColumns{.visit{0, 14},
                                          .name{14, 40},
                                          .step{40, 49},
                                          .content{49, 124},
                                          .workshop{124, 142},
                                          .machine{142, 176},
                                          .tooling{176, 221},
                                          .preparation{221, 235},
                                          .piece{263, 277},
                                          .cutting{235, 249},
                                          .auxiliary{249, 263}};
constexpr CardColumns englishSplitColumns{.visit{0, 10},
                                          .name{10, 32},
                                          .step{76, 86},
                                          .content{86, 163},
                                          .workshop{32, 51},
                                          .machine{51, 76},
                                          .tooling{163, 199},
                                          .preparation{199, 220},
                                          .piece{258, 277},
                                          .cutting{220, 239},
                                          .auxiliary{239, 258}};

/// A label with its entry, which ends at `right`.
struct FormEntry {
    const char* label;
    int labelRight;
    const std::string& value;
    int right;
};

CardRow entriesFrom(int left, std::initializer_list<FormEntry> entries) {
    CardRow row{.height = 7};
    for (const FormEntry& entry : entries) {
        row.cells.push_back({left, entry.labelRight, CardCell::Label, qt(entry.label)});
        row.cells.push_back({entry.labelRight, entry.right, CardCell::Value, qt(entry.value)});
        left = entry.right;
    }
    return row;
}

} // namespace

std::vector<CardField> cardFields() {
    return {{"factory", &CardHeader::factory, Message::tr("Factory")},
            {"product_model", &CardHeader::productModel, Message::tr("Product model")},
            {"product_name", &CardHeader::productName, Message::tr("Product name")},
            {"part_number", &CardHeader::partNumber, Message::tr("Part number")},
            {"part_name", &CardHeader::partName, Message::tr("Part name")},
            {"material", &CardHeader::material, Message::tr("Material")},
            {"blank_type", &CardHeader::blankType, Message::tr("Blank type")},
            {"blank_size", &CardHeader::blankSize, Message::tr("Blank size")},
            {"parts_per_blank", &CardHeader::partsPerBlank, Message::tr("Parts per blank")},
            {"parts_per_product", &CardHeader::partsPerProduct, Message::tr("Parts per product")},
            {"prepared_by", &CardHeader::preparedBy, Message::tr("Prepared by")},
            {"checked_by", &CardHeader::checkedBy, Message::tr("Checked by")},
            {"standardised_by", &CardHeader::standardisedBy, Message::tr("Standardised by")},
            {"approved_by", &CardHeader::approvedBy, Message::tr("Approved by")}};
}

CardForm::CardForm(const Routing& routing, CardLanguage language)
    : project_(routing.project()), words_(language), header_(filledHeader(project_, words_)),
      columns_(routing.splitsPieceTime() ? (words_.chinese() ? chineseSplitColumns : englishSplitColumns)
                                         : (words_.chinese() ? chineseColumns : englishColumns)) {}

QString CardForm::title() const {
    return words_("Route sheet", "机械加工工艺过程卡片");
}

CardRows CardForm::head(int page, int pageCount) const {
    return words_.chinese() ? chineseHead(page, pageCount) : englishHead(page, pageCount);
}

CardRows CardForm::chineseHead(int page, int pageCount) const {
    const CardHeader& card = header_;
    CardRows rows{
        entriesFrom(134,
                    {{"产品型号", 154, card.productModel, 190}, {"零件图号", 209, card.partNumber, 259}}),
        entriesFrom(134, {{"产品名称", 154, card.productName, 190}, {"零件名称", 209, card.partName, 259}}),
        entriesFrom(0, {{"材料牌号", 18, card.material, 46},
                        {"毛坯种类", 64, card.blankType, 90},
                        {"毛坯外形尺寸", 114, card.blankSize, 154},
                        {"每毛坯可制件数", 180, card.partsPerBlank, 190},
                        {"每台件数", 209, card.partsPerProduct, 235},
                        {"批量（件）", 259, numberText(project_.batchSize), 277}})};
    rows[0].cells.push_back({0, 46, CardCell::Value, qt(card.factory), 2});
    rows[0].cells.push_back({46, 134, CardCell::Title, title(), 2});
    rows[0].cells.push_back({259, 277, CardCell::Value, qt("共 %1 页").arg(pageCount)});
    rows[1].cells.push_back({259, 277, CardCell::Value, qt("第 %1 页").arg(page)});
    return rows;
}

CardRows CardForm::englishHead(int page, int pageCount) const {
    const CardHeader& card = header_;
    return {{{{0, 96, CardCell::Value, qt(card.factory)},
              {96, 184, CardCell::Title, title()},
              {184, 277, CardCell::Value, qt("Page %1 of %2").arg(page).arg(pageCount)}}},
            entriesFrom(0, {{"Part name", 22, card.partName, 96},
                            {"Part number", 120, card.partNumber, 156},
                            {"Product", 174, card.productName, 217},
                            {"Model", 233, card.productModel, 277}}),
            entriesFrom(0, {{"Material", 22, card.material, 42},
                            {"Blank", 56, card.blankType, 96},
                            {"Blank size", 120, card.blankSize, 156},
                            {"Parts/blank", 177, card.partsPerBlank, 190},
                            {"Parts/product", 217, card.partsPerProduct, 233},
                            {"Batch (parts)", 256, numberText(project_.batchSize), 277}})};
}

CardRows CardForm::columnHeadings() const {
    const int depth = words_.chinese() ? 2 : 1;
    const auto heading = [&](CardColumn column, const char* english, const char* chinese) {
        return column.cell(CardCell::Label, words_(english, chinese), depth);
    };
    const CardColumns& at = columns_;
    CardRows rows(depth);
    rows[0].cells = {heading(at.visit, "Op.", "工序号"), heading(at.name, "Process", "工序名称"),
                     heading(at.workshop, "Workshop", "车间"), heading(at.machine, "Machine", "设备"),
                     heading(at.tooling, "Tooling", "工艺装备")};
    if (words_.chinese()) {
        rows[0].cells.push_back(at.stepAndContent().cell(CardCell::Label, qt("工序内容"), depth));
        rows[0].cells.push_back({at.preparation.left, at.piece.right, CardCell::Label, qt("工时（min）")});
    } else {
        rows[0].cells.push_back(at.step.cell(CardCell::Label, qt("Step")));
        rows[0].cells.push_back(at.content.cell(CardCell::Label, qt("Description")));
    }
    rows.back().cells.push_back(
        at.preparation.cell(CardCell::Label, words_("Preparation\n(min/batch)", "准终")));
    if (at.splitPieceTime()) {
        rows.back().cells.push_back(at.cutting.cell(CardCell::Label, words_("Cutting\n(min/part)", "机动")));
        rows.back().cells.push_back(
            at.auxiliary.cell(CardCell::Label, words_("Auxiliary\n(min/part)", "辅助")));
    }
    rows.back().cells.push_back(at.piece.cell(CardCell::Label, words_("Piece time\n(min/part)", "单件")));
    return rows;
}

CardRows CardForm::foot() const {
    CardRows rows{{.height = 6}, {.height = 8}};
    auto next = [&, left = 0](int right, const char* english, const char* chinese,
                              const std::string& value = {}) mutable {
        rows[0].cells.push_back({left, right, CardCell::Label, words_(english, chinese)});
        rows[1].cells.push_back({left, right, CardCell::Value, qt(value)});
        left = right;
    };
    const CardHeader& card = header_;
    next(14, "Rev.", "标记");
    next(32, "Changes", "处数");
    next(70, "Change notice", "更改文件号");
    next(100, "Signed", "签字");
    next(125, "Date", "日期");
    next(163, "Prepared by", "编制", card.preparedBy);
    next(201, "Checked by", "审核", card.checkedBy);
    next(238, "Standardised by", "标准化", card.standardisedBy);
    next(277, "Approved by", "批准", card.approvedBy);
    return rows;
}

} // namespace rw
