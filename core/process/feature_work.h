#pragma once

#include "core/process/chain_step.h"
#include "core/process/shape/drawn_part.h"

#include <map>

namespace rw {

/// An operation that names a stage, as the rules see it.
struct StagedOperation {
    /// Its position in the project.
    int node = 0;
    Cut cut = Cut::Rough;
    /// Absent for a hand-made one.
    std::optional<StepKey> key;
    /// Its place in the project's alternatives, or -1.
    int alternative = -1;
    int chain = -1;
};

/// The operations of one feature, derived and hand-made, over all its chains.
class FeatureWork {
public:
    void add(StagedOperation operation) { operations_.push_back(std::move(operation)); }
    const std::vector<StagedOperation>& operations() const { return operations_; }

    /// Whether both can be in one route, and `a` is the rougher cut or the earlier step of their chain.
    static bool precedes(const StagedOperation& a, const StagedOperation& b);
    /// Whether `a` precedes `b` and is in every route that `b` is in.
    static bool leadsTo(const StagedOperation& a, const StagedOperation& b);

    /// The operations with which a route may begin the feature.
    std::vector<int> openers() const;
    /// The operations after which the feature has been begun and has had every cut up to `cut`.
    std::vector<int> closers(Cut cut) const;
    /// Those of closers() that are no finer than `cut`.
    std::vector<int> upTo(Cut cut) const;
    /// The operations with which a route may go beyond `cut`, lapping aside.
    std::vector<int> firstBeyond(Cut cut) const;
    bool opens(const StagedOperation& operation) const;

private:
    std::vector<StagedOperation> operations_;
};

/// The operations of a project that name a stage, and the features that they make. Both must outlive it.
class PartWork {
public:
    PartWork(const Project& project, const DrawnPart& part);

    const DrawnPart& part() const { return part_; }
    const std::vector<StagedOperation>& operations() const { return operations_; }
    /// By the id that the operations name, which need not be a feature's.
    const std::map<std::string, FeatureWork>& byFeature() const { return byFeature_; }
    /// By the position of the feature.
    const FeatureWork& of(int feature) const { return *work_[feature]; }
    /// Whether the operation is one of a hole's drilling, reaming, tapping and counterboring, with no boring
    /// among them. These stay in one clamping.
    bool sizesAHole(int node) const { return sizesAHole_[node]; }

private:
    const DrawnPart& part_;
    std::vector<StagedOperation> operations_;
    std::map<std::string, FeatureWork> byFeature_;
    std::vector<const FeatureWork*> work_;
    std::vector<bool> sizesAHole_;
};

/// Whether it laps a centre hole, for which the part is held in the hand.
bool renewsACentre(const Operation& operation);

} // namespace rw
