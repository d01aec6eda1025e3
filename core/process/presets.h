#pragma once

#include "core/model/feature.h"
#include "core/model/message.h"
#include "core/model/shop.h"
#include "core/process/material_names.h"

#include <map>

namespace rw {

/// A figure that a tool and each of its presets may have.
struct CuttingFigure {
    std::optional<double> Tool::*ofTool;
    std::optional<double> CuttingPreset::*ofPreset;
};
inline constexpr std::array cuttingFigures{CuttingFigure{&Tool::cuttingSpeed, &CuttingPreset::cuttingSpeed},
                                           CuttingFigure{&Tool::spindleRpm, &CuttingPreset::spindleRpm},
                                           CuttingFigure{&Tool::feedPerTooth, &CuttingPreset::feedPerTooth},
                                           CuttingFigure{&Tool::feedRate, &CuttingPreset::feedRate}};

bool hasFigures(const CuttingPreset& preset);
/// The tool's own figures, less those that import copied from a preset.
CuttingPreset typedFigures(const Tool& tool);
/// Its name, or else its material.
const std::string& titleOf(const CuttingPreset& preset);

/// Gathers tools by where their speed and feed come from, to say each source once.
class PresetReport {
public:
    void add(const std::string& tool, const Message& source);
    std::vector<Message> lines() const;

private:
    /// By the source's English text, last first, so that "No preset" is never among those left unsaid.
    std::map<std::string, std::pair<Message, std::vector<std::string>>, std::greater<>> sources_;
    std::set<std::pair<std::string, std::string>> added_;
};

/// Chooses among a tool's presets for one material. It remembers names, so threads do not share it.
class PresetChooser {
public:
    explicit PresetChooser(std::string material);

    /// One that names the material, or else one that names none; never one whose name is not understood.
    /// Among several it is the nearest in name, then the one for this cut, then the slowest, whatever their
    /// order. Null if there is none.
    const CuttingPreset* choose(const Tool& tool, Cut cut) const;
    /// Says where speed and feed come from, given what choose() has found. Empty for a tool without presets.
    Message sourceOf(const Tool& tool, const CuttingPreset* chosen) const;

private:
    /// From the worst to the best.
    enum class Fit { OtherMaterial, NotUnderstood, Neutral, SameFamily, SameGrade };
    Fit fitOf(const std::string& name) const;
    Fit fitOf(const CuttingPreset& preset) const;

    std::string material_;
    MaterialsNamed own_;
    mutable std::map<std::string, Fit> fits_;
};

} // namespace rw
