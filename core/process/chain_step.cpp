#include "core/process/chain_step.h"

#include <algorithm>
#include <charconv>

namespace rw {

bool grinds(Action action) {
    return action == Action::Grind || action == Action::GrindTeeth || action == Action::Lap ||
           action == Action::Polish;
}

const ChainStep* lappingBefore(Cut cut) {
    return findChainStep(cut == Cut::Superfinish ? "lap"
                         : cut == Cut::Finish    ? "finish lap"
                                                 : "semi-finish lap");
}

const std::vector<ChainStep>& chainSteps() {
    static const std::vector<ChainStep> steps{
        {"rough mill", Message::tr("Rough mill"), Action::Mill, Cut::Rough},
        {"semi-finish mill", Message::tr("Semi-finish mill"), Action::Mill, Cut::SemiFinish},
        {"finish mill", Message::tr("Finish mill"), Action::Mill, Cut::Finish},
        {"rough turn", Message::tr("Rough turn"), Action::Turn, Cut::Rough},
        {"semi-finish turn", Message::tr("Semi-finish turn"), Action::Turn, Cut::SemiFinish},
        {"finish turn", Message::tr("Finish turn"), Action::Turn, Cut::Finish},
        {"fine turn", Message::tr("Fine turn"), Action::Turn, Cut::Finish},
        {"rough groove", Message::tr("Rough groove"), Action::Groove, Cut::Finish},
        {"turn groove", Message::tr("Turn groove"), Action::Groove, Cut::Finish},
        {"recess", Message::tr("Cut recess"), Action::Groove, Cut::Finish},
        {"rough back-face", Message::tr("Rough back-face"), Action::BackFace, Cut::Rough},
        {"finish back-face", Message::tr("Finish back-face"), Action::BackFace, Cut::Finish},
        {"turn chamfer", Message::tr("Turn chamfer"), Action::TurnChamfer, Cut::Finish},
        {"mill chamfer", Message::tr("Mill chamfer"), Action::MillChamfer, Cut::Finish},
        {"drill", Message::tr("Drill"), Action::Drill, Cut::Rough},
        {lateDrilling, Message::tr("Drill"), Action::Drill, Cut::SemiFinish},
        {"enlarge", Message::tr("Enlarge hole"), Action::Enlarge, Cut::SemiFinish},
        {"counterbore", Message::tr("Counterbore"), Action::Counterbore, Cut::SemiFinish},
        {"rough bore", Message::tr("Rough bore"), Action::Bore, Cut::Rough},
        {"semi-finish bore", Message::tr("Semi-finish bore"), Action::Bore, Cut::SemiFinish},
        {"finish bore", Message::tr("Finish bore"), Action::Bore, Cut::Finish},
        {"fine bore", Message::tr("Fine bore"), Action::Bore, Cut::Finish},
        {"ream", Message::tr("Ream"), Action::Ream, Cut::Finish},
        {"rough ream", Message::tr("Rough ream"), Action::Ream, Cut::Finish},
        {"finish ream", Message::tr("Finish ream"), Action::Ream, Cut::Finish},
        {"tap", Message::tr("Tap"), Action::Tap, Cut::Finish},
        {"grind", Message::tr("Grind"), Action::Grind, Cut::Superfinish},
        {"rough grind", Message::tr("Rough grind"), Action::Grind, Cut::Superfinish},
        {"finish grind", Message::tr("Finish grind"), Action::Grind, Cut::Superfinish},
        {"polish", Message::tr("Polish"), Action::Polish, Cut::Superfinish},
        {"centre drill", Message::tr("Drill centre hole"), Action::CentreDrill, Cut::Rough},
        {"semi-finish lap", Message::tr("Lap centre hole"), Action::Lap, Cut::SemiFinish},
        {"finish lap", Message::tr("Lap centre hole"), Action::Lap, Cut::Finish},
        {"lap", Message::tr("Lap centre hole"), Action::Lap, Cut::Superfinish},
        {"countersink", Message::tr("Countersink hole"), Action::Countersink, Cut::Finish},
        {"turn radius", Message::tr("Turn radius"), Action::Turn, Cut::Finish},
        {"mill radius", Message::tr("Mill radius"), Action::Mill, Cut::Finish},
        {"turn thread", Message::tr("Turn thread"), Action::Thread, Cut::Finish},
        {"rough slot", Message::tr("Rough slot"), Action::Slot, Cut::Finish},
        {"slot", Message::tr("Cut on the slotter"), Action::Slot, Cut::Finish},
        {"broach", Message::tr("Broach"), Action::Broach, Cut::Finish},
        {"rough hob", Message::tr("Rough hob"), Action::Hob, Cut::Finish},
        {"hob", Message::tr("Hob"), Action::Hob, Cut::Finish},
        {"rough shape", Message::tr("Rough shape teeth"), Action::Shape, Cut::Finish},
        {"shape", Message::tr("Shape teeth"), Action::Shape, Cut::Finish},
        {"grind teeth", Message::tr("Grind teeth"), Action::GrindTeeth, Cut::Superfinish}};
    return steps;
}

const ChainStep* findChainStep(const std::string& key) {
    const auto found = std::ranges::find(chainSteps(), key, &ChainStep::key);
    return found == chainSteps().end() ? nullptr : &*found;
}

bool suits(Action action, const std::string& surface) {
    const auto among = [&](std::initializer_list<std::string_view> surfaces) {
        return std::ranges::count(surfaces, surface) > 0;
    };
    switch (action) {
    case Action::Mill:
        return among(
            {"plane", "recess", "keyway", "end face", "outer diameter", "radius", "spline", "profile"});
    case Action::Turn:
        return among({"outer diameter", "end face", "radius", "profile"});
    case Action::Groove:
        return among({"groove", "internal groove"});
    case Action::TurnChamfer:
        return among({"chamfer", "countersink"});
    case Action::MillChamfer:
        return surface == "chamfer";
    case Action::Drill:
    case Action::Enlarge:
    case Action::Bore:
        return among({"hole", "thread"});
    case Action::Ream:
        return surface == "hole";
    case Action::Tap:
        return surface == "thread";
    case Action::Grind:
        return among({"outer diameter", "end face", "plane", "hole", "recess", "groove", "radius"});
    case Action::Polish:
        return among({"outer diameter", "end face", "radius"});
    case Action::CentreDrill:
    case Action::Lap:
        return surface == "centre hole";
    case Action::Thread:
        return among({"external thread", "thread"});
    case Action::Slot:
    case Action::Broach:
        return among({"internal keyway", "spline"});
    case Action::Countersink:
        return surface == "countersink";
    case Action::Hob:
    case Action::GrindTeeth:
        return among({"gear teeth", "spline"});
    case Action::Shape:
        return surface == "gear teeth";
    case Action::BackFace:
        return surface == "inner face";
    case Action::Counterbore:
        break; // Deriving adds it to the chain of a counterbored hole.
    }
    return false;
}

Message labelOf(const ChainSteps& steps) {
    Message label;
    for (const ChainStep* step : steps) {
        label = label.empty() ? step->label : Message::tr("%1 → %2").arg(label).arg(step->label);
    }
    return label;
}

std::string keyText(const ChainSteps& steps, int position) {
    std::vector<std::string> keys;
    for (const ChainStep* step : steps) {
        keys.push_back(step->key);
    }
    return joined(keys) + " #" + std::to_string(position + 1);
}

std::optional<StepKey> readStepKey(const std::string& key) {
    const std::size_t mark = key.rfind(" #");
    int number = 0;
    if (mark == std::string::npos || key.starts_with(stageKey(""))) {
        return std::nullopt;
    }
    std::from_chars(key.data() + mark + 2, key.data() + key.size(), number);
    const std::string chain = key.substr(0, mark);
    std::size_t start = 0;
    for (int i = 1; i <= number && start < chain.size(); ++i) {
        const std::size_t end = std::min(chain.find(", ", start), chain.size());
        const ChainStep* step = findChainStep(chain.substr(start, end - start));
        if (i == number && step) {
            return StepKey{chain, number - 1, step};
        }
        start = end + 2;
    }
    return std::nullopt;
}

std::string stageKey(const std::string& stageId) {
    return "stage " + stageId;
}

} // namespace rw
