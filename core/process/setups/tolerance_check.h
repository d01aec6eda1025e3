#pragma once

#include "core/model/id_index.h"
#include "core/model/message.h"
#include "core/model/project.h"

#include <functional>

namespace rw {

/// How a geometric tolerance is met, from the surest way down.
enum class ToleranceWay { OneClamping, OnDatum, CommonDatum, Unmet };

struct ToleranceVerdict {
    std::string feature;
    Tolerance tolerance;
    ToleranceWay way;
    Message text;
};

/// How a feasible route meets each tolerance of the part.
std::vector<ToleranceVerdict> judgeTolerances(const Project& project, const Knowledge& bundled,
                                              const Steps& route);

/// How a clamping holds the part. Features are given by their positions.
struct Locating {
    /// Null for a setup that names no workholding.
    const Workholding* device = nullptr;
    std::vector<int> features;
};

/// The clampings of a route or of its beginning, which are numbered in their order.
struct CutHistory {
    struct Entry {
        int clamping = none;
        bool grinds = false;
    };
    /// The cuts that a feature has had, in order.
    std::function<std::vector<Entry>(int feature)> cutsOf;
    std::function<const Locating&(int clamping)> locatingOf;
};

/// Decides how tolerances are met. The part must outlive it.
class ToleranceJudge {
public:
    ToleranceJudge(const Project& part, const Knowledge& bundled);

    struct Ruling {
        ToleranceWay way = ToleranceWay::Unmet;
        /// Unless it is met in one clamping: the surface that is located on, and the less exact device.
        int locator = none;
        const Workholding* device = nullptr;
        double repeat = 0;
    };
    /// Between a feature and one of its datums, once both have had their last cuts.
    Ruling rule(const Tolerance& tolerance, int feature, int datum, const CutHistory& history) const;
    /// Whether the device could serve the tolerance at all.
    bool repeatsWellEnough(const Tolerance& tolerance, const Workholding& device) const;
    /// For every tolerance of the part, in the order of the features.
    std::vector<ToleranceVerdict> verdicts(const CutHistory& history) const;

private:
    Ruling locatedOn(const Tolerance& tolerance, const Locating& locating, int locator, bool alongItsNormal,
                     ToleranceWay way) const;
    Ruling viaCommonDatum(const Tolerance& tolerance, std::array<int, 2> features,
                          std::array<int, 2> clampings, int locator, const CutHistory& history) const;
    Message textOf(const Feature& feature, const Tolerance& tolerance, const Ruling& ruling,
                   const CutHistory& history) const;

    const Project& part_;
    IdIndex positions_;
    double ratio_;
};

/// As the setup states it.
Locating locatingOf(const Setup& setup, const Project& project, const IdIndex& features,
                    const Knowledge& bundled);

} // namespace rw
