#pragma once

#include "core/model/id_index.h"
#include "core/model/project.h"
#include "core/process/shape/feature_forms.h"
#include "core/process/shape/vectors.h"

namespace rw {

/// The ends of a turned part. The right one is the further along its axis.
enum PartEnd { LeftEnd, RightEnd };
inline constexpr std::array partEnds{LeftEnd, RightEnd};
inline PartEnd otherEnd(PartEnd end) {
    return end == LeftEnd ? RightEnd : LeftEnd;
}

/// Places that differ by less, in mm, are the same place.
inline constexpr double placeSlack = 0.05;

/// Where a feature is on the part.
struct Site {
    /// It has a direction: its own, or that of the face that it lies on.
    bool placed = false;
    std::optional<Vector3> origin;
    /// A unit vector toward the tool.
    Vector3 axis{};
    /// The features that it lies on, whether named or found from its place.
    std::vector<int> faces;

    /// It is a face inside a housing. The tool comes through the bore that is its first face, along that
    /// bore's axis.
    bool behindBore = false;

    /// It runs into a wall: a plane in an inside corner, or a deep neck and what lies in it.
    bool confined = false;

    // The rest is of a turned part.

    /// It is round about the part's axis, and on the outside or in the bore.
    bool onAxis = false;
    bool inner = false;
    /// Its extent along the axis.
    double from = 0;
    double to = 0;
    double diameter = 0;
    /// By PartEnd: whether a tool reaches it when that end is out of the chuck.
    std::array<bool, 2> reachedFrom{};
};

/// What the places of the features show of the whole part. Features are given by their positions, and need
/// not have passed checkFeatures().
class PartShape {
public:
    explicit PartShape(const Project& project);

    const Site& site(int feature) const { return sites_[feature]; }
    /// Whether any feature is placed.
    bool drawn() const { return drawn_; }

    /// It is held as a shaft, sleeve or disc is, and otherwise as a block.
    bool turned() const { return turned_; }
    /// From the left end to the right.
    const Vector3& axis() const { return axis_; }
    double positionOf(PartEnd end) const { return ends_[end]; }
    double length() const { return ends_[RightEnd] - ends_[LeftEnd]; }
    /// The diameters and tapers of the outside and of the bore.
    const std::vector<int>& outerSections() const { return outer_; }
    const std::vector<int>& innerSections() const { return inner_; }
    /// `none` if that end has none.
    int endFace(PartEnd end) const { return endFaces_[end]; }
    int centreHole(PartEnd end) const { return centreHoles_[end]; }
    /// The thinnest wall as a share of its outer diameter; one half for a solid part.
    double wallRatio() const;

private:
    void inheritPlaces(const std::vector<Feature>& features);
    void findAxis(const Project& project);
    void layOnAxis(const Feature& feature, Site& site) const;
    void findEnds(const std::vector<Feature>& features);
    void findSectionSides(const std::vector<Feature>& features);
    void findTurnedFaces(const std::vector<Feature>& features, int index);
    void findBlockFaces(const std::vector<Feature>& features, int index);
    void findBoreBefore(const std::vector<Feature>& features, int index);
    void findWalls(const std::vector<Feature>& features, int index);
    void findShoulderSection(int index);
    void findThreadSection(int index);
    int sectionUnder(const Site& site, const std::vector<int>& sections, double slack) const;

    std::vector<Site> sites_;
    bool drawn_ = false;
    bool turned_ = false;
    Vector3 origin_{};
    Vector3 axis_{};
    std::array<double, 2> ends_{};
    std::vector<int> outer_;
    std::vector<int> inner_;
    std::array<int, 2> endFaces_{none, none};
    std::array<int, 2> centreHoles_{none, none};
};

/// Whether it is a bore right through a turned part.
inline bool opensAtBothEnds(const Site& site) {
    return site.onAxis && site.inner && site.reachedFrom[LeftEnd] && site.reachedFrom[RightEnd];
}

} // namespace rw
