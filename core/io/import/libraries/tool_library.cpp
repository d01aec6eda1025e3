#include "core/io/import/libraries/tool_library.h"

#include "core/io/import/text/words.h"
#include "core/model/input_limits.h"
#include "core/process/name_words.h"
#include "core/process/presets.h"

#include <algorithm>

namespace rw {
namespace {

/// Our name first, then others in their folded form.
constexpr std::array toolTypeSpellings{
    "end mill|endmill|flatendmill|squareendmill|立铣刀|平底铣刀",
    "ball end mill|ballendmill|ballend|ballnose|球头铣刀|球刀",
    "bull nose end mill|bullnoseendmill|bullnose|torus|圆鼻刀",
    "face mill|facemill|shellmill|面铣刀|端铣刀|盘铣刀",
    "chamfer mill|chamfermill|chamfer|vbit|倒角刀",
    "slot mill|slotmill|slittingsaw|槽铣刀|锯片铣刀",
    "thread mill|threadmill|螺纹铣刀",
    "dovetail mill|dovetailmill|dovetail|燕尾铣刀",
    "drill|twistdrill|jobberdrill|stubdrill|钻头|麻花钻",
    "center drill|centerdrill|centredrill|中心钻",
    "spot drill|spotdrill|定心钻",
    "reamer|铰刀",
    "tap|taprighthand|righthandtap|taprh|丝锥|丝攻",
    "left-hand tap|lefthandtap|taplefthand|taplh|lhtap|左旋丝锥|左牙丝锥|反牙丝锥",
    "left-hand drill|lefthanddrill|drilllefthand|drilllh|lhdrill|左旋钻头",
    "boring bar|boringbar|镗刀",
    "counterbore|锪钻",
    "countersink",
    "turning tool|turningtool|turninggeneral|车刀",
    "grooving tool|groovingtool|turninggrooving|切槽刀",
    "grinding wheel|grindingwheel|砂轮",
    "probe|测头",
    "holder|toolholder|刀柄"};

constexpr std::string_view leftHand = "left-hand ";

/// A left-hand spiral only pushes the chips ahead; the tool still cuts to the right.
bool isCalledLeftHand(const std::string& name) {
    static const Phrases hand("lh|left hand*|lefthand*|linksgew*|linksschn*|左旋|左牙|反牙");
    static const Phrases spiral("lh spiral|lh helix|left hand* spiral|left hand* helix|左旋槽");
    const NameWords words = wordsOfName(name);
    return hand.occurIn(words) && !spiral.occurIn(words);
}

void settlePresets(Tool& tool) {
    std::erase_if(tool.presets, [](const CuttingPreset& preset) { return !hasFigures(preset); });
    if (tool.presets.size() == 1 && titleOf(tool.presets[0]).empty()) {
        for (const auto& [ofTool, ofPreset] : cuttingFigures) {
            tool.*ofTool = tool.presets[0].*ofPreset;
        }
        tool.presets.clear();
    } else if (!tool.presets.empty() && hasFigures(typedFigures(tool))) {
        // Beside presets, the figures of a library's tool are one more of them, and not the planner's.
        tool.presets.push_back(typedFigures(tool));
        for (const CuttingFigure& figure : cuttingFigures) {
            (tool.*figure.ofTool).reset();
        }
    }
}

} // namespace

void ToolLibrary::assume(const Message& sentence, const std::string& subject) {
    const auto found =
        std::ranges::find_if(assumptions, [&](const auto& one) { return one.first == sentence; });
    (found == assumptions.end() ? assumptions.emplace_back(sentence, std::vector<std::string>()) : *found)
        .second.push_back(excerptOf(subject));
}

void ToolLibrary::add(Tool tool, bool inInches) {
    if (turnLeftHandByName(tool)) {
        assume(Message::tr("tools that are taken as left-hand because of their name: %1."), tool.name);
    }
    settlePresets(tool);
    if (tool.type == "holder" || tool.type == "probe") {
        ++(tool.type == "holder" ? holders : probes);
    } else if (tools.size() < limits::resources) {
        tools.push_back(std::move(tool));
        toolsInInches += inInches ? 1 : 0;
    } else {
        throw InputError(
            Message::tr("the library has more than the limit of %1 tools.").arg(limits::resources));
    }
}

std::string toolTypeNamed(std::string_view name) {
    const std::string word = foldedWord(name);
    for (const std::string_view spellings : toolTypeSpellings) {
        if (isAmong(word, spellings)) {
            return std::string(spellings.substr(0, spellings.find('|')));
        }
    }
    return plainLower(name);
}

bool isKnownToolType(const std::string& type) {
    return std::ranges::any_of(toolTypeSpellings,
                               [&](const char* spellings) { return isAmong(type, spellings); });
}

std::string leftHanded(const std::string& type) {
    return type == "tap" || type == "drill" ? std::string(leftHand) + type : type;
}

bool turnLeftHandByName(Tool& tool) {
    const bool left = leftHanded(tool.type) != tool.type && isCalledLeftHand(tool.id + ' ' + tool.name);
    tool.type = left ? leftHanded(tool.type) : tool.type;
    return left;
}

std::string rightHanded(const std::string& type) {
    return type.substr(type.starts_with(leftHand) ? leftHand.size() : 0);
}

std::string toolTypeEnding(std::string_view description) {
    constexpr std::size_t longestType = 24;
    for (std::size_t at = description.size() - std::min(description.size(), longestType);
         at < description.size(); ++at) {
        if ((at > 0 && isAsciiLetter(description[at - 1])) || (description[at] & 0xC0) == 0x80) {
            continue;
        }
        const std::string word = foldedWord(description.substr(at));
        if (isKnownToolType(word)) {
            return toolTypeNamed(word);
        }
    }
    return {};
}

} // namespace rw
