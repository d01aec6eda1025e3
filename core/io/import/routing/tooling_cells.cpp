#include "core/io/import/routing/tooling_cells.h"

#include "core/io/import/text/keywords.h"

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

bool oneIs(const std::vector<std::string>& names, std::string_view words) {
    return std::ranges::any_of(names, [&](const std::string& name) { return Keywords(name).has(words); });
}

/// The same for cutters that can stand in for each other; `none` if the name does not tell.
int workOf(const std::string& name) {
    constexpr std::array<std::string_view, 8> kinds{"centre drill|center drill|spot*|中心钻|定心钻",
                                                    "chamfer*|countersink|倒角|锪",
                                                    "tap|thread*|丝锥|螺纹|板牙",
                                                    "ream*|铰刀",
                                                    "groov*|切槽|槽刀",
                                                    "parting|cut off|切断",
                                                    "drill|钻",
                                                    "turning|外圆|端面车刀"};
    const Keywords words(name);
    const auto found = std::ranges::find_if(kinds, [&](std::string_view kind) { return words.has(kind); });
    return found == kinds.end() ? none : static_cast<int>(found - kinds.begin());
}

std::string asOneEntry(const std::vector<std::string>& names) {
    return joined(names, std::ranges::all_of(names, isAsciiText) ? ", " : "、");
}

bool isOurOwn(TableReader& table) {
    return table.run().readsOwnWorkbook() || table.layout().source == SheetLayout::Source::OwnTables;
}

} // namespace

std::vector<std::string> readSetups(TableReader& table, ResourceNames& setups) {
    std::vector<std::string> names = setups.names("setups");
    const bool allKnown =
        std::ranges::all_of(names, [&](const std::string& name) { return setups.knows(name); });
    if (names.size() > 1 && !allKnown && !isOurOwn(table) &&
        oneIs(names, "clamps|parallels|tailstock|live cent*|dead "
                     "cent*|dog|steady|压板|垫铁|顶尖|中心架|跟刀架|鸡心夹")) {
        names = {asOneEntry(names)};
        table.note("setups", Message::tr("these hold the part together, so they are one setup."));
    }
    return setups.idsFor(names, "setups");
}

ToolingCells::ToolingCells(TableReader& table, ResourceNames& tools) : table_(table), tools_(tools) {
    if (const int column = table.layout().columnOf("tools"); column != none) {
        const Keywords heading(table.layout().columns[column].heading);
        headedAsNeeded_ = heading.has("required|needed|used|装备|工装|所需|需要|需用|所用|使用|量具|夹具");
        headedAsChoice_ = heading.has("candidate*|alternativ*|可选|候选|可用");
    }
}

const ToolingCells::Item& ToolingCells::itemNamed(const std::string& name) {
    const auto known = items_.find(name);
    return known != items_.end()
               ? known->second
               : items_.emplace(name, Item{isFixtureOrGauge(name), workOf(name)}).first->second;
}

bool ToolingCells::areNeededTogether(const std::vector<std::string>& names) {
    std::set<int> works;
    for (const std::string& name : names) {
        if (itemNamed(name).fixtureOrGauge) {
            return true;
        }
        works.insert(itemNamed(name).work);
    }
    works.erase(none);
    return headedAsNeeded_ || (!headedAsChoice_ && works.size() > 1);
}

std::vector<std::string> ToolingCells::read() {
    const std::vector<std::string> names = tools_.names("tools");
    if (names.size() < 2 || isOurOwn(table_)) {
        return tools_.idsFor(names, "tools");
    }
    const std::string answer =
        table_.run().answerTo({table_.place().item, table_.place("tools").column, Topic::ToolLists});
    const bool together = answer.empty() ? areNeededTogether(names) : answer == "together";
    std::vector<std::string> cutters = names;
    std::erase_if(cutters, [&](const std::string& name) { return itemNamed(name).fixtureOrGauge; });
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
    return tools_.idsFor({asOneEntry(names)}, "tools");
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
