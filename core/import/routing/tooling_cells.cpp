#include "core/import/routing/tooling_cells.h"

#include "core/import/text/keywords.h"

#include <algorithm>

namespace rw {
namespace {

/// What holds the work or the cutter, or measures the work.
bool isFixtureOrGauge(const std::string& name) {
    return Keywords(name).has(
        "chuck|vise|vice|fixture*|jig|clamp|clamps|collet|mandrel|arbor|arbour|steady|faceplate|"
        "face plate|angle plate|v block*|vee block*|vblock|parallels|jaws|live cent*|dead cent*|"
        "centres|centers|tailstock|dog|rotary table|dividing head|indexer|pallet|holder|gauge*|"
        "gage*|micrometer*|mic|caliper*|calliper*|vernier|indicator|dti|rule|ruler|tape|square|"
        "protractor|template|cmm|*futter|*schraubstock|*lehre|mess*|*vorrichtung|卡盘|虎钳|平口钳|"
        "台钳|夹具|夹头|卡头|治具|工装|钻模|镗模|形块|型块|形铁|型铁|顶尖|心轴|芯轴|中心架|跟刀架|"
        "分度头|花盘|拨盘|压板|垫铁|吸盘|转台|工作台|三爪|四爪|刀柄|尺|规|量具|检具|量仪|分表|径表|"
        "样板|样块|测量|チャック|バイス|ノギス|ゲージ");
}

} // namespace

ToolingCells::ToolingCells(TableReader& table, ResourceNames& tools) : table_(table), tools_(tools) {
    if (const int column = table.layout().columnOf("tools"); column != none) {
        headedAsNeeded_ = Keywords(table.layout().columns[column].heading)
                              .has("required|needed|used|装备|工装|所需|需要|需用|所用|使用|量具|夹具");
    }
}

bool ToolingCells::areNeededTogether(const std::vector<std::string>& names) const {
    const auto oneIs = [&](std::string_view words) {
        return std::ranges::any_of(names, [&](const std::string& name) { return Keywords(name).has(words); });
    };
    // A tap or a reamer finishes the hole that the drill makes.
    return headedAsNeeded_ || std::ranges::any_of(names, isFixtureOrGauge) ||
           (oneIs("drill|钻") && oneIs("tap|ream*|丝锥|铰刀"));
}

std::vector<std::string> ToolingCells::read() {
    const std::vector<std::string> names = tools_.names("tools");
    if (names.size() < 2 || table_.run().readsOwnWorkbook() ||
        table_.layout().source == SheetLayout::Source::OwnTables) {
        return tools_.idsFor(names, "tools");
    }
    const std::string answer =
        table_.run().answerTo({table_.place().item, table_.place("tools").column, Topic::ToolLists});
    const bool together = answer.empty() ? areNeededTogether(names) : answer == "together";
    std::vector<std::string> cutters = names;
    std::erase_if(cutters, isFixtureOrGauge);
    const int row = table_.place().row;
    // The cutter alone keeps its rate and its data; the whole cell keeps the fixture and the gauge on the
    // card.
    if (!cutters.empty() && (!together || (cutters.size() == 1 && tools_.knows(cutters[0])))) {
        if (!together) {
            choices_.push_back(row);
        }
        if (cutters.size() < names.size()) {
            cuttersAlone_.push_back(row);
        }
        return tools_.idsFor(cutters, "tools");
    }
    sets_.push_back(row);
    return tools_.idsFor({joined(names, std::ranges::all_of(names, isAsciiText) ? ", " : "、")}, "tools");
}

void ToolingCells::report() {
    const bool together = !sets_.empty() || (choices_.empty() && !cuttersAlone_.empty());
    if (!together && choices_.empty()) {
        return;
    }
    table_.goTo((!sets_.empty() ? sets_ : together ? cuttersAlone_ : choices_)[0]);
    table_.offer(Topic::ToolLists, "tools",
                 Message::tr("the cell lists several tools. Which does the step use?"),
                 !together          ? "alternatives"
                 : choices_.empty() ? "together"
                                    : "");
    if (!choices_.empty()) {
        table_.summarise(Message::tr("rows whose tools are read as a choice, of which the step uses one: %1.")
                             .arg(rowNumbers(choices_)),
                         "--tool-lists together");
    }
    if (!sets_.empty()) {
        table_.summarise(Message::tr("rows whose tools, fixtures and gauges are all needed at once, so that "
                                     "the whole cell is the step's one tool: %1.")
                             .arg(rowNumbers(sets_)),
                         "--tool-lists alternatives");
    }
    if (!cuttersAlone_.empty()) {
        table_.summarise(
            Message::tr(
                "rows whose cutter is the step's tool, and whose fixtures and gauges are left out: %1.")
                .arg(rowNumbers(cuttersAlone_)));
    }
}

} // namespace rw
