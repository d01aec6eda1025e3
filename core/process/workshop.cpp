#include "core/process/workshop.h"

#include "core/process/feature_sizes.h"
#include "core/process/name_words.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace rw {
namespace {

/// Sizes that differ by less are the same size.
constexpr double sizeSlack = 0.006;

/// Also knows the names that tool libraries and Chinese shops use.
std::vector<ToolKind> kindsOfType(const std::string& type) {
    using enum ToolKind;
    static const auto kinds = [] {
        const std::vector<ToolKind> wheels{SurfaceWheel, CylindricalWheel};
        std::map<std::string, std::vector<ToolKind>> known{{"grindingwheel", wheels}, {"砂轮", wheels}};
        const std::vector<std::vector<const char*>> others{
            {"shell mill", "面铣刀", "端铣刀", "盘铣刀"},
            {"flat end mill", "bull nose end mill", "bull nose", "slot drill", "立铣刀", "键槽铣刀"},
            {"chamfer", "倒角刀"},
            {"twist drill", "钻头", "麻花钻"},
            {"扩孔钻"},
            {"锪钻"},
            {"铰刀"},
            {"tap right hand", "丝锥"},
            {"boring head", "turning boring", "镗刀"},
            {"turning general", "lathe tool", "车刀", "外圆车刀"},
            {"turning grooving", "切槽刀"},
            {"平面砂轮"},
            {"外圆砂轮"},
            {"内圆砂轮"},
            {"center drill", "中心钻"},
            {"center lap", "研磨顶尖"},
            {"锥面锪钻"},
            {},
            {"锥管螺纹丝锥"},
            {"turning threading", "螺纹车刀"},
            {"内螺纹车刀"},
            {"内槽刀", "内沟槽刀"},
            {"radius mill", "圆角铣刀"},
            {"插刀"},
            {"broach", "拉刀", "键槽拉刀"},
            {"花键拉刀"},
            {"gear hob", "滚刀", "齿轮滚刀"},
            {"花键滚刀"},
            {"插齿刀"},
            {"磨齿砂轮"},
            {"抛光轮"}};
        for (std::size_t kind = 0; kind < others.size(); ++kind) {
            known[folded(toolKindWords()[kind].key)] = {static_cast<ToolKind>(kind)};
            for (const char* name : others[kind]) {
                known[folded(name)] = {static_cast<ToolKind>(kind)};
            }
        }
        return known;
    }();
    const auto found = kinds.find(folded(type));
    return found == kinds.end() ? std::vector<ToolKind>() : found->second;
}

std::vector<std::string> processesOf(const Machine& machine) {
    static const std::vector<std::vector<std::string>> others{{"铣", "铣削"},
                                                              {"车", "车削"},
                                                              {"钻", "钻削", "钻孔"},
                                                              {"铰", "铰削", "铰孔"},
                                                              {"攻丝", "攻螺纹"},
                                                              {"镗", "镗削", "镗孔"},
                                                              {"grinding", "磨", "磨削", "平面磨削"},
                                                              {"grinding", "磨", "磨削", "外圆磨削"},
                                                              {"grinding", "磨", "磨削", "内圆磨削"},
                                                              {"热处理"},
                                                              {"淬火"},
                                                              {"检验"},
                                                              {"下料", "锯", "锯削"},
                                                              {"锻", "锻造"},
                                                              {"铸", "铸造"},
                                                              {"清砂"},
                                                              {"划线"},
                                                              {"去毛刺"},
                                                              {"清洗"},
                                                              {"电镀", "表面处理"},
                                                              {"钳", "钳工"},
                                                              {"研磨", "研"},
                                                              {"抛光"},
                                                              {"插", "插削"},
                                                              {"拉", "拉削"},
                                                              {"滚齿"},
                                                              {"插齿"},
                                                              {"磨齿"}};
    std::vector<std::string> keys;
    for (const std::string& listed : machine.processes) {
        const std::string typed = folded(listed);
        for (std::size_t i = 0; i < others.size(); ++i) {
            const std::string& key = machineProcessWords()[i].key;
            if (typed == folded(key) || std::ranges::count(others[i], typed) > 0) {
                keys.push_back(key);
            }
        }
    }
    if (machine.drivenTools) {
        keys.insert(keys.end(), {"milling", "drilling"});
    }
    return keys;
}

bool hasPitch(const Tool& tool, double pitch) {
    // A tap that states none is coarse, if there is such a thread. A gear cutter must state its module.
    const bool tap = folded(tool.type).find("tap") != std::string::npos || tool.type.ends_with("丝锥");
    const double usual = tap ? coarsePitch(tool.diameter.value_or(0)).value_or(pitch) : 0;
    return std::abs(tool.pitch.value_or(usual) - pitch) <= 0.005;
}

/// A countersink has 90° unless its name says otherwise.
bool hasAngle(const Tool& tool, double angle) {
    const NameWords words = wordsOfName(tool.name);
    const auto unit = std::ranges::find(words, "deg");
    return numberText(angle) == (unit == words.end() || unit == words.begin() ? "90" : *(unit - 1));
}

Message lackOf(const ToolWish& wish) {
    const Message kind = toolKindWords()[static_cast<int>(wish.kind)].label;
    if (!wish.least && wish.pitch) {
        return Message::tr("no %1 of module %2").arg(kind).arg(*wish.pitch);
    }
    if (!wish.most) {
        return wish.least > sizeSlack
                   ? Message::tr("no %1 of %2 mm or more").arg(kind).arg(roundedText(*wish.least, 2))
                   : Message::tr("no %1").arg(kind);
    }
    const std::string most = roundedText(*wish.most, 2);
    if (wish.least.value_or(0) <= sizeSlack) {
        return Message::tr("no %1 of %2 mm or less").arg(kind).arg(most);
    }
    return wish.least == wish.most
               ? Message::tr("no %1 of %2 mm").arg(kind).arg(most)
               : Message::tr("no %1 of %2 to %3 mm").arg(kind).arg(roundedText(*wish.least, 2)).arg(most);
}

} // namespace

const Words& toolKindWords() {
    static const Words words{{"face mill", Message::tr("face mill")},
                             {"end mill", Message::tr("end mill")},
                             {"chamfer mill", Message::tr("chamfer mill")},
                             {"drill", Message::tr("drill")},
                             {"core drill", Message::tr("core drill")},
                             {"counterbore", Message::tr("counterbore")},
                             {"reamer", Message::tr("reamer")},
                             {"tap", Message::tr("tap")},
                             {"boring bar", Message::tr("boring bar")},
                             {"turning tool", Message::tr("turning tool")},
                             {"grooving tool", Message::tr("grooving tool")},
                             {"surface grinding wheel", Message::tr("surface grinding wheel")},
                             {"cylindrical grinding wheel", Message::tr("cylindrical grinding wheel")},
                             {"internal grinding wheel", Message::tr("internal grinding wheel")},
                             {"centre drill", Message::tr("centre drill")},
                             {"centre lap", Message::tr("centre lap")},
                             {"countersink", Message::tr("countersink")},
                             {"left-hand tap", Message::tr("left-hand tap")},
                             {"taper pipe tap", Message::tr("taper pipe tap")},
                             {"threading tool", Message::tr("threading tool")},
                             {"internal threading tool", Message::tr("internal threading tool")},
                             {"internal grooving tool", Message::tr("internal grooving tool")},
                             {"radius cutter", Message::tr("radius cutter")},
                             {"slotting tool", Message::tr("slotting tool")},
                             {"keyway broach", Message::tr("keyway broach")},
                             {"spline broach", Message::tr("spline broach")},
                             {"hob", Message::tr("hob")},
                             {"spline hob", Message::tr("spline hob")},
                             {"shaper cutter", Message::tr("shaper cutter")},
                             {"gear grinding wheel", Message::tr("gear grinding wheel")},
                             {"polishing wheel", Message::tr("polishing wheel")}};
    return words;
}

bool derivingChooses(const std::string& toolType) {
    return !kindsOfType(toolType).empty();
}

bool isCnc(const Machine& machine) {
    constexpr double automaticToolChange = 15;
    static const Phrases names("cnc*|nc|vmc|hmc|machining cent*|turning cent*|数控|加工中心|车削中心");
    if (machine.control != Control::Unstated) {
        return machine.control == Control::Cnc;
    }
    return (machine.toolChange.seconds && *machine.toolChange.seconds <= automaticToolChange) ||
           names.occurIn(wordsOfName(machine.name + " " + machine.id));
}

Workshop::Workshop(const Project& project)
    : project_(project), tools_(toolKindWords().size()), part_(sizeOf(project, {})) {
    for (const Tool& tool : project.tools) {
        add(tool);
    }
    std::ranges::transform(project.machines, std::back_inserter(processes_), processesOf);
}

void Workshop::add(const Tool& tool) {
    const auto diameterOf = [](const Tool* one) { return one->diameter.value_or(0); };
    for (const ToolKind kind : kindsOfType(tool.type)) {
        Tools& tools = tools_[static_cast<int>(kind)];
        tools.insert(std::ranges::upper_bound(tools, diameterOf(&tool), std::greater(), diameterOf), &tool);
    }
}

void Workshop::remove(const Tool& tool) {
    for (Tools& tools : tools_) {
        std::erase(tools, &tool);
    }
}

Tools Workshop::fitting(const ToolWish& wish) const {
    Tools found;
    for (const Tool* tool : tools_[static_cast<int>(wish.kind)]) {
        const double diameter = tool->diameter.value_or(0);
        const bool sized = diameter > 0 ? diameter >= wish.least.value_or(0) - sizeSlack &&
                                              diameter <= wish.most.value_or(diameter) + sizeSlack
                                        : !wish.least && !wish.most;
        const double reach = tool->reach > 0 ? *tool->reach : tool->fluteLength.value_or(0);
        if (sized && (reach <= 0 || reach + sizeSlack >= wish.reach) &&
            (!wish.pitch || hasPitch(*tool, *wish.pitch)) && (!wish.angle || hasAngle(*tool, *wish.angle))) {
            found.push_back(tool);
        }
    }
    return found;
}

Tools Workshop::require(const ToolWish& wish) const {
    Tools found = fitting(wish);
    if (!found.empty()) {
        return found;
    }
    Message what = lackOf(wish);
    ToolWish anyLength = wish;
    anyLength.reach = 0;
    if (!fitting(anyLength).empty()) {
        what = Message::tr("%1 that reaches %2 mm deep").arg(what).arg(roundedText(wish.reach, 2));
    } else if (wish.least && wish.pitch) {
        what = Message::tr("%1 with a pitch of %2 mm").arg(what).arg(roundedText(*wish.pitch, 3));
    } else if (wish.angle) {
        what = Message::tr("%1 with an angle of %2°").arg(what).arg(*wish.angle);
    }
    throw Lack{what, wish};
}

bool Workshop::lists(const Machine& machine, const std::string& process) const {
    const auto own = std::ranges::find(project_.machines, &machine, [](const Machine& one) { return &one; });
    if (own == project_.machines.end()) {
        return std::ranges::count(processesOf(machine), process) > 0;
    }
    return std::ranges::count(processes_[own - project_.machines.begin()], process) > 0;
}

bool Workshop::takesPart(const Machine& machine) const {
    if (machine.maxSize.value_or(part_.sides[0]) < part_.sides[0]) {
        return false;
    }
    if (machine.travel.empty()) {
        return true;
    }
    if (machine.swing || lists(machine, "turning") || lists(machine, "cylindrical grinding")) {
        return part_.length <= machine.travel.front();
    }
    std::vector<double> travel = machine.travel;
    std::ranges::sort(travel, std::greater());
    travel.resize(part_.sides.size(), HUGE_VAL);
    return std::ranges::equal(part_.sides, travel, std::less_equal());
}

Machines Workshop::machinesFor(const std::string& process, const MachineWish& wish) const {
    Machines machines;
    for (std::size_t i = 0; i < processes_.size(); ++i) {
        const auto has = [&](const char* key) { return std::ranges::count(processes_[i], key) > 0; };
        if (std::ranges::count(processes_[i], process) > 0 &&
            (wish.onAxis || !has("turning") ||
             (has("milling") && !(project_.machines[i].drivenTools && process == "boring")))) {
            machines.push_back(&project_.machines[i]);
        }
    }
    const auto keep = [&](const auto& fits) {
        std::erase_if(machines, [&](const Machine* machine) { return !fits(*machine); });
        return !machines.empty();
    };
    const auto lack = [&](const Message& text) { return text.arg(labelOf(machineProcessWords(), process)); };
    if (machines.empty()) {
        throw Lack{lack(wish.onAxis ? Message::tr("no machine that lists the process %1")
                                    : Message::tr("no machine, lathes aside, that lists the process %1"))};
    }
    if (!keep([&](const Machine& one) { return !one.swing || part_.swingDiameter <= *one.swing; })) {
        throw Lack{lack(Message::tr("no machine for %1 that swings a part of Ø%2"))
                       .arg(roundedText(part_.swingDiameter, 1))};
    }
    if (!keep([&](const Machine& one) { return takesPart(one); })) {
        throw Lack{lack(Message::tr("no machine for %1 that takes a part of %2 mm"))
                       .arg(roundedText(part_.sides[0], 1))};
    }
    if (wish.contourAxes > 0 &&
        !keep([&](const Machine& one) { return isCnc(one) && one.axes.value_or(3) >= wish.contourAxes; })) {
        throw Lack{lack(Message::tr("no CNC machine for %1 with %2 axes or more")).arg(wish.contourAxes)};
    }
    if (wish.tooLargeForDrillPress && !keep([&](const Machine& one) {
            return lists(one, "turning") || lists(one, "milling") || lists(one, "boring");
        })) {
        throw Lack{lack(Message::tr("no machine for %1 but a drill press, for which the tool is too large"))};
    }
    if (wish.grade && !keep([&](const Machine& one) { return one.finestGrade <= wish.grade; })) {
        throw Lack{lack(Message::tr("no machine for %1 that holds IT%2")).arg(*wish.grade)};
    }
    if (wish.tolerance && !keep([&](const Machine& one) { return one.finestTolerance <= wish.tolerance; })) {
        throw Lack{lack(Message::tr("no machine for %1 that holds a geometric tolerance of %2 mm"))
                       .arg(*wish.tolerance)};
    }
    return machines;
}

} // namespace rw
