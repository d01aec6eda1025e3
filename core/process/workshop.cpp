#include "core/process/workshop.h"

#include "core/process/feature_sizes.h"

#include <algorithm>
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
            {"chamfer", "countersink", "倒角刀"},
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
            {"内圆砂轮"}};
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
    const std::vector<std::vector<std::string>> others{{"铣", "铣削"},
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
                                                       {"钳", "钳工"}};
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
    return keys;
}

Message lackOf(const ToolWish& wish) {
    const Message kind = toolKindWords()[static_cast<int>(wish.kind)].label;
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
                             {"internal grinding wheel", Message::tr("internal grinding wheel")}};
    return words;
}

bool derivingChooses(const std::string& toolType) {
    return !kindsOfType(toolType).empty();
}

Workshop::Workshop(const Project& project) : project_(project), tools_(toolKindWords().size()) {
    for (const Tool& tool : project.tools) {
        for (const ToolKind kind : kindsOfType(tool.type)) {
            tools_[static_cast<int>(kind)].push_back(&tool);
        }
    }
    for (Tools& tools : tools_) {
        std::ranges::stable_sort(tools, std::greater(),
                                 [](const Tool* tool) { return tool->diameter.value_or(0); });
    }
    std::ranges::transform(project.machines, std::back_inserter(processes_), processesOf);
    for (const Feature& feature : project.features) {
        // The length of a chamfer runs round the part.
        if (feature.type == FeatureType::Chamfer) {
            continue;
        }
        for (const auto size : {&Feature::diameter, &Feature::length, &Feature::width, &Feature::depth}) {
            partSize_ = std::max(partSize_, sizeOrUsual(feature, size).value_or(0));
        }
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
        if (sized && (reach <= 0 || reach + sizeSlack >= wish.reach)) {
            found.push_back(tool);
        }
    }
    return found;
}

Tools Workshop::require(const ToolWish& wish) const {
    Tools found = fitting(wish);
    if (found.empty()) {
        const bool tooShort = !fitting({wish.kind, wish.least, wish.most}).empty();
        throw Lack{
            tooShort
                ? Message::tr("%1 that reaches %2 mm deep").arg(lackOf(wish)).arg(roundedText(wish.reach, 2))
                : lackOf(wish)};
    }
    return found;
}

Machines Workshop::machinesFor(const std::string& process, std::optional<double> grade, bool onAxis) const {
    Machines machines;
    for (std::size_t i = 0; i < processes_.size(); ++i) {
        const auto lists = [&](const std::string& key) { return std::ranges::count(processes_[i], key) > 0; };
        if (lists(process) && (onAxis || !lists("turning") || lists("milling"))) {
            machines.push_back(&project_.machines[i]);
        }
    }
    const Message name = labelOf(machineProcessWords(), process);
    if (machines.empty()) {
        throw Lack{(onAxis ? Message::tr("no machine that lists the process %1")
                           : Message::tr("no machine, lathes aside, that lists the process %1"))
                       .arg(name)};
    }
    std::erase_if(machines,
                  [&](const Machine* machine) { return machine->maxSize.value_or(partSize_) < partSize_; });
    if (machines.empty()) {
        throw Lack{Message::tr("no machine for %1 that takes a part of %2 mm").arg(name).arg(partSize_)};
    }
    std::erase_if(machines, [&](const Machine* machine) { return grade && machine->finestGrade > grade; });
    if (machines.empty()) {
        throw Lack{Message::tr("no machine for %1 that holds IT%2").arg(name).arg(*grade)};
    }
    return machines;
}

} // namespace rw
