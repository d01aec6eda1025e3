#include "core/process/setups/practice_words.h"

#include <algorithm>

namespace rw {
namespace {

Message bundledOrOwn(const std::string& name) {
    static const std::vector<Message> bundled{Message::tr("Three-jaw chuck"),
                                              Message::tr("Chuck with bored soft jaws"),
                                              Message::tr("Collet"),
                                              Message::tr("Four-jaw chuck, trued"),
                                              Message::tr("Chuck and tailstock centre"),
                                              Message::tr("Between centres, with a dog"),
                                              Message::tr("Mandrel"),
                                              Message::tr("V-blocks with an end stop"),
                                              Message::tr("Dividing head"),
                                              Message::tr("Spigot fixture, clamped endwise"),
                                              Message::tr("Vise"),
                                              Message::tr("Precision vise, trued"),
                                              Message::tr("Straps, set to scribed lines"),
                                              Message::tr("Straps and stops"),
                                              Message::tr("Plane and two pins"),
                                              Message::tr("Faceplate with an angle plate"),
                                              Message::tr("Magnetic chuck"),
                                              Message::tr("Saw"),
                                              Message::tr("Forge"),
                                              Message::tr("Normalise"),
                                              Message::tr("Cast"),
                                              Message::tr("Fettle"),
                                              Message::tr("Normalise and temper"),
                                              Message::tr("Age"),
                                              Message::tr("Mark out"),
                                              Message::tr("Inspect the gear blank"),
                                              Message::tr("Deburr"),
                                              Message::tr("Check the hardness"),
                                              Message::tr("Wash"),
                                              Message::tr("Final inspection")};
    const auto found = std::ranges::find(bundled, name, [](const Message& known) { return known.text(); });
    return found == bundled.end() ? Message::literal(name) : *found;
}

} // namespace

const Words& toleranceKindWords() {
    static const Words words =
        wordsOf(toleranceKindKeys,
                {Message::tr("run-out"), Message::tr("coaxiality"), Message::tr("perpendicularity"),
                 Message::tr("parallelism"), Message::tr("position"), Message::tr("symmetry")});
    return words;
}

const Words& blankKindWords() {
    static const Words words =
        wordsOf(blankKindKeys, {Message::tr("Bar"), Message::tr("Tube"), Message::tr("Plate"),
                                Message::tr("Forging"), Message::tr("Casting")});
    return words;
}

const Words& workholdingKindWords() {
    static const Words words = wordsOf(
        workholdingKindKeys,
        {Message::tr("Chuck"), Message::tr("Collet"), Message::tr("Chuck and centre"), Message::tr("Centres"),
         Message::tr("Mandrel"), Message::tr("V-block"), Message::tr("Dividing head"), Message::tr("Spigot"),
         Message::tr("Vise"), Message::tr("Straps"), Message::tr("Plane and two pins"),
         Message::tr("Faceplate"), Message::tr("Magnetic chuck")});
    return words;
}

const Words& heldSurfacesWords() {
    static const Words words =
        wordsOf(heldSurfacesKeys,
                {Message::tr("Any surface"), Message::tr("Raw surfaces"), Message::tr("Machined surfaces")});
    return words;
}

const Words& stagePlaceWords() {
    static const Words words = wordsOf(
        stagePlaceKeys, {Message::tr("On the blank"), Message::tr("Before cutting teeth"),
                         Message::tr("After cutting"), Message::tr("After hardening"), Message::tr("Last")});
    return words;
}

Message nameOf(const Workholding& device) {
    return bundledOrOwn(device.name.empty() ? device.id : device.name);
}

Message nameOf(const StandardStage& stage) {
    return bundledOrOwn(stage.name.empty() ? stage.id : stage.name);
}

const std::vector<Workholding>& workholdingOf(const Project& project, const Knowledge& bundled) {
    return (project.knowledge.workholding.empty() ? bundled : project.knowledge).workholding;
}

const std::vector<StandardStage>& standardStagesOf(const Project& project, const Knowledge& bundled) {
    return (project.knowledge.standardStages.empty() ? bundled : project.knowledge).standardStages;
}

} // namespace rw
