#pragma once

#include "core/model/project.h"
#include "core/process/drawing/size_callouts.h"

namespace rw {

// A turned part as it is read off its drawing: sections from left to right. Lengths are in mm.

/// `Uncut` is solid material in a bore, and on the outside a length that stays as the blank is.
enum class SectionKind { Diameter, Taper, Thread, Groove, GearTeeth, Spline, Uncut };

struct SectionKeyway {
    double width = 0;
    /// That of one in a bore is its section's, whatever stands here.
    double length = 0;
    double depth = 0;
    std::string fit;
    bool operator==(const SectionKeyway&) const = default;
};

/// The features that a section stands for. One that is yet to be made has no id.
struct SectionFeatureIds {
    std::string surface;
    /// The teeth or the thread that are cut on that surface.
    std::string form;
    /// Left and right.
    std::array<std::string, 2> chamfers;
    std::string keyway;
    std::string shoulder;
    bool operator==(const SectionFeatureIds&) const = default;
};

struct TurnedSection {
    SectionKind kind = SectionKind::Diameter;
    /// Of a taper at its left end, of a groove at its floor, and of teeth at their tips.
    std::optional<double> diameter;
    SizeLimits limits;
    /// One section of a bore may have none, and takes what is left of the part's.
    std::optional<double> length;
    std::optional<double> roughness;
    /// Left and right; zero for none. Only a corner that stands out is chamfered.
    std::array<double, 2> chamfers{};
    std::optional<SectionKeyway> keyway;
    /// With it, the step at its right end is a face of its own.
    std::optional<double> shoulderRoughness;
    std::optional<double> rightDiameter;
    std::optional<double> pitch;
    std::string thread;
    std::optional<double> module;
    std::optional<double> teeth;
    SectionFeatureIds ids;
    /// It was read from an external thread that has no outer diameter under it, and stays so.
    bool bareThread = false;
    bool operator==(const TurnedSection&) const = default;
};
using TurnedSections = std::vector<TurnedSection>;

struct TurnedEnd {
    bool faced = true;
    std::optional<double> roughness;
    /// It has a centre hole, unless a bore opens there.
    bool centred = false;
    std::string faceId;
    std::string centreId;
    bool operator==(const TurnedEnd&) const = default;
};

struct TurnedPart {
    TurnedSections outside;
    /// From the left end. What they leave of the length is solid.
    TurnedSections bore;
    /// Left and right.
    std::array<TurnedEnd, 2> ends;
    /// The coordinate axis on which it lies, and where on that it begins.
    int along = 0;
    double left = 0;
    /// The opening that the blank already has.
    std::optional<double> cored;
    bool operator==(const TurnedPart&) const = default;
};

struct SectionFault {
    bool inBore = false;
    int section = 0;
    /// The size at fault, such as "diameter" or "keyway".
    const char* field = "";
    Message cause;
};
/// The first reason why the sections make no part.
std::optional<SectionFault> faultOfSections(const TurnedPart& part);

/// Those of the project's features that lie on one coordinate axis and can be shown as sections.
TurnedPart turnedPartOf(const Project& project);
/// The features that the sections stand for. New ones get ids that are not among `taken`.
std::vector<Feature> featuresOfSections(const TurnedPart& part, const std::vector<Feature>& taken = {});
/// Changes what differs from turnedPartOf(project), and no more. Other features move with their section.
void applyTurnedPart(Project& project, const TurnedPart& part);

/// The pilot of a centre hole after GB/T 145, made smaller where its mouth would not fit on the end.
double centrePilotFor(double largestDiameter, double endDiameter);
/// A usual size of bar that leaves stock all round. Nothing if some length is to stay uncut.
std::optional<Blank> barFor(const TurnedPart& part, double sawAllowance);

} // namespace rw
