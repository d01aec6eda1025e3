#include "core/process/presets.h"

#include "core/process/knowledge.h"
#include "core/process/name_words.h"
#include "core/process/vocabulary.h"

#include <algorithm>
#include <limits>

namespace rw {
namespace {

/// 0 for a preset that is named for this cut, 1 for one that names none, 2 for one named for another.
int distanceFromCut(const NameWords& name, Cut cut) {
    // Not "adaptive": its feed is for a thin side cut, and the formulas take wide ones.
    static const Phrases roughing("rough*|schrupp*|粗");
    static const Phrases finishing("finish*|schlicht*|精|光刀");
    const bool rough = cut == Cut::Rough;
    if ((rough ? roughing : finishing).occurIn(name)) {
        return 0;
    }
    return (rough ? finishing : roughing).occurIn(name) ? 2 : 1;
}

/// In mm/min; infinite where the preset leaves it open.
double advanceOf(const CuttingPreset& preset, const Tool& tool) {
    const double rate = preset.feedRate.value_or(preset.feedPerTooth.value_or(0) * tool.flutes.value_or(1) *
                                                 preset.spindleRpm.value_or(0));
    return rate > 0 ? rate : std::numeric_limits<double>::infinity();
}

} // namespace

bool hasFigures(const CuttingPreset& preset) {
    return std::ranges::any_of(cuttingFigures,
                               [&](const CuttingFigure& figure) { return preset.*figure.ofPreset > 0; });
}

CuttingPreset typedFigures(const Tool& tool) {
    const auto copied = std::ranges::find(tool.presets, true, &CuttingPreset::copied);
    CuttingPreset typed;
    for (const auto& [ofTool, ofPreset] : cuttingFigures) {
        if (copied == tool.presets.end() || tool.*ofTool != (*copied).*ofPreset) {
            typed.*ofPreset = tool.*ofTool;
        }
    }
    return typed;
}

const std::string& titleOf(const CuttingPreset& preset) {
    return preset.name.empty() ? preset.material : preset.name;
}

void PresetReport::add(const std::string& tool, const Message& source) {
    const std::string text = source.text();
    if (!source.empty() && added_.emplace(text, tool).second) {
        sources_[text].first = source;
        sources_[text].second.push_back(tool);
    }
}

std::vector<Message> PresetReport::lines() const {
    constexpr std::size_t mostSources = 12;
    std::vector<Message> lines;
    for (const auto& [text, source] : sources_) {
        if (lines.size() == mostSources) {
            lines.push_back(Message::tr("Further presets in use: %1.").arg(sources_.size() - mostSources));
            break;
        }
        lines.push_back(Message::tr("%1: %2").arg(joined(source.second, ", ", 12)).arg(source.first));
    }
    return lines;
}

PresetChooser::PresetChooser(std::string material)
    : material_(std::move(material)), own_(materialsNamedIn(material_)) {
    // A preset for plastics serves POM, and one for steel serves a grade such as 20.
    if (const std::string family = familyOfGrade(material_); !family.empty() && family != "alloy steel") {
        own_.families.insert(family);
    }
}

PresetChooser::Fit PresetChooser::fitOf(const std::string& name) const {
    const auto [known, isNew] = fits_.try_emplace(name, Fit::OtherMaterial);
    if (!isNew) {
        return known->second;
    }
    const MaterialsNamed named = materialsNamedIn(name);
    const NameWords words = wordsOfName(name);
    const NameWords ownWords = wordsOfName(material_);
    const bool quotes = !ownWords.empty() && std::ranges::all_of(ownWords, [&](const std::string& word) {
        return std::ranges::count(words, word) > 0;
    });
    if (std::ranges::any_of(own_.families,
                            [&](const std::string& one) { return named.families.contains(one); })) {
        // A part of plain "steel" has no grade to share, so "Stahl" is as near to it as "Steel 4140".
        const bool graded = !sameMaterial(material_, *own_.families.begin());
        known->second = graded && quotes ? Fit::SameGrade : Fit::SameFamily;
    } else if (own_.families.empty() && quotes) {
        known->second = Fit::SameGrade;
    } else if (named.families.empty()) {
        known->second = named.neutral ? Fit::Neutral : Fit::NotUnderstood;
    }
    return known->second;
}

PresetChooser::Fit PresetChooser::fitOf(const CuttingPreset& preset) const {
    const Fit byName = fitOf(preset.name);
    const Fit byMaterial = fitOf(preset.material);
    const auto [worse, better] = std::minmax(byName, byMaterial);
    return worse == Fit::OtherMaterial || better == Fit::Neutral ? worse : better;
}

const CuttingPreset* PresetChooser::choose(const Tool& tool, Cut cut) const {
    const auto rank = [&](const CuttingPreset* preset) {
        return std::tuple(-static_cast<int>(fitOf(*preset)), distanceFromCut(wordsOfName(preset->name), cut),
                          !sameMaterial(preset->name, material_), advanceOf(*preset, tool),
                          preset->cuttingSpeed, preset->spindleRpm, preset->feedPerTooth, preset->name);
    };
    std::vector<const CuttingPreset*> usable;
    for (const CuttingPreset& preset : tool.presets) {
        if (hasFigures(preset) && fitOf(preset) >= Fit::Neutral) {
            usable.push_back(&preset);
        }
    }
    return usable.empty() ? nullptr : *std::ranges::min_element(usable, {}, rank);
}

Message PresetChooser::sourceOf(const Tool& tool, const CuttingPreset* chosen) const {
    if (tool.presets.empty()) {
        return {};
    }
    const Message material = labelOf(materialWords(), material_);
    const Message source =
        !chosen
            ? Message::tr("No preset is known to be for %1, so speed and feed come from the cutting table.")
                  .arg(material)
        : titleOf(*chosen).empty()
            ? Message::tr("In %1, speed and feed come from the preset without a name.").arg(material)
            : Message::tr("In %1, speed and feed come from the preset \"%2\".")
                  .arg(material)
                  .arg(titleOf(*chosen));
    return hasFigures(typedFigures(tool))
               ? Message::tr("%1 What is typed on the tool goes first.").arg(source)
               : source;
}

} // namespace rw
