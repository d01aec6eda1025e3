#pragma once

#include "core/model/drawing.h"
#include "core/model/operation.h"
#include "core/model/shop.h"
#include "core/model/shop_practice.h"

#include <array>

namespace rw {

enum class FeatureType {
    Plane,
    Step,
    Slot,
    Pocket,
    ThroughHole,
    BlindHole,
    CounterboredHole,
    ThreadedHole,
    OuterDiameter,
    EndFace,
    Groove,
    Keyway,
    Chamfer,
    CentreHole,
    Taper,
    ExternalThread,
    InternalGroove,
    InternalKeyway,
    Countersink,
    Radius,
    GearTeeth,
    Spline,
    Profile
};
inline constexpr std::array featureTypeKeys{"plane",
                                            "step",
                                            "slot",
                                            "pocket",
                                            "through-hole",
                                            "blind-hole",
                                            "counterbored-hole",
                                            "threaded-hole",
                                            "outer-diameter",
                                            "end-face",
                                            "groove",
                                            "keyway",
                                            "chamfer",
                                            "centre-hole",
                                            "taper",
                                            "external-thread",
                                            "internal-groove",
                                            "internal-keyway",
                                            "countersink",
                                            "radius",
                                            "gear-teeth",
                                            "spline",
                                            "profile"};

/// A surface of the part that is to be machined. Lengths are in mm; its type says which it needs.
struct Feature {
    std::string id;
    std::string name;
    FeatureType type = FeatureType::Plane;
    std::optional<double> diameter;
    std::optional<double> length;
    std::optional<double> width;
    /// Of a plane or an end face, the stock to take off.
    std::optional<double> depth;
    /// Before machining: the bar under an outer diameter, or the cored opening of a hole.
    std::optional<double> blankDiameter;
    std::optional<double> counterboreDiameter;
    std::optional<double> counterboreDepth;
    std::optional<double> pitch;
    std::optional<double> cornerRadius;
    double quantity = 1;
    /// The IT grade.
    std::optional<double> grade;
    /// Ra in µm.
    std::optional<double> roughness;
    /// The setups from which it can be reached.
    std::vector<std::string> setups;
    /// The feature that it lies on.
    std::string face;
    /// The features from which it is located.
    std::vector<std::string> datums;
    /// Given for a datum: 1 for the first to be cut.
    std::optional<double> datumOrder;
    bool main = false;
    Extras extras;
    /// The centre of where the tool meets it, and the direction from there toward the tool. A hole or a
    /// diameter runs from the origin against the axis.
    std::optional<Vector3> origin;
    std::optional<Vector3> axis;
    /// The ISO 286 class of its diameter, or else of its width, such as "H7".
    std::string fit;
    /// The deviations of that size, where it has no class.
    std::optional<double> upper;
    std::optional<double> lower;
    std::vector<Tolerance> tolerances;
    /// The name of a thread as the drawing has it, such as "1/4-20 UNC" or "G1/2".
    std::string thread;
    /// Of a taper, the diameter at the end away from the origin. Of a countersink, that of its hole.
    std::optional<double> endDiameter;
    /// The included angle of a countersink, in degrees.
    std::optional<double> angle;
    std::optional<double> radius;
    /// Of gear teeth or a spline.
    std::optional<double> module;
    std::optional<double> teeth;
    /// Of a profile, in mm².
    std::optional<double> area;
    /// Whether a taper, a radius, teeth or a spline lie in a bore.
    bool internal = false;
    bool operator==(const Feature&) const = default;
};

/// How far an operation takes its feature. Superfinishing is grinding.
enum class Cut { Rough, SemiFinish, Finish, Superfinish };
inline constexpr std::array cutKeys{"rough", "semi-finish", "finish", "superfinish"};

/// After hardening the part can only be ground; after other heat treatment it can still be cut.
enum class StageKind { HeatTreatment, Hardening, Inspection, Deburring, Washing, Plating, BenchWork };
inline constexpr std::array stageKindKeys{"heat-treatment", "hardening", "inspection", "deburring",
                                          "washing",        "plating",   "bench-work"};

/// Work on the whole part that parts the cuts before it from the cuts after it.
struct Stage {
    std::string id;
    std::string name;
    StageKind kind = StageKind::HeatTreatment;
    /// The last cut before it. Hardening always follows all cutting and precedes all grinding.
    Cut after = Cut::Rough;
    /// For each part.
    double seconds = 0;
    /// With none, every machine that lists the process.
    std::vector<std::string> machines;
    Extras extras;
    /// It is done to the blank, before any cut, whatever `after` says.
    bool onBlank = false;
    bool operator==(const Stage&) const = default;
};

/// The four precedence rules: where two conflict, the earlier one here holds.
enum Rule { RoughBeforeFinish, DatumFirst, FaceBeforeHole, MainFirst };
inline constexpr std::array ruleKeys{"rough-before-finish", "datum-first", "face-before-hole", "main-first"};

struct Rules {
    std::array<bool, ruleKeys.size()> on{true, true, true, true};
    /// Edges that deriving leaves out.
    std::vector<Edge> waived;
    /// The edges that deriving last wrote. Every other edge of the project is the planner's.
    std::vector<Edge> derived;
    Extras extras;
    /// The setups, groups and allowance that deriving last wrote. What differs from them is the planner's.
    std::vector<Setup> derivedSetups;
    std::vector<OperationGroup> derivedGroups;
    double derivedAllowancePercent = 0;
    bool operator==(const Rules&) const = default;
};

/// A row of the method chains: steps that make a kind of surface, and the best that they reach.
struct MethodChain {
    /// Such as "hole" or "plane".
    std::string surface;
    /// Such as "drill" and "finish ream".
    std::vector<std::string> steps;
    double grade = 12;
    double roughness = 12.5;
    /// Limits on the diameter of the feature.
    std::optional<double> minDiameter;
    std::optional<double> maxDiameter;
    /// With none, it serves every material.
    std::vector<std::string> materials;
    Extras extras;
    bool operator==(const MethodChain&) const = default;
};

/// A row of the cutting data.
struct CuttingData {
    std::string material;
    /// Such as "face milling" or "reaming".
    std::string process;
    /// One of cutKeys, or empty for every cut that has no row of its own.
    std::string stage;
    /// m/min
    double speed = 0;
    /// mm for each tooth in milling, otherwise for each revolution or stroke.
    double feed = 0;
    /// mm in one pass.
    std::optional<double> depthOfCut;
    /// A thinner tool feeds slower, in proportion to its diameter.
    std::optional<double> fullFeedDiameter;
    Extras extras;
    bool operator==(const CuttingData&) const = default;
};

/// What a shop knows about making surfaces. In a project, an empty table stands for the bundled one.
struct Knowledge {
    std::vector<MethodChain> chains;
    std::vector<CuttingData> cuttingData;
    Extras extras;
    std::vector<Workholding> workholding;
    std::vector<StandardStage> standardStages;
    /// A figure that is missing here has its bundled value.
    std::vector<PlanningFigure> figures;
    bool operator==(const Knowledge&) const = default;
};

} // namespace rw
