#pragma once

#include "core/model/project.h"

#include <unordered_map>

namespace rw {

/// What something adds to a part's weighted cost terms and to its time.
struct Charge {
    Terms terms{};
    double seconds = 0;

    double cost() const;
    double value(Objective objective) const { return objective == Objective::Time ? seconds : cost(); }
    Charge& operator+=(const Charge& other);
};

/// The one definition of what each part of a step costs. Arguments are positions in the project's
/// tables, and the project must outlive it.
class Tariff {
public:
    explicit Tariff(const Project& project);

    /// `tool` may be `none`.
    Charge cutting(int machine, int tool, double seconds) const;
    /// One part's share of preparing the machine for the batch.
    Charge preparation(int machine) const;
    /// `setup` is the one that is changed to, or `none` for the machine's figure.
    Charge setupChange(int machine, int setup) const;
    Charge setupChange(int machine) const;
    Charge toolChange(int machine) const;
    /// Either end may be `none`, for the general figure.
    Charge machineChange(int from, int to) const;

    Charge auxiliary(int machine, const Method& method) const {
        return busy(machine, method.auxiliarySeconds);
    }
    /// Servicing and rest, for so many seconds of piece time.
    Charge allowance(int machine, double pieceSeconds) const;
    /// One part's share of preparing a method, and a clamping in a setup, which may be `none`.
    Charge methodPreparation(int machine, const Method& method) const;
    Charge setupPreparation(int machine, int setup) const;

private:
    Charge busy(int machine, double seconds) const;
    Charge change(int machine, Term term, const ChangeRate& own, const ChangeRate& general) const;
    double weighted(Term term, double cost) const { return project_.weights.factors[term] * cost; }
    std::int64_t pairKey(int from, int to) const;

    const Project& project_;
    std::unordered_map<std::int64_t, const ChangeRate*> pairs_;
};

} // namespace rw
