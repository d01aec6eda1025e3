#include "core/process/vocabulary.h"

#include "core/process/feature_types.h"

#include <algorithm>

namespace rw {

const Words& featureTypeWords() {
    static const Words words = [] {
        Words all;
        for (const FeatureTypeDescriptor& type : featureTypeTable()) {
            all.push_back({featureTypeKeys[all.size()], type.label});
        }
        return all;
    }();
    return words;
}

const Words& cutWords() {
    static const Words words = wordsOf(cutKeys, {Message::tr("Roughing"), Message::tr("Semi-finishing"),
                                                 Message::tr("Finishing"), Message::tr("Superfinishing")});
    return words;
}

const Words& stageKindWords() {
    static const Words words =
        wordsOf(stageKindKeys, {Message::tr("Heat treatment"), Message::tr("Hardening"),
                                Message::tr("Inspection"), Message::tr("Deburring"), Message::tr("Washing"),
                                Message::tr("Plating"), Message::tr("Bench work")});
    return words;
}

const Words& ruleWords() {
    static const Words words =
        wordsOf(ruleKeys, {Message::tr("Rough before finish"), Message::tr("Datum first"),
                           Message::tr("Face before hole"), Message::tr("Main before secondary")});
    return words;
}

const Words& materialWords() {
    static const Words words{{"steel", Message::tr("steel")},
                             {"cast iron", Message::tr("cast iron")},
                             {"aluminium", Message::tr("aluminium")},
                             {"stainless steel", Message::tr("stainless steel")},
                             {"alloy steel", Message::tr("alloy steel")},
                             {"bronze", Message::tr("bronze")},
                             {"brass", Message::tr("brass")},
                             {"plastics", Message::tr("plastics")}};
    return words;
}

const Words& surfaceWords() {
    static const Words words{{"plane", Message::tr("Plane")},
                             {"recess", Message::tr("Step, slot or pocket")},
                             {"keyway", Message::tr("Keyway")},
                             {"hole", Message::tr("Hole")},
                             {"thread", Message::tr("Threaded hole")},
                             {"outer diameter", Message::tr("Outer diameter")},
                             {"end face", Message::tr("End face")},
                             {"inner face", Message::tr("Face behind a bore")},
                             {"groove", Message::tr("Groove")},
                             {"chamfer", Message::tr("Chamfer")},
                             {"centre hole", Message::tr("Centre hole")},
                             {"external thread", Message::tr("External thread")},
                             {"internal groove", Message::tr("Internal groove")},
                             {"internal keyway", Message::tr("Internal keyway")},
                             {"countersink", Message::tr("Countersink")},
                             {"radius", Message::tr("Radius")},
                             {"gear teeth", Message::tr("Gear teeth")},
                             {"spline", Message::tr("Spline")},
                             {"profile", Message::tr("Profile")}};
    return words;
}

const Words& machineProcessWords() {
    static const Words words{{"milling", Message::tr("milling")},
                             {"turning", Message::tr("turning")},
                             {"drilling", Message::tr("drilling")},
                             {"reaming", Message::tr("reaming")},
                             {"tapping", Message::tr("tapping")},
                             {"boring", Message::tr("boring")},
                             {"surface grinding", Message::tr("surface grinding")},
                             {"cylindrical grinding", Message::tr("cylindrical grinding")},
                             {"internal grinding", Message::tr("internal grinding")},
                             {"heat treatment", Message::tr("heat treatment")},
                             {"hardening", Message::tr("hardening")},
                             {"inspection", Message::tr("inspection")},
                             {"sawing", Message::tr("sawing")},
                             {"forging", Message::tr("forging")},
                             {"casting", Message::tr("casting")},
                             {"fettling", Message::tr("fettling")},
                             {"marking out", Message::tr("marking out")},
                             {"deburring", Message::tr("deburring")},
                             {"washing", Message::tr("washing")},
                             {"plating", Message::tr("plating")},
                             {"bench work", Message::tr("bench work")},
                             {"lapping", Message::tr("lapping")},
                             {"polishing", Message::tr("polishing")},
                             {"slotting", Message::tr("slotting")},
                             {"broaching", Message::tr("broaching")},
                             {"hobbing", Message::tr("hobbing")},
                             {"gear shaping", Message::tr("gear shaping")},
                             {"gear grinding", Message::tr("gear grinding")}};
    return words;
}

const Words& cuttingProcessWords() {
    static const Words words{{"face milling", Message::tr("face milling")},
                             {"end milling", Message::tr("end milling")},
                             {"chamfer milling", Message::tr("chamfer milling")},
                             {"turning", Message::tr("turning")},
                             {"facing", Message::tr("facing")},
                             {"grooving", Message::tr("grooving")},
                             {"drilling", Message::tr("drilling")},
                             {"enlarging", Message::tr("enlarging")},
                             {"counterboring", Message::tr("counterboring")},
                             {"reaming", Message::tr("reaming")},
                             {"tapping", Message::tr("tapping")},
                             {"boring", Message::tr("boring")},
                             {"surface grinding", Message::tr("surface grinding")},
                             {"cylindrical grinding", Message::tr("cylindrical grinding")},
                             {"internal grinding", Message::tr("internal grinding")},
                             {"centre drilling", Message::tr("centre drilling")},
                             {"countersinking", Message::tr("countersinking")},
                             {"internal grooving", Message::tr("internal grooving")},
                             {"threading", Message::tr("threading")},
                             {"slotting", Message::tr("slotting")},
                             {"broaching", Message::tr("broaching")},
                             {"hobbing", Message::tr("hobbing")},
                             {"gear shaping", Message::tr("gear shaping")},
                             {"gear grinding", Message::tr("gear grinding")},
                             {"lapping", Message::tr("lapping")},
                             {"polishing", Message::tr("polishing")}};
    return words;
}

Message labelOf(const Words& words, const std::string& key) {
    const auto found = std::ranges::find(words, key, &Word::key);
    return found == words.end() ? Message::literal(key) : found->label;
}

bool hasWord(const Words& words, const std::string& key) {
    return std::ranges::find(words, key, &Word::key) != words.end();
}

std::string folded(std::string_view text) {
    std::string result;
    for (const char letter : text) {
        if (letter >= 'A' && letter <= 'Z') {
            result += static_cast<char>(letter - 'A' + 'a');
        } else if (letter != ' ' && letter != '-' && letter != '_') {
            result += letter;
        }
    }
    return result;
}

std::optional<Cut> cutOf(const std::string& stage) {
    const std::string typed = folded(stage);
    for (std::size_t cut = 0; cut < cutKeys.size(); ++cut) {
        if (typed == folded(cutKeys[cut]) || typed == folded(cutKeys[cut]) + "ing") {
            return static_cast<Cut>(cut);
        }
    }
    return std::nullopt;
}

} // namespace rw
